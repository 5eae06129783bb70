package sandbox_test

import (
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/sandbox"
)

var verisignPrefixes = prefixes{"v": sandbox.NSNameStore, "y": sandbox.NSSync}

func subProduct(value string) string { return el("v:namestoreExt", el("v:subProduct", value)) }
func product(value string) string    { return ext(subProduct(value)) }

func TestVerisignUnderstandsThePublicExamples(t *testing.T) {
	w := startMode(t, sandbox.ModeVerisign, sandbox.Policy{}, verisignPrefixes)
	w.SeedDomains(x, "eppdev.com")
	w.Must(w.SetBalance(x, 5000))
	c := w.join(x)
	c.sample(1000, "commands/verisign/heppy-domain-check")
	contains(t, c.sample(1000, "commands/verisign/instant-domain-check"), "subProduct>com<")
	c.sample(1000, "commands/verisign/namingo-domain-create")
	c.sample(1000, "commands/verisign/namingo-domain-info")
	c.sample(1000, "commands/verisign/namingo-domain-renew", "2027-04-03", "2031-01-15")
	contains(t, c.sample(1000, "commands/verisign/dk-balance-info"), "availableCredit>30.00<")
	w.join(y).sample(1001, "commands/verisign/namingo-domain-transfer-request")
	c.want(1000, cmd("d:transfer reject", name("example.com"))+product("COM"), "clientRejected")

	c.sample(1000, "commands/verisign/instant-domain-sync")
	equal(t, w.domain("eppdev.com").Expires.Format(time.DateOnly), "2031-05-31")
	c.sample(2306, "commands/verisign/instant-domain-sync")
	c.sample(1000, "commands/verisign/instant-domain-sync", "--05-31", "--02-01")
	equal(t, w.domain("eppdev.com").Expires.Format(time.DateOnly), "2032-02-01")
}

func TestVerisignRefusals(t *testing.T) {
	w := startMode(t, sandbox.ModeVerisign, sandbox.Policy{}, verisignPrefixes)
	w.SeedDomains(x, "a.com", "a.name")
	c, info := w.join(x), cmd("d:info", name("a.com"))
	c.want(2003, info)
	c.want(2003, cmd("h:info", el("h:name", "ns1.example.net")))
	c.want(1000, cmd("h:info", el("h:name", "ns1.example.net"))+product("dotCOM"))
	c.want(1000, cmd("d:info", name("a.name")))
	c.want(2306, info+product("dotORG"), "nsExtErrData")
	c.want(2306, cmd("d:check", name("a.com"), name("a.net"))+product("dotCOM"), "nsExtErrData")
	c.want(2306, newDomain("b.com", el("d:registrant", "ann"))+product("dotCOM"), "registrant")
	c.want(2306, cmd("d:update", name("a.com"), el("d:add", el(`d:contact type="tech"`, "ann")))+product("dotCOM"), "contact")
	c.want(2307, newContact("ann", "", "")+product("dotCOM"))
	c.want(2306, renewal("a.com", "2031-01-15", term(6, "m"))+product("dotCOM"))
	w.join(x, sandbox.NSNameStore).want(2103, info+product("dotCOM"))
	w.join(x, sandbox.NSBalance).sample(2307, "commands/verisign/dk-balance-info")
	w.connect().want(2307, login(x, el("pw", passwords[x])))

	w.Must(w.SetPolicy(sandbox.Policy{SubProducts: []string{"COM"}}))
	c.want(2306, info+product("dotCOM"))
	c.want(1000, info+product("COM"))
}

func TestVerisignSendsItsOwnMessagesOnlyToALoginThatAnnouncedThem(t *testing.T) {
	w := startMode(t, sandbox.ModeVerisign, sandbox.Policy{}, verisignPrefixes)
	w.SeedDomains(x, "a.com", "b.com")
	plain := w.join(x, sandbox.NSLowBalance, sandbox.NSGracePoll)
	w.Must(w.LowBalance(x, 100))
	plain.want(1000, cmd("d:delete", name("a.com"))+product("dotCOM"))
	plain.want(1000, restoration("a.com", subProduct("dotCOM")), "pendingRestore")
	w.Must(w.Legal(sandbox.URSLock, sandbox.Cause{CaseID: "urs1"}, "b.com"))
	plain.next(`count="2"`, `state="before"`)
	plain.next(`count="1"`, "urs1")
	plain.want(1300, pollReq)

	c := w.join(x)
	c.next(`count="2"`, "lowbalance-poll:pollData")
	c.next("rgp-poll:pollData", "A.COM", "reportDueDate>2030-01-22")
}
