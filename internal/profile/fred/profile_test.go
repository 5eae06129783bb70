package fred_test

import (
	"context"
	"errors"
	"fmt"
	"net/netip"
	"os"
	"strings"
	"testing"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/profile/catalog"
	"github.com/eppflow/eppflow/internal/profile/fred"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testing/profiletest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

type (
	spec   = registrar.ActionSpec
	values = registrar.ActionValues
)

var (
	shop    = profiletest.Domain("shop.cz")
	shopRef = registrar.Ref{Type: registrar.Domain, Name: shop.Name}
	holder  = ops.Target{Type: registrar.Contact, Name: "CID-EVA"}
	servers = []string{"ns1.example.org", "ns1.shop.cz"}
	keys    = []registrar.DNSKey{{Flags: 257, Protocol: 3, Algorithm: 13, PublicKey: "AQIDBA=="}}
)

// start returns an account that has the holder.
func start(t *testing.T) *profiletest.Rig {
	t.Helper()
	t.Parallel()
	r := profiletest.New(t, sandbox.ModeFRED, "")
	r.Change(registrar.ActionCreate, holder, spec{
		Postal: registrar.PostalEdit{Name: new("Eva Nová"), Street: &[]string{"Dlouhá 1"}, City: new("Praha"), PostalCode: new("11000"), Country: new("CZ")},
		Email:  "eva@example.com", Withhold: []string{"email"}, Fields: registrar.Fields{"ident": "123456", "ident_type": "op", "vat": "CZ123"},
	}, registrar.ActionDone)
	return r
}

func delegated() spec {
	return spec{
		Registrant: &holder.Name, Glue: registrar.Glue{"ns1.shop.cz": {netip.MustParseAddr("192.0.2.1")}},
		Add: values{NameServers: servers, Keys: keys, Contacts: []registrar.ContactLink{{Role: "admin", ID: holder.Name}}},
	}
}

func delegation(r *profiletest.Rig, name string) sandbox.Delegation {
	domain, _ := r.Registry.Domain(name)
	return domain.Delegation
}

func TestLifeOfADomain(t *testing.T) {
	r := start(t)
	r.WantSent("login", "domain-1.4", "contact-1.6", "nsset-1.2", "keyset-1.3")
	r.Change(registrar.ActionUpdate, holder, spec{
		Postal: registrar.PostalEdit{City: new("Brno")}, Withhold: []string{"addr"}, Fields: registrar.Fields{"notifyEmail": "news@example.com"},
	}, registrar.ActionDone)
	r.Change(registrar.ActionCreate, shop, delegated(), registrar.ActionDone)
	stored := r.Object(shopRef)
	testenv.Want(t, "name servers", stored.NameServers, servers)
	testenv.Want(t, "keys", stored.Keys, keys)
	testenv.Want(t, "contacts", stored.Contacts, delegated().Add.Contacts)

	r.Renew(ops.RenewRequest{Target: shop, Years: 2}, registrar.RenewalRenewed)
	testenv.Want(t, "expiry", r.Object(shopRef).ExpiresAt, stored.ExpiresAt.AddDate(2, 0, 0))
	r.Change(registrar.ActionUpdate, shop, spec{Fields: registrar.Fields{"sendAuthInfo": "true"}}, registrar.ActionDone)
	r.WantSent("authInfo:send", "shop.cz")

	before := len(r.Registry.Commands("nsset:info"))
	testenv.Want(t, "findings", len(r.Audit().Tally.Findings), 0)
	testenv.Want(t, "lookups of the nsset", len(r.Registry.Commands("nsset:info"))-before, 1)

	r.Change(registrar.ActionUpdate, shop, spec{RemoveDNSSEC: true, Remove: values{NameServers: servers}}, registrar.ActionDone)
	testenv.Want(t, "sets", delegation(r, shop.Name).NSSet+delegation(r, shop.Name).KeySet, "")
	r.Change(registrar.ActionDelete, shop, spec{}, registrar.ActionDone)

	r.Must(r.Registry.SetBalance(sandboxtest.ClientX, 123450))
	balances, err := r.Operator.Balances(t.Context(), "example")
	r.Must(err)
	testenv.Want(t, "balance", balances[0].Zone+" "+balances[0].Available, "cz 1234.50")
}

func TestSharedSetIsNeverEdited(t *testing.T) {
	r, other := start(t), profiletest.Domain("other.cz")
	r.Change(registrar.ActionCreate, shop, delegated(), registrar.ActionDone)
	r.Change(registrar.ActionCreate, other, delegated(), registrar.ActionDone)
	testenv.Want(t, "nssets created", len(r.Registry.Commands("nsset:create")), 1)
	shared := delegation(r, other.Name).NSSet

	r.Change(registrar.ActionUpdate, shop, spec{Add: values{NameServers: []string{"ns2.example.org"}}, Remove: values{NameServers: servers[:1]}}, registrar.ActionDone)
	r.WantSent("nsset:create", "ns2.example.org", "192.0.2.1")
	testenv.Want(t, "name servers", r.Object(shopRef).NameServers, []string{"ns1.shop.cz", "ns2.example.org"})
	set, _ := r.Registry.DNSSet(sandbox.TypeNSSet, shared)
	testenv.Want(t, "the shared set", set.NameServers, servers)

	done := r.Change(registrar.ActionUpdate, shop, spec{Fields: registrar.Fields{"nsset": shared}}, registrar.ActionDone)
	testenv.Want(t, "reason", done.Reason, "")
	testenv.Want(t, "name servers", r.Object(shopRef).NameServers, servers)
}

func TestLostRepliesRepeatNothing(t *testing.T) {
	testenv.Slow(t, "it waits after a lost reply")
	r, kinds := start(t), []sandbox.Kind{"nsset:create", "keyset:create", "domain:create", "domain:renew"}
	for _, kind := range kinds {
		r.Must(r.Registry.Inject(sandbox.Fault{Kind: kind, Cut: sandbox.CutAfter}))
	}
	r.Change(registrar.ActionCreate, shop, delegated(), registrar.ActionDone)
	r.Renew(ops.RenewRequest{Target: shop}, registrar.RenewalRenewed)
	for _, kind := range kinds {
		testenv.Want(t, string(kind), len(r.Registry.Commands(kind)), 1)
	}
}

func TestUnusableSetStopsTheCommand(t *testing.T) {
	r, other := start(t), profiletest.Domain("other.cz")
	for _, kind := range []sandbox.Kind{"nsset:info", "nsset:create"} {
		r.Must(r.Registry.Inject(sandbox.Fault{Kind: kind, Code: 2306}))
		r.Change(registrar.ActionCreate, shop, delegated(), registrar.ActionRefused)
	}
	testenv.Want(t, "creates", len(r.Registry.Commands("domain:create")), 0)

	// At a second registry, the id that follows from the same content is taken.
	r.Change(registrar.ActionCreate, shop, delegated(), registrar.ActionDone)
	ours, _ := r.Registry.DNSSet(sandbox.TypeNSSet, delegation(r, shop.Name).NSSet)
	eva, _ := r.Registry.Contact(holder.Name)
	for sponsor, names := range map[string][]string{sandboxtest.ClientY: servers, sandboxtest.ClientX: servers[:1]} {
		second, taken := profiletest.New(t, sandbox.ModeFRED, ""), *ours
		taken.Common, taken.NameServers = sandbox.Common{Sponsor: sponsor}, names
		second.Must(second.Registry.Seed(&sandbox.Contact{ID: eva.ID, Postal: eva.Postal, Email: eva.Email, Common: sandbox.Common{Sponsor: eva.Sponsor}}, &taken))
		refused := second.Change(registrar.ActionCreate, other, delegated(), registrar.ActionRefused)
		testenv.Want(t, "the reason names the set", strings.Contains(refused.Reason, ours.ID), true)
		testenv.Want(t, "creates", len(second.Registry.Commands("create")), 0)
	}
}

func TestUnreadSetKeepsTheNameServers(t *testing.T) {
	r := start(t)
	r.Change(registrar.ActionCreate, shop, delegated(), registrar.ActionDone)
	for _, code := range []int{2303, 2201} {
		r.Must(r.Registry.Inject(sandbox.Fault{Kind: "nsset:info", Code: code, Times: sandbox.Always}))
		testenv.Want(t, "findings", r.Audit().Tally.Findings, map[registrar.FindingKind]int{registrar.FindingLookupFailed: 1})
		r.Registry.ClearInjected()
	}
	// A message names the sets, and does not show what is in them.
	r.Must(r.Registry.ChangeDomain(shop.Name, sandbox.Cause{}, func(d *sandbox.Domain) { d.Statuses = []string{"serverRenewProhibited"} }))
	r.Drain()
	stored := r.Object(shopRef)
	testenv.Want(t, "statuses", stored.Statuses, registrar.Statuses{registrar.ServerRenewProhibited})
	testenv.Want(t, "name servers", stored.NameServers, servers)
	testenv.Want(t, "keys", stored.Keys, keys)
}

func TestOwnStatusesAndLegalHolds(t *testing.T) {
	r := start(t)
	// The sandbox shows serverHold as serverOutzoneManual.
	for status, want := range map[string]int{"serverHold": 1, "serverRenewProhibited": 0} {
		domain := r.AddDomain(strings.ToLower(status) + ".cz") // without name servers, it is outzone
		r.Must(r.Registry.ChangeDomain(domain.Name, sandbox.Cause{}, func(d *sandbox.Domain) { d.Statuses = []string{status} }))
		r.Drain()
		holds, err := r.Store.HoldsByName(t.Context(), r.Account.Name, domain)
		r.Must(err)
		testenv.Want(t, "holds after "+status, len(holds), want)
	}
	blocked := registrar.Snapshot{Statuses: registrar.Statuses{"serverBlocked"}}
	r.Must(fred.Profile.ReadInfo(t.Context(), nil, shopRef, &eppclient.Response{}, &blocked))
	testenv.Want(t, "serverBlocked is suspicious", blocked.Statuses.Suspicious(), true)

	locked := r.Lock(r.AddDomain("disputed.cz").Name)
	testenv.Want(t, "the case says to lock by other means", strings.Contains(fmt.Sprint(locked), profile.LockByOtherMeans), true)
	testenv.Want(t, "the lock counts as set", locked.Lock == registrar.LockSet, false)
	testenv.Want(t, "updates", len(r.Registry.Commands("domain:update")), 0)
}

func TestTransfers(t *testing.T) {
	testenv.Slow(t, "it waits after a lost reply")
	r := start(t)
	for name, cut := range map[string]bool{"in.cz": false, "lost.cz": true} {
		r.Registry.SeedDomains(sandboxtest.ClientY, name)
		if cut {
			r.Must(r.Registry.Inject(sandbox.Fault{Kind: "transfer:request", Cut: sandbox.CutAfter}))
		}
		r.RequestTransfer(ops.TransferRequest{Target: profiletest.Domain(name), AuthInfo: sandboxtest.AuthInfo}, registrar.TransferCompleted)
	}
	testenv.Want(t, "transfer commands", len(r.Registry.Commands("transfer")), 2)

	out := r.AddDomain("out.cz")
	r.Must(r.Registry.RequestTransfer(sandbox.DomainRef(out.Name), sandboxtest.ClientY))
	r.AdvanceTransfer(profiletest.Domain(out.Name), registrar.TransferCompleted)
	testenv.Want(t, "state", r.Object(out).State, registrar.TransferredAway)
}

func TestBadInputIsRefusedAtOnce(t *testing.T) {
	r := start(t)
	for cause, spoil := range map[string]func(*spec){
		"registrant":   func(s *spec) { s.Registrant = nil },
		"only admin":   func(s *spec) { s.Add.Contacts[0].Role = "tech" },
		"existing set": func(s *spec) { s.Fields = registrar.Fields{"nsset": "NID-1"} },
		"name_servers": func(s *spec) { s.Add.NameServers, s.Glue = []string{"not a name"}, nil },
		"DNSKEY":       func(s *spec) { s.Add.DS = []registrar.DS{{Digest: "AB"}} },
	} {
		given := delegated()
		spoil(&given)
		if _, err := r.Ask(registrar.ActionCreate, shop, given); !errors.Is(err, ops.ErrInvalid) || !strings.Contains(err.Error(), cause) {
			t.Errorf("%s: got %v", cause, err)
		}
	}
	r.AddDomain(shop.Name)
	_, err := r.Ask(registrar.ActionUpdate, shop, spec{Add: values{Statuses: []registrar.Status{registrar.ClientHold}}})
	r.WantLacking(err, profile.ClientStatuses)
}

// replay answers every query with one reply.
type replay struct{ reply *eppclient.Response }

func (replay) Setup() *profile.Setup           { return &profile.Setup{Profile: fred.Profile} }
func (replay) LoginReply() *eppclient.Response { return nil }
func (r replay) Query(context.Context, eppclient.Verb, *eppclient.Element, ...eppclient.Option) (*eppclient.Response, error) {
	return r.reply, nil
}

func TestPublicSamples(t *testing.T) {
	sample := func(name string) []byte {
		frame, err := os.ReadFile(testenv.Shared(t, "epp/samples/responses/cznic/"+name))
		if err != nil {
			t.Fatal(err)
		}
		return frame
	}
	read := func(name string) *eppclient.Response {
		reply, err := eppclient.ParseResponse(sample(name), nil)
		if err != nil {
			t.Fatal(err)
		}
		return reply
	}
	root, _ := eppclient.ParseXML(sample("ext/docs-greeting.xml"))
	menu := root.Find(eppclient.AnyNamespace, "svcMenu")
	greeting := registrar.Greeting{Objects: registrar.Map(menu.GetAll("objURI"), (*eppclient.Element).Value)}
	testenv.Want(t, "profile", catalog.Recognise(greeting).Name, "fred")

	balances, _ := fred.Profile.Balance(t.Context(), replay{read("ext/docs-1000-creditinfo.xml")})
	testenv.Want(t, "balances", balances, []profile.Balance{{Zone: "0.2.4.e164.arpa", Available: "66112.00"}, {Zone: "cz", Available: "82640.00"}})

	var snapshot registrar.Snapshot
	info := read("docs-1000-domain-infdata.xml")
	err := fred.Profile.ReadInfo(t.Context(), replay{info}, shopRef, info, &snapshot)
	if !errors.Is(err, eppclient.ErrBadReply) || len(snapshot.Contacts) == 0 {
		t.Errorf("with a reply that is no nsset, got the contacts %v, and %v", snapshot.Contacts, err)
	}
}
