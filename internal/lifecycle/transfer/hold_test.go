package transfer_test

import (
	"testing"

	"github.com/eppflow/eppflow/internal/lifecycle/transfer"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/testing/enginetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestHoldCountsWhileItsMessageIsOnlyStored(t *testing.T) {
	r := outgoing(t)
	r.Must(transfer.Decide(t.Context(), r.Store, r.id, registrar.Ruling{Decision: registrar.Approve, DecidedBy: "test"}))
	enginetest.StoreCourtOrder(t, r.Ingester, shop.Name)
	r.Must(r.runner.Advance(t.Context(), r.id))
	testenv.Want(t, "approvals sent", len(r.Registry.Commands("transfer:approve")), 0)
	testenv.Want(t, "the decision", r.transfers()[0].Decision, registrar.Reject)
}
