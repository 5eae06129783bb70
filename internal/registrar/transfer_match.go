package registrar

import (
	"cmp"
	"strings"
	"time"
)

// EPP gives a request no id. These rules tell which one a report is about.

const (
	// copyWindow is how long after a transfer's end an undated report may be a copy of an earlier one.
	copyWindow = 24 * time.Hour
	// correctionWindow is how long a transfer that seemed to have ended may still have been running.
	correctionWindow = 10 * 24 * time.Hour
)

// Party returns the other registrar in a report.
func (r TransferReport) Party(account Account, direction Direction) string {
	switch {
	case direction == Outgoing:
		return r.RequestedBy
	case account.Sponsors(r.ActionBy):
		return "" // after our own cancellation, it is we who acted
	}
	return r.ActionBy
}

// Is reports whether a report is known to be about this very request.
func (t Transfer) Is(report TransferReport, direction Direction) bool {
	return t.Direction == direction && !t.RequestedAt.IsZero() &&
		t.RequestedAt.Truncate(time.Second).Equal(report.RequestedAt.Truncate(time.Second)) &&
		(direction == Incoming || t.OtherRegistrar == "" || report.RequestedBy == "" || strings.EqualFold(t.OtherRegistrar, report.RequestedBy))
}

// Resembles reports whether a report goes this request's way, and one of the two
// lacks the date that would tell them apart.
func (t Transfer) Resembles(report TransferReport, direction Direction) bool {
	return t.Direction == direction && (t.RequestedAt.IsZero() || report.RequestedAt.IsZero())
}

// MayBe reports whether a report, dated at, resembles this request and is not older.
func (t Transfer) MayBe(report TransferReport, direction Direction, at time.Time) bool {
	return t.Resembles(report, direction) && at.After(cmp.Or(t.RequestedAt, t.CreatedAt).Add(-clockSlack))
}

// Precedes reports whether the dates show that a report is about a later request.
func (t Transfer) Precedes(report TransferReport) bool {
	return !t.RequestedAt.IsZero() && report.RequestedAt.After(t.RequestedAt)
}

// MayRepeat reports whether a report, dated at, resembles this ended transfer and tells nothing new of it.
func (t Transfer) MayRepeat(report TransferReport, direction Direction, at time.Time) bool {
	switch state := report.Status.State(); {
	case t.State.Open() || !t.Resembles(report, direction):
		return false
	case state.Open():
		return at.Before(t.EndedAt)
	default:
		return state == t.State && (state == TransferCompleted || at.Before(t.EndedAt.Add(copyWindow)))
	}
}

// Misjudged reports whether a report, dated at, tells of the completion of a
// transfer that was taken to have ended otherwise, without the registry saying so.
func (t Transfer) Misjudged(report TransferReport, direction Direction, at time.Time) bool {
	guessed := !t.State.Open() && t.State != TransferCompleted && t.Status == TransferPending
	return guessed && report.Status.Approved() &&
		(t.Is(report, direction) || t.MayBe(report, direction, at) && at.Before(t.EndedAt.Add(correctionWindow)))
}
