package e2e

import (
	"bytes"
	"encoding/json"
	"flag"
	"fmt"
	"net/netip"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"go.temporal.io/api/temporalproto"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

var recordFormat = flag.String("record", "", "record upgrade fixtures into this new folder of testdata, such as format-2")

// reportsToKeep are the commands whose output a later release must reproduce.
var reportsToKeep = []string{
	"messages list --limit 0", "domain list", "host list", "contact list", "network list", "domain history locked.example",
	"case list --all", "case show urs1", "case show D1", "transfer list", "pending list --all", "renew list", "alerts list",
}

// TestRecordUpgradeFixtures takes every kind of workflow some way, and saves what a
// user would then have stored.
func TestRecordUpgradeFixtures(t *testing.T) {
	if *recordFormat == "" {
		t.Skip("it runs only with -record")
	}
	dir := filepath.Join("testdata", *recordFormat)
	s := newStack(t, settings{"secret_key": fixtureKey}, forRegistry(settings{"sync": settings{"schedule": "0 5 1 1 *"}}))
	s.must(os.MkdirAll("testdata", 0o755))
	s.must(os.Mkdir(dir, 0o755)) // a released format's fixtures never change
	w := s.startWorker()
	s.playPortfolio()
	s.playCases()
	s.playTransfers()
	s.playSweeps()
	testenv.Eventually(t, "the queue to be empty", func() bool { return s.registry.Usage(sandboxtest.ClientX).Waiting == 0 })
	w.stop()

	reports := map[string]json.RawMessage{}
	for _, line := range reportsToKeep {
		reports[line] = query[json.RawMessage](s, strings.Fields(line)...)
	}
	data, err := json.Marshal(reports)
	s.must(err)
	s.must(os.WriteFile(filepath.Join(dir, "reports.json"), data, 0o644))
	s.leaveCourtOrderWaiting(waitingDomain)
	s.recordDatabase(dir)
	s.recordHistories(dir)
}

func (s *stack) playPortfolio() {
	s.change("contact create sh8013 --name Ada --city Leeds --country GB --email ada@shop.example")
	s.change("domain create shop.example --registrant sh8013")
	s.change("network create 192.0.2.0/24 --organization ORG-1 --contact admin:sh8013 --reverse-dns 192.0.2.0/24=ns1.example.net")
	s.change("host create ns1.shop.example --address 192.0.2.1")
	s.registry.ChangePolicy(func(p *sandbox.Policy) { p.Review = []sandbox.Kind{"domain:create"} })
	s.awaitStage(query[ops.Action](s, "domain", "create", "reviewed.example").WorkflowID, "pending")
}

func (s *stack) playCases() {
	s.registry.SeedDomains(sandboxtest.ClientX, "locked.example", "freed.example", "disputed.example", "settled.example")
	s.must(s.registry.Legal(sandbox.URSLock, sandbox.Cause{CaseID: "urs1"}, "locked.example"))
	s.must(s.registry.Legal(sandbox.URSLock, sandbox.Cause{CaseID: "urs2"}, "freed.example"))
	s.awaitStage("legal-case/example/urs2", "unacknowledged")
	s.must(s.update("legal-case/example/urs2", "acknowledge", map[string]string{"by": "ops"}))
	s.must(s.registry.Legal(sandbox.URSRollback, sandbox.Cause{CaseID: "urs2"}, "freed.example"))
	s.run("case", "open", "--kind", "udrp", "D1", "disputed.example", "--wait")
	s.run("case", "open", "--kind", "udrp", "D2", "settled.example", "--wait")
	s.run("case", "close", "D2", "--wait")
	s.awaitStage("legal-case/example/urs2", "closed")
	s.awaitStage("legal-case/example/D2", "closed")
}

func (s *stack) playTransfers() {
	s.registry.SeedDomains(sandboxtest.ClientY, "coming.example", "arrived.example")
	s.requestTransfer(sandboxtest.AuthInfo, "coming.example")
	s.requestTransfer(sandboxtest.AuthInfo, "arrived.example")
	s.must(s.registry.EndTransfer(sandbox.DomainRef("arrived.example"), "clientApproved"))
	s.awaitTransfer("completed", "arrived.example")
	s.rivalAsksFor("asked.example")
	s.rivalAsksFor("left.example")
	s.must(s.temporal.SignalWorkflow(s.t.Context(), s.awaitTransfer("undecided", "left.example").Workflow, "", "approve", map[string]string{"by": "ops"}))
	s.awaitTransfer("completed", "left.example")
	s.awaitTransfer("undecided", "asked.example")
}

func (s *stack) playSweeps() {
	for name, statuses := range map[string][]string{"due.example": nil, "barred.example": {"serverRenewProhibited"}} {
		s.must(s.registry.Seed(&sandbox.Domain{Name: name, Common: sandbox.Common{Sponsor: sandboxtest.ClientX, Statuses: statuses, Expires: time.Now().AddDate(0, 0, 20)}}))
		want(s.t, "the import's exit code", s.try("domain,auto_renew\n"+name+",yes\n", "import", "-").code, 0)
	}
	s.run("audit", "--wait")
	s.try("", "renew", "--due", "--wait") // one of the two is meant to fail
	s.run("renew", "shop.example", "--wait")
	s.run("host", "sync", "ns1.shop.example", "--address", "192.0.2.2", "--wait")
	wishes := filepath.Join(s.t.TempDir(), "hosts.yaml")
	s.must(os.WriteFile(wishes, []byte("hosts:\n  - {name: ns2.shop.example, addresses: [192.0.2.3]}\n  - {name: ns.example.net}\n"), 0o600))
	s.run("host", "sync", "--file", wishes, "--wait")
	s.must(s.registry.Edit(sandbox.Edit{Object: sandbox.HostRef("ns1.shop.example"), Addrs: []netip.Addr{netip.MustParseAddr("192.0.2.9")}}))
	s.awaitSyncAlert("sync_drift")
	s.run("schedule", "trigger", "sync/example", "--wait")
}

func (s *stack) recordDatabase(dir string) {
	dump, err := exec.Command(testenv.Tool(s.t, "pg_dump"), "--inserts", "--rows-per-insert=100", "--no-owner", "--no-privileges", "--no-toast-compression", s.databaseURL).Output()
	s.must(err)
	var sql []byte
	for line := range bytes.Lines(dump) {
		// Comments, and commands that only psql knows.
		if !bytes.HasPrefix(line, []byte("--")) && !bytes.HasPrefix(line, []byte(`\`)) && len(line) > 1 {
			sql = append(sql, line...)
		}
	}
	s.must(os.WriteFile(filepath.Join(dir, "database.sql"), sql, 0o644))
}

func (s *stack) recordHistories(dir string) {
	host, err := os.Hostname()
	s.must(err)
	for i, execution := range s.executions() {
		data, err := temporalproto.CustomJSONMarshalOptions{}.Marshal(s.history(execution))
		s.must(err)
		data = []byte(strings.NewReplacer("@"+host+"@", "@worker@", `"`+host+":", `"worker:`, "@"+host+`"`, `@worker"`).Replace(string(data)))
		name := fmt.Sprintf("%s-%02d-%s.history.json", execution.GetType().GetName(), i, strings.ToLower(execution.GetStatus().String()))
		s.must(os.WriteFile(filepath.Join(dir, name), data, 0o644))
	}
}
