package eppclient

import (
	"context"
	"crypto/rand"
	"crypto/tls"
	"errors"
	"fmt"
	"io"
	"sync"
	"sync/atomic"
	"time"
)

// Session is one connection to a registry. It is safe for concurrent use;
// commands take turns.
//
// A session ends for good when a command that was sent times out or is
// cancelled, since its late reply would be taken for the next one's, and when
// a result code says so (see [Code.EndsSession]).
type Session struct {
	config    Config
	conn      *tls.Conn
	transport *coalescingConn // under conn
	greeting  atomic.Pointer[Greeting]

	turn     chan struct{} // full while a command is under way
	idPrefix string
	sequence int // of generated clTRIDs; guarded by turn

	frames  chan []byte
	awaited atomic.Int32 // frames that the server owes us

	endOnce sync.Once
	ended   chan struct{}
	cause   error // set before ended is closed
}

func newSession(conn *tls.Conn, transport *coalescingConn, config Config) *Session {
	const longestPipeline = 2
	s := &Session{
		config:    config,
		conn:      conn,
		transport: transport,
		turn:      make(chan struct{}, 1),
		idPrefix:  rand.Text()[:16] + "-",
		frames:    make(chan []byte, longestPipeline),
		ended:     make(chan struct{}),
	}
	s.awaited.Store(1) // the greeting
	go s.readFrames()
	return s
}

// readFrames reads even while the session is idle. A connection that the
// server dropped is thus known to be dead before the next command is written,
// and that command is "not sent" instead of "outcome unknown".
func (s *Session) readFrames() {
	for {
		frame, err := readFrame(s.conn, s.config.MaxFrameSize)
		switch {
		case errors.Is(err, io.EOF):
			err = fmt.Errorf("the server closed the connection: %w", err)
		case err == nil && s.awaited.Add(-1) < 0:
			err = fmt.Errorf("%w: the server sent a frame unasked (result code %d)", ErrBadReply, int(readResponse(frame, nil).Code))
		}
		if err != nil {
			s.abort(err)
			return
		}
		s.frames <- frame
	}
}

// Usable reports whether the connection is still open as far as is known,
// without sending anything.
func (s *Session) Usable() bool {
	select {
	case <-s.ended:
		return false
	default:
		return true
	}
}

// ConnectionState describes the TLS connection.
func (s *Session) ConnectionState() tls.ConnectionState { return s.conn.ConnectionState() }

// Close ends the session without a logout. It may be called at any time, and
// more than once.
func (s *Session) Close() error {
	if !s.end(errors.New("the client closed the connection")) {
		return nil
	}
	return s.conn.Close()
}

// abort ends the session without the TLS farewell, which could block.
func (s *Session) abort(cause error) {
	if s.end(cause) {
		_ = s.conn.NetConn().Close()
	}
}

func (s *Session) end(cause error) (first bool) {
	s.endOnce.Do(func() {
		s.cause, first = cause, true
		close(s.ended)
	})
	return first
}

// writeFrames sends one frame, or two in one write.
func (s *Session) writeFrames(ctx context.Context, frames ...[]byte) error {
	stop := context.AfterFunc(ctx, func() { s.abort(ctx.Err()) })
	defer stop()
	s.awaited.Add(int32(len(frames)))
	s.transport.holdNext.Store(len(frames) > 1)
	err := s.conn.SetWriteDeadline(time.Now().Add(s.config.CommandTimeout))
	for _, frame := range frames {
		if err == nil {
			_, err = s.conn.Write(frame)
		}
	}
	if err != nil {
		s.abort(err)
		return s.cause
	}
	return nil
}

func (s *Session) nextFrame(ctx context.Context, timeout time.Duration) ([]byte, error) {
	if len(s.frames) > 0 {
		return <-s.frames, nil
	}
	timer := time.NewTimer(timeout)
	defer timer.Stop()
	select {
	case frame := <-s.frames:
		return frame, nil
	case <-timer.C:
		s.abort(fmt.Errorf("no reply within %v: %w", timeout, context.DeadlineExceeded))
	case <-ctx.Done():
		s.abort(ctx.Err())
	case <-s.ended:
	}
	// A reply that came just before the end still settles the outcome.
	select {
	case frame := <-s.frames:
		return frame, nil
	default:
		return nil, s.cause
	}
}
