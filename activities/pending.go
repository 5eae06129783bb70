package activities

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/internal/change"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// ActionStatus is what a workflow may know of an action: none of its values.
type ActionStatus struct {
	ID     registrar.ActionID    `json:"id"`
	Kind   registrar.ActionKind  `json:"kind"`
	Object registrar.Ref         `json:"object"`
	Actor  registrar.Actor       `json:"actor"`
	State  registrar.ActionState `json:"state"`
	Reason string                `json:"reason,omitzero"`
	Code   int                   `json:"code,omitzero"`
	ClTRID string                `json:"cl_trid,omitzero"`

	AcceptedAt time.Time `json:"accepted_at,omitzero"`
	Deadline   time.Time `json:"deadline"`
	Escalated  bool      `json:"escalated,omitzero"`
	// The wait between checks grows from FirstCheck to MaxCheckInterval.
	FirstCheck       time.Duration `json:"first_check"`
	MaxCheckInterval time.Duration `json:"max_check_interval"`
}

// ReadAction returns how an action stands.
func (a *Activities) ReadAction(ctx context.Context, subject registrar.Subject) (ActionStatus, error) {
	action, err := a.store.Action(ctx, registrar.ActionID(subject.ID))
	if errors.Is(err, store.ErrNotFound) || err == nil && action.Registry != subject.Registry {
		return ActionStatus{}, final(fmt.Errorf("%s has no action %d", subject.Registry, subject.ID))
	} else if err != nil {
		return ActionStatus{}, err
	}
	registry, err := a.config.Registry(action.Registry)
	if err != nil {
		return ActionStatus{}, err
	}
	return ActionStatus{
		ID: action.ID, Kind: action.Kind, Object: action.Object, Actor: action.Actor,
		State: action.State, Reason: action.PublicReason(), Code: action.Code, ClTRID: action.ClTRID,
		AcceptedAt: action.AcceptedAt, Deadline: action.Deadline, Escalated: !action.EscalatedAt.IsZero(),
		FirstCheck: registry.Pending.FirstCheck, MaxCheckInterval: registry.Pending.MaxCheckInterval,
	}, nil
}

// AdvanceAction sends an action's command or, once that is under review, looks for the outcome.
func (a *Activities) AdvanceAction(ctx context.Context, subject registrar.Subject) (ActionStatus, error) {
	pool, err := a.pools.Pool(subject.Registry)
	if err != nil {
		return ActionStatus{}, err
	}
	runner := change.Runner{Store: a.store, Ledger: a.ledger, Keys: a.config.Keyring(), Pool: pool}
	if err := runner.Advance(ctx, registrar.ActionID(subject.ID)); err != nil {
		return ActionStatus{}, err
	}
	return a.ReadAction(ctx, subject)
}

// EscalateAction tells operations that an action has passed its deadline.
func (a *Activities) EscalateAction(ctx context.Context, subject registrar.Subject) error {
	return change.Escalate(ctx, a.store, registrar.ActionID(subject.ID))
}

// AbandonAction ends the action of a workflow that was cancelled.
func (a *Activities) AbandonAction(ctx context.Context, subject registrar.Subject) (ActionStatus, error) {
	if err := change.Abandon(ctx, a.store, registrar.ActionID(subject.ID), "temporal:unknown", "its workflow was cancelled"); err != nil {
		return ActionStatus{}, err
	}
	return a.ReadAction(ctx, subject)
}
