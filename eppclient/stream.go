package eppclient

import (
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"io"
	"sync/atomic"
	"time"
)

// stream is the link of RFC 5734: frames with a length, on one TLS connection.
type stream struct {
	session   *Session
	conn      *tls.Conn
	transport *coalescingConn // under conn
	awaited   atomic.Int32    // frames that the server owes us
}

func dialStream(ctx context.Context, config Config) (*Session, error) {
	conn, transport, err := connectTLS(ctx, config, config.Address)
	if err != nil {
		return nil, err
	}
	s := newStreamSession(conn, transport, config)
	frame, err := s.nextFrame(ctx, config.DialTimeout)
	if err == nil {
		err = s.acceptGreeting(&command{name: "connection"}, frame)
	}
	if err != nil {
		s.abort(err)
		return nil, newDialError(StageGreeting, config.Address, err)
	}
	return s, nil
}

func newStreamSession(conn *tls.Conn, transport *coalescingConn, config Config) *Session {
	s := newSession(config)
	l := &stream{session: s, conn: conn, transport: transport}
	s.link = l
	l.awaited.Store(1) // the greeting
	go l.readFrames()
	return s
}

// readFrames reads even while the session is idle. A connection that the
// server dropped is thus known to be dead before the next command is written,
// and that command is "not sent" instead of "outcome unknown".
func (l *stream) readFrames() {
	s := l.session
	for {
		frame, err := readFrame(l.conn, s.config.MaxFrameSize)
		switch {
		case errors.Is(err, io.EOF):
			err = fmt.Errorf("the server closed the connection: %w", err)
		case err == nil && l.awaited.Add(-1) < 0:
			err = fmt.Errorf("%w: the server sent a frame unasked (result code %d)", ErrBadReply, int(readResponse(frame, nil).Code))
		}
		if err != nil {
			s.abort(err)
			return
		}
		s.frames <- frame
	}
}

func (l *stream) write(_ context.Context, frame, next []byte) (sent bool, err error) {
	l.awaited.Add(1)
	if next != nil {
		l.awaited.Add(1)
	}
	l.transport.holdNext.Store(next != nil)
	err = l.conn.SetWriteDeadline(time.Now().Add(l.session.config.CommandTimeout))
	if err == nil {
		_, err = l.conn.Write(frame)
	}
	if err == nil && next != nil {
		_, err = l.conn.Write(next)
	}
	return true, err
}

func (l *stream) pipelines() bool            { return true }
func (l *stream) state() tls.ConnectionState { return l.conn.ConnectionState() }
func (l *stream) close() error               { return l.conn.Close() }
func (l *stream) drop()                      { _ = l.conn.NetConn().Close() }
