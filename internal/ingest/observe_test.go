package ingest

import (
	"errors"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

func (f *fixture) observe(sent time.Time, snapshot *registrar.Snapshot) *Fact {
	f.t.Helper()
	facts, err := f.Observe(f.t.Context(), f.account, Observation{
		Ref: shop, Snapshot: snapshot, Cause: registrar.Cause{At: sent, Source: registrar.SourceInfo, Action: "info"},
	})
	f.check(err)
	return facts[0]
}

func TestObservationRecordsOnlyADifference(t *testing.T) {
	f := newFixture(t)
	f.send(update(shop, 1, after, ok))
	seen := update(shop, 2, after, onHold).Snapshot
	want(t, "changes", registrar.Texts(f.observe(time.Now(), seen).Changes), []string{holdAdded})
	want(t, "changes the second time", f.observe(time.Now(), seen).Changes, nil)
	want(t, "history entries", len(f.changes(shop)), 2)
	if f.object(shop).CheckedAt.IsZero() {
		t.Error("the check was not recorded")
	}
}

func TestAnswerDoesNotOverwriteAMessageThatOvertookIt(t *testing.T) {
	f := newFixture(t)
	sent := time.Now().Add(-time.Second)
	overtaking := update(shop, 1, after, onHold)
	overtaking.At = time.Now()
	f.send(overtaking)

	f.observe(sent, update(shop, 1, after, ok).Snapshot)
	want(t, "statuses", f.object(shop).Statuses, registrar.Statuses{onHold})
	_, err := f.store.ClaimRefresh(t.Context(), f.account.Registry, time.Minute)
	f.check(err)
}

func TestSlowAnswerDoesNotUndoALaterOne(t *testing.T) {
	f := newFixture(t)
	f.observe(time.Now().Add(-time.Hour), update(shop, 1, after, ok).Snapshot)
	slowSent, stale := time.Now().Add(-time.Minute), update(shop, 1, after, onHold).Snapshot
	stale.ExpiresAt = time.Date(2027, 6, 1, 0, 0, 0, 0, time.UTC)
	renewed := stale.ExpiresAt.AddDate(1, 0, 0)

	f.observe(time.Now(), &registrar.Snapshot{ExpiresAt: renewed})
	f.observe(slowSent, stale)
	want(t, "the expiry after a renewal", f.object(shop).ExpiresAt, renewed)
	want(t, "statuses, of which the renewal did not tell", f.object(shop).Statuses, registrar.Statuses{onHold})

	f.observe(time.Now(), update(shop, 1, after, ok).Snapshot)
	f.observe(slowSent, stale)
	want(t, "statuses after a later info", f.object(shop).Statuses, registrar.Statuses{ok})
}

func TestAnotherRegistrarsObjectIsLostButNeverGained(t *testing.T) {
	f := newFixture(t)
	theirs := update(shop, 1, after, ok).Snapshot
	theirs.Sponsor = "ClientY"
	f.observe(time.Now(), theirs)
	if _, err := f.store.Object(t.Context(), f.account.Registry, shop); !errors.Is(err, store.ErrNotFound) {
		t.Fatalf("looking at a name stored it: %v", err)
	}
	f.send(update(shop, 1, after, ok))
	want(t, "state", f.observe(time.Now(), theirs).Object.State, registrar.TransferredAway)
}

func TestNameNowHeldByAnotherRegistrationEndsOurs(t *testing.T) {
	f := newFixture(t)
	f.send(update(shop, 1, after, ok))
	ours := f.object(shop).ID
	fact := f.observe(time.Now(), &registrar.Snapshot{ROID: "R2", Sponsor: "ClientY", Statuses: registrar.Statuses{ok}})
	if fact.Object.ID != ours || fact.Object.State != registrar.Purged || fact.Object.Sponsor != "ClientX" {
		t.Errorf("got %+v, want our registration as a tombstone", fact.Object)
	}
}

func TestAutoRenewChoiceSurvivesNews(t *testing.T) {
	f := newFixture(t)
	f.send(update(shop, 1, after, ok))
	f.check(f.store.InTx(t.Context(), func(tx *store.Tx) error {
		_, err := SetAutoRenew(t.Context(), tx, f.account.Registry, shop, new(true), "cli:ops")
		return err
	}))
	f.send(update(shop, 2, after, onHold))
	want(t, "auto_renew", f.object(shop).AutoRenew, new(true))
	want(t, "history", f.changes(shop)[2], []string{"auto_renew: set to true"})
}
