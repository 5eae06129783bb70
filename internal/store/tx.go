package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"

	"github.com/lib/pq"
)

// Tx is a transaction in progress.
type Tx struct {
	Queries
	sql *sql.Tx
}

// conflictAttempts bounds the retries of a transaction that lost a race.
const conflictAttempts = 5

// InTx runs work in a transaction and commits it if work returns nil. A
// transaction that loses a deadlock, or a race to insert the same row, is run
// again, so work must do nothing outside the database that cannot be repeated.
func (s *Store) InTx(ctx context.Context, work func(*Tx) error) error {
	for attempt := 1; ; attempt++ {
		err := s.attemptTx(ctx, work)
		if attempt == conflictAttempts || !isConflict(err) {
			return err
		}
	}
}

func (s *Store) attemptTx(ctx context.Context, work func(*Tx) error) error {
	// Only the beginning heeds ctx. Later, database/sql would roll back from a
	// goroutine of its own, and lib/pq can hang for good if that falls into a COPY.
	beginning, giveUp := context.WithCancel(context.WithoutCancel(ctx))
	defer giveUp()
	begun := context.AfterFunc(ctx, giveUp)
	tx, err := s.db.BeginTxx(beginning, nil)
	begun()
	if err != nil {
		return fmt.Errorf("begin transaction: %w", err)
	}
	defer func() { _ = tx.Rollback() }() // does nothing after a commit
	if err := work(&Tx{Queries: Queries{conn: tx}, sql: tx.Tx}); err != nil {
		return err
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	if err := tx.Commit(); err != nil {
		return fmt.Errorf("commit: %w", err)
	}
	return nil
}

func isConflict(err error) bool {
	pqErr, ok := errors.AsType[*pq.Error](err)
	if !ok {
		return false
	}
	name := pqErr.Code.Name()
	return name == "deadlock_detected" || name == "serialization_failure" || name == "unique_violation"
}

// IsBadData reports whether the database refused the values themselves, so that
// sending them again cannot help. An outage is never bad data.
func IsBadData(err error) bool {
	pqErr, ok := errors.AsType[*pq.Error](err)
	if !ok {
		return false
	}
	// Data exception, integrity constraint violation, program limit exceeded.
	class := pqErr.Code.Class()
	return class == "22" || class == "23" || class == "54"
}

// IsRefusal reports whether the server is up and turns us away: the password is
// wrong, the database does not exist, or a privilege is missing.
func IsRefusal(err error) bool {
	pqErr, ok := errors.AsType[*pq.Error](err)
	if !ok {
		return errors.Is(err, pq.ErrSSLNotSupported)
	}
	class := pqErr.Code.Class()
	return class == "28" || class == "3D" || class == "42"
}
