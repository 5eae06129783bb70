package e2e

import (
	"encoding/json"
	"net/netip"
	"strings"
	"testing"
	"time"

	"go.temporal.io/sdk/client"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

const syncHost = "ns1.shop.example"

type syncResult struct {
	WorkflowID string               `json:"workflow_id"`
	Result     registrar.SyncReport `json:"result"`
}

// syncStack has shop.example, and under it a host with our lock.
func syncStack(t *testing.T, overrides ...settings) *stack {
	t.Helper()
	s := newStack(t, overrides...)
	s.registry.SeedDomains(sandboxtest.ClientX, "shop.example")
	s.registry.Must(s.registry.Seed(&sandbox.Host{
		Name: syncHost, Addrs: []netip.Addr{netip.MustParseAddr("192.0.2.1")},
		Common: sandbox.Common{Sponsor: sandboxtest.ClientX, Statuses: []string{"clientUpdateProhibited"}},
	}))
	return s
}

func (s *stack) awaitSyncedHost(address string) {
	s.t.Helper()
	testenv.Eventually(s.t, "the host to be locked, at "+address, func() bool {
		host, _ := s.registry.Host(syncHost)
		return host.Has("clientUpdateProhibited") && strings.Join(registrar.Texts(host.Addrs), " ") == address
	})
}

func (s *stack) awaitSyncAlert(kind registrar.AlertKind) {
	s.t.Helper()
	testenv.Eventually(s.t, "the alert "+string(kind), func() bool {
		alerts, err := s.store.Alerts(s.t.Context(), store.AlertFilter{Kind: kind})
		return err == nil && len(alerts) == 1
	})
}

func TestSyncFromFlagsThenRepairsDrift(t *testing.T) {
	s := syncStack(t, forRegistry(settings{"sync": settings{"on_drift": "sync"}}))
	s.startWorker()
	args := []string{"host", "sync", syncHost, "--address", "192.0.2.2", "--wait"}
	if plan := s.run(append(args, "--dry-run")...); !strings.Contains(plan, "add 192.0.2.2, clientUpdateProhibited; remove 192.0.2.1") {
		t.Errorf("the plan is\n%s", plan)
	}
	want(t, "wishes after a dry run", len(query[[]registrar.StatedWish](s, "host", "sync", "list")), 0)

	first := query[syncResult](s, args...)
	want(t, "workflow", first.WorkflowID, "sync/example/host/"+syncHost)
	want(t, "first run", first.Result.Tally, registrar.SyncTally{Changed: 1})
	want(t, "second run", query[syncResult](s, args...).Result.Tally, registrar.SyncTally{Unchanged: 1})
	want(t, "updates", len(s.registry.Commands("update")), 2)

	s.registry.Must(s.registry.ChangeHost(syncHost, sandbox.Cause{}, func(h *sandbox.Host) { h.Addrs = []netip.Addr{netip.MustParseAddr("192.0.2.66")} }))
	s.awaitSyncAlert("sync_repaired")
	s.awaitSyncedHost("192.0.2.2")

	s.run("host", "sync", "forget", "NS1.shop.example.")
	s.refused(1, "no desired state is set", "host", "sync", "forget", syncHost)
	s.refused(2, `addresses: "" is not an IP address`, "host", "sync", syncHost, "--address", "")
	s.refused(2, "cannot be combined", "host", "sync", "--file", "-", "--absent")
	s.refused(2, "is not inside the network", "network", "sync", "192.0.2.0/25", "--reverse-dns", "192.0.2.0/24=ns.shop.example")
}

func TestSyncFromAFileAtTwoRegistries(t *testing.T) {
	other := sandboxtest.Start(t, sandboxtest.WithPolicy(sandbox.Policy{Zones: []string{"test"}}))
	s := syncStack(t, settings{"registries": settings{"other": settings{
		"address": other.Addr(), "client_id": sandboxtest.ClientX, "password": sandboxtest.PasswordX,
		"tls": settings{"ca_file": other.CAFile}, "tlds": []string{"test"},
	}}})
	s.startWorker()
	const file = "hosts:\n- {name: ns2.shop.example, addresses: 192.0.2.2, registries: [example, other]}\n"

	bad := s.try(file+"- {name: ns3.shop.example, addresses: nonsense}\n", "host", "sync", "--file", "-")
	if bad.code == 0 || !strings.Contains(bad.stderr, "line 3") {
		t.Errorf("a bad file gives %+v", bad)
	}
	want(t, "wishes after a bad file", len(query[[]registrar.StatedWish](s, "host", "sync", "list")), 0)

	var result syncResult
	good := s.try(file, "host", "sync", "--file", "-", "--wait", "--json")
	if err := json.Unmarshal([]byte(good.stdout), &result); err != nil || good.code != 0 {
		t.Fatalf("a good file gives %+v", good)
	}
	want(t, "outcomes", len(result.Result.Outcomes), 2)
	inside, _ := s.registry.Host("ns2.shop.example")
	outside, _ := other.Host("ns2.shop.example")
	want(t, "addresses at each", []int{len(inside.Addrs), len(outside.Addrs)}, []int{1, 0})
	s.awaitSyncAlert("sync_digest")

	other.Must(other.Purge(sandbox.Cause{Silent: true}, sandbox.HostRef("ns2.shop.example")))
	options := client.StartWorkflowOptions{TaskQueue: "eppflow"}
	sweep, err := s.temporal.ExecuteWorkflow(t.Context(), options, string(registrar.SyncSweepWorkflow), map[string]string{"registry": "other"})
	s.must(err)
	s.must(sweep.Get(t.Context(), &result.Result))
	want(t, "sweep", result.Result.Tally, registrar.SyncTally{Drifted: 1})
}

func TestSyncWaitsForVerdicts(t *testing.T) {
	s := syncStack(t)
	s.registry.Must(s.registry.Seed(&sandbox.Domain{
		Name: "contacts.example", Common: sandbox.Common{Sponsor: sandboxtest.ClientX}, Contacts: []sandbox.ContactRole{{Type: "tech", ID: "ann"}},
	}))
	s.registry.ChangePolicy(func(p *sandbox.Policy) { p.Review = []sandbox.Kind{"network:create"} })
	s.startWorker()
	parent := query[syncResult](s, "network", "sync", "192.0.2.0/24", "--organization", "ISP", "--contact", "tech=ann").WorkflowID
	s.awaitStage(parent, "waiting")
	child := query[syncResult](s, "network", "sync", "192.0.2.0/25", "--organization", "SHOP", "--contact", "tech=ann").WorkflowID
	s.awaitStage(child, "waiting")
	want(t, "networks while the parent is reviewed", len(s.registry.Networks()), 1)

	s.registry.Must(s.registry.Decide(s.registry.Reviews()[0].Object, true))
	s.awaitStage(parent, "in_sync")
	testenv.Eventually(t, "the child's review", func() bool { return len(s.registry.Reviews()) == 1 })
	s.registry.Must(s.registry.Decide(s.registry.Reviews()[0].Object, false))
	s.awaitStage(child, "failed")
	want(t, "creations", len(s.registry.Commands("create")), 2)
}

func TestSyncStopsAtALegalHoldOnTheDomain(t *testing.T) {
	s := syncStack(t)
	s.startWorker()
	// A court's hold sets no serverUpdateProhibited here, so only our own record stands in the way.
	s.registry.Must(s.registry.ChangeDomain("shop.example", sandbox.Cause{Reason: "Court order"}, func(d *sandbox.Domain) { d.Statuses = []string{"serverHold"} }))
	testenv.Eventually(t, "the hold", func() bool {
		domain, err := s.store.Object(t.Context(), "example", registrar.Ref{Type: registrar.Domain, Name: "shop.example"})
		holds, _ := s.store.Holds(t.Context(), domain.ID)
		return err == nil && len(holds) > 0
	})
	s.refused(1, "domain shop.example is under a legal hold", "host", "sync", syncHost, "--address", "192.0.2.2", "--wait")
	want(t, "updates", len(s.registry.Commands("update")), 0)
	s.awaitSyncAlert("sync_stuck")
}

func TestSyncRestoresTheLockAfterTheWorkerIsKilled(t *testing.T) {
	s := syncStack(t, forRegistry(settings{"command_timeout": "10s"}))
	s.registry.Must(s.registry.Inject(sandbox.Fault{Kind: "host:update", Delay: time.Hour}))
	s.registry.Must(s.registry.Inject(sandbox.Fault{Kind: "host:update", Code: 2306}))
	doomed := s.spawnWorker()
	started := query[syncResult](s, "host", "sync", syncHost, "--address", "192.0.2.2")
	testenv.Eventually(t, "the lock to be lifted", func() bool {
		host, _ := s.registry.Host(syncHost)
		return !host.Has("clientUpdateProhibited")
	})
	doomed.stop()

	s.startWorker()
	s.awaitStage(started.WorkflowID, "failed")
	s.awaitSyncedHost("192.0.2.1")
}
