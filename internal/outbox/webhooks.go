package outbox

import (
	"context"
	"errors"
	"sync"
	"time"

	"github.com/eppflow/eppflow/internal/outbox/destination"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/retry"
	"github.com/eppflow/eppflow/internal/store"
)

// AlertWebhookFailed says that deliveries to an endpoint were given up.
const AlertWebhookFailed registrar.AlertKind = "webhook_failed"

const (
	// webhooksAtOnce is how many requests an endpoint gets at a time.
	webhooksAtOnce = 16
	// With these a delivery is tried for nearly three days.
	webhookAttempts     = 30
	longestWebhookRetry = 4 * time.Hour
)

// Endpoint is a receiver of notifications.
type Endpoint struct {
	// Name identifies the endpoint in the database, in logs and to commands.
	Name    string
	Webhook destination.Webhook
	// Types lists what it takes, where "*" stands for any text. Empty is all.
	Types []registrar.NotificationType
}

// fanOut turns each new notification into a delivery for each endpoint.
func (o *Outbox) fanOut(ctx context.Context, lanes []*lane) {
	trouble := troubleLog{log: o.options.Logger.With("destination", "webhooks")}
	types := map[string][]registrar.NotificationType{}
	for _, endpoint := range o.options.Endpoints {
		types[endpoint.Name] = endpoint.Types
	}
	for ctx.Err() == nil {
		err := o.options.Store.SetWebhookEndpoints(ctx, types)
		if err == nil {
			break
		}
		trouble.report(ctx, err)
		sleep(ctx, o.options.PollInterval, nil)
	}
	for ctx.Err() == nil {
		count, err := o.options.Store.FanOutNotifications(ctx)
		trouble.report(ctx, err)
		if count > 0 {
			nudge(lanes)
		}
		// A steady trickle is gathered, so as not to compete with the pollers.
		if count < store.FanOutBatch {
			sleep(ctx, o.options.PollInterval, nil)
		}
	}
}

type webhookCourier struct {
	Options
	endpoint Endpoint
}

func (c *webhookCourier) due(ctx context.Context) (bool, error) {
	deliveries, err := c.Store.DueWebhooks(ctx, c.endpoint.Name, 1)
	return len(deliveries) > 0, err
}

func (c *webhookCourier) deliver(ctx context.Context) (store.LaneRest, error) {
	deliveries, err := c.Store.DueWebhooks(ctx, c.endpoint.Name, webhooksAtOnce)
	if err != nil {
		return store.LaneRest{}, err
	}
	failures := sendAll(deliveries, func(delivery store.WebhookDelivery) error {
		return c.endpoint.Webhook.Send(ctx, delivery.WebhookID, delivery.Notification())
	})

	var rest store.LaneRest
	var delivered []string
	var lastFailure error
	for i, failure := range failures {
		if failure == nil {
			delivered = append(delivered, deliveries[i].WebhookID)
		} else {
			lastFailure, rest.Pause = failure, max(rest.Pause, pauseAskedBy(failure))
		}
	}
	if len(delivered) == 0 && len(deliveries) == webhooksAtOnce {
		// The endpoint is down. Its backlog need not be run through at full speed.
		rest.Pause = max(rest.Pause, c.FirstRetry)
	}
	return rest, errors.Join(lastFailure, record(ctx, func(ctx context.Context) error {
		err := c.Store.FinishWebhooks(ctx, c.endpoint.Name, delivered)
		for i, failure := range failures {
			if err == nil && failure != nil {
				err = c.recordFailure(ctx, deliveries[i], failure)
			}
		}
		return err
	}))
}

func (c *webhookCourier) recordFailure(ctx context.Context, delivery store.WebhookDelivery, cause error) error {
	if delivery.Attempts+1 < webhookAttempts {
		return c.Store.FailWebhook(ctx, delivery, cause, retry.Doubled(delivery.Attempts+1, c.FirstRetry, longestWebhookRetry))
	}
	return c.Store.InTx(ctx, func(tx *store.Tx) error {
		if err := tx.FailWebhook(ctx, delivery, cause, 0); err != nil {
			return err
		}
		return tx.Alert(ctx, registrar.Alert{
			Kind:    AlertWebhookFailed,
			Channel: registrar.OperationsChannel,
			Key:     "webhook-failed/" + c.endpoint.Name,
			Quiet:   24 * time.Hour,
			Title:   "Webhook " + c.endpoint.Name + " is missing events",
			Text:    "Deliveries were given up after days of retries. The events are kept.",
			Facts:   []registrar.Field{{Name: "Last error", Value: cause.Error()}},
			Advice:  "Mend the receiver, then run: eppflow webhooks redeliver --endpoint " + c.endpoint.Name + " --failed",
		})
	})
}

// sendAll sends everything at once, and returns each one's error.
func sendAll[T any](things []T, send func(T) error) []error {
	failures := make([]error, len(things))
	var sending sync.WaitGroup
	for i, thing := range things {
		sending.Go(func() { failures[i] = send(thing) })
	}
	sending.Wait()
	return failures
}
