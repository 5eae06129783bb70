package action

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/eppflow/eppflow/internal/command"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// ErrUnsettled means that an action cannot be abandoned yet.
var ErrUnsettled = errors.New("one of its commands is on its way to the registry: try again in a minute")

func unlockKey(id registrar.ActionID) string { return journalKey(id) + "/unlock" }

const relockPrefix = "eppflow/relock/"

// relockKey is the idempotency key of the action that puts an action's locks back.
func relockKey(id registrar.ActionID) string { return fmt.Sprintf("%s%d", relockPrefix, id) }

func isRelock(action store.Action) bool {
	return strings.HasPrefix(action.IdempotencyKey, relockPrefix)
}

func needsUnlock(action store.Action) bool {
	return action.Spec.UnlockFirst && action.Baseline != nil && action.Baseline.Ours != nil &&
		action.Baseline.Ours.Statuses.Has(registrar.ClientUpdateProhibited)
}

// firstCommand returns the last attempt at the first of an action's commands.
func firstCommand(ctx context.Context, q store.Queries, action store.Action) (store.Attempt, error) {
	if needsUnlock(action) {
		return q.LastAttempt(ctx, action.Registry, unlockKey(action.ID))
	}
	return q.LastAttempt(ctx, action.Registry, journalKey(action.ID))
}

// sendUnlocked removes clientUpdateProhibited, and then sends the rest of an update.
func (r Runner) sendUnlocked(ctx context.Context, action store.Action, rest profile.Transform) error {
	unlock := profile.Transform{Verb: profile.Update, Object: action.Object}
	unlock.Values.UnlockFirst = true // the guard treats it as part of a release
	unlock.Values.Remove.Statuses = registrar.Statuses{registrar.ClientUpdateProhibited}
	outcome, seen, err := r.deliver(ctx, action, unlockKey(action.ID), unlock)
	if err == nil && outcome.State == command.UnderReview {
		outcome, err = r.reviewUnlock(ctx, action, outcome)
	}
	if err == nil && outcome.State == command.Done {
		// From here on, compare with the object as the unlock has left it.
		unlocked := rest.Before
		unlocked.Statuses = slices.DeleteFunc(slices.Clone(unlocked.Statuses), registrar.Statuses(unlock.Values.Remove.Statuses).Has)
		rest.Values, action.Baseline = rest.Values.WithoutSettled(unlocked.Statuses), &registrar.Sighting{Ours: &unlocked}
		outcome, seen, err = r.deliverMain(ctx, action, rest)
	}
	if err == nil {
		err = r.follow(ctx, action, outcome, seen)
	}
	if err != nil {
		return err
	}
	// Whoever waits for this action should find the locks back. If this fails, the relock's own workflow goes on.
	if relock, err := r.Store.ActionByKey(ctx, relockKey(action.ID)); err == nil {
		_ = r.Advance(ctx, relock.ID)
	}
	return nil
}

// reviewUnlock returns an error while the registry is reviewing the unlock.
func (r Runner) reviewUnlock(ctx context.Context, action store.Action, outcome command.Outcome) (command.Outcome, error) {
	verdict, err := r.Verdict(ctx, outcome.ClTRID, outcome.SvTRID)
	if err != nil || verdict != nil && !verdict.Approved {
		return command.Outcome{State: command.Refused, Reason: "the registry denied the removal of clientUpdateProhibited after review"}, err
	}
	seen, err := r.look(ctx, action)
	if err == nil && seen.Ours != nil && (seen.Ours.Statuses.Has(registrar.ClientUpdateProhibited) || seen.Ours.Statuses.Has(registrar.PendingUpdate)) {
		err = errors.New("the registry is reviewing the removal of clientUpdateProhibited")
	}
	return command.Outcome{State: command.Done}, err
}

// relock orders the statuses put back, if an action that has not succeeded may have
// removed some. It returns a sentence that says so, or "".
func relock(ctx context.Context, tx *store.Tx, failed store.Action, unchanged bool) (string, error) {
	if !failed.Spec.UnlockFirst || failed.State == registrar.ActionDone || failed.Baseline == nil || failed.Baseline.Ours == nil {
		return "", nil
	}
	sent := false
	for _, key := range []string{unlockKey(failed.ID), journalKey(failed.ID)} {
		last, err := tx.LockJournal(ctx, failed.Registry, key)
		if err != nil {
			return "", err
		}
		if last.Open() && !last.Overdue {
			return "", ErrUnsettled
		}
		sent = sent || last.Open() || last.Accepted() || last.State == store.AttemptRefused && !unchanged
	}
	next := store.Action{Fingerprint: []byte{}, Action: registrar.Action{
		Registry: failed.Registry, Kind: registrar.ActionUpdate, Object: failed.Object, Actor: registrar.Automation, IdempotencyKey: relockKey(failed.ID),
	}}
	next.Spec.Add.Statuses = failed.Spec.WithoutSettled(failed.Baseline.Ours.Statuses).Remove.Statuses
	if !sent || len(next.Spec.Add.Statuses) == 0 {
		return "", nil
	}
	next, err := tx.InsertAction(ctx, next, failed.Deadline.Sub(failed.RequestedAt))
	if err != nil {
		return "", err
	}
	return fmt.Sprintf("Action %d puts the locks back.", next.ID), tx.Wake(ctx, next.Wake())
}
