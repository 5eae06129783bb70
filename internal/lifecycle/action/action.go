// Package action carries out what operators ask of a registry: the creation,
// update, deletion and restore of objects.
//
// An action is stored first. [Runner.Advance] then looks at its object, sends its
// command, and ends the action when info or a verdict shows what became of it.
// Every step is safe to repeat.
package action

import (
	"cmp"
	"context"
	"fmt"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/command"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// Runner carries out the actions of one registry account.
type Runner struct {
	*command.Guard
	Keys *secret.Keyring
}

// Advance takes an action as far as it can go now. After an error, call it again.
func (r Runner) Advance(ctx context.Context, id registrar.ActionID) error {
	action, err := r.Store.Action(ctx, id)
	if err != nil {
		return err
	}
	switch action.State {
	case registrar.ActionRequested:
		err = r.send(ctx, action)
	case registrar.ActionPending:
		err = r.review(ctx, action)
	}
	if code := eppclient.CodeOf(err); code != 0 && action.Personal() {
		// The registry's words may quote the data, and errors go into workflow history.
		return fmt.Errorf("the registry answered %d to the %s", int(code), action.Title())
	}
	return err
}

func (r Runner) look(ctx context.Context, action store.Action) (seen reading, err error) {
	err = r.Pool.Do(ctx, sessions.Urgent, func(ctx context.Context, session sessions.Reader) (err error) {
		seen, err = look(ctx, session, r.Account(), action)
		return err
	})
	return seen, err
}

// whileOpen changes an action in a transaction, unless it has ended.
func whileOpen(ctx context.Context, s *store.Store, id registrar.ActionID, change func(*store.Tx, *store.Action) error) error {
	return s.InTx(ctx, func(tx *store.Tx) error {
		action, err := tx.LockAction(ctx, id)
		if err != nil || !action.State.Open() {
			return err
		}
		if err := change(tx, &action); err != nil || !action.State.Open() { // end has saved it
			return err
		}
		return tx.SaveAction(ctx, action)
	})
}

// journalKey names an action's command in the journal.
func journalKey(id registrar.ActionID) string { return fmt.Sprintf("action/%d", id) }

// Transform returns an action as a command for its object as that stands, which may be nil.
func Transform(action registrar.Action, object *registrar.Snapshot) profile.Transform {
	t := profile.Transform{Verb: profile.Verb(action.Kind), Object: action.Object, Range: action.Range}
	if object != nil {
		t.Before = *object
	}
	t.Values = action.Spec.Against(t.Before)
	return t
}

// compare says what a sighting shows of an action that has its baseline.
func compare(setup *profile.Setup, action store.Action, now registrar.Sighting) command.Finding {
	return command.Compare(setup.Expected(Transform(action.Action, action.Baseline.Ours), now.Ours), *action.Baseline, now)
}

// takeAssignedID notes the id that the registry has given a new contact, and the ticket of a create.
func takeAssignedID(ctx context.Context, q store.Queries, action *store.Action) error {
	if action.Kind != registrar.ActionCreate {
		return nil
	}
	last, err := q.LastAttempt(ctx, action.Registry, journalKey(action.ID))
	action.AssignedID, action.Ticket = cmp.Or(action.AssignedID, last.AssignedID), cmp.Or(action.Ticket, last.Ticket)
	return err
}
