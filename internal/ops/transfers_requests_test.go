package ops_test

import (
	"testing"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/enginetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func transferOf(name, key string) ops.TransferRequest {
	return ops.TransferRequest{Target: domainNamed(name), AuthInfo: sandboxtest.AuthInfo, IdempotencyKey: key, Actor: clerk}
}

// rivalAsksFor records another registrar's request for a domain of ours.
func (o office) rivalAsksFor(name string) (id registrar.TransferID) {
	o.rig.T.Helper()
	ctx := o.rig.T.Context()
	o.rig.Must(o.rig.Store.InTx(ctx, func(tx *store.Tx) error {
		row, err := tx.InsertTransfer(ctx, store.Transfer{Transfer: registrar.Transfer{
			Registry: "example", Object: registrar.Ref{Type: registrar.Domain, Name: name}, Direction: registrar.Outgoing, State: registrar.TransferWaiting,
		}})
		id = row.ID
		return err
	}))
	return id
}

func TestRepeatedTransferRequestIsOneTransfer(t *testing.T) {
	o, ctx := newOffice(t)
	first, err := o.RequestTransfer(ctx, transferOf("theirs.example", "k1"))
	o.rig.Must(err)
	if first.Direction != registrar.Incoming || first.State != registrar.TransferRequested || first.Years != 1 {
		t.Errorf("got %+v, want an incoming request for one year", first)
	}
	o.wantStarted(first.Workflow)

	row, err := o.rig.Store.Transfer(ctx, first.ID)
	o.rig.Must(err)
	code, err := o.rig.Keys.Open(row.SealedAuthInfo)
	o.rig.Must(err)
	testenv.Want(t, "decrypted authInfo", string(code), sandboxtest.AuthInfo)

	again, err := o.RequestTransfer(ctx, transferOf("THEIRS.example", "k1"))
	o.rig.Must(err)
	testenv.Want(t, "transfer of the repeat", again.ID, first.ID)

	longer := transferOf("theirs.example", "k1")
	longer.Years = new(2)
	_, err = o.RequestTransfer(ctx, longer)
	wantError(t, err, ops.ErrRefused, `"k1"`)
	_, err = o.RequestTransfer(ctx, transferOf("theirs.example", "k2"))
	wantError(t, err, ops.ErrRefused, "still open")

	ids := atOnce(t, func() (registrar.TransferID, error) {
		requested, err := o.RequestTransfer(ctx, transferOf("another.example", "k3"))
		return requested.ID, err
	})
	testenv.Want(t, "transfers of parallel requests", len(ids), 1)
}

func TestBadTransferRequestRecordsNothing(t *testing.T) {
	o, ctx := newOffice(t)
	for _, c := range []struct {
		kind  error
		cause string
		spoil func(*ops.TransferRequest)
	}{
		{ops.ErrInvalid, "authInfo", func(r *ops.TransferRequest) { r.AuthInfo = "" }},
		{ops.ErrInvalid, "host", func(r *ops.TransferRequest) { r.Type = registrar.Host }},
		{ops.ErrInvalid, "years", func(r *ops.TransferRequest) { r.Years = new(-1) }},
		{ops.ErrInvalid, "nowhere", func(r *ops.TransferRequest) { r.Registry = "nowhere" }},
		{ops.ErrRefused, "ours already", func(r *ops.TransferRequest) { r.Name = shop }},
	} {
		request := transferOf("theirs.example", "")
		c.spoil(&request)
		_, err := o.RequestTransfer(ctx, request)
		wantError(t, err, c.kind, c.cause)
	}
	transfers, err := o.Transfers(ctx, store.TransferFilter{})
	o.rig.Must(err)
	testenv.Want(t, "transfers", len(transfers), 0)
}

func TestHeldDomainCanOnlyBeKeptAndTheFirstDecisionStands(t *testing.T) {
	o, ctx := newOffice(t)
	o.temporal.down = true
	id := o.rivalAsksFor(shop)
	enginetest.StoreCourtOrder(t, o.rig.Ingester, shop) // it counts before it is applied
	decide := func(decision registrar.Decision, reason registrar.RejectionReason) error {
		_, err := o.DecideTransfer(ctx, id, registrar.Ruling{Decision: decision, DecisionReason: reason, DecidedBy: clerk})
		return err
	}

	wantError(t, decide(registrar.Approve, ""), ops.ErrRefused, "legal hold")
	wantError(t, decide(registrar.Cancel, ""), ops.ErrRefused, "not ours to cancel")
	wantError(t, decide(registrar.Reject, ""), ops.ErrInvalid, "court_order")

	o.rig.TakeWakes()
	o.rig.Must(decide(registrar.Reject, "court_order"))
	o.rig.Must(decide(registrar.Reject, "court_order"))
	wantError(t, decide(registrar.Reject, "fraud"), ops.ErrRefused, "decided")

	decided, err := o.FindTransfer(ctx, domainNamed(shop))
	o.rig.Must(err)
	testenv.Want(t, "decision", decided.Ruling, registrar.Ruling{Decision: registrar.Reject, DecisionReason: "court_order", DecidedBy: clerk})
	testenv.Want(t, "workflows in the outbox", o.rig.TakeWakes(), []string{decided.Workflow})
}
