package objectsync_test

import (
	"context"
	"testing"

	"github.com/eppflow/eppflow/internal/lifecycle/objectsync"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/testing/enginetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestSyncThatMakesTheRegistryHangUpEndsAndRestoresTheLock(t *testing.T) {
	testenv.Slow(t, "waits for many new sessions")
	t.Parallel()
	for name, fault := range enginetest.HangUps("update", ns1) {
		t.Run(name, func(t *testing.T) {
			r := newRig(t)
			r.seedHost(lock)
			fault.Skip, fault.Times = 1, 6 // the unlock passes, and so would a seventh update
			r.Must(r.Registry.Inject(fault))
			id := r.state(moved)[0]
			if _, err := r.Sync(t.Context(), id); err == nil {
				t.Fatal("the sync was not interrupted")
			}
			r.sync(`hosts: {name: ns2.shop.example, addresses: 192.0.2.3}`, registrar.SyncMet, "")
			r.Retry(func(ctx context.Context) error { _, err := r.Sync(ctx, id); return err })
			r.look(id, registrar.SyncFailed, "stopped sending")
			testenv.Want(t, "updates", len(r.Registry.Commands("update")), 1+6+1)
			r.wantHost(ns1, "192.0.2.1", true)
			r.WantAlerts(objectsync.AlertStuck, 1)
		})
	}
}
