package legalcase

import (
	"slices"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// LockDays is how many business days the UDRP's rules allow for the registrar lock.
const LockDays = 2

// AddBusinessDays returns the same time of day, so many business days later in t's zone.
func AddBusinessDays(t time.Time, days int, holidays []registrar.Date) time.Time {
	for days > 0 {
		t = t.AddDate(0, 0, 1)
		if t.Weekday() != time.Saturday && t.Weekday() != time.Sunday && !slices.Contains(holidays, registrar.DateOf(t)) {
			days--
		}
	}
	return t
}
