package sandbox_test

import (
	"crypto/tls"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
)

// prefixes maps the prefixes of a test's frames to namespaces.
type prefixes = map[string]string

func startMode(t *testing.T, mode sandbox.Mode, p sandbox.Policy, own prefixes) *world {
	t.Helper()
	t.Parallel()
	w := start(t, sandboxtest.WithMode(mode), sandboxtest.WithPolicy(p))
	w.prefixes = own
	return w
}

var serviceMenu = regexp.MustCompile(`<objURI>.*</(objURI|svcExtension)>`)

// loginFor announces all that a greeting offers, apart from some URIs.
func loginFor(greeting, id, password string, omit ...string) string {
	services := serviceMenu.FindString(greeting)
	for _, uri := range omit {
		services = strings.NewReplacer(el("objURI", uri), "", el("extURI", uri), "").Replace(services)
	}
	services = strings.Replace(services, el("svcExtension"), "", 1)
	return el("login", el("clID", id), password, "<options><version>1.0</version><lang>en</lang></options>", el("svcs", services))
}

func (w *world) join(id string, omit ...string) *client {
	w.t.Helper()
	c := w.connect()
	c.want(1000, loginFor(c.do("<hello/>"), id, el("pw", passwords[id]), omit...))
	return c
}

func (w *world) changePassword(code int, password string, parts ...string) {
	w.t.Helper()
	c := w.connect()
	c.want(code, loginFor(c.do("<hello/>"), y, el("pw", passwords[y])+el("newPW", password)), parts...)
}

// sample sends a public example, after replacing pairs of strings in it.
func (c *client) sample(code int, path string, replacements ...string) string {
	c.t.Helper()
	frame, err := os.ReadFile(sandboxtest.Shared(c.t, "samples/"+path+".xml"))
	c.Must(err)
	c.write(framed(strings.NewReplacer(replacements...).Replace(string(frame))))
	reply := c.mustRead()
	contains(c.t, reply, fmt.Sprintf(`<result code="%d">`, code))
	return reply
}

func (w *world) seedContacts(sponsor string, ids ...string) {
	w.t.Helper()
	for _, id := range ids {
		w.Must(w.Seed(&sandbox.Contact{ID: id, Common: sandbox.Common{Sponsor: sponsor}}))
	}
}

func (w *world) seedExpiring(domain string, expires time.Time) {
	w.t.Helper()
	w.Must(w.Seed(&sandbox.Domain{Name: domain, Common: sandbox.Common{Sponsor: x, Expires: expires}}))
}

func (w *world) wantGone(domain string) {
	w.t.Helper()
	if _, ok := w.Domain(domain); ok {
		w.t.Errorf("%s still exists", domain)
	}
}

func ext(elements ...string) string { return el("extension", elements...) }

func term(n int, unit string) string { return el(`d:period unit="`+unit+`"`, strconv.Itoa(n)) }

func newDomain(domain string, parts ...string) string {
	return cmd("d:create", name(domain), strings.Join(parts, ""), el("d:authInfo", el("d:pw", "2fooBAR")))
}

func renewal(domain, expiry, period string) string {
	return cmd("d:renew", name(domain), el("d:curExpDate", expiry), period)
}

func newContact(id, phone, code string) string {
	return cmd("c:create", el("c:id", id), el(`c:postalInfo type="loc"`, el("c:name", "Ann"), el("c:addr", el("c:city", "Town"), el("c:cc", "DK"))),
		phone, el("c:email", "ann@mail.example"), el("c:authInfo", el("c:pw", code)))
}

func recode(domain, code string) string {
	return cmd("d:update", name(domain), el("d:chg", el("d:authInfo", el("d:pw", code))))
}

func restoration(domain string, more ...string) string {
	return cmd("d:update", name(domain), "<d:chg/>") + ext(el("g:update", `<g:restore op="request"/>`), strings.Join(more, ""))
}

func TestUnknownModesAndVersionsAreRefused(t *testing.T) {
	for reason, cfg := range map[string]sandbox.Config{
		`"verisgn"`: {Mode: "verisgn"},
		`"0.10"`:    {Policy: sandbox.Policy{FeeVersions: []sandbox.FeeVersion{"0.10"}}},
		`"urn:x"`:   {Policy: sandbox.Policy{Versions: []string{"urn:x"}}},
		`"ssl"`:     {Faults: sandbox.Faults{OldTLS: "ssl"}},
	} {
		_, err := sandbox.Start(cfg)
		fails(t, err, reason)
	}
}

func TestLimitsOnCodesPasswordsAndIDs(t *testing.T) {
	w := startMode(t, "", sandbox.Policy{MaxAuthInfo: 7, NoContactAuthInfo: true}, nil)
	c, long := w.join(x), strings.Repeat("a", 20)
	c.want(1000, newDomain("a.example"))
	c.want(2306, recode("a.example", "8-digits"))
	c.want(2306, newContact("ann", "", "code"))
	c.want(1000, newContact("ann", "", ""))
	c.want(2005, newContact(long, "", ""))
	w.changePassword(2001, long)

	w.quirky = true
	w.Must(w.SetPolicy(sandbox.Policy{MaxPassword: 20, MaxContactID: 20}))
	c.want(1000, newContact(long, "", ""))
	c.want(1000, cmd("c:check", el("c:id", long)), "In use")
	w.changePassword(1000, long)
	w.Must(w.SetPolicy(sandbox.Policy{AssignContactIDs: true}))
	c.want(1000, newContact("ann", "", ""), ">SBX-1<")
}

func TestOldTLSNeedsAClientThatAllowsIt(t *testing.T) {
	for old, allow := range map[sandbox.OldTLS]func(*tls.Config){
		sandbox.OldVersions: func(c *tls.Config) { c.MinVersion = tls.VersionTLS10 },
		sandbox.OldCiphers:  func(c *tls.Config) { c.CipherSuites = []uint16{tls.TLS_ECDHE_ECDSA_WITH_AES_128_CBC_SHA256} },
	} {
		w := start(t, sandboxtest.WithFaults(sandbox.Faults{OldTLS: old}))
		cfg := w.ClientTLS()
		equal(t, w.greets(cfg), false)
		allow(cfg)
		equal(t, w.greets(cfg), true)
	}
}

func TestReceivedFramesCanBeValidated(t *testing.T) {
	w := startMode(t, sandbox.ModeVerisign, sandbox.Policy{}, verisignPrefixes)
	c := w.join(x)
	c.want(1000, newDomain("a.com")+product("dotCOM"))
	w.ValidateCommands()
	c.want(1000, cmd("d:info", name("a.com"), "<d:stray/>")+product("dotCOM"))
	fails(t, sandboxtest.Validate(t, w.Mode(), w.Commands("info")[0].Frame), "stray")
	fails(t, sandboxtest.Validate(t, sandbox.ModeIETF, w.Commands("create")[0].Frame), "namestoreExt")
}

// TestSeedingStaffAndFaultsWorkInEveryMode leaves out nicit, whose own tests do the same over HTTPS.
func TestSeedingStaffAndFaultsWorkInEveryMode(t *testing.T) {
	for _, mode := range slices.DeleteFunc(sandbox.Modes(), func(m sandbox.Mode) bool { return m == sandbox.ModeNicIT }) {
		t.Run(string(mode), func(t *testing.T) {
			own := map[sandbox.Mode]prefixes{sandbox.ModeVerisign: verisignPrefixes, sandbox.ModeFRED: fredPrefixes, sandbox.ModeEE: eePrefixes}
			w := startMode(t, mode, sandbox.Policy{}, own[mode])
			w.SeedDomains(x, "locked.example", "held.example", "purged.example", "leaving.example")
			c, info := w.join(x), cmd("d:info", name("locked.example"))
			if mode == sandbox.ModeVerisign {
				info += product("dotCOM")
			}
			drain := func() (messages string) {
				for w.Usage(x).Waiting > 0 {
					messages += c.next()
				}
				return messages
			}
			w.Must(w.Legal(sandbox.URSSuspend, sandbox.Cause{CaseID: "urs1"}, "locked.example"))
			contains(t, drain(), "locked.example")
			c.want(1000, info, "serverUpdateProhibited")
			w.Must(w.Legal(sandbox.CourtHold, sandbox.Cause{}, "held.example"))
			w.Must(w.Legal(sandbox.CourtPurge, sandbox.Cause{}, "purged.example"))
			contains(t, drain(), "held.example", "purged.example")

			w.Must(w.RequestTransfer(sandbox.DomainRef("leaving.example"), y))
			if w.domain("leaving.example").Sponsor == x {
				w.Must(w.EndTransfer(sandbox.DomainRef("leaving.example"), sandbox.ServerApproved))
			}
			equal(t, w.domain("leaving.example").Sponsor, y)
			contains(t, drain(), "leaving.example")
			w.Must(w.LowBalance(x, 100))
			c.next()

			w.Must(w.Inject(sandbox.Fault{Kind: "domain:info", Code: 2400}))
			c.want(2400, info)
			c.want(2103, cmd("d:info", name("locked.example"))+ext(`<z:info xmlns:z="urn:example:z"/>`))
			w.Must(w.Advance(500 * day))
			drain()
		})
	}
}
