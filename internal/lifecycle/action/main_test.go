package action

import (
	"net/netip"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/poll"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/enginetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

// rig is a runner with a registry and a database. The registry holds shop.example.
type rig struct {
	*enginetest.Rig
	runner Runner
}

func newRig(t *testing.T, policy sandbox.Policy) *rig {
	t.Helper()
	t.Parallel()
	r := enginetest.New(t, sandboxtest.Start(t, sandboxtest.WithPolicy(policy)))
	r.Must(r.Registry.Seed(&sandbox.Domain{Name: "shop.example", Registrant: "holder", Common: sandbox.Common{Sponsor: sandboxtest.ClientX}}))
	return &rig{r, Runner{Guard: r.Guard, Keys: r.Keys}}
}

func reviewing(kinds ...sandbox.Kind) sandbox.Policy { return sandbox.Policy{Review: kinds} }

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
	r.T.Helper()
	action.Registry, action.Actor = "example", "cli:ada"
	row := store.Action{Action: action, Fingerprint: []byte{1}}
	if action.Kind == registrar.ActionCreate {
		row.SealedAuthInfo = r.Keys.Seal([]byte("kn0wn-Code"))
	}
	r.Must(r.Store.InTx(r.T.Context(), func(tx *store.Tx) (err error) {
		row, err = tx.InsertAction(r.T.Context(), row, time.Hour)
		return err
	}))
	return row.ID
}

// advance takes one step, after which the action must be in the state.
func (r *rig) advance(id registrar.ActionID, want registrar.ActionState) store.Action {
	r.T.Helper()
	r.Must(r.runner.Advance(r.T.Context(), id))
	action, err := r.Store.Action(r.T.Context(), id)
	r.Must(err)
	if action.State != want || len(action.SealedAuthInfo) > 0 {
		r.T.Fatalf("the action is %s (%s) with %d sealed bytes; want %s with none", action.State, action.Reason, len(action.SealedAuthInfo), want)
	}
	return action
}

func (r *rig) refuses(action registrar.Action, cause string) {
	r.T.Helper()
	if reason := r.advance(r.ask(action), registrar.ActionRefused).Reason; !strings.Contains(reason, cause) {
		r.T.Errorf("the %s was refused with %q, want %q", action.Title(), reason, cause)
	}
}

// decide settles the one command that is under review, and reads the queue.
func (r *rig) decide(approve bool) {
	r.T.Helper()
	r.Must(r.Registry.Decide(r.Registry.Reviews()[0].Object, approve))
	r.drain()
}

func (r *rig) drain() {
	r.T.Helper()
	_, err := poll.New(r.Store, r.Ingester, poll.Options{Logger: testenv.Logger(r.T)}).Drain(r.T.Context(), []*sessions.Pool{r.Pool})
	r.Must(err)
}

// wantAccepted checks how many transforms of a kind the registry has accepted.
func (r *rig) wantAccepted(kind sandbox.Kind, count int) {
	r.T.Helper()
	accepted := 0
	for _, command := range r.Registry.Commands(kind) {
		if command.Code == 1000 || command.Code == 1001 {
			accepted++
		}
	}
	if accepted != count {
		r.T.Errorf("the registry accepted %d of %s, want %d", accepted, kind, count)
	}
}

func (r *rig) wakes() int {
	r.T.Helper()
	wakes, err := r.Store.DueWakes(r.T.Context(), 100)
	r.Must(err)
	return len(wakes)
}
