package activities

import (
	"context"
	"errors"
	"fmt"

	"github.com/eppflow/eppflow/internal/activityapi"
	"github.com/eppflow/eppflow/internal/command"
	"github.com/eppflow/eppflow/internal/lifecycle/action"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// readAction returns how an action stands.
func (a *activities) readAction(ctx context.Context, subject registrar.Subject) (activityapi.ActionStatus, error) {
	action, err := a.store.Action(ctx, registrar.ActionID(subject.ID))
	if errors.Is(err, store.ErrNotFound) || err == nil && action.Registry != subject.Registry {
		return activityapi.ActionStatus{}, final(fmt.Errorf("%s has no action %d", subject.Registry, subject.ID))
	} else if err != nil {
		return activityapi.ActionStatus{}, err
	}
	registry, err := a.config.Registry(action.Registry)
	if err != nil {
		return activityapi.ActionStatus{}, err
	}
	return activityapi.ActionStatus{
		ID: action.ID, Kind: action.Kind, Object: action.Object, Actor: action.Actor,
		State: action.State, Reason: action.PublicReason(), Code: action.Code, ClTRID: action.ClTRID,
		AcceptedAt: action.AcceptedAt, Deadline: action.Deadline, Escalated: !action.EscalatedAt.IsZero(),
		FirstCheck: registry.Pending.FirstCheck, MaxCheckInterval: registry.Pending.MaxCheckInterval,
	}, nil
}

// advanceAction sends an action's command or, once that is under review, looks for the outcome.
func (a *activities) advanceAction(ctx context.Context, guard *command.Guard, subject registrar.Subject) (activityapi.ActionStatus, error) {
	runner := action.Runner{Guard: guard, Keys: a.config.Keyring()}
	if err := runner.Advance(ctx, registrar.ActionID(subject.ID)); err != nil {
		return activityapi.ActionStatus{}, err
	}
	return a.readAction(ctx, subject)
}

// escalateAction tells operations that an action has passed its deadline.
func (a *activities) escalateAction(ctx context.Context, subject registrar.Subject) error {
	return action.Escalate(ctx, a.store, registrar.ActionID(subject.ID))
}

// abandonAction ends the action of a workflow that was cancelled.
func (a *activities) abandonAction(ctx context.Context, subject registrar.Subject) (activityapi.ActionStatus, error) {
	if err := action.Abandon(ctx, a.store, registrar.ActionID(subject.ID), "temporal:unknown", "its workflow was cancelled"); err != nil {
		return activityapi.ActionStatus{}, err
	}
	return a.readAction(ctx, subject)
}
