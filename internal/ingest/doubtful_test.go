package ingest

import (
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

func dated(at time.Time, events ...registrar.Event) []registrar.Event {
	for i := range events {
		events[i].At = at
	}
	return events
}

func TestOrderFromASlowClockHoldsAfterAClosing(t *testing.T) {
	change := func(reference string) func() []registrar.Event {
		return func() []registrar.Event { return legalChange(registrar.LegalCourt, reference, shop, 1, free, locked) }
	}
	notice := func(ref registrar.Ref) func() []registrar.Event {
		return func() []registrar.Event {
			return []registrar.Event{{Kind: registrar.KindNotice, Object: ref, Legal: registrar.LegalCourt, Case: &registrar.CaseRef{ID: "cv-1"}}}
		}
	}
	for name, order := range map[string]func() []registrar.Event{
		"numbered": change("cv-1"), "without a number": change(""), "notice": notice(shop), "without an object": notice(registrar.Ref{}),
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			f := newFixture(t)
			first := time.Now().Add(-time.Hour)
			f.send(dated(first, order()...)...)
			f.closeCase(f.cases()[0].ID)
			f.send(dated(first, order()...)...)
			want(t, "open after a copy", f.cases()[0].Open(), false)
			f.send(dated(time.Now().Add(-2*time.Minute), order()...)...)
			want(t, "open after a new order", f.cases()[0].Open(), true)
			want(t, "held", len(f.holds(shop)) == 1, !order()[0].Object.IsZero())
		})
	}
}

func TestOrderHoldsAfterTheRegistrysClockWasSetBack(t *testing.T) {
	f := newFixture(t)
	f.send(dated(time.Now(), legalChange(registrar.LegalCourt, "cv-1", shop, 1, free, locked)...)...)
	f.closeCase(f.cases()[0].ID)
	f.send(dated(time.Now().Add(-2*time.Minute), legalChange(registrar.LegalCourt, "cv-1", shop, 1, free, locked)...)...)
	want(t, "holds", f.holds(shop), []string{"Court case cv-1"})
}

func TestDateInTheFutureHidesNoLaterMessage(t *testing.T) {
	f := newFixture(t)
	f.send(dated(time.Now().AddDate(10, 0, 0), update(shop, 1, after, ok))...)
	f.send(dated(time.Now().Add(-time.Hour), update(shop, 1, after, registrar.ServerHold))...)
	want(t, "statuses", f.object(shop).Statuses, registrar.Statuses{registrar.ServerHold})
	want(t, "holds", len(f.holds(shop)), 1)
	want(t, "alerts", len(f.alerts("date_in_future")), 1)
}

func TestRowsWithADateInTheFutureRecover(t *testing.T) {
	f := newFixture(t)
	f.send(legalChange(registrar.LegalURS, "urs123", shop, 1, free, locked)...)
	f.check(f.sql(`UPDATE domains SET details_as_of = now() + interval '10 years', state_as_of = now() + interval '10 years';
		UPDATE case_objects SET stage_as_of = now() + interval '10 years'; UPDATE case_entries SET at = now() + interval '10 years'`))
	f.send(legalChange(registrar.LegalURS, "urs123", shop, 2, locked, free)...)
	want(t, "holds after the rollback", f.holds(shop), nil)
	f.send(update(shop, 3, after, registrar.ServerHold))
	want(t, "statuses", f.object(shop).Statuses, registrar.Statuses{registrar.ServerHold})
	want(t, "holds after serverHold", len(f.holds(shop)), 1)
}

func TestExpiryOf1970IsReportedAndNotStored(t *testing.T) {
	f := newFixture(t)
	event := update(shop, 1, after, registrar.ServerHold)
	event.Snapshot.ExpiresAt = time.Unix(0, 0)
	f.send(event)
	want(t, "expiry after a message", f.object(shop).ExpiryDate, "")
	want(t, "holds, which an expired domain would not get", len(f.holds(shop)), 1)
	want(t, "alerts", len(f.alerts("false_expiry")), 1)

	f.check(f.sql(`UPDATE domains SET expires_at = 'epoch', expiry_date = '1970-01-01'`))
	f.observe(time.Now(), event.Snapshot)
	want(t, "a stored one after an info", f.object(shop).ExpiryDate, "")
}

func TestRewrittenROIDIsTheSameRegistration(t *testing.T) {
	f := newFixture(t)
	as := func(roid string, day int) registrar.Event {
		event := withROID(update(shop, day, after, ok), roid)
		event.Snapshot.CreatedAt = december(1)
		return event
	}
	f.send(as("OLD", 2))
	id := f.object(shop).ID
	f.send(as("NEW", 4), as("OLD", 3))
	want(t, "row after messages", f.object(shop).ID, id)
	want(t, "ROID after messages", f.object(shop).ROID, "NEW")
	f.observe(time.Now(), as("NEWER", 5).Snapshot)
	want(t, "row after an info", f.object(shop).ID, id)
	want(t, "ROID after an info", f.object(shop).ROID, "NEWER")
}

func TestHoldFollowsTheName(t *testing.T) {
	f := newFixture(t)
	f.send(legalChange(registrar.LegalCourt, "cv-1", shop, 1, free, locked)...)
	f.send(withROID(update(shop, 2, after, ok), "R2"))
	want(t, "holds on the name", f.holds(shop), []string{"Court case cv-1"})
	holds, err := f.store.Holds(t.Context(), f.object(shop).ID)
	f.check(err)
	want(t, "holds on the new row", len(holds), 1)
}
