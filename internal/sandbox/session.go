package sandbox

import (
	"bufio"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"net"
	"net/netip"
	"slices"
	"time"
)

const (
	headerSize       = 4
	maxFrame         = 1 << 20
	maxInFlight      = 1024
	handshakeTimeout = time.Minute
	// TLS libraries split one long write into records, but none shorter than this.
	shortestFullRecord = 1000
	longestRecord      = 16 << 10
)

// session is one connection, or over HTTPS one cookie. The registry's lock guards account and services.
type session struct {
	hangUp   context.CancelFunc
	account  *account
	services []string
	errors   map[int]int // by result code, counted only under a limit
	lastUsed time.Time   // kept only over HTTPS
}

func (s *session) logOut() {
	if s.account != nil {
		s.account.usage.Sessions--
		s.account = nil
	}
}

func (s *session) uses(namespace string) bool { return slices.Contains(s.services, namespace) }

// errsTooOften counts a result, and reports whether its code has reached the limit.
func (s *session) errsTooOften(code, limit int) bool {
	if limit == 0 || code < 2000 {
		return false
	}
	if s.errors == nil {
		s.errors = map[int]int{}
	}
	s.errors[code]++
	return s.errors[code] >= limit
}

func (r *Registry) accept() {
	for {
		conn, err := r.listener.Accept()
		switch {
		case errors.Is(err, net.ErrClosed):
			return
		case err != nil:
			time.Sleep(10 * time.Millisecond) // Out of descriptors, until a session ends.
		default:
			r.running.Go(func() { r.serve(conn) })
		}
	}
}

func (r *Registry) serve(tcp net.Conn) {
	ctx, hangUp := context.WithCancel(context.Background())
	defer hangUp()
	context.AfterFunc(ctx, func() { _ = tcp.Close() })
	s := &session{hangUp: hangUp}

	r.lock()
	r.sessions[s] = struct{}{}
	faults, closed, greeting := r.faults, r.closed, r.greeting()
	r.unlock()
	defer func() {
		r.lock()
		defer r.unlock()
		s.logOut()
		delete(r.sessions, s)
	}()
	if closed || !faults.allows(tcp.RemoteAddr()) {
		return
	}

	if faults.RefuseBeforeTLS {
		turnAway(tcp, faults.Refusal)
		return
	}
	conn, line := newWire(tcp, r.certs.serverConfig(faults))
	handshake, cancel := context.WithTimeout(ctx, handshakeTimeout)
	defer cancel()
	if conn.HandshakeContext(handshake) != nil {
		turnAway(tcp, "")
		return
	}
	if faults.Refusal != "" {
		turnAway(conn, faults.Refusal)
		return
	}

	if r.dialect.https {
		r.receivePosts(ctx, conn)
		return
	}
	r.running.Go(func() {
		defer hangUp()
		line.transmit(ctx)
	})
	r.receive(ctx, s, conn, line, outgoing{frame: greeting, due: time.Now().Add(faults.Latency / 2)}, faults)
}

// turnAway says its last words and waits for the client to close. Closing over unread input would
// reset the connection, and the client might never see them.
func turnAway(conn net.Conn, text string) {
	// The connection ends either way, so errors change nothing.
	_ = conn.SetDeadline(time.Now().Add(handshakeTimeout))
	_, _ = io.WriteString(conn, text)
	if half, ok := conn.(interface{ CloseWrite() error }); ok {
		_ = half.CloseWrite()
	}
	_, _ = io.Copy(io.Discard, conn)
}

// receive executes commands as they arrive. Only their replies wait, so pipelined commands overlap.
func (r *Registry) receive(ctx context.Context, s *session, conn net.Conn, line *wire, out outgoing, faults Faults) {
	in := bufio.NewReaderSize(conn, longestRecord)
	defer func() { _ = line.flush() }() // A bad frame does not take back the replies before it.
	for {
		if line.send(ctx, out) != nil {
			return
		}
		var idle time.Time
		if faults.IdleLimit > 0 {
			idle = out.due.Add(faults.IdleLimit)
		}
		if conn.SetReadDeadline(idle) != nil {
			return
		}
		if out.last {
			// Closing over unread input would reset the connection and lose replies on their way.
			_, _ = io.Copy(io.Discard, in)
			return
		}
		frame, whole, err := readFrame(in)
		if err != nil {
			return
		}
		c := r.dialect.parse(frame, time.Now())
		r.lock()
		faults = r.faults
		if ctx.Err() != nil || faults.DropPieces && !whole {
			r.unlock()
			return
		}
		out = r.handle(s, c)
		r.unlock()
	}
}

// readFrame reads an RFC 5734 frame, and tells whether it seems to have been written in one piece.
func readFrame(in *bufio.Reader) (frame []byte, whole bool, err error) {
	follows := in.Buffered() > 0 // It shares a write with the frame before it.
	if _, err := in.Peek(1); err != nil {
		return nil, false, err
	}
	firstRecord := in.Buffered()
	var header [headerSize]byte
	if _, err := io.ReadFull(in, header[:]); err != nil {
		return nil, false, err
	}
	size := int(binary.BigEndian.Uint32(header[:]))
	if size <= headerSize || size > maxFrame {
		return nil, false, fmt.Errorf("frame of %d bytes", size)
	}
	frame = make([]byte, size-headerSize)
	_, err = io.ReadFull(in, frame)
	return frame, follows || firstRecord >= min(size, shortestFullRecord), err
}

func (f *Faults) allows(remote net.Addr) bool {
	if len(f.AllowFrom) == 0 {
		return true
	}
	from, err := netip.ParseAddrPort(remote.String())
	return err == nil && slices.Contains(f.AllowFrom, from.Addr().Unmap())
}
