package sandbox_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/eppflow/eppflow/internal/sandbox"
)

var issuedCode = regexp.MustCompile(`\w{4}-\w{4}-\w{4}-\w{4}`)

func startEURid(t *testing.T, p sandbox.Policy) *world {
	t.Helper()
	w := startMode(t, sandbox.ModeEURid, p, prefixes{"e": sandbox.NSEURidDomain})
	w.SeedDomains(x, "somedomain.eu")
	w.seedContacts(y, "c282", "c283", "c284")
	return w
}

func TestEURidContactsAndRefusals(t *testing.T) {
	const create = "commands/eurid/eppproxy-contact-create"
	w := startEURid(t, sandbox.Policy{})
	c := w.join(x)
	contains(t, c.sample(1000, create), ">c1001<", "!client_id002")
	c.want(1000, cmd("c:info", el("c:id", "c1001")), "naturalPerson>true<")
	c.sample(2003, create, ">true<", "><")
	c.want(2003, newContact("ann", "", ""))
	c.want(2102, newDomain("a.eu", el("d:ns", el("d:hostObj", "ns1.example.net"))))
	c.want(1000, newDomain("a.eu")+ext(el("e:create", el(`e:contact type="onsite"`, "c1001"))))
	c.want(1000, cmd("d:info", name("a.eu")), `domain-ext:contact type="onsite"`, "maxExtensionPeriod>9<")
	c.want(2306, renewal("a.eu", "2031-01-15", term(10, "y")))
	c.want(1000, renewal("a.eu", "2031-01-15", term(9, "y")))
	c.want(2306, recode("a.eu", "my-own-code"))
	c.want(2307, cmd("h:info", el("h:name", "ns1.example.net")))
	contains(t, c.sample(1000, "commands/eurid/eppproxy-finance-info"), "accountBalance>-100.00<")

	w.Must(w.SetPolicy(sandbox.Policy{Versions: []string{"http://www.eurid.eu/xml/epp/domain-ext-2.5", "http://www.eurid.eu/xml/epp/contact-ext-1.4"}}))
	c = w.join(x)
	c.sample(2103, create)
	c.want(1000, cmd("d:info", name("a.eu")), "domain-ext-2.5")
}

func TestEURidIssuesTheTransferCode(t *testing.T) {
	const ask, request = "commands/eurid/eppproxy-authinfo-request", "commands/eurid/eppproxy-domain-transfer-request"
	const theirs = "XXXX-3UV9-JTYV-WRX7"
	w := startEURid(t, sandbox.Policy{})
	loser, gainer := w.join(x), w.join(y)
	gainer.sample(2201, ask)
	reply := loser.sample(1000, ask)
	contains(t, reply, "validUntil>2030-02-24")
	loser.want(1000, cmd("d:info", name("somedomain.eu")), "!authInfo")
	w.Must(w.Advance(41 * day))
	gainer.sample(2202, request, theirs, issuedCode.FindString(reply))

	code := issuedCode.FindString(loser.sample(1000, ask))
	gainer.want(2003, cmd("d:transfer request", name("somedomain.eu"), el("d:authInfo", el("d:pw", code))))
	gainer.sample(2303, request, theirs, code, "c284", "c999")
	contains(t, gainer.sample(1000, request, theirs, code), "serverApproved", "exDate>2032-01-15")
	equal(t, w.domain("somedomain.eu").Registrant, "c283")

	w.Must(w.SetPolicy(sandbox.Policy{Review: []sandbox.Kind{"transfer"}}))
	w.Must(w.RequestTransfer(sandbox.DomainRef("somedomain.eu"), x))
	equal(t, w.domain("somedomain.eu").Has("pendingTransfer"), true)
	gainer.want(2101, cmd("d:transfer reject", name("somedomain.eu")))
}

func TestEURidFlagsAndScheduledDeletion(t *testing.T) {
	w := startEURid(t, sandbox.Policy{})
	c, info := w.join(x), cmd("d:info", name("somedomain.eu"))
	for _, flag := range []sandbox.Flag{sandbox.FlagOnHold, sandbox.FlagQuarantined, sandbox.FlagSuspended, sandbox.FlagSeized} {
		c.want(1000, info, "!>true<")
		w.Must(w.SetFlag("somedomain.eu", flag, true, sandbox.Cause{Silent: flag != sandbox.FlagSuspended}))
		equal(t, strings.Count(c.want(1000, info, string(flag)+">true<"), ">true<"), 1)
		w.Must(w.SetFlag("somedomain.eu", flag, false, sandbox.Cause{Silent: true}))
	}
	w.join(x, sandbox.NSEURidPoll).want(1300, pollReq)
	c.next("SUSPENDED", "LEGAL")

	deletion := func(plan string) string { return cmd("d:delete", name("somedomain.eu")) + ext(el("e:delete", plan)) }
	schedule := deletion(el("e:schedule", el("e:delDate", "2030-02-01T00:00:00Z")))
	c.want(2304, deletion("<e:cancel/>"))
	c.want(1000, schedule)
	c.want(1000, info, "deletionDate>2030-02-01")
	c.want(1000, deletion("<e:cancel/>"))
	c.want(1000, info, "!deletionDate")
	c.want(1000, schedule)
	w.Must(w.Advance(20 * day))
	c.next("QUARANTINED")
}
