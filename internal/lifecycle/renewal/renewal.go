// Package renewal renews domains and networks, each once for each expiry.
//
// A sweep and an order's own workflow take the same four steps, the one for a
// batch and the other for a single object: look at the registry, place or take up
// the order, pursue it, and record what came of it. Every step is safe to repeat,
// and to race: the order's row fixes curExpDate, and the command journal lets one
// command through for it.
package renewal

import (
	"context"
	"errors"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/objectinfo"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// Engine renews the objects of one registry account.
type Engine struct {
	store    *store.Store
	ingester *ingest.Ingester
	pool     *sessions.Pool
	registry *config.Registry
	policy   registrar.RenewalPolicy
}

// New returns the engine for the pool's account.
func New(s *store.Store, l *ingest.Ingester, pool *sessions.Pool) *Engine {
	return &Engine{store: s, ingester: l, pool: pool, registry: pool.Config(), policy: pool.Config().Renewal.Policy()}
}

// Advance takes one order as far as it can go now. After an error, call it again.
func (e *Engine) Advance(ctx context.Context, id registrar.RenewalID) error {
	order, err := e.store.Renewal(ctx, id)
	if err != nil || !order.State.Open() {
		return err
	}
	object, err := e.store.ObjectByID(ctx, order.Object.Type, order.ObjectID)
	if err != nil {
		return err
	}
	j := newJob(object, sessions.Urgent)
	j.trouble = e.look(ctx, j)
	if j.trouble != nil && !objectinfo.Hopeless(j.trouble) {
		return j.trouble
	}
	err = e.store.InTx(ctx, func(tx *store.Tx) error {
		if err := e.observe(ctx, tx, j); err != nil {
			return err
		}
		if order, err = tx.LockRenewal(ctx, id); err != nil || !order.State.Open() {
			return err
		}
		return takeUp(ctx, tx, j, order)
	})
	if err != nil || !order.State.Open() {
		return err
	}
	if err := e.pursue(ctx, j); err != nil {
		return err
	}
	return e.record(ctx, []*job{j}, func(ctx context.Context, tx *store.Tx) error { return alertAlone(ctx, tx, j) })
}

// lastAttempt returns the zero attempt if the order's command has never been journalled.
func lastAttempt(ctx context.Context, q store.Queries, order registrar.Renewal) (store.Attempt, error) {
	attempt, err := q.LastAttempt(ctx, order.Registry, order.JournalKey())
	if errors.Is(err, store.ErrNotFound) {
		return store.Attempt{}, nil
	}
	return attempt, err
}

// mayHaveTakenEffect reports whether an attempt was accepted, or nobody knows yet.
func mayHaveTakenEffect(attempt store.Attempt) bool {
	state := attempt.State
	return state != "" && state != store.AttemptRefused && state != store.AttemptNotSent && state != store.AttemptNoEffect
}
