package store

import (
	"context"
	"log/slog"
	"slices"
	"time"
)

// Watch closes, until ctx ends, the connections that wait for an answer on which
// the server is not working. Keep-alive misses those when a proxy answers for a
// server that has gone. A statement that runs, or waits for a lock, may take any time.
//
// It is not for a process that imports, whose COPY may wait for its own input.
func (s *Store) Watch(ctx context.Context, interval time.Duration, logger *slog.Logger) {
	ticker := time.NewTicker(interval)
	defer ticker.Stop()
	var suspects []*socket
	for {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
		}
		var err error
		if suspects, err = s.closeSilent(ctx, suspects, logger); err != nil && ctx.Err() == nil {
			logger.WarnContext(ctx, "cannot ask the database why a statement takes long", "error", err)
		}
		s.silent.Store(len(suspects) > 0)
	}
}

// Silent reports whether [Store.Watch] has just found a silent connection.
func (s *Store) Silent() bool { return s.silent.Load() }

// backendOf finds the process behind a socket. After a failover, a newer one may have its pid.
const backendOf = ` FROM pg_stat_activity WHERE pid = $1 AND pid <> pg_backend_pid() AND coalesce(backend_start <= $2, true)`

// closeSilent returns the silent sockets, and closes those that were suspects already.
// Once is not enough, since an answer may be on its way.
func (s *Store) closeSilent(ctx context.Context, suspects []*socket, logger *slog.Logger) (silent []*socket, _ error) {
	stalled := s.sockets.stalled()
	if len(stalled) == 0 {
		return nil, nil
	}
	fresh := s.connector
	fresh.opened = func(s *socket) { _ = s.SetDeadline(time.Now().Add(fresh.config.ConnectTimeout)) }
	db := fresh.open()
	defer func() { _ = db.Close() }()
	q := Queries{conn: db}
	for _, socket := range stalled {
		var working bool
		err := q.get(ctx, &working, `SELECT EXISTS (SELECT`+backendOf+` AND wait_event_type IS DISTINCT FROM 'Client')`, socket.pid, socket.openedAt)
		if err != nil {
			return nil, err
		}
		if working || !socket.waits() {
			continue
		}
		silent = append(silent, socket)
		if slices.Contains(suspects, socket) {
			logger.WarnContext(ctx, "closing a database connection that has gone silent", "pid", socket.pid)
			s.closeIdle()
			_ = socket.Close()
			// If the server still has the session, it has its locks too.
			_, _ = q.exec(ctx, `SELECT pg_terminate_backend(pid)`+backendOf, socket.pid, socket.openedAt)
		}
	}
	return silent, nil
}

// closeIdle spares each idle connection its own wait: they are probably silent too.
func (s *Store) closeIdle() {
	for db, size := range s.pools() {
		db.SetMaxIdleConns(0)
		db.SetMaxIdleConns(size)
	}
}
