package ledger

import (
	"slices"
	"testing"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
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
	want(t, "alerts that a held domain left", len(f.alerts(AlertHeldObjectLost)), 1)
}

func TestLookupFindsATransferThatSentNoMessage(t *testing.T) {
	f := newFixture(t)
	want(t, "missed", f.see(shop, registrar.PendingTransfer).MissedTransfer, true)
	want(t, "missed again", f.see(shop, registrar.PendingTransfer).MissedTransfer, false)
	f.send(away(registrar.TransferPending, 1, 1))
	want(t, "transfers once the message comes after all", f.transferStates(), []registrar.TransferState{"pending"})
}
