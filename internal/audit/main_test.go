package audit_test

import (
	"crypto/rand"
	"fmt"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"github.com/jmoiron/sqlx"

	"github.com/eppflow/eppflow/internal/audit"
	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/sessions/sessionstest"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/store/storetest"
	"github.com/eppflow/eppflow/internal/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

// silently changes something at the registry without a poll message.
var silently = sandbox.Cause{Silent: true}

// rig is an engine with a database and a registry of its own.
type rig struct {
	*audit.Engine
	t        *testing.T
	registry *sandboxtest.Server
	store    *store.Store
	db       *sqlx.DB
	// maxMissing is the share that the next audit is opened with.
	maxMissing float64
}

func newRig(t *testing.T, adjust ...func(*config.Registry)) *rig {
	t.Helper()
	t.Parallel()
	url := testenv.Database(t)
	r := &rig{t: t, registry: sandboxtest.Start(t), store: storetest.Open(t, url), db: sqlx.MustOpen("postgres", url), maxMissing: 0.1}
	t.Cleanup(func() { _ = r.db.Close() })
	account := sessionstest.Account(r.registry, "example")
	account.Sessions = 2
	for _, change := range adjust {
		change(account)
	}
	pools := sessions.New(sessionstest.Config(account), r.store, sessions.Options{Logger: testenv.Logger(t)})
	t.Cleanup(pools.Close)
	pool, err := pools.Pool("example")
	r.must(err)
	r.Engine = audit.New(r.store, pool)
	return r
}

func (r *rig) must(err error) {
	r.t.Helper()
	if err != nil {
		r.t.Fatal(err)
	}
}

func (r *rig) exec(query string, args ...any) {
	r.t.Helper()
	_, err := r.db.Exec(query, args...)
	r.must(err)
}

func (r *rig) count(query string) (n int) {
	r.t.Helper()
	r.must(r.db.Get(&n, query))
	return n
}

// domains registers d000.example and so on, and lists them in the database as an import does.
func (r *rig) domains(count int) (refs []sandbox.Ref) {
	r.t.Helper()
	for i := range count {
		name := fmt.Sprintf("d%03d.example", i)
		r.registry.SeedDomains(sandboxtest.ClientX, name)
		refs = append(refs, sandbox.DomainRef(name))
	}
	r.exec(`INSERT INTO domains (registry, name) SELECT 'example', to_char(i, '"d"FM000".example"') FROM generate_series(0, $1 - 1) i`, count)
	return refs
}

func (r *rig) open() registrar.AuditID {
	r.t.Helper()
	opened, err := audit.Open(r.t.Context(), r.store, store.NewAudit{
		Registry: "example", Actor: "cli:test", WorkflowID: "audit/example", Key: rand.Text(), TimeBudget: time.Hour, MaxMissingShare: r.maxMissing,
	})
	r.must(err)
	return opened.ID
}

// shift works on an audit once.
func (r *rig) shift(id registrar.AuditID) registrar.Audit {
	r.t.Helper()
	after, err := r.WorkOn(r.t.Context(), id, func(registrar.Progress) {})
	r.must(err)
	return after
}

// finish works on an audit until it has ended in the given state.
func (r *rig) finish(id registrar.AuditID, state registrar.AuditState) (after registrar.Audit) {
	r.t.Helper()
	testenv.Eventually(r.t, "the audit to end", func() bool {
		after = r.shift(id)
		return after.State.Ended()
	})
	want(r.t, "state", after.State, state)
	return after
}

func (r *rig) audit() registrar.Audit {
	r.t.Helper()
	return r.finish(r.open(), registrar.AuditComplete)
}

// wantFindings checks an audit's findings, each spelt "name kind", and its count of them.
func (r *rig) wantFindings(of registrar.Audit, wanted ...string) {
	r.t.Helper()
	findings, err := r.store.Findings(r.t.Context(), store.FindingFilter{Audit: of.ID})
	r.must(err)
	var got []string
	counts := map[registrar.FindingKind]int{}
	for _, finding := range findings {
		got = append(got, finding.Object.Name+" "+string(finding.Kind))
		counts[finding.Kind]++
	}
	if diff := cmp.Diff(wanted, got, cmpopts.SortSlices(func(a, b string) bool { return a < b })); diff != "" {
		r.t.Errorf("findings (-want +got):\n%s", diff)
	}
	want(r.t, "counted findings", of.Tally.Findings, counts)
}

func (r *rig) domain(name string) registrar.Object {
	r.t.Helper()
	object, err := r.store.Object(r.t.Context(), "example", registrar.Ref{Type: registrar.Domain, Name: name})
	r.must(err)
	return object
}

func (r *rig) alerts(kind registrar.AlertKind) []store.StoredAlert {
	r.t.Helper()
	return sessionstest.Alerts(r.t, r.store, kind)
}

func want[T any](t *testing.T, what string, got, wanted T) {
	t.Helper()
	if diff := cmp.Diff(wanted, got, cmpopts.EquateEmpty()); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}
