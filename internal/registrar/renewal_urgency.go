package registrar

import "time"

const oneDay = 24 * time.Hour

// Urgency rises while an order stays open. Operations are told of each rise.
type Urgency int

// The urgencies, lowest first.
const (
	UrgencyNone Urgency = iota
	// UrgencyStale has been open for three days, however far off the expiry is.
	UrgencyStale
	UrgencyTwoWeeks
	UrgencyOneWeek
	UrgencyThreeDays
	UrgencyOneDay
	UrgencyExpired
)

// reaches returns when the order reaches an urgency, or zero if that is not known.
func (r Renewal) reaches(urgency Urgency) time.Time {
	if urgency == UrgencyStale {
		return r.OrderedAt.Add(3 * oneDay)
	}
	if r.ExpiresAt.IsZero() {
		return time.Time{}
	}
	daysLeft := map[Urgency]int{UrgencyTwoWeeks: 14, UrgencyOneWeek: 7, UrgencyThreeDays: 3, UrgencyOneDay: 1, UrgencyExpired: 0}
	return r.ExpiresAt.UTC().AddDate(0, 0, -daysLeft[urgency])
}

// UrgencyAt returns the highest urgency that the order has reached by then.
func (r Renewal) UrgencyAt(now time.Time) Urgency {
	for urgency := UrgencyExpired; urgency > UrgencyNone; urgency-- {
		if at := r.reaches(urgency); !at.IsZero() && !now.Before(at) {
			return urgency
		}
	}
	return UrgencyNone
}

// Escalates reports whether the order is more urgent than operations were last told.
func (r Renewal) Escalates(now time.Time) bool {
	return r.State.Open() && r.State != RenewalExpected && r.UrgencyAt(now) > r.Urgency
}

// NextTry returns when to check an open order again. It waits as long as the order has
// been open, which doubles the intervals. A wait ends at the next rise in urgency, and
// is at most an hour within a day of the expiry.
func (r Renewal) NextTry(now time.Time, shortest, longest time.Duration) time.Time {
	wait := min(max(now.Sub(r.OrderedAt), shortest), longest)
	if now.Sub(r.ExpiresAt).Abs() <= oneDay {
		wait = min(wait, time.Hour)
	}
	next := now.Add(wait)
	for urgency := r.UrgencyAt(now) + 1; urgency <= UrgencyExpired; urgency++ {
		if at := r.reaches(urgency); at.After(now) && at.Before(next) {
			next = at
		}
	}
	return next
}
