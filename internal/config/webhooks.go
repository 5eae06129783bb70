package config

import (
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/secret"
)

// Webhook is an endpoint that receives signed events.
type Webhook struct {
	// URL is a secret because many receivers put a token in it.
	URL    secret.Text `yaml:"url"`
	Secret secret.Text `yaml:"secret"`
	// Events lists the types to send. Empty means all.
	Events []registrar.NotificationType `yaml:"events"`
}

func (w *Webhook) check(s section) {
	required(s.at("url"), w.URL)
	httpURL(s.at("url"), w.URL.Reveal())
	required(s.at("secret"), w.Secret)
	for i, event := range w.Events {
		if !event.Known() {
			s.at("events").item(i).fail("no event has the type %q; docs/webhooks.md lists them", event)
		}
	}
}
