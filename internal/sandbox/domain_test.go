package sandbox_test

import (
	"strings"
	"testing"

	"github.com/eppflow/eppflow/internal/sandbox"
)

func createDomain(domain string, more ...string) string {
	return cmd("d:create", name(domain), strings.Join(more, ""), el("d:authInfo", el("d:pw", "a&lt;b&amp;c")))
}

func createContact(id string) string {
	return cmd("c:create", el("c:id", id),
		el(`c:postalInfo type="int"`, el("c:name", "Hostmaster"), el("c:addr", el("c:street", "1 Main St"), el("c:city", "Zurich"), el("c:cc", "CH"))),
		el(`c:voice x="12"`, "+41.445550100"), el("c:email", "hostmaster@mail.example"), el("c:authInfo", el("c:pw", "c-secret")),
		el(`c:disclose flag="0"`, `<c:addr type="int"/><c:voice/>`))
}

func updateDomain(domain string, parts ...string) string {
	return cmd("d:update", name(domain), strings.Join(parts, ""))
}

func status(s string) string { return `<d:status s="` + s + `"/>` }

func TestDomainCommands(t *testing.T) {
	w := start(t)
	c, other := w.login(x), w.login(y)
	links := el("d:ns", el("d:hostObj", "ns1.example.net")) + el("d:registrant", "holder") + el(`d:contact type="tech"`, "holder")
	c.want(2303, createDomain("a.example", links))
	c.want(1000, createContact("holder"))
	c.want(1000, cmd("h:create", el("h:name", "ns1.example.net")))
	c.want(2005, createDomain("bücher.example"))
	c.want(1000, createDomain("A.example", el(`d:period unit="y"`, "2"), links), "exDate>2032-01-15T22:30", "fee>20.00<")
	other.want(2302, createDomain("a.example"))
	c.want(1000, cmd("d:check", name("a.example"), name("b.example")), `avail="0">a.example`, `avail="1">b.example`)

	info := cmd("d:info", name("a.example"))
	c.want(1000, info, `s="ok"`, "pw>a&lt;b&amp;c<", "hostObj>ns1.example.net<", `s="addPeriod"`)
	other.want(1000, info, "!authInfo")
	other.want(2202, cmd("d:info", name("a.example"), seededPW))
	w.ChangePolicy(func(p *sandbox.Policy) { p.PrivateInfo = true })
	other.want(2201, info)
	other.want(2201, updateDomain("a.example", el("d:add", status("clientHold"))))
	other.want(2201, cmd("d:delete", name("a.example")))

	c.want(2306, updateDomain("a.example", el("d:add", status("serverHold"))))
	c.want(2303, updateDomain("a.example", el("d:add", el("d:ns", el("d:hostObj", "missing.example.net")), status("clientHold"))))
	equal(t, w.domain("a.example").Statuses, []string{"ok"})

	locks := status("clientUpdateProhibited") + status("clientDeleteProhibited")
	c.want(1000, updateDomain("a.example", el("d:add", locks), el("d:rem", el("d:ns", el("d:hostObj", "ns1.example.net")))))
	equal(t, w.domain("a.example").Statuses, []string{"clientDeleteProhibited", "clientUpdateProhibited", "inactive"})
	c.want(2304, updateDomain("a.example", el("d:add", status("clientHold"))))
	c.want(2304, cmd("d:delete", name("a.example")))
	c.want(1000, updateDomain("a.example", el("d:rem", locks)))
	c.want(1000, cmd("d:delete", name("a.example")))
	c.want(2303, info)
	account, _ := w.Account(x)
	equal(t, account.Balance, 0) // Refunded in the add grace period.
}

func TestHostAttrOnly(t *testing.T) {
	attr := el("d:ns", el("d:hostAttr", el("d:hostName", "ns.one.example"), el(`d:hostAddr ip="v6"`, "2001:DB8:0::1")))
	start(t).login(x).want(2102, createDomain("one.example", attr))
	c := startWith(t, sandbox.Policy{HostAttrOnly: true}).login(x)
	c.want(2102, createDomain("one.example", el("d:ns", el("d:hostObj", "ns1.example.net"))))
	c.want(2306, createDomain("ne.example", attr))
	c.want(1000, createDomain("one.example", attr))
	c.want(1000, cmd("d:info", name("one.example")), "hostName>ns.one.example<", ">2001:db8::1<")
}

func TestDNSSEC(t *testing.T) {
	ds := func(tag, digest string) string {
		return el("s:dsData", el("s:keyTag", tag), el("s:alg", "13"), el("s:digestType", "2"), el("s:digest", digest))
	}
	key := el("s:keyData", el("s:flags", "257"), el("s:protocol", "3"), el("s:alg", "13"), el("s:pubKey", "AQID"))
	update := func(parts ...string) string {
		return updateDomain("a.example") + el("extension", el("s:update", parts...))
	}
	info := cmd("d:info", name("a.example"))
	c := start(t).login(x)
	c.want(1000, createDomain("a.example")+el("extension", el("s:create", ds("1", "ab"))))
	c.want(2005, update(el("s:add", ds("70000", "ab"))))
	c.want(2306, update(el("s:add", key)))
	c.want(1000, update(el("s:rem", ds("1", "AB")), el("s:add", ds("2", "cd")), el("s:chg", el("s:maxSigLife", "600"))))
	c.want(1000, info, "keyTag>2<", "!keyTag>1<", "maxSigLife>600<")
	c.want(1000, update(el("s:rem", el("s:all", "true")), el("s:add", key)))
	c.want(1000, info, "pubKey>AQID<", "!dsData")
	c.loginWith(x).want(1000, info, "!secDNS")
}

func TestSecureAuthInfo(t *testing.T) {
	w := start(t)
	c, info := w.loginWith(x, sandbox.NSSecureAuthInfo), cmd("d:info", name("a.example"))
	for _, unset := range []string{"<d:null/>", "<d:pw/>"} {
		w.SeedDomains(x, "a.example")
		c.want(1000, info, "<domain:authInfo><domain:pw/>")
		c.want(1000, updateDomain("a.example", el("d:chg", el("d:authInfo", unset))))
		c.want(1000, info, "!authInfo")
		w.login(y).want(2202, cmd("d:transfer request", name("a.example"), el("d:authInfo", "<d:pw/>")))
	}
}
