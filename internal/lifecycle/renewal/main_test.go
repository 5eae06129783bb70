package renewal_test

import (
	"crypto/rand"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/lifecycle/renewal"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/enginetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

const (
	day  = 24 * time.Hour
	shop = "shop.example"
)

type tally = registrar.RenewalTally

// rig is an engine with a database and a registry of its own.
type rig struct{ *enginetest.Rig }

func newRig(t *testing.T, policy sandbox.Policy) *rig {
	t.Helper()
	t.Parallel()
	return &rig{enginetest.New(t, sandboxtest.Start(t, sandboxtest.WithPolicy(policy)), func(account *config.Registry) {
		account.Sessions, account.Audit.MaxMissingShare = 2, 0.1
		account.Renewal = config.Renewal{
			Mode: config.RenewalExplicit, LeadTime: 30 * day, Years: 1, MaxYears: 10, MaxPerRun: 1000, FirstNotice: 35 * day, SecondNotice: 10 * day,
		}
	})}
}

// engine has the account's settings as they now are.
func (r *rig) engine() *renewal.Engine { return renewal.New(r.Guard) }

func domain(name string) registrar.Ref { return registrar.Ref{Type: registrar.Domain, Name: name} }

func expiringIn(left time.Duration) sandbox.Common {
	return sandbox.Common{Sponsor: sandboxtest.ClientX, Expires: time.Now().Add(left).Truncate(time.Second)}
}

// add gives the registry and the database a domain that is to be renewed.
func (r *rig) add(name string, left time.Duration, statuses ...string) {
	r.T.Helper()
	common := expiringIn(left)
	common.Statuses = statuses
	r.Must(r.Registry.Seed(&sandbox.Domain{Name: name, Common: common}))
	r.Observe(registrar.Object{Ref: domain(name)})
	r.choose(domain(name), new(true))
}

// imported stores a domain as an import does: with an expiry that no registry has confirmed.
func (r *rig) imported(name string, expiry time.Time) {
	r.T.Helper()
	ids, err := r.Store.NewObjectIDs(r.T.Context(), 1)
	r.Must(err)
	object := registrar.Object{ID: ids[0], Registry: "example", Ref: domain(name), State: registrar.Active, AutoRenew: new(true)}
	object.Snapshot = registrar.Snapshot{ExpiresAt: expiry}.Normalized()
	r.Must(r.Store.InTx(r.T.Context(), func(tx *store.Tx) error { return tx.SaveObjects(r.T.Context(), []registrar.Object{object}) }))
}

func (r *rig) choose(ref registrar.Ref, choice *bool) {
	r.T.Helper()
	r.Must(r.Store.InTx(r.T.Context(), func(tx *store.Tx) error {
		_, err := ingest.SetAutoRenew(r.T.Context(), tx, "example", ref, choice, "cli:test")
		return err
	}))
}

func (r *rig) change(name string, change func(*sandbox.Domain)) {
	r.T.Helper()
	r.Must(r.Registry.ChangeDomain(name, sandbox.Cause{}, change))
}

func (r *rig) object(name string) registrar.Object {
	r.T.Helper()
	return r.Object(domain(name))
}

// place orders a renewal as a person does.
func (r *rig) place(name string, years int) (order registrar.Renewal) {
	r.T.Helper()
	draft := registrar.NewRenewal(r.object(name), years, "cli:test", time.Now())
	r.Must(r.Store.InTx(r.T.Context(), func(tx *store.Tx) (err error) {
		order, err = tx.PlaceRenewal(r.T.Context(), draft)
		return err
	}))
	return order
}

// order returns the object's only order.
func (r *rig) order(name string) registrar.Renewal {
	r.T.Helper()
	orders, err := r.Store.Renewals(r.T.Context(), store.RenewalFilter{Name: name})
	r.Must(err)
	if len(orders) != 1 {
		r.T.Fatalf("%s has these orders: %+v", name, orders)
	}
	return orders[0]
}

// advance does what the order's workflow would, and checks the state and a piece of the reason.
func (r *rig) advance(name string, state registrar.RenewalState, reason string) registrar.Renewal {
	r.T.Helper()
	r.Must(r.engine().Advance(r.T.Context(), r.order(name).ID))
	return r.wantOrder(name, state, reason)
}

func (r *rig) wantOrder(name string, state registrar.RenewalState, reason string) registrar.Renewal {
	r.T.Helper()
	order := r.order(name)
	if order.State != state || !strings.Contains(order.Reason, reason) {
		r.T.Fatalf("the order for %s is %s, %q; want %s, %q", name, order.State, order.Reason, state, reason)
	}
	return order
}

func (r *rig) open(dry bool) registrar.RenewalRunID {
	r.T.Helper()
	run, err := renewal.Open(r.T.Context(), r.Store, r.Account, registrar.RenewalSweep{Registry: "example", DryRun: dry}, rand.Text())
	r.Must(err)
	return run
}

func (r *rig) workOn(run registrar.RenewalRunID) (registrar.Shift, error) {
	return r.engine().WorkOn(r.T.Context(), run, func(registrar.Progress) {})
}

func (r *rig) finish(run registrar.RenewalRunID, wanted tally) registrar.RenewalReport {
	r.T.Helper()
	shift, err := r.workOn(run)
	r.Must(err)
	testenv.Want(r.T, "shift", shift, registrar.Shift{Finished: true})
	report, err := renewal.Finish(r.T.Context(), r.Store, run, "test")
	r.Must(err)
	testenv.Want(r.T, "tally", report.Tally, wanted)
	return report
}

func (r *rig) sweep(wanted tally) registrar.RenewalReport {
	r.T.Helper()
	return r.finish(r.open(false), wanted)
}

// wantPaid checks how many of our renew commands the registry has charged for.
func (r *rig) wantPaid(count int) {
	r.T.Helper()
	paid := 0
	for _, charge := range r.Registry.Ledger().Charges {
		if charge.Operation == sandbox.OpRenew && charge.ClTRID != "" {
			paid++
		}
	}
	testenv.Want(r.T, "renewals paid", paid, count)
}

func (r *rig) wantSent(count int) {
	r.T.Helper()
	testenv.Want(r.T, "renew commands", len(r.Registry.Commands("renew")), count)
}

func (r *rig) wantTrueExpiry(name string) {
	r.T.Helper()
	held, _ := r.Registry.Domain(name)
	testenv.Want(r.T, "stored expiry", r.object(name).ExpiresAt, held.Expires.UTC())
}

// events lists the published events of one family, as "type name".
func (r *rig) events(prefix string) (events []string) {
	r.T.Helper()
	published, err := r.Store.Notifications(r.T.Context(), 0)
	r.Must(err)
	for _, event := range published {
		if !event.Type.Known() {
			r.T.Errorf("%s is not a listed type", event.Type)
		}
		if strings.HasPrefix(string(event.Type), prefix) {
			events = append(events, strings.TrimSpace(string(event.Type)+" "+event.Data.Object.Name+" "+event.Data.Details["notice"]))
		}
	}
	return events
}

// woken reports whether the order's workflow is to be started.
func (r *rig) woken(order registrar.Renewal) bool {
	r.T.Helper()
	wakes, err := r.Store.DueWakes(r.T.Context(), 1000)
	r.Must(err)
	for _, pending := range wakes {
		if pending.Wake == order.Wake() {
			return true
		}
	}
	return false
}
