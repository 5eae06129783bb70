package sandbox_test

import (
	"testing"

	"github.com/eppflow/eppflow/internal/sandbox"
)

var eePrefixes = prefixes{"": sandbox.NSEEEnvelope, "d": sandbox.NSEEDomain, "c": sandbox.NSEEContact, "e": sandbox.NSEIS}

func TestEE(t *testing.T) {
	const folder, id = "commands/ee/docs-", "CLIENTX:0000000001"
	w := startMode(t, sandbox.ModeEE, sandbox.Policy{}, eePrefixes)
	c := w.connect()
	c.sample(2001, folder+"login", sandbox.NSEEEnvelope, "urn:ietf:params:xml:ns:epp-1.0")
	c.sample(1000, folder+"login", "foo-BAR2", passwords[x])

	contains(t, c.sample(1100, folder+"contact-create"), id)
	c.want(1000, cmd("c:info", el("c:id", id)), `type="priv" cc="EE">30001010004<`, "!Tallinn")
	c.sample(2003, folder+"contact-create", "+372.1234567", "")
	c.sample(2003, folder+"contact-create", "30001010004", "")
	c.sample(2306, folder+"contact-create", "</contact:name>", "</contact:name><contact:org>Org</contact:org>")
	c.sample(2306, folder+"contact-create", "</contact:voice>", "</contact:voice><contact:fax>+372.1</contact:fax>")

	document := func(content string) string { return ext(el("e:extdata", el(`e:legalDocument type="pdf"`, content))) }
	create := newDomain("domain56.ee", term(6, "m"), el("d:registrant", id))
	c.want(2003, create)
	c.want(2005, create+document("not base64!"))
	c.want(2102, newDomain("a.ee", el("d:ns", el("d:hostObj", "ns1.example.net")))+document("AQID"))
	c.want(1000, create+document("AQID"))
	c.sample(1000, folder+"domain-info")
	c.want(2101, cmd("h:info", el("h:name", "ns1.example.net")))
	c.want(2105, renewal("domain56.ee", "2030-07-15", ""))
	w.Must(w.Advance(100 * day))
	c.want(2306, renewal("domain56.ee", "2030-07-15", term(4, "m")))
	c.want(1000, renewal("domain56.ee", "2030-07-15", term(10, "y")))

	gainer := w.join(y)
	gainer.want(1000, cmd("d:transfer request", name("domain56.ee"), el("d:authInfo", el("d:pw", "2fooBAR"))), "serverApproved")
	gainer.want(1000, cmd("d:info", name("domain56.ee")), "<domain:pw>", "!2fooBAR")
	gainer.want(2003, cmd("d:delete", name("domain56.ee")))
	gainer.want(1000, cmd("d:delete", name("domain56.ee"))+document("AQID"))

	const newer = "https://epp.tld.ee/schema/domain-ee-1.2.xsd"
	w.Must(w.SetPolicy(sandbox.Policy{Versions: []string{newer}}))
	c = w.join(y)
	c.want(2307, cmd("d:info", name("domain56.ee")))
	contains(t, c.sample(1000, folder+"domain-info", sandbox.NSEEDomain, newer, "2fooBAR", w.domain("domain56.ee").AuthInfo), newer)
}
