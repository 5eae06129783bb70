package store

import (
	"context"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// AlertID is an alert's row id.
type AlertID int64

// AlertDelivery says where an alert went.
type AlertDelivery string

// The deliveries.
const (
	AlertPending AlertDelivery = "pending"
	AlertOnSlack AlertDelivery = "slack"
	// AlertInDigest alerts were part of a flood, and are listed in another alert.
	AlertInDigest AlertDelivery = "digest"
	// AlertInLog alerts were raised while Slack was not configured.
	AlertInLog AlertDelivery = "log"
)

// StoredAlert is an alert with the state of its delivery.
type StoredAlert struct {
	ID AlertID `json:"id"`
	registrar.Alert
	// ItemCount counts all items, also where Items holds only the first.
	ItemCount   int           `json:"item_count"`
	Outcome     string        `json:"outcome,omitzero"`
	RaisedAt    time.Time     `json:"raised_at"`
	Delivery    AlertDelivery `json:"delivery"`
	DeliveredAt time.Time     `json:"delivered_at,omitzero"`
	// DueAt is set while a post or an edit is outstanding.
	DueAt     time.Time    `json:"due_at,omitzero"`
	Slack     SlackMessage `json:"slack,omitzero"`
	Attempts  int          `json:"failed_attempts,omitzero"`
	LastError string       `json:"last_error,omitzero"`
	Revision  int64        `json:"revision"`
}

// SlackMessage locates an alert on Slack.
type SlackMessage struct {
	Channel   string `json:"channel,omitzero"`
	Timestamp string `json:"ts,omitzero"`
	// Thread is the timestamp of the message that this one replies to.
	Thread string `json:"thread_ts,omitzero"`
}

// AlertFilter selects alerts. Its zero value selects all.
type AlertFilter struct {
	Kind     registrar.AlertKind
	Channel  registrar.Channel
	Registry registrar.Registry
	Key      string
	// Undelivered keeps the alerts with a post or an edit outstanding.
	Undelivered bool
	// Limit keeps the newest so many.
	Limit int
}

// listedAlertItems is more than fit into a Slack message.
const listedAlertItems = 1000

// Alerts lists alerts, oldest first, each with at most its first 1,000 items.
func (q Queries) Alerts(ctx context.Context, filter AlertFilter) ([]StoredAlert, error) {
	return q.selectAlerts(ctx, listedAlertItems, `
		SELECT * FROM alert_states
		WHERE $2 IN ('', kind) AND $3 IN ('', channel) AND $4 IN ('', registry)
			AND ($5::bytea = '' OR key_hash = $5) AND (NOT $6 OR due_at IS NOT NULL)
		ORDER BY id DESC LIMIT nullif($7, 0)`,
		filter.Kind, filter.Channel, filter.Registry, outboxKeyHash(filter.Key), filter.Undelivered, filter.Limit)
}

// AlertByID returns one alert with all its items.
func (q Queries) AlertByID(ctx context.Context, id AlertID) (StoredAlert, error) {
	alerts, err := q.selectAlerts(ctx, 0, `SELECT * FROM alert_states WHERE id = $2`, id)
	if err == nil && len(alerts) == 0 {
		err = wrap(ErrNotFound, "alert %d", id)
	}
	return first(alerts, err)
}

// selectAlerts loads the alerts that a query selects, with so many items each,
// or all for zero. The query's own parameters start at $2.
func (q Queries) selectAlerts(ctx context.Context, items int, query string, args ...any) ([]StoredAlert, error) {
	var rows []struct {
		State   jsonb[StoredAlert]           `db:"state"`
		Content jsonb[registrar.Alert]       `db:"content"`
		Items   jsonb[[]registrar.AlertItem] `db:"items"`
	}
	err := q.list(ctx, &rows, `
		SELECT content, json_build_object(
			'id', id, 'outcome', outcome, 'raised_at', raised_at, 'revision', revision,
			'delivery', delivery, 'delivered_at', delivered_at, 'due_at', due_at,
			'failed_attempts', attempts, 'last_error', last_error,
			'slack', json_build_object('channel', slack_channel, 'ts', slack_ts, 'thread_ts', slack_thread_ts),
			'item_count', (SELECT count(*) FROM alert_items WHERE alert_id = alert.id)
		) AS state, (
			SELECT json_agg(content ORDER BY position) FROM (
				SELECT content, position FROM alert_items WHERE alert_id = alert.id ORDER BY position LIMIT nullif($1, 0)
			) AS item
		) AS items
		FROM (`+query+`) AS alert ORDER BY id`,
		append([]any{items}, args...)...)
	if err != nil {
		return nil, fmt.Errorf("read alerts: %w", err)
	}
	alerts := make([]StoredAlert, len(rows))
	for i, row := range rows {
		alert := row.State.V
		alert.Alert = row.Content.V
		alert.Items = row.Items.V
		inUTC(&alert.RaisedAt, &alert.DeliveredAt, &alert.DueAt)
		alerts[i] = alert
	}
	return alerts, nil
}
