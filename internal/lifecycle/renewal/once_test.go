package renewal_test

import (
	"context"
	"errors"
	"fmt"
	"testing"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/eppflow/eppflow/internal/lifecycle/renewal"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sessions/sessionstest"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestALostReplyIsPaidOnce(t *testing.T) {
	testenv.Slow(t, "waits for new sessions")
	for cut, commands := range map[sandbox.Cut]int{sandbox.CutBefore: 2, sandbox.CutAfter: 1} {
		t.Run(string(cut), func(t *testing.T) {
			r := newRig(t, sandbox.Policy{})
			r.add(shop, 20*day)
			r.Must(r.Registry.Inject(sandbox.Fault{Kind: "renew", Cut: cut}))
			r.sweep(tally{"renewed": 1})
			r.wantSent(commands)
			r.wantPaid(1)
			r.wantTrueExpiry(shop)
		})
	}
}

// crashAfterJournalling leaves what a worker does that dies with its command on the way.
func (r *rig) crashAfterJournalling(order registrar.Renewal) {
	r.T.Helper()
	_, err := r.Store.BeginAttempt(r.T.Context(), store.Attempt{
		ClTRID: "EF-DEAD", Registry: "example", Key: order.JournalKey(), Number: 1, Kind: "renew", Object: order.Object, Actor: order.Actor,
	}, 0)
	r.Must(err)
}

func TestAfterACrashTheRegistryIsAsked(t *testing.T) {
	for name, test := range map[string]struct {
		meanwhile func(*rig)
		state     registrar.RenewalState
		sent      int
	}{
		"the command never arrived": {func(*rig) {}, registrar.RenewalRenewed, 1},
		"it took effect": {
			func(r *rig) { r.change(shop, func(d *sandbox.Domain) { d.Expires = d.Expires.AddDate(1, 0, 0) }) }, registrar.RenewalRenewed, 0,
		},
		"the registry renewed by itself": {func(r *rig) { r.Must(r.Registry.Advance(21 * day)) }, registrar.RenewalConfirmed, 0},
		"the domain was locked": {
			func(r *rig) {
				r.change(shop, func(d *sandbox.Domain) { d.Statuses = []string{"serverRenewProhibited"} })
			}, registrar.RenewalBlocked, 0,
		},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, sandbox.Policy{})
			r.add(shop, 20*day)
			order := r.place(shop, 1)
			r.crashAfterJournalling(order)
			if err := renewal.Cancel(t.Context(), r.Store, sessionstest.Config(r.Account), order.ID, "cli:test"); !errors.Is(err, renewal.ErrUnsettled) {
				t.Errorf("cancelling an unsettled order: %v", err)
			}
			test.meanwhile(r)
			r.advance(shop, test.state, "")
			r.wantSent(test.sent)
			r.wantTrueExpiry(shop)
		})
	}
}

func TestAnInterruptedSweepResumes(t *testing.T) {
	testenv.Slow(t, "waits for replies that do not come")
	r := newRig(t, sandbox.Policy{})
	for i := range 20 {
		r.add(fmt.Sprintf("d%d.example", i), 20*day)
	}
	r.Must(r.Registry.Inject(sandbox.Fault{Kind: "renew", Skip: 5, Times: r.Pool.Size(), Delay: time.Hour}))
	run := r.open(false)
	ctx, interrupt := context.WithCancel(t.Context())
	ended := make(chan error)
	go func() {
		_, err := r.engine().WorkOn(ctx, run, func(registrar.Progress) {})
		ended <- err
	}()
	testenv.Eventually(t, "every session to wait for a reply", func() bool { return len(r.Registry.Commands("renew")) == 5+r.Pool.Size() })
	interrupt()
	if err := <-ended; err == nil {
		t.Error("the interrupted shift reported no error")
	}
	r.finish(run, tally{"renewed": 20})
	r.wantSent(20)
}

func TestSweepsAndWorkflowsRacingPayOnce(t *testing.T) {
	testenv.Slow(t, "renews many domains")
	r := newRig(t, sandbox.Policy{})
	var racers []func() error
	for i := range 30 {
		name := fmt.Sprintf("d%d.example", i)
		r.add(name, 20*day)
		if i%2 == 0 {
			id := r.place(name, 1).ID
			racers = append(racers, func() error { return r.engine().Advance(t.Context(), id) })
		}
	}
	for range 3 {
		run := r.open(false)
		racers = append(racers, func() error { _, err := r.workOn(run); return err })
	}
	var race errgroup.Group
	for _, racer := range racers {
		race.Go(racer)
	}
	r.Must(race.Wait())
	r.wantSent(30)
	testenv.Want(t, "events", len(r.events("renewal.")), 30)
	for i := range 30 {
		name := fmt.Sprintf("d%d.example", i)
		r.wantOrder(name, registrar.RenewalRenewed, "")
		r.wantTrueExpiry(name)
	}
}

func TestAFlakyRegistryIsPaidOnceForEach(t *testing.T) {
	testenv.Slow(t, "waits out many failures")
	const domains = 24
	r := newRig(t, sandbox.Policy{})
	for i := range domains {
		r.add(fmt.Sprintf("d%d.example", i), 20*day)
	}
	for seed, fault := range []sandbox.Fault{{Cut: sandbox.CutBefore}, {Cut: sandbox.CutAfter}, {Code: 2400}} {
		fault.Kind, fault.Probability, fault.Seed = "domain", 0.1, uint64(seed)
		r.Must(r.Registry.Inject(fault))
	}
	run := r.open(false)
	testenv.Eventually(t, "the sweep to finish", func() bool { shift, _ := r.workOn(run); return shift.Finished })
	r.Registry.ClearInjected()
	for i := range domains {
		name := fmt.Sprintf("d%d.example", i)
		if order := r.order(name); order.State.Open() && !r.woken(order) {
			t.Errorf("nobody follows %+v", order)
		}
		r.advance(name, registrar.RenewalRenewed, "")
	}
	r.wantPaid(domains)
}

func TestTheRegistryRenewingInBetweenEndsTheOrder(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	r.add(shop, day)
	r.add("swept.example", day)
	r.Must(r.Registry.Seed(&sandbox.Domain{Name: "imported.example", Common: expiringIn(day)}))
	r.imported("imported.example", time.Now().Add(day))
	r.place(shop, 1)
	r.place("imported.example", 1)
	r.Must(r.Registry.Advance(2 * day))

	r.advance(shop, registrar.RenewalConfirmed, "without a command of ours")
	r.advance("imported.example", registrar.RenewalConfirmed, "without a command of ours")
	r.sweep(tally{"confirmed": 1})
	r.wantSent(0)
}

func TestAPeriodThatWasPaidIsNotPaidAgainWhenTheExpiryFallsBack(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	r.add(shop, 20*day)
	old := r.object(shop).ExpiresAt
	r.sweep(tally{"renewed": 1})
	r.change(shop, func(d *sandbox.Domain) { d.Expires = old })
	r.Observe(r.object(shop))
	r.sweep(tally{"failed": 1})
	r.wantSent(1)
}
