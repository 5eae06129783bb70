package daemon

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"go.temporal.io/api/workflowservice/v1"
	"go.temporal.io/sdk/worker"
	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/devstack/loopback"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/store/storetest"
	"github.com/eppflow/eppflow/internal/temporalutil"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func readyz(d *daemon) string {
	answer := httptest.NewRecorder()
	d.readiness()(answer, nil)
	return fmt.Sprint(answer.Code, " ", answer.Body)
}

// cloud is a Temporal whose key is good for at most one namespace.
type cloud struct {
	workflowservice.UnimplementedWorkflowServiceServer
	granted atomic.Bool
}

var errUnauthorized = status.Error(codes.PermissionDenied, "Request unauthorized.")

func (*cloud) GetSystemInfo(context.Context, *workflowservice.GetSystemInfoRequest) (*workflowservice.GetSystemInfoResponse, error) {
	return &workflowservice.GetSystemInfoResponse{}, nil
}

func (c *cloud) DescribeNamespace(_ context.Context, r *workflowservice.DescribeNamespaceRequest) (*workflowservice.DescribeNamespaceResponse, error) {
	if !c.granted.Load() || r.GetNamespace() != "ours" {
		return nil, errUnauthorized
	}
	return &workflowservice.DescribeNamespaceResponse{}, nil
}

func TestKeyForOneNamespaceIsEnoughAndARefusedOneIsNotReady(t *testing.T) {
	listener, err := loopback.Listen(0)
	if err != nil {
		t.Fatal(err)
	}
	temporal := new(cloud)
	server := grpc.NewServer(grpc.UnknownServiceHandler(func(any, grpc.ServerStream) error { return errUnauthorized }))
	workflowservice.RegisterWorkflowServiceServer(server, temporal)
	go func() { _ = server.Serve(listener) }()
	defer server.Stop()
	client, err := temporalutil.NewClient(config.Temporal{Address: listener.Addr().String(), Namespace: "ours"}, testenv.Logger(t), nil)
	if err != nil {
		t.Fatal(err)
	}
	defer client.Close()

	d := scheduler(t, client, nil)
	d.store = storetest.New(t)
	d.prepared.Store(true)
	var passed atomic.Bool
	defer runDuty(t, d.keepWorking("queue", worker.Options{}, func(context.Context, worker.Worker) error {
		passed.Store(true)
		return errors.New("the test goes no further")
	}))()
	testenv.Eventually(t, "the refusal", func() bool { return readyz(d) == "503 Temporal refuses this worker's credentials\n" })
	temporal.granted.Store(true)
	testenv.Eventually(t, "the health check to pass", passed.Load)
	testenv.Eventually(t, "readiness", func() bool { return readyz(d) == "200 ok\n" })
}

func runDuty(t *testing.T, perform duty) (stop func()) {
	ctx, cancel := context.WithCancel(t.Context())
	var running sync.WaitGroup
	running.Go(func() { perform(ctx) })
	return func() {
		cancel()
		running.Wait()
	}
}

func TestReadOnlyDatabaseIsNamed(t *testing.T) {
	d := scheduler(t, nil, nil)
	d.store = storetest.Open(t, testenv.Database(t)+"&default_transaction_read_only=on")
	if err := d.awaitSchema(t.Context()); !errors.Is(err, store.ErrReadOnly) {
		t.Errorf("starting gave %v", err)
	}
	testenv.Eventually(t, "the cause", func() bool { return readyz(d) == "503 the database is read-only\n" })
	if _, err := d.store.InsertArrival(t.Context(), "example", []byte("frame")); !store.IsReadOnly(err) {
		t.Errorf("a write gave %v", err)
	}
	cfg, err := config.Parse(fmt.Appendf(nil, `
database: {url: "postgres://127.0.0.1:1/unused"}
secret_key: %s
registries:
  example: {address: "127.0.0.1:1", client_id: x, password: secret}`, secret.GenerateKey().Reveal()), t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	d.config, d.Roles = cfg, []Role{RoleAPI}
	if err := d.awaitSchema(t.Context()); err != nil {
		t.Errorf("starting only the API gave %v", err)
	}
}

func TestAnswerThatNobodyReadsIsGivenUp(t *testing.T) {
	port, err := loopback.Claim(0)
	if err != nil {
		t.Fatal(err)
	}
	d := scheduler(t, nil, nil)
	d.config.HTTP.Listen, d.writeTimeout = loopback.Address(port), 50*time.Millisecond
	var gaveUp atomic.Bool
	d.routes.HandleFunc("/endless", func(w http.ResponseWriter, _ *http.Request) {
		var err error
		for chunk := make([]byte, 1<<16); err == nil; {
			_, err = w.Write(chunk)
		}
		gaveUp.Store(errors.Is(err, os.ErrDeadlineExceeded))
	})
	d.prepared.Store(true)
	stop, err := d.listen(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	defer stop()
	conn, err := net.Dial("tcp", d.config.HTTP.Listen)
	if err != nil {
		t.Fatal(err)
	}
	defer conn.Close()
	_, _ = fmt.Fprint(conn, "GET /endless HTTP/1.1\r\nHost: localhost\r\n\r\n")
	testenv.Eventually(t, "the write to time out", gaveUp.Load)
}
