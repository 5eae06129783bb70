package store

import (
	"context"
	"fmt"
	"io/fs"

	"github.com/pressly/goose/v3"

	"github.com/eppflow/eppflow/migrations"
)

// Schema compares the database's schema version with this program's.
type Schema struct {
	Version int64 `json:"version"`
	Wanted  int64 `json:"wanted"`
}

// Usable returns an error that says what to do, unless the versions agree.
func (s Schema) Usable() error {
	switch {
	case s.Version == 0:
		return fmt.Errorf("the database has no eppflow schema: run `eppflow migrate`")
	case s.Version < s.Wanted:
		return fmt.Errorf("the database schema is version %d and this eppflow needs %d: run `eppflow migrate`", s.Version, s.Wanted)
	case s.Version > s.Wanted:
		return fmt.Errorf("the database schema is version %d, newer than the %d that this eppflow knows: upgrade eppflow", s.Version, s.Wanted)
	}
	return nil
}

// Schema reads the schema version, and changes nothing. Every command begins with
// it, so it also fails with [ErrSharedSessions].
func (s *Store) Schema(ctx context.Context) (Schema, error) {
	var schema Schema
	files, err := fs.Glob(migrations.FS, "*.sql")
	if err != nil {
		return Schema{}, fmt.Errorf("list migrations: %w", err)
	}
	if schema.Wanted, err = goose.NumericComponent(files[len(files)-1]); err != nil {
		return Schema{}, fmt.Errorf("list migrations: %w", err)
	}
	if err := s.checkSessions(ctx); err != nil {
		return Schema{}, wrap(err, "reach the database")
	}
	var migrated bool
	err = s.get(ctx, &migrated, `SELECT to_regclass('goose_db_version') IS NOT NULL`)
	if err == nil && migrated {
		err = s.get(ctx, &schema.Version, `SELECT coalesce(max(version_id), 0) FROM goose_db_version`)
	}
	return schema, wrap(err, "reach the database")
}

// Migrate brings the schema up to date.
func (s *Store) Migrate(ctx context.Context) error { return migrations.Up(ctx, s.db.DB) }

// Server is what matters to eppflow of PostgreSQL's own settings.
type Server struct {
	Version  string `db:"version"`
	ReadOnly bool   `db:"read_only"`
	// Durable means that a commit survives a power cut.
	Durable bool `db:"durable"`
}

// Server describes the database server. It needs no schema.
func (q Queries) Server(ctx context.Context) (Server, error) {
	return getRow[Server](ctx, q, "reach the database", `
		SELECT current_setting('server_version') AS version, current_setting('transaction_read_only')::boolean AS read_only,
			current_setting('fsync')::boolean AND current_setting('synchronous_commit') <> 'off' AS durable`)
}
