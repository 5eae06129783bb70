package poll

import (
	"context"
	"fmt"
	"log/slog"
	"maps"
	"sync"
	"time"

	"github.com/eppflow/eppflow/internal/ledger"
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
	status  *status
	log     *slog.Logger

	work    chan struct{}
	urgency chan struct{} // ends the gathering
	outcome chan error    // of the latest batch

	applying sync.Mutex // held for a batch, by run or by flush

	mu          sync.Mutex
	waiting     ledger.Readings
	dropped     map[registrar.MessageNumber]bool
	redelivered int
}

func newApplier(inbox Ledger, account registrar.Account, status *status, log *slog.Logger) *applier {
	a := &applier{
		ledger: inbox, account: account, status: status, log: log,
		waiting: ledger.Readings{}, dropped: map[registrar.MessageNumber]bool{},
		work: make(chan struct{}, 1), urgency: make(chan struct{}, 1), outcome: make(chan error, 1),
	}
	a.hurry() // for what the previous poller left
	return a
}

func (a *applier) add(number registrar.MessageNumber, delivery registrar.Delivery) {
	a.mu.Lock()
	defer a.mu.Unlock()
	if a.waiting[number] = delivery; len(a.waiting) == fullBatch {
		nudge(a.urgency)
	}
	nudge(a.work)
}

// lag is how many of this poller's messages wait.
func (a *applier) lag() int {
	a.mu.Lock()
	defer a.mu.Unlock()
	return len(a.waiting)
}

func (a *applier) redeliveries() int {
	a.mu.Lock()
	defer a.mu.Unlock()
	return a.redelivered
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

func (a *applier) behind() bool { return a.lag() >= maxLag }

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
		} else if a.lag() >= fullBatch {
			pause = 0
		}
		select {
		case <-time.After(pause):
		case <-urgency:
		case <-dismissed:
			return
		}
		more, err := a.applyBatch(ctx)
		if failures++; err == nil {
			failures = 0
		} else if ctx.Err() == nil {
			a.log.Warn("cannot apply stored messages", "error", err)
		}
		if more {
			a.hurry()
		} else if err != nil || a.lag() > 0 {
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

func (a *applier) applyBatch(ctx context.Context) (more bool, err error) {
	a.applying.Lock()
	defer a.applying.Unlock()
	a.mu.Lock()
	readings := maps.Clone(a.waiting)
	a.mu.Unlock()

	var progress ledger.Progress
	err = shield(a.log, func() (err error) {
		progress, err = a.ledger.ApplyPending(ctx, a.account, readings)
		return err
	})
	if err != nil || progress.More {
		maps.DeleteFunc(readings, func(number registrar.MessageNumber, _ registrar.Delivery) bool { return number > progress.Through })
	}
	a.settle(readings, progress.Redelivered)
	if err != nil {
		return false, fmt.Errorf("apply stored messages: %w", err)
	}
	return progress.More, nil
}

// settle forgets messages that wait no longer. Those that someone else has
// applied, ahead of a decision, count as new.
func (a *applier) settle(done ledger.Readings, redelivered []registrar.MessageNumber) {
	a.mu.Lock()
	defer a.mu.Unlock()
	for _, number := range redelivered {
		a.dropped[number] = true // perhaps even before it was added
	}
	repeats := 0
	for number, delivery := range done {
		if a.dropped[number] {
			repeats++
			a.log.Info("dropped a message that was stored before", "message_id", delivery.Message.ID)
		}
		delete(a.dropped, number)
		delete(a.waiting, number)
	}
	a.redelivered += repeats
	a.status.applied(len(done)-repeats, repeats)
}

// flush applies all that waits.
func (a *applier) flush(ctx context.Context) error {
	for {
		if more, err := a.applyBatch(ctx); err != nil || !more {
			return err
		}
	}
}
