package daemon

import (
	"github.com/eppflow/eppflow/internal/api"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/outbox/destination"
)

// serving mounts on d.routes what the role "api" answers, and prepares Socket
// Mode where it is configured.
func (d *daemon) serving() ([]duty, error) {
	if !d.has(RoleAPI) {
		return nil, nil
	}
	operator := ops.New(d.config, d.store, d.temporal)
	operator.UsePools(d.pools)
	d.routes.Handle(api.Prefix, api.New(d.config, operator, api.Options{Logger: d.Logger, Metrics: d.metrics}))

	slack := Slack(d.config)
	if slack == nil {
		return nil, nil
	}
	buttons := slack.Buttons(destination.ButtonOptions{
		SigningSecret: d.config.Slack.SigningSecret.Reveal(), AppToken: d.config.Slack.AppToken.Reveal(),
		AllowedUsers: d.config.Slack.AllowedUsers, OnPress: operator.Press, Logger: d.Logger,
	})
	d.routes.Handle("POST /slack/buttons", buttons)
	if d.config.Slack.AppToken == "" {
		return nil, nil
	}
	return []duty{buttons.RunSocketMode}, nil
}
