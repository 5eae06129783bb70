package objectsync

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/retry"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// order is a command with the reading that called for it.
type order struct {
	command registrar.SyncCommand
	survey
}

// errWithheld keeps a command from being sent, so that it is planned anew.
var errWithheld = errors.New("withheld until the registry has been read again")

// send commits the step, and any debt that comes with it, and only then sends it.
func (j *job) send(ctx context.Context, next order) error {
	effort, verb := &j.Effort, next.command.Verb
	if verb != registrar.SyncRelock {
		if len(effort.Push.Tried) == 0 {
			effort.Pushes = append(effort.PushesSince(time.Now().Add(-pushWindow)), time.Now())
		}
		effort.Push.Tried = append(effort.Push.Tried, verb)
	}
	effort.Steps++
	effort.Step = &registrar.SyncStep{Command: next.command, Revision: j.Revision, Neighbours: next.neighbours}
	lifting := verb == registrar.SyncUnlock && !dropsLock(j.Wish)
	if lifting {
		effort.OwedTo, j.Unguarded = next.object.ID, true
	}
	err := j.save(ctx, func(tx *store.Tx) error {
		if !lifting {
			return nil
		}
		// The watch restores the lock even if this workflow is terminated.
		return tx.Wake(ctx, registrar.SyncWatchWake(j.Registry))
	})
	if err != nil {
		return err
	}
	// Asked before every attempt: a resend after a lost reply may be minutes later.
	return j.transform(ctx, func(ctx context.Context) error {
		held, err := j.hold(ctx, next.guarded)
		if err == nil && held != "" {
			return errWithheld
		}
		return err
	})
}

// save commits the effort together with whatever else follows from it.
func (j *job) save(ctx context.Context, also func(*store.Tx) error) error {
	var current bool
	err := j.store.InTx(ctx, func(tx *store.Tx) (err error) {
		if current, err = tx.SaveWishEffort(ctx, j.WishRecord); err != nil {
			return err
		}
		return also(tx)
	})
	if err == nil && !current {
		return errRestated
	}
	return err
}

func (j *job) journalKey() string { return fmt.Sprintf("sync/%d/%d", j.ID, j.Effort.Steps) }

func (j *job) actor() registrar.Actor {
	if j.Effort.WasMet {
		return registrar.Automation
	}
	return j.StatedBy
}

// transform takes the open step through the journal, and records the answer.
func (j *job) transform(ctx context.Context, permit func(context.Context) error) error {
	step := j.Effort.Step
	receipt, err := j.pool.Transform(ctx, sessions.Command{
		Key: j.journalKey(), Kind: string(step.Command.Verb), Object: step.Command.Object, Actor: j.actor(), Priority: j.priority(),
		Send: func(ctx context.Context, session *eppclient.Session, clTRID eppclient.Option) (*eppclient.Response, error) {
			if err := permit(ctx); err != nil {
				return nil, &eppclient.CommandError{Command: string(step.Command.Verb), Err: err}
			}
			return deliver(ctx, session, step.Command, clTRID)
		},
		Probe: func(ctx context.Context, session *eppclient.Session, _ store.Attempt) (sessions.Finding, error) {
			object, err := j.locate(ctx, session, *step)
			switch {
			case underReview(step.Command, object):
				return sessions.ActionPending, err
			case showsIn(step.Command, object):
				return sessions.TookEffect, err
			}
			return sessions.NoEffect, err
		},
	})
	_, invalid := errors.AsType[*eppclient.FieldError](err)
	switch {
	case err == nil && receipt.Pending():
		step.ClTRID, step.SvTRID, step.PendingSince = receipt.ClTRID, receipt.SvTRID, time.Now()
		return j.save(ctx, func(tx *store.Tx) error { return tx.AwaitVerdict(ctx, j.Registry, step.ClTRID, step.SvTRID, j.Wake()) })
	case err == nil:
		j.accepted()
	case errors.Is(err, errWithheld):
		j.Effort.Step = nil
	case invalid || eppclient.OutcomeOf(err) == eppclient.OutcomeRefused:
		if err := j.refused(ctx, err); err != nil {
			return err
		}
	default:
		return err
	}
	return j.save(ctx, func(*store.Tx) error { return nil })
}

func (j *job) accepted() {
	if step := j.Effort.Step; step.Revision == j.Revision {
		j.Effort.Push.Accepted = append(j.Effort.Push.Accepted, step.Command)
	}
	j.Effort.Step = nil
}

// refused sorts a refusal: worth another try now, worth one later, or final.
func (j *job) refused(ctx context.Context, refusal error) error {
	verb, code := j.Effort.Step.Command.Verb, eppclient.CodeOf(refusal)
	tries := j.Effort.Push.Tries(verb)
	if verb == registrar.SyncRelock {
		tries = j.relocks
	}
	transient := code >= eppclient.CodeCommandFailed || code == eppclient.CodeUseError
	if transient && tries < maxTries {
		j.Effort.Step = nil
		return retry.Sleep(ctx, time.Duration(tries)*retryPause)
	}
	j.giveUp(refusal.Error(), !transient && code != eppclient.CodeStatusProhibits && code != eppclient.CodeAssociationProhibits)
	return nil
}

// giveUp closes the open step as one that will not take effect.
func (j *job) giveUp(reason string, final bool) {
	switch step := j.Effort.Step; {
	case step.Command.Verb == registrar.SyncRelock:
		j.relock = reason
	case step.Revision != j.Revision: // it was an earlier wish that asked for it
	case final:
		j.Effort.Refusal = reason
	default:
		j.Effort.Push.Setback = reason
	}
	j.Effort.Step = nil
}

// settle closes the open step, if there is one, or else says what it waits for.
func (j *job) settle(ctx context.Context) (waitsFor string, err error) {
	if j.Effort.Step != nil && j.Effort.Step.PendingSince.IsZero() {
		// An earlier look was cut short. Learn what came of its command, but send nothing on its word.
		switch last, err := j.store.LastAttempt(ctx, j.Registry, j.journalKey()); {
		case errors.Is(err, store.ErrNotFound), err == nil && (last.State == store.AttemptNotSent || last.State == store.AttemptNoEffect):
			j.Effort.Step = nil
		case err != nil:
			return "", err
		default:
			if err := j.transform(ctx, func(context.Context) error { return errWithheld }); err != nil {
				return "", err
			}
		}
	}
	if j.Effort.Step == nil {
		return "", nil
	}
	step := *j.Effort.Step
	if decided, err := j.review(ctx, step); err != nil || !decided {
		if time.Since(step.PendingSince) > j.registry.Pending.Deadline {
			j.alarm = j.overdueAlert(step)
		}
		return fmt.Sprintf("the registry is reviewing %q", step.Command), err
	}
	return "", j.save(ctx, func(tx *store.Tx) error { return tx.StopAwaitingVerdict(ctx, step.ClTRID) })
}

// review closes a step that was answered with 1001, if the registry has decided.
// Some never say so, and then the object must tell.
func (j *job) review(ctx context.Context, step registrar.SyncStep) (decided bool, err error) {
	command := step.Command
	switch verdict, err := j.store.Verdict(ctx, j.Registry, step.ClTRID, step.SvTRID); {
	case err == nil && verdict.Approved:
		j.accepted()
		return true, nil
	case err == nil:
		j.denied = true
		j.giveUp(fmt.Sprintf("the registry denied %q: %s", command, verdict.Reason), true)
		return true, nil
	case !errors.Is(err, store.ErrNotFound):
		return false, err
	}

	var object *registrar.Object
	err = j.ask(ctx, func(ctx context.Context, session *eppclient.Session) (err error) {
		object, err = j.locate(ctx, session, step)
		return err
	})
	if _, unreadable := errors.AsType[lookupError](err); unreadable {
		return false, nil
	} else if err != nil {
		return false, err
	}
	// A network shows no pending status, and may be listed before it is approved.
	opaque := command.Object.Type == registrar.Network
	overdue := time.Since(step.PendingSince) > j.registry.Pending.Deadline
	switch {
	case j.State == registrar.SyncForgotten && j.Effort.OwedTo == 0:
		j.Effort.Step = nil
	case underReview(command, object):
		return false, nil
	case showsIn(command, object) && (!opaque || overdue || command.Verb != registrar.SyncCreate):
		j.accepted()
	case !opaque, overdue && step.Revision != j.Revision:
		j.giveUp(fmt.Sprintf("the registry's review of %q ended without the change", command), true)
	default:
		return false, nil
	}
	return true, nil
}
