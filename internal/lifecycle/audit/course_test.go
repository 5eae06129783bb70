package audit_test

import (
	"context"
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/lifecycle/audit"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestTakesTheLongestUncheckedFirstAcrossTypes(t *testing.T) {
	r := newRig(t)
	r.exec(`INSERT INTO domains (registry, name, checked_at) VALUES
		('example', 'recent.example', now() - interval '1 hour'), ('example', 'never.example', NULL), ('example', 'old.example', now() - interval '9 days')`)
	r.exec(`INSERT INTO hosts (registry, name, checked_at) VALUES ('example', 'ns.between.example', now() - interval '2 days')`)
	r.maxMissing = 1 // none exists, so each leaves a finding in its turn
	findings, err := r.Store.Findings(t.Context(), store.FindingFilter{Audit: r.audit().ID})
	r.Must(err)
	var order []string
	for _, finding := range findings {
		order = append(order, finding.Object.Name)
	}
	testenv.Want(t, "order", order, []string{"never.example", "old.example", "ns.between.example", "recent.example"})
}

// interrupt works on an audit until it has recorded something, as a worker that then dies.
func (r *rig) interrupt(id registrar.AuditID) (done int) {
	r.T.Helper()
	ctx, die := context.WithCancel(r.T.Context())
	defer die()
	_, err := r.WorkOn(ctx, id, func(progress registrar.Progress) {
		done = progress.Done
		if done > 0 {
			die()
		}
	})
	if !errors.Is(err, context.Canceled) {
		r.T.Fatalf("the work ended with %v", err)
	}
	return done
}

func TestResumesAndCountsEachObjectOnce(t *testing.T) {
	testenv.Slow(t, "audits many domains")
	r := newRig(t)
	r.domains(700)
	id := r.open()
	r.interrupt(id)
	ended := r.finish(id, registrar.AuditComplete)
	testenv.Want(t, "census", ended.Tally.Sum(), registrar.Census{Total: 700, Checked: 700})
	r.wantFindings(ended)
	testenv.Want(t, "history", r.count(`SELECT count(*) FROM history`), 700)
}

func TestOutOfTimeStillConfirmsLossesAndLeavesTheRest(t *testing.T) {
	r := newRig(t)
	r.Must(r.Registry.Purge(silently, r.domains(450)[0]))
	id := r.open()
	done := r.interrupt(id)
	r.exec(`UPDATE audits SET started_at = now() - interval '1 hour', deadline = now()`)

	ended := r.finish(id, registrar.AuditOutOfTime)
	r.wantFindings(ended, "d000.example vanished")
	testenv.Want(t, "trouble", ended.Trouble(), "")
	testenv.Want(t, "unchecked", r.count(`SELECT count(*) FROM domains WHERE checked_at IS NULL`), 450-done)
	testenv.Want(t, "digests", len(r.alerts(audit.AlertDigest)), 1)
}

func TestHoldsBackDuringMaintenance(t *testing.T) {
	r := newRig(t)
	r.domains(3)
	window := registrar.Maintenance{ID: "m1", Start: time.Now().Add(-time.Minute), End: time.Now().Add(time.Hour)}
	r.Must(r.Store.SaveMaintenance(t.Context(), "example", window, time.Now()))
	id := r.open()
	if held := r.shift(id); held.State.Ended() || !strings.Contains(held.Obstacle, "in maintenance until") {
		t.Fatalf("the audit is %s, with the obstacle %q", held.State, held.Obstacle)
	}
	testenv.Want(t, "lookups", len(r.Registry.Commands("info")), 0)

	window.Notice = "end"
	r.Must(r.Store.SaveMaintenance(t.Context(), "example", window, time.Now()))
	testenv.Want(t, "trouble", r.finish(id, registrar.AuditComplete).Trouble(), "")
}

func TestAnOutageIsWaitedOutAndBlamesNoObject(t *testing.T) {
	r := newRig(t)
	r.domains(5)
	r.Registry.ChangeFaults(func(f *sandbox.Faults) { f.Refusal = "closed for today" })
	id := r.open()
	held := r.shift(id)
	if held.Obstacle == "" || held.Tally.Progress().Done > 0 {
		t.Fatalf("the audit has %s, and the obstacle %q", held.Tally, held.Obstacle)
	}
	r.Registry.ChangeFaults(func(f *sandbox.Faults) { f.Refusal = "" })
	ended := r.finish(id, registrar.AuditComplete)
	r.wantFindings(ended)
	testenv.Want(t, "checked", ended.Tally.Sum().Checked, 5)
}

func TestARefusedLoginBlamesNoObject(t *testing.T) {
	r := newRig(t)
	r.domains(5)
	r.Must(r.Registry.Inject(sandbox.Fault{Kind: sandbox.KindLogin, Code: 2306, Times: sandbox.Always}))
	held := r.shift(r.open())
	if !strings.Contains(held.Obstacle, "2306") || held.State.Ended() {
		t.Errorf("the audit is %s, with the obstacle %q", held.State, held.Obstacle)
	}
	r.wantFindings(held)
}

func TestGivesAFailingRegistryARest(t *testing.T) {
	testenv.Slow(t, "audits many domains")
	r := newRig(t, func(account *config.Registry) { account.Sessions = 8 })
	r.domains(120)
	r.Must(r.Registry.Inject(sandbox.Fault{Kind: "domain:info", Code: 2400, Times: sandbox.Always}))
	id := r.open()
	if held := r.shift(id); !strings.Contains(held.Obstacle, "50 lookups in a row failed") {
		t.Fatalf("the obstacle is %q", held.Obstacle)
	}
	r.Registry.ClearInjected()
	testenv.Want(t, "census", r.finish(id, registrar.AuditComplete).Tally.Sum(), registrar.Census{Total: 120, Checked: 70, Failed: 50})
}

func TestAnAnswerDoesNotUndoARenewalThatOvertookIt(t *testing.T) {
	r := newRig(t)
	r.domains(1)
	r.audit()
	// While the row is locked, the answer cannot be recorded.
	renewal := r.db.MustBegin()
	defer renewal.Rollback()
	renewal.MustExec(`SELECT FROM domains FOR UPDATE`)
	id, worked := r.open(), make(chan error, 1)
	go func() {
		_, err := r.WorkOn(t.Context(), id, func(registrar.Progress) {})
		worked <- err
	}()
	testenv.Eventually(t, "the second lookup", func() bool { return len(r.Registry.Commands("info")) == 2 })
	renewal.MustExec(`UPDATE domains SET expires_at = '2040-01-01Z', expiry_date = '2040-01-01', expiry_as_of = $1`, time.Now())
	r.Must(renewal.Commit())
	r.Must(<-worked)

	r.wantFindings(r.finish(id, registrar.AuditComplete))
	testenv.Want(t, "expiry", r.domain("d000.example").ExpiryDate, "2040-01-01")
}

func TestALaterAuditTakesOver(t *testing.T) {
	r := newRig(t)
	r.domains(450)
	earlier, later := r.open(), registrar.AuditID(0)
	after, err := r.WorkOn(t.Context(), earlier, func(progress registrar.Progress) {
		if progress.Done > 0 && later == 0 {
			later = r.open()
		}
	})
	r.Must(err)
	testenv.Want(t, "the earlier audit", after.State, registrar.AuditInterrupted)
	testenv.Want(t, "recorded", r.count(`SELECT count(checked_at) FROM domains`), after.Tally.Sum().Checked)
	testenv.Want(t, "checked", r.finish(later, registrar.AuditComplete).Tally.Sum().Checked, 450)
	testenv.Want(t, "digests", len(r.alerts(audit.AlertDigest)), 2)
}

func TestOpeningAndAbandoningCanBeRepeated(t *testing.T) {
	r := newRig(t)
	r.domains(1)
	r.audit()
	r.exec(`UPDATE audits SET ended_at = now() - interval '91 days'`)
	var id registrar.AuditID
	for range 2 {
		opened, err := audit.Open(t.Context(), r.Store, store.NewAudit{Registry: "example", Key: "run", TimeBudget: time.Hour})
		r.Must(err)
		id = opened.ID
	}
	testenv.Want(t, "audits", r.count(`SELECT count(*) FROM audits`), 1)
	for _, reason := range []string{"it was cancelled", "again"} {
		ended, err := audit.Abandon(t.Context(), r.Store, id, reason)
		r.Must(err)
		testenv.Want(t, "trouble", ended.Trouble(), "it was cancelled")
	}
	testenv.Want(t, "digests", len(r.alerts(audit.AlertDigest)), 2)
}
