package switchch_test

import (
	"bytes"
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

func TestLifeOfADomain(t *testing.T) {
	t.Parallel()
	r, shop := profiletest.New(t, sandbox.ModeSWITCH, ""), profiletest.Domain("shop.ch")
	testenv.Want(t, "profile", r.Setup().Profile.Name, "switch")
	r.LosingReply("domain:create", func() { r.Change(registrar.ActionCreate, shop, registrar.ActionSpec{}, registrar.ActionDone) })
	r.Change(registrar.ActionUpdate, shop, registrar.ActionSpec{AuthInfo: registrar.AuthInfoGenerated}, registrar.ActionDone)
	_, err := r.Operator.Renew(t.Context(), ops.RenewRequest{Target: shop, Actor: profiletest.Actor})
	r.WantLacking(err, profile.Renewals)

	r.Must(r.Registry.Advance(10 * 24 * time.Hour)) // past the add grace period
	r.Change(registrar.ActionDelete, shop, registrar.ActionSpec{}, registrar.ActionDone)
	r.Change(registrar.ActionRestoreRequest, shop, registrar.ActionSpec{}, registrar.ActionDone)
	testenv.Want(t, "findings", len(r.Audit().Tally.Findings), 0)

	r.Must(r.Registry.SetBalance(sandboxtest.ClientX, 2705))
	balances, err := r.Operator.Balances(t.Context(), "example")
	r.Must(err)
	testenv.Want(t, "balance", balances[0].Balance, profile.Balance{Balance: "27.05", Currency: "CHF"})
}

func TestTransfersAreImmediateAndAddNoTime(t *testing.T) {
	t.Parallel()
	r, in := profiletest.New(t, sandbox.ModeSWITCH, ""), profiletest.Domain("in.ch")
	r.Registry.SeedDomains(sandboxtest.ClientY, in.Name)
	r.RequestTransfer(ops.TransferRequest{Target: in, AuthInfo: sandboxtest.AuthInfo}, registrar.TransferCompleted)
	testenv.Want(t, "a period was sent", bytes.Contains(r.Registry.Commands("domain:transfer:request")[0].Frame, []byte("period")), false)
	testenv.Want(t, "lock", r.Lock(in.Name).Lock, registrar.LockSet)

	out := r.AddDomain("out.ch")
	r.Must(r.Registry.RequestTransfer(sandbox.DomainRef(out.Name), sandboxtest.ClientY))
	r.Drain()
	testenv.Want(t, "state", r.Object(out).State, registrar.TransferredAway)
}

func TestSweepLeavesNamesToTheRegistry(t *testing.T) {
	t.Parallel()
	r := profiletest.New(t, sandbox.ModeSWITCH, "", sandboxtest.WithPolicy(sandbox.Policy{Expiry: sandbox.ExpiryIgnore}))
	for name, expiry := range map[string]time.Time{"soon.ch": time.Now().AddDate(0, 0, 5), "past.ch": time.Now().AddDate(0, 0, -50), "none.ch": time.Now().AddDate(0, 0, -9)} {
		domain := r.AddDomain(name)
		r.Must(r.Registry.ChangeDomain(name, sandbox.Cause{Silent: true}, func(d *sandbox.Domain) { d.Expires = expiry }))
		r.Observe(registrar.Object{Ref: domain})
	}
	// The database has an expiry for this name, but the registry states none.
	r.Must(r.Registry.ChangeDomain("none.ch", sandbox.Cause{Silent: true}, func(d *sandbox.Domain) { d.Expires = time.Time{} }))
	testenv.Want(t, "outcomes", r.Sweep(), map[registrar.RenewalOutcome]int{registrar.RenewalExpected.Outcome(): 1, registrar.OutcomeNotDue: 2})
	testenv.Want(t, "renew commands", len(r.Registry.Commands("renew")), 0)
	testenv.Want(t, "findings", len(r.Audit().Tally.Findings), 0)
}
