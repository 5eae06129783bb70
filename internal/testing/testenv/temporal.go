package testenv

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"go.temporal.io/api/enums/v1"
	namespacepb "go.temporal.io/api/namespace/v1"
	"go.temporal.io/api/workflowservice/v1"
	"go.temporal.io/sdk/client"
	"go.temporal.io/sdk/log"
	"google.golang.org/protobuf/types/known/durationpb"

	"github.com/eppflow/eppflow/internal/devstack/child"
	"github.com/eppflow/eppflow/internal/devstack/loopback"
)

// Temporal returns the address of a real Temporal server and a new namespace
// on it. The server is the one at $EPPFLOW_TEST_TEMPORAL, a host:port, or else
// a child process that the package's tests share.
func Temporal(t testing.TB) (address, namespace string) {
	t.Helper()
	Slow(t, "needs a Temporal server")
	address = os.Getenv("EPPFLOW_TEST_TEMPORAL")
	if address == "" {
		address = sharedTemporal(t)
	}
	namespace = uniqueName("test-")
	service := Dial(t, address, namespace).WorkflowService()

	ctx, cancel := context.WithTimeout(t.Context(), patience)
	defer cancel()
	if _, err := service.RegisterNamespace(ctx, &workflowservice.RegisterNamespaceRequest{
		Namespace:                        namespace,
		WorkflowExecutionRetentionPeriod: durationpb.New(24 * time.Hour),
	}); err != nil {
		t.Fatalf("register a namespace at %s: %v", address, err)
	}
	t.Cleanup(func() {
		// Retiring the namespace stops its schedules and the server's workers for it.
		ctx, cancel := context.WithTimeout(context.Background(), patience)
		defer cancel()
		if _, err := service.UpdateNamespace(ctx, &workflowservice.UpdateNamespaceRequest{
			Namespace:  namespace,
			UpdateInfo: &namespacepb.UpdateNamespaceInfo{State: enums.NAMESPACE_STATE_DELETED},
		}); err != nil {
			t.Errorf("retire namespace %s: %v", namespace, err)
		}
	})
	return address, namespace
}

// TemporalClient returns a client for a new namespace; see Temporal.
func TemporalClient(t testing.TB) client.Client {
	t.Helper()
	address, namespace := Temporal(t)
	return Dial(t, address, namespace)
}

// Dial returns a Temporal client that is closed when the test ends.
func Dial(t testing.TB, address, namespace string) client.Client {
	t.Helper()
	logger := slog.New(slog.NewTextHandler(Output(t), &slog.HandlerOptions{Level: slog.LevelWarn}))
	c, err := client.NewLazyClient(client.Options{HostPort: address, Namespace: namespace, Logger: log.NewStructuredLogger(logger)})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(c.Close)
	return c
}

var packageTemporal struct {
	sync.Once
	server *TemporalServer
	err    error
}

func sharedTemporal(t testing.TB) string {
	t.Helper()
	requireMain(t)
	binary := Binary(t, "eppflow-dev")
	shared := &packageTemporal
	shared.Do(func() {
		shared.server, shared.err = startTemporal(binary)
		if shared.err == nil {
			stopAfterTests(shared.server.discard)
		}
	})
	if shared.err != nil {
		t.Fatal(shared.err)
	}
	return shared.server.Address()
}

// TemporalServer is a child process that runs Temporal, with the namespace "default".
type TemporalServer struct {
	binary    string
	dir       string
	port      int
	removeDir func() error
	process   *child.Process
}

// PrivateTemporal starts a server for this test alone, which it may kill and restart.
func PrivateTemporal(t testing.TB) *TemporalServer {
	t.Helper()
	s, err := startTemporal(Binary(t, "eppflow-dev"))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := s.discard(); err != nil {
			t.Error(err)
		}
	})
	return s
}

func startTemporal(binary string) (*TemporalServer, error) {
	port, err := loopback.Claim(0)
	if err != nil {
		return nil, err
	}
	s := &TemporalServer{binary: binary, port: port}
	if s.dir, s.removeDir, err = child.TempDir("eppflow-test-temporal-"); err != nil {
		return nil, err
	}
	if err := s.Restart(); err != nil {
		return nil, errors.Join(err, s.discard())
	}
	return s, nil
}

// Address returns the host:port for clients. It survives a restart.
func (s *TemporalServer) Address() string { return loopback.Address(s.port) }

// Kill ends the server without warning.
func (s *TemporalServer) Kill() error {
	if s.process == nil {
		return nil
	}
	return s.process.Stop(syscall.SIGKILL, patience)
}

// Restart kills the server if it runs, starts it on the same data and waits until it is ready.
func (s *TemporalServer) Restart() error {
	if err := s.Kill(); err != nil {
		return err
	}
	output, err := os.Create(filepath.Join(s.dir, "output"))
	if err != nil {
		return err
	}
	defer output.Close()
	cmd := exec.Command(s.binary, "temporal", "--dir", s.dir, "--temporal-port", strconv.Itoa(s.port))
	cmd.Stdout, cmd.Stderr = output, output
	if s.process, err = child.Start(cmd, syscall.SIGKILL); err != nil {
		return err
	}

	printed := func() string {
		text, _ := os.ReadFile(output.Name())
		return string(text)
	}
	for deadline := time.After(patience); !strings.Contains(printed(), "Temporal is ready"); {
		select {
		case <-s.process.Done():
			return fmt.Errorf("the Temporal server exited: %w\n%s", s.process.Wait(), printed())
		case <-deadline:
			return fmt.Errorf("the Temporal server was not ready after %s\n%s", patience, printed())
		case <-time.After(25 * time.Millisecond):
		}
	}
	return nil
}

func (s *TemporalServer) discard() error { return errors.Join(s.Kill(), s.removeDir()) }
