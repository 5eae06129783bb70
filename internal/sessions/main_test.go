package sessions

import (
	"context"
	"sync"
	"testing"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/sessions/sessionstest"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/store/storetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

const shop = "shop.example"

// rig is a registry and a database, for any number of replicas.
type rig struct {
	t        *testing.T
	registry *sandboxtest.Server
	database string
	store    *store.Store
	account  config.Registry
	log      config.Log
	options  Options
	timing   timing
}

func newRig(t *testing.T, options ...sandboxtest.Option) *rig {
	t.Helper()
	t.Parallel()
	return newRigOn(t, testenv.Database(t), options...)
}

func newRigOn(t *testing.T, database string, options ...sandboxtest.Option) *rig {
	t.Helper()
	r := &rig{t: t, registry: sandboxtest.Start(t, options...), database: database, timing: defaultTiming()}
	r.registry.SeedDomains(sandboxtest.ClientX, shop)
	r.store = storetest.Open(t, database)
	r.account = *sessionstest.Account(r.registry, "example")
	r.options.Logger = testenv.Logger(t)
	return r
}

// replica starts another process's worth of pools, with the rig's present settings.
func (r *rig) replica() *Pool { return r.replicaAt(r.database) }

func (r *rig) replicaAt(database string) *Pool {
	cfg := sessionstest.Config(new(r.account))
	cfg.Log = r.log
	set := newSet(cfg, storetest.Open(r.t, database), r.options, r.timing)
	r.t.Cleanup(set.Close)
	return set.Pools()[0]
}

func (r *rig) usage() sandbox.Usage { return r.registry.Usage(sandboxtest.ClientX) }

func (r *rig) inject(fault sandbox.Fault) { r.registry.Must(r.registry.Inject(fault)) }

func (r *rig) alerts(kind registrar.AlertKind) int {
	r.t.Helper()
	return len(sessionstest.Alerts(r.t, r.store, kind))
}

func info(ctx context.Context, session Reader) error {
	_, err := session.DomainInfo(ctx, eppclient.DomainQuery{Name: shop})
	return err
}

// try looks the domain up, giving up only after far longer than that can take.
func (r *rig) try(pool *Pool, priority Priority) error {
	ctx, cancel := context.WithTimeout(r.t.Context(), time.Minute)
	defer cancel()
	return pool.Do(ctx, priority, info)
}

func (r *rig) mustWork(pool *Pool) {
	r.t.Helper()
	if err := r.try(pool, Urgent); err != nil {
		r.t.Fatal(err)
	}
}

// sweep keeps the pool busy until the returned function is called.
func (r *rig) sweep(pool *Pool, priority Priority, workers int) (stop func()) {
	stopped, cancel := context.WithCancel(context.Background())
	var running sync.WaitGroup
	for range workers {
		running.Go(func() {
			for stopped.Err() == nil {
				// Stopping does not cut a command short, which would cost a session.
				err := pool.Do(stopped, priority, func(ctx context.Context, session Reader) error {
					return info(context.WithoutCancel(ctx), session)
				})
				if err != nil && stopped.Err() == nil {
					r.t.Errorf("sweep: %v", err)
					return
				}
			}
		})
	}
	stop = func() { cancel(); running.Wait() }
	r.t.Cleanup(stop)
	return stop
}

func wantOutcome(t *testing.T, err error, want eppclient.Outcome) {
	t.Helper()
	if got := eppclient.OutcomeOf(err); got != want {
		t.Fatalf("outcome is %q, want %q; error: %v", got, want, err)
	}
}
