package objectsync

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/command"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// order is a command with the reading that called for it.
type order struct {
	command registrar.SyncCommand
	survey
}

// send records the step before it sends it. Before removing a lock, it records that it must restore it.
func (j *job) send(ctx context.Context, next order) error {
	effort, verb := &j.Effort, next.command.Verb
	if j.unsent != next.command.String() {
		if verb != registrar.SyncRelock {
			if len(effort.Push.Tried) == 0 {
				effort.Pushes = append(effort.PushesSince(time.Now().Add(-pushWindow)), time.Now())
			}
			effort.Push.Tried = append(effort.Push.Tried, verb)
		}
		effort.Steps++
	}
	j.unsent = ""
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
	outcome, err := j.Send(ctx, j.command(next.guarded))
	if err != nil {
		return err
	}
	return j.follow(ctx, outcome)
}

// save commits the effort together with whatever else follows from it.
func (j *job) save(ctx context.Context, also func(*store.Tx) error) error {
	var current bool
	err := j.Store.InTx(ctx, func(tx *store.Tx) (err error) {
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

func (j *job) actor() registrar.Actor {
	if j.Effort.WasMet {
		return registrar.Automation
	}
	return j.StatedBy
}

// command returns the open step's command. A legal hold on one of the guarded objects stops it.
func (j *job) command(guarded []registrar.Ref) command.Command {
	step := *j.Effort.Step
	c := step.Command
	t := profile.Transform{Verb: profile.Update, Object: c.Object, Range: c.Range, Values: registrar.ActionSpec{
		Add: c.Add, Remove: c.Remove, NewName: c.NewName, Organization: c.Organization, AllocationType: c.AllocationType, ASN: c.ASN,
	}}
	if c.Verb == registrar.SyncCreate || c.Verb == registrar.SyncDelete {
		t.Verb = profile.Verb(c.Verb)
	}
	return command.Command{
		Transform: t, Key: fmt.Sprintf("sync/%d/%d", j.ID, j.Effort.Steps), Kind: string(c.Verb), Actor: j.actor(), Priority: j.priority(),
		Permit: func(ctx context.Context) (string, error) {
			if latest, err := j.Store.Wish(ctx, j.ID); err != nil || latest.Revision != step.Revision && c.Verb != registrar.SyncRelock {
				return "the desired state has changed", err
			}
			return j.hold(ctx, guarded)
		},
		ReadBack: func(ctx context.Context, session sessions.Reader) (command.Finding, error) {
			object, err := j.locate(ctx, session, step)
			if underReview(c, object) {
				return command.Finding{Evidence: command.UnderWay}, err
			}
			return command.Shown(showsIn(c, object)), err
		},
	}
}

// follow records the outcome of the open step. The next survey says what an accepted command has left undone.
func (j *job) follow(ctx context.Context, outcome command.Outcome) error {
	switch step := j.Effort.Step; {
	case outcome.State == command.UnderReview:
		step.ClTRID, step.SvTRID, step.PendingSince = outcome.ClTRID, outcome.SvTRID, time.Now()
		return j.save(ctx, func(tx *store.Tx) error { return tx.AwaitVerdict(ctx, j.Registry, step.ClTRID, step.SvTRID, j.Wake()) })
	case outcome.Accepted():
		j.accepted()
	case outcome.State == command.Withheld:
		j.Effort.Step = nil
	default:
		mayPass := outcome.MayPass() || outcome.Code == eppclient.CodeStatusProhibits || outcome.Code == eppclient.CodeAssociationProhibits
		j.giveUp(fmt.Sprintf("the %s was refused: %s", step.Command.Verb, outcome.Reason), !mayPass)
	}
	return j.save(ctx, func(*store.Tx) error { return nil })
}

func (j *job) accepted() {
	if step := j.Effort.Step; step.Revision == j.Revision {
		j.Effort.Push.Accepted = append(j.Effort.Push.Accepted, step.Command)
	}
	j.Effort.Step = nil
}

// giveUp closes the open step as one that will not take effect.
func (j *job) giveUp(reason string, final bool) {
	switch step := j.Effort.Step; {
	case step.Command.Verb == registrar.SyncRelock:
		j.relock = reason
	case step.Revision != j.Revision: // it was an earlier desired state that asked for it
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
		// Check the interrupted command's outcome. It is sent again only if a new survey calls for it.
		outcome, err := j.Settle(ctx, j.command(nil))
		if err != nil {
			return "", err
		}
		if step := j.Effort.Step; outcome.State == command.Withheld {
			j.Effort.Step = nil
			if step.Revision == j.Revision {
				j.unsent = step.Command.String()
			}
		} else if err := j.follow(ctx, outcome); err != nil {
			return "", err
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
	sent := step.Command
	switch verdict, err := j.Verdict(ctx, step.ClTRID, step.SvTRID); {
	case err != nil:
		return false, err
	case verdict != nil && verdict.Approved:
		j.accepted()
		return true, nil
	case verdict != nil:
		j.denied = true
		j.giveUp(fmt.Sprintf("the registry denied %q: %s", sent, verdict.Reason), true)
		return true, nil
	}

	var object *registrar.Object
	err = j.ask(ctx, func(ctx context.Context, session sessions.Reader) (err error) {
		object, err = j.locate(ctx, session, step)
		return err
	})
	if _, unreadable := errors.AsType[lookupError](err); unreadable {
		return false, nil
	} else if err != nil {
		return false, err
	}
	// A network shows no pending status, and may be listed before it is approved.
	opaque := sent.Object.Type == registrar.Network
	overdue := time.Since(step.PendingSince) > j.registry.Pending.Deadline
	switch {
	case j.State == registrar.SyncForgotten && j.Effort.OwedTo == 0:
		j.Effort.Step = nil
	case underReview(sent, object):
		return false, nil
	case showsIn(sent, object) && (!opaque || overdue || sent.Verb != registrar.SyncCreate):
		j.accepted()
	case !opaque, overdue && step.Revision != j.Revision:
		j.giveUp(fmt.Sprintf("the registry's review of %q ended without the change", sent), true)
	default:
		return false, nil
	}
	return true, nil
}
