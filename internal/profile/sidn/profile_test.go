package sidn_test

import (
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/profile/sidn"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testing/profiletest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

func TestLifeOfADomain(t *testing.T) {
	t.Parallel()
	testenv.Slow(t, "it runs many commands")
	r, shop := profiletest.New(t, sandbox.ModeSIDN, ""), profiletest.Domain("shop.nl")
	r.WantSent("login", "sidn-ext-epp-1.0")
	contact := ops.Target{Type: registrar.Contact, Name: "holder"}
	r.Change(registrar.ActionCreate, contact, registrar.ActionSpec{
		Postal: registrar.PostalEdit{Name: new("Voorbeeld"), City: new("Arnhem"), Country: new("NL")}, Email: "post@example.com",
		Fields: registrar.Fields{"legalForm": "ANDERS"},
	}, registrar.ActionDone)
	r.Change(registrar.ActionUpdate, contact, registrar.ActionSpec{Fields: registrar.Fields{"legalForm": "BV"}}, registrar.ActionDone)

	if _, err := r.Ask(registrar.ActionCreate, shop, registrar.ActionSpec{Years: 2}); !errors.Is(err, ops.ErrInvalid) {
		t.Errorf("two years gave %v", err)
	}
	r.Change(registrar.ActionCreate, shop, registrar.ActionSpec{Registrant: &contact.Name}, registrar.ActionDone)
	r.WantSent("domain:create", `unit="m">12<`)
	r.Must(r.Registry.Inject(sandbox.Fault{Kind: "renew", Cut: sandbox.CutAfter}))
	r.Renew(ops.RenewRequest{Target: shop}, registrar.RenewalRenewed)
	testenv.Want(t, "renews", len(r.Registry.Commands("renew")), 1)

	testenv.Want(t, "audit", r.Audit().State, registrar.AuditComplete)
	r.Must(r.Registry.Advance(10 * 24 * time.Hour)) // past the add grace period
	r.Change(registrar.ActionDelete, shop, registrar.ActionSpec{}, registrar.ActionDone)
	r.Change(registrar.ActionRestoreRequest, shop, registrar.ActionSpec{}, registrar.ActionDone)
	r.WantSent("domain:cancelDelete", "domainCancelDelete")
}

func TestTransfersAndLock(t *testing.T) {
	t.Parallel()
	testenv.Slow(t, "it runs many commands")
	r, in := profiletest.New(t, sandbox.ModeSIDN, ""), profiletest.Domain("in.nl")
	r.Registry.SeedDomains(sandboxtest.ClientY, in.Name)
	r.RequestTransfer(ops.TransferRequest{Target: in, AuthInfo: sandboxtest.AuthInfo}, registrar.TransferCompleted)
	r.WantRegistrysCode(in.Name)
	testenv.Want(t, "updates", len(r.Registry.Commands("domain:update")), 0)
	testenv.Want(t, "lock", r.Lock(in.Name).Lock, registrar.LockSet)
}

func TestSettings(t *testing.T) {
	t.Parallel()
	r, shop := profiletest.New(t, sandbox.ModeSIDN, `settings: {period_months: "3", renew: subscription}`), profiletest.Domain("shop.nl")
	r.Change(registrar.ActionCreate, shop, registrar.ActionSpec{}, registrar.ActionDone)
	r.WantSent("domain:create", `unit="m">3<`)
	renew := profile.Transform{Verb: profile.Renew, Object: registrar.Ref{Type: registrar.Domain, Name: shop.Name}}
	if lack, found := errors.AsType[*profile.Unsupported](r.Setup().Check(renew)); !found || lack.Job != profile.Renewals {
		t.Errorf("a renew gave %v", lack)
	}
}

func TestPublicRefusalIsExplained(t *testing.T) {
	root := profiletest.PublicReply(t, "sidn/ext/phpepp-2200.xml").Root
	sidn.Profile.RewriteReply(root)
	if reason := root.Get("response").Get("result").Get("extValue").Get("reason").Value(); !strings.HasPrefix(reason, "C0033a New password: Invalid") {
		t.Errorf("got %q", reason)
	}
}
