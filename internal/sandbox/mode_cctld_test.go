package sandbox_test

import (
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/sandbox"
)

func transferOf(domain string) string { return cmd("d:transfer request", name(domain), seededPW) }

func TestSIDN(t *testing.T) {
	w := startMode(t, sandbox.ModeSIDN, sandbox.Policy{}, prefixes{"e": sandbox.NSSIDN})
	w.SeedDomains(x, "domain100-renew.nl")
	c := w.join(x)
	c.sample(1000, "commands/sidn/sandwave-contact-create")
	c.want(1000, cmd("c:info", el("c:id", "sh8013")), "legalForm>ANDERS<")
	c.want(2003, newContact("ann", "", ""), "sidn-ext-epp:msg", "legalForm", "!extValue")
	c.sample(1000, "commands/sidn/phpepp-domain-renew", "2012-01-01", "2031-01-15")
	c.want(2306, newDomain("a.nl", term(2, "y")))
	c.want(1000, newDomain("a.nl"))
	c.want(1000, cmd("d:info", name("a.nl")), "<domain:pw>", "!2fooBAR")
	c.want(2306, recode("a.nl", "my-own-code"))
	w.join(y).want(1000, transferOf("domain100-renew.nl"), "serverApproved")
	w.changePassword(2200, "nine-char", "C0033a")

	undo := ext(el("e:command", el("e:domainCancelDelete", el("e:name", "a.nl")), el("e:clTRID", "undo-1")))
	c.want(2304, undo)
	c.want(1000, cmd("d:delete", name("a.nl")))
	c.want(2103, restoration("a.nl"))
	w.Must(w.Advance(39 * day))
	c.want(1000, undo, "undo-1")
	c.want(1000, cmd("d:delete", name("a.nl")))
	w.Must(w.Advance(40 * day))
	w.wantGone("a.nl")
}

func TestAFNIC(t *testing.T) {
	const create = "commands/afnic/instant-contact-create"
	w := startMode(t, sandbox.ModeAFNIC, sandbox.Policy{}, prefixes{"e": sandbox.NSFrnic})
	w.SeedDomains(x, "quiet.fr", "disputed.fr")
	c := w.join(y)
	contains(t, c.sample(1000, create), ">CTC1<")
	contains(t, c.sample(1000, create), ">CTC1<")
	contains(t, c.sample(1000, create, "Paris", "Lyon"), ">CTC2<")
	c.want(2003, newContact("ann", "", ""))
	c.want(1000, newContact("ann", "", "")+ext(el("e:ext", el("e:create", el("e:contact", el("e:firstName", "Ann"))))), ">CTC3<")
	c.want(1000, cmd("c:info", el("c:id", "CTC1")), `s="company"`)
	c.want(1000, cmd("c:info", el("c:id", "CTC3")), "firstName>Ann<")

	contacts := ext(el("e:ext", el("e:transfer", el(`e:domain keepDS="1"`, el(`e:contact type="admin"`, "CTC1"), el(`e:contact type="tech"`, "CTC2")))))
	c.want(2003, transferOf("quiet.fr"))
	c.want(1001, transferOf("quiet.fr")+contacts, "acDate>2030-01-23")
	c.want(1001, transferOf("disputed.fr")+contacts)
	w.join(x).want(1000, cmd("d:transfer reject", name("disputed.fr")), ">pending<", "acDate>2030-02-06")
	w.Must(w.Advance(8 * day))
	equal(t, w.domain("quiet.fr").Contacts, []sandbox.ContactRole{{Type: "admin", ID: "CTC1"}, {Type: "tech", ID: "CTC2"}})
	equal(t, w.domain("disputed.fr").Sponsor, x)
	w.Must(w.Advance(14 * day))
	equal(t, w.domain("disputed.fr").Sponsor, y)
}

func TestIIS(t *testing.T) {
	const create = "commands/se/eppgo-contact-create"
	w := startMode(t, sandbox.ModeIIS, sandbox.Policy{}, prefixes{"e": sandbox.NSIIS})
	w.SeedDomains(x, "a.se", "b.se")
	c := w.join(x)
	c.sample(2005, create, "[SE]", "")
	c.sample(2003, create, "+46.700000000", "")
	c.want(2003, newContact("ann", el("c:voice", "+46.1"), ""))
	c.sample(1000, create)
	c.want(1000, cmd("c:info", el("c:id", "example-1234")), "[SE]555555-1111", "!authInfo")
	c.want(2001, newDomain("c.se", el(`d:contact type="tech"`, "example-1234")))
	c.want(1000, cmd("d:create", name("c.se")))
	c.want(2306, renewal("c.se", "2031-01-15", term(10, "y")))

	w.join(y).want(1000, transferOf("b.se")+ext(el("e:transfer", el("e:ns", el("e:hostObj", "ns2.example.net")))), "exDate>2031-01-15")
	equal(t, w.domain("b.se").NameServers, []string{"ns2.example.net"})
	c.next("transferNotify")

	deletion := func(flag string) string {
		return cmd("d:update", name("a.se")) + ext(el("e:update", el("e:clientDelete", flag)))
	}
	c.want(2101, cmd("d:delete", name("a.se")))
	c.want(1000, deletion("1"))
	c.want(1000, deletion("0"))
	w.Must(w.Advance(61 * day))
	c.want(1000, deletion("1"))
	w.Must(w.Advance(59 * day))
	c.want(1000, cmd("d:info", name("a.se")), "deactivated", "clientDelete>1<")
	w.Must(w.Advance(day))
	w.wantGone("a.se")
	c.next("deleteNotify")
}

func TestDKContactsAndOrders(t *testing.T) {
	const create = "commands/dk/spec-contact-create-auto"
	w := startMode(t, sandbox.ModeDK, sandbox.Policy{}, prefixes{"e": sandbox.NSDK})
	c := w.join(x)
	contains(t, c.sample(1000, create), ">SBX1-DK<")
	contains(t, c.sample(1000, create), ">SBX1-DK<")
	contains(t, c.sample(1000, create, ">auto<", ">force<"), ">SBX2-DK<")
	c.want(1000, cmd("c:info", el("c:id", "SBX1-DK")), ">12345678<")
	c.sample(2306, create, ">auto<", ">mine<")
	c.sample(2003, create, ">12345678<", "><")
	c.want(2003, newContact("auto", "", ""))

	order := func(at time.Time) string {
		return newDomain("a.dk") + ext(el("e:orderconfirmationToken", strconv.FormatInt(at.Unix(), 10)))
	}
	c.want(2004, order(epoch.Add(time.Hour)))
	c.want(1001, order(epoch), "trackingNo", "!resData")
	w.Must(w.Decide(sandbox.DomainRef("a.dk"), true))
	c.next(`paResult="1"`)
	c.sample(1000, "commands/verisign/dk-balance-info")
	c.want(2003, newDomain("b.dk"))
	c.wantClosed()

	w.changePassword(2306, "only-lower-case")
	w.changePassword(1000, strings.Repeat("aB3", 20))
}

func TestDKTransfersAndRenewals(t *testing.T) {
	w := startMode(t, sandbox.ModeDK, sandbox.Policy{}, prefixes{"e": sandbox.NSDK})
	w.SeedDomains(x, "renewed.dk", "automatic.dk", "ending.dk")
	w.Must(w.Seed(&sandbox.Domain{Name: "eksempel.dk", Registrant: "holder", Common: sandbox.Common{Sponsor: x}}))
	c := w.join(x)
	c.want(2306, cmd("d:update", name("eksempel.dk"), el("d:add", `<d:status s="clientTransferProhibited"/>`)))
	c.want(2306, recode("eksempel.dk", "my-own-code"))
	c.sample(1000, "commands/dk/spec-domain-update-autotransfer")
	code := issuedCode.FindString(c.want(1000, cmd("d:info", name("eksempel.dk")), `op="transfer"`, "!domain:authInfo"))
	gainer := w.join(y)
	gainer.want(1000, cmd("d:info", name("eksempel.dk")), "!"+code)
	gainer.want(1000, cmd("d:transfer request", name("eksempel.dk"), el("d:authInfo", el("d:pw", code))), "clientApproved", "exDate>2031-01-15")
	gainer.want(1000, cmd("c:info", el("c:id", w.domain("eksempel.dk").Registrant)), "Contact holder")

	c = w.join(x)
	c.want(1000, cmd("d:update", name("ending.dk"))+ext(el("e:autoRenew", "false")))
	c.want(2105, renewal("renewed.dk", "2031-01-15", ""))
	w.Must(w.Advance(310 * day))
	c.want(2306, renewal("renewed.dk", "2031-01-15", term(2, "y")))
	c.want(1000, renewal("renewed.dk", "2031-01-15", ""))
	w.Must(w.Advance(56 * day))
	equal(t, w.domain("automatic.dk").Expires, epoch.AddDate(2, 0, 0))
	equal(t, w.domain("ending.dk").Has("pendingDelete"), true)
}

func TestSWITCH(t *testing.T) {
	w := startMode(t, sandbox.ModeSWITCH, sandbox.Policy{}, prefixes{"b": sandbox.NSSwitchBalance})
	w.SeedDomains(x, "a.ch", "saved.ch", "lost.ch")
	c := w.join(x)
	c.want(1000, cmd("b:info"), "currency>CHF<")
	c.want(2101, renewal("a.ch", "2031-01-15", ""))
	w.join(y).want(1000, transferOf("a.ch"), "serverApproved", "exDate>2031-01-15")
	c.want(1000, cmd("d:delete", name("saved.ch")))
	c.want(1000, cmd("d:delete", name("lost.ch")))
	w.Must(w.Advance(39 * day))
	c.want(1000, restoration("saved.ch"))
	w.Must(w.Advance(day))
	w.wantGone("lost.ch")
}
