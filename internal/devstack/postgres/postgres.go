// Package postgres runs a private PostgreSQL cluster on loopback, for
// development and tests.
package postgres

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"log/slog"
	"net/url"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"time"

	"github.com/lib/pq"

	"github.com/eppflow/eppflow/internal/devstack/child"
	"github.com/eppflow/eppflow/internal/devstack/loopback"
)

const (
	superuser    = "postgres"
	startTimeout = 2 * time.Minute
	stopTimeout  = time.Minute
	pollInterval = 25 * time.Millisecond
)

// Options describe a cluster. Only Dir is required.
type Options struct {
	// Dir holds the data, the password and the log. It is created if need be.
	Dir string
	// Port is the port to listen on; 0 picks a free one.
	Port int
	// Settings are server parameters, such as "fsync": "off".
	Settings map[string]string
	// Source says where the PostgreSQL programs come from.
	Source Source
	// Logger is told about slow steps, such as a download.
	Logger *slog.Logger
}

// Cluster is a private PostgreSQL server. Stop, Crash and Restart must not be
// called concurrently.
type Cluster struct {
	folder   folder
	bin      string
	account  *account
	password string
	port     int
	settings map[string]string

	server  *child.Process
	release func()
}

// Start creates the cluster if Dir holds none, starts it and waits until it
// accepts connections. The server stops by itself if this process dies.
func Start(ctx context.Context, opts Options) (*Cluster, error) {
	if opts.Dir == "" {
		return nil, errors.New("start PostgreSQL: no folder given")
	}
	c, err := prepare(ctx, opts)
	if err != nil {
		return nil, fmt.Errorf("start PostgreSQL: %w", err)
	}
	if err := c.Restart(ctx); err != nil {
		return nil, err
	}
	return c, nil
}

func prepare(ctx context.Context, opts Options) (*Cluster, error) {
	c := &Cluster{folder: folder(opts.Dir), settings: opts.Settings}
	var err error
	if c.account, err = unprivilegedAccount(); err != nil {
		return nil, err
	}
	if c.bin, err = opts.Source.find(ctx, c.folder.majorVersion(), cmp.Or(opts.Logger, slog.New(slog.DiscardHandler))); err != nil {
		return nil, err
	}
	if c.port, err = loopback.Claim(opts.Port); err != nil {
		return nil, err
	}
	return c, nil
}

// URL returns the superuser's connection URL for a database. The database
// "postgres" always exists.
func (c *Cluster) URL(database string) string {
	u := url.URL{
		Scheme:   "postgres",
		User:     url.UserPassword(superuser, c.password),
		Host:     loopback.Address(c.port),
		Path:     database,
		RawQuery: "sslmode=disable",
	}
	return u.String()
}

// EnsureDatabase creates a database unless it exists, and returns its URL.
func (c *Cluster) EnsureDatabase(ctx context.Context, name string) (string, error) {
	const duplicateDatabase = "42P04"
	err := c.exec(ctx, "CREATE DATABASE "+pq.QuoteIdentifier(name))
	if refusal, ok := errors.AsType[*pq.Error](err); err != nil && (!ok || refusal.Code != duplicateDatabase) {
		return "", fmt.Errorf("create database %s: %w", name, err)
	}
	return c.URL(name), nil
}

// Done is closed when the server that was started last has exited.
func (c *Cluster) Done() <-chan struct{} { return c.server.Done() }

// Stop disconnects every client and shuts down cleanly. Stopping a stopped
// cluster does nothing.
func (c *Cluster) Stop() error { return c.stop(syscall.SIGINT) }

// Crash stops the server without a checkpoint: the next start recovers from
// the write-ahead log, and commits that were not durable are lost.
func (c *Cluster) Crash() error { return c.stop(syscall.SIGQUIT) }

// Restart starts the server again on the same port, stopping it first if it runs.
func (c *Cluster) Restart(ctx context.Context) error {
	if err := c.Stop(); err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(ctx, startTimeout)
	defer cancel()
	if err := c.start(ctx); err != nil {
		return errors.Join(fmt.Errorf("start PostgreSQL: %w", err), c.Crash())
	}
	return nil
}

func (c *Cluster) stop(signal syscall.Signal) error {
	if c.release != nil {
		defer c.release()
		c.release = nil
	}
	if c.server == nil {
		return nil
	}
	return c.server.Stop(signal, stopTimeout)
}

func (c *Cluster) start(ctx context.Context) error {
	var err error
	if c.release, err = c.folder.own(); err != nil {
		return err
	}
	handle, err := c.folder.takeOver(ctx)
	if err != nil {
		return err
	}
	defer handle.Close()
	if c.password, err = c.folder.password(); err != nil {
		return err
	}
	if c.folder.majorVersion() == "" {
		if err := c.initialize(ctx, handle); err != nil {
			return err
		}
	}

	log, err := os.OpenFile(c.folder.path(logFile), os.O_CREATE|os.O_WRONLY|os.O_TRUNC|os.O_APPEND, 0o600)
	if err != nil {
		return err
	}
	defer log.Close()
	args := []string{
		"-D", filepath.Join(c.account.pathTo(handle), dataDir),
		"-h", loopback.Host, "-p", strconv.Itoa(c.port), "-c", "unix_socket_directories=",
	}
	for name, value := range c.settings {
		args = append(args, "-c", name+"="+value)
	}
	cmd := c.account.command(handle, filepath.Join(c.bin, "postgres"), args...)
	cmd.Stdout, cmd.Stderr = log, log
	server, err := child.Start(cmd, syscall.SIGINT)
	if err != nil {
		return err
	}
	c.server = server
	return c.awaitReady(ctx)
}

// initialize runs initdb beside the data folder and renames the result, so
// that an interrupted first start leaves no half-made cluster.
func (c *Cluster) initialize(ctx context.Context, handle *os.File) error {
	const staging = "initdb"
	dir := c.folder.path(staging)
	if err := os.RemoveAll(dir); err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	secret := filepath.Join(dir, passwordFile)
	if err := errors.Join(os.Mkdir(dir, 0o700), os.WriteFile(secret, []byte(c.password), 0o600), c.account.give(dir, secret)); err != nil {
		return err
	}

	seen := filepath.Join(c.account.pathTo(handle), staging)
	cmd := c.account.command(handle, filepath.Join(c.bin, "initdb"),
		"--pgdata", filepath.Join(seen, dataDir), "--pwfile", filepath.Join(seen, passwordFile),
		"--username", superuser, "--auth", "scram-sha-256", "--encoding", "UTF8", "--no-locale", "--no-sync")
	var output strings.Builder
	cmd.Stdout, cmd.Stderr = &output, &output
	initdb, err := child.Start(cmd, syscall.SIGTERM)
	if err != nil {
		return err
	}
	select {
	case <-ctx.Done():
		return errors.Join(ctx.Err(), initdb.Stop(syscall.SIGTERM, stopTimeout))
	case <-initdb.Done():
	}
	if err := initdb.Wait(); err != nil {
		return fmt.Errorf("initdb: %w\n%s", err, strings.TrimSpace(output.String()))
	}
	return os.Rename(filepath.Join(dir, dataDir), c.folder.path(dataDir))
}

func (c *Cluster) awaitReady(ctx context.Context) error {
	for {
		err := c.exec(ctx, "SELECT 1")
		if err == nil {
			return nil
		}
		if refusal, ok := errors.AsType[*pq.Error](err); ok && refusal.Code.Class() == "28" {
			return fmt.Errorf("the password in %s is not the cluster's password: %w", c.folder.path(passwordFile), err)
		}
		select {
		case <-c.server.Done():
			log, _ := os.ReadFile(c.folder.path(logFile))
			return fmt.Errorf("the server exited:\n%s", strings.TrimSpace(string(log)))
		case <-ctx.Done():
			return fmt.Errorf("%w; see %s", ctx.Err(), c.folder.path(logFile))
		case <-time.After(pollInterval):
		}
	}
}

func (c *Cluster) exec(ctx context.Context, statement string) error {
	db, err := sql.Open("postgres", c.URL("postgres"))
	if err != nil {
		return err
	}
	defer db.Close()
	_, err = db.ExecContext(ctx, statement)
	return err
}
