package doctor

import (
	"errors"
	"maps"
	"slices"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/outbox/destination"
	"github.com/eppflow/eppflow/notifier"
)

// BrokenConfig is the report on a configuration that could not be loaded.
func BrokenConfig(err error) Report {
	var findings []Finding
	if invalid, ok := errors.AsType[*config.Error](err); ok {
		for _, problem := range invalid.Problems {
			findings = append(findings, failed(Config, errors.New(problem.String()), "correct "+invalid.File+"; docs/configuration.md lists every key"))
		}
	} else {
		findings = append(findings, failed(Config, err, "name a readable file with --config or $EPPFLOW_CONFIG"))
	}
	return newReport(append(findings, skipped(Config, Database, Temporal, SlackToken, Login)...))
}

func (c *checkup) configuration() []Finding {
	findings := []Finding{passed(Config, "valid")}
	if len(c.config.Registries) == 0 {
		findings[0] = warning(Config, "names no registry, so nothing is polled", "add an account under registries")
	}
	for _, name := range slices.Sorted(maps.Keys(c.config.Webhooks)) {
		endpoint := c.config.Webhooks[name]
		finding := passed(Webhook, "the URL and secret are well formed; nothing was sent")
		if _, err := notifier.NewWebhook(destination.WebhookOptions{URL: endpoint.URL.Reveal(), Secret: endpoint.Secret.Reveal()}); err != nil {
			finding = failed(Webhook, err, "correct webhooks."+name+": eppflow run does not start with it")
		}
		findings = append(findings, about(name, finding)...)
	}
	return findings
}
