package eurid_test

import (
	"errors"
	"slices"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/lifecycle/legalcase"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/profile/eurid"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testing/profiletest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

func newContact(r *profiletest.Rig, role string) string {
	r.T.Helper()
	return r.Change(registrar.ActionCreate, ops.Target{Type: registrar.Contact, Name: "new-" + role}, registrar.ActionSpec{
		Postal: registrar.PostalEdit{Name: new("Ann Example"), City: new("Ghent"), Country: new("BE")}, Email: "ann@example.com",
		Fields: registrar.Fields{"type": role, "lang": "nl", "naturalPerson": "true"},
	}, registrar.ActionDone).AssignedID
}

func holds(r *profiletest.Rig, domain registrar.Ref) []registrar.Hold {
	r.T.Helper()
	holds, err := r.Store.HoldsByName(r.T.Context(), r.Account.Name, domain)
	r.Must(err)
	return holds
}

func TestLifeOfADomain(t *testing.T) {
	t.Parallel()
	testenv.Slow(t, "it runs many commands")
	r, shop := profiletest.New(t, sandbox.ModeEURid, ""), profiletest.Domain("shop.eu")
	ref := registrar.Ref{Type: registrar.Domain, Name: shop.Name}
	r.WantSent("login", "domain-ext-2.6", "contact-ext-1.3", "authInfo-1.1", "poll-1.2", "registrarFinance-1.0")
	holder, onsite := newContact(r, "registrant"), registrar.ActionValues{Contacts: []registrar.ContactLink{{Role: "onsite", ID: newContact(r, "onsite")}}}
	r.Change(registrar.ActionUpdate, ops.Target{Type: registrar.Contact, Name: holder}, registrar.ActionSpec{Fields: registrar.Fields{"lang": "fr"}}, registrar.ActionDone)

	r.Must(r.Registry.Inject(sandbox.Fault{Kind: "domain:create", Cut: sandbox.CutAfter}))
	values := registrar.ActionValues{NameServers: []string{"ns1.example.org"}, Contacts: onsite.Contacts}
	r.Change(registrar.ActionCreate, shop, registrar.ActionSpec{Registrant: &holder, Add: values}, registrar.ActionDone)
	testenv.Want(t, "creates", len(r.Registry.Commands("domain:create")), 1)
	r.WantSent("domain:create", "hostAttr")
	r.Change(registrar.ActionUpdate, shop, registrar.ActionSpec{Remove: onsite}, registrar.ActionDone)
	r.Renew(ops.RenewRequest{Target: shop, Years: 2}, registrar.RenewalRenewed)
	tooLong := r.Renew(ops.RenewRequest{Target: shop, Years: 9, CurrentExpiry: r.Object(ref).ExpiryDate}, registrar.RenewalFailed)
	testenv.Want(t, "renews after "+tooLong.Reason, len(r.Registry.Commands("renew")), 1)

	day := time.Now().AddDate(0, 1, 0).Format(time.DateOnly)
	r.Change(registrar.ActionDelete, shop, registrar.ActionSpec{Fields: registrar.Fields{"delDate": day}}, registrar.ActionDone)
	testenv.Want(t, "flags", r.Object(ref).Statuses.Flags(), registrar.Statuses{registrar.StatusDeletionScheduled})
	r.Change(registrar.ActionRestoreRequest, shop, registrar.ActionSpec{}, registrar.ActionDone)
	testenv.Want(t, "flags", len(r.Object(ref).Statuses.Flags()), 0)
	r.Must(r.Registry.Advance(10 * 24 * time.Hour)) // past the add grace period
	r.Change(registrar.ActionDelete, shop, registrar.ActionSpec{}, registrar.ActionDone)
	_, err := r.Ask(registrar.ActionRestoreRequest, shop, registrar.ActionSpec{})
	r.WantLacking(err, profile.Restores)
	r.WantAlerts(ingest.AlertNotice, 0)

	r.Must(r.Registry.SetBalance(sandboxtest.ClientX, 12345))
	balances, err := r.Operator.Balances(t.Context(), "example")
	r.Must(err)
	testenv.Want(t, "balance", balances[0].Available+" "+balances[0].Currency, "123.45 EUR")
}

func TestTransfersAndLock(t *testing.T) {
	t.Parallel()
	testenv.Slow(t, "it runs many commands")
	r, in := profiletest.New(t, sandbox.ModeEURid, ""), profiletest.Domain("in.eu")
	r.Registry.SeedDomains(sandboxtest.ClientY, in.Name)
	fields := registrar.Fields{"registrant": newContact(r, "registrant"), "tech": newContact(r, "tech")}
	r.RequestTransfer(ops.TransferRequest{Target: in, AuthInfo: sandboxtest.AuthInfo, Fields: fields}, registrar.TransferCompleted)
	testenv.Want(t, "updates", len(r.Registry.Commands("domain:update")), 0)
	testenv.Want(t, "lock", r.Lock(in.Name).Lock, registrar.LockSet)

	out := r.AddDomain("out.eu", "clientTransferProhibited", "clientUpdateProhibited")
	r.WantRegistrysCode(out.Name)
	r.WantSent("domain:update", "clientTransferProhibited")
	testenv.Want(t, "unlocked", r.Object(out).Statuses.Has(registrar.ClientTransferProhibited), false)
	_, err := r.Operator.Change(t.Context(), ops.ChangeRequest{
		Target: profiletest.Domain(out.Name), Kind: registrar.ActionUpdate, AuthInfo: "my-Own-code-123", Actor: profiletest.Actor,
	})
	r.WantLacking(err, profile.DomainAuthInfo)
}

func TestSeizedOpensACaseOnce(t *testing.T) {
	t.Parallel()
	testenv.Slow(t, "it runs many commands")
	r := profiletest.New(t, sandbox.ModeEURid, "")
	seized, suspended, quarantined := r.AddDomain("seized.eu"), r.AddDomain("suspended.eu"), r.AddDomain("quarantined.eu")
	testenv.Want(t, "drifted with all flags false", r.Audit().Tally.Drifted, 0)
	for domain, flag := range map[registrar.Ref]sandbox.Flag{seized: sandbox.FlagSeized, suspended: sandbox.FlagSuspended, quarantined: sandbox.FlagQuarantined} {
		r.Must(r.Registry.SetFlag(domain.Name, flag, true, sandbox.Cause{Silent: true}))
	}
	findings := r.Audit().Tally.Findings
	testenv.Want(t, "findings", [2]int{findings[registrar.FindingStatuses], findings[registrar.FindingServerLock]}, [2]int{3, 1})
	testenv.Want(t, "holds", [3]int{len(holds(r, seized)), len(holds(r, suspended)), len(holds(r, quarantined))}, [3]int{1, 0, 0})
	testenv.Want(t, "drifted again", r.Audit().Tally.Drifted, 0)
	r.WantAlerts(legalcase.AlertAction, 1)

	if _, err := r.Ask(registrar.ActionDelete, profiletest.Domain(seized.Name), registrar.ActionSpec{}); !errors.Is(err, ops.ErrRefused) {
		t.Errorf("the deletion gave %v", err)
	}
	polled, _ := ingest.Merge(r.Object(seized), ingest.News{At: time.Now(), Snapshot: &registrar.Snapshot{Statuses: registrar.Statuses{registrar.StatusOK}}})
	testenv.Want(t, "after a poll message", polled.Statuses, registrar.Statuses{registrar.StatusOK, registrar.StatusSeized})
}

func TestAnyLookupSeesTheFlagsInAnyVersion(t *testing.T) {
	t.Parallel()
	testenv.Slow(t, "it runs many commands")
	r := profiletest.NewUnchecked(t, sandbox.ModeEURid, "", sandboxtest.WithPolicy(sandbox.Policy{Versions: []string{"http://www.eurid.eu/xml/epp/domain-ext-2.3"}}))
	r.WantSent("login", "domain-ext-2.3")
	seized, suspended := r.AddDomain("seized.eu"), r.AddDomain("suspended.eu")
	r.Must(r.Registry.SetFlag(seized.Name, sandbox.FlagSeized, true, sandbox.Cause{Silent: true}))
	r.Must(r.Registry.SetFlag(suspended.Name, sandbox.FlagSuspended, true, sandbox.Cause{Silent: true}))
	if release, err := r.Release(seized.Name); !errors.Is(err, ops.ErrRefused) || release.AuthInfo != "" || len(holds(r, seized)) != 1 {
		t.Errorf("the release of a seized domain gave %v", err)
	}
	r.Observe(registrar.Object{Ref: suspended})
	r.Observe(registrar.Object{Ref: suspended})
	r.WantAlerts(ingest.AlertNotice, 1)
}

func TestPublicSamples(t *testing.T) {
	testenv.Want(t, "profile", profiletest.ProfileOfGreeting(t, "eurid/eppproxy-greeting.xml"), "eurid")
	for file, want := range map[string]registrar.Statuses{
		"made-1000-domain-infdata-seized.xml":        {registrar.StatusSeized},
		"made-1000-domain-infdata-quarantined.xml":   {registrar.StatusQuarantined},
		"eppproxy-1000-domain-infdata-suspended.xml": {registrar.StatusSuspended},
		"eppproxy-1000-domain-infdata-authinfo.xml":  nil,
	} {
		var domain registrar.Snapshot
		err := eurid.Profile.ReadInfo(t.Context(), nil, registrar.Ref{}, profiletest.PublicReply(t, "eurid/ext/"+file), &domain)
		if err != nil || !slices.Equal(domain.Statuses, want) {
			t.Errorf("%s gave %v, %v", file, domain.Statuses, err)
		}
	}
	code := eurid.Profile.AuthInfo.Issuer.Read(profiletest.PublicReply(t, "eurid/ext/eppproxy-1000-domain-infdata-authinfo.xml"))
	testenv.Want(t, "length of the code", len(code.Reveal()), 19)
}
