package store

import (
	"context"

	"github.com/lib/pq"

	"github.com/eppflow/eppflow/internal/registrar"
)

// PileKind names something that waits, for a worker or for a person.
type PileKind string

// The kinds of pile, each with what its key is.
const (
	PileAlerts            PileKind = "alerts"             // channel
	PileWakes             PileKind = "wakes"              // none
	PileWebhooks          PileKind = "webhooks"           // endpoint
	PileFailedWebhooks    PileKind = "failed_webhooks"    // endpoint
	PileUnappliedMessages PileKind = "unapplied_messages" // registry
	PileFailedMessages    PileKind = "failed_messages"    // registry
	PileCases             PileKind = "cases"              // registry
	PileDecisions         PileKind = "decisions"          // registry
)

// Pile is how much of one kind waits under one key.
type Pile struct {
	Kind  PileKind `db:"kind"`
	Key   string   `db:"key"`
	Count int64    `db:"count"`
	// OldestSeconds is how long the oldest has waited, by the database's clock.
	OldestSeconds float64 `db:"oldest_seconds"`
}

// Piles measures everything that waits. Empty piles are included for both
// channels, the given registries and endpoints. It reads only unfinished rows,
// so its cost does not grow with history.
func (q Queries) Piles(ctx context.Context, registries []registrar.Registry, endpoints []string) ([]Pile, error) {
	return listRows[Pile](ctx, q, "measure what waits", `
		WITH registries AS (SELECT unnest($1::text[]) AS key), endpoints AS (SELECT unnest($2::text[]) AS key),
		piles (kind, key, count, oldest) AS (
			SELECT 'alerts', team, count(id), min(due_at) FROM unnest('{legal,operations}'::text[]) team
			LEFT JOIN alert_states ON channel = team AND release_at IS NOT NULL AND due_at <= now() GROUP BY team
			UNION ALL
			SELECT 'wakes', '', count(*), min(raised_at) FROM wakes
			UNION ALL
			SELECT 'webhooks', key, w.* FROM endpoints, LATERAL (
				SELECT count(*), (SELECT published_at FROM notifications WHERE id = min(d.notification_id))
				FROM webhook_deliveries d WHERE endpoint = key AND state = 'pending') w
			UNION ALL
			SELECT 'failed_webhooks', key, (SELECT count(*) FROM webhook_deliveries WHERE endpoint = key AND state = 'failed'), NULL FROM endpoints
			UNION ALL
			SELECT 'unapplied_messages', key, m.* FROM registries, LATERAL (
				SELECT count(*), min(received_at) FROM arrivals WHERE registry = key) m
			UNION ALL
			SELECT 'failed_messages', key, count(number), min(received_at) FROM registries
			LEFT JOIN messages ON registry = key AND status = 'failed' GROUP BY key
			UNION ALL
			SELECT 'cases', key, count(id), min(news_at) FROM registries
			LEFT JOIN cases ON registry = key AND closed_at IS NULL AND acknowledged_at IS NULL GROUP BY key
			UNION ALL
			SELECT 'decisions', key, count(id), min(created_at) FROM registries
			LEFT JOIN transfers ON registry = key AND ended_at IS NULL AND (direction = 'outgoing') <> pushed AND decision = '' GROUP BY key
		)
		SELECT kind, key, count, greatest(extract(epoch FROM now() - oldest), 0)::float8 AS oldest_seconds FROM piles`,
		pq.Array(registrar.Texts(registries)), pq.Array(endpoints))
}
