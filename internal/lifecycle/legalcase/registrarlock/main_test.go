package registrarlock_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/lifecycle/legalcase"
	"github.com/eppflow/eppflow/internal/lifecycle/legalcase/registrarlock"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testing/enginetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

const (
	noDelete   = "clientDeleteProhibited"
	noRenew    = "clientRenewProhibited"
	noTransfer = "clientTransferProhibited"
	noUpdate   = "clientUpdateProhibited"
	frozen     = "serverUpdateProhibited"
)

// rig has one domain of ours, and no case yet.
type rig struct {
	*enginetest.Rig
	runner registrarlock.Runner
	domain registrar.Ref
}

// newRig gives the domain some statuses of its own.
func newRig(t *testing.T, statuses ...string) rig {
	t.Helper()
	t.Parallel()
	r := enginetest.New(t, sandboxtest.Start(t))
	return rig{Rig: r, runner: newRunner(r), domain: r.AddDomain("shop.example", statuses...)}
}

func newRunner(r *enginetest.Rig) registrarlock.Runner {
	return registrarlock.Runner{Guard: r.Guard}
}

// open enters a case that wants the domain locked.
func (r rig) open(reference string) registrar.CaseID {
	r.T.Helper()
	return r.OpenCase(registrar.LegalUDRP, reference, time.Now().Add(48*time.Hour), r.domain)
}

// settle works on a case's lock, which must end in the state.
func (r rig) settle(id registrar.CaseID, want registrar.LockState) {
	r.T.Helper()
	r.Must(r.runner.Settle(r.T.Context(), id, r.domain))
	if member := r.CaseObject(id, r.domain); member.Lock != want {
		r.T.Fatalf("the lock is %s, want %s: %+v", member.Lock, want, member)
	}
}

// lock opens a case and sets its lock.
func (r rig) lock(reference string) registrar.CaseID {
	r.T.Helper()
	id := r.open(reference)
	r.settle(id, registrar.LockSet)
	return id
}

// lift closes a case and lifts its lock.
func (r rig) lift(id registrar.CaseID) {
	r.T.Helper()
	r.EndHold(id, r.domain)
	r.settle(id, registrar.LockLifted)
}

// wantStatuses checks the domain's client and server statuses, at the registry and in the database.
func (r rig) wantStatuses(want ...string) {
	r.T.Helper()
	assigned := func(statuses []string) []string {
		return slices.DeleteFunc(registrar.SortedSet(statuses), func(s string) bool { return s == "ok" || s == "inactive" })
	}
	there, _ := r.Registry.Domain(r.domain.Name)
	testenv.Want(r.T, "statuses at the registry", assigned(there.Statuses), registrar.SortedSet(want))
	testenv.Want(r.T, "statuses in the database", assigned(registrar.Texts(r.Object(r.domain).Statuses)), registrar.SortedSet(want))
}

func (r rig) wantAdded(id registrar.CaseID, want ...string) {
	r.T.Helper()
	testenv.Want(r.T, "statuses that the case has added", registrar.Texts(r.CaseObject(id, r.domain).AddedStatuses), want)
}

// wantUpdates checks how many updates the registry has carried out.
func (r rig) wantUpdates(want int) {
	r.T.Helper()
	done := slices.DeleteFunc(r.Registry.Commands("domain:update"), func(c sandbox.CommandRecord) bool { return c.Code != 1000 })
	testenv.Want(r.T, "updates", len(done), want)
}

// wantProblem checks that the case and the latest of so many alerts name an obstacle.
func (r rig) wantProblem(id registrar.CaseID, alerts int, text string) {
	r.T.Helper()
	problem := r.CaseObject(id, r.domain).LockProblem
	if !strings.Contains(problem, text) {
		r.T.Errorf("the problem is %q, want one with %q", problem, text)
	}
	testenv.Want(r.T, "alert's items", r.WantAlerts(legalcase.AlertLockFailed, alerts)[alerts-1].Items, []registrar.AlertItem{{Object: r.domain, Note: problem}})
}
