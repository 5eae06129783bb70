package sandbox

import (
	"bufio"
	"context"
	"crypto/tls"
	"encoding/binary"
	"net"
	"sync/atomic"
	"time"
)

// outgoing is a frame on its way to the client.
type outgoing struct {
	frame []byte // with room for the length; nil for silence
	due   time.Time
	last  bool // close the connection afterwards
}

// wire delivers a session's frames in order, each when it is due. The session writes those that are
// due at once itself, which saves waking a goroutine; the others go down the delay line to transmit.
type wire struct {
	line    chan outgoing
	delayed atomic.Int32  // frames that transmit has yet to finish
	buffer  *bufio.Writer // belongs to transmit while any is delayed, and otherwise to the session
}

// newWire also returns the TLS connection on which it writes.
func newWire(tcp net.Conn, config *tls.Config) (*tls.Conn, *wire) {
	w := &wire{line: make(chan outgoing, maxInFlight)}
	conn := tls.Server(flushingConn{tcp, w}, config)
	w.buffer = bufio.NewWriterSize(conn, longestRecord)
	return conn, w
}

// flushingConn lies under TLS, where a read means that every command received has been answered.
type flushingConn struct {
	net.Conn
	wire *wire
}

func (c flushingConn) Read(p []byte) (int, error) {
	if err := c.wire.flush(); err != nil {
		return 0, err
	}
	return c.Conn.Read(p)
}

// send may keep a frame until flush, so that replies which are ready together share a write.
func (w *wire) send(ctx context.Context, out outgoing) error {
	if w.delayed.Load() == 0 && !out.last && time.Until(out.due) <= 0 {
		return w.write(out.frame)
	}
	if err := w.flush(); err != nil {
		return err
	}
	w.delayed.Add(1)
	select {
	case w.line <- out:
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}

func (w *wire) flush() error {
	if w.delayed.Load() > 0 {
		return nil
	}
	return w.buffer.Flush()
}

func (w *wire) write(frame []byte) error {
	if frame == nil {
		return nil
	}
	binary.BigEndian.PutUint32(frame, uint32(len(frame)))
	_, err := w.buffer.Write(frame)
	return err
}

// transmit runs the delay line until the connection is to be closed.
func (w *wire) transmit(ctx context.Context) {
	alarm := newAlarm(ctx)
	for {
		var out outgoing
		select {
		case out = <-w.line:
		case <-ctx.Done():
			return
		}
		if time.Until(out.due) > 0 && (w.buffer.Flush() != nil || alarm.sleepUntil(out.due) != nil) {
			return
		}
		err := w.write(out.frame)
		if err == nil && (out.last || len(w.line) == 0) {
			err = w.buffer.Flush()
		}
		if err != nil || out.last {
			return
		}
		w.delayed.Add(-1)
	}
}

// alarm wakes one goroutine at a time. It fails once its context is done.
type alarm interface{ sleepUntil(time.Time) error }

type runtimeAlarm struct{ ctx context.Context }

func (a runtimeAlarm) sleepUntil(due time.Time) error {
	select {
	case <-time.After(time.Until(due)):
		return nil
	case <-a.ctx.Done():
		return a.ctx.Err()
	}
}
