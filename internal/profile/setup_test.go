package profile_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/lifecycle/objectsync"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/profiletest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

func contact(id string) ops.Target { return ops.Target{Type: registrar.Contact, Name: id} }

var ada = registrar.ActionSpec{Email: "ada@shop.example", Postal: registrar.PostalEdit{Name: new("Ada Shaw"), City: new("Leeds"), Country: new("GB")}}

func TestNewestVersionIsFound(t *testing.T) {
	setup := profile.Setup{Greeting: registrar.Greeting{Extensions: []string{"urn:x:ext-2.10", "urn:x:ext-2.9", "urn:x:ext-more-3.0", "urn:x:ext-2.11"}}}
	setup.Choices.RemoveServices = []string{"urn:x:ext-2.11"}
	testenv.Want(t, "offered", setup.Newest("urn:x:ext-", "1.0"), "urn:x:ext-2.10")
	testenv.Want(t, "not offered", setup.Newest("urn:x:other-", "1.0"), "urn:x:other-1.0")
}

func TestAssignedContactIDIsReportedAndStored(t *testing.T) {
	t.Parallel()
	r := profiletest.New(t, sandbox.ModeIETF, "", sandboxtest.WithPolicy(sandbox.Policy{AssignContactIDs: true}))
	created := r.Change(registrar.ActionCreate, contact("ada"), ada, registrar.ActionDone)
	if _, exists := r.Registry.Contact(created.AssignedID); !exists || created.AssignedID == "ada" {
		t.Fatalf("the assigned id is %q", created.AssignedID)
	}
	testenv.Want(t, "stored email", r.Object(created.Target()).Email, ada.Email)
}

func TestAuthInfoSettings(t *testing.T) {
	t.Parallel()
	r := profiletest.NewUnchecked(t, sandbox.ModeIETF, "auth_info: {length: 16, on_contacts: false}",
		sandboxtest.WithPolicy(sandbox.Policy{MaxAuthInfo: 16, NoContactAuthInfo: true}))
	r.Change(registrar.ActionCreate, contact("ada"), ada, registrar.ActionDone)
	r.Change(registrar.ActionCreate, profiletest.Domain("shop.example"), registrar.ActionSpec{}, registrar.ActionDone)
	release, err := r.Operator.Release(t.Context(), profiletest.Domain("shop.example"), profiletest.Actor)
	r.Must(err)
	r.AdvanceAction(release.ID, registrar.ActionDone)
	domain, _ := r.Registry.Domain("shop.example")
	if len(release.AuthInfo) != 16 || domain.AuthInfo != release.AuthInfo {
		t.Errorf("the code has %d characters, and the registry has it: %v", len(release.AuthInfo), domain.AuthInfo == release.AuthInfo)
	}
	_, err = r.Ask(registrar.ActionUpdate, contact("ada"), registrar.ActionSpec{AuthInfo: registrar.AuthInfoGenerated})
	r.WantLacking(err, profile.ContactAuthInfo)
}

func TestServicesCanBeAddedAndRemoved(t *testing.T) {
	t.Parallel()
	const whois, sync = "http://www.verisign.com/epp/whoisInf-1.0", "http://www.verisign.com/epp/sync-1.0"
	r := profiletest.New(t, sandbox.ModeVerisign, fmt.Sprintf("services: {add: [%q], remove: [%q]}", whois, sync))
	login := string(r.Registry.Commands("login")[0].Frame)
	if !strings.Contains(login, whois) || strings.Contains(login, sync) {
		t.Errorf("the login is %s", login)
	}
}

func TestMessagesAreAnnouncedUnderAnyProfile(t *testing.T) {
	t.Parallel()
	for mode, services := range map[sandbox.Mode][]string{
		sandbox.ModeVerisign: {"lowbalance-poll-1.0", "rgp-poll-1.0"},
		sandbox.ModeNominet:  {"std-notifications-1.2", "nom-abuse-feed-1.0"},
		sandbox.ModeEURid:    {"poll-1.2"},
	} {
		profiletest.New(t, mode, "profile: ietf").WantSent("login", services...)
	}
}

func TestLongPasswordAndContactIDAreSentAsIssued(t *testing.T) {
	t.Parallel()
	const password, id = "twenty-Characters-0k", "twenty-characters-id"
	r := profiletest.NewUnchecked(t, sandbox.ModeIETF, "",
		sandboxtest.WithPolicy(sandbox.Policy{MaxPassword: 20, MaxContactID: 20, Withheld: []string{eppclient.NamespaceLoginSec}}))
	r.Must(r.Registry.SetPassword(sandboxtest.ClientX, password))
	r.Account.Password = password
	r.Registry.DropConnections()
	r.Change(registrar.ActionCreate, contact(id), ada, registrar.ActionDone)
	r.Change(registrar.ActionCreate, profiletest.Domain("shop.example"), registrar.ActionSpec{Registrant: new(id)}, registrar.ActionDone)
	testenv.Want(t, "logins", len(r.Registry.Commands("login")), 2)
}

func TestExternalHostOfAnotherRegistrarCanBeUsed(t *testing.T) {
	for _, private := range []bool{false, true} {
		t.Run(fmt.Sprint("2201: ", private), func(t *testing.T) {
			t.Parallel()
			r := profiletest.New(t, sandbox.ModeIETF, "", sandboxtest.WithPolicy(sandbox.Policy{PrivateInfo: private}))
			host := ops.Target{Type: registrar.Host, Name: "ns.elsewhere.test"}
			r.Must(r.Registry.Seed(&sandbox.Host{Name: host.Name, Common: sandbox.Common{Sponsor: sandboxtest.ClientY}}))
			r.Change(registrar.ActionCreate, host, registrar.ActionSpec{}, registrar.ActionDone)
			r.Change(registrar.ActionCreate, profiletest.Domain("shop.example"), registrar.ActionSpec{Add: registrar.ActionValues{NameServers: []string{host.Name}}}, registrar.ActionDone)

			var ids []registrar.WishID
			r.Must(r.Store.InTx(t.Context(), func(tx *store.Tx) (err error) {
				ids, err = tx.StateWishes(t.Context(), []store.PlacedWish{{Registry: "example", Wish: registrar.Wish{Type: registrar.Host, Host: host.Name}}}, profiletest.Actor)
				return err
			}))
			outcome, err := objectsync.New(r.Guard).Sync(t.Context(), ids[0])
			r.Must(err)
			testenv.Want(t, "sync", outcome.State, registrar.SyncMet)
			testenv.Want(t, "creates", len(r.Registry.Commands("host:create")), 0)
			testenv.Want(t, "findings", len(r.Audit().Tally.Findings), 0)
		})
	}
}

func TestRefusedInfoNeverMeansGone(t *testing.T) {
	t.Parallel()
	r := profiletest.New(t, sandbox.ModeIETF, "")
	shop := r.AddDomain("shop.example")
	// The delete is lost on its way, and from then on the registry refuses info.
	r.Must(r.Registry.Inject(sandbox.Fault{Kind: "info", Code: 2201, Skip: 2, Times: sandbox.Always}))
	r.Must(r.Registry.Inject(sandbox.Fault{Kind: "delete", Cut: sandbox.CutBefore}))
	r.Must(r.Registry.Inject(sandbox.Fault{Kind: "delete", Code: 2201}))
	r.Change(registrar.ActionDelete, profiletest.Domain(shop.Name), registrar.ActionSpec{}, registrar.ActionRefused)
	testenv.Want(t, "findings", r.Audit().Tally.Findings, map[registrar.FindingKind]int{registrar.FindingLookupFailed: 1})
	testenv.Want(t, "state", r.Object(shop).State, registrar.Active)
}

func TestRegistryShowAndBalance(t *testing.T) {
	t.Parallel()
	r := profiletest.New(t, sandbox.ModeVerisign, "")
	r.AddDomain("shop.com")
	profiles, err := r.Operator.RegistryProfiles(t.Context(), "")
	r.Must(err)
	shown := profiles[0]
	if shown.Profile != "verisign" || !slices.Contains(shown.Announced, profile.NamespaceBalance) || len(shown.Fields) == 0 || len(shown.NotAnnounced) == 0 {
		t.Errorf("registry show gives %+v", shown)
	}
	r.Must(r.Registry.SetBalance(sandboxtest.ClientX, 123450))
	balances, err := r.Operator.Balances(t.Context(), "example")
	r.Must(err)
	testenv.Want(t, "available", balances[0].Available, "1234.50")
}
