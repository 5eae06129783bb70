package tracking

import (
	"cmp"
	"strings"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

const (
	// copyWindow is how long after a transfer's end an undated report may be a copy of an earlier one.
	copyWindow = 24 * time.Hour
	// correctionWindow is how long a transfer that seemed to have ended may still have been running.
	correctionWindow = 10 * 24 * time.Hour
)

// otherParty returns the other registrar in a report.
func otherParty(r registrar.TransferReport, account registrar.Account, direction registrar.Direction) string {
	switch {
	case direction == registrar.Outgoing:
		return r.RequestedBy
	case account.Sponsors(r.ActionBy):
		return "" // after our own cancellation, it is we who acted
	}
	return r.ActionBy
}

// SameRequest reports whether a report is known to be about this very request.
func SameRequest(t registrar.Transfer, report registrar.TransferReport, direction registrar.Direction) bool {
	if t.OfferID != "" && report.OfferID != "" {
		return t.OfferID == report.OfferID
	}
	return t.Direction == direction && !t.RequestedAt.IsZero() &&
		t.RequestedAt.Truncate(time.Second).Equal(report.RequestedAt.Truncate(time.Second)) &&
		(direction == registrar.Incoming || t.OtherRegistrar == "" || report.RequestedBy == "" || strings.EqualFold(t.OtherRegistrar, report.RequestedBy))
}

// resembles reports whether a report goes this request's way, and one of the two
// lacks the date that would tell them apart.
func resembles(t registrar.Transfer, report registrar.TransferReport, direction registrar.Direction) bool {
	return t.Direction == direction && (t.OfferID == "" || report.OfferID == "") && (t.RequestedAt.IsZero() || report.RequestedAt.IsZero())
}

// MayBeSameRequest reports whether a report, dated at, resembles this request and is not older.
func MayBeSameRequest(t registrar.Transfer, report registrar.TransferReport, direction registrar.Direction, at time.Time) bool {
	return resembles(t, report, direction) && at.After(cmp.Or(t.RequestedAt, t.CreatedAt).Add(-registrar.ClockSlack))
}

// precedes reports whether the dates, or a new offer, show that a report is about a later request.
func precedes(t registrar.Transfer, report registrar.TransferReport) bool {
	return !t.RequestedAt.IsZero() && report.RequestedAt.After(t.RequestedAt) || report.OfferID != "" && report.OfferID != t.OfferID
}

// mayRepeat reports whether a report, dated at, resembles this ended transfer and tells nothing new of it.
func mayRepeat(t registrar.Transfer, report registrar.TransferReport, direction registrar.Direction, at time.Time) bool {
	switch state := report.Status.State(); {
	case t.State.Open() || !resembles(t, report, direction):
		return false
	case state.Open():
		return at.Before(t.EndedAt)
	default:
		return state == t.State && (state == registrar.TransferCompleted || at.Before(t.EndedAt.Add(copyWindow)))
	}
}

// misjudged reports whether a report, dated at, tells of the completion of a
// transfer that was taken to have ended otherwise, without the registry saying so.
func misjudged(t registrar.Transfer, report registrar.TransferReport, direction registrar.Direction, at time.Time) bool {
	guessed := !t.State.Open() && t.State != registrar.TransferCompleted && t.Status == registrar.TransferPending
	return guessed && report.Status.Approved() &&
		(SameRequest(t, report, direction) || MayBeSameRequest(t, report, direction, at) && at.Before(t.EndedAt.Add(correctionWindow)))
}

// Direction works out which way a transfer goes; held says whether the object
// is ours so far. It is empty if neither the ids nor the database tell.
func Direction(a registrar.Account, report registrar.TransferReport, held bool) registrar.Direction {
	switch {
	case report.Direction != "":
		return report.Direction
	case a.Sponsors(report.RequestedBy):
		return registrar.Incoming
	case a.Sponsors(report.ActionBy), held && report.RequestedBy != "":
		return registrar.Outgoing
	}
	return ""
}
