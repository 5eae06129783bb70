package store

import (
	"net"
	"slices"
	"sync"
	"sync/atomic"
	"time"
)

// socket is a connection to the database that shows whether it waits for an answer.
type socket struct {
	net.Conn
	// pid is the server's process, which had started by openedAt on the server's clock.
	pid      int64
	openedAt time.Time

	reading, moved, closed atomic.Bool
}

func (s *socket) Read(p []byte) (int, error) {
	s.moved.Store(true)
	s.reading.Store(true)
	defer s.reading.Store(false)
	return s.Conn.Read(p)
}

func (s *socket) Write(p []byte) (int, error) {
	s.moved.Store(true)
	return s.Conn.Write(p)
}

func (s *socket) Close() error {
	s.closed.Store(true)
	return s.Conn.Close()
}

// waits reports whether the socket has done nothing but wait since moved was cleared.
func (s *socket) waits() bool { return s.reading.Load() && !s.moved.Load() }

// sockets is a set that forgets the closed ones.
type sockets struct {
	mu   sync.Mutex
	open []*socket
}

func (all *sockets) add(s *socket) {
	all.mu.Lock()
	defer all.mu.Unlock()
	all.open = append(slices.DeleteFunc(all.open, func(s *socket) bool { return s.closed.Load() }), s)
}

// stalled returns those that have only waited since the previous call.
func (all *sockets) stalled() (stalled []*socket) {
	all.mu.Lock()
	defer all.mu.Unlock()
	for _, s := range all.open {
		if moved := s.moved.Swap(false); !moved && s.reading.Load() {
			stalled = append(stalled, s)
		}
	}
	return stalled
}
