package action

import (
	"cmp"
	"context"
	"errors"
	"time"

	"github.com/eppflow/eppflow/internal/command"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/objectinfo"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

func (r Runner) send(ctx context.Context, action store.Action) error {
	action, err := r.prepare(ctx, action)
	if err != nil || action.State != registrar.ActionRequested {
		return err
	}
	if action.Baseline == nil {
		return errors.New("the object has yet to be looked up")
	}
	t := Transform(action.Action, action.Baseline.Ours)
	if err := command.OpenSecrets(r.Keys, action.SealedAuthInfo, &t); err != nil {
		return err
	}
	setup, err := r.Setup(ctx)
	if err != nil {
		return err
	}
	if command.ExternalHost(t) && action.Baseline.Foreign {
		const reason = "another registrar has created it already, so nothing was sent: any domain can use it as a name server"
		return r.conclude(ctx, action.ID, ending{state: registrar.ActionDone, reason: reason, seen: &reading{}})
	}
	if isRelock(action) && t.Before.Statuses.Has(registrar.PendingUpdate) {
		return errors.New("the registry is reviewing an update that may remove the locks")
	}
	if t.Before.Complete() {
		t.Values = t.Values.WithoutSettled(t.Before.Statuses)
	}
	if err := validate(t, setup); errors.Is(err, errNoChange) {
		return r.conclude(ctx, action.ID, ending{state: registrar.ActionDone, reason: "it was as wanted already, so nothing was sent"})
	} else if err != nil {
		return r.conclude(ctx, action.ID, ending{state: registrar.ActionRefused, reason: err.Error(), unchanged: true})
	}
	if needsUnlock(action) {
		return r.sendUnlocked(ctx, action, t)
	}
	outcome, seen, err := r.deliverMain(ctx, action, t)
	if err != nil {
		return err
	}
	return r.follow(ctx, action, outcome, seen)
}

// deliver sends one of an action's commands. The reading is nil unless the object was read back.
func (r Runner) deliver(ctx context.Context, action store.Action, key string, t profile.Transform) (_ command.Outcome, seen *reading, _ error) {
	setup, err := r.Setup(ctx)
	if err != nil {
		return command.Outcome{}, nil, err
	}
	c := command.Command{
		Transform: t, Key: key, Kind: action.Kind.Words(), Actor: action.Actor, Priority: sessions.Urgent,
		Permit: func(ctx context.Context) (string, error) {
			if latest, err := r.Store.Action(ctx, action.ID); err != nil || latest.State.Open() {
				return "", err
			}
			return "the action has ended", nil
		},
		ReadBack: func(ctx context.Context, session sessions.Reader) (command.Finding, error) {
			if err := takeAssignedID(ctx, r.Store.Queries, &action); err != nil {
				return command.Finding{}, err
			}
			now, err := look(ctx, session, r.Account(), action)
			seen = &now
			return command.Compare(setup.Expected(t, now.Ours), *action.Baseline, now.Sighting), err
		},
	}
	if outcome, err := r.Provide(ctx, c, setup.Prerequisites(t)); err != nil || outcome.State != command.Done {
		return outcome, nil, err
	}
	outcome, err := r.Send(ctx, c)
	if outcome.State == command.Done {
		outcome.Reason = cmp.Or(outcome.Reason, setup.Profile.Remarks[outcome.Code])
	}
	if outcome.Finding.Evidence == "" {
		seen = nil
	}
	return outcome, seen, err
}

// follow ends an action as its command's outcome says, or waits for the review.
func (r Runner) follow(ctx context.Context, action store.Action, outcome command.Outcome, seen *reading) error {
	e := ending{state: registrar.ActionRefused, reason: outcome.Reason, seen: seen}
	switch {
	case outcome.State == command.UnderReview:
		return r.await(ctx, action, outcome)
	case outcome.State == command.Done:
		e.state = registrar.ActionDone
	case outcome.Accepted():
		e.state = registrar.ActionIncomplete
	}
	e.unchanged = outcome.State == command.Withheld && !outcome.Resent || e.state == registrar.ActionRefused && outcome.Finding.Unchanged()
	return r.conclude(ctx, action.ID, e)
}

// prepare records how the object stands before the command, and refuses an
// action that makes no sense for it. Once a command may have left, it does nothing.
func (r Runner) prepare(ctx context.Context, action store.Action) (store.Action, error) {
	first, err := firstCommand(ctx, r.Store.Queries, action)
	if err != nil {
		return action, err
	}
	if first.State != "" && first.State != store.AttemptNotSent {
		return r.Store.Action(ctx, action.ID)
	}
	action.Baseline = nil
	seen, lookErr := r.look(ctx, action)
	if lookErr != nil && !objectinfo.Hopeless(lookErr) {
		return action, lookErr
	}
	problem := obstacle(action.Kind, seen.Sighting)
	if lookErr != nil && action.Kind != registrar.ActionCreate {
		problem = lookErr.Error()
	}
	err = whileOpen(ctx, r.Store, action.ID, func(tx *store.Tx, action *store.Action) error {
		// Another worker's command may have got in before the look.
		if latest, err := firstCommand(ctx, tx.Queries, *action); err != nil || latest.ClTRID != first.ClTRID {
			return err
		}
		if seen.observation != nil {
			if _, err := ingest.Observe(ctx, tx, r.Account(), *seen.observation); err != nil {
				return err
			}
		}
		action.Baseline = &seen.Sighting
		if problem == "" {
			return nil
		}
		return end(ctx, tx, action, ending{state: registrar.ActionRefused, reason: problem, unchanged: true})
	})
	if err != nil {
		return action, err
	}
	return r.Store.Action(ctx, action.ID)
}

// obstacle says why an action must not be sent for an object in this state, or
// returns "". In each case a lost reply could later pass for a success.
func obstacle(kind registrar.ActionKind, now registrar.Sighting) string {
	switch {
	case kind == registrar.ActionCreate && now.Ours != nil:
		return "it exists already, and is ours"
	case kind == registrar.ActionCreate:
		return ""
	case now.Hidden:
		return "the registry refuses to show it (2201): another registrar sponsors it, or this account may not see it"
	case now.Foreign:
		return "another registrar sponsors it"
	case now.Ours == nil:
		return "the registry has no such object"
	case kind == registrar.ActionDelete && now.Ours.BeingDeleted():
		return "it is being deleted already"
	case kind == registrar.ActionRestoreRequest && now.Ours.AwaitsRestoreReport():
		return "its restore has been requested already, and waits for the report"
	case kind == registrar.ActionRestoreRequest && !now.Ours.BeingDeleted():
		return "it has not been deleted"
	}
	return ""
}

// await records that the registry is reviewing the command, and takes a first look.
func (r Runner) await(ctx context.Context, action store.Action, outcome command.Outcome) error {
	err := whileOpen(ctx, r.Store, action.ID, func(tx *store.Tx, action *store.Action) error {
		if action.State == registrar.ActionPending {
			return nil
		}
		action.State, action.AcceptedAt = registrar.ActionPending, time.Now()
		action.ClTRID, action.SvTRID, action.Code = outcome.ClTRID, outcome.SvTRID, int(outcome.Code)
		if err := takeAssignedID(ctx, tx.Queries, action); err != nil {
			return err
		}
		if err := tx.AwaitVerdict(ctx, action.Registry, outcome.ClTRID, outcome.SvTRID, action.Wake()); err != nil {
			return err
		}
		return tx.Publish(ctx, notification(action.Action, string(action.State)))
	})
	if err != nil {
		return err
	}
	return r.Advance(ctx, action.ID)
}
