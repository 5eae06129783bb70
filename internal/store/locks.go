package store

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"
)

var (
	// ErrLocked means that someone else holds a lock.
	ErrLocked = errors.New("held by another process")
	// ErrLockLost is the cause of a lock's context once its connection has failed.
	ErrLockLost = errors.New("lost the database connection that held the lock")
)

// Locker holds any number of advisory locks on one connection of its own.
// PostgreSQL frees them when the process dies or loses that connection.
type Locker struct {
	store       *Store
	frozenAfter time.Duration

	mu   sync.Mutex
	conn *lockConn // nil until needed
}

// NewLocker returns a locker that also loses its locks if the process stays
// frozen for the given time.
func (s *Store) NewLocker(frozenAfter time.Duration) *Locker {
	return &Locker{store: s, frozenAfter: frozenAfter}
}

// Lock is an advisory lock that is held.
type Lock struct {
	conn *lockConn
	name string
}

// TryLock takes the named lock, or returns [ErrLocked]. It is not re-entrant.
func (l *Locker) TryLock(ctx context.Context, name string) (*Lock, error) {
	conn, err := l.connection(ctx)
	if err == nil {
		err = conn.tryLock(name)
	}
	if err != nil {
		return nil, fmt.Errorf("lock %s: %w", name, err)
	}
	return &Lock{conn: conn, name: name}, nil
}

func (l *Locker) connection(ctx context.Context) (*lockConn, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.conn == nil || l.conn.alive.Err() != nil {
		conn, err := openLockConn(ctx, l.store.connector, l.frozenAfter)
		if err != nil {
			return nil, err
		}
		if l.conn != nil {
			conn.replace(l.conn)
		}
		l.conn = conn
	}
	return l.conn, nil
}

// Close frees every lock.
func (l *Locker) Close() {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.conn != nil {
		l.conn.close()
	}
}

// Context ends when the lock is found to be lost: within a second if the
// connection is closed, and within six if it hangs.
func (l *Lock) Context() context.Context { return l.conn.alive }

// Release frees the lock. Call it once.
func (l *Lock) Release() { l.conn.unlock(l.name) }
