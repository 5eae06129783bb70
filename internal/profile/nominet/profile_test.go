package nominet_test

import (
	"errors"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testing/profiletest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

func start(t *testing.T, settings string, options ...sandboxtest.Option) *profiletest.Rig {
	t.Helper()
	t.Parallel()
	return profiletest.New(t, sandbox.ModeNominet, settings, options...)
}

func TestLifeOfADomain(t *testing.T) {
	r, shop, holder := start(t, ""), profiletest.Domain("shop.co.uk"), ops.Target{Type: registrar.Contact, Name: "holder-1"}
	testenv.Want(t, "profile", r.Setup().Profile.Name, "nominet")
	r.WantSent("login", "domain-nom-ext-1.2", "contact-nom-ext-1.0", "std-notifications-1.2", "std-release-1.0", "std-handshake-1.0", "std-warning-1.1")

	r.Change(registrar.ActionCreate, holder, registrar.ActionSpec{
		Postal: registrar.PostalEdit{Name: new("A Holder"), City: new("Oxford"), Country: new("GB")}, Email: "holder@mail.example",
		Fields: registrar.Fields{"type": "LTD", "co-no": "NI000000", "trad-name": "Fish & <Chips>", "opt-out": "N"},
	}, registrar.ActionDone)
	r.Change(registrar.ActionUpdate, holder, registrar.ActionSpec{Fields: registrar.Fields{"type": "PLC"}}, registrar.ActionDone)
	r.WantSent("contact:update", ">PLC<")
	r.Change(registrar.ActionCreate, shop, registrar.ActionSpec{Registrant: &holder.Name, Fields: registrar.Fields{
		"first-bill": "th", "recur-bill": "th", "auto-bill": "30", "next-bill": "0", "auto-period": "2", "next-period": "1", "notes": "a note", "reseller": "r1",
	}}, registrar.ActionDone)
	r.Change(registrar.ActionUpdate, shop, registrar.ActionSpec{Fields: registrar.Fields{"auto-bill": "0", "renew-not-required": "N"}}, registrar.ActionDone)
	r.Must(r.Registry.Inject(sandbox.Fault{Kind: "domain:renew", Cut: sandbox.CutAfter}))
	r.Renew(ops.RenewRequest{Target: shop}, registrar.RenewalRenewed)
	testenv.Want(t, "renewals", len(r.Registry.Commands("domain:renew")), 1)
	testenv.Want(t, "audit", r.Audit().State, registrar.AuditComplete)
	r.Change(registrar.ActionDelete, shop, registrar.ActionSpec{}, registrar.ActionDone)
	testenv.Want(t, "lock", r.Lock(r.AddDomain("disputed.uk").Name).Lock, registrar.LockSet)
}

func TestExpiredDomainTakesAPlainRenew(t *testing.T) {
	r := start(t, "")
	late := r.AddDomain("late.uk")
	r.Must(r.Registry.Advance(time.Until(r.Object(late).ExpiresAt) + 40*24*time.Hour))
	r.Audit()
	testenv.Want(t, "pendingDelete", r.Object(late).Statuses.Has(registrar.PendingDelete), true)
	testenv.Want(t, "state", r.Object(late).State, registrar.Active)
	r.Renew(ops.RenewRequest{Target: profiletest.Domain(late.Name)}, registrar.RenewalRenewed)
	r.Audit()
	testenv.Want(t, "awaits renewal", r.Object(late).AwaitsRenewal(), false)
}

func TestWhatTheRegistryLacksIsRefusedAtOnce(t *testing.T) {
	r := start(t, "")
	shop := profiletest.Domain(r.AddDomain("shop.uk").Name)
	_, err := r.Operator.RequestTransfer(t.Context(), ops.TransferRequest{Target: profiletest.Domain("in.uk"), AuthInfo: sandboxtest.AuthInfo})
	r.WantLacking(err, profile.TransferRequests)
	_, err = r.Operator.Release(t.Context(), shop, profiletest.Actor)
	r.WantLacking(err, "transfer by authInfo")
	_, err = r.Ask(registrar.ActionRestoreRequest, shop, registrar.ActionSpec{})
	r.WantLacking(err, profile.Restores)
	for _, fields := range []registrar.Fields{{"auto-bill": "183"}, {"auto-period": "0"}, {"type": "LTD"}} {
		if _, err := r.Ask(registrar.ActionUpdate, shop, registrar.ActionSpec{Fields: fields}); !errors.Is(err, ops.ErrInvalid) {
			t.Errorf("%v gave %v", fields, err)
		}
	}
}

func TestIETFTransfersAreASetting(t *testing.T) {
	r := start(t, `settings: {ietf_transfers: "true"}`)
	r.Must(r.Setup().Lacks(profile.TransferRequests, profile.TransferAnswers))
	_, err := r.Operator.Release(t.Context(), profiletest.Domain(r.AddDomain("shop.uk").Name), profiletest.Actor)
	r.Must(err)
}
