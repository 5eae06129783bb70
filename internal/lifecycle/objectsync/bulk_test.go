package objectsync_test

import (
	"context"
	"fmt"
	"net/netip"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/lifecycle/objectsync"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func (r *rig) tamper() {
	r.T.Helper()
	r.Registry.Must(r.Registry.ChangeHost(ns1, sandbox.Cause{Silent: true}, func(h *sandbox.Host) { h.Addrs = []netip.Addr{netip.MustParseAddr("192.0.2.66")} }))
	r.audit(ns1)
}

func TestDriftRaisesOneAlertAndHealsByItself(t *testing.T) {
	r := newRig(t)
	id := r.sync(moved, registrar.SyncMet, "")
	wakes, err := r.Store.DueWakes(t.Context(), 10)
	r.Must(err)
	testenv.Want(t, "wake-ups from the sync's own change", len(wakes), 0)

	r.tamper()
	r.watch()
	r.wantState(id, registrar.SyncDrifted)
	testenv.Want(t, "sweep", r.sweep(), registrar.SyncTally{Drifted: 1})
	r.WantAlerts(objectsync.AlertDrift, 1)
	r.wantSent(1)

	r.Registry.Must(r.Registry.ChangeHost(ns1, sandbox.Cause{Silent: true}, func(h *sandbox.Host) { h.Addrs = []netip.Addr{netip.MustParseAddr("192.0.2.2")} }))
	r.audit(ns1)
	r.watch()
	r.wantState(id, registrar.SyncMet)
}

func TestDriftIsRepairedButNotForEver(t *testing.T) {
	r := newRig(t)
	r.Account.Sync.OnDrift = config.DriftSync
	id := r.sync(moved, registrar.SyncMet, "")
	for range 3 {
		r.tamper()
		r.watch()
		r.wantHost(ns1, "192.0.2.2", false)
	}
	r.tamper()
	r.watch()
	r.wantState(id, registrar.SyncDrifted)
	r.wantSent(4)
	r.sync(moved, registrar.SyncMet, "")
}

func TestDriftNeverDeletesOrBuys(t *testing.T) {
	r := newRig(t)
	r.seedContacts()
	r.Account.Sync.OnDrift = config.DriftSync
	r.sync(`hosts: {name: ns1.shop.example, absent: true}`, registrar.SyncMet, "")
	r.sync(`networks: {range: 192.0.2.0/24, organization: ISP, contacts: {tech: ann}}`, registrar.SyncMet, "")
	r.seedHost()
	r.Registry.Must(r.Registry.Purge(sandbox.Cause{Silent: true}, sandbox.NetworkRef(r.network("ISP").ROID)))
	testenv.Want(t, "sweep", r.sweep(), registrar.SyncTally{Drifted: 2})
	r.wantSent(1)
}

func TestARunHoldsBackResumesAndEndsInOneDigest(t *testing.T) {
	testenv.Slow(t, "syncs many objects")
	r := newRig(t)
	var file strings.Builder
	file.WriteString("hosts:\n- {name: ns.missing.example, addresses: 192.0.2.1}\n")
	for i := range 110 {
		fmt.Fprintf(&file, "- name: ns%d.elsewhere.net\n", i)
	}
	run := r.openRun(file.String())

	window := registrar.Maintenance{ID: "m", Start: time.Now().Add(-time.Hour), End: time.Now().Add(time.Hour).Truncate(time.Second)}
	r.Must(r.Store.SaveMaintenance(t.Context(), "example", window, time.Now()))
	shift, err := r.WorkOn(t.Context(), run, nil)
	r.Must(err)
	testenv.Want(t, "shift", shift, registrar.Shift{MaintenanceUntil: window.End})
	r.wantSent(0)
	window.Notice = "delete"
	r.Must(r.Store.SaveMaintenance(t.Context(), "example", window, time.Now()))

	ctx, die := context.WithCancel(t.Context())
	defer die()
	_, err = r.WorkOn(ctx, run, func(progress registrar.Progress) {
		if progress.Done == 30 {
			die()
		}
	})
	if err == nil {
		t.Fatal("the run was not cut short")
	}
	for range 2 {
		testenv.Want(t, "tally", r.finish(run), registrar.SyncTally{Changed: 110, Blocked: 1})
	}
	r.wantSent(110)
	r.WantAlerts(objectsync.AlertDigest, 1)
	r.WantAlerts(objectsync.AlertStuck, 0)
}
