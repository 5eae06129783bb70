package ingest

import (
	"cmp"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// Trust says how news ranks against what the database has.
type Trust int

const (
	// Queued news is a poll message. It is applied unless something has a later date. With
	// equal dates, the queue's order decides.
	Queued Trust = iota
	// Replayed news is a stored message that is read again. It is out of the queue's
	// order, so it must have a later date than what the database has.
	Replayed
	// Firsthand news is the reply to a command, dated by our own clock. It is applied
	// unless a message or a later reply was stored first.
	Firsthand
)

// News is what was learned about one object at one time.
type News struct {
	At    time.Time
	Trust Trust
	// RecordedAt is when firsthand news is stored. At is when its command was sent.
	RecordedAt time.Time
	// ROID identifies the registration that the news is about, if it is known.
	ROID string
	// before is the object ahead of a change. It serves only to find the registration.
	before *registrar.Snapshot
	// Snapshot may be incomplete, and is nil if the news has no details.
	Snapshot *registrar.Snapshot
	// State is empty if the news does not show it.
	State registrar.ObjectState
	// Misdated marks queued news whose own date was not believed. It is applied in the
	// queue's order, and makes no later message look old.
	Misdated bool
	// Begins marks news that can bring a purged name back, such as a creation.
	Begins bool
}

// identity returns what the news says of the registration that it is about.
func (n News) identity() registrar.Snapshot {
	told := valueOf(cmp.Or(n.Snapshot, n.before))
	return registrar.Snapshot{ROID: n.ROID, Sponsor: told.Sponsor, CreatedAt: told.CreatedAt}
}

// NewsOf returns what an event says about its object, and false if it changes
// none. The direction matters only for a transfer.
func NewsOf(a registrar.Account, e registrar.Event, direction registrar.Direction) (News, bool) {
	news := News{At: e.At, Snapshot: e.Snapshot}
	if e.Snapshot != nil {
		news.ROID = e.Snapshot.ROID
	}
	switch {
	case e.Object.IsZero():
		return News{}, false
	case e.Kind == registrar.KindTransfer && e.Transfer != nil:
		return transferNews(news, *e.Transfer, direction)
	case e.Kind != registrar.KindChange && e.Kind != registrar.KindSnapshot:
		return News{}, false
	}
	if e.Side == registrar.Before {
		news.before, news.Snapshot = news.Snapshot, nil
	}
	news.State = stateAfter(a, e, news.Snapshot)
	news.Begins = news.State == registrar.Active &&
		(e.Operation == registrar.OperationCreate || e.Operation == registrar.OperationRestore || e.Operation == registrar.OperationTransfer)
	return news, true
}

func stateAfter(a registrar.Account, e registrar.Event, after *registrar.Snapshot) registrar.ObjectState {
	switch {
	case e.Purges():
		return registrar.Purged
	case e.Deletes():
		return registrar.Deleted
	case after != nil && after.Complete():
		// Some registries list us under another id than our login. So another sponsor means
		// that the object has left only if the event is a transfer.
		if state := a.StateOf(*after); state != registrar.TransferredAway || e.Operation == registrar.OperationTransfer {
			return state
		}
	case e.Operation == registrar.OperationTransfer && after != nil && after.Sponsor != "":
		return a.StateOf(*after)
	}
	if e.Side != registrar.Before && (e.Operation == registrar.OperationCreate || e.Operation == registrar.OperationRestore && e.Op != "request") {
		return registrar.Active
	}
	return ""
}

func transferNews(news News, report registrar.TransferReport, direction registrar.Direction) (News, bool) {
	if !report.Status.Approved() {
		// Its expiry applies only if the transfer completes.
		news.Snapshot = nil
		return news, direction == registrar.Outgoing
	}
	details := registrar.Snapshot{}
	if news.Snapshot != nil {
		details = *news.Snapshot
	}
	details.Sponsor = cmp.Or(details.Sponsor, report.RequestedBy)
	details.TransferredAt = cmp.Or(details.TransferredAt, registrar.Instant(report.ActionAt))
	news.Snapshot = &details

	switch direction {
	case registrar.Incoming:
		news.State, news.Begins = registrar.Active, true
	case registrar.Outgoing:
		news.State = registrar.TransferredAway
	}
	return news, direction != ""
}

// leavesDoubt reports whether superseded news is dated so close to the last info
// command, or lost to a date so far ahead, that only another info can show which is newer.
func leavesDoubt(o registrar.Object, news News) bool {
	return news.Trust != Queued || o.Latest().After(time.Now().Add(registrar.ClockSlack)) || !o.CheckedAt.IsZero() && news.At.After(o.CheckedAt.Add(-registrar.ClockSlack))
}
