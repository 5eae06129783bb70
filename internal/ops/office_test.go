package ops_test

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"go.temporal.io/api/serviceerror"
	"go.temporal.io/sdk/client"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/testing/enginetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

const (
	shop                  = "shop.example"
	clerk registrar.Actor = "clerk"
)

// office is an operator with a database and a registry, where shop is ours. No worker
// runs, so what is ordered stays open. The account "other" has the TLD "test".
type office struct {
	*ops.Operator
	rig      *enginetest.Rig
	config   *config.Config
	temporal *fakeTemporal
}

func newOffice(t *testing.T) (office, context.Context) {
	t.Helper()
	t.Parallel()
	r := enginetest.New(t, sandboxtest.Start(t))
	cfg, err := config.Parse(fmt.Appendf(nil, `
database: {url: %q}
secret_key: %s
registries:
  example: {address: %[3]q, client_id: %[4]s, password: %[5]s, tlds: [example]}
  other: {address: %[3]q, client_id: %[6]s, password: %[7]s, tlds: [test]}`, r.DatabaseURL, secret.GenerateKey().Reveal(),
		r.Registry.Addr(), sandboxtest.ClientX, sandboxtest.PasswordX, sandboxtest.ClientY, sandboxtest.PasswordY), t.TempDir())
	r.Must(err)
	r.Keys, r.Ingester = cfg.Keyring(), ingest.New(r.Store, cfg.Keyring(), nil)
	r.AddDomain(shop)
	temporal := &fakeTemporal{}
	return office{Operator: ops.New(cfg, r.Store, temporal), rig: r, config: cfg, temporal: temporal}, t.Context()
}

// fakeTemporal notes which workflows are woken, and runs none.
type fakeTemporal struct {
	client.Client
	down bool

	mu    sync.Mutex
	woken []string
}

func (f *fakeTemporal) CheckHealth(context.Context, *client.CheckHealthRequest) (*client.CheckHealthResponse, error) {
	if f.down {
		return nil, serviceerror.NewUnavailable("down")
	}
	return &client.CheckHealthResponse{}, nil
}

func (f *fakeTemporal) SignalWithStartWorkflow(_ context.Context, id, _ string, _ any, _ client.StartWorkflowOptions, _ any, _ ...any) (client.WorkflowRun, error) {
	f.mu.Lock()
	defer f.mu.Unlock()
	f.woken = append(f.woken, id)
	return nil, nil
}

// wantStarted checks that one workflow was woken at once, and is in the outbox too.
func (o office) wantStarted(workflowID string) {
	o.rig.T.Helper()
	testenv.Want(o.rig.T, "workflows woken", o.temporal.woken, []string{workflowID})
	testenv.Want(o.rig.T, "workflows in the outbox", o.rig.TakeWakes(), []string{workflowID})
}

// hold puts a domain under a court order, and returns the case.
func (o office) hold(name string) registrar.CaseID {
	o.rig.T.Helper()
	return o.rig.OpenCase(registrar.LegalCourt, "C1", time.Time{}, registrar.Ref{Type: registrar.Domain, Name: name})
}

func domainNamed(name string) ops.Target { return ops.Target{Type: registrar.Domain, Name: name} }

// wantError checks that an error is of one kind and no other, and names its cause.
func wantError(t *testing.T, err, kind error, cause string) {
	t.Helper()
	kinds := slices.DeleteFunc([]error{ops.ErrInvalid, ops.ErrNotFound, ops.ErrRefused, ops.ErrUnavailable}, func(k error) bool { return !errors.Is(err, k) })
	if !slices.Equal(kinds, []error{kind}) || !strings.Contains(err.Error(), cause) {
		t.Errorf("got the error %q of the kinds %v, want the kind %q and the words %q", fmt.Sprint(err), kinds, kind, cause)
	}
}

// atOnce makes a request several times in parallel, and returns the different ids that it gave.
func atOnce[ID cmp.Ordered](t *testing.T, request func() (ID, error)) []ID {
	t.Helper()
	ids := make([]ID, 4)
	var requests sync.WaitGroup
	for i := range ids {
		requests.Go(func() {
			id, err := request()
			if err != nil {
				t.Error(err)
			}
			ids[i] = id
		})
	}
	requests.Wait()
	return slices.Compact(slices.Sorted(slices.Values(ids)))
}
