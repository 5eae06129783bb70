package sandbox_test

import (
	"testing"

	"github.com/eppflow/eppflow/internal/sandbox"
)

var brPrefixes = prefixes{"a": sandbox.NSASN, "b": sandbox.NSBRDomain}

func TestRegistroBROrganisationsAndTickets(t *testing.T) {
	const folder = "commands/registrobr/py-"
	w := startMode(t, sandbox.ModeRegistroBR, sandbox.Policy{Review: []sandbox.Kind{"domain:create"}}, brPrefixes)
	w.SeedDomains(x, "hosts.br")
	w.seedContacts(x, "fan", "fun", "fuc", "jd1234", "sh8013", "xxx")
	c, info := w.join(x), cmd("d:info", name("example.com"))
	c.want(2003, newDomain("a.com.br"))
	c.sample(2303, folder+"domain-create")
	contains(t, c.sample(1000, folder+"org-create"), "brorg:creData")
	c.sample(2302, folder+"org-create", "ab-12345", "another")

	contains(t, c.sample(1001, folder+"domain-create"), "ticketNumber>1<")
	c.want(2303, info+ext(el("b:info", el("b:ticketNumber", "2"))))
	c.want(1000, info+ext(el("b:info", el("b:ticketNumber", "1"))), "pendingCreate", `active="1"`)
	w.Must(w.Decide(sandbox.DomainRef("example.com"), true))
	c.next("brdomain:panData", "ticketNumber>1<")
	c.want(1000, cmd("c:info", el("c:id", "ab-12345")), "domainName>example.com<", `type="member">fuc<`, "lacnicorg:type>normal<")

	w.Must(w.Edit(sandbox.Edit{Object: sandbox.DomainRef("example.com"), Extra: sandbox.Extra{"onHoldReason": "dns"}}))
	c.want(1000, renewal("example.com", "2032-01-15", ""), `publicationFlag="onHold"`, ">dns<")
	c.want(1000, cmd("d:update", name("example.com"))+ext(el("b:update", el("b:chg", `<b:autoRenew active="0"/>`))))
	w.Must(w.Advance(1200 * day))
	equal(t, w.domain("example.com").Expires, epoch.AddDate(3, 0, 0))
}

func TestLACNICNumbers(t *testing.T) {
	w := startMode(t, sandbox.ModeRegistroBR, sandbox.Policy{}, brPrefixes)
	w.seedContacts(x, "fan", "hkk", "ABC123")
	c, number := w.join(x), el("a:number", "12345")
	c.sample(1000, "commands/registrobr/py-asn-create")
	c.sample(2302, "commands/registrobr/py-asn-create")
	c.want(1000, cmd("a:check", number, el("a:number", "7")), `avail="0">12345<`, `avail="1">7<`)
	c.want(1000, cmd("a:update", number, el("a:rem", el(`a:contact type="security"`, "hkk")), el("a:chg", el("a:organization", "BR-NEW"))))
	c.want(1000, cmd("a:info", number), "BR-NEW", "!hkk", "asIn>from AS2")
	c.want(1000, cmd("a:renew", number, el("a:curExpDate", "2031-01-15T22:30:00Z")), "exDate>2032")
	w.join(y).want(1001, cmd("a:transfer request", number))
	c.next("asn:trnData")
	c.want(1000, cmd("a:transfer reject", number))
	c.want(1000, cmd("a:delete", number))
	c.want(2303, cmd("a:info", number))

	c.sample(1000, "ipnetwork/py-create-command")
	c.want(1000, cmd("n:info", el(`n:ipRange version="v4"`, el("n:startAddress", "192.168.16.0"), el("n:endAddress", "192.168.31.255"))), "keyTag>12345<")
}
