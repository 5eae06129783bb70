package objectsync_test

import (
	"net/netip"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/lifecycle/objectsync"
	"github.com/eppflow/eppflow/internal/lifecycle/objectsync/spec"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/sessions/sessionstest"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/enginetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

const (
	ns1  = "ns1.shop.example"
	lock = "clientUpdateProhibited"
)

// rig is an engine with a database and a registry of its own, which has shop.example.
type rig struct {
	*enginetest.Rig
	*objectsync.Engine
}

func newRig(t *testing.T, options ...sandboxtest.Option) *rig {
	t.Helper()
	t.Parallel()
	r := enginetest.New(t, sandboxtest.Start(t, options...), func(account *config.Registry) {
		account.TLDs, account.Pending.Deadline, account.Sync.OnDrift = []string{"example"}, time.Hour, config.DriftAlert
	})
	r.Registry.SeedDomains(sandboxtest.ClientX, "shop.example")
	return &rig{r, objectsync.New(r.Guard)}
}

func (r *rig) wishes(yaml string) []store.PlacedWish {
	r.T.Helper()
	file, err := spec.Parse("test", []byte(yaml))
	r.Must(err)
	wishes, err := file.Wishes(sessionstest.Config(r.Account), "example")
	r.Must(err)
	return wishes
}

func (r *rig) state(yaml string) (ids []registrar.WishID) {
	r.T.Helper()
	r.Must(r.Store.InTx(r.T.Context(), func(tx *store.Tx) (err error) {
		ids, err = tx.StateWishes(r.T.Context(), r.wishes(yaml), "cli:test")
		return err
	}))
	return ids
}

// look syncs a wish, and checks its state and a piece of its detail.
func (r *rig) look(id registrar.WishID, state registrar.SyncState, detail string) registrar.SyncOutcome {
	r.T.Helper()
	outcome, err := r.Sync(r.T.Context(), id)
	r.Must(err)
	if outcome.State != state || !strings.Contains(outcome.Detail, detail) {
		r.T.Fatalf("the outcome is %s, %q; want %s, %q", outcome.State, outcome.Detail, state, detail)
	}
	return outcome
}

// sync states one wish and looks at it.
func (r *rig) sync(yaml string, state registrar.SyncState, detail string) registrar.WishID {
	r.T.Helper()
	id := r.state(yaml)[0]
	r.look(id, state, detail)
	return id
}

func (r *rig) open(open func(*store.Tx) (registrar.SyncRunID, error)) (run registrar.SyncRunID) {
	r.T.Helper()
	r.Must(r.Store.InTx(r.T.Context(), func(tx *store.Tx) (err error) {
		run, err = open(tx)
		return err
	}))
	return run
}

func (r *rig) finish(run registrar.SyncRunID) registrar.SyncTally {
	r.T.Helper()
	shift, err := r.WorkOn(r.T.Context(), run, func(registrar.Progress) {})
	r.Must(err)
	testenv.Want(r.T, "shift", shift, registrar.Shift{Finished: true})
	tally, err := objectsync.Finish(r.T.Context(), r.Store, run, "test")
	r.Must(err)
	return tally
}

func (r *rig) openRun(yaml string) registrar.SyncRunID {
	r.T.Helper()
	ids := r.state(yaml)
	return r.open(func(tx *store.Tx) (registrar.SyncRunID, error) { return tx.OpenSyncRun(r.T.Context(), ids, "cli:test") })
}

func (r *rig) openDryRun(yaml string) registrar.SyncRunID {
	r.T.Helper()
	return r.open(func(tx *store.Tx) (registrar.SyncRunID, error) {
		return tx.OpenDrySyncRun(r.T.Context(), r.wishes(yaml), "cli:test")
	})
}

func (r *rig) sweep() registrar.SyncTally {
	r.T.Helper()
	return r.finish(r.open(func(tx *store.Tx) (registrar.SyncRunID, error) {
		return tx.OpenSyncSweep(r.T.Context(), "example", time.Now().String())
	}))
}

func (r *rig) watch() {
	r.T.Helper()
	shift, err := r.Watch(r.T.Context())
	r.Must(err)
	testenv.Want(r.T, "shift", shift, registrar.Shift{Finished: true})
}

// audit tells the ingester how a host stands, as anything but a sync would.
func (r *rig) audit(name string) {
	r.T.Helper()
	r.Observe(registrar.Object{Ref: registrar.Ref{Type: registrar.Host, Name: name}})
}

func (r *rig) seedHost(statuses ...string) {
	r.T.Helper()
	r.Registry.Must(r.Registry.Seed(&sandbox.Host{
		Name: ns1, Addrs: []netip.Addr{netip.MustParseAddr("192.0.2.1")}, Common: sandbox.Common{Sponsor: sandboxtest.ClientX, Statuses: statuses},
	}))
}

func (r *rig) wantHost(name, addresses string, locked bool) {
	r.T.Helper()
	host, ok := r.Registry.Host(name)
	if !ok {
		r.T.Fatalf("%s does not exist", name)
	}
	testenv.Want(r.T, "addresses", strings.Join(registrar.Texts(host.Addrs), " "), addresses)
	testenv.Want(r.T, "locked", host.Has(lock), locked)
}

// wantSent checks how many transforms have reached the registry.
func (r *rig) wantSent(count int) {
	r.T.Helper()
	testenv.Want(r.T, "transforms", len(r.Registry.Commands("create"))+len(r.Registry.Commands("update"))+len(r.Registry.Commands("delete")), count)
}

func (r *rig) wantState(id registrar.WishID, state registrar.SyncState) {
	r.T.Helper()
	wish, err := r.Store.Wish(r.T.Context(), id)
	r.Must(err)
	testenv.Want(r.T, "state ("+wish.Detail+")", wish.State, state)
}
