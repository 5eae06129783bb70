package ingest

import (
	"errors"
	"net/netip"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

const (
	before, after = registrar.Before, registrar.After
	ok, onHold    = registrar.StatusOK, registrar.ClientHold
	holdAdded     = "statuses: added clientHold; removed ok"
)

func TestSidesPairInAnyOrderAndAnyBatching(t *testing.T) {
	old, current := update(shop, 1, before, ok), update(shop, 1, after, onHold)
	for name, batches := range map[string][][]registrar.Event{
		"together":         {{old, current}},
		"apart":            {{old}, {current}},
		"newest first":     {{current}, {old}},
		"sent three times": {{old, current, old}, {current, old, current}},
	} {
		t.Run(name, func(t *testing.T) {
			f := newFixture(t)
			for _, batch := range batches {
				f.send(batch...)
			}
			want(t, "statuses", f.object(shop).Statuses, registrar.Statuses{onHold})
			history := f.changes(shop)
			want(t, "history entries", len(history), 2)
			want(t, "the pair's difference", history[1], []string{holdAdded})
		})
	}
}

func TestBeforeIsNeverTheCurrentState(t *testing.T) {
	f := newFixture(t)
	f.send(update(shop, 1, after, ok), update(shop, 2, before, onHold))
	want(t, "statuses", f.object(shop).Statuses, registrar.Statuses{ok})
	history, err := f.store.History(t.Context(), f.object(shop).ID)
	f.check(err)
	want(t, "the snapshot in history", history[1].Before.Statuses, registrar.Statuses{onHold})
}

func TestOldNewsIsHistoryOnly(t *testing.T) {
	f := newFixture(t)
	f.send(update(shop, 5, after, onHold), update(shop, 1, after, ok))
	want(t, "statuses", f.object(shop).Statuses, registrar.Statuses{onHold})
	history, err := f.store.History(t.Context(), f.object(shop).ID)
	f.check(err)
	want(t, "superseded", []bool{history[0].Superseded, history[1].Superseded}, []bool{true, false})
	want(t, "cause", history[1].Cause, registrar.Cause{At: december(5), Source: registrar.SourcePoll, Action: "update", Who: "Staff", Message: 1})
}

func TestNameRegisteredAgainIsANewObject(t *testing.T) {
	again := func(day int) registrar.Event { return withROID(update(shop, day, after, onHold), "R2") }
	for name, events := range map[string][]registrar.Event{
		"after its purge":      {update(shop, 1, after, ok), purge(shop, 2), again(3)},
		"with no purge told":   {update(shop, 1, after, ok), again(3)},
		"purge arrives late":   {again(3), purge(shop, 2)},
		"all of it in reverse": {again(3), purge(shop, 2), update(shop, 1, after, ok)},
	} {
		t.Run(name, func(t *testing.T) {
			f := newFixture(t)
			f.send(events[0])
			f.send(events[1:]...)
			all, err := f.store.Registrations(t.Context(), shop)
			f.check(err)
			var got []string
			for _, object := range all {
				got = append(got, object.ROID+" "+string(object.State))
			}
			want(t, "registrations", got, []string{"R2 active", "R1-shop.example purged"})
		})
	}
}

func TestRenamedHostKeepsItsRow(t *testing.T) {
	f := newFixture(t)
	old, renamed := registrar.Ref{Type: registrar.Host, Name: "ns1.shop.example"}, registrar.Ref{Type: registrar.Host, Name: "ns2.shop.example"}
	f.send(withROID(update(old, 1, after, ok), "H1"))
	id := f.object(old).ID
	f.send(withROID(update(old, 2, before, ok), "H1"), withROID(update(renamed, 2, after, ok), "H1"))

	want(t, "id", f.object(renamed).ID, id)
	want(t, "change", f.changes(renamed)[2], []string{"name: ns1.shop.example → ns2.shop.example"})
	if _, err := f.store.Object(t.Context(), f.account.Registry, old); !errors.Is(err, store.ErrNotFound) {
		t.Errorf("the old name is still there: %v", err)
	}
}

func TestEveryFieldSurvivesTheDatabase(t *testing.T) {
	f := newFixture(t)
	span, err := registrar.ParseRange("192.0.2.0-192.0.2.99")
	f.check(err)
	links, ds := []registrar.ContactLink{{Role: "tech", ID: "c'1"}}, []registrar.DS{{KeyTag: 1, Algorithm: 13, DigestType: 2, Digest: "AB"}}
	for objectType, snapshot := range map[registrar.ObjectType]registrar.Snapshot{
		registrar.Domain: {
			Statuses: registrar.Statuses{ok}, ExpiresAt: december(9), Contacts: links, DS: ds, Registrant: `r"1`,
			NameServers: []string{"a.example", "b,{c}.example"}, SubordinateHosts: []string{"ns.x"}, GracePeriods: []string{"addPeriod"},
			Keys: []registrar.DNSKey{{Flags: 257, Protocol: 3, Algorithm: 13, PublicKey: "AQ=="}},
		},
		registrar.Host: {Statuses: registrar.Statuses{ok}, Addresses: []netip.Addr{span.First, netip.MustParseAddr("2001:db8::1")}},
		registrar.Contact: {
			Statuses: registrar.Statuses{ok}, Voice: "+1.5550100", Fax: "+1.5550101", Email: "a@shop.example",
			Postal: []registrar.PostalInfo{{Form: "loc", Name: "Büro", Street: []string{"1", "2"}, Country: "DE"}},
		},
		registrar.Network: {
			FirstAddress: span.First, LastAddress: span.Last, Organization: "ORG", AllocationType: "assignment", ASN: 4200000000,
			ReverseDNS: []registrar.ReverseDNS{{Range: span, NameServers: []string{"a.example"}}}, Parent: "N0", Contacts: links, DS: ds, ExpiresAt: december(9),
		},
	} {
		snapshot.ROID, snapshot.Sponsor = "R1", "ClientX"
		snapshot.CreatedAt, snapshot.UpdatedAt, snapshot.TransferredAt = december(1), december(2), december(3)
		ref := registrar.Ref{Type: objectType, Name: "x"}
		f.send(registrar.Event{Kind: registrar.KindSnapshot, Object: ref, Snapshot: &snapshot})
		if diff := cmp.Diff(snapshot.Normalized(), f.object(ref).Snapshot, cmpopts.EquateComparable(netip.Addr{})); diff != "" {
			t.Errorf("%s (-stored +read):\n%s", objectType, diff)
		}
	}
}

func TestHistoryIsAppendOnly(t *testing.T) {
	f := newFixture(t)
	f.send(update(shop, 1, after, ok))
	for _, statement := range []string{"UPDATE history SET who = 'x'", "DELETE FROM history", "TRUNCATE history"} {
		if err := f.sql(statement); err == nil || !strings.Contains(err.Error(), "append-only") {
			t.Errorf("%s: %v", statement, err)
		}
	}
}
