package ops

import (
	"context"
	"errors"
	"slices"

	"github.com/eppflow/eppflow/internal/lifecycle/action"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// Action is a requested change, with its workflow.
type Action struct {
	registrar.Action
	WorkflowID string `json:"workflow_id"`
	// URL opens the workflow in the Temporal UI.
	URL string `json:"workflow_url"`
}

func (o *Operator) action(row store.Action) Action {
	run := o.run(row.WorkflowID())
	return Action{Action: row.Action, WorkflowID: run.WorkflowID, URL: run.URL}
}

// Failure returns an [ErrRefused] that gives the reason, if the action has ended other than as done.
func (a Action) Failure() error {
	if a.State.Open() || a.State == registrar.ActionDone {
		return nil
	}
	return failf(ErrRefused, "the %s was %s: %s", a.Title(), a.State, a.Reason)
}

// Action returns one action.
func (o *Operator) Action(ctx context.Context, id registrar.ActionID) (Action, error) {
	row, err := o.store.Action(ctx, id)
	return o.action(row), orNotFound(err, "action", id)
}

// Actions lists a page of actions, newest first.
func (o *Operator) Actions(ctx context.Context, filter store.ActionFilter) ([]Action, error) {
	if filter.State != "" && !slices.Contains(registrar.ActionStates(), filter.State) {
		return nil, failf(ErrInvalid, "%q is not a state: use one of %v", filter.State, registrar.ActionStates())
	}
	if _, err := o.registries(filter.Registry); err != nil {
		return nil, err
	}
	rows, err := o.store.Actions(ctx, filter)
	return convertAll(rows, o.action), err
}

// AbandonAction gives up on an open action. It withdraws nothing at the registry.
func (o *Operator) AbandonAction(ctx context.Context, id registrar.ActionID, reason string, actor registrar.Actor) (Action, error) {
	if err := action.Abandon(ctx, o.store, id, actor, reason); errors.Is(err, action.ErrUnsettled) {
		return Action{}, failf(ErrRefused, "action %d cannot be abandoned yet: %w", id, err)
	} else if err != nil && !errors.Is(err, store.ErrNotFound) {
		return Action{}, err
	}
	action, err := o.Action(ctx, id)
	if err == nil && action.State != registrar.ActionAbandoned {
		return action, failf(ErrRefused, "the %s has ended already: it is %s", action.Title(), action.State)
	}
	return action, err
}
