package transfer_test

import (
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/eppflow/eppflow/internal/ledger"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/sessions/sessionstest"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/store/storetest"
	"github.com/eppflow/eppflow/internal/testenv"
	"github.com/eppflow/eppflow/internal/transfer"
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
	transfer.Runner
	t        *testing.T
	registry *sandboxtest.Server
	id       registrar.TransferID
}

func newRig(t *testing.T, sponsor string) *rig {
	t.Helper()
	t.Parallel()
	r := &rig{t: t, registry: sandboxtest.Start(t)}
	r.registry.SeedDomains(sponsor, shop.Name)
	r.must(r.registry.AddAccount(sandbox.Account{ID: third, Password: "third-Passw0rd"}))
	r.Store = storetest.New(t)
	pools := sessions.New(sessionstest.Config(sessionstest.Account(r.registry, "example")), r.Store, sessions.Options{Logger: testenv.Logger(t)})
	t.Cleanup(pools.Close)
	var err error
	r.Keys, err = secret.NewKeyring(secret.GenerateKey())
	r.must(err)
	r.Pool, r.Ledger = pools.Pools()[0], ledger.New(r.Store, r.Keys)
	return r
}

// incoming has a request of ours that is yet to be sent.
func incoming(t *testing.T) *rig {
	t.Helper()
	r := newRig(t, sandboxtest.ClientY)
	r.must(r.Store.InTx(t.Context(), func(tx *store.Tx) error {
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
	r.must(r.registry.RequestTransfer(shopThere, sandboxtest.ClientY))
	r.hear(r.domain().Transfer.Requested)
	return r
}

// hear delivers the message of ClientY's request.
func (r *rig) hear(requested time.Time) {
	r.t.Helper()
	report := &registrar.TransferReport{Status: registrar.TransferPending, RequestedBy: sandboxtest.ClientY, RequestedAt: requested, ActionBy: sandboxtest.ClientX}
	message := registrar.Message{ID: "1", Events: []registrar.Event{{Kind: registrar.KindTransfer, Object: shop, Transfer: report}}}
	account := r.Pool.Config().Account()
	_, err := r.Ledger.Receive(r.t.Context(), account, registrar.Delivery{Frame: []byte("<epp/>"), Message: message})
	r.must(err)
	r.must(r.Ledger.ApplyAllPending(r.t.Context(), account))
	r.id = r.transfers()[0].ID
}

func (r *rig) must(err error) {
	r.t.Helper()
	if err != nil {
		r.t.Fatal(err)
	}
}

func (r *rig) always(kind sandbox.Kind, code int) {
	r.must(r.registry.Inject(sandbox.Fault{Kind: kind, Code: code, Times: sandbox.Always}))
}

func (r *rig) reject() {
	r.must(transfer.Decide(r.t.Context(), r.Store, r.id, registrar.Ruling{Decision: registrar.Reject, DecisionReason: "fraud", DecidedBy: "test"}))
}

func (r *rig) domain() *sandbox.Domain {
	domain, _ := r.registry.Domain(shop.Name)
	return domain
}

func (r *rig) transfers() []store.Transfer {
	r.t.Helper()
	transfers, err := r.Store.Transfers(r.t.Context(), store.TransferFilter{})
	r.must(err)
	return transfers
}

// advanceTo takes a turn, after which there must be transfers in these states, newest first.
func (r *rig) advanceTo(states ...registrar.TransferState) {
	r.t.Helper()
	r.must(r.Advance(r.t.Context(), r.id))
	var got []registrar.TransferState
	for _, t := range r.transfers() {
		got = append(got, t.State)
	}
	want(r.t, "transfers", got, states)
}

func want[T any](t *testing.T, what string, got, wanted T) {
	t.Helper()
	if diff := cmp.Diff(wanted, got); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}
