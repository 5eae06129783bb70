package poll

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
)

// The alerts about a queue.
const (
	AlertStuck     registrar.AlertKind = "queue_stuck"
	AlertNoID      registrar.AlertKind = "message_without_id"
	AlertOversized registrar.AlertKind = "frame_too_large"
	AlertFailing   registrar.AlertKind = "poll_failing"
)

// reminder is how often a lasting trouble is raised again.
const reminder = 24 * time.Hour

// escalate tells people of a failure that will not pass by itself.
func (p *poller) escalate(ctx context.Context, err error) {
	if _, dialling := errors.AsType[*eppclient.DialError](err); dialling {
		p.failingSince = time.Now()
		return // the pool tells of an unreachable registry
	}
	stuck, isStuck := errors.AsType[*stuckError](err)
	switch frame := oversized(err); {
	case frame != nil:
		p.alert(ctx, p.oversizedAlert(frame))
	case isStuck && p.failures >= patience:
		p.alert(ctx, p.stuckAlert(stuck))
	case !isStuck && time.Since(p.failingSince) >= p.worker.failureAlert:
		if _, announced, _ := p.worker.store.InMaintenance(ctx, p.account.Name); !announced {
			p.alert(ctx, p.failingAlert(err))
		}
	}
}

// oversized returns the frame that is above the limit, unless it is a greeting:
// that would be a refusal in plain text.
func oversized(err error) *eppclient.FrameSizeError {
	_, dialling := errors.AsType[*eppclient.DialError](err)
	if frame, ok := errors.AsType[*eppclient.FrameSizeError](err); ok && !dialling && frame.Size > int64(frame.Limit) {
		return frame
	}
	return nil
}

// alert completes and raises an alert whose key tells it from others of its kind and account.
func (p *poller) alert(ctx context.Context, alert registrar.Alert) {
	alert.Key = fmt.Sprintf("%s/%s/%s", alert.Kind, p.account.Name, alert.Key)
	alert.Channel, alert.Registry, alert.Quiet = registrar.OperationsChannel, p.account.Name, reminder
	if err := p.worker.store.Alert(ctx, alert); err != nil {
		p.log.Error("cannot raise an alert", "title", alert.Title, "error", err)
	}
}

func (p *poller) stuckAlert(stuck *stuckError) registrar.Alert {
	return registrar.Alert{
		Kind: AlertStuck, Key: stuck.id,
		Title: fmt.Sprintf("The queue at %s is stuck", p.account.Name),
		Text:  "The messages behind it cannot be read: " + stuck.Error() + ".",
		Facts: stuck.facts(),
		Advice: "The message is stored. Ask the registry to remove it, or remove it in their portal. " +
			"eppflow tries again every minute.",
	}
}

func (p *poller) noIDAlert(message *stuckError) registrar.Alert {
	return registrar.Alert{
		Kind:   AlertNoID,
		Title:  fmt.Sprintf("%s sent a message without an id", p.account.Name),
		Text:   "It is stored, but cannot be acknowledged. Unless the registry drops it, it blocks the queue.",
		Facts:  message.facts(),
		Advice: "Report it to the registry. Another alert follows if the queue stays blocked.",
	}
}

func (e *stuckError) facts() []registrar.Field {
	return []registrar.Field{
		{Name: "Stored as number", Value: fmt.Sprint(e.number)},
		{Name: "Messages queued", Value: strconv.Itoa(e.count)},
	}
}

func (p *poller) oversizedAlert(frame *eppclient.FrameSizeError) registrar.Alert {
	return registrar.Alert{
		Kind: AlertOversized, Key: strconv.Itoa(frame.Limit),
		Title: fmt.Sprintf("A message at %s is too large to read", p.account.Name),
		Text:  "It is still in the queue, and blocks the messages behind it: " + frame.Error() + ".",
		Advice: fmt.Sprintf("Set registries.%s.max_frame_size to %d or more and restart eppflow. "+
			"The message is then stored like any other, and you can lower the limit again.", p.account.Name, frame.Size+frameSlack),
	}
}

// frameSlack allows for the transaction ids and the count, which change with each delivery.
const frameSlack = 1024

func (p *poller) failingAlert(err error) registrar.Alert {
	return registrar.Alert{
		Kind:   AlertFailing,
		Title:  fmt.Sprintf("Polling %s keeps failing", p.account.Name),
		Text:   err.Error(),
		Facts:  []registrar.Field{{Name: "Failing since", Value: registrar.TimeText(p.failingSince)}},
		Advice: "Messages wait in the registry's queue meanwhile. eppflow tries again every minute; eppflow status shows the last error.",
	}
}
