package cli

import (
	"context"
	"fmt"
	"log/slog"
	"os/user"
	"slices"
	"strconv"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/temporalutil"
)

// app is what all commands share. It opens each resource when it is first needed.
type app struct {
	Streams
	configPath string
	json       bool
	registry   registrar.Registry

	started bool
	loaded  *config.Config
	closers []func()
}

func (a *app) close() {
	for _, closeResource := range slices.Backward(a.closers) {
		closeResource()
	}
}

func (a *app) config() (*config.Config, error) {
	if a.loaded != nil {
		return a.loaded, nil
	}
	path, origin, err := config.Find(a.configPath)
	if err != nil {
		return nil, err
	}
	if origin == config.FromDev {
		a.notef("Using %s, from the running eppflow-dev.", path)
	}
	a.loaded, err = config.Load(path)
	return a.loaded, err
}

// logger writes to standard error, as the loaded config asks.
func (a *app) logger() *slog.Logger {
	options := &slog.HandlerOptions{Level: a.loaded.Log.Level}
	if a.loaded.Log.Format == config.LogJSON {
		return slog.New(slog.NewJSONHandler(a.Err, options))
	}
	return slog.New(slog.NewTextHandler(a.Err, options))
}

// anyDatabase opens the database, whatever its schema.
func (a *app) anyDatabase() (*store.Store, error) {
	cfg, err := a.config()
	if err != nil {
		return nil, err
	}
	s, err := store.Open(cfg.Database.URL.Reveal())
	if err != nil {
		return nil, err
	}
	a.closers = append(a.closers, func() { _ = s.Close() })
	return s, nil
}

// database opens the database, and refuses a schema that this version cannot use.
func (a *app) database(ctx context.Context) (*store.Store, error) {
	s, err := a.anyDatabase()
	if err != nil {
		return nil, err
	}
	schema, err := s.Schema(ctx)
	if err != nil {
		return nil, err
	}
	return s, schema.Usable()
}

type runE = func(*cobra.Command, []string) error

// operate makes a command's RunE out of a function that needs an operator.
func (a *app) operate(run func(ctx context.Context, operator *ops.Operator, args []string) error) runE {
	return func(cmd *cobra.Command, args []string) error {
		s, err := a.database(cmd.Context())
		if err != nil {
			return err
		}
		temporal, err := temporalutil.NewClient(a.loaded.Temporal, a.logger(), nil)
		if err != nil {
			return err
		}
		a.closers = append(a.closers, temporal.Close)
		return run(cmd.Context(), ops.New(a.loaded, s, temporal), args)
	}
}

// reporting makes a RunE that prints the one value that run returns.
func reporting[T any](a *app, describe func(*page, T), run func(context.Context, *ops.Operator, []string) (T, error)) runE {
	return a.operate(func(ctx context.Context, operator *ops.Operator, args []string) error {
		value, err := run(ctx, operator, args)
		if err != nil {
			return err
		}
		return report(a, value, describe)
	})
}

// reportingByID is reporting for a command whose argument is the id of what, such as "an alert".
func reportingByID[ID ~int64, T any](a *app, what string, describe func(*page, T), run func(*ops.Operator, context.Context, ID) (T, error)) runE {
	return reporting(a, describe, func(ctx context.Context, operator *ops.Operator, args []string) (none T, err error) {
		id, err := parseID[ID](args[0], what)
		if err != nil {
			return none, err
		}
		return run(operator, ctx, id)
	})
}

func parseID[ID ~int64](text, what string) (ID, error) {
	id, err := strconv.ParseInt(text, 10, 64)
	if err != nil || id < 1 {
		return 0, usagef("%q is not the number of %s", text, what)
	}
	return ID(id), nil
}

func (a *app) target(objectType registrar.ObjectType, name string) ops.Target {
	return ops.Target{Type: objectType, Name: name, Registry: a.registry}
}

// actor names the person at the terminal, for the record.
func (a *app) actor() registrar.Actor {
	if current, err := user.Current(); err == nil {
		return registrar.Actor("cli:" + current.Username)
	}
	return registrar.Actor("cli:uid" + strconv.Itoa(syscall.Getuid()))
}

// notef tells the person something that is not part of the report.
func (a *app) notef(format string, args ...any) {
	_, _ = fmt.Fprintln(a.Err, printable(fmt.Sprintf(format, args...)))
}
