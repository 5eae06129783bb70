package sandbox_test

import (
	"strings"
	"testing"

	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
)

func TestSession(t *testing.T) {
	w := start(t)
	c := w.connect()
	c.want(2002, pollReq)
	c.want(2200, login(x, el("pw", "wrong-pw")))
	c.want(2103, login(x, el("pw", passwords[x]), "urn:example:unknown"))
	c.want(1000, login(x, el("pw", passwords[x])), "<clTRID>TR-4</clTRID>")
	c.want(2002, login(x, el("pw", passwords[x])))
	contains(t, c.do("<hello/>"), "<svDate>2030-01-15T22:30:00.000Z</svDate>")
	c.want(2000, "<frobnicate/>")
	c.want(2101, cmd("h:renew", el("h:name", "ns1.example.net")))
	c.want(2103, cmd("d:check", name("a.example"))+el("extension", el("f:check")))
	for _, bad := range []string{"<epp", "<!DOCTYPE epp><epp/>", "<epp><hello/></epp>", strings.Repeat("<a>", 1000)} {
		c.write(framed(bad))
		contains(t, c.mustRead(), `code="2001"`)
	}
	c.want(1500, "<logout/>")
	c.wantClosed()
	equal(t, w.Usage(x), sandbox.Usage{PeakSessions: 1, Logins: 1, FailedLogins: 1, Commands: 13})
}

func TestWithheldServiceIsNeitherOfferedNorAccepted(t *testing.T) {
	c := startWith(t, sandbox.Policy{Withheld: []string{sandbox.NSHost}}).connect()
	contains(t, c.do("<hello/>"), sandbox.NSDomain, "!"+sandbox.NSHost)
	c.want(2307, login(x, el("pw", passwords[x])))
}

func TestLoginSecurityAndPasswordChange(t *testing.T) {
	const long, marker = "a long passphrase with &lt; and &amp; in it", "[LOGIN-SECURITY]"
	w := start(t)
	w.Must(w.AddAccount(sandbox.Account{ID: "ClientZ", Password: "first-pw", PasswordExpires: epoch.Add(day)}))
	plain := login("ClientZ", el("pw", "first-pw"), extensions...)
	w.connect().want(1000, plain, `type="password" level="warning"`)
	w.Must(w.Advance(day))
	w.connect().want(2200, plain, `level="error"`)

	change := login("ClientZ", el("pw", "first-pw")+el("newPW", marker), extensions...)
	w.connect().want(2003, change)
	w.connect().want(1000, change+el("extension", el("l:loginSec", el("l:newPW", long))), "!loginSecData")
	w.connect().want(2200, plain)
	w.connect().want(2001, login("ClientZ", el("pw", long)))
	w.connect().want(1000, login("ClientZ", el("pw", marker), extensions...)+el("extension", el("l:loginSec", el("l:pw", long))))
}

func TestWrongPasswordsLockTheAccount(t *testing.T) {
	w := start(t, sandboxtest.WithFaults(sandbox.Faults{LockAfter: 2}))
	c := w.connect()
	c.want(2200, login(x, el("pw", "wrong-pw")))
	c.want(2200, login(x, el("pw", "wrong-pw")))
	c.want(2200, login(x, el("pw", passwords[x])), "locked")
	w.Must(w.SetPassword(x, passwords[x]))
	w.login(x)
}
