package e2e

import (
	"slices"
	"testing"

	"go.temporal.io/api/workflowservice/v1"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// runningWorkflows returns the ids that Temporal's search shows as running, sorted.
func (s *stack) runningWorkflows() (ids []string) {
	s.t.Helper()
	page, err := s.temporal.ListWorkflow(s.t.Context(), &workflowservice.ListWorkflowExecutionsRequest{Query: "ExecutionStatus = 'Running'"})
	s.must(err)
	for _, execution := range page.GetExecutions() {
		ids = append(ids, execution.GetExecution().GetWorkflowId())
	}
	return registrar.SortedSet(ids)
}

func TestRenewalUnderReviewIsSentOnceAlthoughItsWorkflowIsCancelled(t *testing.T) {
	t.Parallel()
	s := renewalStack(t, "shop.example")
	s.registry.ChangePolicy(func(p *sandbox.Policy) { p.Review = []sandbox.Kind{"renew"} })
	workflowID := query[ops.Renewal](s, "renew", "shop.example").Wake().WorkflowID
	s.awaitStage(workflowID, "pending")
	s.must(s.temporal.CancelWorkflow(t.Context(), workflowID, ""))
	s.awaitStage(workflowID, "cancelled")
	s.setStatuses("shop.example") // not every registry shows pendingRenew
	s.run("renew", "shop.example")
	s.awaitStage(workflowID, "pending")
	s.must(s.registry.Decide(sandbox.DomainRef("shop.example"), true))
	s.awaitStage(workflowID, "renewed")
	s.wantRenewCommands(1)
}

func TestUDRPLockIsSetThroughAPassingFailure(t *testing.T) {
	t.Parallel()
	s := newStack(t)
	s.registry.SeedDomains(sandboxtest.ClientX, "shop.example")
	s.setStatuses("shop.example", "clientUpdateProhibited")
	s.must(s.registry.Inject(sandbox.Fault{Kind: "update", Skip: 1, Code: 2400}))
	s.startWorker()
	s.run("case", "open", "--kind", "udrp", "D1", "shop.example", "--wait")
	want(t, "statuses", s.statusesAtRegistry("shop.example"), "clientDeleteProhibited clientTransferProhibited clientUpdateProhibited")
	want(t, "updates", len(s.registry.Commands("update")), 3)
}

func TestRemovalOfDNSSECThatTheRegistryIgnoresFails(t *testing.T) {
	t.Parallel()
	s := newStack(t)
	s.registry.ChangePolicy(func(p *sandbox.Policy) { p.Updates = sandbox.UpdatesIgnoreDNSSEC })
	s.startWorker()
	s.change("domain create shop.example", "--ds", "2371 13 2 "+changeDigest)
	s.refused(1, "Not applied: remove DS record 2371", "domain", "update", "shop.example", "--remove-dnssec", "--wait")
}

func TestTerminatedWorkflowOfEveryOpenRowComesBack(t *testing.T) {
	t.Parallel()
	s := syncStack(t)
	s.registry.SeedDomains(sandboxtest.ClientX, "due.example")
	s.registry.ChangePolicy(func(p *sandbox.Policy) { p.Review = []sandbox.Kind{"create", "update", "renew"} })
	want(t, "the import's exit code", s.try("domain\ndue.example\n", "import", "-").code, 0)
	first := s.startWorker()
	s.run("domain", "create", "new.example")
	s.run("renew", "due.example")
	s.run("host", "sync", "ns2.shop.example", "--address", "192.0.2.2")
	s.run("case", "open", "--kind", "court", "cv-1", "due.example")
	s.rivalAsksFor("blog.example")
	s.awaitTransfer("undecided", "blog.example")
	var open []string
	testenv.Eventually(t, "five workflows, of which three wait for a review", func() bool {
		open = s.runningWorkflows()
		return len(open) == 5 && len(s.registry.Reviews()) == 3
	})
	first.stop()
	for _, id := range open {
		s.must(s.temporal.TerminateWorkflow(t.Context(), id, "", "a slip"))
	}
	testenv.Eventually(t, "no workflow to run", func() bool { return len(s.runningWorkflows()) == 0 })
	s.startWorker()
	testenv.Eventually(t, "each to run again", func() bool { return slices.Equal(s.runningWorkflows(), open) })
}
