package poll

import (
	"context"
	"time"

	"github.com/eppflow/eppflow/internal/retry"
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

	lastCue  time.Time     // belongs to the poller
	nonEmpty chan struct{} // something waits
	cue      chan struct{} // it is time to look, and an ack is about to leave
	hurried  chan struct{} // ends the gathering
	outcome  chan error    // of the latest batch
}

func newApplier(waiting *backlog) *applier {
	a := &applier{
		backlog: waiting, outcome: make(chan error, 1),
		nonEmpty: make(chan struct{}, 1), cue: make(chan struct{}, 1), hurried: make(chan struct{}, 1),
	}
	a.hurry() // for what the previous poller left
	return a
}

// add is on the way to an ack, so it seldom wakes the applier.
func (a *applier) add(message stored) {
	a.push(message)
	nudge(a.nonEmpty)
	if time.Since(a.lastCue) >= glance || a.lag() >= fullBatch {
		a.lastCue = time.Now()
		nudge(a.cue)
	}
}

// hurry has whatever waits applied now, as no more is coming.
func (a *applier) hurry() {
	nudge(a.hurried)
	nudge(a.nonEmpty)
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

// run applies batches until ctx ends. That cuts none short: they have batchCtx.
func (a *applier) run(ctx, batchCtx context.Context) {
	var (
		last     time.Time
		failures int
	)
	for a.awaitBatch(ctx, last) {
		more, err := a.apply(batchCtx)
		last = time.Now()
		a.report(err)
		if more || err != nil {
			a.hurry()
		}
		switch {
		case err == nil:
			failures = 0
		case batchCtx.Err() != nil:
			return
		default:
			failures++
			a.log.Warn("cannot apply stored messages", "error", err)
			_ = retry.Sleep(ctx, retry.Backoff(failures, firstBackoff, 5*time.Second))
		}
	}
}

// awaitBatch reads messages as they come, until it is time to apply them. It
// reports false if ctx ends first.
func (a *applier) awaitBatch(ctx context.Context, last time.Time) bool {
	select {
	case <-a.nonEmpty:
	case <-ctx.Done():
	}
	for ctx.Err() == nil {
		select {
		case <-a.cue:
			time.Sleep(headStart)
		case <-time.After(2 * glance): // the poller is held up
		case <-a.hurried:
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
