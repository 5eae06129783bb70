package e2e

import (
	"strings"
	"sync"
	"testing"
	"time"

	"go.temporal.io/sdk/client"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// renewalStack has imported a bare list of domains that expire in 28 days, with auto_renew on.
func renewalStack(t *testing.T, names ...string) *stack {
	t.Helper()
	s := newStack(t, forRegistry(settings{"renewal": settings{"schedule": "off"}}))
	list := "domain,auto_renew\n"
	for _, name := range names {
		s.must(s.registry.Seed(&sandbox.Domain{Name: name, Common: sandbox.Common{Sponsor: sandboxtest.ClientX, Expires: time.Now().AddDate(0, 0, 28)}}))
		list += name + ",yes\n"
	}
	if ended := s.try(list, "import", "-"); ended.code != 0 {
		t.Fatal(ended.stderr)
	}
	s.startWorker()
	return s
}

func (s *stack) wantRenewCommands(count int) {
	s.t.Helper()
	if sent := s.registry.Commands("renew"); len(sent) != count {
		s.t.Fatalf("want %d renew commands, got %+v", count, sent)
	}
}

func TestRenewalByHandIsPaidOnce(t *testing.T) {
	s := renewalStack(t, "shop.example")
	args := []string{"renew", "Shop.Example", "--years", "2", "--wait", "--idempotency-key", "cart-1"}
	first, repeat := query[ops.Renewal](s, args...), query[ops.Renewal](s, args...)
	if first.State != registrar.RenewalRenewed || first.Price != "20.00" || repeat.ID != first.ID || !repeat.Joined {
		t.Errorf("the first order is %+v\nits repeat %+v", first, repeat)
	}
	s.refused(1, "used for another request", "renew", "shop.example", "--idempotency-key", "cart-1")
	s.refused(1, "was renewed for 2 years", "renew", "shop.example")
	s.refused(1, "not on 2001-01-01", "renew", "shop.example", "--current-expiry", "2001-01-01")
	s.refused(1, "has ended already", "renew", "cancel", "1")
	s.refused(1, "not in the database", "renew", "other.example")
	s.refused(2, "between 1 and 10", "renew", "shop.example", "--years", "11")
	s.refused(2, "not an amount", "renew", "shop.example", "--max-price", "ten")
	s.refused(2, "needs --due", "renew", "shop.example", "--dry-run")
	s.refused(2, "not a state", "renew", "list", "--state", "done")

	again := []string{"renew", "shop.example", "--wait", "--current-expiry", string(registrar.DateOf(first.NewExpiresAt))}
	s.refused(1, "above the ceiling", append(again, "--max-price", "5")...)
	s.wantRenewCommands(1)
	s.run(again...)
	s.wantRenewCommands(2)
	if orders := query[[]ops.Renewal](s, "renew", "list", "SHOP.example", "--state", "renewed"); len(orders) != 2 {
		t.Errorf("the orders are %+v", orders)
	}
}

func TestRenewalSweepRacesAPersonAndIgnoresALegalHold(t *testing.T) {
	s := renewalStack(t, "shop.example", "held.example", "open.example")
	s.must(s.registry.Legal(sandbox.URSLock, sandbox.Cause{}, "held.example"))
	if plan := s.run("renew", "--due", "--dry-run"); !strings.Contains(plan, "3 to renew") {
		t.Errorf("the plan is\n%s", plan)
	}
	s.wantRenewCommands(0)
	s.run("domain", "auto-renew", "open.example", "off")

	var race sync.WaitGroup
	for _, what := range []string{"--due", "shop.example"} {
		race.Go(func() {
			if ended := s.try("", "renew", what, "--wait"); ended.code != 0 {
				t.Errorf("renew %s: %+v", what, ended)
			}
		})
	}
	race.Wait()
	s.wantRenewCommands(2)

	// A schedule gives the sweep nothing but the registry.
	options := client.StartWorkflowOptions{TaskQueue: "eppflow"}
	scheduled, err := s.temporal.ExecuteWorkflow(t.Context(), options, string(registrar.RenewalSweepWorkflow), registrar.Subject{Registry: "example"})
	s.must(err)
	var report registrar.RenewalReport
	s.must(scheduled.Get(t.Context(), &report))
	if report.Tally.Troubled() > 0 || report.Actor != registrar.Automation {
		t.Errorf("the scheduled sweep reports %+v", report)
	}
	s.wantRenewCommands(2)
}

func TestRenewalUnderReviewFollowsTheVerdict(t *testing.T) {
	s := renewalStack(t, "yes.example", "no.example")
	s.registry.ChangePolicy(func(p *sandbox.Policy) { p.Review = []sandbox.Kind{"renew"} })
	if swept := s.run("renew", "--due", "--wait"); !strings.Contains(swept, "2 pending") {
		t.Errorf("the sweep reports\n%s", swept)
	}
	s.refused(1, "or cancel it\n  → eppflow renew cancel ", "renew", "yes.example", "--years", "2")
	s.must(s.registry.Decide(sandbox.DomainRef("yes.example"), true))
	s.must(s.registry.Decide(sandbox.DomainRef("no.example"), false))
	s.awaitStage(query[[]ops.Renewal](s, "renew", "list", "yes.example")[0].WorkflowID, "renewed")
	denied := query[[]ops.Renewal](s, "renew", "list", "no.example")[0]
	s.awaitStage(denied.WorkflowID, "refused")
	testenv.Eventually(t, "the status to show the stuck order", func() bool { return strings.Contains(s.try("", "status").stdout, "renewals that are stuck: 1") })

	s.registry.ChangePolicy(func(p *sandbox.Policy) { p.Review = nil })
	if retried := query[ops.Renewal](s, "renew", "no.example", "--wait"); retried.ID != denied.ID || retried.State != registrar.RenewalRenewed {
		t.Errorf("asking again led to %+v", retried)
	}
	s.wantRenewCommands(3)
}
