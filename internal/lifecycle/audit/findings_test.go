package audit_test

import (
	"fmt"
	"net/netip"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/lifecycle/audit"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestFillsInThenCorrectsEveryType(t *testing.T) {
	r := newRig(t)
	domains := r.domains(4)
	ours := sandbox.Common{Sponsor: sandboxtest.ClientX}
	network := &sandbox.Network{Common: ours, Range: sandbox.Range{Start: netip.MustParseAddr("192.0.2.0"), End: netip.MustParseAddr("192.0.2.255")}}
	r.Must(r.Registry.Seed(network, &sandbox.Contact{ID: "holder", Common: ours},
		&sandbox.Host{Name: "ns.d000.example", Common: ours, Addrs: []netip.Addr{netip.MustParseAddr("192.0.2.1")}}))
	r.exec(`INSERT INTO hosts (registry, name) VALUES ('example', 'ns.d000.example')`)
	r.exec(`INSERT INTO contacts (registry, name) VALUES ('example', 'holder')`)
	r.exec(`INSERT INTO networks (registry, name, first_address, last_address) VALUES ('example', $1, '192.0.2.0', '192.0.2.255')`, network.ROID)
	r.exec(`INSERT INTO domains (registry, name, state) VALUES ('other', 'd000.example', 'active'), ('example', 'left.example', 'transferred_away')`)

	first := r.audit()
	r.wantFindings(first)
	testenv.Want(t, "census", first.Tally.Sum(), registrar.Census{Total: 7, Checked: 7})
	testenv.Want(t, "name servers", r.domain("d000.example").NameServers, []string{"ns1.example.net", "ns2.example.net"})

	later := time.Now().AddDate(3, 0, 0).UTC().Truncate(time.Second)
	for _, edit := range []sandbox.Edit{
		{Object: domains[0], Expires: later},
		{Object: domains[1], AddStatuses: []string{"clientHold"}, NameServers: []string{"ns.d000.example"}},
		{Object: sandbox.HostRef("ns.d000.example"), Addrs: []netip.Addr{netip.MustParseAddr("192.0.2.66")}},
		{Object: network.Ref(), Expires: later},
	} {
		edit.Cause = silently
		r.Must(r.Registry.Edit(edit))
	}
	r.Must(r.Registry.ChangeDomain("d002.example", silently, func(d *sandbox.Domain) {
		d.DS = []sandbox.DS{{KeyTag: 1, Algorithm: 13, DigestType: 2, Digest: strings.Repeat("AB", 32)}}
	}))
	r.Must(r.Registry.ChangeContact("holder", silently, func(c *sandbox.Contact) { c.Email = "private@mail.example" }))

	second := r.audit()
	r.wantFindings(second, "d000.example expiry", "d001.example statuses", "d001.example name_servers", "d002.example ds",
		"ns.d000.example addresses", "holder details", network.ROID+" expiry")
	testenv.Want(t, "drifted", second.Tally.Drifted, 6)
	testenv.Want(t, "expiry", r.domain("d000.example").ExpiresAt, later)
	testenv.Want(t, "history", r.count(fmt.Sprintf(`SELECT count(*) FROM history WHERE source = 'audit' AND reason = 'audit %d'`, second.ID)), 6)
	testenv.Want(t, "digests", len(r.alerts(audit.AlertDigest)), 2)
	testenv.Want(t, "digest items", r.count(`SELECT count(*) FROM alert_items`), 6)
	testenv.Want(t, "personal data in alerts", r.count(`SELECT count(*) FROM alert_items i WHERE i::text LIKE '%private@%'`), 0)

	r.wantFindings(r.audit())
}

func TestReportsAnUnexplainedLockAndAMissedTransferOnce(t *testing.T) {
	r := newRig(t)
	domains := r.domains(2)
	r.audit()
	r.Must(r.Registry.Edit(sandbox.Edit{Object: domains[0], AddStatuses: []string{"serverHold"}, Cause: silently}))
	r.Must(r.Registry.RequestTransfer(domains[1], sandboxtest.ClientY)) // nothing polls for its message

	r.wantFindings(r.audit(), "d000.example statuses", "d000.example server_lock", "d001.example statuses", "d001.example missed_transfer")
	r.wantFindings(r.audit())
}

func TestRecordsPlausibleLosses(t *testing.T) {
	r := newRig(t)
	domains := r.domains(10)
	r.audit()
	r.Must(r.Registry.Purge(silently, domains[0], domains[1], domains[2]))
	r.Registry.SeedDomains(sandboxtest.ClientY, "d001.example")
	r.Registry.SeedDomains(sandboxtest.ClientX, "d002.example")
	r.Must(r.Registry.Edit(sandbox.Edit{Object: domains[3], Sponsor: sandboxtest.ClientY, Cause: silently}))

	r.wantFindings(r.audit(), "d000.example vanished", "d001.example vanished", "d002.example vanished", "d003.example lost_sponsorship")
	for i, state := range []registrar.ObjectState{registrar.Purged, registrar.Purged, registrar.Active, registrar.TransferredAway} {
		testenv.Want(t, domains[i].Name, r.domain(domains[i].Name).State, state)
	}
	testenv.Want(t, "objects left to audit", r.audit().Tally.Sum().Total, 7)
}

func TestAsksTwiceBeforeBelievingALoss(t *testing.T) {
	r := newRig(t)
	r.domains(3)
	r.Must(r.Registry.Inject(sandbox.Fault{Kind: "domain:info", Object: "d001.example", Code: 2303}))
	r.wantFindings(r.audit())
	testenv.Want(t, "state", r.domain("d001.example").State, registrar.Active)
}

func TestALossThatAMessageSettlesMeanwhileIsNoFinding(t *testing.T) {
	r := newRig(t)
	r.Must(r.Registry.Purge(silently, r.domains(3)[1]))
	id := r.open()
	testenv.Want(t, "state", r.shift(id).State, registrar.AuditConfirming)
	r.exec(`UPDATE domains SET state = 'purged' WHERE name = 'd001.example'`)
	r.wantFindings(r.finish(id, registrar.AuditComplete))
}

func TestStopsBeforeAMassLossUntilItIsAccepted(t *testing.T) {
	r := newRig(t)
	r.Must(r.Registry.Purge(silently, r.domains(40)[10:30]...))

	stopped := r.finish(r.open(), registrar.AuditStopped)
	testenv.Want(t, "marked gone", r.count(`SELECT count(*) FROM domains WHERE state <> 'active'`), 0)
	testenv.Want(t, "alerts", len(r.alerts(audit.AlertStopped)), 1)
	testenv.Want(t, "digests", len(r.alerts(audit.AlertDigest)), 0)
	if !strings.Contains(stopped.Trouble(), "domains checked seem gone") {
		t.Errorf("the trouble is %q", stopped.Trouble())
	}

	r.maxMissing = 1
	testenv.Want(t, "vanished", r.audit().Tally.Findings[registrar.FindingVanished], 20)
	testenv.Want(t, "marked gone", r.count(`SELECT count(*) FROM domains WHERE state = 'purged'`), 20)
}

func TestAWrongSponsorIDStopsEarlyAndLosesNothing(t *testing.T) {
	r := newRig(t, func(account *config.Registry) { account.SponsorID = "mistyped" })
	r.domains(900)
	if checked := r.finish(r.open(), registrar.AuditStopped).Tally.Sum().Checked; checked == 900 {
		t.Error("the audit went on to the last object")
	}
	testenv.Want(t, "touched", r.count(`SELECT count(*) FROM domains WHERE state <> 'active' OR sponsor IS NOT NULL`), 0)
}

func TestAFailedLookupIsNeverDrift(t *testing.T) {
	r := newRig(t)
	r.domains(5)
	r.audit()
	before := r.domain("d001.example")
	r.exec(`INSERT INTO networks (registry, name) VALUES ('example', 'NO-RANGE')`)
	r.exec(`INSERT INTO hosts (registry, name) VALUES ('example', 'not a name')`)
	for _, fault := range []sandbox.Fault{
		{Object: "d001.example", Code: 2400, Times: sandbox.Always},
		{Object: "d002.example", Code: 2201},
		{Object: "d003.example", Cut: sandbox.CutAfter}, // which the second attempt gets past
	} {
		fault.Kind = "domain:info"
		r.Must(r.Registry.Inject(fault))
	}
	ended := r.audit()
	r.wantFindings(ended, "d001.example lookup_failed", "d002.example lookup_failed", "NO-RANGE lookup_failed", "not a name lookup_failed")
	testenv.Want(t, "drifted", ended.Tally.Drifted, 0)
	testenv.Want(t, "trouble", ended.Trouble(), "4 of 7 lookups failed")
	testenv.Want(t, "freshness", r.domain("d001.example").Freshness, before.Freshness)
	testenv.Want(t, "name servers", r.domain("d001.example").NameServers, before.NameServers)
}

func TestAnAnswerThatCannotBeStoredHoldsUpNoOther(t *testing.T) {
	r := newRig(t)
	r.domains(9)
	r.exec(`ALTER TABLE domains ADD CHECK (name <> 'd004.example' OR roid IS NULL)`)
	r.wantFindings(r.audit(), "d004.example lookup_failed")
	testenv.Want(t, "filled in", r.count(`SELECT count(roid) FROM domains`), 8)
}

func TestRewrittenROIDsAreNoLoss(t *testing.T) {
	r := newRig(t)
	r.domains(3)
	r.audit()
	for _, domain := range r.Registry.Domains() {
		r.Must(r.Registry.ChangeDomain(domain.Name, silently, func(d *sandbox.Domain) { d.ROID = "NEW" + d.ROID }))
	}
	testenv.Want(t, "vanished", r.audit().Tally.Findings[registrar.FindingVanished], 0)
	testenv.Want(t, "rows with a new ROID", r.count(`SELECT count(*) FROM domains WHERE roid LIKE 'NEW%'`), 3)
	testenv.Want(t, "rows", r.count(`SELECT count(*) FROM domains`), 3)
}
