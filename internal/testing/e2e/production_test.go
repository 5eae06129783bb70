package e2e

import (
	"encoding/json"
	"io"
	"net/http"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/jmoiron/sqlx"
	"go.temporal.io/api/enums/v1"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/rigtest"
	"github.com/eppflow/eppflow/internal/testing/slacktest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// probe gets one of the worker's pages. The status is 0 if nothing listens.
func (s *stack) probe(path string) (status int, body string) {
	response, err := http.Get("http://" + s.httpAddress + path)
	if err != nil {
		return 0, err.Error()
	}
	defer func() { _ = response.Body.Close() }()
	data, err := io.ReadAll(response.Body)
	s.must(err)
	return response.StatusCode, string(data)
}

func (s *stack) awaitProbe(path string, status int, texts ...string) {
	s.t.Helper()
	testenv.Eventually(s.t, path+" to say "+http.StatusText(status)+" "+strings.Join(texts, ", "), func() bool {
		got, body := s.probe(path)
		return got == status && !slices.ContainsFunc(texts, func(text string) bool { return !strings.Contains(body, text) })
	})
}

// tamper changes the database in a way that eppflow would not.
func (s *stack) tamper(statement string) {
	s.t.Helper()
	db, err := sqlx.Open("postgres", s.databaseURL)
	s.must(err)
	defer func() { _ = db.Close() }()
	_, err = db.ExecContext(s.t.Context(), statement)
	s.must(err)
}

func TestProbesFollowTheDatabase(t *testing.T) {
	t.Parallel()
	s := newStack(t)
	database, url := testenv.ProxyDatabase(t, s.databaseURL)
	s.configure(settings{"database": settings{"url": url}})
	expectOutage := func() {
		s.awaitProbe("/readyz", http.StatusServiceUnavailable, "the database does not answer")
		s.awaitProbe("/healthz", http.StatusOK)
		s.awaitProbe("/metrics", http.StatusOK, "eppflow_database_up 0", "go_goroutines")
	}

	database.Cut()
	s.launchWorker()
	expectOutage()
	s.awaitProbe("/slack/buttons", http.StatusServiceUnavailable, "starting")
	s.awaitProbe("/v1/status", http.StatusServiceUnavailable, `"detail":"eppflow is starting"`)

	database.Restore()
	s.awaitProbe("/readyz", http.StatusOK)
	s.awaitProbe("/metrics", http.StatusOK, "eppflow_database_up 1", "eppflow_wakeups_undelivered 0")

	database.Cut()
	expectOutage()
	if _, metrics := s.probe("/metrics"); strings.Contains(metrics, "eppflow_wakeups_undelivered") {
		t.Error("a gauge from the database is still shown during its outage")
	}
}

func TestWorkerIsReadyWithoutTemporalOrRegistry(t *testing.T) {
	t.Parallel()
	s := newStack(t, settings{"temporal": settings{"address": rigtest.FreeAddress(t)}}, forRegistry(settings{"address": rigtest.FreeAddress(t)}))
	s.launchWorker()
	s.awaitProbe("/metrics", http.StatusOK,
		"eppflow_temporal_up 0", `eppflow_registry_up{registry="example"} 0`, `eppflow_registry_last_poll_timestamp_seconds{registry="example"} 0`)
	s.awaitProbe("/readyz", http.StatusOK)
}

func TestLogsIdentifyAMessageAndMaskTheTrace(t *testing.T) {
	t.Parallel()
	s := newStack(t, settings{"log": settings{"format": "json", "epp_trace": true}})
	s.queueSamples("made/auth-code-in-message.xml")
	worker := s.startWorker()
	testenv.Eventually(t, "the ack", func() bool { return s.unacked() == 0 })
	worker.stop()

	type entry struct {
		Msg, Registry, XML string
		MessageID          string `json:"message_id"`
		ClTRID             string `json:"cl_trid"`
	}
	var stored []entry
	var trace string
	for line := range strings.Lines(worker.logged()) {
		var logged entry
		s.must(json.Unmarshal([]byte(line), &logged))
		trace += logged.XML
		if logged.Msg == "stored a message" {
			stored = append(stored, logged)
		}
	}
	request := s.registry.Commands(sandbox.KindPollReq)[0]
	want(t, "logged", stored, []entry{{Msg: "stored a message", Registry: "example", MessageID: "75", ClTRID: request.ClTRID}})
	for _, text := range []string{"<login>", "messages show", request.ClTRID} {
		want(t, "the trace has "+text, strings.Contains(trace, text), true)
	}
	for _, text := range []string{sandboxtest.PasswordX, "s3cr3t", slacktest.Token} {
		want(t, "the log has "+text, strings.Contains(worker.logged(), text), false)
	}
}

func TestOutageReachesSlackOnceAndAgainWhenOver(t *testing.T) {
	t.Parallel()
	s := newStack(t)
	link := testenv.NewProxy(t, s.registry.Addr())
	s.configure(forRegistry(settings{"address": link.Address()}))
	link.Cut()
	s.tamper(`INSERT INTO registry_status (registry, reachable, since) VALUES ('example', false, now() - interval '1 hour')`)
	worker := s.startWorker()
	s.slack.Await(slacktest.OperationsChannel, "example is unreachable")
	testenv.Eventually(t, "further attempts", func() bool { return strings.Count(worker.logged(), "cannot open a session") >= 3 })

	link.Restore()
	s.slack.Await(slacktest.OperationsChannel, "example is reachable again")
	for _, kind := range []registrar.AlertKind{sessions.AlertUnreachable, sessions.AlertReachable} {
		want(t, string(kind), len(query[[]store.StoredAlert](s, "alerts", "list", "--kind", string(kind))), 1)
	}
}

func TestSIGTERMFinishesTheMessageInHandAndLogsOut(t *testing.T) {
	t.Parallel()
	s := newStack(t)
	s.must(s.registry.Notify(sandboxtest.ClientX, "in hand"))
	s.must(s.registry.Notify(sandboxtest.ClientX, "for the next worker"))
	s.must(s.registry.Inject(sandbox.Fault{Kind: sandbox.KindPollReq, Delay: 3 * time.Second, Times: sandbox.Always}))
	worker := s.spawnWorker("--role", "poll")
	testenv.Eventually(t, "a poll request", func() bool { return len(s.registry.Commands(sandbox.KindPollReq)) > 0 })
	s.must(worker.process.Process.Signal(syscall.SIGTERM))
	s.must(worker.process.Wait())

	usage := s.registry.Usage(sandboxtest.ClientX)
	want(t, "acks for the messages requested", usage.Acked, len(s.registry.Commands(sandbox.KindPollReq)))
	want(t, "stored", len(s.inbox()), usage.Acked)
	want(t, "status", s.inbox()[0].Status, store.MessageApplied)
	want(t, "logouts", len(s.registry.Commands(sandbox.KindLogout)), usage.Logins)
}

func TestRolesAndRegistriesLimitTheProcess(t *testing.T) {
	t.Parallel()
	s := newStack(t)
	s.configure(settings{"registries": settings{"other": settings{
		"address": s.registry.Addr(), "client_id": sandboxtest.ClientY, "password": sandboxtest.PasswordY, "tls": settings{"ca_file": s.registry.CAFile},
	}}})
	s.queueSamples("poll/verisign/eppproxy-low-account-balance.xml")
	worked := func(queue string) bool {
		description, err := s.temporal.DescribeTaskQueue(t.Context(), queue, enums.TASK_QUEUE_TYPE_ACTIVITY)
		s.must(err)
		return len(description.GetPollers()) > 0
	}

	worker := s.startWorker("--role", "poll,commands", "--registry", "example")
	s.awaitProbe("/metrics", http.StatusOK, `eppflow_alerts_undelivered{channel="operations"} 1`, `roles="commands,poll"`)
	s.awaitProbe("/slack/buttons", http.StatusNotFound)
	s.awaitProbe("/v1/status", http.StatusNotFound)
	testenv.Eventually(t, "a worker for example's commands", func() bool { return worked(registrar.RegistryTaskQueue("eppflow", "example")) })
	worker.stop()
	want(t, "logins to the other registry", s.registry.Usage(sandboxtest.ClientY).Logins, 0)
	want(t, "works for the other registry", worked(registrar.RegistryTaskQueue("eppflow", "other")), false)
	want(t, "runs workflows", worked("eppflow"), false)
	want(t, "Slack messages", len(s.slack.Messages(slacktest.OperationsChannel)), 0)

	logins := len(s.registry.Commands(sandbox.KindLogin))
	worker = s.startWorker("--role", "outbox,workflows,api")
	s.slack.Await(slacktest.OperationsChannel, "Low balance")
	worker.stop()
	want(t, "logins without poll and commands", len(s.registry.Commands(sandbox.KindLogin)), logins)

	s.refused(2, `"pol" is not a role`, "run", "--role", "pol")
	s.refused(2, "nowhere", "run", "--registry", "nowhere")
}

func TestWorkerRefusesAnotherSchemaVersion(t *testing.T) {
	t.Parallel()
	s := newStack(t)
	s.tamper(`INSERT INTO goose_db_version (version_id, is_applied) VALUES (9999, true)`)
	s.refused(1, "upgrade eppflow", "run")
	s.tamper(`DELETE FROM goose_db_version WHERE version_id > 1`)
	s.refused(1, "run `eppflow migrate`", "run")
	want(t, "logins", s.registry.Usage(sandboxtest.ClientX).Logins, 0)
}
