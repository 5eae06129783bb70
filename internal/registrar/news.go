package registrar

import (
	"cmp"
	"strings"
	"time"
)

// clockSlack is how far apart our clock and a registry's are allowed to be
// before their disagreement can misorder news.
const clockSlack = 5 * time.Minute

// Trust says how news ranks against what is already known.
type Trust int

const (
	// Queued news is a poll message. It counts unless something is dated later,
	// so within one instant the queue's order decides.
	Queued Trust = iota
	// Replayed news is a stored message read again. It has lost its place in the
	// queue, so it must be dated later than what is known.
	Replayed
	// Firsthand news is the answer to a command, dated by our own clock. It counts
	// unless a message or a later answer overtook it on its way.
	Firsthand
)

// News is what was learned about one object at one time.
type News struct {
	At    time.Time
	Trust Trust
	// RecordedAt is the end of the way of firsthand news, which began at At.
	RecordedAt time.Time
	// ROID identifies the registration that the news is about, if it is known.
	ROID string
	// Snapshot may be incomplete, and is nil if the news has no details.
	Snapshot *Snapshot
	// State is empty if the news does not settle it.
	State ObjectState
	// Begins marks news that can bring a purged name back, such as a creation.
	Begins bool
}

// Sponsors reports whether id is our account's. Registries differ in case.
func (a Account) Sponsors(id string) bool { return id != "" && strings.EqualFold(a.Sponsor, id) }

// StateOf returns the state that the answer to an info command implies.
func (a Account) StateOf(s Snapshot) ObjectState {
	switch {
	case s.Sponsor != "" && !a.Sponsors(s.Sponsor):
		return TransferredAway
	case s.Statuses.Has(PendingDelete):
		return Deleted
	}
	return Active
}

// Direction works out which way a transfer goes; held says whether the object
// is ours so far. It is empty if neither the ids nor the database tell.
func (a Account) Direction(report TransferReport, held bool) Direction {
	switch {
	case report.Direction != "":
		return report.Direction
	case a.Sponsors(report.RequestedBy):
		return Incoming
	case a.Sponsors(report.ActionBy), held && report.RequestedBy != "":
		return Outgoing
	}
	return ""
}

// News returns what an event says about its object, and false if it changes
// none. The direction matters only for a transfer.
func (a Account) News(e Event, direction Direction) (News, bool) {
	news := News{At: e.At, Snapshot: e.Snapshot}
	if e.Snapshot != nil {
		news.ROID = e.Snapshot.ROID
	}
	switch {
	case e.Object.IsZero():
		return News{}, false
	case e.Kind == KindTransfer && e.Transfer != nil:
		return transferNews(news, *e.Transfer, direction)
	case e.Kind != KindChange && e.Kind != KindSnapshot:
		return News{}, false
	}
	if e.Side == Before {
		news.Snapshot = nil
	}
	news.State = a.stateAfter(e, news.Snapshot)
	news.Begins = news.State == Active &&
		(e.Operation == OperationCreate || e.Operation == OperationRestore || e.Operation == OperationTransfer)
	return news, true
}

func (a Account) stateAfter(e Event, after *Snapshot) ObjectState {
	switch {
	case e.Purges():
		return Purged
	case e.deletes():
		return Deleted
	case after != nil && after.Complete():
		// Some registries list us under another id than our login, so a strange
		// sponsor proves a loss only when a transfer explains it.
		if state := a.StateOf(*after); state != TransferredAway || e.Operation == OperationTransfer {
			return state
		}
	case e.Operation == OperationTransfer && after != nil && after.Sponsor != "":
		return a.StateOf(*after)
	}
	if e.Side != Before && (e.Operation == OperationCreate || e.Operation == OperationRestore && e.Op != "request") {
		return Active
	}
	return ""
}

func transferNews(news News, report TransferReport, direction Direction) (News, bool) {
	if !report.Status.Approved() {
		// Its expiry is only what the transfer would have brought.
		news.Snapshot = nil
		return news, direction == Outgoing
	}
	details := Snapshot{}
	if news.Snapshot != nil {
		details = *news.Snapshot
	}
	details.Sponsor = cmp.Or(details.Sponsor, report.RequestedBy)
	details.TransferredAt = cmp.Or(details.TransferredAt, Instant(report.ActionAt))
	news.Snapshot = &details

	switch direction {
	case Incoming:
		news.State, news.Begins = Active, true
	case Outgoing:
		news.State = TransferredAway
	}
	return news, direction != ""
}

// Doubts reports whether news that lost to an info command was dated so close
// to it that only another one can tell which is newer.
func (o Object) Doubts(news News) bool {
	return news.Trust != Queued || !o.CheckedAt.IsZero() && news.At.After(o.CheckedAt.Add(-clockSlack))
}
