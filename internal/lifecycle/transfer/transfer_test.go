package transfer_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/lifecycle/transfer"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/sessions/sessionstest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestRejectionIsSentWhateverTheQueryGets(t *testing.T) {
	for _, codes := range [][2]int{{2400, 2400}, {2101, 2400}, {2301, 2101}, {2303, 2303}} {
		t.Run(fmt.Sprint(codes), func(t *testing.T) {
			r := outgoing(t)
			r.always("transfer:query", codes[0])
			r.always("info", codes[1])
			r.reject()
			r.advanceTo("rejected")
			testenv.Want(t, "at the registry", r.domain().Transfer.Status, sandbox.ClientRejected)
		})
	}
}

func TestRejectionOfARequestThatHasEndedEndsIt(t *testing.T) {
	r := outgoing(t)
	r.always("transfer:query", 2101)
	r.Must(r.Registry.EndTransfer(shopThere, sandbox.ClientCancelled))
	r.reject()
	r.advanceTo("rejected")
	testenv.Want(t, "alerts", len(sessionstest.Alerts(t, r.Store, transfer.AlertUnsentAnswer)), 0)
}

func TestRefusedRejectionAlertsEvenIfTheQueryFails(t *testing.T) {
	r := outgoing(t)
	r.always("transfer:query", 2400)
	r.always("transfer:reject", 2306)
	r.reject()
	_ = r.runner.Advance(t.Context(), r.id)
	testenv.Want(t, "alerts", len(sessionstest.Alerts(t, r.Store, transfer.AlertUnsentAnswer)), 1)
}

func TestAnswerEndsARequestThatIsDatedAhead(t *testing.T) {
	r := newRig(t, sandboxtest.ClientX)
	r.Must(r.Registry.RequestTransfer(shopThere, sandboxtest.ClientY))
	r.hear(time.Now().Add(8 * time.Hour)) // local time, sent as if it were UTC
	r.always("transfer:query", 2101)
	r.reject()
	r.advanceTo("rejected")
}

func TestFreshRequestOutlivesARegistryThatDoesNotShowItYet(t *testing.T) {
	for name, begin := range map[string]func(*testing.T) *rig{"incoming": incoming, "outgoing": outgoing} {
		t.Run(name, func(t *testing.T) {
			r := begin(t)
			r.always("transfer:query", 2301)
			r.always("info", 2101)
			r.advanceTo("pending")
		})
	}
}

func TestInfoStandsInForAQueryThatAlwaysFails(t *testing.T) {
	r := incoming(t)
	r.advanceTo("pending")
	r.always("transfer:query", 2400)
	r.Must(r.Registry.EndTransfer(shopThere, sandbox.ServerApproved))
	r.advanceTo("completed")
}

func TestAnotherRegistrarsRequestIsNotAdopted(t *testing.T) {
	for name, code := range map[string]int{"with a query": 0, "as no party to it": 2201, "without a query": 2101} {
		t.Run(name, func(t *testing.T) {
			r := incoming(t)
			r.Must(r.Registry.RequestTransfer(shopThere, third))
			if code != 0 {
				r.always("transfer:query", code)
			}
			r.advanceTo("failed")
		})
	}
}

func TestAnotherRegistrarsLaterRequestIsNotFollowed(t *testing.T) {
	r := incoming(t)
	r.advanceTo("pending")
	r.Must(r.Registry.EndTransfer(shopThere, sandbox.ClientRejected))
	r.Must(r.Registry.Advance(time.Hour))
	r.Must(r.Registry.RequestTransfer(shopThere, third))
	r.advanceTo("cancelled")
}

func TestLostRequestIsKeptWhereTheRegistryShowsNothing(t *testing.T) {
	r := incoming(t)
	r.always("transfer:query", 2101)
	r.always("info", 2201)
	r.Must(r.Registry.Inject(sandbox.Fault{Kind: "transfer:request", Cut: sandbox.CutAfter}))
	r.advanceTo("pending")
	testenv.Want(t, "the request at the registry", r.domain().Transfer.Gaining, sandboxtest.ClientX)
	testenv.Want(t, "its direction", r.transfers()[0].Direction, registrar.Incoming)
}

func TestRefusedInfoDoesNotEndAnUnansweredTransfer(t *testing.T) {
	r := outgoing(t)
	r.Account.Transfers.ResponseTime = 5 * 24 * time.Hour
	r.always("transfer:query", 2201)
	r.always("info", 2201)
	r.advanceTo(registrar.TransferWaiting)
}
