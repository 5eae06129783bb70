package activities

import (
	"context"
	"errors"
	"fmt"

	"github.com/eppflow/eppflow/internal/activityapi"
	"github.com/eppflow/eppflow/internal/lifecycle/transfer"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// reviewTransfer applies holds and the policy to a transfer, and returns how it stands.
func (a *activities) reviewTransfer(ctx context.Context, subject registrar.Subject) (activityapi.TransferStatus, error) {
	registry, err := a.config.Registry(subject.Registry)
	if err != nil {
		return activityapi.TransferStatus{}, err
	}
	id := registrar.TransferID(subject.ID)
	if row, err := a.store.Transfer(ctx, id); errors.Is(err, store.ErrNotFound) || err == nil && row.Registry != subject.Registry {
		return activityapi.TransferStatus{}, final(fmt.Errorf("%s has no transfer %d", subject.Registry, id))
	}
	if err := a.ingester.ApplyAllPending(ctx, registry.Account()); err != nil {
		return activityapi.TransferStatus{}, err
	}
	policy := registry.Transfers
	if err := transfer.ApplyRules(ctx, a.store, id, policy.Outgoing); err != nil {
		return activityapi.TransferStatus{}, err
	}
	row, err := a.store.Transfer(ctx, id)
	return activityapi.TransferStatus{Transfer: row.Transfer, DueAt: row.DueAt(policy.ResponseTime), Reminders: policy.Reminders, QueryInterval: policy.QueryInterval}, err
}

// advanceTransfer sends whatever a transfer needs: its request, a query, its
// decision, or what follows an arrival.
func (a *activities) advanceTransfer(ctx context.Context, subject registrar.Subject) error {
	guard, err := a.guard(subject.Registry)
	if err != nil {
		return err
	}
	return transfer.Runner{Guard: guard, Keys: a.config.Keyring()}.Advance(ctx, registrar.TransferID(subject.ID))
}

// decideTransfer records a decision, unless another came first.
func (a *activities) decideTransfer(ctx context.Context, decision activityapi.TransferDecision) error {
	if err := decision.Check(); err != nil {
		return final(err)
	}
	err := transfer.Decide(ctx, a.store, registrar.TransferID(decision.ID), decision.Ruling)
	if _, refused := errors.AsType[transfer.Refusal](err); refused {
		return final(err)
	}
	return err
}

// tellOfTransfer asks, reminds or warns people.
func (a *activities) tellOfTransfer(ctx context.Context, call activityapi.TransferCall) error {
	return transfer.Tell(ctx, a.store, registrar.TransferID(call.ID), call.TransferCall)
}
