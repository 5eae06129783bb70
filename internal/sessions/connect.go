package sessions

import (
	"context"
	"crypto/hmac"
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"regexp"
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

// connect dials and logs in, and records how the registry took it.
func (s *slot) connect(ctx context.Context) error {
	p := s.pool
	if p.prober != nil {
		return p.prober.connect(ctx, s, s.beforeCommand)
	}
	if err := p.mayLogIn(ctx); err != nil {
		return err
	}
	err := s.logIn(ctx)
	switch {
	case err == nil:
		p.log.Debug("logged in", "slot", s.claim.Slot)
		p.noteLogin(ctx, s.setup.Greeting)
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
	refusedUntil := p.refusedUntil
	p.mu.Unlock()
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
	return notTried(p.account, refusal)
}

func notTried(account *config.Registry, refusal store.LoginRefusal) error {
	return &eppclient.DialError{
		Stage: eppclient.StageLogin, Address: account.Address,
		Err: fmt.Errorf("%w: %s", ErrLoginRefused, refusal.Reason),
		Hint: "not tried again before " + refusal.RetryAt.UTC().Format(time.RFC3339) +
			", to keep the account from being locked; correct the credentials, or run eppflow check --retry-login to try now",
	}
}

// dialSettings reads the account's certificates, so that renewed ones are used.
func dialSettings(account *config.Registry) (eppclient.Config, error) {
	tls, err := account.TLS.Load()
	if err != nil {
		return eppclient.Config{}, &eppclient.DialError{Stage: eppclient.StageTLS, Address: account.Address, Err: err}
	}
	return eppclient.Config{
		Address: account.Address, TLS: tls, SourceAddress: account.SourceAddress,
		CommandTimeout: account.CommandTimeout, MaxFrameSize: account.MaxFrameSize,
		Location: account.TimeZone,
	}, nil
}

func credentialsOf(account *config.Registry) eppclient.Credentials {
	return eppclient.Credentials{ClientID: account.ClientID, Password: eppclient.NewSecret(account.Password.Reveal()), UserAgent: "eppflow"}
}

func (s *slot) logIn(ctx context.Context) error {
	p := s.pool
	settings, err := dialSettings(p.account)
	if err != nil {
		return err
	}
	for _, warning := range settings.TLS.Warnings(time.Now()) {
		p.warn(ctx, warning)
	}
	settings.BeforeCommand = s.beforeCommand
	if p.trace {
		settings.Trace = func(direction eppclient.Direction, xml string) {
			if direction == eppclient.Received && pollMessage.MatchString(xml) {
				// Its free text may hold a code, which only the interpreter knows how to mask.
				xml = "a poll message: read it with eppflow messages show --frame"
			}
			p.log.Info("epp frame", "slot", s.claim.Slot, "direction", direction, "xml", xml)
		}
	}
	if s.session, err = eppclient.Dial(ctx, settings); err != nil {
		return err
	}
	s.setup = adapt(s.session, p.account)
	if s.loginReply, err = s.session.Login(ctx, credentialsOf(p.account)); err != nil {
		return err
	}
	for _, event := range s.loginReply.SecurityEvents() {
		if !event.ExpiresAt.IsZero() {
			p.warn(ctx, fmt.Sprintf("the registry says that the %s expires on %s", event.Type, event.ExpiresAt.UTC().Format(time.DateOnly)))
		}
	}
	return nil
}

// pollMessage matches a reply that delivers a message, and not the empty msgQ of any other.
var pollMessage = regexp.MustCompile(`code="1301"|</([^<>:]+:)?msgQ>`)
