package sandbox_test

import (
	"crypto/tls"
	"io"
	"net/netip"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
)

func TestSessionLimit(t *testing.T) {
	for _, code := range []int{2500, 2501, 2502} {
		w := start(t, sandboxtest.WithFaults(sandbox.Faults{MaxSessions: 1, SessionLimitCode: code}))
		first, second := w.login(x), w.connect()
		second.want(code, login(x, el("pw", passwords[x])))
		second.wantClosed()
		w.login(y)
		first.want(1500, "<logout/>")
		w.login(x)
		equal(t, [2]int{w.Usage(x).PeakSessions, w.Usage(x).SessionRefusals}, [2]int{1, 1})
	}
}

func TestRateLimit(t *testing.T) {
	w := start(t, sandboxtest.WithFaults(sandbox.Faults{CommandsPerMinute: 3}))
	c := w.login(x)
	c.want(1300, pollReq)
	c.want(1300, pollReq)
	c.want(2400, pollReq)
	w.login(y).want(1300, pollReq)
	equal(t, w.Usage(x).RateRefusals, 1)
}

func TestIdleLimit(t *testing.T) {
	start(t, sandboxtest.WithFaults(sandbox.Faults{IdleLimit: 20 * time.Millisecond})).connect().wantClosed()
}

func TestExpiredSessionStillAnswersHello(t *testing.T) {
	w := start(t)
	c := w.login(x)
	w.ExpireSessions()
	contains(t, c.do("<hello/>"), "<greeting>")
	c.want(2002, pollReq)
	w.DropConnections()
	c.wantClosed()
}

func TestCuts(t *testing.T) {
	for cut, want := range map[sandbox.Cut]struct{ code, charges int }{sandbox.CutBefore: {0, 0}, sandbox.CutAfter: {1000, 1}} {
		w := start(t)
		w.SeedDomains(x, "a.example")
		w.Must(w.Inject(sandbox.Fault{Kind: "renew", Cut: cut}))
		c := w.login(x)
		first, renewal := c.frame(pollReq), c.frame(renew("a.example", "2031-01-15", 1))
		c.write(slices.Concat(first, renewal, c.frame(pollReq)))
		contains(t, c.mustRead(), `code="1300"`)
		c.wantClosed()

		got := w.Commands("")
		equal(t, len(got), 2)
		equal(t, got[1], sandbox.CommandRecord{
			At: got[1].At, SvTRID: got[1].SvTRID, Account: x, Kind: "domain:renew", Object: "a.example", ClTRID: "TR-3", Code: want.code, Cut: cut,
			Frame: renewal[4:],
		})
		equal(t, len(w.Ledger().Charges), want.charges)
	}
}

func TestWhichCommandsAFaultStrikes(t *testing.T) {
	pattern := func(f sandbox.Fault, n int) (struck string) {
		w := start(t)
		f.Code = 2400
		w.Must(w.Inject(f))
		c := w.login(x)
		for range n {
			struck += map[bool]string{true: "X", false: "."}[strings.Contains(c.do(pollReq), `code="2400"`)]
		}
		w.ClearInjected()
		c.want(1300, pollReq)
		return struck
	}
	equal(t, pattern(sandbox.Fault{}, 4), "X...")
	equal(t, pattern(sandbox.Fault{Kind: "poll", Skip: 1, Times: 2}, 4), ".XX.")
	equal(t, pattern(sandbox.Fault{Times: sandbox.Always}, 4), "XXXX")
	for _, elsewhere := range []sandbox.Fault{{Kind: sandbox.KindPollAck}, {Account: y}, {Object: "a.example"}} {
		equal(t, pattern(elsewhere, 2), "..")
	}
	random := pattern(sandbox.Fault{Probability: 0.5, Seed: 7}, 30)
	contains(t, random, "X.", ".X", "!"+pattern(sandbox.Fault{Probability: 0.5, Seed: 8}, 30))
	equal(t, pattern(sandbox.Fault{Probability: 0.5, Seed: 7}, 30), random)
}

func TestRepliesWaitButCommandsDoNot(t *testing.T) {
	const latency = 30 * time.Millisecond
	w := start(t, sandboxtest.WithFaults(sandbox.Faults{Latency: latency}))
	c := w.login(x)
	began := time.Now()
	c.want(1300, pollReq)
	if took := time.Since(began); took < latency {
		t.Errorf("the reply took only %s", took)
	}

	w.Must(w.Inject(sandbox.Fault{Delay: time.Hour}))
	c.write(slices.Concat(c.frame(pollReq), c.frame(pollReq)))
	for deadline := time.Now().Add(time.Minute); len(w.Commands("poll")) < 3; time.Sleep(time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("the second command waited for the first reply")
		}
	}
	w.DropConnections()
	c.wantClosed() // Neither reply had left.
}

func TestPipelinedRepliesKeepTheirOrderAroundALateOne(t *testing.T) {
	w := start(t)
	c := w.login(x)
	w.Must(w.Inject(sandbox.Fault{Kind: "poll:ack", Delay: 5 * time.Millisecond, Times: sandbox.Always}))
	for range 3 {
		c.write(slices.Concat(c.frame(pollReq), c.frame(ack("1")), c.frame(pollReq)))
		for _, code := range []string{"1300", "2303", "1300"} {
			if reply := c.mustRead(); !strings.Contains(reply, `code="`+code) {
				t.Fatalf("want %s, got %s", code, reply)
			}
		}
	}
}

func TestReplyDoesNotWaitForWhatFollowsIt(t *testing.T) {
	w := start(t)
	w.Must(w.Inject(sandbox.Fault{Kind: "poll:ack", Delay: time.Hour}))
	for _, follows := range [][]byte{w.login(x).frame(ack("1")), []byte("\x00\x00\x01\x00<epp"), []byte("\x00\x00\x00\x00")} {
		c := w.login(x)
		c.write(append(c.frame(pollReq), follows...))
		c.mustRead()
	}
}

func TestFrameInPiecesIsDropped(t *testing.T) {
	c := start(t, sandboxtest.WithFaults(sandbox.Faults{DropPieces: true})).login(x)
	c.want(1000, cmd("d:check", strings.Repeat(name("many-records.example"), 1000)))
	frame := c.frame(pollReq)
	c.write(frame[:4])
	c.write(frame[4:])
	c.wantClosed()
}

func TestPlainTextRefusal(t *testing.T) {
	w := start(t, sandboxtest.WithFaults(sandbox.Faults{Refusal: "Access denied\n"}))
	c, err := w.open(w.ClientTLS())
	w.Must(err)
	text, err := io.ReadAll(c.conn)
	w.Must(err)
	equal(t, string(text), "Access denied\n")

	w.ChangeFaults(func(f *sandbox.Faults) { f.RefuseBeforeTLS = true })
	_, err = w.open(w.ClientTLS())
	fails(t, err, "does not look like a TLS handshake")
}

func TestAllowList(t *testing.T) {
	for from, want := range map[string]bool{"127.0.0.1": true, "192.0.2.1": false} {
		w := start(t, sandboxtest.WithFaults(sandbox.Faults{AllowFrom: []netip.Addr{netip.MustParseAddr(from)}}))
		equal(t, w.greets(w.ClientTLS()), want)
	}
}

func TestClientCertificates(t *testing.T) {
	w := start(t, sandboxtest.WithFaults(sandbox.Faults{RequireClientCert: true}))
	cert, err := tls.LoadX509KeyPair(w.CertFile, w.KeyFile)
	w.Must(err)
	none, ifListed, foreign := w.ClientTLS(), w.ClientTLS(), start(t).ClientTLS()
	none.GetClientCertificate = nil
	ifListed.GetClientCertificate, ifListed.Certificates = nil, []tls.Certificate{cert}
	foreign.RootCAs = none.RootCAs
	admitted := func() []bool {
		return []bool{w.greets(none), w.greets(foreign), w.greets(ifListed), w.greets(w.ClientTLS())}
	}
	equal(t, admitted(), []bool{false, false, true, true})
	w.Must(w.SetFaults(sandbox.Faults{UnlistedIssuer: true}))
	equal(t, admitted(), []bool{false, false, false, true})
}

func TestBadSettingsAreRefused(t *testing.T) {
	w := start(t)
	fails(t, w.Inject(sandbox.Fault{Kind: "renewal", Cut: sandbox.CutAfter}), "matches no command")
	fails(t, w.Inject(sandbox.Fault{Kind: "renew"}), "needs a cut")
	fails(t, w.Inject(sandbox.Fault{Code: 404}), "not an EPP result code")
	fails(t, w.Inject(sandbox.Fault{Code: 2400, Account: "Nobody"}), "no account")
	fails(t, w.SetFaults(sandbox.Faults{SessionLimitCode: 2200}), "SessionLimitCode")
	fails(t, w.SetPolicy(sandbox.Policy{Ack: "odd"}), `Ack is "odd"`)
	fails(t, w.Advance(-time.Second), "only goes forward")
	_, err := sandbox.Start(sandbox.Config{Addr: w.Addr()})
	fails(t, err, w.Addr())
}
