// Package outbox delivers what transactions have committed: alerts to Slack,
// notifications to webhooks and wake-ups to Temporal.
//
// Each destination is a lane with a loop of its own, so that none delays
// another. Replicas take turns at a lane under a short lease, and hold no
// transaction while they wait for the network. Delivery is at least once.
package outbox

import (
	"cmp"
	"context"
	"errors"
	"log/slog"
	"sync"
	"time"

	"go.temporal.io/sdk/client"

	"github.com/eppflow/eppflow/internal/outbox/destination"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// Options says where the outbox delivers to.
type Options struct {
	Store *store.Store
	// DatabaseURL is the store's, for a connection that hears of new rows at
	// once. Without it they are found at the next poll.
	DatabaseURL string
	// Slack is nil where alerts are to go to the log.
	Slack destination.Slack
	// Endpoints replaces those that an earlier run recorded.
	Endpoints []Endpoint
	// Temporal may be a lazy client. If it is nil, wake-ups stay in the outbox.
	Temporal  client.Client
	TaskQueue string
	// Logger defaults to [slog.Default].
	Logger *slog.Logger

	// PollInterval defaults to half a second.
	PollInterval time.Duration
	// SlackInterval is the steady gap between a channel's messages, and defaults
	// to a second.
	SlackInterval time.Duration
	// FirstRetry is the wait after a first failure, which then doubles. It
	// defaults to two seconds.
	FirstRetry time.Duration
}

// Outbox delivers from one database.
type Outbox struct {
	options Options
}

// New returns an Outbox without contacting anything.
func New(options Options) *Outbox {
	options.Logger = cmp.Or(options.Logger, slog.Default())
	options.PollInterval = cmp.Or(options.PollInterval, 500*time.Millisecond)
	options.SlackInterval = cmp.Or(options.SlackInterval, time.Second)
	options.FirstRetry = cmp.Or(options.FirstRetry, 2*time.Second)
	return &Outbox{options: options}
}

// Run delivers until ctx ends. It outlasts any outage, the database's included.
func (o *Outbox) Run(ctx context.Context) {
	byTopic := map[store.OutboxTopic][]*lane{store.AlertsTopic: o.alertLanes(store.DueAlertFilter{})}
	if o.options.Temporal != nil {
		byTopic[store.WakesTopic] = []*lane{o.newLane("temporal", &waker{o.options})}
	}
	var webhooks []*lane
	for _, endpoint := range o.options.Endpoints {
		webhooks = append(webhooks, o.newLane("webhook "+endpoint.Name, &webhookCourier{o.options, endpoint}))
	}

	var running sync.WaitGroup
	for _, lanes := range [][]*lane{byTopic[store.AlertsTopic], byTopic[store.WakesTopic], webhooks} {
		for _, lane := range lanes {
			running.Go(func() { lane.run(ctx) })
		}
	}
	running.Go(func() { o.fanOut(ctx, webhooks) })
	if o.options.DatabaseURL != "" {
		store.ListenOutbox(ctx, o.options.DatabaseURL, func(topic store.OutboxTopic) { nudge(byTopic[topic]) })
	}
	running.Wait()
}

// editGap is the longest that an edit waits for further changes to share it.
const editGap = 2 * time.Second

// Flush delivers the alerts that are due, or would be within ahead, for a
// command that is about to exit. It keeps Slack's pace and waits out rate
// limits, so give it a deadline. Any other failure ends that channel's flush,
// and its alerts stay in the outbox.
func (o *Outbox) Flush(ctx context.Context, ahead time.Duration) error {
	lanes := o.alertLanes(store.DueAlertFilter{Ahead: max(ahead, editGap), Retrying: true})
	return errors.Join(sendAll(lanes, func(l *lane) error { return l.flush(ctx) })...)
}

// alertLanes returns a lane for each Slack channel, which two teams may share.
func (o *Outbox) alertLanes(filter store.DueAlertFilter) []*lane {
	teams := map[string][]registrar.Channel{}
	for _, team := range []registrar.Channel{registrar.LegalChannel, registrar.OperationsChannel} {
		name := "log " + string(team)
		if o.options.Slack != nil {
			name = "slack " + o.options.Slack.ChannelID(team)
		}
		teams[name] = append(teams[name], team)
	}
	var lanes []*lane
	for name, channels := range teams {
		queue := alertQueue{o.options, channels, filter}
		if o.options.Slack != nil {
			lanes = append(lanes, o.newLane(name, &slackCourier{alertQueue: queue}))
		} else {
			lanes = append(lanes, o.newLane(name, logCourier{queue}))
		}
	}
	return lanes
}
