package store

import (
	"context"
	"crypto/rand"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"time"

	"github.com/lib/pq"

	"github.com/eppflow/eppflow/internal/registrar"
)

// Publish stores notifications for the webhooks, in one statement. One whose
// key was published before is dropped.
//
// It announces nothing, because NOTIFY makes commits take turns and this is on
// the path of every poll message.
func (q Queries) Publish(ctx context.Context, notifications ...registrar.Notification) error {
	if len(notifications) == 0 {
		return nil
	}
	var ids, keys, types, times, contents pq.StringArray
	for _, notification := range notifications {
		content, err := json.Marshal(notification)
		if err != nil {
			return fmt.Errorf("publish %s: %w", notification.Type, err)
		}
		var at string
		if !notification.At.IsZero() {
			at = string(pq.FormatTimestamp(notification.At.UTC().Truncate(time.Microsecond)))
		}
		// The id is random, because keys hold row numbers, which a restored database gives out again.
		ids = append(ids, keyHash(rand.Text()))
		keys = append(keys, keyHash(notification.Key))
		types = append(types, outboxText(string(notification.Type)))
		times = append(times, at)
		contents = append(contents, string(content))
	}
	return q.do(ctx, "publish notifications", `
		INSERT INTO notifications (webhook_id, key_hash, type, occurred_at, content)
		SELECT id, nullif(key, ''), type, coalesce(nullif(at, '')::timestamptz, now()), content::json
		FROM unnest($1::text[], $2::text[], $3::text[], $4::text[], $5::text[]) AS published (id, key, type, at, content)
		WHERE key = '' OR (SELECT true FROM notifications WHERE webhook_id = key) IS NULL
		ON CONFLICT (key_hash) WHERE key_hash IS NOT NULL DO NOTHING`,
		ids, keys, types, times, contents)
}

// keyHash is empty for no key. Rows from before the column key_hash have it as their webhook_id.
func keyHash(key string) string {
	if key == "" {
		return ""
	}
	return "msg_" + hex.EncodeToString(outboxKeyHash(key)[:16])
}

// StoredNotification is a published notification. Its key is not kept.
type StoredNotification struct {
	WebhookID string                     `json:"id"`
	Type      registrar.NotificationType `json:"type"`
	At        time.Time                  `json:"timestamp"`
	Data      registrar.Notification     `json:"data"`
}

// Notification returns the notification as it was published.
func (n StoredNotification) Notification() registrar.Notification {
	n.Data.Type, n.Data.At = n.Type, n.At
	return n.Data
}

type notificationRow struct {
	WebhookID  string                        `db:"webhook_id"`
	Type       registrar.NotificationType    `db:"type"`
	OccurredAt time.Time                     `db:"occurred_at"`
	Content    jsonb[registrar.Notification] `db:"content"`
}

func (r notificationRow) stored() StoredNotification {
	return StoredNotification{WebhookID: r.WebhookID, Type: r.Type, At: r.OccurredAt.UTC(), Data: r.Content.V}
}

// Notifications lists the newest so many notifications, or all for zero, oldest first.
func (q Queries) Notifications(ctx context.Context, limit int) ([]StoredNotification, error) {
	rows, err := listRows[notificationRow](ctx, q, "read notifications", `
		SELECT webhook_id, type, occurred_at, content
		FROM (SELECT * FROM notifications ORDER BY id DESC LIMIT nullif($1, 0)) AS newest ORDER BY id`, limit)
	return registrar.Map(rows, notificationRow.stored), err
}
