package renewal_test

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"testing"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/eppflow/eppflow/internal/lifecycle/renewal"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sessions/sessionstest"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/enginetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func (r *rig) cancel(order registrar.Renewal) error {
	return renewal.Cancel(r.T.Context(), r.Store, sessionstest.Config(r.Account), order.ID, "cli:test")
}

// database is a connection of the test's own.
func (r *rig) database() *sql.DB {
	r.T.Helper()
	db, err := sql.Open("postgres", r.DatabaseURL)
	r.Must(err)
	r.T.Cleanup(func() { _ = db.Close() })
	return db
}

// awaitBlocked returns when so many connections wait for a lock.
func (r *rig) awaitBlocked(count int) {
	r.T.Helper()
	db := r.database()
	testenv.Eventually(r.T, "connections to wait for a lock", func() bool {
		var waiting int
		r.Must(db.QueryRow(`SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND wait_event IN ('relation', 'advisory')`).Scan(&waiting))
		return waiting >= count
	})
}

func TestOrderCancelledWhileASweepSendsOthersIsNotPaid(t *testing.T) {
	const domains = 40 // enough for batches of several orders
	r := newRig(t, sandbox.Policy{})
	for i := range domains {
		r.add(fmt.Sprintf("d%d.example", i), 20*day)
	}
	run := r.open(false)
	// Each batch places its orders, and then stops at the journal with the first of them.
	gate, err := r.database().BeginTx(t.Context(), nil)
	r.Must(err)
	_, err = gate.Exec("LOCK TABLE commands IN SHARE MODE")
	r.Must(err)
	var sweep errgroup.Group
	sweep.Go(func() error { _, err := r.workOn(run); return err })
	r.awaitBlocked(2 * r.Pool.Size())
	// Orders that one transaction has placed are one batch.
	var id registrar.RenewalID
	r.Must(gate.QueryRow(`SELECT max(id) FROM renewals GROUP BY xmin::text HAVING count(*) > 1 LIMIT 1`).Scan(&id))
	cancelled, err := r.Store.Renewal(t.Context(), id)
	r.Must(err)
	r.Must(r.cancel(cancelled))
	r.Must(gate.Rollback())
	r.Must(sweep.Wait())
	r.wantOrder(cancelled.Object.Name, registrar.RenewalCancelled, "given up")
	r.wantPaid(domains - 1)
	r.wantSent(domains - 1)
}

func TestJournalWaitsForACancellationThatHasReadIt(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	r.add(shop, 20*day)
	order := r.place(shop, 1)
	var worker errgroup.Group
	r.Must(r.Store.InTx(t.Context(), func(tx *store.Tx) error {
		if _, err := tx.LockJournal(t.Context(), order.Registry, order.JournalKey()); err != nil {
			return err
		}
		worker.Go(func() error { return r.engine().Advance(t.Context(), order.ID) })
		r.awaitBlocked(1)
		order.State, order.EndedAt = registrar.RenewalCancelled, time.Now()
		return tx.SaveRenewals(t.Context(), order)
	}))
	r.Must(worker.Wait())
	r.wantOrder(shop, registrar.RenewalCancelled, "")
	r.wantSent(0)
}

func TestCancellationWaitsForAnAttemptThatIsBeingJournalled(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	r.add(shop, 20*day)
	order := r.place(shop, 1)
	var person errgroup.Group
	r.Must(r.Store.InTx(t.Context(), func(tx *store.Tx) error {
		_, err := tx.BeginAttempt(t.Context(), store.Attempt{
			ClTRID: "EF-1", Registry: "example", Key: order.JournalKey(), Number: 1, Kind: "renew", Object: order.Object, Actor: order.Actor,
		}, time.Minute)
		person.Go(func() error { return r.cancel(order) })
		r.awaitBlocked(1)
		return err
	}))
	if err := person.Wait(); !errors.Is(err, renewal.ErrUnsettled) {
		t.Errorf("cancelling got %v", err)
	}
	r.wantOrder(shop, registrar.RenewalOrdered, "")
}

func TestCancelledOrderUnderReviewIsNotSentAgain(t *testing.T) {
	r := newRig(t, sandbox.Policy{Review: []sandbox.Kind{"renew"}})
	r.Account.Pending.Deadline = time.Hour
	r.add(shop, 20*day)
	r.sweep(tally{"pending": 1})
	r.Must(r.cancel(r.order(shop)))
	r.change(shop, func(d *sandbox.Domain) { d.Statuses = nil }) // not every registry shows pendingRenew
	r.sweep(tally{"pending": 1})
	r.wantSent(1)
}

func TestRenewThatMakesTheRegistryHangUpEnds(t *testing.T) {
	testenv.Slow(t, "waits for many new sessions")
	t.Parallel()
	for name, fault := range enginetest.HangUps("renew", shop) {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, sandbox.Policy{})
			r.add(shop, 20*day)
			r.add("other.example", 21*day)
			r.Must(r.Registry.Inject(fault))
			r.sweep(tally{registrar.RenewalOrdered.Outcome(): 1, "renewed": 1})
			r.Retry(func(ctx context.Context) error { return r.engine().Advance(ctx, r.order(shop).ID) })
			r.wantOrder(shop, registrar.RenewalRefused, "stopped sending")
			r.WantAlerts(renewal.AlertFailed, 1)
			r.advance(shop, registrar.RenewalRefused, "stopped sending")
			r.sweep(tally{"refused": 1})
			r.wantSent(6 + 1)
		})
	}
}

func TestSweepReportsWhatBecameOfABlockedOrder(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	r.add(shop, 20*day, "serverRenewProhibited")
	r.sweep(tally{"blocked": 1})
	r.sweep(tally{"blocked": 1})
	r.change(shop, func(d *sandbox.Domain) { d.Statuses = nil })
	r.sweep(tally{"renewed": 1})
	r.wantPaid(1)
}

func TestOrderWhoseWorkflowIsCancelledInMidCommandIsNotSentAgain(t *testing.T) {
	for years, want := range []registrar.RenewalState{registrar.RenewalCancelled, registrar.RenewalRenewed} {
		t.Run(string(want), func(t *testing.T) {
			r := newRig(t, sandbox.Policy{})
			r.add(shop, 20*day)
			order := r.place(shop, 1)
			r.crashAfterJournalling(order)
			r.change(shop, func(d *sandbox.Domain) { d.Expires = d.Expires.AddDate(years, 0, 0) })
			r.Must(renewal.CancelOnceSettled(t.Context(), r.Store, sessionstest.Config(r.Account), order.ID, "temporal:unknown"))
			r.advance(shop, want, "")
			r.wantSent(0)
		})
	}
}
