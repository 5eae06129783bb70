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

	"github.com/eppflow/eppflow/internal/command"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/lifecycle/legalcase"
	"github.com/eppflow/eppflow/internal/objectinfo"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// maxSteps is more than a lock needs, so it stops only a registry that accepts updates and ignores them.
const maxSteps = 5

// Runner works on the domains of one registry account.
type Runner struct{ Guard *command.Guard }

// SettleCase brings each lock of a case as far as it can go now, and reports its
// progress. Trouble with one domain does not stop the others. After an error, call it again.
func (l Runner) SettleCase(ctx context.Context, id registrar.CaseID, report func(registrar.Progress)) (trouble error) {
	const pageSize = 100
	var progress registrar.Progress
	for after := ""; ; {
		page, err := l.Guard.Store.UnsettledLocks(ctx, id, after, pageSize)
		if err != nil || len(page) == 0 {
			return cmp.Or(err, trouble)
		}
		for _, part := range page {
			err := l.Settle(ctx, id, part.Object)
			if err != nil && (ctx.Err() != nil || !command.ConcernsOneObject(err)) {
				return err
			}
			after, trouble = part.Object.Name, cmp.Or(trouble, err)
			progress.Done++
			report(progress)
		}
	}
}

// Settle brings one domain's lock as far as it can go now. An obstacle is
// recorded and alerts; after an error, call it again.
func (l Runner) Settle(ctx context.Context, id registrar.CaseID, domain registrar.Ref) error {
	// Two cases on one domain must not both think that they added a status.
	return l.Guard.Pool.Exclusively(ctx, "lock/"+domain.Name, func(ctx context.Context) error {
		for range maxSteps {
			if more, err := l.step(ctx, id, domain); err != nil || !more {
				return err
			}
		}
		return l.obstructed(ctx, id, domain, "the registry accepts the update, but the statuses do not change")
	})
}

func (l Runner) step(ctx context.Context, id registrar.CaseID, domain registrar.Ref) (more bool, err error) {
	seen, err := objectinfo.Ask(ctx, l.Guard.Pool, sessions.Urgent, registrar.Object{Ref: domain})
	if objectinfo.Hopeless(err) {
		return false, l.unseen(ctx, id, domain, err)
	} else if err != nil {
		return false, err
	}
	part, step, err := l.plan(ctx, id, seen)
	if err != nil {
		return false, err
	}
	update := l.command(part, step)
	if step.Obstacle != "" || step.Empty() {
		// An earlier worker may have died between its command and the journal.
		if _, err := l.Guard.Settle(ctx, update); err != nil || step.Obstacle == "" {
			return false, err
		}
		return false, l.obstructed(ctx, id, domain, step.Obstacle)
	}
	switch outcome, err := l.Guard.Send(ctx, update); {
	case err != nil || outcome.State == command.Withheld:
		return err == nil, err
	case outcome.MayPass() && !outcome.Accepted():
		// The domain may be without its locks, so tell people and keep trying.
		return false, errors.Join(l.obstructed(ctx, id, domain, outcome.Reason), outcome.Code)
	case !outcome.Accepted():
		return false, l.obstructed(ctx, id, domain, outcome.Reason)
	}
	return true, l.edit(ctx, id, domain, func(_ *store.Tx, _ *legalcase.LockedCase, part *registrar.CaseObject) error {
		part.LockCommands++
		return nil
	})
}

// unseen deals with a domain that the registry will not show. That keeps a lock
// from being lifted only if the domain may still be ours and have its statuses.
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
	account := l.Guard.Account()
	seen.Cause.Source, seen.Cause.Action, seen.Cause.Who = registrar.SourceCommand, "registrar lock", string(registrar.Automation)
	// A lock must not be lifted while the message of another case waits.
	if err := l.Guard.Ingester.ApplyAllPending(ctx, account); err != nil {
		return planned, step, err
	}
	facts, err := l.Guard.Ingester.Observe(ctx, account, seen)
	if err != nil {
		return planned, step, err
	}
	setup, err := l.Guard.Setup(ctx)
	if err != nil {
		return planned, step, err
	}
	var statuses registrar.Statuses
	ours := seen.Snapshot != nil && account.StateOf(*seen.Snapshot) != registrar.TransferredAway
	if ours {
		statuses = seen.Snapshot.Statuses
	}
	err = l.edit(ctx, id, seen.Ref, func(tx *store.Tx, locked *legalcase.LockedCase, part *registrar.CaseObject) error {
		if part.Lock == registrar.LockWanted && setup.Lacks(profile.ClientStatuses) != nil {
			planned, step = *part, LockStep{Obstacle: legalcase.NoRegistrarLock}
			return nil
		}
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

func (l Runner) command(part registrar.CaseObject, step LockStep) command.Command {
	t := profile.Transform{Verb: profile.Update, Object: part.Object}
	t.Values.Add.Statuses, t.Values.Remove.Statuses = step.Add, step.Remove
	return command.Command{
		Transform: t, Key: fmt.Sprintf("case/%d/%s/%d", part.CaseID, part.Object.Name, part.LockCommands),
		Kind: "registrar lock", Actor: registrar.Automation, Priority: sessions.Urgent,
		RetryRefused: true, SetsLegalLock: part.Lock == registrar.LockWanted,
		Permit: func(ctx context.Context) (string, error) {
			if latest, err := l.Guard.Store.CaseObject(ctx, part.CaseID, part.Object); err != nil || latest.Lock == part.Lock {
				return "", err
			}
			return "the case has changed", nil
		},
		ReadBack: func(ctx context.Context, session sessions.Reader) (command.Finding, error) {
			seen, err := objectinfo.Fetch(ctx, session, registrar.Object{Ref: part.Object})
			return command.Shown(seen.Snapshot != nil && step.Shows(seen.Snapshot.Statuses)), err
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
	return l.Guard.Store.InTx(ctx, func(tx *store.Tx) error {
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
