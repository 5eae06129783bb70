package daemon

import (
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/notifier"
)

// serving mounts on d.routes what the role "api" answers, and prepares Socket
// Mode where it is configured.
func (d *daemon) serving() ([]duty, error) {
	var duties []duty
	if slack := Slack(d.config); slack != nil && d.has(RoleAPI) {
		buttons := slack.Buttons(notifier.ButtonOptions{
			SigningSecret: d.config.Slack.SigningSecret.Reveal(), AppToken: d.config.Slack.AppToken.Reveal(),
			AllowedUsers: d.config.Slack.AllowedUsers, OnPress: ops.New(d.config, d.store, d.temporal).Press, Logger: d.Logger,
		})
		d.routes.Handle("POST /slack/buttons", buttons)
		if d.config.Slack.AppToken != "" {
			duties = append(duties, buttons.RunSocketMode)
		}
	}
	return duties, nil
}
