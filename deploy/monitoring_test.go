package deploy

import (
	"encoding/json"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// That the metrics exist is for internal/testing/e2e to show, on a running worker.

func TestEveryAlertIsValidTestedAndInTheRunbook(t *testing.T) {
	testenv.Slow(t, "runs promtool over every rule")
	run(t, "promtool", "check", "rules", "prometheus/rules.yaml")
	run(t, "promtool", "test", "rules", "prometheus/rules_test.yaml")

	rules, tests, manual := read(t, "prometheus/rules.yaml"), read(t, "prometheus/rules_test.yaml"), read(t, "../docs/monitoring.md")
	alerts := regexp.MustCompile(`- alert: (\w+)`).FindAllStringSubmatch(rules, -1)
	for _, alert := range alerts {
		if !strings.Contains(tests, "- alertname: "+alert[1]+"\n") {
			t.Errorf("no test makes %s fire", alert[1])
		}
		if !strings.Contains(manual, "### `"+alert[1]+"`\n") {
			t.Errorf("%s has no runbook entry", alert[1])
		}
	}
	if entries := strings.Count(manual, "### `Eppflow"); entries != len(alerts) {
		t.Errorf("%d runbook entries for %d alerts", entries, len(alerts))
	}
}

func TestDashboardQueriesParse(t *testing.T) {
	var dashboard struct {
		Panels []struct {
			Title   string
			Targets []struct{ Expr string }
		}
	}
	if err := json.Unmarshal([]byte(read(t, "grafana/dashboard.json")), &dashboard); err != nil || len(dashboard.Panels) == 0 {
		t.Fatalf("no panels: %v", err)
	}
	variables := strings.NewReplacer("$__rate_interval", "5m", "$registry", ".*")
	rules := "groups:\n- name: dashboard\n  rules:\n"
	for i, panel := range dashboard.Panels {
		if len(panel.Targets) == 0 {
			t.Errorf("%q shows nothing", panel.Title)
		}
		for j, target := range panel.Targets {
			rules += fmt.Sprintf("  - {record: panel_%d_%d, expr: %q}\n", i, j, variables.Replace(target.Expr))
		}
	}
	run(t, "promtool", "check", "rules", write(t, "dashboard.yaml", rules))
}
