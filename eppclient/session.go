package eppclient

import (
	"context"
	"crypto/rand"
	"crypto/tls"
	"errors"
	"fmt"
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
	link      link // nil in Validate
	greeting  atomic.Pointer[Greeting]
	chosen    atomic.Pointer[Dialect]
	announced atomic.Pointer[services]

	turn     chan struct{} // full while a command is under way
	idPrefix string
	sequence int // of generated clTRIDs; guarded by turn

	frames chan []byte

	endOnce sync.Once
	ended   chan struct{}
	cause   error // set before ended is closed
}

// A link carries a session's frames, and puts the replies in Session.frames.
type link interface {
	// write sends a frame. A link that pipelines also takes the next, for the same write.
	write(ctx context.Context, frame, next []byte) (sent bool, err error)
	pipelines() bool
	state() tls.ConnectionState
	close() error
	drop() // close without the TLS farewell, which could block
}

func newSession(config Config) *Session {
	const longestPipeline = 2
	return &Session{
		config:   config,
		turn:     make(chan struct{}, 1),
		idPrefix: rand.Text()[:16] + "-",
		frames:   make(chan []byte, longestPipeline),
		ended:    make(chan struct{}),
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

// ConnectionState describes the TLS connection; over HTTPS, the latest one.
func (s *Session) ConnectionState() tls.ConnectionState { return s.link.state() }

// Close ends the session without a logout. It may be called at any time, and
// more than once.
func (s *Session) Close() error {
	if !s.end(errors.New("the client closed the connection")) {
		return nil
	}
	return s.link.close()
}

// abort ends the session at once.
func (s *Session) abort(cause error) {
	if s.end(cause) {
		s.link.drop()
	}
}

func (s *Session) end(cause error) (first bool) {
	s.endOnce.Do(func() {
		s.cause, first = cause, true
		close(s.ended)
	})
	return first
}

func noReplyWithin(timeout time.Duration) error {
	return fmt.Errorf("no reply within %v: %w", timeout, context.DeadlineExceeded)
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
		s.abort(noReplyWithin(timeout))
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
