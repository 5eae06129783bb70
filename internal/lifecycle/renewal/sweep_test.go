package renewal_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/lifecycle/renewal"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestSweepRenewsOnlyWhatIsWantedAndDue(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	for _, name := range []string{shop, "off.example", "open.example"} {
		r.add(name, 20*day)
	}
	r.add("later.example", 31*day)
	r.choose(domain("off.example"), new(false))
	r.choose(domain("open.example"), nil)

	r.sweep(tally{"renewed": 1, "declined": 1, "undecided": 1})
	r.wantTrueExpiry(shop)
	order := r.wantOrder(shop, registrar.RenewalRenewed, "")
	testenv.Want(t, "price", string(order.Price)+" "+order.Currency, "10.00 USD")
	testenv.Want(t, "a workflow of its own", r.woken(order), false)
	testenv.Want(t, "events", r.events("renewal."), []string{"renewal.renewed shop.example"})
	history, err := r.Store.History(t.Context(), order.ObjectID)
	r.Must(err)
	testenv.Want(t, "history has the renewal", slices.ContainsFunc(history, func(h registrar.HistoryEntry) bool { return h.Action == "renew" && h.Who == "eppflow" }), true)
	digest := r.WantAlerts(renewal.AlertDigest, 1)[0]
	testenv.Want(t, "digest", digest.Title, "Renewals at example: 1 undecided, 1 renewed, 1 declined")
	testenv.Want(t, "first item", digest.Items[0].Object.Name, "open.example")

	r.Account.Renewal.DefaultAutoRenew = new(true)
	r.sweep(tally{"renewed": 1, "declined": 1})
	r.wantPaid(2)
}

func TestSweepQuotesTheExpiryAsTheRegistryWroteIt(t *testing.T) {
	r := newRig(t, sandbox.Policy{UTCOffset: 2 * time.Hour})
	midnight := time.Now().UTC().Truncate(day).Add(10*day - 2*time.Hour)
	common := sandbox.Common{Sponsor: sandboxtest.ClientX, Expires: midnight}
	r.Must(r.Registry.Seed(&sandbox.Domain{Name: shop, Common: common}))
	r.imported(shop, midnight) // a day earlier in UTC

	common.ROID = "NET1-SANDBOX"
	r.Must(r.Registry.Seed(&sandbox.Network{Range: sandbox.MustRange("192.0.2.0", "192.0.2.255"), Common: common, Organization: "org-1", AllocType: "assignment"}))
	span, err := registrar.ParseRange("192.0.2.0/24")
	r.Must(err)
	network := registrar.Ref{Type: registrar.Network, Name: common.ROID}
	r.Observe(registrar.Object{Ref: network, Snapshot: registrar.Snapshot{FirstAddress: span.First, LastAddress: span.Last}})
	r.choose(network, new(true))

	r.sweep(tally{"renewed": 2})
	r.wantSent(2)
	testenv.Want(t, "curExpDate", r.order(shop).ExpiryDate, registrar.DateOf(midnight.Add(2*time.Hour)))
	testenv.Want(t, "the network's new expiry", r.order(network.Name).NewExpiresAt, midnight.AddDate(1, 0, 0))
}

func TestSweepTrustsNoImportedExpiry(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	r.Must(r.Registry.Seed(&sandbox.Domain{Name: "stale.example", Common: expiringIn(300 * day)}, &sandbox.Domain{Name: "bare.example", Common: expiringIn(5 * day)}))
	r.imported("stale.example", time.Now().Add(day))
	r.imported("gone.example", time.Now().Add(day))
	r.imported("bare.example", time.Time{})
	r.sweep(tally{"not_due": 1, "failed": 1, "renewed": 1})
	r.wantTrueExpiry("stale.example")
	r.sweep(tally{})
	r.wantSent(1)
}

func TestDryRunChangesNothing(t *testing.T) {
	r := newRig(t, sandbox.Policy{Prices: sandbox.Prices{Premium: map[string]sandbox.Money{"gold.example": 90000}}})
	r.Account.Renewal.MaxPrice, r.Account.Renewal.MaxPerRun = "12", 1
	r.add("locked.example", day, "serverRenewProhibited")
	r.add("gold.example", 2*day)
	r.add(shop, 3*day)
	r.add("last.example", 4*day)
	before := r.object(shop)

	r.finish(r.open(true), tally{"blocked": 2, "would_renew": 1, "deferred": 1})
	r.wantSent(0)
	r.WantAlerts(renewal.AlertDigest, 0)
	orders, err := r.Store.Renewals(t.Context(), store.RenewalFilter{})
	r.Must(err)
	testenv.Want(t, "orders", len(orders), 0)
	testenv.Want(t, "checked", r.object(shop).CheckedAt, before.CheckedAt)
	r.sweep(tally{"blocked": 2, "renewed": 1, "deferred": 1})
}

func TestCapGoesToTheSoonestExpiriesAndSurvivesAResume(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	r.Account.Renewal.MaxPerRun = 3
	for i := range 7 {
		r.add(fmt.Sprintf("d%d.example", i), time.Duration(20-i)*day)
	}
	run := r.open(false)
	_, err := r.workOn(run)
	r.Must(err)
	r.finish(run, tally{"renewed": 3, "deferred": 4})
	for _, name := range []string{"d4.example", "d5.example", "d6.example"} {
		r.wantOrder(name, registrar.RenewalRenewed, "")
	}
	_, err = renewal.Finish(t.Context(), r.Store, run, "test")
	r.Must(err)
	r.WantAlerts(renewal.AlertDigest, 1)
}

func TestBillingFailureStopsTheSweepWithOneAlert(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	for i := range 40 {
		r.add(fmt.Sprintf("d%d.example", i), 20*day)
	}
	r.Must(r.Registry.SetBalance(sandboxtest.ClientX, 2500))
	if report := r.sweep(tally{"renewed": 2, "deferred": 38}); !strings.Contains(report.Stopped, "2104") {
		t.Errorf("stopped by %q", report.Stopped)
	}
	if sent := len(r.Registry.Commands("renew")); sent > 2+2*r.Pool.Size() {
		t.Errorf("%d commands were sent: more than were under way at the failure", sent)
	}
	r.WantAlerts(renewal.AlertBilling, 1)
	r.WantAlerts(renewal.AlertFailed, 0)
	// Only by chance does the stop leave a batch without any outcome.
	r.Must(r.Store.InTx(t.Context(), func(tx *store.Tx) error { return tx.FinishRenewalItems(t.Context(), 1, nil) }))

	r.Must(r.Registry.SetBalance(sandboxtest.ClientX, 100000))
	r.sweep(tally{"renewed": 38})
	r.wantPaid(40)
}

func TestSweepHoldsBackDuringMaintenance(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	r.add(shop, 20*day)
	window := registrar.Maintenance{ID: "m1", Start: time.Now().Add(-time.Hour), End: time.Now().Add(time.Hour).Truncate(time.Second).UTC()}
	r.Must(r.Store.SaveMaintenance(t.Context(), "example", window, time.Now()))
	run := r.open(false)
	shift, err := r.workOn(run)
	r.Must(err)
	testenv.Want(t, "shift", shift, registrar.Shift{MaintenanceUntil: window.End})
	r.wantSent(0)

	window.End = time.Now().Add(-time.Minute)
	r.Must(r.Store.SaveMaintenance(t.Context(), "example", window, time.Now()))
	r.finish(run, tally{"renewed": 1})
}

func TestTroubleWithOneObjectIsHandedOver(t *testing.T) {
	for _, kind := range []sandbox.Kind{"info", "renew"} {
		t.Run(string(kind), func(t *testing.T) {
			r := newRig(t, sandbox.Policy{})
			r.add(shop, 10*day)
			r.add("fine.example", 20*day)
			r.Must(r.Registry.Inject(sandbox.Fault{Kind: kind, Object: shop, Code: 2400}))
			r.sweep(tally{"ordered": 1, "renewed": 1})
			testenv.Want(t, "woken", r.woken(r.wantOrder(shop, registrar.RenewalOrdered, "2400")), true)
			r.advance(shop, registrar.RenewalRenewed, "")
			r.wantPaid(2)
		})
	}
}

func TestRegistryModeConfirmsAndSendsNothing(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	r.Account.Renewal.Mode = config.RenewalRegistry
	r.add(shop, 10*day)
	r.sweep(tally{"expected": 1})
	looks := len(r.Registry.Commands("info"))
	r.sweep(tally{"expected": 1})
	testenv.Want(t, "looks before the expiry", len(r.Registry.Commands("info")), looks)

	r.Must(r.Registry.Advance(11 * day))
	r.Observe(r.object(shop))
	r.sweep(tally{"confirmed": 1})
	testenv.Want(t, "new expiry", r.order(shop).NewExpiresAt, r.object(shop).ExpiresAt)
	r.wantSent(0)
}

func TestRegistryModeNoticesARegistryThatDidNotRenew(t *testing.T) {
	r := newRig(t, sandbox.Policy{Expiry: sandbox.ExpiryIgnore})
	r.Account.Renewal.Mode = config.RenewalRegistry
	r.add(shop, -2*day)
	r.sweep(tally{"blocked": 1})
	testenv.Want(t, "woken", r.woken(r.wantOrder(shop, registrar.RenewalBlocked, "has not renewed it")), true)
	r.wantSent(0)
}

func TestExpiryNoticesGoOutOnceEach(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	r.add(shop, 40*day+time.Hour)
	sent := map[int]int{}
	for days := range 50 {
		published, err := renewal.Notify(t.Context(), r.Store, r.Account, time.Now().Add(time.Duration(days)*day))
		r.Must(err)
		if published > 0 {
			sent[40-days] = published
		}
	}
	testenv.Want(t, "notices by whole days left", sent, map[int]int{34: 1, 9: 1, -1: 1})
	testenv.Want(t, "events", r.events("expiry."), []string{"expiry.notice shop.example first", "expiry.notice shop.example second", "expiry.notice shop.example expired"})
}

func TestAYearThatNobodyWantedDoesNotHideTheExpiry(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	r.add(shop, -day) // the registry renews both at once
	r.add("off.example", -day)
	r.choose(domain("off.example"), new(false))
	_, err := renewal.Notify(t.Context(), r.Store, r.Account, time.Now())
	r.Must(err)
	testenv.Want(t, "events", r.events("expiry."), []string{"expiry.notice off.example expired"})
}
