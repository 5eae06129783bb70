package registrar

import (
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf8"

	"pgregory.net/rapid"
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
		if got := AddBusinessDays(start, LockDays, []Date{"2026-12-24", "2026-12-25"}).Format(layout); got != want {
			t.Errorf("two business days after %s is %s, want %s", from, got, want)
		}
	}
}

// A registry that follows RFC 5731 strictly, under commands that may be lost and a
// case that may close at any moment, ends with the statuses that it began with.
func TestRegistrarLockLeavesTheDomainAsItWas(t *testing.T) {
	lock := Statuses{ClientDeleteProhibited, ClientTransferProhibited, ClientUpdateProhibited}
	rapid.Check(t, func(t *rapid.T) {
		own := sortedSet(Statuses(rapid.SliceOf(rapid.SampledFrom(append(Statuses{ClientHold}, lock...))).Draw(t, "own")))
		statuses, part := own, CaseObject{Lock: LockWanted}
		work := func(steps int, lossy bool) {
			for range steps {
				step := part.PlanLock(statuses, true)
				if statuses.Has(ClientUpdateProhibited) && !step.Empty() && (len(step.Add) > 0 || !slices.Equal(step.Remove, Statuses{ClientUpdateProhibited})) {
					t.Fatalf("a registry would refuse %+v on %v", step, statuses)
				}
				if !lossy || rapid.Bool().Draw(t, "arrives") {
					statuses = sortedSet(append(statuses.without(step.Remove), step.Add...))
				}
			}
		}
		work(rapid.IntRange(0, 6).Draw(t, "steps"), true)
		if part.Lock == LockSet && len(lock.without(statuses)) > 0 {
			t.Fatalf("locked with only %v", statuses)
		}
		part.Release(time.Now())
		work(3, true)
		work(3, false)
		if part.Lock != LockLifted || !slices.Equal(statuses, own) {
			t.Fatalf("%s with %v, want lifted with %v", part.Lock, statuses, own)
		}
	})
}

func TestCaseReferenceIsShortPrintableText(t *testing.T) {
	if got := CaseReference(" 1:26-cv\n\t0042\x00 "); got != "1:26-cv 0042" {
		t.Errorf("got %q", got)
	}
	long := strings.Repeat("é", 300)
	a, b := CaseReference(long+"a"), CaseReference(long+"b")
	if a == b || len(a) > MaxReference || !utf8.ValidString(a) {
		t.Errorf("two long references became %q and %q", a, b)
	}
}

func TestSuggestedCommandQuotesARegistrysText(t *testing.T) {
	for reference, want := range map[string]string{"1:26-cv-0042": "1:26-cv-0042", "a'; echo $HOME": `'a'\''; echo $HOME'`, "--all": "-- '--all'"} {
		if got := (Case{Registry: "example", Reference: reference}).Command("ack"); got != "eppflow case ack --registry example "+want {
			t.Errorf("got %s", got)
		}
	}
}
