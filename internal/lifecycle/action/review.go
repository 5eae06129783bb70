package action

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/internal/command"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/objectinfo"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// lookPatience bounds a look that only adds details to an outcome which is known.
const lookPatience = 30 * time.Second

// ending is what is known of an action's outcome.
type ending struct {
	state  registrar.ActionState
	reason string
	// seen is nil if the object could not be looked up.
	seen *reading
	// unchanged means that the object is known to be as it was.
	unchanged bool
}

// review ends a pending action if its verdict has come, or info shows the outcome.
func (r Runner) review(ctx context.Context, action store.Action) error {
	verdict, err := r.Verdict(ctx, action.ClTRID, action.SvTRID)
	if err != nil {
		return err
	}
	if verdict != nil && !verdict.Approved {
		return r.conclude(ctx, action.ID, ending{state: registrar.ActionDenied, reason: verdict.Reason, seen: r.tryLook(ctx, action)})
	}

	seen, err := r.look(ctx, action)
	if objectinfo.Hopeless(err) && verdict != nil {
		return r.conclude(ctx, action.ID, ending{state: registrar.ActionDone, reason: "the registry approved it, but refuses info, so the result was not checked"})
	} else if objectinfo.Hopeless(err) {
		return nil // the verdict or the deadline will have to do
	} else if err != nil {
		return err
	}
	setup, err := r.Setup(ctx)
	if err != nil {
		return err
	}
	finding := compare(setup, action, seen.Sighting)
	evidence := finding.Evidence
	// A network has no status, so one that is there from the start may still be under review.
	newNetwork := action.Kind == registrar.ActionCreate && action.Object.Type == registrar.Network
	if newNetwork && seen.Ours != nil && (action.SeenInReview || action.CheckedAt.IsZero()) {
		evidence = command.UnderWay
	}
	switch {
	case verdict != nil && finding.FallsShort(), evidence == command.PartlyInEffect && action.SeenInReview:
		reason := "the review has ended, but info does not show all of it. " + finding.String()
		return r.conclude(ctx, action.ID, ending{state: registrar.ActionIncomplete, reason: reason, seen: &seen})
	case verdict != nil:
		return r.conclude(ctx, action.ID, ending{state: registrar.ActionDone, reason: verdict.Reason, seen: &seen})
	case evidence == command.InEffect:
		return r.conclude(ctx, action.ID, ending{state: registrar.ActionDone, reason: "info shows that it took effect", seen: &seen})
	case evidence == command.NoEffect && action.SeenInReview:
		return r.conclude(ctx, action.ID, ending{state: registrar.ActionDenied, reason: "info shows that the review ended without effect", seen: &seen})
	}
	return whileOpen(ctx, r.Store, action.ID, func(tx *store.Tx, action *store.Action) error {
		if action.CheckedAt.IsZero() {
			seen = seen.creditedTo(action.Action)
		}
		action.SeenInReview = action.SeenInReview || evidence == command.UnderWay
		_, err := r.record(ctx, tx, action, seen)
		return err
	})
}

// tryLook returns nil if the look fails, which must not keep an outcome from being recorded.
func (r Runner) tryLook(ctx context.Context, action store.Action) *reading {
	ctx, cancel := context.WithTimeout(ctx, lookPatience)
	defer cancel()
	seen, err := r.look(ctx, action)
	if err != nil {
		return nil
	}
	return &seen
}

// conclude ends an action, and stores how its object stands.
func (r Runner) conclude(ctx context.Context, id registrar.ActionID, e ending) error {
	return r.Store.InTx(ctx, func(tx *store.Tx) error {
		action, err := tx.LockAction(ctx, id)
		// What a command did is recorded even if it was given up on its way.
		abandoned := action.State == registrar.ActionAbandoned
		if err != nil || !action.State.Open() && !abandoned {
			return err
		}
		action.State = e.state
		if err := takeAssignedID(ctx, tx.Queries, &action); err != nil {
			return err
		}
		switch {
		case e.seen != nil && e.unchanged:
			_, err = r.record(ctx, tx, &action, *e.seen)
		case e.seen != nil:
			err = r.recordOutcome(ctx, tx, &action, *e.seen)
		case e.state != registrar.ActionRefused:
			err = r.refreshLater(ctx, tx, action)
		}
		if err != nil || abandoned {
			return err
		}
		return end(ctx, tx, &action, e)
	})
}

// record stores what a look showed, and returns the fact if it is about an object of ours.
func (r Runner) record(ctx context.Context, tx *store.Tx, action *store.Action, seen reading) (*ingest.Fact, error) {
	action.CheckedAt = time.Now()
	if seen.Ours != nil {
		action.ROID = seen.Ours.ROID
	}
	if seen.observation == nil {
		return nil, nil
	}
	facts, err := ingest.Observe(ctx, tx, r.Account(), *seen.observation)
	if err != nil || !facts[0].Ours() {
		return nil, err
	}
	return facts[0], nil
}

// recordOutcome leaves a line in the object's history that names the actor, even
// if another look got there first or info cannot show what changed.
func (r Runner) recordOutcome(ctx context.Context, tx *store.Tx, action *store.Action, seen reading) error {
	seen = seen.creditedTo(action.Action)
	fact, err := r.record(ctx, tx, action, seen)
	if err != nil {
		return err
	}
	if action.State == registrar.ActionDone && action.Kind == registrar.ActionRestoreRequest && seen.Ours != nil && seen.Ours.AwaitsRestoreReport() {
		if err := tx.Alert(ctx, reportDueAlert(action.Action)); err != nil {
			return err
		}
	}
	if fact == nil || len(fact.Changes) > 0 {
		return nil
	}
	entry := registrar.HistoryEntry{ObjectID: fact.Object.ID, Registry: action.Registry, Object: fact.Object.Ref, Cause: fact.Cause}
	if action.Baseline.Ours != nil && seen.Ours != nil {
		entry.Changes = registrar.Diff(*action.Baseline.Ours, *seen.Ours)
	}
	return tx.AppendHistory(ctx, entry)
}

// refreshLater leaves the look that failed to the worker's refresher.
func (r Runner) refreshLater(ctx context.Context, tx *store.Tx, action store.Action) error {
	refs := []registrar.Ref{action.Target()}
	if action.State == registrar.ActionDone && action.Spec.NewName != "" {
		refs = []registrar.Ref{{Type: registrar.Host, Name: action.Spec.NewName}, action.Object}
	}
	if action.Kind == registrar.ActionCreate && action.Object.Type == registrar.Network {
		if action.ROID == "" && action.State == registrar.ActionDone {
			return fmt.Errorf("the %s has ended, but info has yet to show its ROID", action.Title())
		}
		refs[0].Name = action.ROID
	}
	for _, ref := range refs {
		isNew := action.State == registrar.ActionDone && (action.Kind == registrar.ActionCreate || ref != action.Object)
		if isNew {
			seen := ingest.Observation{Ref: ref, State: registrar.Active, Cause: causeOf(action.Action, time.Now())}
			if action.Spec.NewName != "" && action.Baseline != nil && action.Baseline.Ours != nil {
				seen.Snapshot = &registrar.Snapshot{ROID: action.Baseline.Ours.ROID} // the same host, so its domains follow
			}
			if _, err := ingest.Observe(ctx, tx, r.Account(), seen); err != nil {
				return err
			}
		}
		object, err := tx.Object(ctx, action.Registry, ref)
		if errors.Is(err, store.ErrNotFound) {
			continue
		}
		if err == nil && !isNew {
			err = tx.AppendHistory(ctx, registrar.HistoryEntry{ObjectID: object.ID, Registry: action.Registry, Object: ref, Cause: causeOf(action.Action, time.Now())})
		}
		if err == nil {
			err = tx.RequestRefresh(ctx, object)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// creditedTo returns the reading with the action as the cause of what it shows.
func (s reading) creditedTo(action registrar.Action) reading {
	if s.observation != nil {
		observation := *s.observation
		observation.Cause = causeOf(action, observation.Cause.At)
		s.observation = &observation
	}
	return s
}

func causeOf(action registrar.Action, at time.Time) registrar.Cause {
	cause := registrar.Cause{
		At: at, Source: registrar.SourceCommand, Action: action.Kind.Words(), Who: string(action.Actor), Reason: fmt.Sprintf("action %d", action.ID),
	}
	if action.State != registrar.ActionDone {
		cause.Action += " (" + string(action.State) + ")"
	}
	return cause
}
