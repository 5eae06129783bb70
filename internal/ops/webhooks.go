package ops

import (
	"context"
	"maps"
	"slices"
	"time"

	"github.com/eppflow/eppflow/internal/store"
)

// WebhookDeliveries returns one page of deliveries, the newest first.
func (o *Operator) WebhookDeliveries(ctx context.Context, filter store.WebhookFilter, limit int) ([]store.WebhookDelivery, error) {
	if err := o.knownEndpoint(filter.Endpoint); err != nil {
		return nil, err
	}
	return o.store.WebhookDeliveries(ctx, filter, limit)
}

// Redelivery picks the events to send again. Its conditions all apply.
type Redelivery struct {
	// Endpoint is empty for every endpoint that takes the event.
	Endpoint string    `json:"endpoint,omitzero"`
	ID       string    `json:"id,omitzero"`
	Failed   bool      `json:"failed,omitzero"`
	Since    time.Time `json:"since,omitzero"`
	// All must be set if nothing but the endpoint narrows the choice.
	All bool `json:"all,omitzero"`
}

// Redelivered counts the deliveries that are due again.
type Redelivered struct {
	Queued int64 `json:"queued"`
}

// RedeliverWebhooks queues events again, under their old ids, for a worker to send.
func (o *Operator) RedeliverWebhooks(ctx context.Context, request Redelivery) (Redelivered, error) {
	if narrowed := request.ID != "" || request.Failed || !request.Since.IsZero(); narrowed == request.All {
		return Redelivered{}, failf(ErrInvalid, "say what to send again: either all events, or those picked by an id, by failure or by a start time")
	}
	if err := o.knownEndpoint(request.Endpoint); err != nil {
		return Redelivered{}, err
	}
	if err := o.servedEndpoint(ctx, request.Endpoint); err != nil {
		return Redelivered{}, err
	}
	filter := store.WebhookFilter{Endpoint: request.Endpoint, WebhookID: request.ID, Since: request.Since}
	if request.Failed {
		filter.State = store.WebhookFailed
	}
	queued, err := o.store.RedeliverWebhooks(ctx, filter)
	if err == nil && queued == 0 && request.ID != "" {
		err = failf(ErrNotFound, "no event %q matches: it may have been pruned, or be of a type that the endpoint does not take", request.ID)
	}
	return Redelivered{Queued: queued}, err
}

func (o *Operator) knownEndpoint(name string) error {
	if name != "" && o.config.Webhooks[name] == nil {
		return failf(ErrInvalid, "webhook %q is not in the configuration, which has %q", name, slices.Sorted(maps.Keys(o.config.Webhooks)))
	}
	return nil
}

// servedEndpoint refuses an endpoint that no worker knows yet, for which nothing would be queued.
func (o *Operator) servedEndpoint(ctx context.Context, name string) error {
	if name == "" {
		return nil
	}
	backlogs, err := o.store.OutboxBacklog(ctx)
	if err != nil || slices.ContainsFunc(backlogs, func(b store.Backlog) bool { return b.Queue == store.WebhookQueue && b.Destination == name }) {
		return err
	}
	return failf(ErrRefused, "no worker has started with the webhook %q yet: restart eppflow run first", name)
}
