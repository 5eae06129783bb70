package transfer_test

import (
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/lifecycle/transfer"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/enginetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

// third is a registrar that is neither we nor the other party.
const third = "ClientZ"

var (
	shop      = registrar.Ref{Type: registrar.Domain, Name: "shop.example"}
	shopThere = sandbox.DomainRef(shop.Name)
)

// rig is a runner with a database and a registry of its own. Nobody reads the queue.
type rig struct {
	*enginetest.Rig
	runner transfer.Runner
	id     registrar.TransferID
}

func newRig(t *testing.T, sponsor string) *rig {
	t.Helper()
	t.Parallel()
	r := enginetest.New(t, sandboxtest.Start(t))
	r.Registry.SeedDomains(sponsor, shop.Name)
	r.Must(r.Registry.AddAccount(sandbox.Account{ID: third, Password: "third-Passw0rd"}))
	return &rig{Rig: r, runner: transfer.Runner{Guard: r.Guard, Keys: r.Keys}}
}

// incoming has a request of ours that is yet to be sent.
func incoming(t *testing.T) *rig {
	t.Helper()
	r := newRig(t, sandboxtest.ClientY)
	r.Must(r.Store.InTx(t.Context(), func(tx *store.Tx) error {
		row, err := tx.InsertTransfer(t.Context(), store.Transfer{
			Transfer:       registrar.Transfer{Registry: "example", Object: shop, Direction: registrar.Incoming, Actor: "test", Years: 1},
			SealedAuthInfo: r.Keys.Seal([]byte(sandboxtest.AuthInfo)),
		})
		r.id = row.ID
		return err
	}))
	return r
}

// outgoing has another registrar's request, of which a message has told.
func outgoing(t *testing.T) *rig {
	t.Helper()
	r := newRig(t, sandboxtest.ClientX)
	r.Must(r.Registry.RequestTransfer(shopThere, sandboxtest.ClientY))
	r.hear(r.domain().Transfer.Requested)
	return r
}

// hear delivers the message of ClientY's request.
func (r *rig) hear(requested time.Time) {
	r.T.Helper()
	report := &registrar.TransferReport{Status: registrar.TransferPending, RequestedBy: sandboxtest.ClientY, RequestedAt: requested, ActionBy: sandboxtest.ClientX}
	message := registrar.Message{ID: "1", Events: []registrar.Event{{Kind: registrar.KindTransfer, Object: shop, Transfer: report}}}
	account := r.Pool.Config().Account()
	delivery := registrar.Delivery{Frame: []byte("<epp/>"), Message: message}
	number, err := r.Ingester.Receive(r.T.Context(), account, delivery.Frame)
	r.Must(err)
	_, err = r.Ingester.ApplyPending(r.T.Context(), account, ingest.Readings{number: delivery})
	r.Must(err)
	r.id = r.transfers()[0].ID
}

func (r *rig) always(kind sandbox.Kind, code int) {
	r.Must(r.Registry.Inject(sandbox.Fault{Kind: kind, Code: code, Times: sandbox.Always}))
}

func (r *rig) reject() {
	r.Must(transfer.Decide(r.T.Context(), r.Store, r.id, registrar.Ruling{Decision: registrar.Reject, DecisionReason: "fraud", DecidedBy: "test"}))
}

func (r *rig) domain() *sandbox.Domain {
	domain, _ := r.Registry.Domain(shop.Name)
	return domain
}

func (r *rig) transfers() []store.Transfer {
	r.T.Helper()
	transfers, err := r.Store.Transfers(r.T.Context(), store.TransferFilter{})
	r.Must(err)
	return transfers
}

// advanceTo takes a turn, after which there must be transfers in these states, newest first.
func (r *rig) advanceTo(states ...registrar.TransferState) {
	r.T.Helper()
	r.Must(r.runner.Advance(r.T.Context(), r.id))
	var got []registrar.TransferState
	for _, t := range r.transfers() {
		got = append(got, t.State)
	}
	testenv.Want(r.T, "transfers", got, states)
}
