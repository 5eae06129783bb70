package eppclient

import (
	"crypto/tls"
	"io"
	"net"
	"slices"
	"testing"
)

// meteredConn counts writes, and fails them with err if that is set.
type meteredConn struct {
	net.Conn
	writes int
	err    error
}

func (c *meteredConn) Write(p []byte) (int, error) {
	c.writes++
	if c.err != nil {
		return 0, c.err
	}
	return c.Conn.Write(p)
}

func TestAckAndPollShareAWrite(t *testing.T) {
	for writeErr, want := range map[error]Outcome{nil: OutcomeSucceeded, io.ErrClosedPipe: OutcomeUnknown} {
		config, _ := recording(t, usualGreeting()) // it insists on a record for each frame
		var traced []Direction
		config.Trace = func(d Direction, _ string) { traced = append(traced, d) }
		meter := &meteredConn{Conn: must(net.Dial("tcp", config.Address))}
		transport := &coalescingConn{Conn: meter}
		conn := tls.Client(transport, &tls.Config{RootCAs: config.TLS.RootCAs, ServerName: "127.0.0.1"})
		s := newStreamSession(conn, transport, must(config.withDefaults()))
		t.Cleanup(func() { _ = s.Close() })
		must(s.nextFrame(t.Context(), patience))

		meter.writes, meter.err = 0, writeErr
		_, acked, err := s.AckAndPoll(t.Context(), "1")
		wantOutcome(t, err, want)
		if meter.writes != 1 || acked != (writeErr == nil) || !slices.Equal(traced[:2], []Direction{Sent, Sent}) {
			t.Errorf("%d writes, acked %v, traced %v", meter.writes, acked, traced)
		}
	}
}
