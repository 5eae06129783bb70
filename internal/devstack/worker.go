package devstack

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"os"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/daemon"
)

const workerLog = "worker.log"

// startWorker runs what `eppflow run` runs. The terminal is for alerts, so
// only errors go there, and the whole log goes to a file.
func (s *stack) startWorker(ctx context.Context) error {
	s.progress("Starting the worker")
	file, err := os.OpenFile(s.workspace.Path(workerLog), os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o600)
	if err != nil {
		return err
	}
	s.atStop(file.Close)
	options := &slog.HandlerOptions{Level: s.config.Log.Level}
	var toFile slog.Handler = slog.NewTextHandler(file, options)
	if s.config.Log.Format == config.LogJSON {
		toFile = slog.NewJSONHandler(file, options)
	}
	toTerminal := slog.NewTextHandler(s.Stderr, &slog.HandlerOptions{Level: slog.LevelError})

	ready, stopped := make(chan struct{}), make(chan struct{})
	go func() {
		defer close(stopped)
		err := daemon.Run(ctx, s.config, daemon.Options{
			Logger: slog.New(slog.NewMultiHandler(toFile, toTerminal)),
			Ready:  func() { close(ready) },
		})
		s.fail(errors.Join(fmt.Errorf("the worker has stopped; its log is %s", file.Name()), err))
	}()
	s.atStop(func() error { <-stopped; return nil })

	select {
	case <-ready:
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}
