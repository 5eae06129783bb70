package e2e

import (
	"encoding/base64"
	"encoding/hex"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/jmoiron/sqlx"
	"github.com/lib/pq"
	"go.temporal.io/api/enums/v1"
	"go.temporal.io/api/history/v1"
	"go.temporal.io/api/workflow/v1"
	"go.temporal.io/api/workflowservice/v1"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/testing/slacktest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// dump returns every row of every table as text.
func (s *stack) dump() string {
	s.t.Helper()
	db, err := sqlx.Open("postgres", s.databaseURL)
	s.must(err)
	defer db.Close()
	var tables, rows []string
	s.must(db.Select(&tables, `SELECT tablename FROM pg_tables WHERE schemaname = 'public'`))
	for _, table := range tables {
		var more []string
		s.must(db.Select(&more, `SELECT t::text FROM `+pq.QuoteIdentifier(table)+` t`))
		rows = append(rows, more...)
	}
	return strings.Join(rows, "\n")
}

// executions lists the namespace's workflows. The list can lag a moment behind.
func (s *stack) executions() []*workflow.WorkflowExecutionInfo {
	s.t.Helper()
	listed, err := s.temporal.ListWorkflow(s.t.Context(), &workflowservice.ListWorkflowExecutionsRequest{})
	s.must(err)
	return listed.GetExecutions()
}

func (s *stack) history(info *workflow.WorkflowExecutionInfo) *history.History {
	s.t.Helper()
	var all history.History
	run := info.GetExecution()
	for events := s.temporal.GetWorkflowHistory(s.t.Context(), run.GetWorkflowId(), run.GetRunId(), false, enums.HISTORY_EVENT_FILTER_TYPE_ALL_EVENT); events.HasNext(); {
		event, err := events.Next()
		s.must(err)
		all.Events = append(all.Events, event)
	}
	return &all
}

// shows reports whether text holds a value as it is, in hexadecimal or in base64 at any offset.
func shows(text, value string) bool {
	forms := []string{value, hex.EncodeToString([]byte(value))}
	for skip := range 3 {
		whole := value[skip:][:(len(value)-skip)/3*3]
		forms = append(forms, base64.StdEncoding.EncodeToString([]byte(whole)))
	}
	for _, form := range forms {
		if strings.Contains(text, form) {
			return true
		}
	}
	return false
}

func TestSecretsAppearNowhere(t *testing.T) {
	t.Parallel()
	const right, wrong, queued = "Kn0wnRightCode77", "Kn0wnWrongCode88", "Kn0wnQueuedCode99"
	var webhooks worker
	endpoint := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) { _, _ = io.Copy(&webhooks, r.Body) }))
	defer endpoint.Close()
	s := newStack(t, settings{
		"log":      settings{"level": "debug", "epp_trace": true},
		"webhooks": settings{"shop": settings{"url": endpoint.URL, "secret": secret.GenerateKey().Reveal()}},
	})
	s.must(s.registry.Seed(&sandbox.Domain{Name: "shop.example", Common: sandbox.Common{Sponsor: sandboxtest.ClientY, AuthInfo: right}}))
	w := s.startWorker()
	places := map[string]string{}

	s.must(s.registry.Inject(sandbox.Fault{Kind: "transfer:request", Code: 2202, Reason: wrong + " is not the code"}))
	places["the commands' output"] = fmt.Sprint(s.try(wrong, "transfer", "request", "shop.example"))
	s.slack.Await(slacktest.OperationsChannel, "shop.example is failed", "is not the code")

	s.must(s.registry.Inject(sandbox.Fault{Kind: "transfer:request", Cut: sandbox.CutAfter}))
	s.requestTransfer(right, "shop.example")
	s.awaitTransfer("pending", "shop.example")
	places["the database in mid-transfer"] = s.dump()
	s.must(s.registry.EndTransfer(sandbox.DomainRef("shop.example"), "clientApproved"))
	s.awaitTransfer("completed", "shop.example")
	issued := query[ops.Release](s, "domain", "release", "shop.example", "--wait").AuthInfo

	s.must(s.registry.Enqueue(sandboxtest.ClientX, sandbox.Recorded([]byte(`<epp xmlns="urn:ietf:params:xml:ns:epp-1.0"><response>
		<result code="1301"><msg>OK</msg></result><msgQ count="1" id="900"><msg>Locked by court order; the code is `+queued+`</msg></msgQ>
		<resData><infData xmlns="urn:ietf:params:xml:ns:domain-1.0"><name>shop.example</name><status s="serverHold"/>
		<authInfo><pw>`+queued+`</pw></authInfo></infData></resData><trID><svTRID>1</svTRID></trID></response></epp>`))))
	s.slack.Await(slacktest.LegalChannel, "shop.example")
	held := query[[]ops.Case](s, "case", "list")[0]
	s.awaitStage(held.Workflow, "unacknowledged")
	testenv.Eventually(t, "the last webhook", func() bool { return strings.Contains(webhooks.logged(), "case.held") })
	testenv.Eventually(t, "two transfers, a release and a case to be listed", func() bool { return len(s.executions()) >= 4 })

	places["the commands' output"] += s.run("case", "export", held.Reference) + s.run("messages", "list", "--json") + s.run("transfer", "list", "--json")
	places["the log"], places["the webhooks"], places["the database"] = w.logged(), webhooks.logged(), s.dump()
	for _, call := range s.slack.Calls("") {
		places["Slack's payloads"] += fmt.Sprint(call.Form)
	}
	for _, execution := range s.executions() {
		places["the workflows' histories"] += s.history(execution).String()
	}
	for place, text := range places {
		if !shows(text, "shop.example") {
			t.Errorf("the search cannot see into %s", place)
		}
		for _, hidden := range []string{right, wrong, queued, issued, sandboxtest.PasswordX} {
			if shows(text, hidden) {
				t.Errorf("%q is in %s", hidden, place)
			}
		}
	}
	if !shows(places["the database"], "<authInfo><pw>") || !strings.Contains(places["the log"], "<login>") {
		t.Error("the search saw no stored frame, or no trace of the login")
	}
}
