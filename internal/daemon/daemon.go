// Package daemon wires eppflow's background duties into one process.
package daemon

import (
	"context"
	"errors"
	"log/slog"
	"net/http"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"go.temporal.io/sdk/client"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/keyrotation"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/retry"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/temporalutil"
)

// Role is a duty that a process can take on.
type Role string

// The roles. Only RolePoll and RoleCommands connect to registries.
const (
	// RolePoll drains the registries' queues into the database.
	RolePoll Role = "poll"
	// RoleOutbox delivers alerts, webhooks and workflow wake-ups.
	RoleOutbox Role = "outbox"
	// RoleWorkflows runs the workflows and keeps their schedules.
	RoleWorkflows Role = "workflows"
	// RoleCommands runs the activities that send commands to registries.
	RoleCommands Role = "commands"
	// RoleAPI serves the HTTP API and takes the presses of Slack's buttons.
	RoleAPI Role = "api"
)

// Roles lists every role.
func Roles() []Role { return []Role{RolePoll, RoleOutbox, RoleWorkflows, RoleCommands, RoleAPI} }

// Options say what part of the work a process does.
type Options struct {
	Logger *slog.Logger
	// Version names the build in the log and the metrics.
	Version string
	// Roles and Registries limit the process to some; empty means all.
	Roles      []Role
	Registries []registrar.Registry
	// Ready, if set, is called once every duty has started, workflows included.
	Ready func()
}

// daemon is what the duties of one process share.
type daemon struct {
	Options
	config   *config.Config
	store    *store.Store
	pools    *sessions.Set
	temporal client.Client
	metrics  *prometheus.Registry
	// routes are served beside health and metrics, once prepared is set: when
	// the schema has been accepted and the duties are about to run.
	routes   http.ServeMux
	prepared atomic.Bool
	// limited is set if the process was told to serve only some registries.
	limited bool
	// starting counts the duties that have not started yet.
	starting sync.WaitGroup
	// denied is set while Temporal refuses the credentials of a worker that tries to start.
	denied atomic.Bool

	// Tests shorten these.
	revivalInterval, writeTimeout time.Duration
}

// A duty runs until its context ends, and survives any outage.
type duty func(context.Context)

// Run works until ctx ends, then finishes the work in progress and logs out. It fails
// only while starting, for a cause that waiting would not fix.
func Run(ctx context.Context, cfg *config.Config, options Options) (err error) {
	d := newDaemon(cfg, options)
	if d.store, err = store.Open(cfg.Database.URL.Reveal()); err != nil {
		return err
	}
	defer func() { _ = d.store.Close() }()
	if d.temporal, err = temporalutil.NewClient(cfg.Temporal, d.Logger, temporalutil.NewMetrics(d.metrics)); err != nil {
		return err
	}
	defer d.temporal.Close()
	d.pools = sessions.New(cfg, d.store, sessions.Options{Logger: d.Logger, Metrics: d.metrics})
	defer d.pools.Close()

	d.registerMetrics()
	stopListening, err := d.listen(ctx)
	if err != nil {
		return err
	}
	defer stopListening()
	if err := d.awaitSchema(ctx); err != nil || ctx.Err() != nil {
		return err
	}

	duties := []duty{d.watchDatabase}
	for _, prepare := range []func() ([]duty, error){d.polling, d.delivery, d.workers, d.revival, d.housekeeping, d.serving} {
		more, err := prepare()
		if err != nil {
			return err
		}
		duties = append(duties, more...)
	}
	d.perform(ctx, duties)
	return nil
}

func (d *daemon) perform(ctx context.Context, duties []duty) {
	d.Logger.InfoContext(ctx, "eppflow is starting", "version", d.Version, "http", d.config.HTTP.Listen, "roles", d.Roles, "registries", d.Registries)
	d.prepared.Store(true)
	var running sync.WaitGroup
	for _, perform := range duties {
		running.Go(func() { perform(ctx) })
	}
	d.starting.Wait()
	if ctx.Err() == nil {
		d.Logger.InfoContext(ctx, "eppflow is ready")
		if d.Ready != nil {
			d.Ready()
		}
	}
	<-ctx.Done()
	d.Logger.InfoContext(ctx, "eppflow is stopping")
	running.Wait()
}

func newDaemon(cfg *config.Config, options Options) *daemon {
	d := &daemon{Options: options, config: cfg, metrics: prometheus.NewRegistry(), revivalInterval: revivalInterval, writeTimeout: writeTimeout}
	if len(d.Roles) == 0 {
		d.Roles = Roles()
	}
	d.limited = len(d.Registries) > 0
	if !d.limited {
		d.Registries = d.config.RegistryNames()
	}
	d.Registries = slices.Compact(slices.Sorted(slices.Values(d.Registries)))
	return d
}

func (d *daemon) has(role Role) bool { return slices.Contains(d.Roles, role) }

// awaitSchema waits while the database is down, and fails if it or its schema is unusable, or the key is wrong.
func (d *daemon) awaitSchema(ctx context.Context) error {
	for failures := 1; ; failures++ {
		schema, err := d.examineDatabase(ctx)
		if err == nil {
			if err := schema.Usable(); err != nil {
				return err
			}
			err = keyrotation.Admit(ctx, d.store, d.config.Keyring())
		}
		switch {
		case err == nil, store.IsRefusal(err), errors.Is(err, keyrotation.ErrWrongKey):
			return err
		case !d.pause(ctx, failures, "the database", err):
			return nil
		}
	}
}

// pause logs a failure and backs off. It reports false if ctx ended instead.
func (d *daemon) pause(ctx context.Context, failures int, service string, cause error) bool {
	if ctx.Err() != nil {
		return false
	}
	d.Logger.WarnContext(ctx, "waiting for "+service, "error", cause)
	return retry.Sleep(ctx, retry.Backoff(failures, 500*time.Millisecond, 10*time.Second)) == nil
}
