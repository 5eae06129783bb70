package store

import (
	"context"
	"crypto/sha256"
	"fmt"
	"strings"
	"time"

	"github.com/jmoiron/sqlx"
)

// OutboxQueue says which part of the outbox a backlog is in.
type OutboxQueue string

// The queues.
const (
	AlertQueue   OutboxQueue = "alerts"
	WebhookQueue OutboxQueue = "webhooks"
	WakeQueue    OutboxQueue = "wakes"
)

// Backlog is what one destination has not received yet.
type Backlog struct {
	Queue OutboxQueue `json:"queue" db:"queue"`
	// Destination is an alert channel, a webhook endpoint's name or "temporal".
	Destination string `json:"destination" db:"destination"`
	// Pending leaves out alerts that are being held back on purpose.
	Pending       int     `json:"pending" db:"pending"`
	OldestSeconds float64 `json:"oldest_seconds" db:"oldest_seconds"`
	// Failed counts the webhooks that were given up, and await redelivery.
	Failed    int    `json:"failed" db:"failed"`
	LastError string `json:"last_error,omitzero" db:"last_error"`
}

// OutboxBacklog reports on both alert channels, every webhook endpoint and the
// wake-ups, also where nothing is waiting.
func (q Queries) OutboxBacklog(ctx context.Context) ([]Backlog, error) {
	return listRows[Backlog](ctx, q, "read the outbox's backlog", `
		SELECT queue, destination, pending, failed, coalesce(last_error, '') AS last_error,
			greatest(extract(epoch FROM now() - oldest), 0)::float8 AS oldest_seconds
		FROM (
			SELECT 'alerts' AS queue, name AS destination, count(id) AS pending, 0 AS failed,
				min(due_at) AS oldest, max(last_error) AS last_error
			FROM unnest(ARRAY['legal', 'operations']) AS name
			LEFT JOIN alert_states ON channel = name AND release_at IS NOT NULL AND due_at <= now()
			GROUP BY name
		UNION ALL
			SELECT 'webhooks', name, count(*) FILTER (WHERE state = 'pending'), count(*) FILTER (WHERE state = 'failed'),
				min(published_at) FILTER (WHERE state = 'pending'), max(last_error)
			FROM webhook_endpoints LEFT JOIN LATERAL (
				SELECT state, published_at, last_error
				FROM webhook_deliveries JOIN notifications ON id = notification_id
				WHERE endpoint = name AND (state = 'pending' OR state = 'failed')
				UNION ALL
				SELECT 'pending', published_at, NULL FROM notifications WHERE NOT fanned_out AND type LIKE ANY (type_patterns)
			) AS undelivered ON true
			GROUP BY name
		UNION ALL
			SELECT 'wakes', 'temporal', count(*), 0, min(raised_at), max(last_error) FROM wakes
		) AS backlog
		ORDER BY queue, destination`)
}

// PruneOutbox deletes the alerts and notifications that were done with before a
// time, and returns how many. Legal alerts stay, and so do alerts whose buttons
// still wait for a decision.
func (q Queries) PruneOutbox(ctx context.Context, before time.Time) (int64, error) {
	const batch = 5000
	var total int64
	for _, statement := range []string{`
		DELETE FROM alerts WHERE id IN (
			SELECT id FROM alerts JOIN alert_deliveries ON alert_id = id
			WHERE channel <> 'legal' AND release_at IS NULL AND greatest(added_at, shown_at) < $1
				AND (NOT has_buttons OR outcome IS NOT NULL)
			LIMIT $2 FOR UPDATE OF alerts SKIP LOCKED)`, `
		DELETE FROM notifications WHERE id IN (
			SELECT id FROM notifications
			WHERE published_at < $1 AND fanned_out AND NOT EXISTS (
				SELECT FROM webhook_deliveries JOIN webhook_endpoints ON name = endpoint
				WHERE notification_id = notifications.id AND state <> 'delivered')
			LIMIT $2 FOR UPDATE SKIP LOCKED)`,
	} {
		for deleted := int64(batch); deleted == batch; total += deleted {
			var err error
			if deleted, err = q.exec(ctx, statement, before, batch); err != nil {
				return total, fmt.Errorf("prune the outbox: %w", err)
			}
		}
	}
	return total, nil
}

// allOrNothing runs work in the caller's transaction, or else in one of its own.
func (q Queries) allOrNothing(ctx context.Context, work func(Queries) error) error {
	db, outside := q.conn.(*sqlx.DB)
	if !outside {
		return work(q)
	}
	return (&Store{db: db}).InTx(ctx, func(tx *Tx) error { return work(tx.Queries) })
}

// outboxKeyHash is empty for the empty key, which matches no other.
func outboxKeyHash(key string) []byte {
	if key == "" {
		return []byte{}
	}
	hash := sha256.Sum256([]byte(key))
	return hash[:]
}

// outboxText replaces what a text column would refuse.
func outboxText(text string) string {
	return strings.ReplaceAll(strings.ToValidUTF8(text, "\uFFFD"), "\x00", "\uFFFD")
}
