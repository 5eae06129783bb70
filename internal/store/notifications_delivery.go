package store

import (
	"context"
	"fmt"
	"strings"
	"time"

	"github.com/lib/pq"

	"github.com/eppflow/eppflow/internal/registrar"
)

// SetWebhookEndpoints records the endpoints that notifications fan out to, by
// name, with the types that each takes. No types means all, and "*" in a type
// stands for any text.
func (q Queries) SetWebhookEndpoints(ctx context.Context, endpoints map[string][]registrar.NotificationType) error {
	toLike := strings.NewReplacer(`\`, `\\`, `%`, `\%`, `_`, `\_`, `*`, `%`)
	patterns := map[string][]string{}
	for name, types := range endpoints {
		if len(types) == 0 {
			patterns[name] = []string{"%"}
		}
		for _, taken := range types {
			patterns[name] = append(patterns[name], toLike.Replace(string(taken)))
		}
	}
	return q.do(ctx, "record the webhook endpoints", `
		WITH removed AS (DELETE FROM webhook_endpoints WHERE NOT $1::jsonb ? name)
		INSERT INTO webhook_endpoints (name, type_patterns)
		SELECT key, ARRAY(SELECT jsonb_array_elements_text(value)) FROM jsonb_each($1)
		ON CONFLICT (name) DO UPDATE SET type_patterns = excluded.type_patterns`,
		asJSON(patterns))
}

// FanOutBatch is the most notifications that one call fans out.
const FanOutBatch = 1000

// FanOutNotifications queues some of the new notifications for the endpoints
// that take them, and returns how many it dealt with.
func (q Queries) FanOutNotifications(ctx context.Context) (int, error) {
	return getRow[int](ctx, q, "fan out notifications", `
		WITH fresh AS (
			UPDATE notifications SET fanned_out = true WHERE id IN (
				SELECT id FROM notifications WHERE NOT fanned_out ORDER BY id LIMIT $1 FOR NO KEY UPDATE SKIP LOCKED)
			RETURNING id, type
		), queued AS (
			INSERT INTO webhook_deliveries (notification_id, endpoint)
			SELECT id, name FROM fresh JOIN webhook_endpoints ON type LIKE ANY (type_patterns)
			ON CONFLICT DO NOTHING
		)
		SELECT count(*) FROM fresh`, FanOutBatch)
}

// WebhookState says how far a delivery has come.
type WebhookState string

// The states. A failed delivery has been given up, until it is redelivered.
const (
	WebhookPending   WebhookState = "pending"
	WebhookDelivered WebhookState = "delivered"
	WebhookFailed    WebhookState = "failed"
)

// WebhookDelivery is one notification on its way to one endpoint.
type WebhookDelivery struct {
	StoredNotification
	Endpoint    string       `json:"endpoint"`
	State       WebhookState `json:"state"`
	Attempts    int          `json:"failed_attempts"`
	LastError   string       `json:"last_error,omitzero"`
	DueAt       time.Time    `json:"due_at,omitzero"`
	DeliveredAt time.Time    `json:"delivered_at,omitzero"`
}

// WebhookFilter selects deliveries. Its zero value selects all.
type WebhookFilter struct {
	Endpoint  string
	WebhookID string
	State     WebhookState
	// Since keeps the notifications published at or after it.
	Since time.Time
	// After is the previous page's last delivery. Only listing heeds it.
	After WebhookCursor
}

// WebhookCursor is a place in the list of deliveries.
type WebhookCursor struct{ WebhookID, Endpoint string }

// WebhookDeliveries lists the newest so many deliveries, or all for zero, newest first.
func (q Queries) WebhookDeliveries(ctx context.Context, filter WebhookFilter, limit int) ([]WebhookDelivery, error) {
	return q.selectWebhookDeliveries(ctx, `
		WHERE $1 IN ('', endpoint) AND $2 IN ('', webhook_id) AND $3 IN ('', state) AND published_at >= $4
			AND ($6 = '' OR id <= (SELECT id FROM notifications WHERE webhook_id = $6) AND (webhook_id <> $6 OR endpoint > $7))
		ORDER BY id DESC, endpoint LIMIT nullif($5, 0)`,
		filter.Endpoint, filter.WebhookID, filter.State, filter.Since, limit, filter.After.WebhookID, filter.After.Endpoint)
}

// DueWebhooks lists at most so many of the deliveries that an endpoint is due.
func (q Queries) DueWebhooks(ctx context.Context, endpoint string, limit int) ([]WebhookDelivery, error) {
	return q.selectWebhookDeliveries(ctx, `
		WHERE endpoint = $1 AND state = 'pending' AND due_at <= now() ORDER BY due_at, notification_id LIMIT $2`,
		endpoint, limit)
}

func (q Queries) selectWebhookDeliveries(ctx context.Context, clauses string, args ...any) ([]WebhookDelivery, error) {
	var rows []struct {
		notificationRow
		Delivery jsonb[WebhookDelivery] `db:"delivery"`
	}
	err := q.list(ctx, &rows, `
		SELECT webhook_id, type, occurred_at, content, json_build_object(
			'endpoint', endpoint, 'state', state, 'failed_attempts', attempts, 'last_error', last_error,
			'due_at', due_at, 'delivered_at', delivered_at) AS delivery
		FROM webhook_deliveries JOIN notifications ON id = notification_id `+clauses, args...)
	if err != nil {
		return nil, fmt.Errorf("read webhook deliveries: %w", err)
	}
	deliveries := make([]WebhookDelivery, len(rows))
	for i, row := range rows {
		delivery := row.Delivery.V
		delivery.StoredNotification = row.stored()
		inUTC(&delivery.DueAt, &delivery.DeliveredAt)
		deliveries[i] = delivery
	}
	return deliveries, nil
}

// FinishWebhooks records that an endpoint took the notifications with these ids.
func (q Queries) FinishWebhooks(ctx context.Context, endpoint string, webhookIDs []string) error {
	return q.do(ctx, "record delivered webhooks", `
		UPDATE webhook_deliveries SET state = 'delivered', due_at = NULL, delivered_at = now(), last_error = NULL
		FROM notifications WHERE id = notification_id AND endpoint = $1 AND webhook_id = ANY ($2)`,
		endpoint, pq.StringArray(webhookIDs))
}

// FailWebhook records why a delivery failed and when to try again. Zero gives it up.
func (q Queries) FailWebhook(ctx context.Context, delivery WebhookDelivery, cause error, retryIn time.Duration) error {
	return q.do(ctx, "record a failed webhook", `
		UPDATE webhook_deliveries SET attempts = attempts + 1, last_error = $3,
			state = CASE WHEN $4::float8 = 0 THEN 'failed' ELSE 'pending' END,
			due_at = now() + make_interval(secs => nullif($4, 0))
		FROM notifications WHERE id = notification_id AND endpoint = $1 AND webhook_id = $2 AND state = 'pending'`,
		delivery.Endpoint, delivery.WebhookID, outboxText(cause.Error()), retryIn.Seconds())
}

// RedeliverWebhooks makes the selected deliveries due now, with their ids
// unchanged, and returns how many. Unless the filter names a state, that
// includes notifications from before an endpoint was configured.
func (q Queries) RedeliverWebhooks(ctx context.Context, filter WebhookFilter) (int64, error) {
	count, err := q.exec(ctx, `
		INSERT INTO webhook_deliveries (notification_id, endpoint)
		SELECT id, name FROM notifications
		JOIN webhook_endpoints ON type LIKE ANY (type_patterns)
		LEFT JOIN webhook_deliveries ON notification_id = id AND endpoint = name
		WHERE $1 IN ('', name) AND $2 IN ('', webhook_id) AND $3 IN ('', state) AND published_at >= $4
		ON CONFLICT (notification_id, endpoint) DO UPDATE SET state = 'pending', due_at = now(), attempts = 0`,
		filter.Endpoint, filter.WebhookID, filter.State, filter.Since)
	return count, wrap(err, "redeliver webhooks")
}
