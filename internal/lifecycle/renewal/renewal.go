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

	"github.com/eppflow/eppflow/internal/command"
	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/objectinfo"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// Engine renews the objects of one registry account.
type Engine struct {
	*command.Guard
	registry *config.Registry
	// policy is read at the start of each call.
	policy registrar.RenewalPolicy
}

// New returns the engine for the guard's account.
func New(guard *command.Guard) *Engine {
	return &Engine{Guard: guard, registry: guard.Pool.Config()}
}

// Advance takes one order as far as it can go now. After an error, call it again.
func (e Engine) Advance(ctx context.Context, id registrar.RenewalID) error {
	order, err := e.Store.Renewal(ctx, id)
	if err != nil || !order.State.Open() {
		return err
	}
	if e.policy, err = policyOf(ctx, e.Store, e.registry); err != nil {
		return err
	}
	object, err := e.Store.ObjectByID(ctx, order.Object.Type, order.ObjectID)
	if err != nil {
		return err
	}
	j := newJob(object, sessions.Urgent)
	j.trouble = e.look(ctx, j)
	if j.trouble != nil && !objectinfo.Hopeless(j.trouble) {
		return j.trouble
	}
	err = e.Store.InTx(ctx, func(tx *store.Tx) error {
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

// policyOf returns an account's policy. A registry without a renew command renews by itself.
func policyOf(ctx context.Context, s *store.Store, registry *config.Registry) (registrar.RenewalPolicy, error) {
	setup, err := sessions.LastSetup(ctx, s, registry)
	policy := registry.Renewal.Policy()
	policy.ByRegistry = policy.ByRegistry || setup.Lacks(profile.Renewals) != nil
	policy.RunsUntilDeleted = setup.Profile.RunsUntilDeleted
	return policy, err
}
