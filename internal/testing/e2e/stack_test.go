package e2e

import (
	"bytes"
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"

	"go.temporal.io/sdk/client"

	"github.com/eppflow/eppflow/internal/cli"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/store/storetest"
	"github.com/eppflow/eppflow/internal/testing/rigtest"
	"github.com/eppflow/eppflow/internal/testing/slacktest"
	"github.com/eppflow/eppflow/internal/testing/temporaltest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// settings is a piece of eppflow.yaml.
type settings = rigtest.Settings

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
	address, namespace := temporaltest.Namespace(t)
	s := &stack{
		t: t, registry: registry, slack: slacktest.New(t), temporal: temporaltest.Dial(t, address, namespace),
		databaseURL: testenv.Database(t), httpAddress: rigtest.FreeAddress(t), configPath: filepath.Join(t.TempDir(), "eppflow.yaml"),
	}
	s.store = storetest.Open(t, s.databaseURL)
	t.Cleanup(s.wantListedEventTypes)
	never := settings{"schedule": "off"} // a test must not depend on the time of day
	s.config = rigtest.Services(s.databaseURL, address, namespace, s.slack).With(
		settings{"http": settings{"listen": s.httpAddress}},
		forRegistry(rigtest.Account(registry).With(settings{"tlds": []string{"example"}, "audit": never, "renewal": never, "sync": never})),
	)
	s.configure(overrides...)
	return s
}

// allowedUser may press Slack's buttons.
const allowedUser = rigtest.AllowedUser

// forRegistry places settings under the registry "example".
func forRegistry(overrides settings) settings {
	return settings{"registries": settings{"example": overrides}}
}

// configure rewrites the config file. A running worker does not see it.
func (s *stack) configure(overrides ...settings) {
	s.t.Helper()
	s.config = s.config.With(overrides...)
	s.config.Write(s.t, s.configPath)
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
