// Package action carries out what operators ask of a registry: the creation,
// update, deletion and restore of objects.
//
// An action is stored first. [Runner.Advance] then looks at its object, sends one
// journalled command, and ends the action when the reply, a verdict or another
// look shows what became of it. Every step is safe to repeat.
package action

import (
	"context"
	"errors"
	"fmt"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// Runner carries out the actions of one registry account.
type Runner struct {
	Store    *store.Store
	Ingester *ingest.Ingester
	Keys     *secret.Keyring
	Pool     *sessions.Pool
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

func (r Runner) account() registrar.Account { return r.Pool.Config().Account() }

func (r Runner) look(ctx context.Context, action store.Action) (seen sight, err error) {
	err = r.Pool.Do(ctx, sessions.Urgent, func(ctx context.Context, session *eppclient.Session) (err error) {
		seen, err = look(ctx, session, r.account(), action)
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
		if err := change(tx, &action); err != nil {
			return err
		}
		return tx.SaveAction(ctx, action)
	})
}

// journalKey names an action's command in the journal.
func journalKey(id registrar.ActionID) string { return fmt.Sprintf("action/%d", id) }

// lastAttempt returns the zero attempt if the command has never been journalled.
func lastAttempt(ctx context.Context, q store.Queries, action store.Action) (store.Attempt, error) {
	attempt, err := q.LastAttempt(ctx, action.Registry, journalKey(action.ID))
	if errors.Is(err, store.ErrNotFound) {
		return store.Attempt{}, nil
	}
	return attempt, err
}
