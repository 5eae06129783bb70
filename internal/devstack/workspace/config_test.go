package workspace

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/eppflow/eppflow/internal/config"
)

var services = Services{DatabaseURL: "postgres://127.0.0.1/dev", TemporalAddress: "127.0.0.1:7233", UIURL: "http://127.0.0.1:8233"}

func configWith(t *testing.T, w *Workspace, file string) (*config.Config, string) {
	t.Helper()
	borrowed, err := Borrow(file)
	check(t, err)
	content, err := w.Config(services, borrowed)
	check(t, err)
	cfg, err := config.Parse(content, w.Path())
	check(t, err)
	return cfg, string(content)
}

func TestConfigInAnOddFolder(t *testing.T) {
	w := open(t, filepath.Join(t.TempDir(), `é "a": ${B} #c\`))
	cfg, _ := configWith(t, w, "")
	if got, want := cfg.Registries[Registry].TLS.CAFile, w.Path("sandbox", "ca.pem"); got != want {
		t.Errorf("ca_file is %q, want %q", got, want)
	}
}

func TestBorrowedRegistriesReplaceTheSandbox(t *testing.T) {
	t.Setenv("OTE_PASSWORD", "from-the-environment")
	theirs := t.TempDir()
	write(t, theirs, "token", "xoxb-from-a-file")
	cfg, content := configWith(t, open(t, t.TempDir()), write(t, theirs, "ote.yaml", `
database: {url: "${UNSET_PRODUCTION_DATABASE}"}
temporal: {address: "temporal.example:7233", tls: &tls {ca_file: certs/ca.pem}}
webhooks: {billing: {url: "https://billing.example"}}
slack: {token_file: token, channels: {legal: C0LEGAL}}
registries:
  ote: {address: epp.ote.example, client_id: 007, password: ${OTE_PASSWORD}, tls: *tls, tlds: [example]}
`))

	ote := cfg.Registries["ote"]
	if len(cfg.Registries) != 1 || ote == nil || len(cfg.Webhooks) != 0 {
		t.Fatalf("want only the registry ote, and no webhook:\n%s", content)
	}
	for _, field := range []struct{ got, want string }{
		{cfg.Database.URL.Reveal(), services.DatabaseURL},
		{cfg.Temporal.Address, services.TemporalAddress},
		{cfg.Slack.Token.Reveal(), "xoxb-from-a-file"},
		{ote.ClientID, "007"},
		{ote.Password.Reveal(), "from-the-environment"},
		{ote.TLS.CAFile, filepath.Join(theirs, "certs", "ca.pem")},
	} {
		if field.got != field.want {
			t.Errorf("got %q, want %q", field.got, field.want)
		}
	}
	if strings.Contains(content, "from-") {
		t.Errorf("a secret was copied:\n%s", content)
	}
}

func TestBorrowedSlackKeepsTheSandbox(t *testing.T) {
	cfg, content := configWith(t, open(t, t.TempDir()), write(t, t.TempDir(), "slack.yaml", "slack: {token: xoxb-1, channels: {legal: C0LEGAL}}"))
	if !cfg.Slack.Enabled() || cfg.Registries[Registry] == nil {
		t.Errorf("want Slack and the sandbox:\n%s", content)
	}
}

func TestBorrowNamesTheMistake(t *testing.T) {
	for content, want := range map[string]string{
		"\nregistrys: {a: b}":                             `ote.yaml: line 2: registrys: unknown key; did you mean "registries"?`,
		"registries:\n  ote: {address: a, client_id: me}": "line 2: registries.ote.password: is required",
		"database: {url: x}":                              "has nothing for eppflow-dev",
		"- registries":                                    "must hold keys",
	} {
		_, err := Borrow(write(t, t.TempDir(), "ote.yaml", content))
		expectError(t, err, want)
	}
	_, err := Borrow(filepath.Join(t.TempDir(), "absent.yaml"))
	expectError(t, err, "absent.yaml: no such file")
}
