package testenv

import (
	"context"
	"io"
	"net"
	"net/url"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/eppflow/eppflow/internal/devstack/loopback"
)

// Proxy forwards TCP connections from a loopback port, and can play an outage.
type Proxy struct {
	listener net.Listener
	target   string
	running  sync.WaitGroup
	silences atomic.Int64

	mu   sync.Mutex
	link context.Context // ends when the proxy is cut
	cut  context.CancelFunc
}

// NewProxy forwards to target, a host:port, until the test ends.
func NewProxy(t testing.TB, target string) *Proxy {
	t.Helper()
	listener, err := loopback.Listen(0)
	if err != nil {
		t.Fatal(err)
	}
	p := &Proxy{listener: listener, target: target}
	p.link, p.cut = context.WithCancel(context.Background())
	p.running.Go(p.accept)
	t.Cleanup(func() {
		_ = listener.Close()
		p.Cut()
		p.running.Wait()
	})
	return p
}

// ProxyDatabase puts a Proxy before a database and returns the URL that goes through it.
func ProxyDatabase(t testing.TB, databaseURL string) (*Proxy, string) {
	t.Helper()
	u, err := url.Parse(databaseURL)
	if err != nil {
		t.Fatal(err)
	}
	target := u.Host
	if u.Port() == "" {
		target = net.JoinHostPort(u.Hostname(), "5432")
	}
	p := NewProxy(t, target)
	u.Host = p.Address()
	return p, u.String()
}

// Address returns the host:port to connect to.
func (p *Proxy) Address() string { return p.listener.Addr().String() }

// Cut drops every connection, and each new one until Restore. No byte sent
// after it returns gets through.
func (p *Proxy) Cut() {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.cut()
}

// Silence has the open connections discard all that they are sent, and not pass
// on that one end has closed. New connections work.
func (p *Proxy) Silence() { p.silences.Add(1) }

// Restore lets new connections through again.
func (p *Proxy) Restore() {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.link.Err() != nil {
		p.link, p.cut = context.WithCancel(context.Background())
	}
}

func (p *Proxy) accept() {
	for {
		client, err := p.listener.Accept()
		if err != nil {
			return
		}
		p.mu.Lock()
		link := p.link
		p.mu.Unlock()
		p.running.Go(func() { p.forward(link, client) })
	}
}

func (p *Proxy) forward(link context.Context, client net.Conn) {
	defer client.Close()
	server, err := new(net.Dialer).DialContext(link, "tcp", p.target)
	if err != nil {
		return
	}
	defer server.Close()

	link, hangUp := context.WithCancel(link)
	defer hangUp()
	silences := p.silences.Load()
	silent := func() bool { return p.silences.Load() != silences }
	relay := func(to, from net.Conn) {
		_, _ = io.Copy(linkWriter{link, silent, to}, from)
		if !silent() {
			hangUp()
		}
	}
	p.running.Go(func() { relay(server, client) })
	p.running.Go(func() { relay(client, server) })
	<-link.Done()
}

// linkWriter stops writing the moment its link is cut, before the sockets close.
type linkWriter struct {
	link   context.Context
	silent func() bool
	to     io.Writer
}

func (w linkWriter) Write(p []byte) (int, error) {
	if err := w.link.Err(); err != nil {
		return 0, err
	}
	if w.silent() {
		return len(p), nil
	}
	return w.to.Write(p)
}
