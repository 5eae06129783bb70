package store

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"fmt"
)

// copyRows appends rows to a table with COPY, which costs the server far less
// for each than an INSERT does. Into names the table and its columns.
func copyRows[T any](ctx context.Context, tx *Tx, into string, rows []T, values func(T) []any) error {
	if len(rows) == 0 {
		return nil
	}
	stream, err := tx.sql.PrepareContext(ctx, fmt.Sprintf("COPY %s FROM STDIN", into))
	if err != nil {
		return err
	}
	defer func() { _ = stream.Close() }() // only needed after an error
	for _, row := range rows {
		if _, err := stream.ExecContext(ctx, values(row)...); err != nil {
			return err
		}
	}
	_, err = stream.ExecContext(ctx) // ends the stream, and reports on all of it
	return err
}

// nullIfEmpty is needed because COPY takes a nil slice for an empty value.
func nullIfEmpty(data []byte) driver.Value {
	if len(data) == 0 {
		return nil
	}
	return data
}

func nullIfZero[T comparable](value T) sql.Null[T] {
	var zero T
	return sql.Null[T]{V: value, Valid: value != zero}
}
