package eppclient

import (
	"context"
	"crypto/ed25519"
	"crypto/rand"
	"crypto/tls"
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math/big"
	"net"
	"strings"
	"sync"
	"testing"
	"time"
)

const patience = time.Minute

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// newCertificate returns a self-signed certificate for the loopback address, and a pool that trusts it.
func newCertificate(name string, usages ...x509.ExtKeyUsage) (tls.Certificate, *x509.CertPool) {
	key := ed25519.NewKeyFromSeed([]byte(rand.Text() + rand.Text())[:ed25519.SeedSize])
	template := &x509.Certificate{
		SerialNumber: big.NewInt(1), Subject: pkix.Name{CommonName: name}, ExtKeyUsage: usages,
		NotBefore: time.Now().Add(-time.Hour), NotAfter: time.Now().AddDate(1, 0, 0),
		IPAddresses: []net.IP{net.IPv4(127, 0, 0, 1)},
	}
	der := must(x509.CreateCertificate(rand.Reader, template, template, key.Public(), key))
	leaf := must(x509.ParseCertificate(der))
	pool := x509.NewCertPool()
	pool.AddCert(leaf)
	return tls.Certificate{Certificate: [][]byte{der}, PrivateKey: key, Leaf: leaf}, pool
}

// peer is the server's end of a connection, which a test's script drives.
type peer struct {
	*tls.Conn
	frame   []byte // the latest command
	command *Element
}

// listen runs script on every connection until stop is called.
func listen(tlsConfig *tls.Config, script func(*peer)) (config Config, stop func()) {
	cert, roots := newCertificate("registry")
	tlsConfig.Certificates = []tls.Certificate{cert}
	ctx, cancel := context.WithCancel(context.Background())
	listener := must(new(net.ListenConfig).Listen(ctx, "tcp", "127.0.0.1:0"))
	var running sync.WaitGroup
	running.Go(func() {
		for {
			conn, err := listener.Accept()
			if err != nil {
				return
			}
			context.AfterFunc(ctx, func() { _ = conn.Close() })
			running.Go(func() {
				p := &peer{Conn: tls.Server(conn, tlsConfig)}
				script(p)
				_ = p.Close()
			})
		}
	})
	return Config{Address: listener.Addr().String(), TLS: TLS{RootCAs: roots}}, func() {
		cancel()
		_ = listener.Close()
		running.Wait()
	}
}

func framed(xml string) []byte {
	return append(binary.BigEndian.AppendUint32(nil, uint32(len(xml)+4)), xml...)
}

func (p *peer) send(xml string) { _, _ = p.Write(framed(xml)) }

// next reads a command, and reports whether there was one. Like some real
// servers, it drops the connection unless a whole frame comes in one read.
func (p *peer) next() bool {
	buf := make([]byte, 16<<10)
	n, _ := p.Read(buf)
	if n < 4 || int(binary.BigEndian.Uint32(buf)) != n {
		return false
	}
	p.frame = buf[4:n]
	p.command = must(ParseXML(p.frame))
	return true
}

// answer sends a reply in which $ID stands for the latest command's clTRID.
func (p *peer) answer(xml string) {
	p.send(strings.ReplaceAll(xml, "$ID", p.command.Find(NamespaceEPP, "clTRID").Value()))
}

func (p *peer) awaitClose() { _, _ = io.Copy(io.Discard, p) }

func reply(code Code, body string) string {
	return fmt.Sprintf(`<epp xmlns="%s"><response><result code="%d"><msg>Text</msg></result>%s`+
		`<trID><clTRID>$ID</clTRID><svTRID>SV-1</svTRID></trID></response></epp>`, NamespaceEPP, code, body)
}

func resData(space, local, content string) string {
	return fmt.Sprintf(`<resData><%s xmlns="%s">%s</%[1]s></resData>`, local, space, content)
}

func greetingOffering(objects []string, extensions ...string) string {
	list := func(tag string, uris []string) (xml string) {
		for _, uri := range uris {
			xml += "<" + tag + ">" + uri + "</" + tag + ">"
		}
		return xml
	}
	return `<epp xmlns="` + NamespaceEPP + `"><greeting><svID>Test registry</svID><svcMenu><version>1.0</version><lang>en</lang>` +
		list("objURI", objects) + `<svcExtension>` + list("extURI", extensions) + `</svcExtension></svcMenu></greeting></epp>`
}

func usualGreeting() string {
	return greetingOffering([]string{NamespaceDomain, NamespaceHost}, NamespaceSecDNS, NamespaceLoginSec)
}

// replying is the script that greets, and answers each command with the next reply.
func replying(replies ...string) func(*peer) {
	return func(p *peer) {
		p.send(usualGreeting())
		for _, xml := range replies {
			if p.next() {
				p.answer(xml)
			}
		}
		p.awaitClose()
	}
}

func serve(t *testing.T, script func(*peer)) Config {
	t.Helper()
	config, stop := listen(&tls.Config{}, script)
	t.Cleanup(stop)
	return config
}

func dial(t *testing.T, config Config) *Session {
	t.Helper()
	s, err := Dial(t.Context(), config)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = s.Close() })
	return s
}

func connect(t *testing.T, replies ...string) *Session {
	t.Helper()
	return dial(t, serve(t, replying(replies...)))
}

// recording serves a greeting, accepts every command, and passes its frame on.
func recording(t *testing.T, greeting string) (Config, <-chan []byte) {
	t.Helper()
	frames := make(chan []byte, 100)
	return serve(t, func(p *peer) {
		p.send(greeting)
		for p.next() {
			frames <- p.frame
			p.answer(reply(CodeOK, ""))
		}
	}), frames
}

func await[T any](t *testing.T, c <-chan T) T {
	t.Helper()
	select {
	case value := <-c:
		return value
	case <-time.After(patience):
		t.Fatal("gave up waiting")
		panic("unreachable")
	}
}

func errOf[T any](_ T, err error) error { return err }

func wantOutcome(t *testing.T, err error, want Outcome) {
	t.Helper()
	if got := OutcomeOf(err); got != want {
		t.Fatalf("outcome %q, want %q; error: %v", got, want, err)
	}
}

func wantText(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is missing from %q", part, text)
		}
	}
}

// ExampleReply is a result code and the XML that follows the result.
type ExampleReply struct {
	Code Code
	XML  string
}

// StartExampleRegistry serves the runnable examples, which are in another package.
func StartExampleRegistry(replies ...ExampleReply) (config Config, stop func()) {
	var script []string
	for _, r := range replies {
		script = append(script, reply(r.Code, r.XML))
	}
	return listen(&tls.Config{}, replying(script...))
}

var anyCredentials = Credentials{ClientID: "abc", Password: NewSecret(password)}

// loggedIn is recording with a session that has logged in to a server with these extensions.
func loggedIn(t *testing.T, extensions ...string) (*Session, <-chan []byte) {
	t.Helper()
	config, received := recording(t, greetingOffering([]string{NamespaceDomain}, extensions...))
	s := dial(t, config)
	must(s.Login(t.Context(), anyCredentials))
	await(t, received)
	return s, received
}

func wantRefusal(t *testing.T, err error, field string) {
	t.Helper()
	if refusal, ok := errors.AsType[*FieldError](err); !ok || refusal.Field != field || OutcomeOf(err) != OutcomeNotSent {
		t.Errorf("got %v, want a refusal of %s", err, field)
	}
}

func wantEqual[T comparable](t *testing.T, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("got  %v\nwant %v", got, want)
	}
}

// extensionOf outlines the <extension> of a command, or returns "".
func extensionOf(frame []byte) string {
	return strings.Join(each(must(ParseXML(frame)).Find(NamespaceEPP, "extension").children(), outline), " ")
}
