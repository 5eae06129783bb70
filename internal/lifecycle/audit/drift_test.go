package audit

import (
	"slices"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/registrar"
)

func TestDrift(t *testing.T) {
	expiry := time.Date(2027, 6, 1, 0, 30, 0, 0, time.FixedZone("", 2*60*60))
	asked := time.Date(2026, 12, 1, 0, 0, 0, 0, time.UTC)
	usual := registrar.Snapshot{ROID: "D1", Sponsor: "us", Statuses: registrar.Statuses{registrar.StatusOK}, ExpiresAt: expiry, NameServers: []string{"ns1.example"}}
	answer := func(o registrar.Object, s registrar.Snapshot) registrar.Object {
		o, _ = ingest.Merge(o, ingest.News{At: asked, Trust: ingest.Firsthand, Snapshot: &s, State: registrar.Account{Sponsor: "us"}.StateOf(s)})
		return o
	}
	imported := func(day string) registrar.Object {
		at, _ := time.Parse(time.DateOnly, day)
		return registrar.Object{State: registrar.Active, Snapshot: registrar.Snapshot{ExpiresAt: at, ExpiryDate: registrar.DateOf(at)}}
	}
	known := answer(imported(""), usual)
	same := func(*registrar.Snapshot) {}
	redeeming := func(s *registrar.Snapshot) { s.Statuses = registrar.Statuses{registrar.PendingDelete} }

	for name, c := range map[string]struct {
		prior  registrar.Object
		change func(*registrar.Snapshot)
		want   []registrar.FindingKind
	}{
		"a bare name is filled in":            {imported(""), same, nil},
		"imported with the registry's day":    {imported("2027-06-01"), same, nil},
		"imported with the day in UTC":        {imported("2027-05-31"), same, nil},
		"imported with a wrong year":          {imported("2026-06-01"), same, []registrar.FindingKind{registrar.FindingExpiry}},
		"imported while it is being deleted":  {imported(""), redeeming, []registrar.FindingKind{registrar.FindingStatuses}},
		"nothing changed":                     {known, same, nil},
		"a deletion is told once":             {known, redeeming, []registrar.FindingKind{registrar.FindingStatuses}},
		"a known expiry counts to the second": {known, func(s *registrar.Snapshot) { s.ExpiresAt = expiry.Add(time.Second) }, []registrar.FindingKind{registrar.FindingExpiry}},
		"linked follows from other objects": {known, func(s *registrar.Snapshot) {
			s.Statuses = registrar.Statuses{registrar.StatusLinked, registrar.StatusOK}
		}, nil},
		"grace periods pass by themselves": {known, func(s *registrar.Snapshot) { s.GracePeriods = []string{"addPeriod"} }, nil},
		"the sponsor's id in another case": {known, func(s *registrar.Snapshot) { s.Sponsor = "US" }, nil},
		"several fields": {
			known, func(s *registrar.Snapshot) {
				s.Registrant, s.NameServers, s.Keys = "thief", nil, []registrar.DNSKey{{Flags: 257}}
			},
			[]registrar.FindingKind{registrar.FindingDetails, registrar.FindingNameServers, registrar.FindingDS},
		},
	} {
		told := usual
		c.change(&told)
		var got []registrar.FindingKind
		for _, finding := range findDrift(c.prior, answer(c.prior, told)) {
			got = append(got, finding.Kind)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: found %v, want %v", name, got, c.want)
		}
	}
}
