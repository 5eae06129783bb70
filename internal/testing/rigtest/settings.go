package rigtest

import (
	"maps"
	"net"
	"os"
	"testing"

	"go.yaml.in/yaml/v3"

	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/testing/slacktest"
)

// Settings is a piece of eppflow.yaml.
type Settings map[string]any

// With returns the settings with overrides merged in, section by section.
func (s Settings) With(overrides ...Settings) Settings {
	merged := Settings{}
	maps.Copy(merged, s)
	for _, override := range overrides {
		for key, value := range override {
			if section, nested := value.(Settings); nested {
				inherited, _ := merged[key].(Settings)
				value = inherited.With(section)
			}
			merged[key] = value
		}
	}
	return merged
}

// Write saves the settings as a config file.
func (s Settings) Write(t testing.TB, path string) {
	t.Helper()
	data, err := yaml.Marshal(s)
	if err == nil {
		err = os.WriteFile(path, data, 0o600)
	}
	if err != nil {
		t.Fatal(err)
	}
}

// AllowedUser may press Slack's buttons.
const AllowedUser = "U0ALLOWED"

// Services returns the settings of an installation that has no registry yet.
func Services(databaseURL, temporalAddress, namespace string, slack *slacktest.Server) Settings {
	return Settings{
		"database":   Settings{"url": databaseURL},
		"secret_key": secret.GenerateKey().Reveal(),
		"temporal":   Settings{"address": temporalAddress, "namespace": namespace},
		"slack": Settings{
			"token": slacktest.Token, "api_url": slack.URL, "signing_secret": slacktest.SigningSecret, "allowed_users": []string{AllowedUser},
			"channels": Settings{"legal": slacktest.LegalChannel, "operations": slacktest.OperationsChannel},
		},
	}
}

// Account returns the settings of a registry: ClientX at a sandbox, polled often.
func Account(registry *sandboxtest.Server) Settings {
	return Settings{
		"address": registry.Endpoint(), "client_id": sandboxtest.ClientX, "password": sandboxtest.PasswordX,
		"tls": Settings{"ca_file": registry.CAFile}, "sessions": 2, "commands_per_second": 1000, "poll_interval": "100ms",
	}
}

// FreeAddress returns a loopback address for a server that is about to start.
func FreeAddress(t testing.TB) string {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer listener.Close()
	return listener.Addr().String()
}
