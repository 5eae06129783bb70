// Package store holds all of eppflow's SQL.
//
// Every query is a method of [Queries], so it runs alone on a [Store] or as
// part of a transaction on a [Tx].
package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"sync/atomic"
	"time"

	"github.com/jmoiron/sqlx"
	"github.com/lib/pq"
)

// ErrNotFound means that no row matched.
var ErrNotFound = errors.New("not found")

// These leave room for several replicas within PostgreSQL's default limit of 100.
const (
	maxConnections = 16
	// maxLandings are for storing frames alone, so that none waits behind other work.
	maxLandings = 6
)

// landingTimeout ends the storing of a frame that waits for a lock.
const landingTimeout = "10s"

// Store is the registrar database.
type Store struct {
	Queries
	db        *sqlx.DB
	landing   Queries
	connector connector
	// sockets are those of both pools.
	sockets *sockets
	// queries and landings are the sizes of the pools.
	queries, landings int
	silent            atomic.Bool
}

// Open prepares connections to the database at url. It does not
// connect, so that a worker can start while the database is down.
func Open(url string) (*Store, error) {
	config, err := pq.NewConfig(url)
	if err != nil {
		// The driver's error would quote the URL, password and all.
		return nil, errors.New("database.url is not a valid PostgreSQL connection string")
	}
	if config.ConnectTimeout == 0 {
		config.ConnectTimeout = 10 * time.Second
	}
	if config.ApplicationName == "" {
		config.ApplicationName = "eppflow"
	}
	// It also sends a statement with its parameters, which saves one of two round trips.
	config.BinaryParameters = true
	if config.Runtime == nil {
		config.Runtime = map[string]string{}
	}
	config.Runtime["timezone"] = "UTC"
	s := &Store{sockets: new(sockets), connector: connector{config: config, settings: map[string]string{
		// A frozen worker must not keep its row locks from the other replicas.
		"idle_in_transaction_session_timeout": "30s",
		// Among a million rows, an overestimate has the server compile a statement for longer than it runs.
		"jit": "off",
	}}}
	pooled := s.connector
	pooled.opened = s.sockets.add
	s.db = pooled.open()
	s.Queries, s.landing = queriesOn(s.db), queriesOn(pooled.with(map[string]string{"statement_timeout": landingTimeout}).open())
	s.resize(maxConnections, maxLandings)
	return s, nil
}

func (s *Store) resize(queries, landings int) {
	s.queries, s.landings = queries, landings
	for db, size := range s.pools() {
		db.SetMaxOpenConns(size)
		db.SetMaxIdleConns(size)
		db.SetConnMaxIdleTime(5 * time.Minute)
	}
}

// pools returns each pool with its size.
func (s *Store) pools() map[*sqlx.DB]int {
	return map[*sqlx.DB]int{s.db: s.queries, s.landing.statements.db: s.landings}
}

func queriesOn(db *sqlx.DB) Queries { return Queries{conn: db, statements: &statements{db: db}} }

// Close closes the connections.
func (s *Store) Close() error { return errors.Join(s.db.Close(), s.landing.statements.db.Close()) }

// Ping checks that the database answers.
func (s *Store) Ping(ctx context.Context) error { return s.db.PingContext(ctx) }

// Queries runs SQL, inside or outside a transaction.
type Queries struct {
	conn       sqlx.ExtContext
	statements *statements // nil in a transaction
}

// get scans one row into dest, and returns ErrNotFound if there is none.
func (q Queries) get(ctx context.Context, dest any, query string, args ...any) error {
	return orNotFound(sqlx.GetContext(ctx, q.conn, dest, query, args...))
}

func orNotFound(err error) error {
	if errors.Is(err, sql.ErrNoRows) {
		return ErrNotFound
	}
	return err
}

// list scans every row into the slice that dest points to.
func (q Queries) list(ctx context.Context, dest any, query string, args ...any) error {
	return sqlx.SelectContext(ctx, q.conn, dest, query, args...)
}

// exec runs a statement and returns how many rows it touched.
func (q Queries) exec(ctx context.Context, query string, args ...any) (int64, error) {
	result, err := q.conn.ExecContext(ctx, query, args...)
	if err != nil {
		return 0, err
	}
	return result.RowsAffected()
}

// do runs a statement. Its error says what was being done.
func (q Queries) do(ctx context.Context, doing, query string, args ...any) error {
	_, err := q.exec(ctx, query, args...)
	return wrap(err, "%s", doing)
}

// getRow is do for a query that returns one row. Without one, the error is ErrNotFound.
func getRow[T any](ctx context.Context, q Queries, doing, query string, args ...any) (row T, _ error) {
	err := q.get(ctx, &row, query, args...)
	return row, wrap(err, "%s", doing)
}

// listRows is do for a query that returns any number of rows.
func listRows[T any](ctx context.Context, q Queries, doing, query string, args ...any) (rows []T, _ error) {
	err := q.list(ctx, &rows, query, args...)
	return rows, wrap(err, "%s", doing)
}

// wrap says in an error what was being done. It returns nil if err is nil.
func wrap(err error, format string, args ...any) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%s: %w", fmt.Sprintf(format, args...), err)
}
