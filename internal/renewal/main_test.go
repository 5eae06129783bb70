package renewal_test

import (
	"context"
	"crypto/rand"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/ledger"
	"github.com/eppflow/eppflow/internal/lookup"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/renewal"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/sessions/sessionstest"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/store/storetest"
	"github.com/eppflow/eppflow/internal/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

const (
	day  = 24 * time.Hour
	shop = "shop.example"
)

type tally = registrar.RenewalTally

// rig is an engine with a database and a registry of its own.
type rig struct {
	t        *testing.T
	registry *sandboxtest.Server
	store    *store.Store
	ledger   *ledger.Ledger
	account  *config.Registry
	pool     *sessions.Pool
}

func newRig(t *testing.T, policy sandbox.Policy) *rig {
	t.Helper()
	t.Parallel()
	r := &rig{t: t, registry: sandboxtest.Start(t, sandboxtest.WithPolicy(policy)), store: storetest.New(t)}
	r.account = sessionstest.Account(r.registry, "example")
	r.account.Sessions = 2
	r.account.Renewal = config.Renewal{
		Mode: config.RenewalExplicit, LeadTime: 30 * day, Years: 1, MaxYears: 10, MaxPerRun: 1000, FirstNotice: 35 * day, SecondNotice: 10 * day,
	}
	pools := sessions.New(sessionstest.Config(r.account), r.store, sessions.Options{Logger: testenv.Logger(t)})
	t.Cleanup(pools.Close)
	var err error
	r.pool, err = pools.Pool("example")
	r.must(err)
	r.ledger = ledger.New(r.store, nil)
	return r
}

func (r *rig) must(err error) {
	r.t.Helper()
	if err != nil {
		r.t.Fatal(err)
	}
}

// engine has the account's settings as they now are.
func (r *rig) engine() *renewal.Engine { return renewal.New(r.store, r.ledger, r.pool) }

func domain(name string) registrar.Ref { return registrar.Ref{Type: registrar.Domain, Name: name} }

func expiringIn(left time.Duration) sandbox.Common {
	return sandbox.Common{Sponsor: sandboxtest.ClientX, Expires: time.Now().Add(left).Truncate(time.Second)}
}

// add gives the registry and the database a domain that is to be renewed.
func (r *rig) add(name string, left time.Duration, statuses ...string) {
	r.t.Helper()
	common := expiringIn(left)
	common.Statuses = statuses
	r.must(r.registry.Seed(&sandbox.Domain{Name: name, Common: common}))
	r.audit(registrar.Object{Ref: domain(name)})
	r.choose(domain(name), new(true))
}

func (r *rig) audit(object registrar.Object) {
	r.t.Helper()
	r.must(r.pool.Do(r.t.Context(), sessions.Bulk, func(ctx context.Context, session *eppclient.Session) error {
		seen, err := lookup.Info(ctx, session, object)
		if err == nil {
			_, err = r.ledger.Observe(ctx, r.account.Account(), seen)
		}
		return err
	}))
}

// imported stores a domain as an import does: with an expiry that no registry has confirmed.
func (r *rig) imported(name string, expiry time.Time) {
	r.t.Helper()
	ids, err := r.store.NewObjectIDs(r.t.Context(), 1)
	r.must(err)
	object := registrar.Object{ID: ids[0], Registry: "example", Ref: domain(name), State: registrar.Active, AutoRenew: new(true)}
	object.Snapshot = registrar.Snapshot{ExpiresAt: expiry}.Normalized()
	r.must(r.store.InTx(r.t.Context(), func(tx *store.Tx) error { return tx.SaveObjects(r.t.Context(), []registrar.Object{object}) }))
}

func (r *rig) choose(ref registrar.Ref, choice *bool) {
	r.t.Helper()
	r.must(r.store.InTx(r.t.Context(), func(tx *store.Tx) error {
		_, err := ledger.SetAutoRenew(r.t.Context(), tx, "example", ref, choice, "cli:test")
		return err
	}))
}

func (r *rig) change(name string, change func(*sandbox.Domain)) {
	r.t.Helper()
	r.must(r.registry.ChangeDomain(name, sandbox.Cause{}, change))
}

func (r *rig) object(name string) registrar.Object {
	r.t.Helper()
	object, err := r.store.Object(r.t.Context(), "example", domain(name))
	r.must(err)
	return object
}

// place orders a renewal as a person does.
func (r *rig) place(name string, years int) (order registrar.Renewal) {
	r.t.Helper()
	draft := registrar.NewRenewal(r.object(name), years, "cli:test", time.Now())
	r.must(r.store.InTx(r.t.Context(), func(tx *store.Tx) (err error) {
		order, err = tx.PlaceRenewal(r.t.Context(), draft)
		return err
	}))
	return order
}

// order returns the object's only order.
func (r *rig) order(name string) registrar.Renewal {
	r.t.Helper()
	orders, err := r.store.Renewals(r.t.Context(), store.RenewalFilter{Name: name})
	r.must(err)
	if len(orders) != 1 {
		r.t.Fatalf("%s has these orders: %+v", name, orders)
	}
	return orders[0]
}

// advance does what the order's workflow would, and checks the state and a piece of the reason.
func (r *rig) advance(name string, state registrar.RenewalState, reason string) registrar.Renewal {
	r.t.Helper()
	r.must(r.engine().Advance(r.t.Context(), r.order(name).ID))
	return r.wantOrder(name, state, reason)
}

func (r *rig) wantOrder(name string, state registrar.RenewalState, reason string) registrar.Renewal {
	r.t.Helper()
	order := r.order(name)
	if order.State != state || !strings.Contains(order.Reason, reason) {
		r.t.Fatalf("the order for %s is %s, %q; want %s, %q", name, order.State, order.Reason, state, reason)
	}
	return order
}

func (r *rig) open(dry bool) registrar.RenewalRunID {
	r.t.Helper()
	run, err := renewal.Open(r.t.Context(), r.store, r.account, registrar.RenewalSweep{Registry: "example", DryRun: dry}, rand.Text())
	r.must(err)
	return run
}

func (r *rig) workOn(run registrar.RenewalRunID) (renewal.Shift, error) {
	return r.engine().WorkOn(r.t.Context(), run, func(registrar.Progress) {})
}

func (r *rig) finish(run registrar.RenewalRunID, wanted tally) registrar.RenewalReport {
	r.t.Helper()
	shift, err := r.workOn(run)
	r.must(err)
	want(r.t, "shift", shift, renewal.Shift{Finished: true})
	report, err := renewal.Finish(r.t.Context(), r.store, run, "test")
	r.must(err)
	want(r.t, "tally", report.Tally, wanted)
	return report
}

func (r *rig) sweep(wanted tally) registrar.RenewalReport {
	r.t.Helper()
	return r.finish(r.open(false), wanted)
}

// wantPaid checks how many of our renew commands the registry has charged for.
func (r *rig) wantPaid(count int) {
	r.t.Helper()
	paid := 0
	for _, charge := range r.registry.Ledger().Charges {
		if charge.Operation == sandbox.OpRenew && charge.ClTRID != "" {
			paid++
		}
	}
	want(r.t, "renewals paid", paid, count)
}

func (r *rig) wantSent(count int) {
	r.t.Helper()
	want(r.t, "renew commands", len(r.registry.Commands("renew")), count)
}

func (r *rig) wantTrueExpiry(name string) {
	r.t.Helper()
	held, _ := r.registry.Domain(name)
	want(r.t, "stored expiry", r.object(name).ExpiresAt, held.Expires.UTC())
}

func (r *rig) wantAlerts(kind registrar.AlertKind, count int) []store.StoredAlert {
	r.t.Helper()
	alerts := sessionstest.Alerts(r.t, r.store, kind)
	if len(alerts) != count {
		r.t.Fatalf("want %d %s alerts, got %+v", count, kind, alerts)
	}
	return alerts
}

// events lists the published events of one family, as "type name".
func (r *rig) events(prefix string) (events []string) {
	r.t.Helper()
	published, err := r.store.Notifications(r.t.Context(), 0)
	r.must(err)
	for _, event := range published {
		if !event.Type.Known() {
			r.t.Errorf("%s is not a listed type", event.Type)
		}
		if strings.HasPrefix(string(event.Type), prefix) {
			events = append(events, strings.TrimSpace(string(event.Type)+" "+event.Data.Object.Name+" "+event.Data.Details["notice"]))
		}
	}
	return events
}

// woken reports whether the order's workflow is to be started.
func (r *rig) woken(order registrar.Renewal) bool {
	r.t.Helper()
	wakes, err := r.store.DueWakes(r.t.Context(), 1000)
	r.must(err)
	for _, pending := range wakes {
		if pending.Wake == order.Wake() {
			return true
		}
	}
	return false
}

func want[T any](t *testing.T, what string, got, wanted T) {
	t.Helper()
	if diff := cmp.Diff(wanted, got, cmpopts.EquateEmpty()); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}
