// Package temporal embeds a Temporal server, on a SQLite file, and its web UI.
//
// It is slow to compile and adds some 200 MB to a binary, so only eppflow-dev
// imports it. Tests run that binary instead.
package temporal

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/gofrs/flock"
	"go.temporal.io/api/workflowservice/v1"
	"go.temporal.io/sdk/client"
	"go.temporal.io/server/common/authorization"
	"go.temporal.io/server/common/log"
	"go.temporal.io/server/common/log/tag"
	"go.temporal.io/server/common/metrics"
	server "go.temporal.io/server/temporal"

	"github.com/eppflow/eppflow/internal/devstack/loopback"
	"github.com/eppflow/eppflow/internal/retry"
)

// Namespace exists from the first start.
const Namespace = "default"

const (
	startTimeout = 2 * time.Minute
	stopTimeout  = 3 * time.Second
	pollInterval = 50 * time.Millisecond
)

// Server is a running Temporal server.
type Server struct {
	address  string
	services server.Server
	owner    *flock.Flock
}

// Start runs a server that keeps its database and log in dir, and waits until
// it answers on the loopback port; 0 picks a free one.
func Start(ctx context.Context, dir string, port int) (*Server, error) {
	s := &Server{}
	if err := s.start(ctx, dir, port); err != nil {
		return nil, errors.Join(fmt.Errorf("start Temporal: %w", err), s.Stop())
	}
	return s, nil
}

// Address returns the host:port for clients.
func (s *Server) Address() string { return s.address }

// Stop shuts the server down. It does not wait long for clients' open polls:
// whatever the server has acknowledged is in the database already.
func (s *Server) Stop() error {
	var err error
	if s.services != nil {
		stopped := make(chan error, 1)
		go func() { stopped <- s.services.Stop() }()
		select {
		case err = <-stopped:
		case <-time.After(stopTimeout):
			return nil // the folder stays ours until the process ends
		}
	}
	if s.owner != nil {
		err = errors.Join(err, s.owner.Close())
	}
	return err
}

func (s *Server) start(ctx context.Context, dir string, port int) error {
	dir, err := filepath.Abs(dir)
	if err != nil {
		return err
	}
	if err := s.own(dir); err != nil {
		return err
	}
	if port, err = loopback.Claim(port); err != nil {
		return err
	}
	s.address = loopback.Address(port)
	database := filepath.Join(dir, "temporal.db")
	if err := ensureDatabase(database); err != nil {
		return err
	}
	logFile := filepath.Join(dir, "temporal.log")
	if err := os.WriteFile(logFile, nil, 0o600); err != nil {
		return err
	}
	logger := loudFatal{log.NewZapLogger(log.BuildZapLogger(log.Config{Level: "warn", OutputFile: logFile}))}

	config, hosts := serverConfig(database, port)
	services, err := server.NewServer(
		server.ForServices(server.DefaultServices),
		server.WithConfig(config),
		server.WithStaticHosts(hosts),
		server.WithDynamicConfigClient(dynamicConfig()),
		server.WithLogger(logger),
		server.WithCustomMetricsHandler(metrics.NoopMetricsHandler),
		server.WithAuthorizer(authorization.NewNoopAuthorizer()),
	)
	if err != nil {
		return err
	}
	if err := services.Start(); err != nil {
		return err
	}
	s.services = services
	if err := s.awaitReady(ctx, logger); err != nil {
		return fmt.Errorf("%w; see %s", err, logFile)
	}
	return nil
}

func (s *Server) own(dir string) error {
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return err
	}
	s.owner = flock.New(filepath.Join(dir, "owner.lock"))
	if locked, err := s.owner.TryLock(); !locked {
		return cmp.Or(err, fmt.Errorf("another server uses %s", dir))
	}
	return nil
}

func (s *Server) awaitReady(ctx context.Context, logger log.Logger) error {
	ctx, cancel := context.WithTimeout(ctx, startTimeout)
	defer cancel()
	c, err := client.NewLazyClient(client.Options{HostPort: s.address, Logger: log.NewSdkLogger(logger)})
	if err != nil {
		return err
	}
	defer c.Close()
	for {
		_, err := c.WorkflowService().DescribeNamespace(ctx, &workflowservice.DescribeNamespaceRequest{Namespace: Namespace})
		if err == nil {
			return nil
		}
		if retry.Sleep(ctx, pollInterval) != nil {
			return errors.Join(ctx.Err(), err)
		}
	}
}

// loudFatal repeats on stderr the message with which the server ends the
// process. All others go only to the log file.
type loudFatal struct{ log.Logger }

func (l loudFatal) Fatal(message string, tags ...tag.Tag) {
	for _, t := range tags {
		message += fmt.Sprintf(" %s=%v", t.Key(), t.Value())
	}
	fmt.Fprintln(os.Stderr, "Temporal failed:", message)
	l.Logger.Fatal(message)
}
