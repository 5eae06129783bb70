package temporalutil

import (
	"fmt"
	"reflect"
	"slices"
	"time"

	"github.com/robfig/cron/v3"
	"go.temporal.io/sdk/client"

	"github.com/eppflow/eppflow/internal/config"
)

// wildcard is the bit by which package cron marks a field that was written "*".
const wildcard = 1 << 63

// cronSpec translates a cron expression, rather than hand it to Temporal, which
// reads it differently: given both a day of the month and a weekday, cron runs on
// either and Temporal only on both.
func cronSpec(expression config.Schedule, zone *time.Location) (client.ScheduleSpec, error) {
	spec := client.ScheduleSpec{TimeZoneName: zone.String()}
	parsed, err := cron.ParseStandard(string(expression))
	switch fields := parsed.(type) {
	case cron.ConstantDelaySchedule:
		spec.Intervals = []client.ScheduleIntervalSpec{{Every: fields.Delay}}
	case *cron.SpecSchedule:
		calendar := client.ScheduleCalendarSpec{
			Second: ranges(fields.Second), Minute: ranges(fields.Minute), Hour: ranges(fields.Hour),
			DayOfMonth: ranges(fields.Dom), Month: ranges(fields.Month), DayOfWeek: ranges(fields.Dow),
		}
		spec.Calendars = []client.ScheduleCalendarSpec{calendar}
		if (fields.Dom|fields.Dow)&wildcard == 0 {
			byDate, byWeekday := calendar, calendar
			byDate.DayOfWeek = []client.ScheduleRange{{Start: 0, End: 6, Step: 1}}
			byWeekday.DayOfMonth = []client.ScheduleRange{{Start: 1, End: 31, Step: 1}}
			spec.Calendars = []client.ScheduleCalendarSpec{byDate, byWeekday}
		}
	default:
		return spec, fmt.Errorf("read %q: %w", expression, err)
	}
	return spec, nil
}

// ranges writes a field's set of values as Temporal does when it returns them.
func ranges(values uint64) (spans []client.ScheduleRange) {
	for value := range 60 {
		switch last := len(spans) - 1; {
		case values&(1<<value) == 0:
		case last >= 0 && spans[last].End == value-1:
			spans[last].End = value
		default:
			spans = append(spans, client.ScheduleRange{Start: value, End: value, Step: 1})
		}
	}
	return spans
}

func sameSpec(a, b client.ScheduleSpec) bool {
	sameCalendar := func(a, b client.ScheduleCalendarSpec) bool {
		// Temporal returns "any year" as an empty list.
		sameYears := slices.Equal(a.Year, b.Year)
		a.Year, b.Year = nil, nil
		return sameYears && reflect.DeepEqual(a, b)
	}
	return a.TimeZoneName == b.TimeZoneName && slices.Equal(a.Intervals, b.Intervals) && slices.EqualFunc(a.Calendars, b.Calendars, sameCalendar)
}

// shortestGap returns the least time between two runs, up to a week. It counts from
// a fixed date, so that replicas agree.
func shortestGap(expression config.Schedule) time.Duration {
	gap := 7 * 24 * time.Hour
	schedule, err := cron.ParseStandard(string(expression))
	if err != nil {
		return gap
	}
	run := schedule.Next(time.Date(2000, time.January, 1, 0, 0, 0, 0, time.UTC))
	for range 100 {
		next := schedule.Next(run)
		if !next.After(run) {
			break // no such day
		}
		gap, run = min(gap, next.Sub(run)), next
	}
	return gap
}
