package sessions

import (
	"context"
	"database/sql"
	"fmt"
	"sync"
	"testing"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/sessions/sessionstest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func (r *rig) wantPeak(sessions int) {
	r.t.Helper()
	if peak := r.usage().PeakSessions; peak != sessions {
		r.t.Errorf("the registry saw %d sessions at once, want %d", peak, sessions)
	}
}

func TestIdleSessionMovesToTheReplicaThatNeedsIt(t *testing.T) {
	testenv.Slow(t, "waits for a takeover")
	r := newRig(t)
	a, b := r.replica(), r.replica()
	for _, pool := range []*Pool{a, b, a, b} {
		r.mustWork(pool)
	}
	r.wantPeak(1)
	if logouts := len(r.registry.Commands(sandbox.KindLogout)); logouts != 3 {
		t.Errorf("got %d logouts, want one for each of 3 hand-overs", logouts)
	}
}

func TestNobodyStarvesWithOneSession(t *testing.T) {
	testenv.Slow(t, "waits for seconds")
	for _, tt := range []struct{ busy, other Priority }{{Bulk, Urgent}, {Bulk, Poll}, {Poll, Bulk}, {Urgent, Bulk}} {
		t.Run(fmt.Sprintf("%v behind %v", tt.other, tt.busy), func(t *testing.T) {
			r := newRig(t, sandboxtest.WithFaults(sandbox.Faults{Latency: 5 * time.Millisecond}))
			busy := r.replica()
			r.sweep(busy, tt.busy, 4)
			testenv.Eventually(t, "the sweep to start", func() bool { return r.usage().Commands > 5 })
			for _, pool := range []*Pool{busy, r.replica()} {
				if err := r.try(pool, tt.other); err != nil {
					t.Fatal(err)
				}
			}
			before := r.usage().Commands
			testenv.Eventually(t, "the sweep to go on", func() bool { return r.usage().Commands > before+5 })
			r.wantPeak(1)
		})
	}
}

func TestLongWorkIsToldWhenItsSessionIsWanted(t *testing.T) {
	r := newRig(t)
	holder := r.replica()
	for _, asker := range []*Pool{holder, r.replica()} {
		var asking sync.WaitGroup
		err := holder.Do(t.Context(), Poll, func(ctx context.Context, _ Reader) error {
			if Wanted(ctx) {
				t.Error("the session is wanted although nobody waits")
			}
			asking.Go(func() { wantOutcome(t, r.try(asker, Urgent), eppclient.OutcomeSucceeded) })
			testenv.Eventually(t, "the session to be wanted", func() bool { return Wanted(ctx) })
			return nil
		})
		asking.Wait()
		wantOutcome(t, err, eppclient.OutcomeSucceeded)
	}
}

func TestBusyReplicasShareTheSessions(t *testing.T) {
	r := newRig(t, sandboxtest.WithFaults(sandbox.Faults{Latency: 20 * time.Millisecond}))
	r.account.Sessions = 3
	pools := []*Pool{r.replica(), r.replica(), r.replica()}
	r.sweep(pools[0], Urgent, 6)
	testenv.Eventually(t, "one replica to use every session", func() bool { return r.usage().Sessions == 3 })
	r.sweep(pools[1], Urgent, 6)
	r.sweep(pools[2], Urgent, 6)
	testenv.Eventually(t, "each replica to have a session", func() bool {
		for _, pool := range pools {
			pool.mu.Lock()
			open := pool.count(idle, lent)
			pool.mu.Unlock()
			if open != 1 {
				return false
			}
		}
		return true
	})
	r.wantPeak(3)
}

func TestSessionIsClosedWhenItsLockIsLost(t *testing.T) {
	testenv.Slow(t, "waits for seconds")
	r := newRig(t)
	proxy, throughProxy := testenv.ProxyDatabase(t, r.database)
	cutOff := r.replicaAt(throughProxy)
	r.mustWork(cutOff)

	proxy.Cut()
	r.mustWork(r.replica())
	wantOutcome(t, r.try(cutOff, Urgent), eppclient.OutcomeNotSent)

	proxy.Restore()
	r.mustWork(cutOff)
	r.wantPeak(1)
}

func TestManyAccountsShareOneLockConnection(t *testing.T) {
	r := newRig(t)
	var accounts []*config.Registry
	for i := range 50 {
		accounts = append(accounts, sessionstest.Account(r.registry, registrar.Registry(fmt.Sprint("r", i))))
	}
	set := New(sessionstest.Config(accounts...), r.store, r.options)
	defer set.Close()
	for _, pool := range set.Pools() {
		r.mustWork(pool)
	}
	db, err := sql.Open("postgres", r.database)
	if err != nil {
		t.Fatal(err)
	}
	defer db.Close()
	var locks, connections int
	err = db.QueryRowContext(t.Context(), `
		SELECT count(*), count(DISTINCT pid) FROM pg_locks
		WHERE locktype = 'advisory' AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`,
	).Scan(&locks, &connections)
	if err != nil || locks != 50 || connections != 1 {
		t.Errorf("got %d locks on %d connections (%v), want 50 on 1", locks, connections, err)
	}
}
