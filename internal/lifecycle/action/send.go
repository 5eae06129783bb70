package action

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/objectinfo"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// stopped is why a command was held back at the last moment.
type stopped string

func (s stopped) Error() string { return string(s) }

func (r Runner) send(ctx context.Context, action store.Action) error {
	action, err := r.prepare(ctx, action)
	if err != nil || action.State != registrar.ActionRequested {
		return err
	}
	if action.Baseline == nil {
		return errors.New("the object has yet to be looked up")
	}
	var authInfo []byte
	if len(action.SealedAuthInfo) > 0 {
		if authInfo, err = r.Keys.Open(action.SealedAuthInfo); err != nil {
			return fmt.Errorf("open the authInfo: %w", err)
		}
	}
	c := newCommand(action.Action, action.Baseline.Ours, eppclient.NewSecret(string(authInfo)))
	if object := action.Baseline.Ours; object != nil && object.Complete() {
		c.Spec = c.Spec.WithoutSettled(object.Statuses)
	}
	if err := c.validate(r.Pool.Config()); errors.Is(err, errNoChange) {
		return r.conclude(ctx, action.ID, ending{state: registrar.ActionDone, reason: "it was as wanted already, so nothing was sent"})
	} else if err != nil {
		return r.conclude(ctx, action.ID, ending{state: registrar.ActionRefused, reason: err.Error()})
	}

	receipt, err := r.Pool.Transform(ctx, sessions.Command{
		Key: journalKey(action.ID), Kind: action.Kind.Words(), Object: action.Object, Actor: action.Actor, Priority: sessions.Urgent,
		Send: func(ctx context.Context, session *eppclient.Session, clTRID eppclient.Option) (*eppclient.Response, error) {
			if err := r.clear(ctx, action.ID); err != nil {
				return nil, &eppclient.CommandError{Command: action.Title(), Err: err}
			}
			return c.send(ctx, session, clTRID)
		},
		Probe: func(ctx context.Context, session *eppclient.Session, lost store.Attempt) (sessions.Finding, error) {
			return r.probe(ctx, session, action, lost)
		},
	})
	switch {
	case err != nil:
		return r.fail(ctx, action, err)
	case receipt.Pending():
		return r.await(ctx, action, receipt)
	}
	return r.conclude(ctx, action.ID, ending{state: registrar.ActionDone, seen: r.tryLook(ctx, action)})
}

// prepare records how the object stands before the command, and refuses an
// action that makes no sense for it. Once a command may have left, it does nothing.
func (r Runner) prepare(ctx context.Context, action store.Action) (store.Action, error) {
	last, err := lastAttempt(ctx, r.Store.Queries, action)
	if err != nil {
		return action, err
	}
	if last.State != "" && last.State != store.AttemptNotSent {
		return r.Store.Action(ctx, action.ID)
	}
	action.Baseline = nil
	seen, lookErr := r.look(ctx, action)
	if lookErr != nil && !objectinfo.Hopeless(lookErr) {
		return action, lookErr
	}
	obstacle := action.Obstacle(seen.Sighting)
	if lookErr != nil && action.Kind != registrar.ActionCreate {
		obstacle = lookErr.Error()
	}
	err = whileOpen(ctx, r.Store, action.ID, func(tx *store.Tx, action *store.Action) error {
		// Another worker's command may have got in before the look.
		if latest, err := lastAttempt(ctx, tx.Queries, *action); err != nil || latest.ClTRID != last.ClTRID {
			return err
		}
		if seen.observation != nil {
			if _, err := ingest.Observe(ctx, tx, r.account(), *seen.observation); err != nil {
				return err
			}
		}
		action.Baseline = &seen.Sighting
		if obstacle == "" {
			return nil
		}
		return end(ctx, tx, action, registrar.ActionRefused, obstacle)
	})
	if err != nil {
		return action, err
	}
	return r.Store.Action(ctx, action.ID)
}

// clear runs with the session in hand, before every attempt, so that nothing
// but the rate limit lies between it and the command.
func (r Runner) clear(ctx context.Context, id registrar.ActionID) error {
	action, err := r.Store.Action(ctx, id)
	if err != nil {
		return err
	}
	if !action.State.Open() {
		return stopped("the action has ended")
	}
	if action.Defies() == "" {
		return nil
	}
	if err := r.Ingester.ApplyAllPending(ctx, r.account()); err != nil {
		return err
	}
	hindrance, err := Hindrance(ctx, r.Store, action.Action)
	if hindrance != "" {
		return stopped(hindrance)
	}
	return err
}

// probe finds out what became of a command whose reply was lost.
func (r Runner) probe(ctx context.Context, session *eppclient.Session, action store.Action, lost store.Attempt) (sessions.Finding, error) {
	seen, err := look(ctx, session, r.account(), action)
	if err != nil {
		return 0, err
	}
	// A command that was reviewed and denied has left no other trace.
	if _, found, err := r.verdict(ctx, lost.ClTRID, ""); err != nil || found {
		return sessions.ActionPending, err
	}
	switch evidence := action.Evidence(*action.Baseline, seen.Sighting); {
	case evidence == registrar.EvidenceOfEffect:
		return sessions.TookEffect, nil
	case evidence == registrar.EvidenceOfReview:
		return sessions.ActionPending, nil
	case evidence == registrar.EvidenceLacking && action.Kind == registrar.ActionRestoreRequest:
		return sessions.ActionPending, nil // it costs money: better to wait, and ask a person
	}
	return sessions.NoEffect, nil
}

// fail ends an action whose command was turned down for good, and otherwise returns cause.
func (r Runner) fail(ctx context.Context, action store.Action, cause error) error {
	if reason, ok := errors.AsType[stopped](cause); ok {
		return r.conclude(ctx, action.ID, ending{state: registrar.ActionRefused, reason: string(reason)})
	}
	if eppclient.OutcomeOf(cause) != eppclient.OutcomeRefused {
		return cause
	}
	last, err := lastAttempt(ctx, r.Store.Queries, action)
	if err != nil {
		return err
	}
	code := eppclient.CodeOf(cause)
	if sessions.WorthRepeating(code, last.Number) {
		return cause
	}
	if last.Number > 1 {
		// It may have been refused because an earlier attempt took effect after all.
		seen, err := r.look(ctx, action)
		if err != nil && !objectinfo.Hopeless(err) {
			return err
		}
		switch evidence := action.Evidence(*action.Baseline, seen.Sighting); {
		case err == nil && evidence == registrar.EvidenceOfEffect:
			return r.conclude(ctx, action.ID, ending{state: registrar.ActionDone, reason: "an earlier attempt took effect", seen: &seen})
		case err == nil && evidence == registrar.EvidenceOfReview && !seen.Reserved:
			return r.await(ctx, action, sessions.Receipt{ClTRID: last.ClTRID, Code: eppclient.CodeActionPending})
		}
	}
	return r.conclude(ctx, action.ID, ending{state: registrar.ActionRefused, reason: last.Message})
}

// await records that the registry is reviewing the command, and takes a first look.
func (r Runner) await(ctx context.Context, action store.Action, receipt sessions.Receipt) error {
	err := whileOpen(ctx, r.Store, action.ID, func(tx *store.Tx, action *store.Action) error {
		if action.State == registrar.ActionPending {
			return nil
		}
		action.State, action.AcceptedAt = registrar.ActionPending, time.Now()
		action.ClTRID, action.SvTRID, action.Code = receipt.ClTRID, receipt.SvTRID, int(receipt.Code)
		if err := tx.AwaitVerdict(ctx, action.Registry, receipt.ClTRID, receipt.SvTRID, action.Wake()); err != nil {
			return err
		}
		return tx.Publish(ctx, notification(action.Action, string(action.State)))
	})
	if err != nil {
		return err
	}
	return r.Advance(ctx, action.ID)
}
