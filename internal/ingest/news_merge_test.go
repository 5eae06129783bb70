package ingest

import (
	"slices"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"pgregory.net/rapid"

	"github.com/eppflow/eppflow/internal/registrar"
)

func day(n int) time.Time { return time.Date(2026, 12, n, 10, 0, 0, 0, time.UTC) }

func whole(at time.Time, statuses ...registrar.Status) News {
	return News{At: at, State: registrar.Active, ROID: "D1", Snapshot: &registrar.Snapshot{ROID: "D1", Statuses: statuses, ExpiresAt: at.AddDate(1, 0, 0)}}
}

func merged(news ...News) registrar.Object {
	o := registrar.Object{State: registrar.Active}
	for _, n := range news {
		o, _ = Merge(o, n)
	}
	return o
}

func TestMergeDoesNotDependOnArrivalOrder(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var news []News
		for n := range rapid.IntRange(1, 8).Draw(t, "count") {
			at := day(n + 1)
			news = append(news, rapid.SampledFrom([]News{
				whole(at, registrar.StatusOK),
				whole(at, registrar.ServerHold),
				{At: at, Snapshot: &registrar.Snapshot{ExpiresAt: at.AddDate(2, 0, 0)}},
				{At: at, State: registrar.Deleted},
				{At: at, State: registrar.TransferredAway},
			}).Draw(t, "news"))
		}
		shuffled := rapid.Permutation(news).Draw(t, "order")
		if diff := cmp.Diff(merged(news...), merged(shuffled...), cmpopts.EquateComparable(registrar.Snapshot{}.FirstAddress)); diff != "" {
			t.Fatalf("in order and shuffled differ:\n%s", diff)
		}
	})
}

func TestLateSnapshotStillDeliversWhatNothingNewerTold(t *testing.T) {
	renewal := News{At: day(3), Snapshot: &registrar.Snapshot{ExpiresAt: day(3).AddDate(5, 0, 0)}}
	o, superseded := Merge(merged(renewal), whole(day(2), registrar.ServerHold))
	if !o.Statuses.Has(registrar.ServerHold) || o.ExpiryDate != "2031-12-03" || !superseded {
		t.Errorf("statuses %v, expiry %s, superseded %t; want the old statuses and the new expiry", o.Statuses, o.ExpiryDate, superseded)
	}
}

func TestFragmentErasesNothing(t *testing.T) {
	full := whole(day(1), registrar.StatusOK)
	full.Snapshot.NameServers = []string{"ns1.example"}
	o := merged(full, News{At: day(2), Snapshot: &registrar.Snapshot{Sponsor: "ClientX"}})
	if !slices.Equal(o.NameServers, []string{"ns1.example"}) || o.Sponsor != "ClientX" || o.ExpiresAt.IsZero() {
		t.Errorf("after a fragment: %+v", o.Snapshot)
	}
	o = merged(full, whole(day(2), registrar.StatusInactive))
	if o.NameServers != nil {
		t.Errorf("a whole snapshot without name servers left %v", o.NameServers)
	}
}

func TestExpiryKeepsTheRegistrysOwnDay(t *testing.T) {
	midnight := time.Date(2027, 6, 1, 0, 0, 0, 0, time.FixedZone("", 2*3600))
	o := merged(News{At: day(1), Snapshot: &registrar.Snapshot{ExpiresAt: midnight}})
	if o.ExpiryDate != "2027-06-01" || registrar.TimeText(o.ExpiresAt) != "2027-05-31T22:00:00Z" {
		t.Errorf("day %s, time %s", o.ExpiryDate, o.ExpiresAt)
	}
}

func TestPurgeIsFinal(t *testing.T) {
	tombstone := merged(whole(day(1), registrar.StatusOK), News{At: day(2), State: registrar.Purged})
	created, seen := whole(day(3), registrar.StatusOK), whole(day(3), registrar.StatusOK)
	created.Begins, seen.Trust = true, Firsthand
	for name, test := range map[string]struct {
		news News
		want registrar.ObjectState
	}{
		"same instant": {whole(day(2), registrar.StatusOK), registrar.Purged},
		"later update": {whole(day(3), registrar.StatusOK), registrar.Purged},
		"created anew": {created, registrar.Active},
		"seen by info": {seen, registrar.Active},
	} {
		if o, _ := Merge(tombstone, test.news); o.State != test.want {
			t.Errorf("%s: state %s, want %s", name, o.State, test.want)
		}
	}
}

func TestFirsthandNewsYieldsOnlyToAMessageThatOvertookIt(t *testing.T) {
	sent := day(5)
	answer := whole(sent, registrar.StatusOK)
	answer.Trust, answer.RecordedAt = Firsthand, sent.Add(2*time.Second)
	for name, test := range map[string]struct {
		dated, heard time.Time
		wantHold     bool
	}{
		"message dated in the future": {dated: day(9), heard: day(4)},
		"old message, applied late":   {dated: day(1), heard: sent.Add(time.Second)},
		"message overtook the answer": {dated: sent, heard: sent.Add(time.Second), wantHold: true},
	} {
		o := merged(whole(test.dated, registrar.ServerHold))
		o.HeardAt = test.heard
		o, _ = Merge(o, answer)
		if o.Statuses.Has(registrar.ServerHold) != test.wantHold {
			t.Errorf("%s: statuses %v", name, o.Statuses)
		}
	}
}
