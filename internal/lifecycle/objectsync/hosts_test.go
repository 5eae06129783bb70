package objectsync_test

import (
	"context"
	"fmt"
	"sync"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/command"
	"github.com/eppflow/eppflow/internal/lifecycle/objectsync"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

const moved = `hosts: {name: ns1.shop.example, addresses: 192.0.2.2}`

func TestHostLifecycleAndNothingIsSentTwice(t *testing.T) {
	r := newRig(t)
	sent := 0
	for _, step := range []struct {
		wish     string
		commands int
	}{
		{`{name: NS1.Shop.Example., addresses: [192.0.2.1, "2001:DB8:0::1"], statuses: clientUpdateProhibited}`, 2},
		{`{name: ns1.shop.example, addresses: [192.0.2.2]}`, 2},
		{`{name: ns2.shop.example, renamed_from: ns1.shop.example}`, 2},
		{`{name: ns.elsewhere.net, renamed_from: ns2.shop.example, statuses: []}`, 2},
		{`{name: ns.elsewhere.net, absent: true}`, 1},
	} {
		sent += step.commands
		for range 2 {
			r.sync("hosts: "+step.wish, registrar.SyncMet, "")
			r.wantSent(sent)
		}
		if sent == 6 {
			r.wantHost("ns2.shop.example", "192.0.2.2", true)
		}
	}
	hosts, err := r.Store.Objects(t.Context(), registrar.Host, store.ObjectFilter{})
	r.Must(err)
	if len(hosts) != 1 || hosts[0].Name != "ns.elsewhere.net" || hosts[0].State != registrar.Purged {
		t.Errorf("the database has %+v, want one row through both renames", hosts)
	}
	testenv.Want(t, "the wishes that are left", r.sweep(), registrar.SyncTally{Unchanged: 1})
	r.WantAlerts(objectsync.AlertDigest, 0)
}

func TestObstaclesAreReportedAndNothingIsSent(t *testing.T) {
	testenv.Slow(t, "needs a database for each of many cases")
	const absent = `hosts: {name: ns1.shop.example, absent: true}`
	domain := func(change func(*sandbox.Domain)) func(*rig) {
		return func(r *rig) {
			r.seedHost(lock)
			r.Registry.Must(r.Registry.ChangeDomain("shop.example", sandbox.Cause{Silent: true}, change))
		}
	}
	for name, test := range map[string]struct {
		prepare     func(*rig)
		wish, cause string
	}{
		"a server lock":         {func(r *rig) { r.seedHost("serverUpdateProhibited") }, moved, "locked host ns1.shop.example"},
		"the domain's lock":     {domain(func(d *sandbox.Domain) { d.Statuses = []string{"serverUpdateProhibited"} }), moved, "locked domain shop.example"},
		"a linked host":         {domain(func(d *sandbox.Domain) { d.NameServers = []string{ns1} }), absent, "still a name server"},
		"our delete lock":       {func(r *rig) { r.seedHost("clientDeleteProhibited") }, absent, "clientDeleteProhibited"},
		"no domain":             {func(*rig) {}, `hosts: {name: ns.bshop.example, addresses: 192.0.2.1}`, "domain bshop.example does not exist"},
		"another's domain":      {func(r *rig) { r.Registry.SeedDomains(sandboxtest.ClientY, "y.example") }, `hosts: {name: a.b.y.example, addresses: 192.0.2.1}`, "sponsored by ClientY"},
		"no glue":               {func(*rig) {}, `hosts: {name: ns1.shop.example}`, "needs an address"},
		"glue without any TLDs": {func(r *rig) { r.Account.TLDs = nil }, `hosts: {name: ns.elsewhere.net, addresses: 192.0.2.1}`, "takes no addresses"},
		"nothing to rename":     {func(*rig) {}, `hosts: {name: ns2.shop.example, renamed_from: ns1.shop.example}`, "nothing to rename"},
		"a name that is taken":  {func(r *rig) { r.seedHost() }, `hosts: {name: ns1.example.net, renamed_from: ns1.shop.example}`, "exists too"},
		"a failed lookup": {func(r *rig) {
			r.Registry.Must(r.Registry.Inject(sandbox.Fault{Kind: "host:info", Code: 2400, Times: sandbox.Always}))
		}, moved, "look up host"},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t)
			test.prepare(r)
			r.sync(test.wish, registrar.SyncBlocked, test.cause)
			r.wantSent(0)
			r.WantAlerts(objectsync.AlertStuck, 1)
		})
	}
}

func TestABlockedHostIsCreatedByTheSweepAfterItsDomain(t *testing.T) {
	r := newRig(t)
	r.sync(`hosts: {name: ns.new.example, addresses: 192.0.2.1}`, registrar.SyncBlocked, "create that first")
	r.Registry.SeedDomains(sandboxtest.ClientX, "new.example")
	testenv.Want(t, "sweep", r.sweep(), registrar.SyncTally{Changed: 1})
	r.wantHost("ns.new.example", "192.0.2.1", false)
}

func TestTheLockComesBackWhenTheStepBetweenFails(t *testing.T) {
	testenv.Slow(t, "waits for seconds")
	for code, test := range map[int]struct {
		times int
		state registrar.SyncState
		swept registrar.SyncTally
	}{
		2306: {1, registrar.SyncFailed, registrar.SyncTally{Failed: 1}},
		2304: {1, registrar.SyncBlocked, registrar.SyncTally{Changed: 1}},
		2400: {command.MaxFailures, registrar.SyncBlocked, registrar.SyncTally{Changed: 1}},
	} {
		t.Run(fmt.Sprint(code), func(t *testing.T) {
			r := newRig(t)
			r.seedHost(lock)
			r.Registry.Must(r.Registry.Inject(sandbox.Fault{Kind: "host:update", Skip: 1, Code: code, Times: test.times}))
			id := r.state(moved)[0]
			for range test.times - 1 {
				if _, err := r.Sync(t.Context(), id); err == nil {
					t.Fatal("a passing error ended the sync")
				}
			}
			r.look(id, test.state, fmt.Sprint(code))
			r.wantHost(ns1, "192.0.2.1", true)
			testenv.Want(t, "sweep", r.sweep(), test.swept)
		})
	}
}

func TestALockThatCannotBeRestoredIsOwedEvenByAForgottenWish(t *testing.T) {
	r := newRig(t)
	r.seedHost(lock)
	r.Registry.Must(r.Registry.Inject(sandbox.Fault{Kind: "host:update", Skip: 1, Code: 2306, Times: sandbox.Always}))
	id := r.sync(moved, registrar.SyncWaiting, "cannot be restored")
	r.WantAlerts(objectsync.AlertLockLifted, 1)
	r.Must(r.Store.InTx(t.Context(), func(tx *store.Tx) error { return tx.ForgetWishes(t.Context(), id) }))
	r.Registry.ClearInjected()
	r.look(id, registrar.SyncForgotten, "")
	r.wantHost(ns1, "192.0.2.1", true)
}

func TestTheWatchTakesOverFromALookThatDiesWithTheLockLifted(t *testing.T) {
	r := newRig(t)
	r.seedHost(lock)
	r.Registry.Must(r.Registry.Inject(sandbox.Fault{Kind: "host:update", Delay: time.Hour}))
	id := r.state(moved)[0]
	ctx, die := context.WithCancel(t.Context())
	var looking sync.WaitGroup
	looking.Go(func() { _, _ = r.Sync(ctx, id) })
	testenv.Eventually(t, "the lock to be lifted", func() bool { host, _ := r.Registry.Host(ns1); return !host.Has(lock) })
	die()
	looking.Wait()

	wakes, err := r.Store.DueWakes(t.Context(), 10)
	r.Must(err)
	if len(wakes) != 1 || wakes[0].Type != registrar.SyncWatchWorkflow {
		t.Fatalf("the wake-ups are %+v, want the watch's", wakes)
	}
	r.watch()
	r.wantHost(ns1, "192.0.2.2", true)
	r.wantSent(2)
}

func TestLostRepliesTakeEffectOnce(t *testing.T) {
	testenv.Slow(t, "waits for many new sessions")
	for name, test := range map[string]struct {
		fault sandbox.Fault
		sent  int
	}{
		"create":         {sandbox.Fault{Kind: "host:create", Cut: sandbox.CutAfter}, 6},
		"unlock":         {sandbox.Fault{Kind: "host:update", Skip: 1, Cut: sandbox.CutAfter}, 6},
		"rename":         {sandbox.Fault{Kind: "host:update", Skip: 2, Cut: sandbox.CutAfter}, 6},
		"rename, unsent": {sandbox.Fault{Kind: "host:update", Skip: 2, Cut: sandbox.CutBefore}, 7},
		"network":        {sandbox.Fault{Kind: "network:create", Cut: sandbox.CutAfter}, 6},
		"delete":         {sandbox.Fault{Kind: "delete", Cut: sandbox.CutAfter}, 6},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t)
			r.seedContacts()
			r.Registry.Must(r.Registry.Inject(test.fault))
			r.sync(`hosts: {name: ns1.shop.example, addresses: 192.0.2.1, statuses: clientUpdateProhibited}`, registrar.SyncMet, "")
			r.sync(`hosts: {name: ns2.shop.example, renamed_from: ns1.shop.example}`, registrar.SyncMet, "")
			r.sync(`networks: {range: 192.0.2.0/24, organization: ISP, contacts: {tech: ann}}`, registrar.SyncMet, "")
			r.sync(`networks: {range: 192.0.2.0/24, absent: true}`, registrar.SyncMet, "")
			r.wantHost("ns2.shop.example", "192.0.2.1", true)
			r.wantSent(test.sent)
		})
	}
}

func TestTheLockComesBackWhenTheUpdateIsNeverAnswered(t *testing.T) {
	testenv.Slow(t, "waits for seconds")
	r := newRig(t)
	r.seedHost(lock)
	r.Registry.Must(r.Registry.Inject(sandbox.Fault{Kind: "host:update", Skip: 1, Cut: sandbox.CutBefore, Times: 1 + command.MaxResends}))
	id := r.state(moved)[0]
	testenv.Eventually(t, "a look to end", func() bool { _, err := r.Sync(t.Context(), id); return err == nil })
	r.wantState(id, registrar.SyncFailed)
	r.wantHost(ns1, "192.0.2.1", true)
}

func TestReviewsThatEndWithoutAVerdict(t *testing.T) {
	for _, approve := range []bool{true, false} {
		t.Run(fmt.Sprint(approve), func(t *testing.T) {
			r := newRig(t, sandboxtest.WithPolicy(sandbox.Policy{Review: []sandbox.Kind{"host:update"}, SilentReviews: true}))
			r.seedHost(lock)
			id := r.sync(moved, registrar.SyncWaiting, "unlock")
			r.Account.Pending.Deadline = 0
			r.look(id, registrar.SyncWaiting, "unlock")
			r.WantAlerts(objectsync.AlertOverdue, 1)
			r.Registry.Must(r.Registry.Decide(sandbox.HostRef(ns1), true))
			r.look(id, registrar.SyncWaiting, "add 192.0.2.2")
			r.Registry.Must(r.Registry.Decide(sandbox.HostRef(ns1), approve))
			if approve {
				r.look(id, registrar.SyncMet, "")
				r.wantHost(ns1, "192.0.2.2", true)
				return
			}
			r.look(id, registrar.SyncWaiting, "relock")
			r.Registry.Must(r.Registry.Decide(sandbox.HostRef(ns1), true))
			r.look(id, registrar.SyncFailed, "ended without the change")
			r.wantHost(ns1, "192.0.2.1", true)
		})
	}
}

func TestLooksAtOneWishDoNotInterleave(t *testing.T) {
	r := newRig(t)
	r.seedHost(lock)
	id := r.state(moved)[0]
	var looking sync.WaitGroup
	for range 4 {
		looking.Go(func() {
			if outcome, err := r.Sync(t.Context(), id); err != nil || len(outcome.Commands) != 2 {
				t.Errorf("the outcome is %+v, %v", outcome, err)
			}
		})
	}
	looking.Wait()
	r.wantSent(2)
}

func TestADryRunChangesNothing(t *testing.T) {
	r := newRig(t)
	r.seedHost(lock)
	run := r.openDryRun(moved)
	testenv.Want(t, "tally", r.finish(run), registrar.SyncTally{Planned: 1})
	outcomes, err := r.Store.SyncOutcomes(t.Context(), run)
	r.Must(err)
	testenv.Want(t, "plan", registrar.Texts(outcomes[0].Commands), []string{
		"unlock host ns1.shop.example: remove clientUpdateProhibited",
		"update host ns1.shop.example: add 192.0.2.2, clientUpdateProhibited; remove 192.0.2.1",
	})
	r.wantSent(0)
	hosts, err := r.Store.Objects(t.Context(), registrar.Host, store.ObjectFilter{})
	r.Must(err)
	testenv.Want(t, "hosts in the database", len(hosts), 0)
}

func TestTheLockComesBackUnderARewrittenROID(t *testing.T) {
	r := newRig(t)
	r.seedHost(lock)
	r.Must(r.Registry.Inject(sandbox.Fault{Kind: "host:update", Skip: 1, Code: 2306, Times: sandbox.Always}))
	id := r.sync(moved, registrar.SyncWaiting, "cannot be restored")
	r.Must(r.Store.InTx(t.Context(), func(tx *store.Tx) error { return tx.ForgetWishes(t.Context(), id) }))
	r.Registry.ClearInjected()
	r.Must(r.Registry.ChangeHost(ns1, sandbox.Cause{Silent: true}, func(h *sandbox.Host) { h.ROID = "H1-NEW" }))
	r.look(id, registrar.SyncForgotten, "")
	r.wantHost(ns1, "192.0.2.1", true)
}
