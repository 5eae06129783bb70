package sandbox_test

import (
	"bytes"
	"fmt"
	"io"
	"net/http"
	"net/http/cookiejar"
	"testing"

	"github.com/eppflow/eppflow/internal/sandbox"
)

// browser speaks EPP over HTTPS.
type browser struct {
	*client
	http *http.Client
}

func (w *world) browser() *browser {
	jar, err := cookiejar.New(nil)
	w.Must(err)
	return &browser{&client{world: w}, &http.Client{Jar: jar, Transport: &http.Transport{TLSClientConfig: w.ClientTLS()}}}
}

func (b *browser) post(command string) (string, error) {
	resp, err := b.http.Post(b.Endpoint(), "text/xml", bytes.NewReader(b.frame(command)[4:]))
	if err != nil {
		return "", err
	}
	defer resp.Body.Close()
	reply, err := io.ReadAll(resp.Body)
	b.replies = append(b.replies, reply)
	return string(reply), err
}

func (b *browser) want(code int, command string, parts ...string) {
	b.t.Helper()
	reply, err := b.post(command)
	b.Must(err)
	contains(b.t, reply, append(parts, fmt.Sprintf(`<result code="%d">`, code))...)
}

func (b *browser) logIn(id string, parts ...string) *browser {
	b.t.Helper()
	greeting, err := b.post("<hello/>")
	b.Must(err)
	b.want(1000, loginFor(greeting, id, el("pw", passwords[id])), parts...)
	return b
}

func TestNicITKeepsTheSessionInACookie(t *testing.T) {
	w := startMode(t, sandbox.ModeNicIT, sandbox.Policy{}, nil)
	w.Must(w.SetBalance(x, 12345))
	b := w.browser().logIn(x, "extepp:credit>123.45<")
	w.browser().want(2002, pollReq)
	b.http.CloseIdleConnections()
	b.want(1300, pollReq)

	w.Must(w.Inject(sandbox.Fault{Kind: "create", Cut: sandbox.CutAfter}))
	if reply, err := b.post(newDomain("a.it")); err == nil {
		t.Errorf("a cut command got a reply: %s", reply)
	}
	equal(t, w.domain("a.it").Sponsor, x)
	b.want(2002, pollReq)
	b.logIn(x).want(1500, "<logout/>")
	equal(t, w.Usage(x).Sessions, 0)
	b.logIn(x)
	w.ExpireSessions()
	b.want(2002, pollReq)
	w.ValidateCommands()
}

func TestNicITRules(t *testing.T) {
	w := startMode(t, sandbox.ModeNicIT, sandbox.Policy{}, prefixes{"e": sandbox.NSITContact})
	w.SeedDomains(x, "a.it", "locked.it")
	b := w.browser().logIn(x)
	consent := func(registrant string) string {
		return ext(el("e:create", el("e:consentForPublishing", "true"), registrant))
	}
	b.want(2003, newContact("ann", "", ""))
	b.want(1000, newContact("ann", "", "")+consent(""))
	b.want(2003, newContact("bob", "", "")+consent(el("e:registrant", el("e:nationalityCode", "IT"))))
	b.want(1000, newContact("bob", "", "")+consent(el("e:registrant", el("e:nationalityCode", "IT"), el("e:entityType", "2"), el("e:regCode", "0123"))))
	b.want(1000, cmd("c:info", el("c:id", "bob")), "regCode>0123<")
	b.want(2306, newDomain("b.it", el("d:registrant", "ann")))
	b.want(2102, newDomain("b.it", el("d:ns", el("d:hostObj", "ns1.example.net"))))
	b.want(1000, newDomain("b.it", el("d:registrant", "bob")))
	b.want(2307, cmd("h:info", el("h:name", "ns1.example.net")))
	b.want(2101, renewal("a.it", "2031-01-15", ""))

	w.Must(w.Legal(sandbox.URSLock, sandbox.Cause{}, "locked.it"))
	b.want(1301, pollReq, "locked.it")
	w.browser().logIn(y).want(1001, transferOf("a.it"))
	w.Must(w.Advance(day))
	equal(t, w.domain("a.it").Sponsor, y)
}
