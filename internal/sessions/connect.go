package sessions

import (
	"context"
	"crypto/hmac"
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/store"
)

// ErrLoginRefused means that the registry has refused the credentials (2200),
// now or a short while ago.
var ErrLoginRefused = errors.New("the registry refuses these credentials")

// loginOf tells credentials apart, so that corrected ones are tried at once.
func loginOf(account *config.Registry, key secret.Text) store.Login {
	certificate, _ := os.ReadFile(account.TLS.CertFile) // connecting reports a missing file
	mac := hmac.New(sha256.New, []byte(key.Reveal()))
	_, _ = fmt.Fprintf(mac, "login %q %q %q %q", account.Address, account.ClientID, account.Password.Reveal(), certificate)
	return store.Login{Registry: account.Name, Fingerprint: mac.Sum(nil)}
}

// RetryLogin lets the pool's next login go ahead although the registry has
// refused the same credentials. It is for a check that a person has asked for.
func (p *Pool) RetryLogin() {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.insist, p.retryAt = true, time.Time{}
}

// connect dials and logs in, and records how the registry took it.
func (s *slot) connect(ctx context.Context) error {
	p := s.pool
	if err := p.mayLogIn(ctx); err != nil {
		return err
	}
	err := s.logIn(ctx)
	switch {
	case err == nil:
		p.log.Debug("logged in", "slot", s.claim.Slot)
		p.noteLogin(ctx)
	case eppclient.CodeOf(err) == eppclient.CodeAuthenticationError:
		p.noteRefusedLogin(ctx, err)
		return fmt.Errorf("%w: %w", ErrLoginRefused, err)
	case ctx.Err() == nil:
		p.noteUnreachable(ctx, err)
	}
	return err
}

func (p *Pool) mayLogIn(ctx context.Context) error {
	p.mu.Lock()
	insist, refusedUntil := p.insist, p.refusedUntil
	p.insist = false
	p.mu.Unlock()
	if insist {
		return nil
	}
	if time.Now().Before(refusedUntil) {
		return p.heldBack(store.LoginRefusal{Reason: eppclient.CodeAuthenticationError.Error(), RetryAt: refusedUntil})
	}
	refusal, err := p.set.store.LoginRefusal(ctx, p.login, p.set.timing.loginRetry)
	if refusal == nil {
		return err
	}
	return p.heldBack(*refusal)
}

func (p *Pool) heldBack(refusal store.LoginRefusal) error {
	p.metrics.up(false)
	return &eppclient.DialError{
		Stage: eppclient.StageLogin, Address: p.account.Address,
		Err: fmt.Errorf("%w: %s", ErrLoginRefused, refusal.Reason),
		Hint: "not tried again before " + refusal.RetryAt.UTC().Format(time.RFC3339) +
			", to keep the account from being locked; correct the credentials, or run eppflow check to try now",
	}
}

func (s *slot) logIn(ctx context.Context) error {
	p, account := s.pool, s.pool.account
	tls, err := eppclient.LoadTLS(account.TLS.CAFile, account.TLS.CertFile, account.TLS.KeyFile)
	if err != nil {
		return &eppclient.DialError{Stage: eppclient.StageTLS, Address: account.Address, Err: err}
	}
	tls.ServerName = account.TLS.ServerName
	for _, warning := range tls.Warnings(time.Now()) {
		p.warn(ctx, warning)
	}
	settings := eppclient.Config{
		Address: account.Address, TLS: tls, SourceAddress: account.SourceAddress,
		CommandTimeout: account.CommandTimeout, MaxFrameSize: account.MaxFrameSize,
		Location: account.TimeZone, HostAttributes: account.HostAttributes,
		BeforeCommand: s.beforeCommand,
	}
	if p.trace {
		settings.Trace = func(direction eppclient.Direction, xml string) {
			p.log.Info("epp frame", "slot", s.claim.Slot, "direction", direction, "xml", xml)
		}
	}
	if s.session, err = eppclient.Dial(ctx, settings); err != nil {
		return err
	}
	reply, err := s.session.Login(ctx, eppclient.Credentials{
		ClientID: account.ClientID, Password: eppclient.NewSecret(account.Password.Reveal()), UserAgent: "eppflow",
	})
	if err != nil {
		return err
	}
	for _, event := range reply.SecurityEvents() {
		if !event.ExpiresAt.IsZero() {
			p.warn(ctx, fmt.Sprintf("the registry says that the %s expires on %s", event.Type, event.ExpiresAt.UTC().Format(time.DateOnly)))
		}
	}
	return nil
}
