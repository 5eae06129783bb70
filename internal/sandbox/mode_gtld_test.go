package sandbox_test

import (
	"strings"
	"testing"

	"github.com/eppflow/eppflow/internal/sandbox"
)

var premium = sandbox.Prices{Premium: map[string]sandbox.Money{"rich.example": 10000}}

func stating(verb string, fees ...string) string {
	return el("f:"+verb, el("f:currency", "USD"), strings.Join(fees, ""))
}

func TestEachFeeVersionHasItsOwnCheck(t *testing.T) {
	named := el("f:domain", el("f:name", "rich.example"), el("f:command", "renew"))
	listed := `<f:command name="renew"/>`
	for version, tc := range map[sandbox.FeeVersion]struct{ check, wrong, reply string }{
		"0.5": {named, listed, "fee:name>rich"}, "0.6": {named, listed, "fee:name>rich"},
		"0.7": {named, listed, "fee:name>rich"}, "0.8": {named, listed, "fee:name>rich"},
		"0.9":  {el("f:object", el("f:objID", "rich.example"), el("f:command", "renew")), named, "fee:objID>rich"},
		"0.11": {el("f:command", "renew"), listed, "<fee:object><domain:name"},
		"0.12": {listed, named, "<fee:object><domain:name"},
		"0.21": {listed, named, "fee:objID>rich"}, "0.23": {listed, named, "fee:objID>rich"},
	} {
		t.Run(string(version), func(t *testing.T) {
			w := startMode(t, sandbox.ModeGoDaddy, sandbox.Policy{Prices: premium, FeeVersions: []sandbox.FeeVersion{version}}, prefixes{"f": version.Namespace()})
			w.SeedDomains(y, "theirs.example")
			c, check := w.join(x), cmd("d:check", name("rich.example"))
			c.want(1000, check+ext(el("f:check", tc.check)), tc.reply, ">100.00<", ">premium<")
			c.want(2001, check+ext(el("f:check", tc.wrong)))
			c.want(2004, newDomain("rich.example")+ext(stating("create", el("f:fee", "99.99"))))
			c.want(1000, newDomain("rich.example")+ext(stating("create", el("f:fee", "100"))), version.Namespace())
			c.want(1001, cmd("d:transfer request", name("theirs.example"), seededPW), "fee:trnData")
		})
	}
}

func TestCentralNic(t *testing.T) {
	c := startMode(t, sandbox.ModeCentralNic, sandbox.Policy{}, nil).join(x)
	contains(t, c.do("<hello/>"), "urn:centralnic:", "fee-0.5", "!fee-1.0")
	c.sample(1000, "commands/verisign/dk-balance-info")
	c.want(2103, newDomain("a.example")+ext(stating("create", el("f:fee", "10"))))
}

func TestGoDaddy(t *testing.T) {
	c := startMode(t, sandbox.ModeGoDaddy, sandbox.Policy{}, prefixes{"u": sandbox.NSNeulevel}).join(x)
	contains(t, c.do("<hello/>"), "fee-0.23", "!fee-1.0")
	c.want(2005, newDomain("a.example")+ext(el("u:extension", el("u:unspec", "Key"))))
	c.want(1000, newDomain("a.example")+ext(el("u:extension", el("u:unspec", "Key=Value"))))
	c.sample(2307, "commands/verisign/dk-balance-info")
}

func TestIdentityDigitalWantsAnAgreementOnAPremiumName(t *testing.T) {
	w := startMode(t, sandbox.ModeIdentityDigital, sandbox.Policy{Prices: premium}, prefixes{"a": sandbox.NSCharge, "b": sandbox.NSFinance})
	agree := func(category, command, amount string) string {
		return ext(el("a:agreement", el("a:set", el(`a:category name="`+category+`"`, "premium"), el("a:type", "price"),
			el(`a:amount command="`+command+`"`, amount))))
	}
	c := w.join(x)
	c.want(1000, cmd("d:check", name("rich.example"), name("a.example")), `name="BBB+"`, `command="create">100.00<`, "!charge:name>a.example")
	c.want(1000, newDomain("a.example"))
	c.want(2003, newDomain("rich.example"))
	c.want(2004, newDomain("rich.example")+agree("AAA", "create", "100.00"))
	c.want(2004, newDomain("rich.example")+agree("BBB+", "create", "101.00"))
	c.want(2004, newDomain("rich.example")+agree("BBB+", "renew", "100.00"))
	c.want(1000, newDomain("rich.example")+agree("BBB+", "create", "100.00"))
	c.want(2003, renewal("rich.example", "2031-01-15", ""))
	c.want(1000, cmd("b:info"), "finance:balance>-110.00<")
	w.ValidateCommands()
}

func TestNomulusUnderstandsThePublicExamples(t *testing.T) {
	const folder = "commands/nomulus/nomulus-"
	w := startMode(t, sandbox.ModeNomulus, sandbox.Policy{
		Prices: sandbox.Prices{Year: 1100, Restore: 1700}, Expiry: sandbox.ExpiryDelete,
		Claims:           map[string]string{"example2.tld": "key-2", "example-one.tld": "key-1"},
		AllocationTokens: map[string]string{"kept.tld": "abc123"},
	}, nil)
	w.SeedDomains(x, "hosts.tld")
	c := w.join(x)
	for _, version := range []string{"06", "11", "12"} {
		contains(t, c.sample(1000, folder+"fee"+version+"-check"), `description="create">11.00<`)
	}
	c.sample(2004, folder+"fee06-create")
	c.sample(1000, folder+"fee06-create", "24.00", "22.00")
	c.sample(1000, folder+"fee11-renew", "2000-04-03", "2032-01-15")
	contains(t, w.join(y).sample(1001, folder+"fee12-transfer-request", "fooBAR", "2fooBAR"), `description="renew">11.00<`)

	w.seedExpiring("old.tld", epoch.Add(-day))
	c.sample(2306, folder+"fee12-restore-with-renewal", "example.tld", "old.tld", `"renew"`, `"renew or restore"`)
	c.sample(2004, folder+"fee12-restore-with-renewal", "example.tld", "old.tld", "17.00", "11.00", "11.00", "17.00")
	contains(t, c.sample(1000, folder+"fee12-restore-with-renewal", "example.tld", "old.tld"), "!pendingRestore")
	equal(t, w.domain("old.tld").Expires, epoch.Add(-day).AddDate(1, 0, 0))
	equal(t, w.domain("old.tld").Has("pendingDelete"), false)

	contains(t, c.sample(1000, folder+"claims-check"), `exists="0">example1`, "key-2", "!resData")
	c.want(2003, newDomain("example-one.tld"))
	c.sample(2306, folder+"claims-create")
	c.sample(1000, folder+"claims-create", "2010-08-16", "2030-01-17", "2009-08-16", "2030-01-15")

	c.want(1000, cmd("d:check", name("kept.tld")), `avail="0"`)
	c.want(2201, newDomain("kept.tld"))
	c.sample(2201, folder+"token-create", "example.tld", "other.tld")
	c.sample(1000, folder+"token-create", "example.tld", "kept.tld")
}

func TestNomulusRefusals(t *testing.T) {
	fee12 := sandbox.FeeVersion("0.12").Namespace()
	w := startMode(t, sandbox.ModeNomulus, sandbox.Policy{Prices: premium}, prefixes{"f": fee12})
	w.SeedDomains(y, "theirs.example")
	c := w.join(x)
	create := func(domain string, fees ...string) string { return newDomain(domain) + ext(stating("create", fees...)) }
	c.want(2003, newDomain("rich.example"))
	c.want(2004, create("rich.example", el("f:fee", "100.01")))
	for _, attribute := range []string{`grace-period="P5D"`, `applied="delayed"`, `refundable="0"`} {
		c.want(2102, create("rich.example", el("f:fee "+attribute, "100")))
	}
	w.join(x, fee12).want(2002, create("rich.example", el("f:fee", "100")))
	c.want(2306, newDomain("a.example", el("d:registrant", "ann")))
	c.want(2307, newContact("ann", "", ""))
	c.want(2306, cmd("d:transfer request", name("theirs.example"), term(2, "y"), seededPW))
	w.join(y).want(2102, cmd("d:update", name("theirs.example"), "<d:chg/>")+ext(el("g:update", `<g:restore op="report"/>`)))
	w.changePassword(2001, "short")

	w.Must(w.SetPolicy(sandbox.Policy{Prices: sandbox.Prices{EarlyAccess: 5000}}))
	c.want(2003, newDomain("a.example"))
	c.want(2306, create("a.example", el("f:fee", "60")))
	c.want(1000, create("a.example", el(`f:fee description="create"`, "10"), el(`f:fee description="Early Access Period"`, "50")))

	w.Must(w.Legal(sandbox.CourtHold, sandbox.Cause{}, "a.example"))
	c.next("has added the status(es)", "serverHold", "panData", "!changePoll")
	w.Must(w.Advance(366 * day))
	c.next("auto-renewed", "renData")
}
