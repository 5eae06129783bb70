package registrarlock_test

import (
	"context"
	"errors"
	"testing"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/lifecycle/legalcase"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/testing/enginetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestPassingFailureInTheMiddleOfALockIsRetried(t *testing.T) {
	r := newRig(t, noUpdate)
	r.Must(r.Registry.Inject(sandbox.Fault{Kind: "update", Skip: 1, Code: 2400}))
	id := r.open("D1")
	if err := r.runner.Settle(t.Context(), id, r.domain); !errors.Is(err, eppclient.CodeCommandFailed) {
		t.Fatalf("got %v, want the error that makes the workflow try again", err)
	}
	r.settle(id, registrar.LockSet)
	r.wantStatuses(noDelete, noTransfer, noUpdate)
	r.wantAdded(id, noDelete, noTransfer)
	r.WantAlerts(legalcase.AlertLockFailed, 0)
}

func TestLockThatMakesTheRegistryHangUpStopsAndOthersAreSet(t *testing.T) {
	testenv.Slow(t, "waits for many new sessions")
	t.Parallel()
	for name, fault := range enginetest.HangUps("update", "shop.example") {
		t.Run(name, func(t *testing.T) {
			r := newRig(t)
			other := r.AddDomain("toys.example")
			r.Must(r.Registry.Inject(fault))
			id := r.OpenCase(registrar.LegalUDRP, "D1", time.Now().Add(48*time.Hour), r.domain, other)
			settle := func(ctx context.Context) error { return r.runner.SettleCase(ctx, id, func(registrar.Progress) {}) }
			if settle(t.Context()) == nil {
				t.Fatal("the lock was not interrupted")
			}
			testenv.Want(t, "the other lock", r.CaseObject(id, other).Lock, registrar.LockSet)
			r.Retry(settle)
			r.settle(id, registrar.LockWanted)
			r.wantProblem(id, 1, "stopped sending")
			testenv.Want(t, "updates", len(r.Registry.Commands("update")), 6+1)
		})
	}
}
