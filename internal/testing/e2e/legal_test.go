package e2e

import (
	"bytes"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"go.temporal.io/sdk/client"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testing/slacktest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// press presses a button in Slack, and does not wait for its effect.
func (s *stack) press(message slacktest.Message, label, choice, user string) {
	s.t.Helper()
	press := slacktest.Press{Message: message, Label: label, Choice: choice, User: user}
	response, err := http.DefaultClient.Do(press.Request(s.t, "http://"+s.httpAddress+"/slack/buttons"))
	s.must(err)
	s.must(response.Body.Close())
	want(s.t, "the answer to a press", response.StatusCode, http.StatusOK)
}

// update sends a workflow an update, as the Temporal UI does.
func (s *stack) update(workflowID, name string, input map[string]string) error {
	handle, err := s.temporal.UpdateWorkflow(s.t.Context(), client.UpdateWorkflowOptions{
		WorkflowID: workflowID, UpdateName: name, Args: []any{input}, WaitForStage: client.WorkflowUpdateStageCompleted,
	})
	if err != nil {
		return err
	}
	return handle.Get(s.t.Context(), nil)
}

// statusesAtRegistry leaves out those that the sandbox works out by itself.
func (s *stack) statusesAtRegistry(name string) string {
	domain, _ := s.registry.Domain(name)
	statuses := registrar.Snapshot{}
	for _, status := range domain.Statuses {
		if status != "ok" && status != "inactive" {
			statuses.Statuses = append(statuses.Statuses, registrar.Status(status))
		}
	}
	return strings.Join(registrar.Texts(statuses.Normalized().Statuses), " ")
}

func (s *stack) setStatuses(name string, statuses ...string) {
	s.must(s.registry.ChangeDomain(name, sandbox.Cause{Silent: true}, func(d *sandbox.Domain) { d.Statuses = statuses }))
}

func TestURSFromLockThroughSuspensionToRollback(t *testing.T) {
	t.Parallel()
	const workflowID = "legal-case/example/urs123"
	s := newStack(t)
	s.registry.SeedDomains(sandboxtest.ClientX, "shop.example")
	s.startWorker()
	act := func(action sandbox.LegalAction) {
		s.must(s.registry.Advance(time.Hour))
		s.must(s.registry.Legal(action, sandbox.Cause{CaseID: "urs123"}, "shop.example"))
	}

	act(sandbox.URSLock)
	lock := s.slack.Await(slacktest.LegalChannel, "URS case urs123", "shop.example – locked", "added serverDeleteProhibited", "Rule: case type is urs", "What to do", "Open the workflow")
	s.awaitStage(workflowID, "unacknowledged")
	s.press(lock, "Acknowledge", "", allowedUser)
	s.slack.Await(slacktest.LegalChannel, "Acknowledged by slack:"+allowedUser)
	s.awaitStage(workflowID, "locked")

	act(sandbox.URSSuspend)
	want(t, "the suspension's thread", s.slack.Await(slacktest.LegalChannel, "shop.example – suspended", "name_servers: added").Thread, lock.Timestamp)
	s.awaitStage(workflowID, "unacknowledged")
	s.must(s.update(workflowID, "acknowledge", map[string]string{"by": "ada"}))
	s.awaitStage(workflowID, "suspended")
	want(t, "who acknowledged", query[ops.Case](s, "case", "show", "URS123").AcknowledgedBy, "temporal:ada")

	act(sandbox.URSRollback)
	s.slack.Await(slacktest.LegalChannel, "urs123: closed", "rolled the URS back")
	s.awaitStage(workflowID, "closed")
	s.must(s.temporal.GetWorkflow(t.Context(), workflowID, "").Get(t.Context(), nil))
	want(t, "messages in the legal channel", len(s.slack.Messages(slacktest.LegalChannel)), 4)
	want(t, "open cases", len(query[[]ops.Case](s, "case", "list")), 0)
}

func TestUDRPLockRemovesOnlyWhatItAdded(t *testing.T) {
	t.Parallel()
	const all = "clientDeleteProhibited clientTransferProhibited clientUpdateProhibited"
	s := newStack(t)
	own := map[string]string{
		"bare.example": "", "shop.example": "clientTransferProhibited", "sealed.example": "clientUpdateProhibited", "full.example": all,
	}
	open := []string{"case", "open", "--kind", "udrp", "D2026-0001", "--wait"}
	for name, statuses := range own {
		s.registry.SeedDomains(sandboxtest.ClientX, name)
		s.setStatuses(name, strings.Fields(statuses)...)
		open = append(open, strings.ToUpper(name))
	}
	s.must(s.registry.Inject(sandbox.Fault{Kind: "update", Cut: sandbox.CutAfter, Object: "sealed.example", Times: 2}))
	s.startWorker()

	want(t, "the case", query[[]ops.Case](s, open...)[0].Held, len(own))
	for name := range own {
		want(t, name+" when locked", s.statusesAtRegistry(name), all)
	}
	s.refused(1, "legal hold", "domain", "release", "shop.example")
	updates := len(s.registry.Commands("update"))
	s.run(open...)
	want(t, "updates after entering it again", len(s.registry.Commands("update")), updates)

	s.run("case", "open", "--kind", "court", "cv-7", "bare.example")
	s.run("case", "close", "D2026-0001", "--reason", "Complaint denied", "--wait")
	want(t, "a domain that another case holds", s.statusesAtRegistry("bare.example"), all)
	s.run("case", "close", "cv-7", "--wait")
	for name, statuses := range own {
		want(t, name+" when released", s.statusesAtRegistry(name), statuses)
	}
	s.awaitStage("legal-case/example/D2026-0001", "closed")
	s.refused(1, "was closed by cli:", "case", "close", "cv-7")
}

func TestUDRPLockThatCannotBeSetIsOverdueAfterTwoBusinessDays(t *testing.T) {
	t.Parallel()
	s := newStack(t, settings{"legal": settings{"holidays": []string{"2025-12-08"}}})
	s.registry.SeedDomains(sandboxtest.ClientX, "shop.example")
	s.setStatuses("shop.example", "serverUpdateProhibited")
	s.startWorker()
	// A Friday, before a weekend and a holiday.
	s.refused(1, "forbids updates", "case", "open", "--kind", "udrp", "D1", "shop.example", "--received", "2025-12-05", "--wait")
	s.slack.Await(slacktest.LegalChannel, "lock cannot be set", "serverUpdateProhibited")
	s.slack.Await(slacktest.LegalChannel, "lock is overdue", "due 2025-12-10T00:00:00Z")
	s.awaitStage("legal-case/example/D1", "locking")

	s.setStatuses("shop.example")
	s.must(s.temporal.SignalWorkflow(t.Context(), "legal-case/example/D1", "", registrar.WakeSignal, nil))
	s.slack.Await(slacktest.LegalChannel, "the registry changed its restrictions", "removed serverUpdateProhibited")
	s.awaitStage("legal-case/example/D1", "unacknowledged")
	want(t, "statuses", s.statusesAtRegistry("shop.example"), "clientDeleteProhibited clientTransferProhibited clientUpdateProhibited")
}

func TestCaseClosesOverADomainThatTheRegistryNoLongerShowsUs(t *testing.T) {
	t.Parallel()
	s := newStackOn(t, sandboxtest.Start(t, sandboxtest.WithPolicy(sandbox.Policy{PrivateInfo: true})))
	s.registry.SeedDomains(sandboxtest.ClientY, "theirs.example")
	s.startWorker()
	s.refused(1, "2201", "case", "open", "--kind", "udrp", "D1", "theirs.example", "--wait")
	s.run("case", "close", "D1", "--wait")
	s.awaitStage("legal-case/example/D1", "closed")
}

func TestBadCaseIsRefusedWhole(t *testing.T) {
	t.Parallel()
	s := newStack(t)
	s.refused(2, `"kind"`, "case", "open", "D1", "shop.example")
	s.refused(2, "use udrp, court or urs", "case", "open", "--kind", "suspected", "D1", "shop.example")
	s.refused(2, "not a valid domain name", "case", "open", "--kind", "court", "D1", "shop.example", "a..example")
	s.refused(2, "--received", "case", "open", "--kind", "udrp", "D1", "shop.example", "--received", "5/12/26")
	s.refused(2, "in the future", "case", "open", "--kind", "udrp", "D1", "shop.example", "--received", "2999-01-01")
	s.refused(1, "no case \"D1\"\n  → eppflow case list --all", "case", "show", "D1")
	s.run("case", "open", "--kind", "court", "D1", "shop.example")
	s.refused(1, "is not part of", "case", "close", "D1", "--domain", "blog.example")
}

func TestCourtOrderOverAThousandDomainsIsOneAlert(t *testing.T) {
	t.Parallel()
	s := newStack(t)
	names := make([]string, 1000)
	for i := range names {
		names[i] = fmt.Sprintf("seized-%04d.example", i)
	}
	s.registry.SeedDomains(sandboxtest.ClientX, names...)
	s.must(s.registry.Legal(sandbox.CourtHold, sandbox.Cause{CaseID: "1:26-cv-0042"}, names...))
	s.run("poll", "drain")
	s.startWorker()
	s.slack.Await(slacktest.LegalChannel, "1000 domains:", "seized-0000.example", "more. For all of them")
	s.awaitStage("legal-case/example/1:26-cv-0042", "unacknowledged")
	want(t, "messages in the legal channel", len(s.slack.Messages(slacktest.LegalChannel)), 1)
	want(t, "held after releasing one", query[ops.Case](s, "case", "close", "1:26-cv-0042", "--domain", names[7]).Held, 999)
}

func TestRFC8590ExamplesGiveRowsAlertsAndWorkflows(t *testing.T) {
	t.Parallel()
	s := newStack(t)
	s.queueSamples("poll/rfc/rfc8590-*.xml")
	s.startWorker()
	s.slack.Await(slacktest.LegalChannel, "URS case urs123", "domain.example", "Who: URS Admin", "Why: URS Lock", "added serverDeleteProhibited")
	s.slack.Await(slacktest.LegalChannel, "Court case court-2013", "Court order", "domain.example – purged")
	testenv.Eventually(t, "the queue to be empty", func() bool { return s.registry.Usage(sandboxtest.ClientX).Waiting == 0 })
	cases := query[[]ops.Case](s, "case", "list")
	want(t, "cases", len(cases), 2)
	for _, opened := range cases {
		s.awaitStage(opened.Workflow, "unacknowledged")
	}
	want(t, "the domain", s.shownObject("domain", "domain.example").State, registrar.Purged)
	want(t, "messages in the legal channel", len(s.slack.Messages(slacktest.LegalChannel)), 2)
}

func TestExportHasStatesAndOriginalFrames(t *testing.T) {
	t.Parallel()
	s := newStack(t)
	s.registry.SeedDomains(sandboxtest.ClientX, "shop.example")
	s.must(s.registry.Legal(sandbox.CourtHold, sandbox.Cause{CaseID: "cv-1", Reason: "[Order](http://x.example) ``` <b>"}, "shop.example"))
	s.run("poll", "drain")
	dir := filepath.Join(t.TempDir(), "cv-1")
	export := query[ops.CaseExport](s, "case", "export", "cv-1", "--dir", dir)
	entry := export.Timeline[0]
	want(t, "serverHold before and after", []bool{entry.Before.Statuses.Has(registrar.ServerHold), entry.After.Statuses.Has(registrar.ServerHold)}, []bool{false, true})
	want(t, "frames", len(export.Frames), 2)
	for _, frame := range export.Frames {
		stored, err := s.store.Frame(t.Context(), frame.Number)
		s.must(err)
		written, err := os.ReadFile(filepath.Join(dir, fmt.Sprintf("message-%d.xml", frame.Number)))
		if err != nil || !bytes.Equal(written, stored.Shown) {
			t.Errorf("message %d was not written as it is stored: %v", frame.Number, err)
		}
	}
	timeline, frames, _ := strings.Cut(s.run("case", "export", "cv-1"), "## Messages")
	if strings.Contains(timeline, "[Order](") || strings.Contains(timeline, " <b>") || !strings.Contains(timeline, "Before:") || !strings.Contains(frames, "````xml") {
		t.Errorf("the registry's text does not stay text:\n%s%s", timeline, frames)
	}
	s.refused(1, "exists", "case", "export", "cv-1", "--dir", dir)
}

func TestTerminatedCaseWorkflowComesBack(t *testing.T) {
	t.Parallel()
	const workflowID = "legal-case/example/cv-1"
	s := newStack(t)
	first := s.startWorker()
	s.run("case", "open", "--kind", "court", "cv-1", "shop.example")
	s.awaitStage(workflowID, "notified")
	first.stop()
	s.must(s.temporal.TerminateWorkflow(t.Context(), workflowID, "", "a slip"))
	s.startWorker()
	testenv.Eventually(t, "the workflow to run again", func() bool {
		description, err := s.temporal.DescribeWorkflow(t.Context(), workflowID, "")
		return err == nil && description.WorkflowCloseTime == nil
	})
}
