package objectsync

import (
	"bytes"
	"encoding/json"
	"net/netip"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/eppflow/eppflow/internal/registrar"
)

var wishAccount = registrar.Account{Registry: "example", Sponsor: "ClientX"}

func wishRange(text string) registrar.Range {
	span, err := registrar.ParseRange(text)
	if err != nil {
		panic(err)
	}
	return span
}

// wishSubset draws some of the values, and never nil.
func wishSubset[E any](t *rapid.T, label string, values ...E) []E {
	return slices.DeleteFunc(slices.Clone(values), func(E) bool { return rapid.Bool().Draw(t, label) })
}

func wishMaybe[T any](t *rapid.T, value T) (maybe T) {
	if rapid.Bool().Draw(t, "stated") {
		return value
	}
	return maybe
}

// wishAmend is as strict as a registry: it takes no needless addition or removal.
func wishAmend[S ~[]E, E comparable](t *rapid.T, set, add, remove S) S {
	for _, value := range remove {
		if !slices.Contains(set, value) || slices.Contains(add, value) {
			t.Fatalf("needless removal of %v from %v", value, set)
		}
		set = slices.DeleteFunc(slices.Clone(set), func(other E) bool { return other == value })
	}
	for _, value := range add {
		if slices.Contains(set, value) {
			t.Fatalf("needless addition of %v to %v", value, set)
		}
		set = append(slices.Clone(set), value)
	}
	return set
}

type wishDelegated struct {
	span registrar.Range
	host string
}

func wishFlatten(delegations []registrar.ReverseDNS) (flat []wishDelegated) {
	for _, d := range delegations {
		for _, host := range d.NameServers {
			flat = append(flat, wishDelegated{d.Range, host})
		}
	}
	return flat
}

// wishApply plays the registry.
func wishApply(t *rapid.T, before *registrar.Object, c registrar.SyncCommand) *registrar.Object {
	if showsIn(c, before) {
		t.Fatalf("%s seems to have taken effect before it is sent", c)
	}
	after := &registrar.Object{Ref: c.Object}
	if before != nil {
		*after = *before
	}
	if after.Statuses.Has(registrar.ClientUpdateProhibited) && c.Verb != registrar.SyncUnlock {
		t.Fatalf("%s is sent against our lock", c)
	}
	if c.NewName != "" {
		after.Name = c.NewName
	}
	if c.Organization != "" {
		after.Organization = c.Organization
	}
	after.Addresses = wishAmend(t, after.Addresses, c.Add.Addresses, c.Remove.Addresses)
	after.Statuses = wishAmend(t, after.Statuses, c.Add.Statuses, c.Remove.Statuses)
	after.Contacts = wishAmend(t, after.Contacts, c.Add.Contacts, c.Remove.Contacts)
	hosts := map[registrar.Range][]string{}
	for _, d := range wishAmend(t, wishFlatten(after.ReverseDNS), wishFlatten(c.Add.ReverseDNS), wishFlatten(c.Remove.ReverseDNS)) {
		hosts[d.span] = append(hosts[d.span], d.host)
	}
	after.ReverseDNS = nil
	for span, names := range hosts {
		after.ReverseDNS = append(after.ReverseDNS, registrar.ReverseDNS{Range: span, NameServers: names})
	}
	after.Snapshot = after.Normalized()
	if !showsIn(c, after) {
		t.Fatalf("%s does not show in %+v", c, after)
	}
	return after
}

func wishSame[S ~[]E, E any](t *rapid.T, what string, got, stated, before S) {
	if stated == nil {
		stated = before
	}
	if a, b := registrar.Texts(got), registrar.Texts(stated); !slices.Equal(slices.Sorted(slices.Values(a)), slices.Sorted(slices.Values(b))) {
		t.Fatalf("%s = %v, want %v", what, a, b)
	}
}

func TestWishHostPlanMeetsTheWishAndThenIsEmpty(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		addresses := func() []netip.Addr {
			return append(wishSubset(t, "address", netip.MustParseAddr("192.0.2.1"), netip.MustParseAddr("2001:db8::1")),
				netip.AddrFrom4([4]byte{198, 51, 100, rapid.ByteRange(1, 2).Draw(t, "last")}))
		}
		statuses := func() registrar.Statuses { return wishSubset(t, "status", registrar.HostClientStatuses()...) }
		wish := registrar.Wish{Type: registrar.Host, Host: "ns1.shop.example", Addresses: addresses(), Statuses: wishMaybe(t, statuses())}
		scene := hostScene{Above: superordinate{Name: "shop.example", Domain: &registrar.Object{}}}
		var before registrar.Snapshot
		if name := rapid.SampledFrom([]string{"", wish.Host, "old.shop.example"}).Draw(t, "name"); name != "" {
			before = registrar.Snapshot{Addresses: addresses(), Statuses: statuses()}.Normalized()
			scene.Host = &registrar.Object{Ref: registrar.Ref{Type: registrar.Host, Name: name}, Snapshot: before}
			wish.Addresses = wishMaybe(t, wish.Addresses)
		}

		commands := planHost(wishAccount, wish, scene).Commands
		for i, command := range commands {
			scene.Host = wishApply(t, scene.Host, command)
			scene.OwesLock = command.Verb == registrar.SyncUnlock && !dropsLock(wish)
			// The engine plans afresh after each command.
			if rest := planHost(wishAccount, wish, scene); rest.Obstacle != "" || !slices.Equal(registrar.Texts(rest.Commands), registrar.Texts(commands[i+1:])) {
				t.Fatalf("after %s the plan is %+v, want %v", command, rest, commands[i+1:])
			}
		}
		if scene.Host.Name != wish.Host || len(commands) > 2 {
			t.Fatalf("%v leaves the name %s", commands, scene.Host.Name)
		}
		wishSame(t, "addresses", scene.Host.Addresses, wish.Addresses, before.Addresses)
		wishSame(t, "statuses", scene.Host.Statuses, wish.Statuses, before.Statuses)
	})
}

func TestWishNetworkPlanMeetsTheWishAndThenIsEmpty(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		delegations := func() []registrar.ReverseDNS {
			hosts := func() []string {
				return append(wishSubset(t, "host", "a.example", "b.example"), rapid.SampledFrom([]string{"y.example", "z.example"}).Draw(t, "last"))
			}
			return wishSubset(t, "delegation", registrar.ReverseDNS{Range: wishRange("192.0.2.0/24"), NameServers: hosts()},
				registrar.ReverseDNS{Range: wishRange("192.0.2.0/25"), NameServers: hosts()})
		}
		admin := registrar.ContactLink{Role: "admin", ID: "boss"}
		before := registrar.Snapshot{
			Organization: "OLD", ReverseDNS: delegations(),
			Contacts: append(wishSubset(t, "contact", registrar.ContactLink{Role: "tech", ID: "ann"}, registrar.ContactLink{Role: "tech", ID: "bob"}), admin),
		}.Normalized()
		tech := wishSubset(t, "tech", "ann", "bob", "boss")
		wish := registrar.Wish{
			Type: registrar.Network, Range: wishRange("192.0.2.0/24"), Organization: rapid.SampledFrom([]string{"", "OLD", "NEW"}).Draw(t, "organization"),
			Contacts: wishMaybe(t, map[string][]string{"tech": tech}), ReverseDNS: wishMaybe(t, delegations()),
		}
		network := &registrar.Object{Ref: registrar.Ref{Type: registrar.Network, Name: "N1-REP"}, Snapshot: before}
		for _, command := range planNetwork(wishAccount, wish, networkScene{Network: network}).Commands {
			network = wishApply(t, network, command)
		}

		var contacts []registrar.ContactLink
		if wish.Contacts != nil {
			contacts = append(contacts, admin)
			for _, id := range tech {
				contacts = append(contacts, registrar.ContactLink{Role: "tech", ID: id})
			}
		}
		wishSame(t, "contacts", network.Contacts, contacts, before.Contacts)
		wishSame(t, "reverse DNS", network.ReverseDNS, wish.ReverseDNS, before.ReverseDNS)
		if (network.Organization == "NEW") != (wish.Organization == "NEW") {
			t.Fatalf("organization = %s", network.Organization)
		}
		if again := planNetwork(wishAccount, wish, networkScene{Network: network}); len(again.Commands) > 0 || again.Obstacle != "" {
			t.Fatalf("the second plan is %+v", again)
		}
	})
}

func TestWishOrderPutsParentsFirstAndDeletesThemLast(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		draw := func() registrar.Wish {
			first := rapid.ByteRange(0, 3).Draw(t, "first")
			last := rapid.ByteRange(first, 3).Draw(t, "last")
			return registrar.Wish{Type: registrar.Network, Range: registrar.Range{First: netip.AddrFrom4([4]byte{10, 0, 0, first}), Last: netip.AddrFrom4([4]byte{10, 0, 0, last})}}
		}
		parent, child := draw(), draw()
		if !parent.Range.Contains(child.Range) {
			parent.Range = wishRange("10.0.0.0/8")
		}
		child.SharesRange, child.AllocationType = parent.Range == child.Range, "assignment"
		goneParent, goneChild := parent, child
		goneParent.Absent, goneChild.Absent = true, true
		if order := [][]byte{goneChild.Order(), goneParent.Order(), parent.Order(), child.Order()}; !slices.IsSortedFunc(order, bytes.Compare) {
			t.Fatalf("the order of %s and %s is %x", parent.Range, child.Range, order)
		}
	})
}

func TestWishKeepsAnEmptyListApartFromNone(t *testing.T) {
	var read registrar.Wish
	data, err := json.Marshal(registrar.Wish{Statuses: registrar.Statuses{}, Contacts: map[string][]string{"tech": {}}})
	if err == nil {
		err = json.Unmarshal(data, &read)
	}
	if err != nil || read.Statuses == nil || read.Addresses != nil || !cmp.Equal(read.Contacts, map[string][]string{"tech": {}}) {
		t.Errorf("%s is read as %#v, %v", data, read, err)
	}
}

func TestWishPicksAmongNetworksThatShareARange(t *testing.T) {
	network := func(roid, organization, kind, sponsor string) registrar.Object {
		return registrar.Object{Ref: registrar.Ref{Name: roid}, Snapshot: registrar.Snapshot{Organization: organization, AllocationType: kind, Sponsor: sponsor}}
	}
	parent, child := network("P", "ISP", "allocation", "ClientX"), network("C", "SHOP", "assignment", "ClientX")
	both, alone := []registrar.Object{parent, child}, []registrar.Object{parent}
	for name, test := range map[string]struct {
		wish           registrar.Wish
		bound          string
		onRange        []registrar.Object
		want, obstacle string
	}{
		"the only one":               {wish: registrar.Wish{Organization: "NEW"}, onRange: alone, want: "P"},
		"by ROID":                    {wish: registrar.Wish{ROID: "C", Organization: "ISP"}, onRange: both, want: "C"},
		"by organization":            {wish: registrar.Wish{Organization: "SHOP"}, onRange: both, want: "C"},
		"as last time":               {bound: "C", onRange: both, want: "C"},
		"no way to tell":             {onRange: both, obstacle: "give the roid"},
		"an unknown ROID":            {wish: registrar.Wish{ROID: "X"}, onRange: both, obstacle: "no network X"},
		"a new one beside":           {wish: registrar.Wish{SharesRange: true, Organization: "SHOP", AllocationType: "assignment"}, onRange: alone},
		"another sponsor's":          {onRange: []registrar.Object{network("P", "ISP", "allocation", "ClientY")}, obstacle: "ClientY"},
		"not the parent of the gone": {wish: registrar.Wish{Organization: "SHOP"}, bound: "C", onRange: alone, obstacle: "give the roid"},
		"deleted once":               {wish: registrar.Wish{Absent: true}, bound: "C", onRange: alone},
		"deletes no look-alike":      {wish: registrar.Wish{Absent: true, Organization: "SHOP"}, onRange: alone},
	} {
		picked, obstacle := pickNetwork(wishAccount, test.wish, test.bound, test.onRange)
		var got string
		if picked != nil {
			got = picked.Name
		}
		if got != test.want || !strings.Contains(obstacle, test.obstacle) || (obstacle == "") != (test.obstacle == "") {
			t.Errorf("%s: picked %q, %q; want %q, %q", name, got, obstacle, test.want, test.obstacle)
		}
	}
}
