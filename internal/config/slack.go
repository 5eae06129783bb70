package config

import (
	"cmp"
	"strings"

	"github.com/eppflow/eppflow/internal/secret"
)

// Slack says where alerts go and who may press their buttons.
type Slack struct {
	Token secret.Text `yaml:"token"`
	// APIURL ends in a slash.
	APIURL   string        `yaml:"api_url"`
	Channels SlackChannels `yaml:"channels"`
	// SigningSecret turns on buttons over HTTP, and AppToken over Socket Mode.
	SigningSecret secret.Text `yaml:"signing_secret"`
	AppToken      secret.Text `yaml:"app_token"`
	// AllowedUsers holds member ids. While it is empty, nobody may press a button.
	AllowedUsers []string `yaml:"allowed_users"`
}

// SlackChannels holds channel ids. If only one is given, it serves for both.
type SlackChannels struct {
	Legal      string `yaml:"legal"`
	Operations string `yaml:"operations"`
}

// Enabled reports whether alerts go to Slack.
func (c Slack) Enabled() bool { return c.Token != "" }

func (c *Slack) setDefaults() { c.APIURL = "https://slack.com/api/" }

func (c *Slack) check(s section) {
	httpURL(s.at("api_url"), c.APIURL)
	c.APIURL = strings.TrimRight(c.APIURL, "/") + "/"
	c.Channels.Legal = cmp.Or(c.Channels.Legal, c.Channels.Operations)
	c.Channels.Operations = cmp.Or(c.Channels.Operations, c.Channels.Legal)
	if c.Channels.Legal != "" || c.SigningSecret != "" || c.AppToken != "" {
		required(s.at("token"), c.Token)
	}
	if c.Enabled() && c.Channels.Legal == "" {
		s.at("channels").fail("needs a channel id under legal, operations or both")
	}
}
