package change

import (
	"net/netip"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/ledger"
	"github.com/eppflow/eppflow/internal/poll"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/sessions/sessionstest"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/store/storetest"
	"github.com/eppflow/eppflow/internal/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

// rig is a runner with a registry and a database. The registry holds shop.example.
type rig struct {
	Runner
	t        *testing.T
	registry *sandboxtest.Server
}

func newRig(t *testing.T, policy sandbox.Policy) *rig {
	t.Helper()
	t.Parallel()
	r := &rig{t: t, registry: sandboxtest.Start(t, sandboxtest.WithPolicy(policy))}
	r.registry.Must(r.registry.Seed(&sandbox.Domain{Name: "shop.example", Registrant: "holder", Common: sandbox.Common{Sponsor: sandboxtest.ClientX}}))
	keys, err := secret.NewKeyring(secret.GenerateKey())
	r.must(err)
	r.Store, r.Keys = storetest.New(t), keys
	r.Ledger = ledger.New(r.Store, keys)
	set := sessions.New(sessionstest.Config(sessionstest.Account(r.registry, "example")), r.Store, sessions.Options{Logger: testenv.Logger(t)})
	t.Cleanup(set.Close)
	r.Pool = set.Pools()[0]
	return r
}

func reviewing(kinds ...sandbox.Kind) sandbox.Policy { return sandbox.Policy{Review: kinds} }

func (r *rig) must(err error) {
	r.t.Helper()
	if err != nil {
		r.t.Fatal(err)
	}
}

func onDomain(kind registrar.ActionKind, name string, spec registrar.ActionSpec) registrar.Action {
	return registrar.Action{Kind: kind, Object: registrar.Ref{Type: registrar.Domain, Name: name}, Spec: spec}
}

func newNetwork(organization string) registrar.Action {
	span := registrar.Range{First: netip.MustParseAddr("192.0.2.0"), Last: netip.MustParseAddr("192.0.2.255")}
	return registrar.Action{
		Kind: registrar.ActionCreate, Object: registrar.Ref{Type: registrar.Network, Name: span.String()}, Range: span,
		Spec: registrar.ActionSpec{Organization: organization, Add: registrar.ActionValues{Contacts: []registrar.ContactLink{{Role: "admin", ID: "holder"}}}},
	}
}

var (
	createNew   = onDomain(registrar.ActionCreate, "new.example", registrar.ActionSpec{Years: 1})
	suspendShop = onDomain(registrar.ActionUpdate, "shop.example", registrar.ActionSpec{Add: registrar.ActionValues{Statuses: []registrar.Status{registrar.ClientHold}}})
	deleteShop  = onDomain(registrar.ActionDelete, "shop.example", registrar.ActionSpec{})
	restoreShop = onDomain(registrar.ActionRestoreRequest, "shop.example", registrar.ActionSpec{})
)

func (r *rig) ask(action registrar.Action) registrar.ActionID {
	r.t.Helper()
	action.Registry, action.Actor = "example", "cli:ada"
	row := store.Action{Action: action, Fingerprint: []byte{1}}
	if action.Kind == registrar.ActionCreate {
		row.SealedAuthInfo = r.Keys.Seal([]byte("kn0wn-Code"))
	}
	r.must(r.Store.InTx(r.t.Context(), func(tx *store.Tx) (err error) {
		row, err = tx.InsertAction(r.t.Context(), row, time.Hour)
		return err
	}))
	return row.ID
}

// advance takes one step, after which the action must be in the state.
func (r *rig) advance(id registrar.ActionID, want registrar.ActionState) store.Action {
	r.t.Helper()
	r.must(r.Advance(r.t.Context(), id))
	action, err := r.Store.Action(r.t.Context(), id)
	r.must(err)
	if action.State != want || len(action.SealedAuthInfo) > 0 {
		r.t.Fatalf("the action is %s (%s) with %d sealed bytes; want %s with none", action.State, action.Reason, len(action.SealedAuthInfo), want)
	}
	return action
}

func (r *rig) refuses(action registrar.Action, cause string) {
	r.t.Helper()
	if reason := r.advance(r.ask(action), registrar.ActionRefused).Reason; !strings.Contains(reason, cause) {
		r.t.Errorf("the %s was refused with %q, want %q", action.Title(), reason, cause)
	}
}

// decide settles the one command that is under review, and reads the queue.
func (r *rig) decide(approve bool) {
	r.t.Helper()
	r.must(r.registry.Decide(r.registry.Reviews()[0].Object, approve))
	r.drain()
}

func (r *rig) drain() {
	r.t.Helper()
	_, err := poll.New(r.Store, r.Ledger, poll.Options{Logger: testenv.Logger(r.t)}).Drain(r.t.Context(), []*sessions.Pool{r.Pool})
	r.must(err)
}

func (r *rig) object(ref registrar.Ref) registrar.Object {
	r.t.Helper()
	object, err := r.Store.Object(r.t.Context(), "example", ref)
	r.must(err)
	return object
}

func (r *rig) wantAlerts(kind registrar.AlertKind, count int) []store.StoredAlert {
	r.t.Helper()
	alerts := sessionstest.Alerts(r.t, r.Store, kind)
	if len(alerts) != count {
		r.t.Fatalf("%d %s alerts, want %d: %+v", len(alerts), kind, count, alerts)
	}
	return alerts
}

// wantAccepted checks how many transforms of a kind the registry has accepted.
func (r *rig) wantAccepted(kind sandbox.Kind, count int) {
	r.t.Helper()
	accepted := 0
	for _, command := range r.registry.Commands(kind) {
		if command.Code == 1000 || command.Code == 1001 {
			accepted++
		}
	}
	if accepted != count {
		r.t.Errorf("the registry accepted %d of %s, want %d", accepted, kind, count)
	}
}

func (r *rig) wakes() int {
	r.t.Helper()
	wakes, err := r.Store.DueWakes(r.t.Context(), 100)
	r.must(err)
	return len(wakes)
}
