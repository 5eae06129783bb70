package ingest

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/lifecycle/legalcase"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

var (
	free   = []registrar.Status{registrar.StatusOK}
	locked = []registrar.Status{registrar.ServerDeleteProhibited, registrar.ServerTransferProhibited, registrar.ServerUpdateProhibited}
)

// legalChange is both sides of a legal action. An empty reference sends no case.
func legalChange(kind registrar.LegalKind, reference string, ref registrar.Ref, day int, before, after []registrar.Status) []registrar.Event {
	sides := []registrar.Event{update(ref, day, registrar.Before, before...), update(ref, day, registrar.After, after...)}
	for i := range sides {
		sides[i].Legal, sides[i].Reason = kind, "Order on "+ref.Name
		if reference != "" {
			sides[i].Case = &registrar.CaseRef{Type: registrar.CaseCustom, ID: reference}
		}
	}
	return sides
}

func (f *fixture) holds(ref registrar.Ref) []string {
	f.t.Helper()
	holds, err := f.store.HoldsByName(f.t.Context(), f.account.Registry, ref)
	f.check(err)
	return registrar.Texts(holds)
}

func (f *fixture) cases() []store.Case {
	f.t.Helper()
	cases, err := f.store.Cases(f.t.Context(), store.CaseFilter{})
	f.check(err)
	return cases
}

func (f *fixture) closeCase(id registrar.CaseID) {
	ctx := f.t.Context()
	f.check(f.store.InTx(ctx, func(tx *store.Tx) error {
		locked, err := legalcase.Lock(ctx, tx, id)
		f.check(err)
		parts, err := tx.CaseObjects(ctx, id)
		f.check(err)
		return locked.Release(ctx, parts, "test", "")
	}))
}

func (f *fixture) see(ref registrar.Ref, statuses ...registrar.Status) *Fact {
	f.t.Helper()
	facts, err := f.Observe(f.t.Context(), f.account, Observation{
		Ref: ref, Snapshot: update(ref, 1, registrar.After, statuses...).Snapshot, Cause: registrar.Cause{At: time.Now(), Source: registrar.SourceAudit},
	})
	f.check(err)
	return facts[0]
}

func TestHoldCommitsWithItsMessage(t *testing.T) {
	f := newFixture(t)
	f.receive(f.delivery(legalChange(registrar.LegalURS, "urs123", shop, 1, free, locked)[0]))
	f.check(f.sql(`ALTER TABLE case_objects ADD CONSTRAINT in_the_way CHECK (false)`))
	f.apply()
	want(t, "a message without its hold", f.messages()[0].Status, store.MessageFailed)

	f.check(f.sql(`ALTER TABLE case_objects DROP CONSTRAINT in_the_way`))
	f.receive(f.delivery(legalChange(registrar.LegalURS, "urs123", shop, 1, free, locked)[0]))
	f.apply()
	want(t, "holds", f.holds(shop), []string{"URS case urs123"})
	want(t, "alerts of a before that has no after", len(f.alerts(legalcase.AlertAction)), 1)
}

func TestURSEndsTheSameInAnyOrder(t *testing.T) {
	testenv.Slow(t, "needs a database for each of many cases")
	lock := legalChange(registrar.LegalURS, "urs123", shop, 1, free, locked)
	rollback := legalChange(registrar.LegalURS, "urs123", shop, 2, locked, free)
	relock := legalChange(registrar.LegalURS, "urs123", shop, 3, free, locked)
	reversed := func(events []registrar.Event) []registrar.Event {
		slices.Reverse(events)
		return events
	}
	for name, test := range map[string]struct {
		events []registrar.Event
		alerts int
		held   bool
	}{
		"in order":                   {slices.Concat(lock, rollback), 2, false},
		"newest first":               {reversed(slices.Concat(lock, rollback)), 2, false},
		"each sent twice":            {slices.Concat(lock, lock, rollback, rollback, lock), 2, false},
		"without befores":            {[]registrar.Event{lock[1], rollback[1]}, 2, false},
		"locked again":               {slices.Concat(lock, rollback, relock), 3, true},
		"locked again, newest first": {reversed(slices.Concat(lock, rollback, relock)), 3, true},
	} {
		t.Run(name, func(t *testing.T) {
			f := newFixture(t)
			f.send(test.events...)
			want(t, "held", len(f.holds(shop)) == 1, test.held)
			want(t, "open", f.cases()[0].Open(), test.held)
			want(t, "alerts", len(f.alerts(legalcase.AlertAction)), test.alerts)
		})
	}
}

func TestOnlyAPersonEndsACourtCase(t *testing.T) {
	f := newFixture(t)
	f.send(slices.Concat(legalChange(registrar.LegalCourt, "cv-1", shop, 1, free, locked), legalChange(registrar.LegalCourt, "CV-1", shop, 3, locked, free))...)
	want(t, "holds after the registry's release", f.holds(shop), []string{"Court case cv-1"})

	f.closeCase(f.cases()[0].ID)
	f.send(legalChange(registrar.LegalCourt, "cv-1", shop, 2, locked, append(locked, registrar.ServerHold))...)
	want(t, "holds after late news", f.holds(shop), nil)

	fresh := legalChange(registrar.LegalCourt, "cv-1", shop, 1, free, locked)
	fresh[0].At = time.Now().Add(time.Second)
	fresh[1].At = fresh[0].At
	f.send(fresh...)
	want(t, "holds after fresh news", f.holds(shop), []string{"Court case cv-1"})
	want(t, "unacknowledged", f.cases()[0].Unacknowledged(), true)
}

func TestOrderWithoutANumberIsOneCase(t *testing.T) {
	f := newFixture(t)
	for i := range 3 {
		f.send(legalChange(registrar.LegalCourt, "", registrar.Ref{Type: registrar.Domain, Name: fmt.Sprintf("d%d.example", i)}, 1, free, locked)...)
	}
	want(t, "alerts", len(f.alerts(legalcase.AlertAction)), 1)
	f.send(legalChange(registrar.LegalCourt, "", registrar.Ref{Type: registrar.Domain, Name: "d1.example"}, 9, locked, free)...)
	want(t, "cases after a later step", len(f.cases()), 1)
	f.send(legalChange(registrar.LegalUDRP, "", registrar.Ref{Type: registrar.Domain, Name: "d1.example"}, 10, free, free)...)
	want(t, "a domain's cases", len(f.holds(registrar.Ref{Type: registrar.Domain, Name: "d1.example"})), 2)
}

func TestLegalNoticeHoldsANameThatIsNotKnownYet(t *testing.T) {
	f := newFixture(t)
	notice := registrar.Event{Kind: registrar.KindNotice, Object: shop, Legal: registrar.LegalCourt, At: december(1)}
	f.send(notice, notice, notice, registrar.Event{Kind: registrar.KindNotice, Legal: registrar.LegalUDRP, At: december(1)})
	want(t, "alerts", len(f.alerts(legalcase.AlertAction)), 2)
	f.see(shop, free...)
	want(t, "holds", len(f.holds(shop)), 1)
}

func TestUnexplainedRestrictionIsSuspected(t *testing.T) {
	testenv.Slow(t, "needs a database for each of many cases")
	expired := update(shop, 1, registrar.After, registrar.ServerHold)
	expired.Snapshot.ExpiresAt = december(1).Add(-time.Hour)
	for name, test := range map[string]struct {
		event     registrar.Event
		suspected bool
	}{
		"serverHold":      {update(shop, 1, registrar.After, registrar.ServerHold), true},
		"all three":       {update(shop, 1, registrar.After, locked...), true},
		"two of them":     {update(shop, 1, registrar.After, locked[:2]...), false},
		"only a before":   {update(shop, 1, registrar.Before, locked...), false},
		"deletion":        {update(shop, 1, registrar.After, registrar.ServerHold, registrar.PendingDelete), false},
		"expiry":          {expired, false},
		"a host's status": {update(registrar.Ref{Type: registrar.Host, Name: "ns.example"}, 1, registrar.After, locked...), false},
	} {
		t.Run(name, func(t *testing.T) {
			f := newFixture(t)
			f.send(test.event)
			want(t, "held", len(f.holds(test.event.Object)) == 1, test.suspected)
			want(t, "the message's mark", f.messages()[0].Events[0].Legal == registrar.LegalSuspected, test.suspected)
		})
	}
}

func TestSuspicionEnds(t *testing.T) {
	f := newFixture(t)
	want(t, "suspected", f.see(shop, locked...).Suspected, true)
	want(t, "suspected again", f.see(shop, locked...).Suspected, false)
	f.see(shop, free...)
	want(t, "holds once the lock is gone", f.holds(shop), nil)

	f.see(shop, locked...)
	want(t, "holds once it is back", len(f.holds(shop)), 1)
	f.send(legalChange(registrar.LegalURS, "urs123", shop, 1, free, locked)...)
	want(t, "holds once a message explains it", f.holds(shop), []string{"URS case urs123"})
}

func TestRecordedRegistryLockIsNotSuspected(t *testing.T) {
	f := newFixture(t)
	_, err := f.store.SetRegistryLocked(t.Context(), f.see(shop, free...).Object.ID, true, "test")
	f.check(err)
	want(t, "the lock", f.see(shop, locked...).Suspected, false)
	want(t, "serverHold on top", f.see(shop, append(locked, registrar.ServerHold)...).Suspected, true)
}

func TestHeldDomainWarnsOnceOfEachExpiry(t *testing.T) {
	f := newFixture(t)
	events := legalChange(registrar.LegalURS, "urs123", shop, 1, free, locked)
	events[1].Snapshot.ExpiresAt = december(31)
	f.send(events...)
	for _, test := range []struct {
		now      time.Time
		warnings int
	}{{december(31).AddDate(0, 0, -31), 0}, {december(2), 1}, {december(3), 1}} {
		f.check(f.store.InTx(t.Context(), func(tx *store.Tx) error {
			locked, err := legalcase.Lock(t.Context(), tx, f.cases()[0].ID)
			f.check(err)
			return locked.WarnOfExpiry(t.Context(), test.now)
		}))
		want(t, "warnings by "+test.now.String(), len(f.alerts(legalcase.AlertExpiring)), test.warnings)
	}
}

func TestRestrictionThatReturnsIsSuspectedHoweverLateItIsRead(t *testing.T) {
	f := newFixture(t)
	f.send(update(shop, 1, registrar.After, locked...), update(shop, 2, registrar.After, free...), update(shop, 3, registrar.After, locked...))
	want(t, "holds", len(f.holds(shop)), 1)
}

func TestOldRollbackDoesNotEndANewHold(t *testing.T) {
	f := newFixture(t)
	f.send(slices.Concat(legalChange(registrar.LegalURS, "urs123", shop, 1, free, locked), legalChange(registrar.LegalURS, "urs123", shop, 2, locked, free))...)
	again := legalChange(registrar.LegalURS, "urs123", shop, 3, free, locked)[1]
	again.At, again.Snapshot = time.Now().Add(time.Second), nil
	f.send(again)
	want(t, "holds", f.holds(shop), []string{"URS case urs123"})
}

func TestLateNewsOfAnEarlierRegistrationLeavesTheHoldOnTheLivingOne(t *testing.T) {
	f := newFixture(t)
	seized := legalChange(registrar.LegalCourt, "cv-1", shop, 2, free, locked)[1]
	purged := purge(shop, 1)
	purged.Legal, purged.Case = seized.Legal, seized.Case
	f.send(withROID(seized, "R2"), purged)
	want(t, "holds", f.holds(shop), []string{"Court case cv-1"})
}

func TestNameThatWasNeverSeenIsHeld(t *testing.T) {
	f := newFixture(t)
	f.send(registrar.Event{Kind: registrar.KindNotice, Object: shop, Legal: registrar.LegalCourt, At: december(1)})
	want(t, "holds", len(f.holds(shop)), 1)
}

func TestUDRPDoesNotHideASuspension(t *testing.T) {
	f := newFixture(t)
	f.send(legalChange(registrar.LegalUDRP, "D1", shop, 1, free, free)...)
	f.see(shop, registrar.ServerHold)
	want(t, "alerts", len(f.alerts(legalcase.AlertAction)), 2)
}
