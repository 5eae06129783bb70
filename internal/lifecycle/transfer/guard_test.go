package transfer_test

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"github.com/eppflow/eppflow/internal/command"
	"github.com/eppflow/eppflow/internal/lifecycle/transfer"
	"github.com/eppflow/eppflow/internal/lifecycle/transfer/tracking"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/testing/enginetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func (r *rig) retry() {
	r.T.Helper()
	r.Retry(func(ctx context.Context) error { return r.runner.Advance(ctx, r.id) })
}

// arrived has a transfer in that the registry has completed.
func arrived(t *testing.T) *rig {
	t.Helper()
	r := incoming(t)
	r.advanceTo("pending")
	r.Must(r.Registry.EndTransfer(shopThere, sandbox.ServerApproved))
	return r
}

func (r *rig) wantAlert(kind registrar.AlertKind, text string) {
	r.T.Helper()
	if got := r.WantAlerts(kind, 1)[0].Text; !strings.Contains(got, text) {
		r.T.Errorf("the alert says %q, want %q", got, text)
	}
}

func TestRefusalToVoidTheAuthInfoEndsAndAlerts(t *testing.T) {
	for code, tries := range map[int]int{2306: 1, 2400: command.MaxFailures} {
		t.Run(fmt.Sprint(code), func(t *testing.T) {
			r := arrived(t)
			r.always("update", code)
			r.retry()
			r.advanceTo("completed")
			testenv.Want(t, "settling", r.transfers()[0].Settling, false)
			testenv.Want(t, "updates", len(r.Registry.Commands("update")), tries)
			r.wantAlert(transfer.AlertUnsettled, fmt.Sprint(code))
		})
	}
}

func TestTransferCommandThatMakesTheRegistryHangUpEnds(t *testing.T) {
	testenv.Slow(t, "waits for many new sessions")
	t.Parallel()
	rejected := func(t *testing.T) *rig {
		r := outgoing(t)
		r.reject()
		return r
	}
	for kind, test := range map[sandbox.Kind]struct {
		begin func(*testing.T) *rig
		state registrar.TransferState
		alert registrar.AlertKind
	}{
		"transfer:request": {incoming, "failed", tracking.AlertEnded},
		"transfer:reject":  {rejected, "pending", transfer.AlertUnsentAnswer},
		"update":           {arrived, "completed", transfer.AlertUnsettled},
	} {
		for name, fault := range enginetest.HangUps(kind, shop.Name) {
			t.Run(string(kind)+" "+name, func(t *testing.T) {
				r := test.begin(t)
				r.Must(r.Registry.Inject(fault))
				r.retry()
				r.advanceTo(test.state)
				testenv.Want(t, "commands", len(r.Registry.Commands(kind)), 6)
				r.wantAlert(test.alert, "stopped sending")
			})
		}
	}
}
