// Package registrarlock sets and lifts the registrar lock of a legal case's domains.
//
// It works from the domain's statuses, one command at a time, and writes down what
// it is about to change before it does. So it can stop anywhere, and still
// removes in the end only what it added.
package registrarlock

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/lifecycle/legalcase"
	"github.com/eppflow/eppflow/internal/objectinfo"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// maxSteps is more than a lock needs, so it stops only a registry that says yes and does nothing.
const maxSteps = 5

// Runner works on the domains of one registry account.
type Runner struct {
	Store    *store.Store
	Ingester *ingest.Ingester
	Pool     *sessions.Pool
}

// Settle brings one domain's lock as far as it can go now. An obstacle is
// recorded and alerts; after an error, call it again.
func (l Runner) Settle(ctx context.Context, id registrar.CaseID, domain registrar.Ref) error {
	// Two cases on one domain must not both think that they added a status.
	return l.Pool.Exclusively(ctx, "lock/"+domain.Name, func(ctx context.Context) error {
		for range maxSteps {
			if more, err := l.step(ctx, id, domain); err != nil || !more {
				return err
			}
		}
		return l.obstructed(ctx, id, domain, "the registry accepts the update, but the statuses do not change")
	})
}

func (l Runner) step(ctx context.Context, id registrar.CaseID, domain registrar.Ref) (more bool, err error) {
	var seen ingest.Observation
	err = l.Pool.Do(ctx, sessions.Urgent, func(ctx context.Context, session *eppclient.Session) (err error) {
		seen, err = objectinfo.Fetch(ctx, session, registrar.Object{Ref: domain})
		return err
	})
	if objectinfo.Hopeless(err) {
		return false, l.unseen(ctx, id, domain, err)
	} else if err != nil {
		return false, err
	}
	part, step, err := l.plan(ctx, id, seen)
	if err != nil {
		return false, err
	}
	command := l.command(part, step)
	if step.Obstacle != "" || step.Empty() {
		// An earlier worker may have died between its command and the journal.
		if err := l.Pool.Settle(ctx, command); err != nil || step.Obstacle == "" {
			return false, err
		}
		return false, l.obstructed(ctx, id, domain, step.Obstacle)
	}
	_, err = l.Pool.Transform(ctx, command)
	// A refused login has a code too, but says nothing of the domain.
	if eppclient.OutcomeOf(err) == eppclient.OutcomeRefused && !eppclient.CodeOf(err).EndsSession() {
		return false, l.obstructed(ctx, id, domain, err.Error())
	} else if err != nil {
		return false, err
	}
	return true, l.edit(ctx, id, domain, func(_ *store.Tx, _ *legalcase.LockedCase, part *registrar.CaseObject) error {
		part.LockCommands++
		return nil
	})
}

// unseen deals with a domain that the registry will not show. That keeps a lock
// from being lifted only if the domain may still be ours and bear its marks.
func (l Runner) unseen(ctx context.Context, id registrar.CaseID, domain registrar.Ref, cause error) error {
	lifted := false
	err := l.edit(ctx, id, domain, func(tx *store.Tx, locked *legalcase.LockedCase, part *registrar.CaseObject) error {
		object, err := tx.Object(ctx, locked.Registry, domain)
		if err != nil && !errors.Is(err, store.ErrNotFound) {
			return err
		}
		marked := len(part.AddedStatuses) > 0 || part.OwesUpdateLock
		lifted = part.Lock == registrar.LockLifting && (!marked || object.State == registrar.TransferredAway)
		if lifted {
			PlanLock(part, nil, false)
		}
		return nil
	})
	if err != nil || lifted {
		return err
	}
	return l.obstructed(ctx, id, domain, cause.Error())
}

// plan records what was seen, and commits the case to its next command.
func (l Runner) plan(ctx context.Context, id registrar.CaseID, seen ingest.Observation) (planned registrar.CaseObject, step LockStep, err error) {
	account := l.Pool.Config().Account()
	seen.Cause.Source, seen.Cause.Action, seen.Cause.Who = registrar.SourceCommand, "registrar lock", string(registrar.Automation)
	// A lock must not be lifted while the message of another case waits.
	if err := l.Ingester.ApplyAllPending(ctx, account); err != nil {
		return planned, step, err
	}
	facts, err := l.Ingester.Observe(ctx, account, seen)
	if err != nil {
		return planned, step, err
	}
	var statuses registrar.Statuses
	ours := seen.Snapshot != nil && account.StateOf(*seen.Snapshot) != registrar.TransferredAway
	if ours {
		statuses = seen.Snapshot.Statuses
	}
	err = l.edit(ctx, id, seen.Ref, func(tx *store.Tx, locked *legalcase.LockedCase, part *registrar.CaseObject) error {
		was := *part
		if part.Lock == registrar.LockLifting {
			if err := handOver(ctx, tx, part, cmp.Or(part.ObjectID, facts[0].Object.ID)); err != nil {
				return err
			}
		}
		step = PlanLock(part, statuses, ours)
		planned = *part
		if part.Lock == was.Lock {
			return nil
		}
		entry := registrar.CaseEntry{Object: part.Object, Source: registrar.SourceCommand, Action: "registrar lock " + string(part.Lock), After: seen.Snapshot}
		return locked.AddEntry(ctx, entry)
	})
	return planned, step, err
}

// handOver leaves the statuses to another case that holds the domain, if there is one.
func handOver(ctx context.Context, tx *store.Tx, part *registrar.CaseObject, id registrar.ObjectID) error {
	holds, err := tx.Holds(ctx, id)
	if err != nil || len(holds) == 0 || len(part.AddedStatuses) == 0 {
		return err
	}
	other, err := tx.LockCase(ctx, holds[0].CaseID)
	if err != nil {
		return err
	}
	heir, err := tx.CaseObject(ctx, other.ID, part.Object)
	if err != nil {
		return err
	}
	if !heir.Held() {
		return errors.New("another case has just released the domain")
	}
	heir.AddedStatuses = slices.Compact(slices.Sorted(slices.Values(append(heir.AddedStatuses, part.AddedStatuses...))))
	if heir.Lock != registrar.LockWanted {
		heir.Lock = registrar.LockSet
	}
	part.AddedStatuses = nil
	return tx.SaveCaseObject(ctx, heir)
}

func (l Runner) command(part registrar.CaseObject, step LockStep) sessions.Command {
	update := eppclient.DomainUpdate{Name: part.Object.Name}
	for _, status := range step.Add {
		update.Add.Statuses = append(update.Add.Statuses, eppclient.Status{Value: string(status)})
	}
	for _, status := range step.Remove {
		update.Remove.Statuses = append(update.Remove.Statuses, eppclient.Status{Value: string(status)})
	}
	return sessions.Command{
		Key:  fmt.Sprintf("case/%d/%s/%d", part.CaseID, part.Object.Name, part.LockCommands),
		Kind: "registrar lock", Object: part.Object, Actor: registrar.Automation, Priority: sessions.Urgent, RetryRefused: true,
		Send: func(ctx context.Context, session *eppclient.Session, clTRID eppclient.Option) (*eppclient.Response, error) {
			return session.UpdateDomain(ctx, update, clTRID)
		},
		Probe: func(ctx context.Context, session *eppclient.Session, _ store.Attempt) (sessions.Finding, error) {
			seen, err := objectinfo.Fetch(ctx, session, registrar.Object{Ref: part.Object})
			if err == nil && seen.Snapshot != nil && !step.Shows(seen.Snapshot.Statuses) {
				return sessions.NoEffect, nil
			}
			return sessions.TookEffect, err
		},
	}
}

func (l Runner) obstructed(ctx context.Context, id registrar.CaseID, domain registrar.Ref, problem string) error {
	return l.edit(ctx, id, domain, func(_ *store.Tx, locked *legalcase.LockedCase, part *registrar.CaseObject) error {
		told := part.LockProblem != ""
		part.LockProblem = problem
		if told {
			return nil
		}
		return locked.LockFailed(ctx, *part)
	})
}

func (l Runner) edit(ctx context.Context, id registrar.CaseID, domain registrar.Ref, change func(*store.Tx, *legalcase.LockedCase, *registrar.CaseObject) error) error {
	return l.Store.InTx(ctx, func(tx *store.Tx) error {
		locked, err := legalcase.Lock(ctx, tx, id)
		if err != nil {
			return err
		}
		part, err := tx.CaseObject(ctx, id, domain)
		if err != nil {
			return err
		}
		if err := change(tx, locked, &part); err != nil {
			return err
		}
		return tx.SaveCaseObject(ctx, part)
	})
}
