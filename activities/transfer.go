package activities

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/transfer"
)

// TransferStatus is how a transfer stands, with its registry's timing.
type TransferStatus struct {
	registrar.Transfer
	// DueAt is the registry's deadline, or the one assumed where it gave none.
	DueAt         time.Time       `json:"due_at"`
	Reminders     []time.Duration `json:"reminders,omitempty"`
	QueryInterval time.Duration   `json:"query_interval"`
}

// TransferDecision is a person's decision on a transfer.
type TransferDecision struct {
	registrar.Subject
	registrar.Ruling
}

// TransferCall is a call on people about a transfer.
type TransferCall struct {
	registrar.Subject
	registrar.TransferCall
}

// ReviewTransfer applies holds and the policy to a transfer, and returns how it stands.
func (a *Activities) ReviewTransfer(ctx context.Context, subject registrar.Subject) (TransferStatus, error) {
	registry, err := a.config.Registry(subject.Registry)
	if err != nil {
		return TransferStatus{}, err
	}
	id := registrar.TransferID(subject.ID)
	if row, err := a.store.Transfer(ctx, id); errors.Is(err, store.ErrNotFound) || err == nil && row.Registry != subject.Registry {
		return TransferStatus{}, final(fmt.Errorf("%s has no transfer %d", subject.Registry, id))
	}
	policy := registry.Transfers
	if err := transfer.ApplyRules(ctx, a.store, id, policy.Outgoing); err != nil {
		return TransferStatus{}, err
	}
	row, err := a.store.Transfer(ctx, id)
	return TransferStatus{Transfer: row.Transfer, DueAt: row.DueAt(policy.ResponseTime), Reminders: policy.Reminders, QueryInterval: policy.QueryInterval}, err
}

// AdvanceTransfer sends whatever a transfer needs: its request, a query, its
// decision, or what follows an arrival.
func (a *Activities) AdvanceTransfer(ctx context.Context, subject registrar.Subject) error {
	pool, err := a.pools.Pool(subject.Registry)
	if err != nil {
		return err
	}
	return transfer.Runner{Store: a.store, Ledger: a.ledger, Keys: a.config.Keyring(), Pool: pool}.Advance(ctx, registrar.TransferID(subject.ID))
}

// DecideTransfer records a decision, unless another came first.
func (a *Activities) DecideTransfer(ctx context.Context, decision TransferDecision) error {
	if err := decision.Check(); err != nil {
		return final(err)
	}
	err := transfer.Decide(ctx, a.store, registrar.TransferID(decision.ID), decision.Ruling)
	if _, refused := errors.AsType[transfer.Refusal](err); refused {
		return final(err)
	}
	return err
}

// TellOfTransfer asks, reminds or warns people.
func (a *Activities) TellOfTransfer(ctx context.Context, call TransferCall) error {
	return transfer.Tell(ctx, a.store, registrar.TransferID(call.ID), call.TransferCall)
}
