package audit_test

import (
	"crypto/rand"
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"github.com/jmoiron/sqlx"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/lifecycle/audit"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/sessions/sessionstest"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/enginetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

// silently changes something at the registry without a poll message.
var silently = sandbox.Cause{Silent: true}

// rig is an engine with a database and a registry of its own.
type rig struct {
	*enginetest.Rig
	*audit.Engine
	db *sqlx.DB
	// maxMissing is the share that the next audit is opened with.
	maxMissing float64
}

func newRig(t *testing.T, adjust ...func(*config.Registry)) *rig {
	t.Helper()
	t.Parallel()
	twoSessions := func(account *config.Registry) { account.Sessions = 2 }
	r := enginetest.New(t, sandboxtest.Start(t), slices.Insert(adjust, 0, twoSessions)...)
	db := sqlx.MustOpen("postgres", r.DatabaseURL)
	t.Cleanup(func() { _ = db.Close() })
	return &rig{Rig: r, Engine: audit.New(r.Store, r.Pool), db: db, maxMissing: 0.1}
}

func (r *rig) exec(query string, args ...any) {
	r.T.Helper()
	_, err := r.db.Exec(query, args...)
	r.Must(err)
}

func (r *rig) count(query string) (n int) {
	r.T.Helper()
	r.Must(r.db.Get(&n, query))
	return n
}

// domains registers d000.example and so on, and lists them in the database as an import does.
func (r *rig) domains(count int) (refs []sandbox.Ref) {
	r.T.Helper()
	for i := range count {
		name := fmt.Sprintf("d%03d.example", i)
		r.Registry.SeedDomains(sandboxtest.ClientX, name)
		refs = append(refs, sandbox.DomainRef(name))
	}
	r.exec(`INSERT INTO domains (registry, name) SELECT 'example', to_char(i, '"d"FM000".example"') FROM generate_series(0, $1 - 1) i`, count)
	return refs
}

func (r *rig) open() registrar.AuditID {
	r.T.Helper()
	opened, err := audit.Open(r.T.Context(), r.Store, store.NewAudit{
		Registry: "example", Actor: "cli:test", WorkflowID: "audit/example", Key: rand.Text(), TimeBudget: time.Hour, MaxMissingShare: r.maxMissing,
	})
	r.Must(err)
	return opened.ID
}

// shift works on an audit once.
func (r *rig) shift(id registrar.AuditID) registrar.Audit {
	r.T.Helper()
	after, err := r.WorkOn(r.T.Context(), id, func(registrar.Progress) {})
	r.Must(err)
	return after
}

// finish works on an audit until it has ended in the given state.
func (r *rig) finish(id registrar.AuditID, state registrar.AuditState) (after registrar.Audit) {
	r.T.Helper()
	testenv.Eventually(r.T, "the audit to end", func() bool {
		after = r.shift(id)
		return after.State.Ended()
	})
	testenv.Want(r.T, "state", after.State, state)
	return after
}

func (r *rig) audit() registrar.Audit {
	r.T.Helper()
	return r.finish(r.open(), registrar.AuditComplete)
}

// wantFindings checks an audit's findings, each spelt "name kind", and its count of them.
func (r *rig) wantFindings(of registrar.Audit, wanted ...string) {
	r.T.Helper()
	findings, err := r.Store.Findings(r.T.Context(), store.FindingFilter{Audit: of.ID})
	r.Must(err)
	var got []string
	counts := map[registrar.FindingKind]int{}
	for _, finding := range findings {
		got = append(got, finding.Object.Name+" "+string(finding.Kind))
		counts[finding.Kind]++
	}
	if diff := cmp.Diff(wanted, got, cmpopts.SortSlices(func(a, b string) bool { return a < b })); diff != "" {
		r.T.Errorf("findings (-want +got):\n%s", diff)
	}
	testenv.Want(r.T, "counted findings", of.Tally.Findings, counts)
}

func (r *rig) domain(name string) registrar.Object {
	r.T.Helper()
	return r.Object(registrar.Ref{Type: registrar.Domain, Name: name})
}

func (r *rig) alerts(kind registrar.AlertKind) []store.StoredAlert {
	r.T.Helper()
	return sessionstest.Alerts(r.T, r.Store, kind)
}
