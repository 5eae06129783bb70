package store

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/lib/pq"

	"github.com/eppflow/eppflow/internal/registrar"
)

// DueAlertFilter selects the alerts to deliver next.
type DueAlertFilter struct {
	Channel registrar.Channel
	// Ahead also takes the alerts that fall due so soon.
	Ahead time.Duration
	// Retrying also takes, last, the alerts that are waiting after a failure.
	Retrying bool
	Limit    int
}

// DueAlerts returns the alerts whose turn it is: posts before edits, old before
// new. A reply waits for the start of its thread, and for earlier replies unless
// they are being held back.
func (q Queries) DueAlerts(ctx context.Context, filter DueAlertFilter) ([]StoredAlert, error) {
	// Workers ask all day, and planning the query below costs far more than this one.
	var unsettled bool
	if err := q.getPrepared(ctx, &unsettled, `SELECT EXISTS (SELECT FROM alerts WHERE release_at IS NOT NULL AND channel = $1)`, filter.Channel); err != nil {
		return nil, fmt.Errorf("look for alerts: %w", err)
	} else if !unsettled {
		return nil, nil
	}
	return q.selectAlerts(ctx, listedAlertItems, `
		SELECT * FROM alert_states AS alert
		WHERE release_at IS NOT NULL AND channel = $2 AND due_at <= now() + make_interval(secs => $3)
			AND ($4 OR retry_at IS NULL OR retry_at <= now())
			AND (delivery <> 'pending' OR thread IS NULL OR NOT EXISTS (
				SELECT FROM alert_states AS earlier
				WHERE earlier.thread = alert.thread AND earlier.channel = alert.channel AND earlier.id < alert.id
					AND earlier.delivery = 'pending' AND (earlier.due_at <= now() OR NOT EXISTS (
						SELECT FROM alert_states
						WHERE thread = alert.thread AND channel = alert.channel AND delivery <> 'pending'))))
		ORDER BY CASE WHEN $4 THEN attempts END, delivery <> 'pending', id
		LIMIT $5`,
		filter.Channel, filter.Ahead.Seconds(), filter.Retrying, filter.Limit)
}

// SlackThread returns the timestamp of the message that an alert is to reply
// to, or "" if it is the first of its thread.
func (q Queries) SlackThread(ctx context.Context, alert registrar.Alert) (string, error) {
	if alert.Thread == "" {
		return "", nil
	}
	// The latest start, because a thread starts again when its first message is deleted.
	timestamp, err := getRow[string](ctx, q, "find an alert's thread", `
		SELECT slack_ts FROM alert_states
		WHERE thread = $1 AND channel = $2 AND slack_ts IS NOT NULL AND slack_thread_ts IS NULL
		ORDER BY delivered_at DESC LIMIT 1`,
		outboxText(alert.Thread), alert.Channel)
	if errors.Is(err, ErrNotFound) {
		return "", nil
	}
	return timestamp, err
}

// MarkAlerts records that alerts were delivered, each at its Revision and to
// its place in Slack, if it has one.
func (q Queries) MarkAlerts(ctx context.Context, delivery AlertDelivery, alerts ...StoredAlert) error {
	var ids, revisions pq.Int64Array
	var channels, timestamps, threads pq.StringArray
	for _, alert := range alerts {
		ids, revisions = append(ids, int64(alert.ID)), append(revisions, alert.Revision)
		channels = append(channels, alert.Slack.Channel)
		timestamps, threads = append(timestamps, alert.Slack.Timestamp), append(threads, alert.Slack.Thread)
	}
	_, err := q.exec(ctx, `
		INSERT INTO alert_deliveries AS known
			(alert_id, delivery, delivered_at, shown_revision, shown_at, slack_channel, slack_ts, slack_thread_ts)
		SELECT id, $1, now(), shown.revision, now(), nullif(shown.channel, ''), nullif(ts, ''), nullif(thread_ts, '')
		FROM unnest($2::bigint[], $3::bigint[], $4::text[], $5::text[], $6::text[]) AS shown (id, revision, channel, ts, thread_ts)
		JOIN alerts USING (id)
		ON CONFLICT (alert_id) DO UPDATE SET
			delivery = excluded.delivery, delivered_at = coalesce(known.delivered_at, now()),
			shown_revision = excluded.shown_revision, shown_at = now(),
			slack_channel = excluded.slack_channel, slack_ts = excluded.slack_ts, slack_thread_ts = excluded.slack_thread_ts,
			attempts = 0, retry_at = NULL, last_error = NULL`,
		delivery, ids, revisions, channels, timestamps, threads)
	if err != nil {
		return fmt.Errorf("record the delivery of alerts: %w", err)
	}
	// This only keeps the index of unsettled alerts small, so a locked row can
	// wait for the next time.
	return q.do(ctx, "settle delivered alerts", `
		UPDATE alerts SET release_at = NULL WHERE id IN (
			SELECT id FROM alerts JOIN alert_deliveries ON alert_id = id
			WHERE release_at IS NOT NULL AND (revision = shown_revision OR delivery = 'digest')
			FOR NO KEY UPDATE OF alerts SKIP LOCKED)`)
}

// FailAlert records why an alert was not delivered, and when to try again.
func (q Queries) FailAlert(ctx context.Context, id AlertID, cause error, retryIn time.Duration) error {
	return q.do(ctx, fmt.Sprintf("record the failure of alert %d", id), `
		INSERT INTO alert_deliveries AS known (alert_id, attempts, last_error, retry_at)
		VALUES ($1, 1, $2, now() + make_interval(secs => $3))
		ON CONFLICT (alert_id) DO UPDATE SET
			attempts = known.attempts + 1, last_error = excluded.last_error, retry_at = excluded.retry_at`,
		id, outboxText(cause.Error()), retryIn.Seconds())
}

// AlertFlood returns the next of the operations alerts of a kind that wait to be
// posted, each with its first item, provided that at least threshold are waiting
// or were raised within the window. Alerts with buttons are no part of a flood.
func (q Queries) AlertFlood(ctx context.Context, kind registrar.AlertKind, threshold int, window, ahead time.Duration) ([]StoredAlert, error) {
	return q.selectAlerts(ctx, 1, `
		WITH alike AS NOT MATERIALIZED (
			SELECT * FROM alert_states WHERE kind = $2 AND channel = 'operations' AND NOT has_buttons
		), waiting AS (
			SELECT * FROM alike
			WHERE release_at <= now() + make_interval(secs => $5) AND delivery = 'pending' ORDER BY id LIMIT 1000
		), recent AS (
			SELECT id FROM alike WHERE raised_at > now() - make_interval(secs => $4) LIMIT $3
		)
		SELECT * FROM waiting
		WHERE (SELECT count(*) FROM (SELECT id FROM waiting UNION SELECT id FROM recent) AS flood) >= $3`,
		kind, threshold, window.Seconds(), ahead.Seconds())
}

// AlertsShownAt returns the alerts with buttons that were recorded as a Slack message.
func (q Queries) AlertsShownAt(ctx context.Context, channel, timestamp string) ([]StoredAlert, error) {
	return q.selectAlerts(ctx, 1, `SELECT * FROM alert_states WHERE has_buttons AND slack_channel = $2 AND slack_ts = $3`,
		outboxText(channel), outboxText(timestamp))
}
