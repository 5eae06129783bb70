// Package devstack runs eppflow with all that it needs in one process:
// PostgreSQL, Temporal and its UI, a sandbox registry and the worker.
package devstack

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"slices"
	"strings"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/devstack/loopback"
	"github.com/eppflow/eppflow/internal/devstack/postgres"
	"github.com/eppflow/eppflow/internal/devstack/temporal"
	"github.com/eppflow/eppflow/internal/devstack/workspace"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/store"
)

// Options are eppflow-dev's flags and streams.
type Options struct {
	Dir          string
	TemporalPort int
	UIPort       int
	NoWorker     bool
	ConfigFile   string
	Profile      sandbox.Mode // the workspace's own when empty

	// Stdout gets the links, the alerts and what to try; Stderr gets progress and errors.
	Stdout, Stderr io.Writer
}

// stack is the running parts.
type stack struct {
	Options
	borrowed  workspace.Borrowed
	workspace *workspace.Workspace
	services  workspace.Services
	store     *store.Store
	registry  *sandbox.Registry // nil when the registries are borrowed
	config    *config.Config

	// fail ends the run because a part has died.
	fail  context.CancelCauseFunc
	stops []func() error
}

// Run starts everything and stops it again when ctx ends or a part dies.
func Run(ctx context.Context, opts Options) error {
	running, fail := context.WithCancelCause(ctx)
	s := &stack{Options: opts, fail: fail}
	err := s.run(running)
	if ctx.Err() != nil {
		s.progress("Stopping")
		err = nil
	} else if running.Err() != nil {
		err = context.Cause(running)
	}
	fail(nil)
	for _, stop := range slices.Backward(s.stops) {
		err = errors.Join(err, stop())
	}
	return err
}

func (s *stack) run(ctx context.Context) error {
	// What can be refused at once comes before what is slow.
	for _, step := range []func(context.Context) error{
		s.borrowConfig, s.openWorkspace, s.chooseProfile, s.choosePorts, s.startPostgres, s.startTemporal, s.startSandbox,
	} {
		if err := errors.Join(step(ctx), ctx.Err()); err != nil {
			return err
		}
	}
	content, err := s.workspace.Config(s.services, s.borrowed)
	if err != nil {
		return err
	}
	if s.config, err = config.Parse(content, s.workspace.Path()); err != nil {
		return err
	}
	var played bool
	if !s.NoWorker {
		if err := s.startWorker(ctx); err != nil {
			return err
		}
		if played, err = s.demonstrate(ctx); err != nil {
			return err
		}
	}
	if err := errors.Join(s.workspace.Save(), s.workspace.Publish(content)); err != nil {
		return err
	}
	s.atStop(s.workspace.Unpublish)
	return s.present(ctx, played)
}

func (s *stack) atStop(stop func() error) { s.stops = append(s.stops, stop) }

func (s *stack) progress(format string, args ...any) { fmt.Fprintf(s.Stderr, format+"\n", args...) }

func (s *stack) borrowConfig(context.Context) (err error) {
	s.borrowed, err = workspace.Borrow(s.ConfigFile)
	if err == nil && len(s.borrowed.Ignored) > 0 {
		s.progress("Ignoring %s in %s", strings.Join(s.borrowed.Ignored, ", "), s.ConfigFile)
	}
	return err
}

func (s *stack) openWorkspace(context.Context) (err error) {
	s.workspace, err = workspace.Open(s.Dir)
	if err == nil {
		s.atStop(s.workspace.Close)
	}
	return err
}

// choosePorts holds each port until all are chosen, so that no two are the same.
func (s *stack) choosePorts(context.Context) error {
	kept := &s.workspace.State.Ports
	for _, want := range []struct {
		port *int
		flag string
	}{
		{&s.TemporalPort, "--temporal-port"}, {&s.UIPort, "--ui-port"},
		{port: &kept.Postgres}, {port: &kept.Sandbox}, {port: &kept.HTTP},
	} {
		port, err := loopback.Claim(*want.port)
		if err != nil && want.flag != "" {
			return fmt.Errorf("%w; choose another with %s, or 0 for any", err, want.flag)
		} else if err != nil {
			if port, err = loopback.Claim(0); err != nil {
				return err
			}
		}
		held, err := loopback.Listen(port)
		if err != nil {
			return err
		}
		defer held.Close()
		*want.port = port
	}
	return nil
}

func (s *stack) startPostgres(ctx context.Context) error {
	s.progress("Starting PostgreSQL")
	dir := s.workspace.Path("postgres")
	cluster, err := postgres.Start(ctx, postgres.Options{
		Dir:    dir,
		Port:   s.workspace.State.Ports.Postgres,
		Logger: slog.New(slog.NewTextHandler(s.Stderr, nil)),
	})
	if err != nil {
		return err
	}
	s.atStop(cluster.Stop)
	go func() {
		<-cluster.Done()
		s.fail(fmt.Errorf("PostgreSQL has stopped; its log is in %s", dir))
	}()

	if s.services.DatabaseURL, err = cluster.EnsureDatabase(ctx, "eppflow"); err != nil {
		return err
	}
	if s.store, err = store.Open(s.services.DatabaseURL); err != nil {
		return err
	}
	s.atStop(s.store.Close)
	if err := s.store.Migrate(ctx); err != nil {
		return fmt.Errorf("%w (to start afresh, remove %s)", err, s.workspace.Path())
	}
	return nil
}

func (s *stack) startTemporal(ctx context.Context) error {
	s.progress("Starting Temporal")
	server, err := temporal.Start(ctx, s.workspace.Path("temporal"), s.TemporalPort)
	if err != nil {
		return err
	}
	s.atStop(server.Stop)
	ui, err := server.StartUI(ctx, s.UIPort)
	if err != nil {
		return err
	}
	s.atStop(func() error { ui.Stop(); return nil })
	s.services.TemporalAddress, s.services.UIURL = server.Address(), ui.URL()
	return nil
}
