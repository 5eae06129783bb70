package sessions

import (
	"errors"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// abandonSlot leaves the slot as a holder does that has lost its lock without hanging up.
func (r *rig) abandonSlot() {
	r.t.Helper()
	claim := store.SlotClaim{Registry: "example", ID: "abandoned"}
	if ours, err := r.store.OccupySlot(r.t.Context(), claim, false, 0); !ours {
		r.t.Fatalf("the slot is taken (%v)", err)
	}
}

func TestNewcomerWaitsOutTheGraceOfAVanishedHolder(t *testing.T) {
	testenv.Slow(t, "waits for seconds")
	r := newRig(t)
	r.abandonSlot()
	began := time.Now()
	r.mustWork(r.replica())
	if waited := time.Since(began); waited < r.timing.grace {
		t.Errorf("logged in after %v, within the grace of %v", waited, r.timing.grace)
	}
}

func TestRestartOfPostgreSQLKeepsTheSessionLimit(t *testing.T) {
	t.Parallel()
	cluster := testenv.Cluster(t, nil)
	r := newRigOn(t, cluster.URL("postgres"))
	if err := r.store.Migrate(t.Context()); err != nil {
		t.Fatal(err)
	}
	r.timing.restartGrace = time.Hour // only the old holder's word frees the slot
	holder, newcomer := r.replica(), r.replica()
	r.mustWork(holder)
	silent := store.SlotClaim{Registry: "frozen", ID: "old"}
	if _, err := r.store.OccupySlot(t.Context(), silent, false, 0); err != nil {
		t.Fatal(err)
	}

	if err := errors.Join(cluster.Crash(), cluster.Restart(t.Context())); err != nil {
		t.Fatal(err)
	}
	for _, pool := range []*Pool{newcomer, holder} {
		testenv.Eventually(t, "a session", func() bool { return r.try(pool, Urgent) == nil })
	}
	r.wantPeak(1)

	silent.ID = "new"
	testenv.Eventually(t, "a fresh connection", func() bool { return r.store.Ping(t.Context()) == nil })
	if ours, err := r.store.OccupySlot(t.Context(), silent, true, time.Hour); ours || err != nil {
		t.Errorf("within the grace of a restart, evicting a silent holder gave %v (%v)", ours, err)
	}
	if ours, err := r.store.OccupySlot(t.Context(), silent, true, 0); !ours {
		t.Errorf("after the grace, the slot is still taken (%v)", err)
	}
}
