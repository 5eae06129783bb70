package converge_test

import (
	"context"
	"net/netip"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/converge"
	"github.com/eppflow/eppflow/internal/ledger"
	"github.com/eppflow/eppflow/internal/lookup"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/sessions/sessionstest"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/store/storetest"
	"github.com/eppflow/eppflow/internal/testenv"
	"github.com/eppflow/eppflow/internal/wishlist"
)

func TestMain(m *testing.M) { testenv.Main(m) }

const (
	ns1  = "ns1.shop.example"
	lock = "clientUpdateProhibited"
)

// rig is an engine with a database and a registry of its own, which has shop.example.
type rig struct {
	*converge.Engine
	t        *testing.T
	registry *sandboxtest.Server
	store    *store.Store
	ledger   *ledger.Ledger
	account  *config.Registry
	pool     *sessions.Pool
}

func newRig(t *testing.T, options ...sandboxtest.Option) *rig {
	t.Helper()
	t.Parallel()
	r := &rig{t: t, registry: sandboxtest.Start(t, options...), store: storetest.New(t)}
	r.registry.SeedDomains(sandboxtest.ClientX, "shop.example")
	r.account = sessionstest.Account(r.registry, "example")
	r.account.TLDs, r.account.Pending.Deadline, r.account.Sync.OnDrift = []string{"example"}, time.Hour, config.DriftAlert
	pools := sessions.New(sessionstest.Config(r.account), r.store, sessions.Options{Logger: testenv.Logger(t)})
	t.Cleanup(pools.Close)
	var err error
	r.pool, err = pools.Pool("example")
	r.must(err)
	r.ledger = ledger.New(r.store, nil)
	r.Engine = converge.New(r.store, r.ledger, r.pool)
	return r
}

func (r *rig) must(err error) {
	r.t.Helper()
	if err != nil {
		r.t.Fatal(err)
	}
}

func (r *rig) wishes(yaml string) []store.PlacedWish {
	r.t.Helper()
	file, err := wishlist.Parse("test", []byte(yaml))
	r.must(err)
	wishes, err := file.Wishes(sessionstest.Config(r.account), "example")
	r.must(err)
	return wishes
}

func (r *rig) state(yaml string) (ids []registrar.WishID) {
	r.t.Helper()
	r.must(r.store.InTx(r.t.Context(), func(tx *store.Tx) (err error) {
		ids, err = tx.StateWishes(r.t.Context(), r.wishes(yaml), "cli:test")
		return err
	}))
	return ids
}

// look syncs a wish, and checks its state and a piece of its detail.
func (r *rig) look(id registrar.WishID, state registrar.SyncState, detail string) registrar.SyncOutcome {
	r.t.Helper()
	outcome, err := r.Sync(r.t.Context(), id)
	r.must(err)
	if outcome.State != state || !strings.Contains(outcome.Detail, detail) {
		r.t.Fatalf("the outcome is %s, %q; want %s, %q", outcome.State, outcome.Detail, state, detail)
	}
	return outcome
}

// sync states one wish and looks at it.
func (r *rig) sync(yaml string, state registrar.SyncState, detail string) registrar.WishID {
	r.t.Helper()
	id := r.state(yaml)[0]
	r.look(id, state, detail)
	return id
}

func (r *rig) open(open func(*store.Tx) (registrar.SyncRunID, error)) (run registrar.SyncRunID) {
	r.t.Helper()
	r.must(r.store.InTx(r.t.Context(), func(tx *store.Tx) (err error) {
		run, err = open(tx)
		return err
	}))
	return run
}

func (r *rig) finish(run registrar.SyncRunID) registrar.SyncTally {
	r.t.Helper()
	shift, err := r.WorkOn(r.t.Context(), run, func(registrar.Progress) {})
	r.must(err)
	want(r.t, "shift", shift, converge.Shift{Finished: true})
	tally, err := converge.Finish(r.t.Context(), r.store, run, "test")
	r.must(err)
	return tally
}

func (r *rig) openRun(yaml string) registrar.SyncRunID {
	r.t.Helper()
	ids := r.state(yaml)
	return r.open(func(tx *store.Tx) (registrar.SyncRunID, error) { return tx.OpenSyncRun(r.t.Context(), ids, "cli:test") })
}

func (r *rig) openDryRun(yaml string) registrar.SyncRunID {
	r.t.Helper()
	return r.open(func(tx *store.Tx) (registrar.SyncRunID, error) {
		return tx.OpenDrySyncRun(r.t.Context(), r.wishes(yaml), "cli:test")
	})
}

func (r *rig) sweep() registrar.SyncTally {
	r.t.Helper()
	return r.finish(r.open(func(tx *store.Tx) (registrar.SyncRunID, error) {
		return tx.OpenSyncSweep(r.t.Context(), "example", time.Now().String())
	}))
}

func (r *rig) watch() {
	r.t.Helper()
	shift, err := r.Watch(r.t.Context())
	r.must(err)
	want(r.t, "shift", shift, converge.Shift{Finished: true})
}

// audit tells the ledger how a host stands, as anything but a sync would.
func (r *rig) audit(name string) {
	r.t.Helper()
	r.must(r.pool.Do(r.t.Context(), sessions.Bulk, func(ctx context.Context, session *eppclient.Session) error {
		seen, err := lookup.Info(ctx, session, registrar.Object{Ref: registrar.Ref{Type: registrar.Host, Name: name}})
		if err == nil {
			_, err = r.ledger.Observe(ctx, r.account.Account(), seen)
		}
		return err
	}))
}

func (r *rig) seedHost(statuses ...string) {
	r.t.Helper()
	r.registry.Must(r.registry.Seed(&sandbox.Host{
		Name: ns1, Addrs: []netip.Addr{netip.MustParseAddr("192.0.2.1")}, Common: sandbox.Common{Sponsor: sandboxtest.ClientX, Statuses: statuses},
	}))
}

func (r *rig) wantHost(name, addresses string, locked bool) {
	r.t.Helper()
	host, ok := r.registry.Host(name)
	if !ok {
		r.t.Fatalf("%s does not exist", name)
	}
	want(r.t, "addresses", strings.Join(registrar.Texts(host.Addrs), " "), addresses)
	want(r.t, "locked", host.Has(lock), locked)
}

// wantSent checks how many transforms have reached the registry.
func (r *rig) wantSent(count int) {
	r.t.Helper()
	want(r.t, "transforms", len(r.registry.Commands("create"))+len(r.registry.Commands("update"))+len(r.registry.Commands("delete")), count)
}

func (r *rig) wantAlerts(kind registrar.AlertKind, count int) {
	r.t.Helper()
	want(r.t, string(kind)+" alerts", len(sessionstest.Alerts(r.t, r.store, kind)), count)
}

func (r *rig) wantState(id registrar.WishID, state registrar.SyncState) {
	r.t.Helper()
	wish, err := r.store.Wish(r.t.Context(), id)
	r.must(err)
	want(r.t, "state ("+wish.Detail+")", wish.State, state)
}

func want[T any](t *testing.T, what string, got, wanted T) {
	t.Helper()
	if diff := cmp.Diff(wanted, got, cmpopts.EquateEmpty()); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}
