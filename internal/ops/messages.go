package ops

import (
	"context"
	"errors"
	"fmt"
	"strconv"

	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// Messages returns one page of the inbox.
func (o *Operator) Messages(ctx context.Context, filter store.MessageFilter) ([]store.Message, error) {
	return o.store.Messages(ctx, filter)
}

// MessageNumber finds a message by the id that its registry gave it. If no
// message has that id, it may be a number.
func (o *Operator) MessageNumber(ctx context.Context, registry registrar.Registry, id string) (registrar.MessageNumber, error) {
	if id == "" {
		return 0, failf(ErrInvalid, "the message id is empty")
	}
	matches, err := o.store.Messages(ctx, store.MessageFilter{Registry: registry, ID: id, Limit: 10})
	switch {
	case err != nil:
		return 0, err
	case len(matches) == 1:
		return matches[0].Number, nil
	case len(matches) > 1:
		numbers := convertAll(matches, func(message store.Message) registrar.MessageNumber { return message.Number })
		return 0, failf(ErrRefused, "several messages have the id %q: pick one by its number, such as %v", id, numbers)
	}
	if number, err := strconv.ParseInt(id, 10, 64); err == nil && registry == "" {
		return registrar.MessageNumber(number), nil
	}
	return 0, failf(ErrNotFound, "no message has the id %q", id)
}

// Message is a stored message with its frame.
type Message struct {
	store.Message
	// Frame has its secrets masked, and is empty once retention has removed it.
	Frame  []byte `json:"-"`
	Masked bool   `json:"frame_masked"`
	Pruned bool   `json:"frame_pruned"`
}

// Message returns one message.
func (o *Operator) Message(ctx context.Context, number registrar.MessageNumber) (Message, error) {
	message, err := o.store.Message(ctx, number)
	if err != nil {
		return Message{}, orNotFound(err, "message", number)
	}
	frame, err := o.store.Frame(ctx, number)
	return Message{Message: message, Frame: frame.Shown, Masked: frame.Sealed != nil, Pruned: frame.Shown == nil}, err
}

// Reprocessed sums up a reprocessing.
type Reprocessed struct {
	Messages int `json:"messages"`
	// NewEvents counts the events that had not been applied before.
	NewEvents int `json:"new_events"`
	// Pruned counts the messages skipped because their frame is gone.
	Pruned int `json:"pruned"`
	// Unconfigured counts those skipped because their registry is not in the config.
	Unconfigured int      `json:"unconfigured,omitzero"`
	Failures     []string `json:"failures"`
}

// Reprocess reads the given messages again with today's interpreter and rules.
func (o *Operator) Reprocess(ctx context.Context, numbers ...registrar.MessageNumber) (Reprocessed, error) {
	result := Reprocessed{Failures: []string{}}
	for _, number := range numbers {
		message, err := o.Message(ctx, number)
		if err != nil {
			return result, err
		}
		o.reprocess(ctx, message.Message, &result)
	}
	return result, ctx.Err()
}

// ReprocessInbox reprocesses, oldest first, the messages that failed or were read by
// an older interpreter. With all it reprocesses every message, as a new legal pattern needs.
func (o *Operator) ReprocessInbox(ctx context.Context, registry registrar.Registry, all bool) (Reprocessed, error) {
	result := Reprocessed{Failures: []string{}}
	filter := store.MessageFilter{Registry: registry, OlderThan: interpret.Version, OldestFirst: true, Limit: 500}
	if all {
		filter.OlderThan = 0
	}
	for {
		page, err := o.store.Messages(ctx, filter)
		if err != nil || len(page) == 0 {
			return result, err
		}
		for _, message := range page {
			filter.After = message.Number
			if registry == "" && o.config.Registries[message.Registry] == nil {
				result.Unconfigured++
				continue
			}
			o.reprocess(ctx, message, &result)
		}
	}
}

func (o *Operator) reprocess(ctx context.Context, message store.Message, result *Reprocessed) {
	added := 0
	registry, err := o.registry(message.Registry)
	if err == nil {
		added, err = o.ingester.Reprocess(ctx, registry.Account(), message.Number)
	}
	switch {
	case errors.Is(err, ingest.ErrFramePruned):
		result.Pruned++
	case err != nil:
		result.Failures = append(result.Failures, fmt.Sprintf("message %d: %v", message.Number, err))
	default:
		result.Messages++
		result.NewEvents += added
	}
}

// Alerts lists alerts, oldest first.
func (o *Operator) Alerts(ctx context.Context, filter store.AlertFilter) ([]store.StoredAlert, error) {
	return o.store.Alerts(ctx, filter)
}

// Alert returns one alert with all its items.
func (o *Operator) Alert(ctx context.Context, id store.AlertID) (store.StoredAlert, error) {
	alert, err := o.store.AlertByID(ctx, id)
	return alert, orNotFound(err, "alert", id)
}

// catchUp processes all stored messages, so that any legal hold in them takes effect.
func (o *Operator) catchUp(ctx context.Context, name registrar.Registry) error {
	registry, configured := o.config.Registries[name]
	if !configured {
		return nil // nothing can be sent to it either
	}
	if err := o.admitKey(ctx); err != nil {
		return err
	}
	return o.ingester.ApplyAllPending(ctx, registry.Account())
}
