package legalcase

import (
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

func TestAddBusinessDays(t *testing.T) {
	berlin, err := time.LoadLocation("Europe/Berlin")
	if err != nil {
		t.Fatal(err)
	}
	for from, want := range map[string]string{
		"2026-12-01 09:30": "2026-12-03 09:30", // Tuesday
		"2026-12-03 09:30": "2026-12-07 09:30", // Thursday
		"2026-12-05 09:30": "2026-12-08 09:30", // Saturday
		"2026-12-23 17:00": "2026-12-29 17:00", // before two holidays
		"2026-10-23 09:30": "2026-10-27 09:30", // over the end of summer time
	} {
		const layout = "2006-01-02 15:04"
		start, _ := time.ParseInLocation(layout, from, berlin)
		if got := AddBusinessDays(start, LockDays, []registrar.Date{"2026-12-24", "2026-12-25"}).Format(layout); got != want {
			t.Errorf("two business days after %s is %s, want %s", from, got, want)
		}
	}
}
