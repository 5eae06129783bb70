package workflows

import (
	"strings"
	"testing"
	"time"

	"go.temporal.io/sdk/temporal"
	"go.temporal.io/sdk/workflow"

	"github.com/eppflow/eppflow/internal/activityapi"
	transferrules "github.com/eppflow/eppflow/internal/lifecycle/transfer"
	"github.com/eppflow/eppflow/internal/registrar"
)

type transferWorld struct {
	*world
	status activityapi.TransferStatus
	// atRegistry is what a query would find.
	atRegistry registrar.TransferState
	down       bool
}

// newTransferWorld has a pending transfer with five days to go, queried every 50 hours.
func newTransferWorld(direction registrar.Direction) *transferWorld {
	w := &transferWorld{world: newWorld(), atRegistry: registrar.TransferWaiting}
	w.status = activityapi.TransferStatus{
		Transfer: registrar.Transfer{ID: 1, Object: registrar.Ref{Type: registrar.Domain, Name: "shop.example"}, Direction: direction, State: registrar.TransferWaiting},
		DueAt:    w.began.Add(120 * time.Hour), Reminders: []time.Duration{72 * time.Hour, 24 * time.Hour, 4 * time.Hour}, QueryInterval: 50 * time.Hour,
	}
	standIn(w.world, "ReviewTransfer", func(registrar.Subject) (activityapi.TransferStatus, error) { return w.status, nil })
	standIn(w.world, "AdvanceTransfer", func(registrar.Subject) (bool, error) { return true, w.advance() })
	standIn(w.world, "TellOfTransfer", func(call activityapi.TransferCall) (bool, error) {
		w.note(strings.TrimSpace(string(call.Occasion) + " " + call.Problem))
		return true, nil
	})
	standIn(w.world, "DecideTransfer", func(decision activityapi.TransferDecision) (bool, error) {
		if refusal := transferrules.RefusalReason(w.status.Transfer, decision.Ruling, nil); refusal != "" {
			return false, temporal.NewNonRetryableApplicationError(refusal, "", nil)
		}
		w.status.Ruling = decision.Ruling
		return true, nil
	})
	return w
}

func (w *transferWorld) advance() error {
	switch status := &w.status; {
	case w.down:
		return temporal.NewNonRetryableApplicationError("down", "", nil)
	case status.Settling:
		status.Settling = false
		w.note("settle")
	case !status.State.Open():
	case status.State == registrar.TransferRequested:
		w.end(w.atRegistry)
		w.note("request")
	case status.Decision != "":
		w.end(status.Decision.Outcome())
		w.note(status.Words())
	default:
		w.end(w.atRegistry)
		w.note("query")
	}
	return nil
}

func (w *transferWorld) end(state registrar.TransferState) {
	w.status.State, w.status.Settling = state, state == registrar.TransferCompleted && w.status.Direction == registrar.Incoming
}

func TestTransferOutRemindsAndLearnsOfSilenceByQuery(t *testing.T) {
	w := newTransferWorld(registrar.Outgoing)
	w.wakeAt(120*time.Hour, 0, func() { w.atRegistry = registrar.TransferCompleted })
	w.expect(t, registrar.TransferOutWorkflow,
		"0:00 query", "0:00 decide", "48:00 remind", "50:00 query", "96:00 remind", "100:00 query", "116:00 remind", "120:01 query")
}

func TestTransferOutHeardOfLateSkipsPastReminders(t *testing.T) {
	w := newTransferWorld(registrar.Outgoing)
	w.status.DueAt = w.began.Add(10 * time.Hour)
	w.wakeAt(7*time.Hour, 3, func() { w.end(registrar.TransferCancelled) })
	w.expect(t, registrar.TransferOutWorkflow, "0:00 query", "0:00 decide", "6:00 remind")
}

func TestTransferOutThatHasEndedOrIsDecidedAsksNobody(t *testing.T) {
	w := newTransferWorld(registrar.Outgoing)
	w.atRegistry = registrar.TransferCancelled
	w.expect(t, registrar.TransferOutWorkflow, "0:00 query")

	w = newTransferWorld(registrar.Outgoing)
	w.status.Ruling = transferrules.Rejection(registrar.Hold{Kind: registrar.LegalURS})
	w.expect(t, registrar.TransferOutWorkflow, "0:00 Rejected by eppflow (urs)")
}

func TestTransferOutKeepsTheFirstDecisionThroughAnOutage(t *testing.T) {
	w := newTransferWorld(registrar.Outgoing)
	w.down = true
	w.signalAt(2*time.Minute, "reject", request{By: "ada", Reason: "fraud"})
	w.updateAt(8*time.Minute, "approve", request{By: "bo"})
	w.wakeAt(9*time.Minute, 0, func() { w.down = false })
	w.expect(t, registrar.TransferOutWorkflow, "0:00 decide down", "0:02 stuck down",
		"0:08 refused: the outgoing transfer of domain shop.example has been decided: Rejected by temporal:ada (fraud)", "0:13 Rejected by temporal:ada (fraud)")
}

func TestTransferIn(t *testing.T) {
	for name, test := range map[string]struct {
		arrange func(*transferWorld)
		log     []string
	}{
		"refused":   {func(w *transferWorld) { w.atRegistry = registrar.TransferFailed }, []string{"0:00 request"}},
		"immediate": {func(w *transferWorld) { w.atRegistry = registrar.TransferCompleted }, []string{"0:00 request", "0:00 settle"}},
		"approved by message": {
			func(w *transferWorld) { w.wakeAt(time.Hour, 2, func() { w.end(registrar.TransferCompleted) }) }, []string{"0:00 request", "1:00 settle"},
		},
		"rejected without a message": {
			func(w *transferWorld) { w.wakeAt(time.Hour, 0, func() { w.atRegistry = registrar.TransferRejected }) }, []string{"0:00 request", "50:00 query"},
		},
		"withdrawn": {
			func(w *transferWorld) { w.updateAt(time.Hour, "cancel", request{By: "ada"}) }, []string{"0:00 request", "1:00 Withdrawn by temporal:ada"},
		},
		"overdue": {
			func(w *transferWorld) { w.wakeAt(180*time.Hour, 1, func() { w.end(registrar.TransferCancelled) }) },
			[]string{"0:00 request", "50:00 query", "100:00 query", "120:01 query", "144:00 overdue", "170:01 query"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			w := newTransferWorld(registrar.Incoming)
			w.status.State = registrar.TransferRequested
			test.arrange(w)
			w.expect(t, registrar.TransferInWorkflow, test.log...)
		})
	}
}

func TestLongTransferContinuesAsNew(t *testing.T) {
	if err := newTransferWorld(registrar.Incoming).run(registrar.TransferInWorkflow); !workflow.IsContinueAsNewError(err) {
		t.Errorf("it ended with %v", err)
	}
}

func TestTransferOutSendsADecisionThatNoWakeUpToldOf(t *testing.T) {
	w := newTransferWorld(registrar.Outgoing)
	w.wakeAt(110*time.Hour, 0, func() { w.status.Ruling = transferrules.Rejection(registrar.Hold{Kind: registrar.LegalURS}) })
	w.expect(t, registrar.TransferOutWorkflow,
		"0:00 query", "0:00 decide", "48:00 remind", "50:00 query", "96:00 remind", "100:00 query", "116:00 Rejected by eppflow (urs)")
}

func TestTransferOutWarnsAgainWhenAHoldOverrulesAnUnsentApproval(t *testing.T) {
	w := newTransferWorld(registrar.Outgoing)
	w.down, w.status.Ruling = true, registrar.Ruling{Decision: registrar.Approve, DecidedBy: "ada"}
	w.wakeAt(2*time.Minute, 1, func() { w.status.Ruling = transferrules.Rejection(registrar.Hold{Kind: registrar.LegalURS}) })
	w.wakeAt(3*time.Minute, 1, func() { w.down = false })
	w.expect(t, registrar.TransferOutWorkflow, "0:00 stuck down", "0:02 stuck down", "0:03 Rejected by eppflow (urs)")
}
