package poll

import (
	"context"
	"errors"
	"log/slog"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/retry"
	"github.com/eppflow/eppflow/internal/sessions"
)

const (
	firstBackoff = 100 * time.Millisecond
	maxBackoff   = time.Minute
	// patience is how many failures in a row end a drain, or prove a queue stuck.
	patience = 5
)

// poller reads one account's queue for as long as it holds the lock.
type poller struct {
	worker  *Worker
	pool    *sessions.Pool
	account *config.Registry
	log     *slog.Logger
	applier *applier
	status  *status
	// finishing outlives the order to stop, for the message in hand.
	finishing context.Context

	received, acked int
	previous        *eppclient.Message // the last message that should have left the queue
	failures        int                // since the queue last moved
	receivedAt      time.Time          // of the latest message
	failingSince    time.Time
}

func newPoller(w *Worker, pool *sessions.Pool, finishing context.Context, receiptLevel slog.Level) *poller { //nolint:revive // not the context of this call
	account := pool.Config()
	log := w.log.With("registry", account.Name)
	status := newStatus(w, account.Name, log)
	waiting := newBacklog(w.ingester, account.Account(), status, receiptLevel)
	return &poller{worker: w, pool: pool, account: account, log: log, finishing: finishing, applier: newApplier(waiting), status: status}
}

// result is complete once the applier has stopped.
func (p *poller) result() Result {
	return Result{Stored: p.received - p.applier.redelivered, Redelivered: p.applier.redelivered, Acked: p.acked}
}

// run polls until ctx ends.
func (p *poller) run(ctx context.Context, asked *requests) error {
	for ctx.Err() == nil {
		err := p.emptyAndAnswer(ctx, asked)
		// Whatever another process stored and left is applied at least this often.
		p.applier.hurry()
		if err != nil && ctx.Err() == nil {
			_ = retry.Sleep(ctx, p.failed(ctx, err))
		} else {
			asked.await(ctx, p.account.PollInterval)
		}
	}
	return context.Cause(ctx)
}

// drain polls until the queue is empty, or will not move.
func (p *poller) drain(ctx context.Context) error {
	for {
		err := p.empty(ctx)
		if err == nil || ctx.Err() != nil {
			return err
		}
		wait := p.failed(ctx, err)
		if p.failures >= patience || oversized(err) != nil || errors.Is(err, sessions.ErrLoginRefused) {
			return err
		}
		if err := retry.Sleep(ctx, wait); err != nil {
			return err
		}
	}
}

// empty takes turns with a session until the queue is empty or something fails.
func (p *poller) empty(ctx context.Context) error {
	for more := true; more; {
		if err := p.applier.awaitRoom(ctx); err != nil {
			return err
		}
		err := shield(p.log, func() error {
			return p.pool.Do(ctx, sessions.Poll, func(ctx context.Context, session sessions.Reader) (err error) {
				more, err = p.turn(session, func() bool {
					return ctx.Err() != nil || sessions.Wanted(ctx) || p.applier.behind()
				})
				return err
			})
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// turn takes messages until there are none or it must pause. It never pauses
// between a message and its ack, so both use the same session.
func (p *poller) turn(session sessions.Reader, mustPause func() bool) (more bool, err error) {
	ctx := p.finishing
	message, err := session.Poll(ctx)
	for err == nil && message != nil {
		taken := message
		if err := p.receive(ctx, taken); err != nil {
			return true, err
		}
		repeated := p.repeats(taken)
		if taken.ID == "" {
			return true, p.passOver(ctx, taken, repeated)
		}
		if p.account.Pipelining && !repeated && !mustPause() {
			var acked bool
			message, acked, err = session.AckAndPoll(ctx, taken.ID)
			if acked {
				p.dequeued(taken)
			}
			continue
		}
		if _, err := session.Ack(ctx, taken.ID); err != nil {
			return true, err
		}
		if repeated {
			return true, p.describeStuck(ctx, taken)
		}
		p.dequeued(taken)
		if mustPause() {
			return true, nil
		}
		message, err = session.Poll(ctx)
	}
	if err != nil {
		return true, err
	}
	p.status.polled(0)
	p.moved(nil)
	return false, nil
}

func (p *poller) dequeued(taken *eppclient.Message) {
	p.acked++
	p.moved(taken)
}

func (p *poller) moved(past *eppclient.Message) {
	if p.failures > 0 {
		p.log.Info("polling works again")
	}
	p.previous, p.failures, p.failingSince = past, 0, time.Time{}
}

// passOver deals with a message that has no id to acknowledge. Some registries
// drop such a message once it is read, so the queue may move all the same.
func (p *poller) passOver(ctx context.Context, taken *eppclient.Message, repeated bool) error {
	err := p.describeStuck(ctx, taken)
	if stuck, ok := errors.AsType[*stuckError](err); ok && !repeated {
		p.moved(taken)
		p.alert(ctx, p.noIDAlert(stuck))
	}
	return err
}

// failed reports a failure, and returns how long to wait.
func (p *poller) failed(ctx context.Context, err error) time.Duration {
	p.failures++
	if p.failures == 1 {
		p.failingSince = time.Now()
	}
	wait := retry.Backoff(p.failures, firstBackoff, maxBackoff)
	p.log.Warn("polling failed", "error", err, "retry_in", wait.Round(time.Millisecond))
	p.status.failed(err)
	p.escalate(ctx, err)
	return wait
}
