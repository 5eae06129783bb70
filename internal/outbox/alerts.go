package outbox

import (
	"context"
	"errors"
	"log/slog"
	"time"

	"github.com/eppflow/eppflow/internal/outbox/destination"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/retry"
	"github.com/eppflow/eppflow/internal/store"
)

const (
	// longestAlertRetry is short, and alerts are never given up: even a wrong
	// token or channel will be mended.
	longestAlertRetry = 15 * time.Second
	// slackBurst is how many messages a quiet channel gets at once. Slack allows
	// short bursts, and an alert should not wait for the edit before it.
	slackBurst = 3
)

// alertQueue is the alerts of one lane.
type alertQueue struct {
	Options
	// channels is in order of priority.
	channels []registrar.Channel
	filter   store.DueAlertFilter
}

func (q alertQueue) next(ctx context.Context, limit int) ([]store.StoredAlert, error) {
	for _, channel := range q.channels {
		q.filter.Channel, q.filter.Limit = channel, limit
		if alerts, err := q.Store.DueAlerts(ctx, q.filter); err != nil || len(alerts) > 0 {
			return alerts, err
		}
	}
	return nil, nil
}

func (q alertQueue) due(ctx context.Context) (bool, error) {
	alerts, err := q.next(ctx, 1)
	return len(alerts) > 0, err
}

// slackCourier posts or edits one alert a turn, so that each turn can go to a
// legal alert that has just come.
type slackCourier struct {
	alertQueue
	// unrecorded is on Slack, but the database could not be told yet.
	unrecorded *store.StoredAlert
}

func (c *slackCourier) due(ctx context.Context) (bool, error) {
	if err := c.recordShown(ctx); err != nil {
		return false, err
	}
	return c.alertQueue.due(ctx)
}

func (c *slackCourier) deliver(ctx context.Context) (store.LaneRest, error) {
	alerts, err := c.next(ctx, 1)
	if err != nil || len(alerts) == 0 {
		return store.LaneRest{}, err
	}
	alert := alerts[0]
	if digested, err := c.digestFlood(ctx, alert); err != nil || digested {
		return store.LaneRest{}, err
	}
	if alert.Slack.Timestamp == "" {
		if alert.Slack.Thread, err = c.Store.SlackThread(ctx, alert.Alert); err != nil {
			return store.LaneRest{}, err
		}
	}

	var installation store.Installation
	if len(alert.Buttons) > 0 {
		if installation, err = c.Store.Installation(ctx); err != nil {
			return store.LaneRest{}, err
		}
	}
	rest := store.LaneRest{Spent: c.SlackInterval, Burst: (slackBurst - 1) * c.SlackInterval}
	place, err := c.Slack.Show(ctx, destination.Message{
		Alert: alert.Alert, ID: int64(alert.ID), RaisedAt: alert.RaisedAt, ItemCount: alert.ItemCount, Outcome: alert.Outcome,
		Installation: installation.ID,
	}, destination.Place(alert.Slack))
	if err != nil {
		return rest, errors.Join(err, c.recordFailure(ctx, alert, err))
	}
	alert.Slack = store.SlackMessage(place)
	c.unrecorded = &alert
	return rest, c.recordShown(ctx)
}

func (c *slackCourier) recordShown(ctx context.Context) error {
	if c.unrecorded == nil {
		return nil
	}
	err := record(ctx, func(ctx context.Context) error { return c.Store.MarkAlerts(ctx, store.AlertOnSlack, *c.unrecorded) })
	if err == nil {
		c.unrecorded = nil
	}
	return err
}

func (c *slackCourier) recordFailure(ctx context.Context, alert store.StoredAlert, cause error) error {
	// A rate limit pauses the whole lane, and the alert keeps its place. After
	// other failures it steps aside, in case the fault is its own.
	var retryIn time.Duration
	if pauseAskedBy(cause) == 0 {
		retryIn = retry.Doubled(alert.Attempts+1, c.FirstRetry, longestAlertRetry)
	}
	return record(ctx, func(ctx context.Context) error { return c.Store.FailAlert(ctx, alert.ID, cause, retryIn) })
}

// logCourier stands in where Slack is not configured.
type logCourier struct{ alertQueue }

func (c logCourier) deliver(ctx context.Context) (store.LaneRest, error) {
	alerts, err := c.next(ctx, 100)
	if err != nil {
		return store.LaneRest{}, err
	}
	for _, alert := range alerts {
		message := "alert"
		if alert.Delivery != store.AlertPending {
			message = "alert updated"
		}
		c.Logger.LogAttrs(ctx, slog.LevelWarn, message, alertAttrs(alert)...)
	}
	return store.LaneRest{}, record(ctx, func(ctx context.Context) error { return c.Store.MarkAlerts(ctx, store.AlertInLog, alerts...) })
}

func alertAttrs(alert store.StoredAlert) []slog.Attr {
	const loggedItems = 10
	attrs := []slog.Attr{slog.Int64("alert", int64(alert.ID))}
	for _, field := range registrar.Present([]registrar.Field{
		{Name: "channel", Value: string(alert.Channel)},
		{Name: "kind", Value: string(alert.Kind)},
		{Name: "registry", Value: string(alert.Registry)},
		{Name: "title", Value: alert.Title},
		{Name: "text", Value: alert.Text},
		{Name: "advice", Value: alert.Advice},
		{Name: "outcome", Value: alert.Outcome},
		{Name: "workflow", Value: alert.WorkflowID},
	}...) {
		attrs = append(attrs, slog.String(field.Name, field.Value))
	}
	facts := registrar.Map(alert.Facts, func(fact registrar.Field) slog.Attr { return slog.String(fact.Name, fact.Value) })
	attrs = append(attrs, slog.GroupAttrs("facts", facts...))
	if alert.ItemCount > 0 {
		names := registrar.Map(alert.Items[:min(len(alert.Items), loggedItems)], func(item registrar.AlertItem) string { return item.Object.Name })
		attrs = append(attrs, slog.Int("object_count", alert.ItemCount), slog.Any("objects", names))
	}
	return attrs
}
