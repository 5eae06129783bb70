package sessions

import (
	"context"
	"errors"
	"log/slog"
	"slices"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// Probed is how far a [Probe] came.
type Probed struct {
	// Greeting is nil unless the registry sent one. GreetedAt is our time of it.
	Greeting  *eppclient.Greeting
	GreetedAt time.Time
	Setup     *profile.Setup
	// SecurityEvents came with an accepted login.
	SecurityEvents []eppclient.SecurityEvent
}

type prober struct {
	Probed
	account *config.Registry
	store   *store.Store
	insist  bool
	// deadline is the caller's, which the pool's own connecting does not know.
	deadline time.Time
	// The probe's refusals are kept apart from the workers', who must meet
	// one themselves to raise their alert.
	ours, workers store.Login
}

// Probe logs in to an account, runs ask and logs out again, within its session and rate limits.
// It raises no alert and records no status. It does not try credentials that were
// refused a short while ago, unless it is to insist.
//
// With a nil db it knows of neither other sessions nor earlier refusals.
func Probe(ctx context.Context, cfg *config.Config, db *store.Store, account *config.Registry, insist bool, ask func(context.Context, Reader)) (Probed, error) {
	p := &prober{account: account, store: db, insist: insist, workers: loginOf(account, cfg.SecretKey)}
	p.ours = store.Login{Registry: account.Name, Fingerprint: slices.Concat(p.workers.Fingerprint, []byte("probe"))}
	p.deadline, _ = ctx.Deadline()
	if db == nil {
		var s slot
		err := p.connect(ctx, &s, nil)
		if s.session != nil {
			defer func() { _ = s.session.Close() }()
		}
		if err == nil {
			ask(ctx, Reader{queries: s.session, slot: &s})
			_ = s.session.Logout(ctx) // some registries just hang up
		}
		return p.Probed, err
	}
	alone := &config.Config{Registries: map[registrar.Registry]*config.Registry{account.Name: account}}
	set := New(alone, db, Options{Logger: slog.New(slog.DiscardHandler)})
	pool := set.pools[account.Name]
	pool.prober = p
	err := pool.Do(ctx, Urgent, func(ctx context.Context, session Reader) error {
		ask(ctx, session)
		return nil
	})
	set.Close()
	return p.Probed, err
}

// connect may leave a session in the slot together with an error.
func (p *prober) connect(ctx context.Context, s *slot, beforeCommand func(context.Context) error) error {
	if !p.deadline.IsZero() {
		// Giving up before the caller does lets the error name the stage.
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, time.Until(p.deadline)*3/4)
		defer cancel()
	}
	settings, err := dialSettings(p.account)
	if err != nil {
		return err
	}
	settings.BeforeCommand = beforeCommand
	session, err := eppclient.Dial(ctx, settings)
	if err != nil {
		return err
	}
	s.session, s.setup = session, adapt(session, p.account)
	p.Greeting, p.GreetedAt, p.Setup = new(session.Greeting()), time.Now(), s.setup
	if err := p.mayLogIn(ctx); err != nil {
		return err
	}
	reply, err := session.Login(ctx, credentialsOf(p.account))
	if err == nil {
		s.loginReply, p.SecurityEvents = reply, reply.SecurityEvents()
	}
	return errors.Join(err, p.remember(ctx, err))
}

func (p *prober) mayLogIn(ctx context.Context) error {
	if p.store == nil || p.insist {
		return nil
	}
	refusal, err := p.store.StandingRefusal(ctx, p.ours, p.workers)
	if refusal == nil {
		return err
	}
	return notTried(p.account, *refusal)
}

func (p *prober) remember(ctx context.Context, outcome error) error {
	if p.store == nil {
		return nil
	}
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), bookkeepingTimeout)
	defer cancel()
	switch code := eppclient.CodeOf(outcome); {
	case outcome == nil:
		// The workers need wait no longer either.
		return errors.Join(p.store.AcceptLogin(ctx, p.ours), p.store.AcceptLogin(ctx, p.workers))
	case code == eppclient.CodeAuthenticationError, code == eppclient.CodeAuthenticationErrorClosing:
		_, err := p.store.RefuseLogin(ctx, p.ours, RefusalText(outcome), defaultTiming().loginRetry)
		return err
	}
	return nil
}
