package poll

import (
	"context"
	"errors"
	"fmt"
	"sync/atomic"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/retry"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

const (
	// requestCheck is how often a worker looks for requests, in one query for all its accounts.
	requestCheck = 200 * time.Millisecond
	// answerCheck is how often an asker looks for its answer.
	answerCheck = 50 * time.Millisecond
	// standInAfter is how long an asker waits before it suspects that the account has no poller.
	standInAfter = time.Second
)

// AwaitEmpty returns once a poll that began after the call has found the account's
// queue empty, and all that came before is stored. Call it without a session in hand.
//
// It wakes the account's poller, in whatever process, and drains the queue itself only
// if there is none. A second reader would not do: where reading a message removes it,
// one could find the queue empty while the other has yet to store a legal order.
func (w *Worker) AwaitEmpty(ctx context.Context, pool *sessions.Pool) error {
	request, err := w.store.RequestPoll(ctx, pool.Config().Name)
	for since := time.Now(); err == nil; {
		var answered bool
		answered, err = w.store.PollRequestAnswered(ctx, request)
		switch {
		case err != nil || answered:
			return err
		case time.Since(since) < standInAfter:
			err = retry.Sleep(ctx, answerCheck)
		default:
			// One asker at a time, as each takes a database connection to try the poller's lock.
			err = pool.Exclusively(ctx, "stand-in poller", func(ctx context.Context) error { return w.standIn(ctx, pool, request) })
			since = time.Now()
		}
	}
	return err
}

// standIn answers a request, and all others so far, unless the account has a poller.
func (w *Worker) standIn(ctx context.Context, pool *sessions.Pool, request store.PollRequest) error {
	if answered, err := w.store.PollRequestAnswered(ctx, request); err != nil || answered {
		return err
	}
	latest, err := w.store.RequestPoll(ctx, request.Registry)
	if err != nil {
		return err
	}
	switch _, err := w.Drain(ctx, []*sessions.Pool{pool}); {
	case errors.Is(err, ErrBusy):
		return nil
	case err != nil:
		return fmt.Errorf("drain %w", err)
	}
	return w.store.AnswerPollRequest(ctx, latest)
}

// requests passes one account's requests to its poller.
type requests struct {
	open    atomic.Pointer[store.PollRequest]
	arrived chan struct{}
}

// watchRequests passes requests on until ctx ends.
func (w *Worker) watchRequests(ctx context.Context, accounts map[registrar.Registry]*requests) {
	for retry.Sleep(ctx, requestCheck) == nil {
		open, err := w.store.OpenPollRequests(ctx)
		if err != nil {
			w.log.Debug("cannot look for requests to poll", "error", err)
		}
		for _, request := range open {
			if account := accounts[request.Registry]; account != nil {
				account.open.Store(&request)
				nudge(account.arrived)
			}
		}
	}
}

// emptyAndAnswer empties the queue, and answers the request that was open before it began.
func (p *poller) emptyAndAnswer(ctx context.Context, asked *requests) error {
	request := asked.open.Swap(nil)
	if err := p.empty(ctx); err != nil || request == nil {
		return err
	}
	return p.worker.store.AnswerPollRequest(ctx, *request)
}

// await waits for a request, but no longer than the interval.
func (r *requests) await(ctx context.Context, interval time.Duration) {
	select {
	case <-r.arrived:
	case <-time.After(interval):
	case <-ctx.Done():
	}
}
