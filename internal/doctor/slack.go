package doctor

import (
	"context"
	"errors"

	"github.com/eppflow/eppflow/internal/outbox/destination"
	"github.com/eppflow/eppflow/internal/registrar"
)

const slackAdvice = "check slack.api_url and that this machine may reach it, then try again"

func (c *checkup) slack(ctx context.Context) []Finding {
	if c.Slack == nil {
		return []Finding{warning(SlackToken, "Slack is not configured, so alerts go only to the log and the database", "set slack.token and slack.channels")}
	}
	identity, err := c.Slack.CheckToken(ctx)
	if err != nil {
		return append([]Finding{failedWithRemedy(SlackToken, err, slackAdvice)}, skipped(SlackToken, SlackChannel)...)
	}
	findings := []Finding{passed(SlackToken, "%s", identity)}
	for _, channel := range []registrar.Channel{registrar.LegalChannel, registrar.OperationsChannel} {
		findings = append(findings, about(string(channel), c.slackChannel(ctx, channel))...)
	}
	return append(findings, c.slackButtons())
}

func (c *checkup) slackChannel(ctx context.Context, channel registrar.Channel) Finding {
	name, err := c.Slack.CheckChannel(ctx, channel)
	if err == nil {
		return passed(SlackChannel, "the app is in %s", name)
	}
	finding := failedWithRemedy(SlackChannel, err, slackAdvice)
	if errors.Is(err, destination.ErrCannotCheck) {
		finding.Result = Warning
	}
	return finding
}

func (c *checkup) slackButtons() Finding {
	switch settings := c.config.Slack; {
	case settings.AppToken == "" && settings.SigningSecret == "":
		return passed(SlackButtons, "off: decisions are made on the command line")
	case len(settings.AllowedUsers) == 0:
		return warning(SlackButtons, "nobody may press them", "list member ids in slack.allowed_users")
	default:
		return passed(SlackButtons, "configured, for %d members", len(settings.AllowedUsers))
	}
}
