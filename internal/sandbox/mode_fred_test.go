package sandbox_test

import (
	"path/filepath"
	"testing"

	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
)

var fredPrefixes = prefixes{
	"d": sandbox.NSFredDomain, "c": sandbox.NSFredContact, "n": sandbox.NSFredNSSet, "k": sandbox.NSFredKeySet, "f": sandbox.NSFred,
}

func TestFREDUnderstandsThePublicExamples(t *testing.T) {
	const folder, enum = "commands/cznic/docs-", "1.1.1.7.4.5.2.2.2.0.2.4.e164.arpa"
	w := startMode(t, sandbox.ModeFRED, sandbox.Policy{}, fredPrefixes)
	w.seedContacts(x, "CID-MYOWN", "CID-ADMIN1", "CID-ADMIN2", "CID-TECH1")
	w.SeedDomains(x, enum)
	c := w.join(x)
	c.sample(1000, folder+"contact-create")
	c.want(1000, cmd("c:info", el("c:id", "CID-MYCONTACT")), "<contact:postalInfo>", "authInfo>trnpwd<", "<contact:vat/>", "vat>0000000000<")
	c.sample(2303, folder+"domain-create")
	c.sample(1000, folder+"nsset-create", "NID-ANSSET", "NID-MYNSSET")
	c.sample(1000, folder+"domain-create", "thisdomain", "mydomain")
	c.sample(1000, folder+"domain-update")
	contains(t, c.sample(1000, folder+"domain-info"), "admin>CID-ADMIN2<", "!CID-ADMIN1", "nsset>NID-MYNSSET<", "exDate>2031-01-15<", `s="ok"`)
	contains(t, c.sample(1000, folder+"domain-renew", "2018-07-11", "2031-01-15"), "exDate>2033-01-15<")
	c.sample(1000, folder+"1000-domain-rendata", "2018-07-14", "2031-01-15")
	c.want(1000, cmd("d:info", name(enum)), "valExDate>2018-01-14<", "nsset>SBX-")
	contains(t, c.sample(1000, folder+"creditinfo"), "zone>cz<", "credit>-40.00<", "hlxk002")

	code := w.domain("mydomain.cz").AuthInfo
	c.want(1000, ext(el("f:extcommand", el("f:sendAuthInfo", el("d:sendAuthInfo", name("mydomain.cz"))))))
	equal(t, w.Commands("authInfo:send")[0].Object, "mydomain.cz")
	gainer := w.join(y)
	gainer.sample(2202, folder+"domain-transfer-request", "trdomain", "mydomain")
	contains(t, gainer.sample(1000, folder+"domain-transfer-request", "trdomain", "mydomain", "trpwd", code), "!resData")
	gainer.want(1000, cmd("d:info", name("mydomain.cz")), "exDate>2033-01-15<", "authInfo>", "!"+code)
	c.next("<msg><domain:trnData", "clID>ClientY<")
}

func TestFREDSets(t *testing.T) {
	w := startMode(t, sandbox.ModeFRED, sandbox.Policy{}, fredPrefixes)
	w.SeedDomains(x, "a.cz")
	c, nsset, keyset := w.join(x), el("n:id", w.domain("a.cz").NSSet), el("k:id", "KID-1")
	c.want(1000, cmd("n:update", nsset, el("n:add", el("n:ns", el("n:name", "ns.a.cz"), el("n:addr", "192.0.2.1"))), el("n:rem", el("n:name", "ns1.example.net"))))
	c.want(1000, cmd("n:info", nsset), "ns2.example.net", "192.0.2.1", "!ns1.example.net", "linked")
	c.want(2305, cmd("n:delete", nsset))

	key := el("k:dnskey", el("k:flags", "257"), el("k:protocol", "3"), el("k:alg", "13"), el("k:pubKey", "AQID"))
	c.want(2003, cmd("k:create", keyset, key))
	c.want(1000, cmd("k:create", keyset, key, el("k:tech", "sbx-noc"), el("k:authInfo", "code")))
	c.want(1000, cmd("k:check", keyset), `avail="0"`)
	c.want(1000, cmd("d:update", name("a.cz"), el("d:chg", el("d:keyset", "KID-1"))))
	c.want(1000, cmd("k:info", keyset), "AQID", "linked")
	w.join(y).want(1000, cmd("k:transfer request", keyset, el("k:authInfo", "code")))
	c.next("keyset:trnData")
}

func TestFREDRefusalsAndExpiry(t *testing.T) {
	w := startMode(t, sandbox.ModeFRED, sandbox.Policy{}, fredPrefixes)
	w.SeedDomains(x, "a.cz")
	c, info := w.join(x), cmd("d:info", name("a.cz"))
	c.sample(2307, "commands/verisign/namingo-domain-info")
	c.want(2001, recode("a.cz", "code"))
	c.want(2001, newContact("ann", "", ""))
	c.want(2001, cmd("d:update", name("a.cz"), el("d:add", `<d:status s="clientHold"/>`)))
	c.want(2003, cmd("d:create", name("b.cz")))
	c.sample(2003, "commands/cznic/docs-contact-create", "12300", "")
	c.sample(2005, "commands/cznic/docs-contact-create", "CID-MYCONTACT", "CID_1")
	c.want(2101, cmd("d:transfer reject", name("a.cz")))
	c.want(2306, renewal("a.cz", "2031-01-15", term(6, "m")))

	w.Must(w.Advance(366 * day))
	c.want(1000, info, "expired", "!outzone")
	w.Must(w.Advance(30 * day))
	c.want(1000, info, "outzone")
	w.Must(w.Advance(30 * day))
	c.want(2303, info)
	c.next("delData")
}

func TestFREDSetsSurviveARestart(t *testing.T) {
	file := filepath.Join(t.TempDir(), "state.jsonl")
	options := []sandboxtest.Option{sandboxtest.WithMode(sandbox.ModeFRED), func(c *sandbox.Config) { c.StateFile = file }}
	w := start(t, options...)
	w.SeedDomains(x, "a.cz")
	w.Must(w.Close())

	w = start(t, options...)
	set, ok := w.DNSSet(sandbox.TypeNSSet, w.domain("a.cz").NSSet)
	if !ok {
		t.Fatal("the nsset is gone")
	}
	equal(t, set.NameServers, []string{"ns1.example.net", "ns2.example.net"})
}
