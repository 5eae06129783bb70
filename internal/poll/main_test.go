package poll

import (
	"context"
	"database/sql"
	"fmt"
	"testing"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/sessions/sessionstest"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/store/storetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

// rig is a registry and a database, for any number of replicas.
type rig struct {
	t        testing.TB
	registry *sandboxtest.Server
	database string
	store    *store.Store
	account  *config.Registry
	others   []*config.Registry
	options  Options
	keys     *secret.Keyring
	sql      *sql.DB
}

func newRig(t testing.TB, options ...sandboxtest.Option) *rig {
	t.Helper()
	r := &rig{t: t, registry: sandboxtest.Start(t, options...), database: testenv.Database(t)}
	r.store = storetest.Open(t, r.database)
	r.account = sessionstest.Account(r.registry, "example")
	r.options.Logger = testenv.Logger(t)
	var err error
	if r.keys, err = secret.NewKeyring(secret.GenerateKey()); err != nil {
		t.Fatal(err)
	}
	if r.sql, err = sql.Open("postgres", r.database); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = r.sql.Close() })
	return r
}

// bothWays runs a test with and without pipelining.
func bothWays(t *testing.T, policy sandbox.Policy, test func(*testing.T, *rig)) {
	t.Helper()
	t.Parallel()
	for _, pipelining := range []bool{false, true} {
		t.Run(fmt.Sprint("pipelining ", pipelining), func(t *testing.T) {
			t.Parallel()
			r := newRig(t, sandboxtest.WithPolicy(policy))
			r.account.Pipelining = pipelining
			test(t, r)
		})
	}
}

// replica is one process's worker. Its hooks, if set, run before the real ingester's methods.
type replica struct {
	*Worker
	t             testing.TB
	set           *sessions.Set
	inbox         *ingest.Ingester
	beforeReceive func(registrar.Account)
	beforeApply   func() error
}

func (r *rig) replica() *replica { return r.replicaAt(r.database) }

func (r *rig) replicaAt(database string) *replica {
	db := storetest.Open(r.t, database)
	cfg := sessionstest.Config(append(r.others, new(*r.account))...)
	p := &replica{t: r.t, inbox: ingest.New(db, r.keys, nil), set: sessions.New(cfg, db, sessions.Options{Logger: r.options.Logger})}
	r.t.Cleanup(p.set.Close)
	p.Worker = New(db, p, r.options)
	return p
}

func (p *replica) Receive(ctx context.Context, account registrar.Account, frame []byte) (registrar.MessageNumber, error) {
	if p.beforeReceive != nil {
		p.beforeReceive(account)
	}
	return p.inbox.Receive(ctx, account, frame)
}

func (p *replica) Read(account registrar.Account, frame []byte, tree *eppclient.Element) registrar.Delivery {
	return p.inbox.Read(account, frame, tree)
}

func (p *replica) ApplyPending(ctx context.Context, account registrar.Account, readings ingest.Readings) (ingest.Progress, error) {
	if p.beforeApply != nil {
		if err := p.beforeApply(); err != nil {
			return ingest.Progress{}, err
		}
	}
	return p.inbox.ApplyPending(ctx, account, readings)
}

func (p *replica) drain() Result {
	results, _ := p.Drain(p.t.Context(), p.set.Pools())
	return results[0]
}

func (p *replica) mustDrain(stored, redelivered, acked int) {
	p.t.Helper()
	want := Result{Registry: "example", Stored: stored, Redelivered: redelivered, Acked: acked}
	if got := p.drain(); got != want {
		p.t.Fatalf("drained %+v, want %+v", got, want)
	}
}

// start runs the worker until the returned function is called.
func (p *replica) start() (stop func()) {
	ctx, cancel := context.WithCancel(context.Background())
	done := make(chan struct{})
	go func() {
		defer close(done)
		p.Run(ctx, p.set.Pools())
	}()
	stop = func() { cancel(); <-done }
	p.t.Cleanup(stop)
	return stop
}

func (r *rig) queue(n int) {
	for i := range n {
		r.registry.Must(r.registry.Notify(sandboxtest.ClientX, fmt.Sprint("Notice ", i)))
	}
}

func (r *rig) usage() sandbox.Usage { return r.registry.Usage(sandboxtest.ClientX) }

func (r *rig) inject(fault sandbox.Fault) { r.registry.Must(r.registry.Inject(fault)) }

func (r *rig) alerts(kind registrar.AlertKind) []store.StoredAlert {
	r.t.Helper()
	return sessionstest.Alerts(r.t, r.store, kind)
}

func (r *rig) inbox() (stored, applied int) {
	r.t.Helper()
	err := r.sql.QueryRowContext(r.t.Context(), `
		SELECT count(*) + (SELECT count(*) FROM arrivals WHERE registry = 'example'), count(*) FILTER (WHERE status = 'applied')
		FROM messages WHERE registry = 'example'`).Scan(&stored, &applied)
	if err != nil {
		r.t.Fatal(err)
	}
	return stored, applied
}

// wantDone checks that the queue is empty and that n messages are stored and applied.
func (r *rig) wantDone(n int) {
	r.t.Helper()
	if stored, applied := r.inbox(); stored != n || applied != n || r.usage().Waiting != 0 {
		r.t.Errorf("%d stored, %d applied and %d still queued; want %d stored and applied", stored, applied, r.usage().Waiting, n)
	}
}

func (r *rig) awaitDone(n int) {
	r.t.Helper()
	testenv.Eventually(r.t, "the queue to be empty and applied", func() bool {
		stored, applied := r.inbox()
		return applied >= n && stored == applied && r.usage().Waiting == 0
	})
	r.wantDone(n)
}
