package registrarlock_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/lifecycle/legalcase"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestLiftingRemovesOnlyWhatTheLockAdded(t *testing.T) {
	for name, c := range map[string]struct {
		own, added []string
		updates    int // to set the lock
	}{
		"no statuses":         {nil, []string{noDelete, noTransfer, noUpdate}, 1},
		"its own statuses":    {[]string{noRenew, noTransfer}, []string{noDelete, noUpdate}, 1},
		"its own update lock": {[]string{noUpdate}, []string{noDelete, noTransfer}, 2},
		"locked already":      {[]string{noDelete, noTransfer, noUpdate}, nil, 0},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, c.own...)
			id := r.lock("D1")
			r.settle(id, registrar.LockSet) // a second run sends nothing
			r.wantStatuses(append([]string{noDelete, noTransfer, noUpdate}, c.own...)...)
			r.wantAdded(id, c.added...)
			r.wantUpdates(c.updates)

			r.lift(id)
			r.wantStatuses(c.own...)
			r.wantAdded(id)
			r.WantAlerts(legalcase.AlertLockFailed, 0)
		})
	}
}

func TestLiftingKeepsAStatusThatCameDuringTheCase(t *testing.T) {
	r := newRig(t)
	id := r.lock("D1")
	r.SetStatuses(r.domain.Name, noDelete, noRenew, noUpdate)
	r.lift(id)
	r.wantStatuses(noRenew)
}

func TestCaseThatClosesFirstHandsItsStatusesToTheOther(t *testing.T) {
	r := newRig(t, noTransfer)
	first, second := r.lock("D1"), r.lock("D2")
	r.wantAdded(second)

	r.lift(first)
	r.wantStatuses(noDelete, noTransfer, noUpdate)
	r.wantAdded(second, noDelete, noUpdate)
	r.wantUpdates(1)

	r.lift(second)
	r.wantStatuses(noTransfer)
}

func TestCaseThatAddedNothingLeavesTheOthersLock(t *testing.T) {
	r := newRig(t)
	first, second := r.lock("D1"), r.lock("D2")
	r.lift(second)
	r.wantStatuses(noDelete, noTransfer, noUpdate)
	r.lift(first)
	r.wantStatuses()
}

func TestHoldWithoutALockInheritsOneAndLiftsIt(t *testing.T) {
	r := newRig(t, noUpdate)
	udrp := r.lock("D1")
	court := r.OpenCase(registrar.LegalCourt, "C1", time.Time{}, r.domain)
	r.lift(udrp)
	r.wantStatuses(noDelete, noTransfer, noUpdate)
	r.lift(court)
	r.wantStatuses(noUpdate)
}

func TestReopenedCaseLocksAgain(t *testing.T) {
	r := newRig(t)
	r.lift(r.lock("D1"))
	id := r.lock("D1")
	r.wantStatuses(noDelete, noTransfer, noUpdate)

	r.EndHold(id, r.domain)
	r.lock("D1") // before the lock was lifted
	r.wantAdded(id, noDelete, noTransfer, noUpdate)
	r.lift(id)
	r.wantStatuses()
}

func TestServerUpdateProhibitedAlertsOnceAndIsWaitedOut(t *testing.T) {
	r := newRig(t, frozen)
	id := r.open("D1")
	r.settle(id, registrar.LockWanted)
	r.settle(id, registrar.LockWanted)
	r.wantProblem(id, 1, frozen)
	testenv.Want(t, "updates sent", len(r.Registry.Commands("domain:update")), 0)

	r.SetStatuses(r.domain.Name)
	r.settle(id, registrar.LockSet)
	testenv.Want(t, "problem", r.CaseObject(id, r.domain).LockProblem, "")

	r.SetStatuses(r.domain.Name, noDelete, noTransfer, noUpdate, frozen)
	r.EndHold(id, r.domain)
	r.settle(id, registrar.LockLifting)
	r.wantProblem(id, 2, frozen)

	r.SetStatuses(r.domain.Name, noDelete, noTransfer, noUpdate)
	r.settle(id, registrar.LockLifted)
	r.wantStatuses()
}

func TestRefusedLockAlertsAndIsTriedAgain(t *testing.T) {
	r := newRig(t)
	r.Must(r.Registry.Inject(sandbox.Fault{Kind: "domain:update", Code: 2306, Times: sandbox.Always}))
	id := r.open("D1")
	r.settle(id, registrar.LockWanted)
	r.wantProblem(id, 1, "2306")

	r.Registry.ClearInjected()
	r.settle(id, registrar.LockSet)
	r.wantStatuses(noDelete, noTransfer, noUpdate)
}

func TestDomainThatWentAwayIsNeitherLockedNorUnlocked(t *testing.T) {
	r := newRig(t)
	first, second := r.lock("D1"), r.open("D2")
	r.Must(r.Registry.ChangeDomain(r.domain.Name, sandbox.Cause{Silent: true}, func(d *sandbox.Domain) { d.Sponsor = sandboxtest.ClientY }))
	r.settle(second, registrar.LockWanted)
	r.wantProblem(second, 1, "ours")
	r.lift(second)
	r.lift(first)
	testenv.Want(t, "updates sent", len(r.Registry.Commands("domain:update")), 1)
}

// The domain's own update lock makes four updates: off and on to lock, off and on to lift.
func TestLostReplyAtAnyStepChangesNothingTwice(t *testing.T) {
	testenv.Slow(t, "waits for many new sessions")
	for _, cut := range []sandbox.Cut{sandbox.CutBefore, sandbox.CutAfter} {
		for step := range 4 {
			t.Run(fmt.Sprintf("cut %s update %d", cut, step+1), func(t *testing.T) {
				r := newRig(t, noUpdate)
				r.Must(r.Registry.Inject(sandbox.Fault{Kind: "domain:update", Cut: cut, Skip: step}))
				id := r.lock("D1")
				r.wantStatuses(noDelete, noTransfer, noUpdate)
				r.lift(id)
				r.wantStatuses(noUpdate)
				r.wantUpdates(4)
				testenv.Want(t, "cut", r.Registry.Commands("domain:update")[step].Cut, cut)
				r.WantAlerts(legalcase.AlertLockFailed, 0)
			})
		}
	}
}
