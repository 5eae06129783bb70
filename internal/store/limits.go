package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"strings"
)

var (
	// ErrFewConnections means that the database allows fewer connections than a worker needs.
	ErrFewConnections = errors.New("the database allows too few connections")
	// ErrSharedSessions means that a pooler would give one process's locks to another.
	ErrSharedSessions = errors.New("database.url leads to a pooler in transaction or statement mode, which breaks eppflow's session locks: " +
		"set pool_mode = session, or connect to PostgreSQL directly")
)

const (
	// unpooled counts three connections for locks, one for LISTEN, one for
	// [Store.Watch], and two that are left for a person's command.
	unpooled = 7
	// minConnections leaves four for queries and one for frames.
	minConnections = unpooled + 5
	// pgBouncerPool is PgBouncer's default_pool_size. A client beyond it waits for another to leave.
	pgBouncerPool = 20
)

// FitConnections shrinks the pools to what the database allows, so that their idle
// connections keep no other out. Call it before [Store.Watch].
func (s *Store) FitConnections(ctx context.Context) error {
	allowed, err := getRow[int](ctx, s.Queries, "reach the database", `
		SELECT least(current_setting('max_connections')::integer,
			CASE WHEN NOT rolsuper THEN least(nullif(rolconnlimit, -1), nullif(datconnlimit, -1)) END)
		FROM pg_roles, pg_database WHERE rolname = session_user AND datname = current_database()`)
	if err != nil {
		return err
	}
	if allowed < minConnections {
		return fmt.Errorf("%w: it allows %d, and each worker needs %d. Raise the CONNECTION LIMIT of the role or the database, or max_connections",
			ErrFewConnections, allowed, minConnections)
	}
	if s.behindPgBouncer(ctx) {
		allowed = min(allowed, pgBouncerPool)
	}
	pooled := allowed - unpooled
	landings := min(maxLandings, pooled*maxLandings/(maxConnections+maxLandings))
	s.resize(min(maxConnections, pooled-landings), landings)
	return nil
}

// behindPgBouncer sends a startup parameter that only PgBouncer refuses.
func (s *Store) behindPgBouncer(ctx context.Context) bool {
	probe := s.connector
	probe.config.Runtime = map[string]string{"jit": "off"}
	conn, err := probe.Connect(ctx)
	if err != nil {
		return strings.Contains(err.Error(), "unsupported startup parameter")
	}
	_ = conn.Close()
	return false
}

// checkSessions checks that two connections each keep a server process to themselves.
func (s *Store) checkSessions(ctx context.Context) error {
	var conns [2]*sql.Conn
	for i := range conns {
		conn, err := s.db.Conn(ctx)
		if i > 0 && hasCode(err, "too_many_connections") {
			return nil // a pooler that shares sessions would have reused the first
		} else if err != nil {
			return err
		}
		defer func() { _ = conn.Close() }()
		conns[i] = conn
	}
	var pids [2]int
	// This order also shows a pooler that takes its server connections in turn.
	for _, i := range []int{0, 0, 1, 1, 0, 1} {
		var pid int
		if err := conns[i].QueryRowContext(ctx, `SELECT pg_backend_pid()`).Scan(&pid); err != nil {
			return err
		}
		if pid == pids[1-i] || pids[i] != 0 && pid != pids[i] {
			return ErrSharedSessions
		}
		pids[i] = pid
	}
	return nil
}
