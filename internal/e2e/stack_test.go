package e2e

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"go.temporal.io/sdk/client"
	"go.yaml.in/yaml/v3"

	"github.com/eppflow/eppflow/internal/cli"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/slacktest"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/store/storetest"
	"github.com/eppflow/eppflow/internal/testenv"
)

// settings is a piece of eppflow.yaml.
type settings map[string]any

// stack is one installation. Its registry "example" is the sandbox's ClientX.
type stack struct {
	t        *testing.T
	registry *sandboxtest.Server
	slack    *slacktest.Server
	store    *store.Store
	temporal client.Client

	databaseURL string
	httpAddress string
	configPath  string
	config      settings
}

// newStack sets an installation up, with a sandbox of its own. No worker runs yet.
func newStack(t *testing.T, overrides ...settings) *stack {
	t.Helper()
	return newStackOn(t, sandboxtest.Start(t), overrides...)
}

// newStackOn does so on a sandbox that another registrar's stack may share.
func newStackOn(t *testing.T, registry *sandboxtest.Server, overrides ...settings) *stack {
	t.Helper()
	address, namespace := testenv.Temporal(t)
	s := &stack{
		t: t, registry: registry, slack: slacktest.New(t), temporal: testenv.Dial(t, address, namespace),
		databaseURL: testenv.Database(t), httpAddress: freeAddress(t), configPath: filepath.Join(t.TempDir(), "eppflow.yaml"),
	}
	s.store = storetest.Open(t, s.databaseURL)
	t.Cleanup(s.wantListedEventTypes)
	s.config = settings{
		"database":   settings{"url": s.databaseURL},
		"secret_key": secret.GenerateKey().Reveal(),
		"temporal":   settings{"address": address, "namespace": namespace},
		"http":       settings{"listen": s.httpAddress},
		"slack": settings{
			"token": slacktest.Token, "api_url": s.slack.URL, "signing_secret": slacktest.SigningSecret,
			"channels": settings{"legal": slacktest.LegalChannel, "operations": slacktest.OperationsChannel}, "allowed_users": []string{allowedUser},
		},
		"registries": settings{"example": settings{
			"address": registry.Addr(), "client_id": sandboxtest.ClientX, "password": sandboxtest.PasswordX,
			"tls": settings{"ca_file": registry.CAFile}, "tlds": []string{"example"},
			"sessions": 2, "commands_per_second": 1000, "poll_interval": "100ms",
			// A test must not depend on the time of day.
			"audit": settings{"schedule": "off"}, "renewal": settings{"schedule": "off"}, "sync": settings{"schedule": "off"},
		}},
	}
	s.configure(overrides...)
	return s
}

// allowedUser may press Slack's buttons.
const allowedUser = "U0ALLOWED"

// forRegistry places settings under the registry "example".
func forRegistry(overrides settings) settings {
	return settings{"registries": settings{"example": overrides}}
}

// configure rewrites the config file. A running worker does not see it.
func (s *stack) configure(overrides ...settings) {
	s.t.Helper()
	for _, override := range overrides {
		s.config = s.config.with(override)
	}
	data, err := yaml.Marshal(s.config)
	s.must(err)
	s.must(os.WriteFile(s.configPath, data, 0o600))
}

func (base settings) with(overrides settings) settings {
	merged := settings{}
	maps.Copy(merged, base)
	for key, value := range overrides {
		if section, nested := value.(settings); nested {
			inherited, _ := merged[key].(settings)
			value = inherited.with(section)
		}
		merged[key] = value
	}
	return merged
}

func (s *stack) must(err error) {
	s.t.Helper()
	if err != nil {
		s.t.Fatal(err)
	}
}

// result is how a command ended.
type result struct {
	code           int
	stdout, stderr string
}

// try runs a command in this process, with the given standard input.
func (s *stack) try(stdin string, args ...string) result {
	var stdout, stderr bytes.Buffer
	streams := cli.Streams{In: strings.NewReader(stdin), Out: &stdout, Err: &stderr}
	code := cli.Main(s.t.Context(), append([]string{"--config", s.configPath}, args...), streams)
	return result{code: code, stdout: stdout.String(), stderr: stderr.String()}
}

// run runs a command that must succeed, and returns its output.
func (s *stack) run(args ...string) string {
	s.t.Helper()
	ended := s.try("", args...)
	if ended.code != 0 {
		s.t.Fatalf("eppflow %s: exit %d\n%s%s", strings.Join(args, " "), ended.code, ended.stdout, ended.stderr)
	}
	return ended.stdout
}

// refused runs a command that must end with the code, naming the cause.
func (s *stack) refused(code int, cause string, args ...string) {
	s.t.Helper()
	if ended := s.try("", args...); ended.code != code || !strings.Contains(ended.stderr, cause) {
		s.t.Errorf("eppflow %s: exit %d, %q; want exit %d and %q", strings.Join(args, " "), ended.code, ended.stderr, code, cause)
	}
}

// query runs a command with --json, and decodes its report.
func query[T any](s *stack, args ...string) (report T) {
	s.t.Helper()
	output := s.run(append(args, "--json")...)
	if err := json.Unmarshal([]byte(output), &report); err != nil {
		s.t.Fatalf("eppflow %s: %v in\n%s", strings.Join(args, " "), err, output)
	}
	return report
}

// freeAddress returns a loopback address for a server that is about to start.
func freeAddress(t *testing.T) string {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = listener.Close() }()
	return fmt.Sprint(listener.Addr())
}
