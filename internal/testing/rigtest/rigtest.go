// Package rigtest sets eppflow up as it runs in production, for benchmarks and
// fault runs: the built binary, a PostgreSQL with durable commits and a Temporal
// server, each a process of its own.
package rigtest

import (
	"bytes"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/jmoiron/sqlx"

	"github.com/eppflow/eppflow/internal/devstack/postgres"
	"github.com/eppflow/eppflow/internal/testing/slacktest"
	"github.com/eppflow/eppflow/internal/testing/temporaltest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// Rig is one installation, which ends with its test.
type Rig struct {
	Postgres    *postgres.Cluster
	Temporal    *temporaltest.Server
	Slack       *slacktest.Server
	DatabaseURL string
	// DB is for looking at the database as an outsider would.
	DB *sqlx.DB

	t        testing.TB
	settings Settings
	config   string
}

// New starts the servers and migrates the database. No worker runs yet.
func New(t testing.TB, registries Settings) *Rig {
	t.Helper()
	r := &Rig{
		t: t, config: filepath.Join(t.TempDir(), "eppflow.yaml"),
		Postgres: testenv.Cluster(t, nil), Temporal: temporaltest.Private(t), Slack: slacktest.New(t),
	}
	var err error
	r.DatabaseURL, err = r.Postgres.EnsureDatabase(t.Context(), "eppflow")
	r.Must(err)
	r.DB, err = sqlx.Open("postgres", r.DatabaseURL)
	r.Must(err)
	t.Cleanup(func() { _ = r.DB.Close() })

	r.settings = Services(r.DatabaseURL, r.Temporal.Address(), "default", r.Slack)
	r.Configure(Settings{"registries": registries})
	r.Run("migrate")
	return r
}

// Configure changes the settings of the commands and workers that start later.
func (r *Rig) Configure(overrides Settings) {
	r.t.Helper()
	r.settings = r.settings.With(overrides)
	r.settings.Write(r.t, r.config)
}

// Must fails the test on an error.
func (r *Rig) Must(err error) {
	r.t.Helper()
	if err != nil {
		r.t.Fatal(err)
	}
}

// Command prepares an eppflow command.
func (r *Rig) Command(args ...string) *exec.Cmd {
	r.t.Helper()
	return exec.CommandContext(r.t.Context(), testenv.Binary(r.t, "eppflow"), append([]string{"--config", r.config}, args...)...)
}

// Run runs a command that must succeed, and returns its output.
func (r *Rig) Run(args ...string) []byte {
	r.t.Helper()
	var stderr bytes.Buffer
	cmd := r.Command(args...)
	cmd.Stderr = &stderr
	output, err := cmd.Output()
	if err != nil {
		r.t.Fatalf("eppflow %s: %v\n%s%s", strings.Join(args, " "), err, output, &stderr)
	}
	return output
}

// Count runs a query that returns one number.
func (r *Rig) Count(query string, args ...any) (n int) {
	r.t.Helper()
	r.Must(r.DB.Get(&n, query, args...))
	return n
}
