// Package temporaltest gives tests a real Temporal server, which runs as a child
// process. Under -short it skips them. It is apart from testenv because the
// Temporal client adds a second to the linking of each test that imports it.
package temporaltest

import (
	"context"
	"crypto/rand"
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
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// Namespace returns the address of a real Temporal server and a new namespace
// on it. The server is the one at $EPPFLOW_TEST_TEMPORAL, a host:port, or else
// a child process that the package's tests share.
func Namespace(t testing.TB) (address, namespace string) {
	t.Helper()
	testenv.Slow(t, "needs a Temporal server")
	address = os.Getenv("EPPFLOW_TEST_TEMPORAL")
	if address == "" {
		address = sharedServer(t)
	}
	namespace = "test-" + strings.ToLower(rand.Text()[:16])
	service := Dial(t, address, namespace).WorkflowService()

	ctx, cancel := context.WithTimeout(t.Context(), testenv.Patience)
	defer cancel()
	if _, err := service.RegisterNamespace(ctx, &workflowservice.RegisterNamespaceRequest{
		Namespace:                        namespace,
		WorkflowExecutionRetentionPeriod: durationpb.New(24 * time.Hour),
	}); err != nil {
		t.Fatalf("register a namespace at %s: %v", address, err)
	}
	t.Cleanup(func() {
		// Retiring the namespace stops its schedules and the server's workers for it.
		ctx, cancel := context.WithTimeout(context.Background(), testenv.Patience)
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

// Client returns a client for a new namespace; see Namespace.
func Client(t testing.TB) client.Client {
	t.Helper()
	address, namespace := Namespace(t)
	return Dial(t, address, namespace)
}

// Dial returns a Temporal client that is closed when the test ends.
func Dial(t testing.TB, address, namespace string) client.Client {
	t.Helper()
	logger := slog.New(slog.NewTextHandler(testenv.Output(t), &slog.HandlerOptions{Level: slog.LevelWarn}))
	c, err := client.NewLazyClient(client.Options{HostPort: address, Namespace: namespace, Logger: log.NewStructuredLogger(logger)})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(c.Close)
	return c
}

var packageServer struct {
	sync.Once
	server *Server
	err    error
}

func sharedServer(t testing.TB) string {
	t.Helper()
	testenv.RequireMain(t)
	binary := testenv.Binary(t, "eppflow-dev")
	shared := &packageServer
	shared.Do(func() {
		shared.server, shared.err = start(binary)
		if shared.err == nil {
			testenv.StopAfterTests(shared.server.discard)
		}
	})
	if shared.err != nil {
		t.Fatal(shared.err)
	}
	return shared.server.Address()
}

// Server is a child process that runs Temporal, with the namespace "default".
type Server struct {
	binary    string
	dir       string
	port      int
	removeDir func() error
	process   *child.Process
}

// Private starts a server for this test alone, which it may kill and restart.
func Private(t testing.TB) *Server {
	t.Helper()
	s, err := start(testenv.Binary(t, "eppflow-dev"))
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

func start(binary string) (*Server, error) {
	port, err := loopback.Claim(0)
	if err != nil {
		return nil, err
	}
	s := &Server{binary: binary, port: port}
	if s.dir, s.removeDir, err = child.TempDir("", "eppflow-test-temporal-"); err != nil {
		return nil, err
	}
	if err := s.Restart(); err != nil {
		return nil, errors.Join(err, s.discard())
	}
	return s, nil
}

// Address returns the host:port for clients. It survives a restart.
func (s *Server) Address() string { return loopback.Address(s.port) }

// Kill ends the server without warning.
func (s *Server) Kill() error {
	if s.process == nil {
		return nil
	}
	return s.process.Stop(syscall.SIGKILL, testenv.Patience)
}

// Restart kills the server if it runs, starts it on the same data and waits until it is ready.
func (s *Server) Restart() error {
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
	for deadline := time.After(testenv.Patience); !strings.Contains(printed(), "Temporal is ready"); {
		select {
		case <-s.process.Done():
			return fmt.Errorf("the Temporal server exited: %w\n%s", s.process.Wait(), printed())
		case <-deadline:
			return fmt.Errorf("the Temporal server was not ready after %s\n%s", testenv.Patience, printed())
		case <-time.After(25 * time.Millisecond):
		}
	}
	return nil
}

func (s *Server) discard() error { return errors.Join(s.Kill(), s.removeDir()) }
