package nicit_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/sandbox"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testing/profiletest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

func TestLifeOfADomain(t *testing.T) {
	t.Parallel()
	r, shop := profiletest.New(t, sandbox.ModeNicIT, "sessions: 2"), profiletest.Domain("shop.it")
	testenv.Want(t, "profile", r.Setup().Profile.Name, "nicit")
	r.WantSent("login", "extepp-2.0", "extcon-1.0", "extdom-2.0", "rgp-1.0")
	ada, person := profiletest.NewPerson("ada", registrar.Fields{"nationalityCode": "IT", "entityType": "1"})
	_, err := r.Ask(registrar.ActionCreate, ada, person)
	r.WantInvalid(err, "regCode")
	person.Fields["regCode"] = "SHWDAA80A41H501X"
	r.Change(registrar.ActionCreate, ada, person, registrar.ActionDone)
	r.Change(registrar.ActionUpdate, ada, registrar.ActionSpec{Fields: registrar.Fields{"consentForPublishing": "true"}}, registrar.ActionDone)

	r.LosingReply("domain:create", func() {
		r.Change(registrar.ActionCreate, shop, registrar.ActionSpec{Registrant: new("ada"), Add: registrar.ActionValues{NameServers: []string{"ns.example.net"}}}, registrar.ActionDone)
	})
	r.Change(registrar.ActionUpdate, shop, registrar.ActionSpec{NameServers: []string{"ns.example.org"}}, registrar.ActionDone)
	_, err = r.Ask(registrar.ActionCreate, ops.Target{Type: registrar.Host, Name: "ns.shop.it"}, registrar.ActionSpec{})
	r.WantLacking(err, profile.Hosts)
	_, err = r.Operator.Renew(t.Context(), ops.RenewRequest{Target: shop, Actor: profiletest.Actor})
	r.WantLacking(err, profile.Renewals)
	r.Change(registrar.ActionDelete, shop, registrar.ActionSpec{}, registrar.ActionDone)
	testenv.Want(t, "findings", len(r.Audit().Tally.Findings), 0)
}

func TestTransfersAndLock(t *testing.T) {
	t.Parallel()
	r, in := profiletest.New(t, sandbox.ModeNicIT, ""), profiletest.Domain("in.it")
	r.Registry.SeedDomains(sandboxtest.ClientY, in.Name)
	r.RequestTransfer(ops.TransferRequest{Target: in, AuthInfo: sandboxtest.AuthInfo}, registrar.TransferWaiting)
	r.Must(r.Registry.Advance(25 * time.Hour))
	r.AdvanceTransfer(in, registrar.TransferCompleted)
	testenv.Want(t, "lock", r.Lock(in.Name).Lock, registrar.LockSet)

	held := r.AddDomain("held.it")
	r.Must(r.Registry.RequestTransfer(sandbox.DomainRef(held.Name), sandboxtest.ClientY))
	r.OpenCase(registrar.LegalCourt, "1/2026", time.Time{}, held)
	r.AdvanceTransfer(profiletest.Domain(held.Name), registrar.TransferRejected)
}

func TestQueueDrainsWithPipeliningAndAfterTheSessionHasExpired(t *testing.T) {
	t.Parallel()
	r := profiletest.New(t, sandbox.ModeNicIT, "pipelining: true")
	r.Registry.ExpireSessions()
	for i := range 5 {
		r.Must(r.Registry.Notify(sandboxtest.ClientX, fmt.Sprint("Notice ", i)))
	}
	r.Drain()
	testenv.Want(t, "acks", len(r.Registry.Commands(sandbox.KindPollAck)), 5)
}

func TestIdleSessionSaysHelloWithItsCookie(t *testing.T) {
	t.Parallel()
	r := profiletest.New(t, sandbox.ModeNicIT, "sessions: 1, keep_alive: 50ms")
	hellos := len(r.Registry.Commands(sandbox.KindHello))
	testenv.Eventually(t, "two more hellos", func() bool { return len(r.Registry.Commands(sandbox.KindHello)) >= hellos+2 })
	r.AddDomain("shop.it")
	testenv.Want(t, "logins", len(r.Registry.Commands("login")), 1)
}

func TestBalanceComesFromANewLogin(t *testing.T) {
	t.Parallel()
	r := profiletest.New(t, sandbox.ModeNicIT, "")
	for amount, want := range map[sandbox.Money]string{123450: "1234.50", 700: "7.00"} {
		r.Must(r.Registry.SetBalance(sandboxtest.ClientX, amount))
		balances, err := r.Operator.Balances(t.Context(), "example")
		r.Must(err)
		testenv.Want(t, "balance", balances[0].Balance.Balance, want)
	}
}
