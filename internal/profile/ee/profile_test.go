package ee_test

import (
	"encoding/base64"
	"encoding/json"
	"errors"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/profile/catalog"
	"github.com/eppflow/eppflow/internal/profile/ee"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testing/profiletest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

var (
	document = base64.StdEncoding.EncodeToString([]byte("%PDF a signed application"))
	shop     = profiletest.Domain("shop.ee")
	key      = registrar.DNSKey{Flags: 257, Protocol: 3, Algorithm: 13, PublicKey: "AQIDBA=="}
)

func contact(id string) ops.Target { return ops.Target{Type: registrar.Contact, Name: id} }

func person() registrar.ActionSpec {
	return registrar.ActionSpec{
		Postal: registrar.PostalEdit{Name: new("Mari Mägi")}, Voice: new("+372.5551234"), Email: "mari@example.com",
		Fields: registrar.Fields{"ident": "30001010004", "ident_type": "priv"},
	}
}

func TestContacts(t *testing.T) {
	t.Parallel()
	r := profiletest.New(t, sandbox.ModeEE, "")
	id := r.Change(registrar.ActionCreate, contact("auto"), person(), registrar.ActionDone).AssignedID
	testenv.Want(t, "the id has a colon", strings.Contains(id, ":"), true)
	r.Change(registrar.ActionUpdate, contact(id), registrar.ActionSpec{Postal: registrar.PostalEdit{Name: new("Mari Mets")}}, registrar.ActionDone)
	testenv.Want(t, "name", r.Object(registrar.Ref{Type: registrar.Contact, Name: id}).Postal, []registrar.PostalInfo{{Form: "loc", Name: "Mari Mets"}})
	for _, sent := range r.Registry.Commands("contact") {
		testenv.Want(t, "an address was sent", strings.Contains(string(sent.Frame), "addr>"), false)
	}
	r.Change(registrar.ActionDelete, contact(id), registrar.ActionSpec{}, registrar.ActionDone)

	spec := person()
	spec.Postal.City, spec.Postal.Country = new("Tallinn"), new("EE")
	done := r.Change(registrar.ActionCreate, contact("mari"), spec, registrar.ActionDone)
	r.WantSent("contact:create", `type="priv" cc="EE">30001010004<`, "Tallinn")
	testenv.Want(t, "the reason tells of the address", strings.Contains(done.Reason, "discarded"), true)
}

func TestLifeOfADomain(t *testing.T) {
	testenv.Slow(t, "it waits after a lost reply")
	for _, version := range []string{"domain-eis-1.0", "domain-ee-1.2"} {
		t.Run(version, func(t *testing.T) {
			t.Parallel()
			uri := "https://epp.tld.ee/schema/" + version + ".xsd"
			r := profiletest.New(t, sandbox.ModeEE, "", sandboxtest.WithPolicy(sandbox.Policy{Versions: []string{uri}}))
			r.WantSent("login", uri, "contact-ee-1.1", "eis-1.0", "secDNS-1.1")
			r.Change(registrar.ActionCreate, contact("mari"), person(), registrar.ActionDone)
			r.Must(r.Registry.Inject(sandbox.Fault{Kind: "domain:create", Cut: sandbox.CutAfter}))
			created := r.Change(registrar.ActionCreate, shop, registrar.ActionSpec{
				Registrant: new("mari"), Add: registrar.ActionValues{NameServers: []string{"ns1.example.org"}, Keys: []registrar.DNSKey{key}},
				Fields: registrar.Fields{"legalDocument": document, "period": "6m"},
			}, registrar.ActionDone)
			testenv.Want(t, "creates", len(r.Registry.Commands("domain:create")), 1)
			r.WantSent("domain:create", uri, "hostAttr", `unit="m">6<`, `type="pdf">`+document)
			shown, err := json.Marshal(created)
			r.Must(err)
			testenv.Want(t, "the document is shown", strings.Contains(string(shown), document), false)

			r.Change(registrar.ActionUpdate, shop, registrar.ActionSpec{Remove: registrar.ActionValues{Keys: []registrar.DNSKey{key}}}, registrar.ActionDone)
			r.Must(r.Registry.Advance(100 * 24 * time.Hour)) // into the last 90 days
			r.Renew(ops.RenewRequest{Target: shop}, registrar.RenewalRenewed)
			testenv.Want(t, "findings", len(r.Audit().Tally.Findings), 0)

			largest := base64.StdEncoding.EncodeToString(make([]byte, 384<<10))
			r.Change(registrar.ActionDelete, shop, registrar.ActionSpec{Fields: registrar.Fields{"legalDocument": largest, "verified": "yes"}}, registrar.ActionDone)
			r.WantSent("domain:delete", `verified="yes"`)
		})
	}
}

func TestEarlyRenewalGivesTheRegistrysReason(t *testing.T) {
	t.Parallel()
	r := profiletest.New(t, sandbox.ModeEE, "")
	r.AddDomain(shop.Name)
	order := r.Renew(ops.RenewRequest{Target: shop}, registrar.RenewalFailed)
	testenv.Want(t, "the reason has the code", strings.Contains(order.Reason, "2105"), true)
}

func TestTransfersAndLock(t *testing.T) {
	t.Parallel()
	r, in := profiletest.New(t, sandbox.ModeEE, ""), profiletest.Domain("in.ee")
	r.Registry.SeedDomains(sandboxtest.ClientY, in.Name)
	r.RequestTransfer(ops.TransferRequest{Target: in, AuthInfo: sandboxtest.AuthInfo}, registrar.TransferCompleted)
	testenv.Want(t, "lock", r.Lock(in.Name).Lock, registrar.LockSet)

	out := r.AddDomain("out.ee")
	r.Must(r.Registry.RequestTransfer(sandbox.DomainRef(out.Name), sandboxtest.ClientY))
	r.AdvanceTransfer(profiletest.Domain(out.Name), registrar.TransferCompleted)
	testenv.Want(t, "state", r.Object(out).State, registrar.TransferredAway)
}

func TestBadInputIsRefusedAtOnce(t *testing.T) {
	t.Parallel()
	r := profiletest.New(t, sandbox.ModeEE, "")
	for cause, spoil := range map[string]func(*registrar.ActionSpec){
		"voice":        func(s *registrar.ActionSpec) { s.Voice = nil },
		"fax":          func(s *registrar.ActionSpec) { s.Fax = s.Voice },
		"organization": func(s *registrar.ActionSpec) { s.Postal.Organization = new("Mets OÜ") },
		"ident":        func(s *registrar.ActionSpec) { s.Fields = nil },
		"base64":       func(s *registrar.ActionSpec) { s.Fields["legalDocument"] = "%PDF" },
		"longer":       func(s *registrar.ActionSpec) { s.Fields["legalDocument"] = strings.Repeat("AAAA", 128<<10+1) },
	} {
		spec := person()
		spoil(&spec)
		if _, err := r.Ask(registrar.ActionCreate, contact("mari"), spec); !errors.Is(err, ops.ErrInvalid) || !strings.Contains(err.Error(), cause) {
			t.Errorf("%s: got %v", cause, err)
		}
	}
	_, err := r.Ask(registrar.ActionCreate, ops.Target{Type: registrar.Host, Name: "ns1.shop.ee"}, registrar.ActionSpec{})
	r.WantLacking(err, profile.Hosts)
}

func TestPublicSamples(t *testing.T) {
	sample := func(name string) []byte {
		frame, err := os.ReadFile(testenv.Shared(t, "epp/samples/responses/ee/"+name))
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
	root, _ := eppclient.ParseXML(sample("docs-greeting.xml"))
	menu := root.Find(eppclient.AnyNamespace, "svcMenu")
	greeting := registrar.Greeting{Objects: registrar.Map(menu.GetAll("objURI"), (*eppclient.Element).Value)}
	testenv.Want(t, "profile", catalog.Recognise(greeting).Name, "ee")

	var snapshot registrar.Snapshot
	err := ee.Profile.ReadInfo(t.Context(), nil, registrar.Ref{Type: registrar.Domain}, read("docs-1000-domain-infdata.xml"), &snapshot)
	if err != nil || len(snapshot.Keys) != 2 || snapshot.Keys[0].Flags != 257 {
		t.Errorf("got the keys %v, and %v", snapshot.Keys, err)
	}
}
