package sandbox_test

import (
	"testing"

	"github.com/eppflow/eppflow/internal/sandbox"
)

var ukPrefixes = prefixes{"r": sandbox.NSNominetRelease, "k": sandbox.NSNominetHandshake}

func TestNominetDomainsAndContacts(t *testing.T) {
	const folder = "commands/nominet/epplibnet-"
	w := startMode(t, sandbox.ModeNominet, sandbox.Policy{}, ukPrefixes)
	w.SeedDomains(x, "hosts.uk")
	w.Must(w.Seed(&sandbox.Host{Name: "ns3.example.net", Common: sandbox.Common{Sponsor: x}}))
	w.seedContacts(x, "registrant", "my_contact")
	c := w.join(x)
	c.sample(2005, folder+"contact-update", "LTD", "GmbH")
	c.sample(1000, folder+"contact-update")
	c.want(1000, cmd("c:info", el("c:id", "my_contact")), "type>LTD<", "co-no>NI000000<")
	c.sample(1000, folder+"domain-create")
	c.want(1000, cmd("d:info", name("example.co.uk")), "auto-bill>30<", "!authInfo")
	c.want(2003, newDomain("a.uk"))
	c.want(2306, newDomain("a.uk", el("d:registrant", "registrant"), el(`d:contact type="tech"`, "registrant")))
	c.want(2306, renewal("hosts.uk", "2031-01-15", term(18, "m")))
	w.join(y).want(2101, cmd("d:transfer request", name("hosts.uk"), seededPW))

	w.Must(w.Advance(340 * day))
	equal(t, w.domain("example.co.uk").Expires, epoch.AddDate(2, 0, 0))
	equal(t, w.domain("hosts.uk").Expires, epoch.AddDate(1, 0, 0))
}

func TestNominetExpiry(t *testing.T) {
	w := startMode(t, sandbox.ModeNominet, sandbox.Policy{}, ukPrefixes)
	w.seedExpiring("saved.uk", epoch)
	w.seedExpiring("lost.uk", epoch)
	c := w.join(x)
	w.Must(w.Advance(31 * day))
	c.want(1000, cmd("d:info", name("saved.uk")), "pendingDelete", "Renewal required.")
	c.want(1000, renewal("saved.uk", "2030-01-15", term(10, "y")))
	c.want(1000, cmd("d:info", name("saved.uk")), "!pendingDelete")
	w.Must(w.Advance(60 * day))
	c.want(2105, renewal("lost.uk", "2030-01-15", ""))
	w.Must(w.Advance(4 * day))
	w.wantGone("lost.uk")
	w.Must(w.ReportAbuse("saved.uk", "phishing"))
	w.join(x, sandbox.NSNominetNotifications, sandbox.NSNominetAbuse).want(1300, pollReq)
	c.next("cancData", "lost.uk")
	c.next("abuse-feed:infData", "phishing")
}

func TestNominetReleaseAndHandshake(t *testing.T) {
	const release, accept = "commands/nominet/epplibnet-release", "commands/nominet/made-handshake-accept"
	w := startMode(t, sandbox.ModeNominet, sandbox.Policy{}, ukPrefixes)
	w.SeedDomains(x, "epp-example.co.uk", "b.uk", "c.uk")
	loser, gainer := w.join(x), w.join(y)
	loser.sample(2303, release)
	gainer.sample(2201, release, "EXAMPLE-TAG", y)
	w.join(x, sandbox.NSNominetRelease).sample(2307, release, "EXAMPLE-TAG", y)

	contains(t, loser.sample(1001, release, "EXAMPLE-TAG", y), "releasePending")
	gainer.next("rcData", "caseId>1<")
	loser.sample(2303, accept, ">6<", ">1<")
	gainer.want(1000, el("update", el("k:reject", el("k:caseId", "1"))))
	loser.next("was not accepted")

	loser.sample(1001, release, "EXAMPLE-TAG", y)
	gainer.next("caseId>2<")
	w.Must(w.Advance(5 * day))
	gainer.sample(2303, accept, ">6<", ">2<")
	equal(t, w.domain("epp-example.co.uk").Sponsor, x)
	loser.next("was not accepted")

	w.Must(w.Release(y, "b.uk", "c.uk"))
	gainer.next("caseId>3<", `noDomains="2"`)
	contains(t, gainer.sample(1000, accept, ">6<", ">3<"), "b.uk", "c.uk")
	equal(t, w.domain("c.uk").Sponsor, y)
	equal(t, w.domain("c.uk").Expires, epoch.AddDate(1, 0, 0))
	loser.next("relData", "b.uk")

	w.Must(w.SetPolicy(sandbox.Policy{ImmediateTransfers: true}))
	loser.sample(1000, release, "EXAMPLE-TAG", y)
	gainer.next("rcData", "!caseId")
}
