package eppclient

import (
	"fmt"
	"strings"
	"time"
)

// ParseTime reads a date or a time as registries write them: RFC 3339, an
// offset such as +0200 or +02, a space for the T, no seconds, no time, no zone.
//
// The result keeps the offset that was written, so that its calendar date is
// the registry's. A value without a zone is read in loc, or in UTC if loc is nil.
func ParseTime(s string, loc *time.Location) (time.Time, error) {
	if loc == nil {
		loc = time.UTC
	}
	text := strings.ToUpper(strings.TrimSpace(s))
	if t, err := time.ParseInLocation(time.RFC3339, text, time.UTC); err == nil {
		return t, nil
	}
	if n := len(time.DateOnly); len(text) > n+1 && text[n] == ' ' && text[n+1] >= '0' && text[n+1] <= '9' {
		text = text[:n] + "T" + text[n+1:]
	}
	text = strings.NewReplacer(" ", "", "UTC", "Z", "GMT", "Z").Replace(text)

	// XML Schema allows 24:00:00 for the midnight that ends a day.
	days := 0
	if strings.Contains(text, "T24:00:00") {
		text, days = strings.Replace(text, "T24:", "T00:", 1), 1
	}
	for _, layout := range [...]string{"2006-01-02T15:04:05", time.DateOnly, "2006-01-02T15:04"} {
		if t, err := time.ParseInLocation(layout, text, loc); err == nil {
			return t.AddDate(0, 0, days), nil
		}
		for _, zone := range [...]string{"Z07:00", "Z0700", "Z07"} {
			if t, err := time.ParseInLocation(layout+zone, text, time.UTC); err == nil {
				return t.AddDate(0, 0, days), nil
			}
		}
	}
	return time.Time{}, fmt.Errorf("%.64q is not a date or a time", s)
}
