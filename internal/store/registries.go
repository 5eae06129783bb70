package store

import (
	"context"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// RegistryStatus is how an account's connection and queue were last seen.
type RegistryStatus struct {
	Registry registrar.Registry `json:"registry"`
	// Reachable is nil until the first attempt to connect.
	Reachable *bool `json:"reachable"`
	// Since is when Reachable last changed.
	Since time.Time `json:"since,omitzero"`
	// LastError stays after the trouble is over.
	LastError     string    `json:"last_error,omitzero"`
	LastErrorAt   time.Time `json:"last_error_at,omitzero"`
	LastPollAt    time.Time `json:"last_poll_at,omitzero"`
	LastMessageAt time.Time `json:"last_message_at,omitzero"`
	QueueCount    int       `json:"queue_count"`
}

// RegistryStatuses returns the status of every account that has one, by name.
func (q Queries) RegistryStatuses(ctx context.Context) ([]RegistryStatus, error) {
	rows, err := listJSON[RegistryStatus](ctx, q, `SELECT to_json(s) FROM registry_status s ORDER BY registry`)
	return rows, wrap(err, "read registry status")
}

// Outage is a time in which a registry cannot be reached.
type Outage struct {
	Since time.Time `db:"since"`
	Now   time.Time `db:"now"`
	// Alerted means that people have been told.
	Alerted bool `db:"alerted"`
}

// Length is how long the outage has lasted.
func (o Outage) Length() time.Duration { return o.Now.Sub(o.Since) }

// MarkUnreachable records a failure to connect, and returns the outage that it is part of.
func (q Queries) MarkUnreachable(ctx context.Context, registry registrar.Registry, reason string) (Outage, error) {
	return getRow[Outage](ctx, q, "record an outage", `
		INSERT INTO registry_status AS s (registry, reachable, since, last_error, last_error_at)
		VALUES ($1, false, now(), $2, now())
		ON CONFLICT (registry) DO UPDATE
		SET reachable = false, since = CASE WHEN NOT s.reachable THEN s.since ELSE now() END,
			last_error = $2, last_error_at = now()
		RETURNING since, now(), alerted`, registry, outboxText(reason))
}

// MarkOutageAlerted records that people have been told of the current outage.
func (q Queries) MarkOutageAlerted(ctx context.Context, registry registrar.Registry) error {
	return q.do(ctx, "record an outage alert", `UPDATE registry_status SET alerted = true WHERE registry = $1`, registry)
}

// MarkReachable records that the registry answers. It returns the outage that
// this ends, which is zero if there was none.
func (tx *Tx) MarkReachable(ctx context.Context, registry registrar.Registry) (Outage, error) {
	var ended []Outage
	err := tx.list(ctx, &ended, `
		SELECT since, now(), alerted FROM registry_status WHERE registry = $1 AND NOT reachable FOR UPDATE`, registry)
	if err == nil {
		_, err = tx.exec(ctx, `
			INSERT INTO registry_status AS s (registry, reachable, since)
			SELECT $1, true, now() WHERE NOT EXISTS (SELECT FROM registry_status WHERE registry = $1 AND reachable)
			ON CONFLICT (registry) DO UPDATE SET reachable = true, since = now(), alerted = false`, registry)
	}
	if err != nil || len(ended) == 0 {
		return Outage{}, wrap(err, "record that the registry answers")
	}
	return ended[0], nil
}

// RecordPolling saves the last poll, message and error of a status, where they
// are set, and the queue's count with the poll.
func (q Queries) RecordPolling(ctx context.Context, status RegistryStatus) error {
	return q.do(ctx, "record polling", `
		INSERT INTO registry_status AS s (registry, last_poll_at, queue_count, last_message_at, last_error_at, last_error)
		VALUES ($1, $2, $3, $4, $5, $6)
		ON CONFLICT (registry) DO UPDATE SET
			last_poll_at = greatest(s.last_poll_at, $2),
			queue_count = CASE WHEN $2 IS NULL THEN s.queue_count ELSE $3 END,
			last_message_at = greatest(s.last_message_at, $4),
			last_error_at = greatest(s.last_error_at, $5),
			last_error = CASE WHEN $5 >= coalesce(s.last_error_at, $5) THEN $6 ELSE s.last_error END`,
		status.Registry, orNull(status.LastPollAt), min(status.QueueCount, 1<<31-1), orNull(status.LastMessageAt),
		orNull(status.LastErrorAt), outboxText(status.LastError))
}

// SaveGreeting records a registry's greeting, if it is not the last one again.
func (q Queries) SaveGreeting(ctx context.Context, registry registrar.Registry, greeting registrar.Greeting) error {
	_, err := q.exec(ctx, `
		INSERT INTO registry_status AS s (registry, greeting) VALUES ($1, $2)
		ON CONFLICT (registry) DO UPDATE SET greeting = $2 WHERE s.greeting IS DISTINCT FROM $2`, registry, asJSON(greeting))
	return wrap(err, "record the greeting")
}

// Greeting returns a registry's last greeting, which is empty if it has not been reached.
func (q Queries) Greeting(ctx context.Context, registry registrar.Registry) (registrar.Greeting, error) {
	var row jsonb[registrar.Greeting]
	err := q.get(ctx, &row, `SELECT coalesce((SELECT greeting FROM registry_status WHERE registry = $1), '{}')`, registry)
	return row.V, wrap(err, "read the last greeting")
}
