package sandbox_test

import (
	"crypto/tls"
	"encoding/binary"
	"fmt"
	"io"
	"net"
	"net/netip"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

const (
	x, y = sandboxtest.ClientX, sandboxtest.ClientY
	day  = 24 * time.Hour

	pollReq  = `<poll op="req"/>`
	seededPW = `<d:authInfo><d:pw>s33ded&lt;&amp;&gt;Auth-Code</d:pw></d:authInfo>`
)

var (
	epoch      = time.Date(2030, 1, 15, 22, 30, 0, 0, time.UTC)
	passwords  = map[string]string{x: sandboxtest.PasswordX, y: sandboxtest.PasswordY}
	extensions = []string{sandbox.NSChangePoll, sandbox.NSGrace, sandbox.NSSecDNS, sandbox.NSFee, sandbox.NSLoginSecurity}
)

// world is a registry on a stopped clock. When its test ends, xmllint checks every reply.
type world struct {
	*sandboxtest.Server
	t       testing.TB
	replies []string
	quirky  bool // replies break the schema on purpose
}

func start(t testing.TB, options ...sandboxtest.Option) *world {
	t.Helper()
	stopped := func(c *sandbox.Config) { c.Now = func() time.Time { return epoch } }
	w := &world{Server: sandboxtest.Start(t, append([]sandboxtest.Option{stopped}, options...)...), t: t}
	dir := t.TempDir()
	t.Cleanup(func() { w.validate(dir) })
	return w
}

func startWith(t testing.TB, p sandbox.Policy) *world {
	t.Helper()
	return start(t, sandboxtest.WithPolicy(p))
}

func (w *world) validate(dir string) {
	if w.quirky || len(w.replies) == 0 || w.t.Failed() {
		return
	}
	schema, xmllint := testenv.Shared(w.t, "epp/xsd/all.xsd"), testenv.Tool(w.t, "xmllint")
	args := []string{"--noout", "--quiet", "--nonet", "--schema", schema}
	for i, reply := range w.replies {
		name := filepath.Join(dir, strconv.Itoa(i)+".xml")
		w.Must(os.WriteFile(name, []byte(reply), 0o600))
		args = append(args, name)
	}
	if out, err := exec.Command(xmllint, args...).CombinedOutput(); err != nil {
		w.t.Errorf("xmllint: %v\n%s", err, out)
	}
}

func need(t testing.TB, what string, err error) {
	t.Helper()
	if err != nil && os.Getenv("CI") == "true" {
		t.Fatalf("cannot use %s: %v", what, err)
	} else if err != nil {
		t.Skipf("cannot use %s: %v", what, err)
	}
}

func (w *world) domain(name string) *sandbox.Domain {
	w.t.Helper()
	d, ok := w.Domain(name)
	if !ok {
		w.t.Fatalf("%s does not exist", name)
	}
	return d
}

type client struct {
	*world
	conn net.Conn
	sent int
}

// open connects without reading the greeting.
func (w *world) open(cfg *tls.Config) (*client, error) {
	conn, err := (&tls.Dialer{Config: cfg}).DialContext(w.t.Context(), "tcp", w.Addr())
	if err != nil {
		return nil, err
	}
	w.t.Cleanup(func() { _ = conn.Close() })
	return &client{world: w, conn: conn}, nil
}

func (w *world) greets(cfg *tls.Config) bool {
	c, err := w.open(cfg)
	if err != nil {
		return false
	}
	greeting, err := c.read()
	return err == nil && strings.Contains(greeting, "<greeting>")
}

func (w *world) connect() *client {
	w.t.Helper()
	c, err := w.open(w.ClientTLS())
	w.Must(err)
	contains(w.t, c.mustRead(), "<greeting>")
	return c
}

func (w *world) login(id string) *client { w.t.Helper(); return w.loginWith(id, extensions...) }

func (w *world) loginWith(id string, extURIs ...string) *client {
	w.t.Helper()
	c := w.connect()
	c.want(1000, login(id, "<pw>"+passwords[id]+"</pw>", extURIs...))
	return c
}

func login(id, password string, extURIs ...string) string {
	var services strings.Builder
	for _, uri := range []string{sandbox.NSDomain, sandbox.NSHost, sandbox.NSContact, sandbox.NSNetwork, sandbox.NSMaintenance} {
		services.WriteString("<objURI>" + uri + "</objURI>")
	}
	if len(extURIs) > 0 {
		services.WriteString("<svcExtension><extURI>" + strings.Join(extURIs, "</extURI><extURI>") + "</extURI></svcExtension>")
	}
	return "<login><clID>" + id + "</clID>" + password + "<options><version>1.0</version><lang>en</lang></options><svcs>" + services.String() + "</svcs></login>"
}

// cmd writes an object command: cmd("d:transfer request", ...) is a domain transfer request.
func cmd(name string, body ...string) string {
	name, op, hasOp := strings.Cut(name, " ")
	_, verb, _ := strings.Cut(name, ":")
	if hasOp {
		op = ` op="` + op + `"`
	}
	return "<" + verb + op + ">" + el(name, body...) + "</" + verb + ">"
}

func el(name string, body ...string) string {
	closing, _, _ := strings.Cut(name, " ")
	return "<" + name + ">" + strings.Join(body, "") + "</" + closing + ">"
}

func name(domain string) string { return el("d:name", domain) }
func ack(id string) string      { return `<poll op="ack" msgID="` + id + `"/>` }

func framed(xml string) []byte {
	return append(binary.BigEndian.AppendUint32(nil, uint32(len(xml)+4)), xml...)
}

// frame declares only the prefixes in use, which are never the registry's own.
func (c *client) frame(command string) []byte {
	c.sent++
	root := `epp xmlns="urn:ietf:params:xml:ns:epp-1.0"`
	for prefix, uri := range map[string]string{
		"d": sandbox.NSDomain, "h": sandbox.NSHost, "c": sandbox.NSContact, "n": sandbox.NSNetwork, "m": sandbox.NSMaintenance,
		"g": sandbox.NSGrace, "s": sandbox.NSSecDNS, "f": sandbox.NSFee, "l": sandbox.NSLoginSecurity,
	} {
		if strings.Contains(command, "<"+prefix+":") {
			root += ` xmlns:` + prefix + `="` + uri + `"`
		}
	}
	if command != "<hello/>" {
		command = el("command", command, el("clTRID", fmt.Sprintf("TR-%d", c.sent)))
	}
	return framed(el(root, command))
}

func (c *client) write(frame []byte) {
	c.t.Helper()
	_, err := c.conn.Write(frame)
	c.Must(err)
}

func (c *client) read() (string, error) {
	if err := c.conn.SetDeadline(time.Now().Add(time.Minute)); err != nil {
		return "", err
	}
	var size uint32
	if err := binary.Read(c.conn, binary.BigEndian, &size); err != nil {
		return "", err
	}
	frame := make([]byte, size-4)
	if _, err := io.ReadFull(c.conn, frame); err != nil {
		return "", err
	}
	if !c.quirky {
		c.replies = append(c.replies, string(frame))
	}
	return string(frame), nil
}

func (c *client) mustRead() string {
	c.t.Helper()
	reply, err := c.read()
	c.Must(err)
	return reply
}

func (c *client) do(command string) string {
	c.t.Helper()
	c.write(c.frame(command))
	return c.mustRead()
}

func (c *client) want(code int, command string, parts ...string) string {
	c.t.Helper()
	reply := c.do(command)
	contains(c.t, reply, append(parts, fmt.Sprintf(`<result code="%d">`, code))...)
	return reply
}

func (c *client) wantClosed() {
	c.t.Helper()
	if reply, err := c.read(); err == nil || os.IsTimeout(err) {
		c.t.Fatalf("the connection is open: %q, %v", reply, err)
	}
}

var messageID = regexp.MustCompile(`<msgQ count="\d+" id="([^"]+)"`)

// next reads and acks the next message.
func (c *client) next(parts ...string) string {
	c.t.Helper()
	reply := c.want(1301, pollReq, parts...)
	c.want(1000, ack(messageID.FindStringSubmatch(reply)[1]))
	return reply
}

// contains checks that each part is in the text, or is not when it starts with "!".
func contains(t testing.TB, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if bare, absent := strings.CutPrefix(part, "!"); strings.Contains(text, bare) == absent {
			t.Fatalf("want %s in\n%s", part, text)
		}
	}
}

func fails(t *testing.T, err error, reason string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), reason) {
		t.Errorf("got error %v, want one that says %q", err, reason)
	}
}

func equal[T any](t *testing.T, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got, cmpopts.EquateComparable(netip.Addr{})); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
}
