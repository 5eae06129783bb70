package daemon

import (
	"fmt"
	"log/slog"
	"maps"
	"slices"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/outbox"
	"github.com/eppflow/eppflow/internal/outbox/destination"
	"github.com/eppflow/eppflow/internal/retention"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/temporalutil"
	"github.com/eppflow/eppflow/notifier"
)

func (d *daemon) delivery() ([]duty, error) {
	if !d.has(RoleOutbox) {
		return nil, nil
	}
	options := alertOptions(d.config, d.store, d.Logger)
	options.Temporal, options.TaskQueue = d.temporal, d.config.Temporal.TaskQueue
	for _, name := range slices.Sorted(maps.Keys(d.config.Webhooks)) {
		endpoint := d.config.Webhooks[name]
		webhook, err := notifier.NewWebhook(destination.WebhookOptions{URL: endpoint.URL.Reveal(), Secret: endpoint.Secret.Reveal()})
		if err != nil {
			return nil, fmt.Errorf("webhooks.%s: %w", name, err)
		}
		options.Endpoints = append(options.Endpoints, outbox.Endpoint{Name: name, Webhook: webhook, Types: endpoint.Events})
	}
	return []duty{outbox.New(options).Run}, nil
}

// alertOptions are those of an outbox that delivers only alerts.
func alertOptions(cfg *config.Config, s *store.Store, logger *slog.Logger) outbox.Options {
	return outbox.Options{Store: s, DatabaseURL: cfg.Database.URL.Reveal(), Slack: Slack(cfg), Logger: logger}
}

// Slack returns the configured Slack, or nil if there is none.
func Slack(cfg *config.Config) destination.Slack {
	if !cfg.Slack.Enabled() {
		return nil
	}
	return notifier.NewSlack(destination.SlackOptions{
		Token: cfg.Slack.Token.Reveal(), APIURL: cfg.Slack.APIURL,
		LegalChannel: cfg.Slack.Channels.Legal, OperationsChannel: cfg.Slack.Channels.Operations,
		WorkflowURL: func(workflowID string) string { return temporalutil.Link(cfg.Temporal, workflowID) },
	})
}

// housekeeping goes with the outbox, the role that needs nothing but the database to start.
func (d *daemon) housekeeping() ([]duty, error) {
	if !d.has(RoleOutbox) || d.config.Retention == (config.Retention{}) {
		return nil, nil
	}
	return []duty{retention.Pruner{Store: d.store, Periods: d.config.Retention, Logger: d.Logger}.Run}, nil
}
