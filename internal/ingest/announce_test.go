package ingest

import (
	"errors"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

func TestRoutineChangeDoesNotAlert(t *testing.T) {
	f := newFixture(t)
	f.send(update(shop, 1, before, ok), update(shop, 1, after, onHold), purge(shop, 2), registrar.Event{Kind: registrar.KindNotice})
	want(t, "alerts", len(f.alerts("")), 0)
}

func TestRepeatedLowBalanceAlertsOnceWithItsAmounts(t *testing.T) {
	f := newFixture(t)
	low := registrar.Event{Kind: registrar.KindLowBalance, Balance: &registrar.Balance{Available: "80.00", Threshold: "100", Currency: "EUR"}}
	f.send(low, low, low)

	want(t, "messages", len(f.messages()), 3)
	alerts := f.alerts(AlertLowBalance)
	if len(alerts) != 1 {
		t.Fatalf("%d alerts, want 1", len(alerts))
	}
	want(t, "facts", alerts[0].Facts, []registrar.Field{{Name: "Available", Value: "80.00"}, {Name: "Threshold", Value: "100"}, {Name: "Currency", Value: "EUR"}})
}

func TestUnknownTypeAlertsOnceAndRefreshesOnlyOurObjects(t *testing.T) {
	f := newFixture(t)
	stranger := registrar.Ref{Type: registrar.Domain, Name: "stranger.example"}
	f.send(update(shop, 1, after, ok), registrar.Event{Kind: registrar.KindUnknown, Object: stranger}, registrar.Event{Kind: registrar.KindUnknown, Object: shop})

	want(t, "alerts", len(f.alerts(AlertUnknownType)), 1)
	refresh, err := f.store.ClaimRefresh(t.Context(), f.account.Registry, time.Minute)
	f.check(err)
	want(t, "refreshed", refresh.ObjectID, f.object(shop).ID)
	if _, err := f.store.ClaimRefresh(t.Context(), f.account.Registry, time.Minute); !errors.Is(err, store.ErrNotFound) {
		t.Errorf("a second refresh: %v", err)
	}
	if _, err := f.store.Object(t.Context(), f.account.Registry, stranger); !errors.Is(err, store.ErrNotFound) {
		t.Errorf("a message that was not understood made an object: %v", err)
	}
}

func TestMaintenanceWindowFollowsItsLatestAnnouncement(t *testing.T) {
	f := newFixture(t)
	end := registrar.Instant(time.Now().Add(time.Hour))
	notice := func(day int, notice, system string) registrar.Event {
		return registrar.Event{Kind: registrar.KindMaintenance, At: december(day), Maintenance: &registrar.Maintenance{
			ID: "m1", Notice: notice, Start: end.Add(-2 * time.Hour), End: end, Systems: []registrar.MaintenanceSystem{{Name: system, Impact: "full"}},
		}}
	}
	for _, step := range []struct {
		event registrar.Event
		want  bool
	}{
		{notice(1, "create", "RDAP"), false},
		{notice(2, "update", "EPP"), true},
		{notice(4, "delete", "EPP"), false},
		{notice(3, "courtesy", "EPP"), false}, // late
	} {
		f.send(step.event)
		until, ongoing, err := f.store.InMaintenance(t.Context(), f.account.Registry)
		f.check(err)
		if ongoing != step.want || ongoing && !until.Equal(end) {
			t.Errorf("after %q: ongoing %t until %s", step.event.Maintenance.Notice, ongoing, until)
		}
	}
	want(t, "announcements", len(f.alerts(AlertMaintenance)), 4)
}
