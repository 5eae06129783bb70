package smoke

import (
	"io"
	"net/http"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/devstack/loopback"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/temporaltest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func get(t *testing.T, url string) string {
	t.Helper()
	response, err := http.Get(url)
	check(t, err)
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	check(t, err)
	if response.StatusCode != http.StatusOK {
		t.Fatalf("GET %s: %s\n%s", url, response.Status, body)
	}
	return string(body)
}

func (dev *instance) legalAlerts(t *testing.T) []store.StoredAlert {
	t.Helper()
	alerts, err := dev.store.Alerts(t.Context(), store.AlertFilter{Channel: registrar.LegalChannel})
	check(t, err)
	return alerts
}

func TestFirstStartToRestartAfterKill(t *testing.T) {
	h := newHome(t)
	dev := h.start(t, h.devDir())

	t.Log("The demonstration raises two legal alerts, each with its workflow.")
	alerts := dev.legalAlerts(t)
	if len(alerts) != 2 {
		t.Fatalf("got %d legal alerts, want 2", len(alerts))
	}
	ui := dev.config.Temporal.UIURL
	temporal := temporaltest.Dial(t, dev.config.Temporal.Address, dev.config.Temporal.Namespace)
	for _, alert := range alerts {
		dev.await(t, alert.Title)
		_, err := temporal.DescribeWorkflow(t.Context(), alert.WorkflowID, "")
		check(t, err)
	}
	for _, text := range []string{ui, "urs123", "cv-0042", "serverUpdateProhibited", "Try next"} {
		dev.await(t, text)
	}
	if !strings.Contains(get(t, ui), "<html") || !strings.Contains(get(t, ui+"/api/v1/namespaces"), `"default"`) {
		t.Error("the UI does not serve its page and the namespace")
	}
	host, err := dev.store.Object(t.Context(), "sandbox", registrar.Ref{Type: "host", Name: "ns1.hosting.example"})
	check(t, err)
	if history, err := dev.store.History(t.Context(), host.ID); err != nil || len(history) < 2 {
		t.Errorf("the host's history is %v, %v; want its creation and its change", history, err)
	}

	t.Log("A second instance on the same folder is refused, and does no harm.")
	h.expect(t, 1, "another eppflow-dev (process "+strconv.Itoa(dev.PID())+")", "--temporal-port=0", "--ui-port=0")

	t.Log("A rehearsed incident shows up as an alert.")
	h.expect(t, 0, "applied udrp-lock to blog.example", "udrp-lock", "blog.example", "--case", "D2026-0001")
	dev.await(t, "D2026-0001")
	h.expect(t, 1, "absent.example", "urs-lock", "absent.example")
	testenv.Eventually(t, "the whole demonstration and rehearsal to be stored", func() bool { return dev.messages(t) == 14 })

	t.Log("Ctrl-C leaves nothing behind.")
	check(t, dev.Stop(syscall.SIGINT, time.Minute))
	check(t, dev.Wait())
	if left := dev.leftovers(t); left != nil {
		t.Fatalf("left behind: %v", left)
	}
	h.expect(t, 1, "no eppflow-dev is ready", "status")

	t.Log("A restart keeps the data and does not repeat the demonstration.")
	dev = h.start(t, h.devDir())
	_, err = temporaltest.Dial(t, dev.config.Temporal.Address, "default").DescribeWorkflow(t.Context(), alerts[0].WorkflowID, "")
	check(t, err)
	h.expect(t, 1, "seized.example", "urs-lock", "seized.example")
	h.expect(t, 0, "queued", "notify", "after the restart")
	testenv.Eventually(t, "one more message", func() bool { return dev.messages(t) == 15 })

	t.Log("A start right after kill -9 works.")
	check(t, dev.Stop(syscall.SIGKILL, time.Minute))
	dev = h.start(t, h.devDir())
	if messages, alerts := dev.messages(t), len(dev.legalAlerts(t)); messages != 15 || alerts != 3 {
		t.Errorf("got %d messages and %d legal alerts, want 15 and 3", messages, alerts)
	}

	t.Log("Even kill -9 leaves nothing behind.")
	check(t, dev.Stop(syscall.SIGKILL, time.Minute))
	testenv.Eventually(t, "PostgreSQL and eppflow.yaml to go", func() bool { return dev.leftovers(t) == nil })
}

func TestNoWorkerBesideAnotherWithItsOwnRegistry(t *testing.T) {
	h := newHome(t)
	idleDir := filepath.Join(string(h), "odd name? 100% #1")
	idle := h.start(t, idleDir, "--no-worker")
	h.expect(t, 0, "applied urs-lock", "--dir", idleDir, "urs-lock", "shop.example")

	registry := sandboxtest.Start(t)
	registry.SeedDomains(sandboxtest.ClientX, "ote.example")
	registry.Must(registry.Legal(sandbox.CourtHold, sandbox.Cause{CaseID: "ote-1"}, "ote.example"))
	t.Setenv("OTE_PASSWORD", sandboxtest.PasswordX)
	check(t, os.WriteFile(filepath.Join(string(h), "ote.yaml"), []byte(`
database: {url: "${UNSET}"}
registries:
  ote:
    address: `+registry.Addr()+`
    client_id: ClientX
    password: ${OTE_PASSWORD}
    tls: {ca_file: `+registry.CAFile+`}
`), 0o600))
	dev := h.start(t, h.devDir(), "--config", "ote.yaml")
	dev.await(t, "Ignoring database in ote.yaml")
	dev.await(t, "ote-1")
	h.expect(t, 1, "no sandbox registry", "status")

	h.expect(t, 0, `"messages_waiting": 2`, "--dir", idleDir, "status", "--json")
	if n := idle.messages(t); n != 0 {
		t.Errorf("without a worker, %d messages were stored", n)
	}
}

func TestRefusals(t *testing.T) {
	h := newHome(t)
	listener, err := loopback.Listen(0)
	check(t, err)
	defer listener.Close()
	busy := strconv.Itoa(loopback.Port(listener))

	h.expect(t, 1, "port "+busy+" is already in use; choose another with --temporal-port", "--temporal-port", busy, "--ui-port=0")
	h.expect(t, 1, "port "+busy+" is already in use; choose another with --ui-port", "--temporal-port=0", "--ui-port", busy)
	h.expect(t, 1, "port "+busy+" is already in use", "temporal", "--temporal-port", busy)
	h.expect(t, 1, "absent.yaml: no such file", "--config", "absent.yaml")
	h.expect(t, 2, "not a port", "--ui-port", "70000")
	h.expect(t, 2, "Did you mean this?", "urs-lok")
	h.expect(t, 2, "See eppflow-dev urs-lock --help", "urs-lock")
}
