package registrobr_test

import (
	"encoding/xml"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/profile/catalog"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testing/profiletest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

const taxNumber = "005.506.560/0001-36"

var held = registrar.ActionSpec{Fields: registrar.Fields{"organization": taxNumber, "autoRenew": "true"}}

// withOrganization returns a rig whose registry knows the tax number.
func withOrganization(t *testing.T, settings string, options ...sandboxtest.Option) *profiletest.Rig {
	t.Helper()
	r := profiletest.New(t, sandbox.ModeRegistroBR, settings, options...)
	ada, person := profiletest.NewPerson("ada", nil)
	r.Change(registrar.ActionCreate, ada, person, registrar.ActionDone)
	shop, organization := profiletest.NewPerson("shop", registrar.Fields{"organization": taxNumber, "admin": "ada", "responsible": "Ada Shaw", "type": "provider"})
	r.Change(registrar.ActionCreate, shop, organization, registrar.ActionDone)
	return r
}

func TestLifeOfADomain(t *testing.T) {
	t.Parallel()
	r, shop := withOrganization(t, ""), profiletest.Domain("shop.com.br")
	r.WantSent("login", "brdomain-1.0", "brorg-1.0", "ipnetwork-1.0", "asn-1.0", "lacnicorg-1.0", "lacniccontact-1.0")
	r.Change(registrar.ActionUpdate, ops.Target{Type: registrar.Contact, Name: "shop"},
		registrar.ActionSpec{Fields: registrar.Fields{"organization": taxNumber, "responsible": "Bo Lima", "resourcesClass": "all-resources"}}, registrar.ActionDone)
	_, err := r.Ask(registrar.ActionCreate, shop, registrar.ActionSpec{})
	r.WantInvalid(err, "organization")
	r.LosingReply("domain:create", func() { r.Change(registrar.ActionCreate, shop, held, registrar.ActionDone) })
	r.Change(registrar.ActionUpdate, shop, registrar.ActionSpec{Fields: registrar.Fields{"autoRenew": "false"}}, registrar.ActionDone)
	r.WantSent("domain:update", `active="0"`)

	r.Must(r.Registry.ChangeDomain(shop.Name, sandbox.Cause{Silent: true}, func(d *sandbox.Domain) { d.Extra.Set("onHoldReason", "dns") }))
	order := r.Renew(ops.RenewRequest{Target: shop}, registrar.RenewalRenewed)
	testenv.Want(t, "reason", order.Reason, "the domain stays on hold, and out of the DNS. The registry's reasons: dns")
	testenv.Want(t, "onHold", r.Object(order.Object).Statuses.Has("onHold"), true)
	r.Change(registrar.ActionDelete, shop, registrar.ActionSpec{}, registrar.ActionDone)
	testenv.Want(t, "findings", len(r.Audit().Tally.Findings), 0)
}

func TestTicketIsShownAndFollowed(t *testing.T) {
	for approve, end := range map[bool]registrar.ActionState{true: registrar.ActionDone, false: registrar.ActionDenied} {
		t.Run(string(end), func(t *testing.T) {
			t.Parallel()
			r, shop := withOrganization(t, "", sandboxtest.WithPolicy(sandbox.Policy{Review: []sandbox.Kind{"domain:create"}})), profiletest.Domain("shop.com.br")
			pending := r.Change(registrar.ActionCreate, shop, held, registrar.ActionPending)
			domain, _ := r.Registry.Domain(shop.Name)
			testenv.Want(t, "ticket", pending.Ticket, domain.Extra["ticketNumber"])

			r.Must(r.Registry.Inject(sandbox.Fault{Kind: "domain:info", Code: 2303}))
			r.AdvanceAction(pending.ID, registrar.ActionPending)
			r.WantSent("domain:info", "ticketNumber>"+pending.Ticket+"<")

			r.Must(r.Registry.Decide(sandbox.DomainRef(shop.Name), approve))
			r.Drain()
			r.AdvanceAction(pending.ID, end)
		})
	}
}

func TestTransfersAndLock(t *testing.T) {
	t.Parallel()
	r, in := profiletest.New(t, sandbox.ModeRegistroBR, ""), profiletest.Domain("in.com.br")
	r.Registry.SeedDomains(sandboxtest.ClientY, in.Name)
	r.RequestTransfer(ops.TransferRequest{Target: in, AuthInfo: sandboxtest.AuthInfo}, registrar.TransferWaiting)
	r.Must(r.Registry.EndTransfer(sandbox.DomainRef(in.Name), sandbox.ClientApproved))
	r.AdvanceTransfer(in, registrar.TransferCompleted)
	testenv.Want(t, "lock", r.Lock(in.Name).Lock, registrar.LockSet)
}

func TestUnconfirmedRulesAreSettings(t *testing.T) {
	t.Parallel()
	r := profiletest.New(t, sandbox.ModeRegistroBR, `settings: {domain_transfers: "false", years: "1,2", new_contact_id: dummy}`, sandboxtest.WithPolicy(sandbox.Policy{AssignContactIDs: true}))
	_, err := r.Operator.RequestTransfer(t.Context(), ops.TransferRequest{Target: profiletest.Domain("in.com.br"), AuthInfo: sandboxtest.AuthInfo, Actor: profiletest.Actor})
	r.WantLacking(err, profile.TransferRequests)
	_, err = r.Ask(registrar.ActionCreate, profiletest.Domain("shop.com.br"), registrar.ActionSpec{Years: 3, Fields: held.Fields})
	r.WantInvalid(err, "only: 1, 2")

	const password = "n0t-to-be-Shown"
	ada, person := profiletest.NewPerson("ada", registrar.Fields{"password": password, "reminder": "the usual", "language": "es"})
	created := r.Change(registrar.ActionCreate, ada, person, registrar.ActionDone)
	r.WantSent("contact:create", ">dummy<", password)
	testenv.Want(t, "the stored password", created.Spec.Fields["password"], catalog.Hidden)
}

func TestNetworkIsCreatedWithItsASN(t *testing.T) {
	t.Parallel()
	r := withOrganization(t, "")
	created := r.Change(registrar.ActionCreate, ops.Target{Type: registrar.Network, Name: "192.0.2.0/24"},
		registrar.ActionSpec{
			Organization: taxNumber, AllocationType: "assignment", ASN: 64500,
			Add: registrar.ActionValues{Contacts: []registrar.ContactLink{{Role: "admin", ID: "ada"}}},
		}, registrar.ActionDone)
	network := ops.Target{Type: registrar.Network, Name: created.ROID}
	testenv.Want(t, "ASN", r.Object(registrar.Ref{Type: registrar.Network, Name: created.ROID}).ASN, 64500)
	r.Change(registrar.ActionUpdate, network, registrar.ActionSpec{AllocationType: "allocation"}, registrar.ActionDone)
	r.Change(registrar.ActionDelete, network, registrar.ActionSpec{}, registrar.ActionDone)
}

func TestTransferOfAnASNAlerts(t *testing.T) {
	t.Parallel()
	r := profiletest.New(t, sandbox.ModeRegistroBR, "")
	asn := &sandbox.ASN{Number: 64500, Organization: taxNumber, Common: sandbox.Common{Sponsor: sandboxtest.ClientX}}
	r.Must(r.Registry.Seed(asn))
	r.Must(r.Registry.RequestTransfer(asn.Ref(), sandboxtest.ClientY))
	r.Drain()
	alert := fmt.Sprintf("%+v", r.WantAlerts(ingest.AlertNotice, 1)[0])
	testenv.Want(t, "the ASN is named in "+alert, strings.Contains(alert, "AS64500"), true)
}

func TestSampleGreetingIsRecognised(t *testing.T) {
	t.Parallel()
	frame, err := os.ReadFile(testenv.Shared(t, "epp/samples/responses/registrobr/libepp-greeting.xml"))
	if err != nil {
		t.Fatal(err)
	}
	var sample struct {
		ServerID   string   `xml:"greeting>svID"`
		Extensions []string `xml:"greeting>svcMenu>svcExtension>extURI"`
	}
	if err := xml.Unmarshal(frame, &sample); err != nil {
		t.Fatal(err)
	}
	testenv.Want(t, "by its name", catalog.Recognise(registrar.Greeting{ServerID: sample.ServerID}).Name, "registrobr")
	testenv.Want(t, "by its URIs", catalog.Recognise(registrar.Greeting{Extensions: sample.Extensions}).Name, "registrobr")
}

func TestHoldByCourtOrderOpensACase(t *testing.T) {
	t.Parallel()
	r := profiletest.New(t, sandbox.ModeRegistroBR, "")
	domain := r.AddDomain("held.com.br")
	r.Must(r.Registry.ChangeDomain(domain.Name, sandbox.Cause{Silent: true}, func(d *sandbox.Domain) { d.Extra.Set("onHoldReason", "courtOrder") }))
	r.Audit()
	holds, err := r.Store.HoldsByName(t.Context(), r.Account.Name, domain)
	r.Must(err)
	testenv.Want(t, "legal holds", len(holds), 1)
}
