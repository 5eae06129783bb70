package store

import (
	"context"
	"database/sql/driver"
	"encoding/json"
	"fmt"
	"time"
)

// jsonb carries a value to or from a json or jsonb column.
type jsonb[T any] struct{ V T }

func asJSON[T any](value T) jsonb[T] { return jsonb[T]{value} }

func (j jsonb[T]) Value() (driver.Value, error) {
	data, err := json.Marshal(j.V)
	return string(data), err
}

func (j *jsonb[T]) Scan(src any) error {
	switch data := src.(type) {
	case nil:
		return nil
	case []byte:
		return json.Unmarshal(data, &j.V)
	}
	return fmt.Errorf("cannot read %T as JSON", src)
}

// listJSON runs a query whose only column is JSON, and decodes each row.
// The result of a query that works is never nil.
func listJSON[T any](ctx context.Context, q Queries, query string, args ...any) ([]T, error) {
	var rows []jsonb[T]
	if err := q.list(ctx, &rows, query, args...); err != nil {
		return nil, err
	}
	values := make([]T, len(rows))
	for i, row := range rows {
		values[i] = row.V
	}
	return values, nil
}

// getJSON is getRow for a query whose only column is JSON.
func getJSON[T any](ctx context.Context, q Queries, doing, query string, args ...any) (T, error) {
	row, err := getRow[jsonb[T]](ctx, q, doing, query, args...)
	return row.V, err
}

// orNull makes the zero time a NULL.
func orNull(t time.Time) *time.Time {
	if t.IsZero() {
		return nil
	}
	return &t
}

// inUTC undoes the session's time zone, which JSON rows carry.
func inUTC(times ...*time.Time) {
	for _, t := range times {
		*t = t.UTC()
	}
}
