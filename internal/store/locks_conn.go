package store

import (
	"context"
	"crypto/rand"
	"database/sql"
	"fmt"
	"net"
	"strconv"
	"sync"
	"time"
)

const (
	lockHeartbeat = 500 * time.Millisecond
	lockTimeout   = 5 * time.Second
)

// lockConn is the connection behind a [Locker]. Its first error ends it.
type lockConn struct {
	alive context.Context
	lose  context.CancelCauseFunc
	ended chan struct{}
	// mark begins every statement, so that the server can tell which session is this one.
	mark string

	mu     sync.Mutex
	conn   *sql.Conn
	socket net.Conn
	held   map[string]bool
}

func openLockConn(ctx context.Context, connector connector, frozenAfter time.Duration) (*lockConn, error) {
	c := &lockConn{mark: "/* " + rand.Text() + " */ ", held: map[string]bool{}, ended: make(chan struct{})}
	connector.opened = func(s *socket) { c.socket = s }
	// The server ends a connection whose heartbeat stops, and sooner one whose host is gone.
	db := connector.with(map[string]string{
		"idle_session_timeout": strconv.FormatInt(frozenAfter.Milliseconds(), 10),
		"tcp_keepalives_idle":  "10", "tcp_keepalives_interval": "5", "tcp_keepalives_count": "3",
	}).open()
	conn, err := db.Conn(ctx)
	if err != nil {
		_ = db.Close()
		return nil, err
	}
	c.conn = conn
	c.alive, c.lose = context.WithCancelCause(context.Background())
	go func() {
		defer close(c.ended)
		c.beat()
		_, _ = conn.Close(), db.Close()
	}()
	return c, nil
}

func (c *lockConn) beat() {
	ticker := time.NewTicker(lockHeartbeat)
	defer ticker.Stop()
	for {
		select {
		case <-c.alive.Done():
			return
		case <-ticker.C:
			c.mu.Lock()
			_, _ = c.ask(`SELECT true`) // a failure ends c.alive
			c.mu.Unlock()
		}
	}
}

func (c *lockConn) close() {
	c.lose(ErrLockLost)
	<-c.ended
}

// replace ends the session of a lost connection. If that went silent, the server
// has not seen it close, and would keep its locks from this same process.
func (c *lockConn) replace(lost *lockConn) {
	// Not through ask: if this is not allowed, the locks still end with idle_session_timeout.
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.socket.SetDeadline(time.Now().Add(lockTimeout)) == nil {
		_, _ = c.conn.ExecContext(context.Background(),
			`SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE starts_with(query, $1)`, lost.mark)
	}
}

func (c *lockConn) tryLock(name string) error {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.held[name] {
		return ErrLocked
	}
	taken, err := c.ask(`SELECT pg_try_advisory_lock(hashtextextended($1, 0))`, name)
	if err != nil {
		return err
	}
	if !taken {
		return ErrLocked
	}
	c.held[name] = true
	return nil
}

func (c *lockConn) unlock(name string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	delete(c.held, name)
	// After a failure the connection is closed, which frees the lock as well.
	_, _ = c.ask(`SELECT pg_advisory_unlock(hashtextextended($1, 0))`, name)
}

// ask takes no context: one caller's cancellation must not cost the others
// their locks, and lib/pq cannot cancel a query on a network that hangs.
func (c *lockConn) ask(query string, args ...any) (answer bool, err error) {
	if c.alive.Err() == nil {
		err = c.socket.SetDeadline(time.Now().Add(lockTimeout))
		if err == nil {
			err = c.conn.QueryRowContext(context.Background(), c.mark+query, args...).Scan(&answer)
		}
		if err != nil {
			c.lose(fmt.Errorf("%w: %w", ErrLockLost, err))
		}
	}
	return answer, context.Cause(c.alive)
}
