// Package enginetest sets up, in the test's own process, what the engines behind
// the activities work on: a sandbox registry, a database and a session pool.
package enginetest

import (
	"context"
	"testing"

	"github.com/eppflow/eppflow/internal/command"
	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/objectinfo"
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

// Rig is the account "example" with a database of its own. Nobody reads its queue.
type Rig struct {
	T           *testing.T
	Registry    *sandboxtest.Server
	DatabaseURL string
	Store       *store.Store
	Keys        *secret.Keyring
	Ingester    *ingest.Ingester
	Account     *config.Registry
	Pool        *sessions.Pool
	Guard       *command.Guard
}

// New returns a rig for ClientX at the registry. The account's settings are
// adjusted before its pool opens.
func New(t *testing.T, registry *sandboxtest.Server, adjust ...func(*config.Registry)) *Rig {
	t.Helper()
	r := &Rig{T: t, Registry: registry, DatabaseURL: testenv.Database(t), Account: sessionstest.Account(registry, "example")}
	for _, change := range adjust {
		change(r.Account)
	}
	keys, err := secret.NewKeyring(secret.GenerateKey())
	r.Must(err)
	r.Store, r.Keys = storetest.Open(t, r.DatabaseURL), keys
	pools := sessions.New(sessionstest.Config(r.Account), r.Store, sessions.Options{Logger: testenv.Logger(t)})
	t.Cleanup(pools.Close)
	r.Ingester, r.Pool = ingest.New(r.Store, keys, nil), pools.Pools()[0]
	r.Guard = command.NewGuard(r.Store, r.Ingester, r.Pool)
	r.Guard.Queue = ignoredQueue{}
	return r
}

// ignoredQueue leaves the registry's messages for the test to deliver.
type ignoredQueue struct{}

func (ignoredQueue) AwaitEmpty(context.Context, *sessions.Pool) error { return nil }

// Must fails the test on an error.
func (r *Rig) Must(err error) {
	r.T.Helper()
	if err != nil {
		r.T.Fatal(err)
	}
}

// Object returns what the database knows of an object.
func (r *Rig) Object(ref registrar.Ref) registrar.Object {
	r.T.Helper()
	object, err := r.Store.Object(r.T.Context(), r.Account.Name, ref)
	r.Must(err)
	return object
}

// Observe tells the ingester how an object stands at the registry, as an audit would.
func (r *Rig) Observe(object registrar.Object) {
	r.T.Helper()
	r.Must(r.Pool.Do(r.T.Context(), sessions.Bulk, func(ctx context.Context, session sessions.Reader) error {
		seen, err := objectinfo.Fetch(ctx, session, object)
		if err == nil {
			_, err = r.Ingester.Observe(ctx, r.Account.Account(), seen)
		}
		return err
	}))
}

// WantAlerts returns the alerts of a kind, of which there must be so many.
func (r *Rig) WantAlerts(kind registrar.AlertKind, count int) []store.StoredAlert {
	r.T.Helper()
	alerts := sessionstest.Alerts(r.T, r.Store, kind)
	if len(alerts) != count {
		r.T.Fatalf("%d %s alerts, want %d: %+v", len(alerts), kind, count, alerts)
	}
	return alerts
}

// TakeWakes returns the ids of the workflows that the outbox is to wake, each once, and
// removes them from it.
func (r *Rig) TakeWakes() []string {
	r.T.Helper()
	wakes, err := r.Store.DueWakes(r.T.Context(), 1000)
	r.Must(err)
	var ids []int64
	var workflows []string
	for _, wake := range wakes {
		ids, workflows = append(ids, wake.ID), append(workflows, wake.WorkflowID)
	}
	r.Must(r.Store.FinishWakes(r.T.Context(), ids))
	return registrar.SortedSet(workflows)
}

// HangUps are the ways in which a registry hangs up on every command of a kind for one object.
func HangUps(kind sandbox.Kind, object string) map[string]sandbox.Fault {
	return map[string]sandbox.Fault{
		"without a reply": {Kind: kind, Object: object, Times: sandbox.Always, Cut: sandbox.CutBefore},
		"with 2500":       {Kind: kind, Object: object, Times: sandbox.Always, Code: 2500},
	}
}

// Retry calls an activity's work until it succeeds, as its workflow would, but without the waits.
func (r *Rig) Retry(work func(context.Context) error) {
	r.T.Helper()
	err := work(r.T.Context())
	for tries := 1; err != nil && tries < 2*command.MaxFailures; tries++ {
		err = work(r.T.Context())
	}
	r.Must(err)
}
