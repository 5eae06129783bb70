package notifier

import (
	"context"
	"sync"
	"time"

	"github.com/slack-go/slack"
	"github.com/slack-go/slack/socketmode"

	"github.com/eppflow/eppflow/internal/retry"
)

// socketRetry is the pause after Slack has refused the app token. slack-go
// retries other failures by itself.
const socketRetry = time.Minute

// RunSocketMode receives presses over a connection that it opens to Slack, so
// that the worker needs no public address. It reconnects until ctx ends, and
// returns once the presses in progress are done.
func (b *receiver) RunSocketMode(ctx context.Context) {
	client := socketmode.New(b.slack.newClient(slack.OptionAppLevelToken(b.options.AppToken)))
	var running sync.WaitGroup
	defer running.Wait()
	running.Go(func() { b.stayConnected(ctx, client) })
	for {
		var event socketmode.Event
		select {
		case <-ctx.Done():
			return
		case event = <-client.Events:
		}
		if event.Request != nil && event.Request.EnvelopeID != "" {
			if err := client.AckCtx(ctx, event.Request.EnvelopeID, nil); err != nil {
				b.log.WarnContext(ctx, "cannot acknowledge a Slack event", "error", err)
			}
		}
		switch data := event.Data.(type) {
		case slack.InteractionCallback:
			running.Go(func() { b.handle(ctx, &data) })
		case *socketmode.ConnectedEvent:
			b.log.InfoContext(ctx, "connected to Slack in Socket Mode")
		case *slack.ConnectionErrorEvent:
			b.log.WarnContext(ctx, "cannot connect to Slack in Socket Mode", "error", withoutURL(data.ErrorObj), "retry_in", data.Backoff)
		}
	}
}

func (b *receiver) stayConnected(ctx context.Context, client *socketmode.Client) {
	for {
		err := client.RunContext(ctx)
		if ctx.Err() != nil {
			return
		}
		b.log.ErrorContext(ctx, "Slack refused Socket Mode, so buttons do not work: check slack.app_token", "error", withoutURL(err))
		if retry.Sleep(ctx, socketRetry) != nil {
			return
		}
	}
}
