package ingest

import (
	"slices"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/lifecycle/transfer/tracking"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// away tells, on a day, of the request for shop that ClientY made on another.
func away(status registrar.TransferStatus, requested, day int) registrar.Event {
	report := &registrar.TransferReport{Status: status, RequestedBy: "ClientY", RequestedAt: december(requested), ActionBy: "ClientX", ActionAt: december(day)}
	return registrar.Event{Kind: registrar.KindTransfer, Object: shop, At: december(day), Transfer: report}
}

// transferStates returns them oldest first.
func (f *fixture) transferStates() (states []registrar.TransferState) {
	f.t.Helper()
	transfers, err := f.store.Transfers(f.t.Context(), store.TransferFilter{})
	f.check(err)
	for _, t := range slices.Backward(transfers) {
		states = append(states, t.State)
	}
	return states
}

func TestTransferMessagesInAnyOrder(t *testing.T) {
	testenv.Slow(t, "needs a database for each of many cases")
	type states = []registrar.TransferState
	var (
		asked, approved, cancelled = away(registrar.TransferPending, 1, 1), away(registrar.TransferServerApproved, 1, 6), away(registrar.TransferClientCancelled, 1, 2)
		askedAgain                 = away(registrar.TransferPending, 3, 3)
	)
	for name, test := range map[string]struct {
		events []registrar.Event
		want   states
	}{
		"repeated request":             {[]registrar.Event{asked, asked}, states{"pending"}},
		"repeated end":                 {[]registrar.Event{asked, approved, approved, asked}, states{"completed"}},
		"end before request":           {[]registrar.Event{approved, asked}, states{"completed"}},
		"second request":               {[]registrar.Event{asked, cancelled, askedAgain}, states{"cancelled", "pending"}},
		"newest first":                 {[]registrar.Event{askedAgain, cancelled, asked}, states{"pending"}},
		"first one's end comes last":   {[]registrar.Event{asked, askedAgain, cancelled}, states{"cancelled", "pending"}},
		"first one's end never comes":  {[]registrar.Event{asked, askedAgain}, states{"cancelled", "pending"}},
		"a status that is not defined": {[]registrar.Event{asked, away("onHold", 1, 2)}, states{"pending"}},
	} {
		t.Run(name, func(t *testing.T) {
			f := newFixture(t)
			f.send(test.events...)
			want(t, "transfers", f.transferStates(), test.want)
		})
	}
}

func TestLossTakesSubordinateHostsAlone(t *testing.T) {
	f := newFixture(t)
	under, beside := registrar.Ref{Type: registrar.Host, Name: "ns.shop.example"}, registrar.Ref{Type: registrar.Host, Name: "ns.workshop.example"}
	f.send(update(under, 1, registrar.After, free...), update(beside, 1, registrar.After, free...))
	f.send(legalChange(registrar.LegalCourt, "cv-1", shop, 1, free, free)...)
	f.send(away(registrar.TransferServerApproved, 1, 6))
	want(t, "states", []registrar.ObjectState{f.object(under).State, f.object(beside).State}, []registrar.ObjectState{registrar.TransferredAway, registrar.Active})
	want(t, "alerts that a held domain left", len(f.alerts(tracking.AlertHeldObjectLost)), 1)
}

func TestLookupFindsATransferThatSentNoMessage(t *testing.T) {
	f := newFixture(t)
	want(t, "missed", f.see(shop, registrar.PendingTransfer).MissedTransfer, true)
	want(t, "missed again", f.see(shop, registrar.PendingTransfer).MissedTransfer, false)
	f.send(away(registrar.TransferPending, 1, 1))
	want(t, "transfers once the message comes after all", f.transferStates(), []registrar.TransferState{"pending"})
}

// undated strips the request's date. The message is dated when it is received.
func undated(event registrar.Event) registrar.Event {
	report := *event.Transfer
	report.RequestedAt, report.ActionAt = time.Time{}, time.Time{}
	event.Transfer, event.At = &report, time.Time{}
	return event
}

func TestUndatedTransferMessages(t *testing.T) {
	testenv.Slow(t, "needs a database for each of many cases")
	type states = []registrar.TransferState
	asked, approved := away(registrar.TransferPending, 1, 1), away(registrar.TransferServerApproved, 1, 6)
	rejected := undated(away(registrar.TransferClientRejected, 1, 2))
	for name, test := range map[string]struct {
		events []registrar.Event
		want   states
	}{
		"repeated completion":              {[]registrar.Event{undated(approved), undated(approved)}, states{"completed"}},
		"a dated copy follows":             {[]registrar.Event{undated(approved), approved}, states{"completed"}},
		"repeated rejection":               {[]registrar.Event{undated(asked), rejected, rejected}, states{"rejected"}},
		"repeated during a second request": {[]registrar.Event{undated(asked), rejected, undated(asked), rejected}, states{"rejected", "pending"}},
		"the second request completes":     {[]registrar.Event{undated(asked), rejected, undated(asked), undated(approved)}, states{"rejected", "completed"}},
	} {
		t.Run(name, func(t *testing.T) {
			f := newFixture(t)
			for _, event := range test.events {
				f.send(event)
			}
			want(t, "transfers", f.transferStates(), test.want)
		})
	}
}

// toUs is a message about our own request for shop.
func toUs(status registrar.TransferStatus, requested, day int) registrar.Event {
	event := away(status, requested, day)
	event.Transfer.RequestedBy, event.Transfer.ActionBy = "ClientX", "ClientY"
	return event
}

// onLatest changes the newest transfer.
func (f *fixture) onLatest(change func(*store.Tx, *registrar.Transfer) error) {
	f.t.Helper()
	f.check(f.store.InTx(f.t.Context(), func(tx *store.Tx) error {
		known, err := tx.LockTransfersOf(f.t.Context(), f.account.Registry, shop)
		f.check(err)
		return change(tx, &known[0].Transfer)
	}))
}

func TestCompletionCorrectsAGuessedEnd(t *testing.T) {
	f := newFixture(t)
	f.send(toUs(registrar.TransferPending, 1, 1))
	f.onLatest(func(tx *store.Tx, t *registrar.Transfer) error {
		return tracking.End(f.t.Context(), tx, t, registrar.TransferCancelled, "the registry shows no pending transfer")
	})
	f.send(toUs(registrar.TransferServerApproved, 1, 6), toUs(registrar.TransferServerApproved, 1, 6))
	want(t, "transfers", f.transferStates(), []registrar.TransferState{"completed"})
	want(t, "alerts of the end and its correction", len(f.alerts(tracking.AlertEnded)), 2)
	f.onLatest(func(_ *store.Tx, latest *registrar.Transfer) error {
		want(t, "its authInfo is to be voided", latest.Settling, true)
		return nil
	})
}

func TestRequestTheOtherWayShowsThatATransferCompleted(t *testing.T) {
	f := newFixture(t)
	f.send(toUs(registrar.TransferPending, 1, 1), away(registrar.TransferPending, 9, 9))
	want(t, "transfers", f.transferStates(), []registrar.TransferState{"completed", "pending"})
}

func TestRequestThatNamesNeitherPartyAlerts(t *testing.T) {
	f := newFixture(t)
	asked := away(registrar.TransferPending, 1, 1)
	asked.Transfer.ActionBy = "1234"
	f.send(asked, asked)
	want(t, "alerts", len(f.alerts(tracking.AlertUnplaced)), 1)
}

func TestActionDateOfTheRequestItselfIsNoDeadline(t *testing.T) {
	f := newFixture(t)
	f.send(away(registrar.TransferPending, 1, 1))
	f.onLatest(func(_ *store.Tx, latest *registrar.Transfer) error {
		want(t, "the deadline", latest.DueAt(5*24*time.Hour), december(6))
		return nil
	})
}

func TestAnswerWithAMovingDeadlineAsksForNoFurtherQuery(t *testing.T) {
	f := newFixture(t)
	f.send(away(registrar.TransferPending, 1, 6))
	wakes := func() int {
		due, err := f.store.DueWakes(t.Context(), 100)
		f.check(err)
		return len(due)
	}
	before := wakes()
	f.onLatest(func(tx *store.Tx, latest *registrar.Transfer) error {
		return TakeAnswer(t.Context(), tx, f.account, latest, *away(registrar.TransferPending, 1, 7).Transfer, time.Now())
	})
	want(t, "wake-ups", wakes(), before)
}
