package registrar

import (
	"slices"
	"testing"
	"time"
)

func TestDrift(t *testing.T) {
	expiry := time.Date(2027, 6, 1, 0, 30, 0, 0, time.FixedZone("", 2*60*60))
	asked := time.Date(2026, 12, 1, 0, 0, 0, 0, time.UTC)
	usual := Snapshot{ROID: "D1", Sponsor: "us", Statuses: Statuses{StatusOK}, ExpiresAt: expiry, NameServers: []string{"ns1.example"}}
	answer := func(o Object, s Snapshot) Object {
		o, _ = o.Merge(News{At: asked, Trust: Firsthand, Snapshot: &s, State: Account{Sponsor: "us"}.StateOf(s)})
		return o
	}
	imported := func(day string) Object {
		at, _ := time.Parse(time.DateOnly, day)
		return Object{State: Active, Snapshot: Snapshot{ExpiresAt: at, ExpiryDate: DateOf(at)}}
	}
	known := answer(imported(""), usual)
	same := func(*Snapshot) {}
	redeeming := func(s *Snapshot) { s.Statuses = Statuses{PendingDelete} }

	for name, c := range map[string]struct {
		prior  Object
		change func(*Snapshot)
		want   []FindingKind
	}{
		"a bare name is filled in":            {imported(""), same, nil},
		"imported with the registry's day":    {imported("2027-06-01"), same, nil},
		"imported with the day in UTC":        {imported("2027-05-31"), same, nil},
		"imported with a wrong year":          {imported("2026-06-01"), same, []FindingKind{FindingExpiry}},
		"imported while it is being deleted":  {imported(""), redeeming, []FindingKind{FindingStatuses}},
		"nothing changed":                     {known, same, nil},
		"a deletion is told once":             {known, redeeming, []FindingKind{FindingStatuses}},
		"a known expiry counts to the second": {known, func(s *Snapshot) { s.ExpiresAt = expiry.Add(time.Second) }, []FindingKind{FindingExpiry}},
		"linked follows from other objects":   {known, func(s *Snapshot) { s.Statuses = Statuses{StatusLinked, StatusOK} }, nil},
		"grace periods pass by themselves":    {known, func(s *Snapshot) { s.GracePeriods = []string{"addPeriod"} }, nil},
		"the sponsor's id in another case":    {known, func(s *Snapshot) { s.Sponsor = "US" }, nil},
		"several fields": {
			known, func(s *Snapshot) { s.Registrant, s.NameServers, s.Keys = "thief", nil, []DNSKey{{Flags: 257}} },
			[]FindingKind{FindingDetails, FindingNameServers, FindingDS},
		},
	} {
		told := usual
		c.change(&told)
		var got []FindingKind
		for _, finding := range Drift(c.prior, answer(c.prior, told)) {
			got = append(got, finding.Kind)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: found %v, want %v", name, got, c.want)
		}
	}
}

func TestImplausibleLosses(t *testing.T) {
	for name, c := range map[string]struct {
		domains            Census
		maxShare           float64
		implausible, bound bool
	}{
		"none":                           {Census{Total: 100, Checked: 100}, 0, false, false},
		"exactly the share":              {Census{Total: 100, Checked: 100, Missing: 29}, 0.29, false, false},
		"one more":                       {Census{Total: 100, Checked: 100, Missing: 11}, 0.1, true, true},
		"a few of a small portfolio":     {Census{Total: 10, Checked: 10, Missing: 5}, 0.1, false, false},
		"most of a small portfolio":      {Census{Total: 5, Checked: 5, Missing: 3}, 0.1, true, true},
		"the only domain":                {Census{Total: 1, Checked: 1, Missing: 1}, 0.1, false, false},
		"any, where none is allowed":     {Census{Total: 1000, Checked: 1000, Missing: 1}, 0, true, true},
		"all, where that is accepted":    {Census{Total: 100, Checked: 100, Missing: 100}, 1, false, false},
		"all so far, of many":            {Census{Total: 1_000_000, Checked: 500, Missing: 500}, 0.1, true, false},
		"failures do not thin them down": {Census{Total: 1000, Checked: 20, Failed: 980, Missing: 20}, 0.1, true, false},
	} {
		tally := AuditTally{Objects: map[ObjectType]Census{Domain: c.domains, Contact: {Total: 50_000, Checked: 50_000}}}
		_, implausible := tally.Implausible(c.maxShare)
		if bound := tally.BoundToBeImplausible(c.maxShare); implausible != c.implausible || bound != c.bound {
			t.Errorf("%s: implausible is %t and bound %t, want %t and %t", name, implausible, bound, c.implausible, c.bound)
		}
	}
}
