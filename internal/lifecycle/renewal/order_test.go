package renewal_test

import (
	"testing"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/lifecycle/renewal"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sessions/sessionstest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestABlockedOrderEscalatesAndGoesThroughOnceItCan(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	r.add(shop, 20*day, "clientRenewProhibited")
	r.sweep(tally{"blocked": 1})
	order := r.advance(shop, registrar.RenewalBlocked, "clientRenewProhibited")
	testenv.Want(t, "woken", r.woken(order), true)
	r.WantAlerts(renewal.AlertFailed, 0) // the digest has told of it
	for _, days := range []int{0, 7, 8, 14} {
		r.Must(renewal.Escalate(t.Context(), r.Store, order.ID, time.Now().AddDate(0, 0, days)))
	}
	r.WantAlerts(renewal.AlertAtRisk, 2)

	r.change(shop, func(d *sandbox.Domain) { d.Statuses = nil })
	r.advance(shop, registrar.RenewalRenewed, "")
	for _, alert := range r.WantAlerts(renewal.AlertAtRisk, 2) {
		testenv.Want(t, "outcome of "+alert.Title, alert.Outcome, "The order has ended: renewed")
	}
	testenv.Want(t, "events", r.events("renewal."), []string{"renewal.blocked shop.example", "renewal.renewed shop.example"})
	r.wantSent(1)
}

func TestSwitchingAutoRenewOffAndOnReusesTheOrder(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	r.add(shop, 20*day, "clientRenewProhibited")
	r.sweep(tally{"blocked": 1})
	r.choose(domain(shop), new(false))
	r.change(shop, func(d *sandbox.Domain) { d.Statuses = nil })
	r.advance(shop, registrar.RenewalCancelled, "auto_renew")
	r.wantSent(0)

	r.choose(domain(shop), new(true))
	r.sweep(tally{"renewed": 1})
	r.wantOrder(shop, registrar.RenewalRenewed, "")
}

func TestNotEligibleIsFinal(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	r.add(shop, 20*day)
	r.change(shop, func(d *sandbox.Domain) { d.NotRenewable = true })
	r.sweep(tally{"refused": 1})
	testenv.Want(t, "woken", r.woken(r.advance(shop, registrar.RenewalRefused, "2105")), true)
	r.sweep(tally{"refused": 1})
	r.wantSent(1)

	r.Must(r.Registry.Purge(sandbox.Cause{}, sandbox.DomainRef(shop)))
	r.advance(shop, registrar.RenewalFailed, "no longer has it")
}

func TestAPersonsOrderThatIsNotDueFailsAtOnce(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	r.add(shop, 300*day)
	r.place(shop, 10)
	r.advance(shop, registrar.RenewalFailed, "more than 10 years ahead")
	r.WantAlerts(renewal.AlertFailed, 1)
	r.wantSent(0)
}

func TestPriceCeiling(t *testing.T) {
	for name, test := range map[string]struct {
		policy sandbox.Policy
		state  registrar.RenewalState
		reason string
	}{
		"at the ceiling":   {sandbox.Policy{Prices: sandbox.Prices{Year: 1250}}, registrar.RenewalRenewed, ""},
		"a cent above":     {sandbox.Policy{Prices: sandbox.Prices{Year: 1251}}, registrar.RenewalBlocked, "25.02 USD for 2 years is above the ceiling of 12.50 USD"},
		"another currency": {sandbox.Policy{Prices: sandbox.Prices{Currency: "EUR"}}, registrar.RenewalBlocked, "the price is unknown in USD: the registry asks 20.00 EUR for 2 years, and the ceiling is 12.50 USD"},
		"no fee extension": {sandbox.Policy{Withheld: []string{eppclient.NamespaceFee}}, registrar.RenewalBlocked, "does not offer the fee extension"},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, test.policy)
			r.Account.Renewal.MaxPrice, r.Account.Renewal.Currency = "12.50", "USD"
			r.add(shop, 20*day)
			r.place(shop, 2)
			r.advance(shop, test.state, test.reason)
			if test.state != registrar.RenewalRenewed {
				r.wantSent(0)
			}
		})
	}
}

// These reviews end without a message, so only info can tell the outcome.
func TestReviewIsFollowedByInfo(t *testing.T) {
	for name, test := range map[string]struct {
		lostReply, approve bool
		state              registrar.RenewalState
	}{
		"approved":             {false, true, registrar.RenewalRenewed},
		"approved, reply lost": {true, true, registrar.RenewalRenewed},
		"denied":               {false, false, registrar.RenewalRefused},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, sandbox.Policy{Review: []sandbox.Kind{"renew"}, SilentReviews: true})
			r.add(shop, 20*day)
			if test.lostReply {
				r.Must(r.Registry.Inject(sandbox.Fault{Kind: "renew", Cut: sandbox.CutAfter}))
			}
			r.sweep(tally{"pending": 1})
			testenv.Want(t, "woken", r.woken(r.advance(shop, registrar.RenewalPending, "")), true)
			r.Must(r.Registry.Decide(sandbox.DomainRef(shop), test.approve))
			r.advance(shop, test.state, "")
			r.advance(shop, test.state, "")
			r.wantSent(1)
			r.wantTrueExpiry(shop)
		})
	}
}

func TestADeniedOrderCanBeSentAnew(t *testing.T) {
	r := newRig(t, sandbox.Policy{Review: []sandbox.Kind{"renew"}, SilentReviews: true})
	r.add(shop, 20*day)
	r.sweep(tally{"pending": 1})
	r.advance(shop, registrar.RenewalPending, "")
	r.Must(r.Registry.Decide(sandbox.DomainRef(shop), false))
	order := r.advance(shop, registrar.RenewalRefused, "without effect")
	r.WantAlerts(renewal.AlertFailed, 1)

	r.Registry.ChangePolicy(func(p *sandbox.Policy) { p.Review = nil })
	r.Must(renewal.Cancel(t.Context(), r.Store, sessionstest.Config(r.Account), order.ID, "cli:test"))
	r.sweep(tally{"renewed": 1})
	r.wantPaid(1)
}
