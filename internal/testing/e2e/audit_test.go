package e2e

import (
	"encoding/csv"
	"fmt"
	"strings"
	"testing"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
)

type auditReport struct {
	Audits []struct {
		Result registrar.Audit `json:"result"`
	} `json:"audits"`
	Findings []registrar.Finding `json:"findings"`
}

// importForAudit registers a0.example and so on, and imports their names.
func (s *stack) importForAudit(count int) (domains []sandbox.Ref) {
	s.t.Helper()
	var list strings.Builder
	for i := range count {
		name := fmt.Sprintf("a%d.example", i)
		s.registry.SeedDomains(sandboxtest.ClientX, name)
		domains = append(domains, sandbox.DomainRef(name))
		list.WriteString(name + "\n")
	}
	if ended := s.try(list.String(), "import", "-"); ended.code != 0 {
		s.t.Fatal(ended.stderr)
	}
	return domains
}

func TestAuditFillsInAnImportAndThenFindsDrift(t *testing.T) {
	s := newStack(t)
	domains := s.importForAudit(4)
	s.refused(1, "no audit yet", "audit", "report")
	s.refused(2, "between 0 and 1", "audit", "--max-missing-share", "10")
	s.refused(2, "either --csv or --json", "audit", "--csv", "--json")
	s.startWorker()

	first := query[auditReport](s, "audit", "--wait")
	want(t, "findings", first.Findings, []registrar.Finding{})
	want(t, "result", first.Audits[0].Result.Tally.String(), "4 of 4 checked, 0 drifted")
	want(t, "name servers", query[registrar.Object](s, "domain", "show", "a0.example").NameServers, []string{"ns1.example.net", "ns2.example.net"})

	silently := sandbox.Cause{Silent: true}
	s.must(s.registry.Purge(silently, domains[0]))
	s.must(s.registry.ChangeDomain("a1.example", silently, func(d *sandbox.Domain) { d.Registrant = "=1+1" }))
	records, err := csv.NewReader(strings.NewReader(s.run("audit", "--csv"))).ReadAll()
	s.must(err)
	want(t, "CSV", records, [][]string{
		{"audit", "registry", "type", "name", "finding", "field", "was", "is", "detail"},
		{"2", "example", "domain", "a1.example", "details", "registrant", "", "'=1+1", ""},
		{"2", "example", "domain", "a0.example", "vanished", "", "", "", "the registry says that it does not exist"},
	})
	if table := s.run("audit", "report", "--kind", "vanished"); !strings.Contains(table, "a0.example") || strings.Contains(table, "a1.example") {
		t.Errorf("the report is\n%s", table)
	}
	s.refused(2, "not a kind of finding", "audit", "report", "--kind", "lost")
	want(t, "audits", len(query[[]registrar.Audit](s, "audit", "list")), 2)
}

func TestAuditStopsAtAMassLossUntilItIsAccepted(t *testing.T) {
	s := newStack(t)
	s.must(s.registry.Purge(sandbox.Cause{Silent: true}, s.importForAudit(8)...))
	s.startWorker()

	s.refused(1, "8 of the 8 domains checked seem gone", "audit", "--wait")
	want(t, "state", query[registrar.Object](s, "domain", "show", "a0.example").State, registrar.Active)
	if status := s.run("status"); !strings.Contains(status, "the last audit stopped") {
		t.Errorf("the status is\n%s", status)
	}
	s.run("audit", "--wait", "--max-missing-share", "1")
	if status := s.run("status"); strings.Contains(status, "audit") {
		t.Errorf("the status is\n%s", status)
	}
	want(t, "state", query[registrar.Object](s, "domain", "show", "a0.example").State, registrar.Purged)
}

func TestSchedulesSurviveARestartAndRunByHand(t *testing.T) {
	s := newStack(t, forRegistry(settings{"audit": settings{"schedule": "0 0 29 2 *"}}))
	s.importForAudit(1)
	states := func() (states []ops.ScheduleState) {
		for _, schedule := range query[[]ops.Schedule](s, "schedule", "list") {
			states = append(states, schedule.State)
		}
		return states
	}
	s.refused(1, "eppflow run creates it", "schedule", "pause", "audit")
	first := s.startWorker()
	want(t, "states", states(), []ops.ScheduleState{ops.ScheduleActive, ops.ScheduleOff, ops.ScheduleOff})
	s.refused(1, "sync.schedule is off", "schedule", "trigger", "sync")
	s.refused(2, "not a scheduled job", "schedule", "pause", "audits")
	s.run("schedule", "pause", "audit/example", "--reason", "registry migration")
	first.stop()

	s.configure(forRegistry(settings{"audit": settings{"schedule": "30 4 29 2 *"}, "sync": settings{"schedule": "0 0 29 2 *"}}))
	s.startWorker()
	want(t, "states", states(), []ops.ScheduleState{ops.SchedulePaused, ops.ScheduleOff, ops.ScheduleActive})
	s.run("schedule", "trigger", "sync", "--wait")
	s.run("schedule", "trigger", "audit", "--wait")
	audit := query[[]registrar.Audit](s, "audit", "list")[0]
	want(t, "audit", fmt.Sprint(audit.Actor, " ", audit.State), "eppflow complete")
	want(t, "next run", query[[]ops.Schedule](s, "schedule", "resume", "audit")[0].NextRun.Format("2 Jan 15:04"), "29 Feb 04:30")
}
