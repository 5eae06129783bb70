package poll

import (
	"context"
	"time"

	"github.com/eppflow/eppflow/internal/sessions"
)

const (
	// glance is how often stored messages are read while more are coming, which
	// bounds how long a legal one goes unnoticed.
	glance = 100 * time.Millisecond
	// gather is how long routine messages may collect. A batch costs little more than one message.
	gather = 500 * time.Millisecond
	// headStart lets the poller send its ack first, so that our work falls into its wait for the reply.
	headStart = time.Millisecond
	// fullBatch is the backlog at which gathering is of no more use.
	fullBatch = 150
	// maxLag is the backlog at which the poller pauses, as a legal message must wait for all of it.
	maxLag = 400
)

// applier decides when an account's backlog is read and applied, while the poller fetches more.
type applier struct {
	*backlog

	prompted time.Time     // belongs to the poller
	work     chan struct{} // something waits
	prompt   chan struct{} // it is time to look, and an ack is about to leave
	urgency  chan struct{} // ends the gathering
	outcome  chan error    // of the latest batch
}

func newApplier(waiting *backlog) *applier {
	a := &applier{
		backlog: waiting, outcome: make(chan error, 1),
		work: make(chan struct{}, 1), prompt: make(chan struct{}, 1), urgency: make(chan struct{}, 1),
	}
	a.hurry() // for what the previous poller left
	return a
}

// add is on the way to an ack, so it seldom wakes the applier.
func (a *applier) add(message stored) {
	a.push(message)
	nudge(a.work)
	if time.Since(a.prompted) >= glance || a.lag() >= fullBatch {
		a.prompted = time.Now()
		nudge(a.prompt)
	}
}

// hurry has whatever waits applied now, as no more is coming.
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

// run applies batches until employed ends, which cuts none short.
func (a *applier) run(ctx, employed context.Context) {
	for failures, last := 0, (time.Time{}); a.awaitBatch(employed, last); last = time.Now() {
		more, err := a.apply(ctx)
		a.report(err)
		if failures++; err == nil {
			failures = 0
		} else if ctx.Err() == nil {
			a.log.Warn("cannot apply stored messages", "error", err)
			_ = sessions.Sleep(employed, sessions.Backoff(failures, firstBackoff, 5*time.Second))
		}
		if more || err != nil {
			a.hurry()
		}
	}
}

// awaitBatch reads messages as they come, until it is time to apply them. It
// reports false if ctx ends first.
func (a *applier) awaitBatch(ctx context.Context, last time.Time) bool {
	select {
	case <-a.work:
	case <-ctx.Done():
	}
	for ctx.Err() == nil {
		select {
		case <-a.prompt:
			time.Sleep(headStart)
		case <-time.After(2 * glance): // the poller is held up
		case <-a.urgency:
			return true
		case <-ctx.Done():
			return false
		}
		if legal := a.read(); legal || a.lag() >= fullBatch || time.Since(last) >= gather {
			return true
		}
	}
	return false
}

// report replaces the last outcome, if no one has taken it.
func (a *applier) report(err error) {
	select {
	case <-a.outcome: //nolint:errcheck // the newer outcome replaces it
	default:
	}
	a.outcome <- err
}
