package dk_test

import (
	"context"
	"errors"
	"fmt"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/lifecycle/legalcase"
	"github.com/eppflow/eppflow/internal/lifecycle/legalcase/registrarlock"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/profile/dk"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testing/profiletest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

func company(fields registrar.Fields) registrar.ActionSpec {
	return registrar.ActionSpec{
		Postal: registrar.PostalEdit{Name: new("Eksempel A/S"), City: new("Aarhus"), Country: new("DK")}, Email: "post@example.com", Fields: fields,
	}
}

func TestLifeOfADomain(t *testing.T) {
	t.Parallel()
	testenv.Slow(t, "it runs many commands")
	r, shop := profiletest.New(t, sandbox.ModeDK, ""), profiletest.Domain("shop.dk")
	r.WantSent("login", "dkhm-4.5", "balance-1.0")
	contact := ops.Target{Type: registrar.Contact, Name: "holder"}
	if _, err := r.Ask(registrar.ActionCreate, contact, company(registrar.Fields{"userType": "company"})); !errors.Is(err, ops.ErrInvalid) {
		t.Errorf("a Danish company without a CVR gave %v", err)
	}
	spec := company(registrar.Fields{"userType": "company", "CVR": "12345678"})
	holder := r.Change(registrar.ActionCreate, contact, spec, registrar.ActionDone).AssignedID
	r.WantSent("contact:create", ">auto<")
	contact.Name = "force"
	if other := r.Change(registrar.ActionCreate, contact, spec, registrar.ActionDone).AssignedID; other == holder || other == "" {
		t.Errorf("force gave the id %q beside %q", other, holder)
	}

	r.Must(r.Registry.Inject(sandbox.Fault{Kind: "domain:create", Cut: sandbox.CutAfter}))
	order := r.Change(registrar.ActionCreate, shop, registrar.ActionSpec{Registrant: &holder, Fields: registrar.Fields{"orderconfirmationToken": "1700000000"}}, registrar.ActionPending)
	r.Must(r.Registry.Decide(sandbox.DomainRef(shop.Name), true))
	r.Drain()
	r.AdvanceAction(order.ID, registrar.ActionDone)
	testenv.Want(t, "creates", len(r.Registry.Commands("domain:create")), 1)

	r.Change(registrar.ActionUpdate, shop, registrar.ActionSpec{Fields: registrar.Fields{"autoRenew": "false"}}, registrar.ActionDone)
	r.Renew(ops.RenewRequest{Target: shop}, registrar.RenewalFailed) // too early
	r.Must(r.Registry.Advance(330 * 24 * time.Hour))
	r.Renew(ops.RenewRequest{Target: shop}, registrar.RenewalRenewed)
	r.Change(registrar.ActionDelete, shop, registrar.ActionSpec{}, registrar.ActionDone)
	balances, err := r.Operator.Balances(t.Context(), "example")
	r.Must(err)
	testenv.Want(t, "currency", balances[0].Currency, "DKK")
}

func TestTransfersAndLock(t *testing.T) {
	t.Parallel()
	testenv.Slow(t, "it runs many commands")
	r, in := profiletest.New(t, sandbox.ModeDK, ""), registrar.Ref{Type: registrar.Domain, Name: "in.dk"}
	r.Registry.SeedDomains(sandboxtest.ClientY, in.Name)
	r.RequestTransfer(ops.TransferRequest{Target: profiletest.Domain(in.Name), AuthInfo: sandboxtest.AuthInfo}, registrar.TransferCompleted)

	member := r.Lock(in.Name)
	testenv.Want(t, "problem", member.LockProblem, legalcase.NoRegistrarLock)
	locks := registrarlock.Runner{Guard: r.Guard}
	r.Must(locks.Settle(t.Context(), member.CaseID, in))
	r.InCase(member.CaseID, func(ctx context.Context, c *legalcase.LockedCase) error {
		return c.Remind(ctx, time.Now().Add(48*time.Hour))
	})
	r.WantAlerts(legalcase.AlertLockFailed, 1)
	r.WantAlerts(legalcase.AlertLockOverdue, 0)
	r.EndHold(member.CaseID, in)
	r.Must(locks.Settle(t.Context(), member.CaseID, in))
	testenv.Want(t, "lock", r.CaseObject(member.CaseID, in).Lock, registrar.LockLifted)
	testenv.Want(t, "updates", len(r.Registry.Commands("domain:update")), 0)

	r.Must(r.Registry.Inject(sandbox.Fault{Kind: "domain:update", Cut: sandbox.CutAfter}))
	r.WantRegistrysCode(in.Name)
}

func TestAuditOutlastsClosedConnections(t *testing.T) {
	t.Parallel()
	testenv.Slow(t, "it runs many commands")
	r := profiletest.New(t, sandbox.ModeDK, "")
	const gone = 10 // each third error closes the connection
	for i := range gone {
		r.Must(r.Registry.Purge(sandbox.Cause{Silent: true}, sandbox.DomainRef(r.AddDomain(fmt.Sprintf("gone%d.dk", i)).Name)))
	}
	testenv.Want(t, "vanished", r.Audit().Tally.Findings[registrar.FindingVanished], gone)
}

func TestPublicSamples(t *testing.T) {
	testenv.Want(t, "profile", profiletest.ProfileOfGreeting(t, "dk/spec-greeting.xml"), "dk")
	var domain registrar.Snapshot
	err := dk.Profile.ReadInfo(t.Context(), nil, registrar.Ref{}, profiletest.PublicReply(t, "dk/spec-1000-domain-infdata.xml"), &domain)
	if err != nil || domain.Fields["autoRenew"] != "true" {
		t.Errorf("got %v, %v", domain.Fields, err)
	}
}
