package deploy

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/eppflow/eppflow/internal/config"
)

// secrets are by the name of the variable or the file that a shipped config takes them from.
var secrets = map[string]string{
	"DATABASE_URL":           "postgres://eppflow@db.example/eppflow",
	"EPPFLOW_SECRET_KEY":     "MDEyMzQ1Njc4OWFiY2RlZjAxMjM0NTY3ODlhYmNkZWY=",
	"SHOP_API_TOKEN":         "0123456789abcdef0123456789abcdef",
	"SLACK_BOT_TOKEN":        "xoxb-test",
	"SLACK_APP_TOKEN":        "xapp-test",
	"BILLING_WEBHOOK_SECRET": "whsec_MDEyMzQ1Njc4OWFiY2RlZjAxMjM0NTY3ODlhYmNkZWY=",
	"EXAMPLE_PASSWORD":       "foo-BAR2",
	"database-url":           "postgres://eppflow@db.example/eppflow",
	"secret-key":             "MDEyMzQ1Njc4OWFiY2RlZjAxMjM0NTY3ODlhYmNkZWY=",
	"slack-token":            "xoxb-test",
	"example-password":       "foo-BAR2",
}

func TestEveryShippedConfigLoads(t *testing.T) {
	dir := t.TempDir()
	for name, value := range secrets {
		t.Setenv(name, value)
		if err := os.WriteFile(filepath.Join(dir, name), []byte(value), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	compose := read(t, "compose/config/eppflow.yaml")
	for name, shipped := range map[string]struct {
		text       string
		registries int
	}{
		"example":              {read(t, "eppflow.example.yaml"), 1},
		"compose":              {compose, 0},
		"compose, uncommented": {regexp.MustCompile(`(?m)^# (\w+:$|  )`).ReplaceAllString(compose, "$1"), 1},
		"kubernetes":           {strings.ReplaceAll(read(t, "kubernetes/eppflow.yaml"), secretsMount, dir), 1},
	} {
		if cfg, err := config.Parse([]byte(shipped.text), dir); err != nil {
			t.Errorf("%s: %v", name, err)
		} else if len(cfg.Registries) != shipped.registries {
			t.Errorf("%s has %d registries, want %d", name, len(cfg.Registries), shipped.registries)
		}
	}
}

func TestSlackManifestAsksForTheDocumentedScopesAlone(t *testing.T) {
	manifest := parse[struct {
		OAuth    struct{ Scopes struct{ Bot []string } } `yaml:"oauth_config"`
		Settings struct {
			Interactivity struct {
				Enabled bool `yaml:"is_enabled"`
			}
		}
	}](t, read(t, "slack/manifest.yaml"))
	documented := regexp.MustCompile("`((?:chat|channels|groups):\\w+)`").FindAllStringSubmatch(read(t, "../docs/slack.md"), -1)
	var scopes []string
	for _, match := range documented {
		scopes = append(scopes, match[1])
	}
	if got, want := strings.Join(manifest.OAuth.Scopes.Bot, " "), strings.Join(scopes, " "); got != want {
		t.Errorf("the manifest asks for %q, and the docs for %q", got, want)
	}
	if !manifest.Settings.Interactivity.Enabled {
		t.Error("buttons are off")
	}
}
