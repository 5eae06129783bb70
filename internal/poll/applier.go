package poll

import (
	"context"
	"fmt"
	"log/slog"
	"sync/atomic"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
)

const (
	// gather is how long messages may collect while more are coming. A batch costs
	// little more than one message, and its commit makes the poller's wait.
	gather = time.Second
	// fullBatch is the lag at which gathering is of no more use.
	fullBatch = 100
	// maxLag is how many stored messages may await applying. A legal message
	// must wait for all of them, so the poller pauses here.
	maxLag = 400
)

// applier applies an account's stored messages while the poller fetches more.
type applier struct {
	ledger  Ledger
	account registrar.Account
	log     *slog.Logger

	// lag is an estimate: others apply messages too. It returns to zero whenever
	// nothing is pending.
	lag     atomic.Int64
	work    chan struct{}
	urgency chan struct{} // ends the gathering
	outcome chan error    // of the latest batch
}

func newApplier(ledger Ledger, account registrar.Account, log *slog.Logger) *applier {
	a := &applier{
		ledger: ledger, account: account, log: log,
		work: make(chan struct{}, 1), urgency: make(chan struct{}, 1), outcome: make(chan error, 1),
	}
	a.hurry() // for what the previous poller left
	return a
}

func (a *applier) add() {
	if a.lag.Add(1) == fullBatch {
		nudge(a.urgency)
	}
	nudge(a.work)
}

// hurry has whatever is pending applied now, as no more is coming.
func (a *applier) hurry() {
	nudge(a.urgency)
	nudge(a.work)
}

func nudge(signal chan<- struct{}) {
	select {
	case signal <- struct{}{}:
	default:
	}
}

func (a *applier) behind() bool { return a.lag.Load() >= maxLag }

// awaitRoom waits until the poller may store more, or returns why applying fails.
func (a *applier) awaitRoom(ctx context.Context) error {
	for a.behind() {
		select {
		case err := <-a.outcome:
			if err != nil {
				return err
			}
		case <-ctx.Done():
			return context.Cause(ctx)
		}
	}
	return nil
}

// run applies batches until it is dismissed, which cuts none short.
func (a *applier) run(ctx context.Context, dismissed <-chan struct{}) {
	for failures := 0; ; {
		select {
		case <-a.work:
		case <-dismissed:
			return
		}
		pause, urgency := gather, a.urgency
		if failures > 0 {
			pause, urgency = sessions.Backoff(failures, firstBackoff, 5*time.Second), nil
		} else if a.lag.Load() >= fullBatch {
			pause = 0
		}
		select {
		case <-time.After(pause):
		case <-urgency:
		case <-dismissed:
			return
		}
		applied, err := a.applyBatch(ctx)
		if failures++; err == nil {
			failures = 0
		} else if ctx.Err() == nil {
			a.log.Warn("cannot apply stored messages", "error", err)
		}
		if err != nil || applied >= fullBatch || a.lag.Load() > 0 {
			nudge(a.work)
		}
		a.report(err)
	}
}

// report replaces the last outcome, if no one has taken it.
func (a *applier) report(err error) {
	select {
	case <-a.outcome: //nolint:errcheck // the newer outcome replaces it
	default:
	}
	a.outcome <- err
}

func (a *applier) applyBatch(ctx context.Context) (applied int, err error) {
	lag := a.lag.Load()
	err = shield(a.log, func() (err error) {
		applied, err = a.ledger.ApplyPending(ctx, a.account)
		return err
	})
	switch {
	case err != nil:
		return applied, fmt.Errorf("apply stored messages: %w", err)
	case applied == 0:
		a.lag.Add(-lag)
	default:
		a.lag.Add(-min(int64(applied), a.lag.Load()))
	}
	return applied, nil
}

// flush applies all that is pending.
func (a *applier) flush(ctx context.Context) error {
	for {
		if applied, err := a.applyBatch(ctx); err != nil || applied == 0 {
			return err
		}
	}
}
