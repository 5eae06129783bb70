// Package poll empties registries' message queues into the ingester.
//
// Each account has one poller among all processes. It acknowledges a message
// only after the ingester has stored it, and applies stored messages on the side,
// during the next round trips.
package poll

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"runtime/debug"
	"sync"
	"time"

	"github.com/prometheus/client_golang/prometheus"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/retry"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// ErrBusy means that another process is an account's poller.
var ErrBusy = errors.New("another process (eppflow run, or another drain) is polling this registry")

// Ingester is the part of [ingest.Ingester] that a poller uses.
type Ingester interface {
	Receive(ctx context.Context, account registrar.Account, frame []byte) (registrar.MessageNumber, error)
	Read(account registrar.Account, frame []byte, tree *eppclient.Element) registrar.Delivery
	ApplyPending(context.Context, registrar.Account, ingest.Readings) (ingest.Progress, error)
}

// Options are a worker's optional parts.
type Options struct {
	Logger  *slog.Logger          // slog.Default() if nil
	Metrics prometheus.Registerer // may be nil
}

// Worker polls accounts.
type Worker struct {
	store    *store.Store
	ingester Ingester
	log      *slog.Logger
	metrics  *metrics

	// frozenAfter is how long a frozen process stays an account's poller.
	frozenAfter time.Duration
	// failureAlert is how long polling fails before people are told.
	failureAlert time.Duration
}

// New returns a worker that stores messages in inbox.
func New(db *store.Store, inbox Ingester, options Options) *Worker {
	return &Worker{
		store: db, ingester: inbox,
		log:          cmp.Or(options.Logger, slog.Default()),
		metrics:      newMetrics(options.Metrics),
		frozenAfter:  15 * time.Second,
		failureAlert: 5 * time.Minute,
	}
}

// takeoverCheck is how often a process tries to become an account's poller.
const takeoverCheck = time.Second

// Run polls each account that no other process polls, and stands by for the
// rest, until ctx ends. It then finishes the messages in hand. No failure ends it.
func (w *Worker) Run(ctx context.Context, pools []*sessions.Pool) {
	asked := map[registrar.Registry]*requests{}
	for _, pool := range pools {
		asked[pool.Config().Name] = &requests{arrived: make(chan struct{}, 1)}
	}
	var watching sync.WaitGroup
	defer watching.Wait()
	watching.Go(func() { w.watchRequests(ctx, asked) })

	w.forEach(pools, func(_ int, locker *store.Locker, pool *sessions.Pool) {
		run := func(p *poller, ctx context.Context) error { return p.run(ctx, asked[pool.Config().Name]) }
		for failures := 0; ; {
			_, err := w.lead(ctx, locker, pool, slog.LevelInfo, run)
			wait := takeoverCheck
			if errors.Is(err, ErrBusy) {
				failures = 0
			} else if ctx.Err() == nil {
				failures++
				wait = retry.Backoff(failures, takeoverCheck/4, 5*takeoverCheck)
				w.log.Warn("not polling", "registry", pool.Config().Name, "error", err)
			}
			if retry.Sleep(ctx, wait) != nil {
				return
			}
		}
	})
}

// Result is what draining one account did.
type Result struct {
	Registry registrar.Registry `json:"registry"`
	// Stored counts new messages, and Redelivered those that were stored before.
	Stored      int `json:"stored"`
	Redelivered int `json:"redelivered"`
	Acked       int `json:"acked"`
	// Err is why the queue may not be empty, or its messages not all applied.
	Err error `json:"-"`
}

// Drain empties the accounts' queues, all at once, and applies what it stored.
// There is a result for each pool, in order. The error joins theirs.
func (w *Worker) Drain(ctx context.Context, pools []*sessions.Pool) ([]Result, error) {
	results := make([]Result, len(pools))
	failures := make([]error, len(pools))
	w.forEach(pools, func(i int, locker *store.Locker, pool *sessions.Pool) {
		result, err := w.lead(ctx, locker, pool, slog.LevelDebug, (*poller).drain)
		result.Registry, result.Err = pool.Config().Name, err
		results[i] = result
		if err != nil {
			failures[i] = fmt.Errorf("%s: %w", result.Registry, err)
		}
	})
	return results, errors.Join(failures...)
}

func (w *Worker) forEach(pools []*sessions.Pool, work func(int, *store.Locker, *sessions.Pool)) {
	locker := w.store.NewLocker(w.frozenAfter)
	defer locker.Close()
	var accounts sync.WaitGroup
	for i, pool := range pools {
		accounts.Go(func() { work(i, locker, pool) })
	}
	accounts.Wait()
}

// finishTimeout is how long the message in hand may take once the worker is told to stop.
const finishTimeout = 10 * time.Second

// lead runs work as the account's poller, if no other process is that.
func (w *Worker) lead(ctx context.Context, locker *store.Locker, pool *sessions.Pool, receiptLevel slog.Level,
	work func(*poller, context.Context) error,
) (Result, error) {
	lock, err := locker.TryLock(ctx, "poller/"+string(pool.Config().Name))
	if errors.Is(err, store.ErrLocked) {
		return Result{}, ErrBusy
	}
	if err != nil {
		return Result{}, fmt.Errorf("reach the database: %w", err)
	}
	defer lock.Release()

	// Losing the lock ends both contexts at once. Stopping ends the second later.
	finishing, abandon := context.WithCancelCause(lock.Context())
	defer abandon(nil)
	polling, stop := context.WithCancelCause(finishing)
	defer stop(nil)
	defer context.AfterFunc(ctx, func() {
		stop(context.Cause(ctx))
		_ = retry.Sleep(finishing, finishTimeout)
		abandon(context.Cause(ctx))
	})()

	p := newPoller(w, pool, finishing, receiptLevel)
	p.log.Info("polling")
	var helpers sync.WaitGroup
	helping, dismiss := context.WithCancel(context.Background())
	helpers.Go(func() { p.applier.run(helping, finishing) })
	helpers.Go(func() { p.status.run(finishing, helping.Done()) })
	err = work(p, polling)
	err = cmp.Or(err, p.applier.flush(finishing))
	dismiss()
	helpers.Wait()
	return p.result(), err
}

// shield turns a panic into an error, so that one account's cannot end the others' polling.
func shield(log *slog.Logger, work func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			log.Error("recovered from a panic", "cause", cause, "stack", string(debug.Stack()))
			err = fmt.Errorf("internal error: %v", cause)
		}
	}()
	return work()
}
