package e2e

import (
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"go.temporal.io/sdk/client"

	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testing/rigtest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

var (
	metricName = regexp.MustCompile(`\b(?:eppflow|temporal|process|go)_[a-z_]+[a-z]\b`)
	servedName = regexp.MustCompile(`(?m)^(?:# TYPE )?(\w+)[ {]`)
)

// A rule on a metric that does not exist never fires, and nothing says so.
func TestMetricsAreThoseThatRulesDashboardAndManualName(t *testing.T) {
	t.Parallel()
	s := newStack(t)
	s.configure(
		forRegistry(settings{"tls": settings{"cert_file": s.registry.CertFile, "key_file": s.registry.KeyFile}}),
		settings{"webhooks": settings{"billing": settings{"url": "http://" + rigtest.FreeAddress(t), "secret": "whsec_MDEyMzQ1Njc4OWFiY2RlZjAxMjM0NTY3ODlhYmNkZWY="}}},
	)
	s.rivalAsksFor("leaving.example")
	s.registry.SeedDomains(sandboxtest.ClientX, "held.example")
	s.must(s.registry.Legal(sandbox.CourtHold, sandbox.Cause{CaseID: "1:26-cv-0042"}, "held.example"))
	s.startWorker()
	s.awaitProbe("/v1/status", http.StatusUnauthorized, "the API is closed")
	_, err := s.temporal.ExecuteWorkflow(t.Context(), client.StartWorkflowOptions{TaskQueue: "eppflow"}, "UnknownToTheWorker")
	s.must(err)
	s.awaitProbe("/metrics", http.StatusOK,
		`eppflow_cases_unacknowledged{registry="example"} 1`, `eppflow_transfers_undecided{registry="example"} 1`,
		"eppflow_poll_last_message_timestamp_seconds{", "temporal_activity_execution_latency_seconds_count{",
		`workflow_type="UnknownToTheWorker"`, "temporal_workflow_task_execution_failed_total{")

	_, metrics := s.probe("/metrics")
	var served []string
	for _, match := range servedName.FindAllStringSubmatch(metrics, -1) {
		served = append(served, match[1])
	}
	named := func(file string) []string {
		text, err := os.ReadFile(filepath.Join(testenv.Root(t), file))
		s.must(err)
		return metricName.FindAllString(strings.ReplaceAll(string(text), "go_version", ""), -1)
	}
	for _, file := range []string{"deploy/prometheus/rules.yaml", "deploy/grafana/dashboard.json", "docs/monitoring.md"} {
		for _, name := range named(file) {
			if !slices.Contains(served, name) {
				t.Errorf("%s names %s, which is not served", file, name)
			}
		}
	}
	documented := named("docs/monitoring.md")
	for _, match := range regexp.MustCompile(`# TYPE (eppflow_\w+)`).FindAllStringSubmatch(metrics, -1) {
		if !slices.Contains(documented, match[1]) {
			t.Errorf("docs/monitoring.md lacks %s", match[1])
		}
	}
}
