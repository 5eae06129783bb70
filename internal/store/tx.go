package store

import (
	"context"
	"database/sql"
	"fmt"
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
