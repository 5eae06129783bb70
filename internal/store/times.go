package store

import "time"

// orNull makes the zero time a NULL.
func orNull(t time.Time) *time.Time {
	if t.IsZero() {
		return nil
	}
	return &t
}

// inUTC undoes the session's time zone, which JSON rows carry.
func inUTC(times ...*time.Time) {
	for _, t := range times {
		*t = t.UTC()
	}
}
