package iis_test

import (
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
	r, shop := profiletest.New(t, sandbox.ModeIIS, ""), profiletest.Domain("shop.se")
	stored := registrar.Ref{Type: registrar.Domain, Name: shop.Name}
	testenv.Want(t, "profile", r.Setup().Profile.Name, "iis")
	ada, person := profiletest.NewPerson("ada", registrar.Fields{"orgno": "[SE]555555-1111"})
	r.Change(registrar.ActionCreate, ada, person, registrar.ActionDone)
	r.Change(registrar.ActionUpdate, ada, registrar.ActionSpec{Fields: registrar.Fields{"vatno": "SE555555111101"}}, registrar.ActionDone)
	r.Change(registrar.ActionCreate, shop, registrar.ActionSpec{Registrant: new("ada")}, registrar.ActionDone)
	r.LosingReply("domain:renew", func() { r.Renew(ops.RenewRequest{Target: shop}, registrar.RenewalRenewed) })

	r.LosingReply("domain:update", func() { r.Change(registrar.ActionDelete, shop, registrar.ActionSpec{}, registrar.ActionDone) })
	r.WantSent("domain:update", "clientDelete>1<")
	testenv.Want(t, "state", r.Object(stored).State, registrar.Deleted)
	testenv.Want(t, "deactivated", r.Object(stored).Statuses.Has("deactivated"), true)
	r.Must(r.Registry.ChangeDomain(shop.Name, sandbox.Cause{}, func(d *sandbox.Domain) { d.Statuses = []string{"serverHold"} }))
	r.Drain()
	testenv.Want(t, "statuses after a message", r.Object(stored).Statuses.Has("serverHold") && r.Object(stored).BeingDeleted(), true)

	r.Change(registrar.ActionRestoreRequest, shop, registrar.ActionSpec{}, registrar.ActionDone)
	testenv.Want(t, "state", r.Object(stored).State, registrar.Active)
	testenv.Want(t, "findings", len(r.Audit().Tally.Findings), 0)
	r.Change(registrar.ActionDelete, shop, registrar.ActionSpec{Fields: registrar.Fields{"atExpDate": "true"}}, registrar.ActionDone)
	testenv.Want(t, "deactivated before its expiry", r.Object(stored).Statuses.Has("deactivated"), false)
}

func TestLegalHoldStopsADelete(t *testing.T) {
	t.Parallel()
	r := profiletest.New(t, sandbox.ModeIIS, "")
	held := r.AddDomain("held.se")
	asked, err := r.Ask(registrar.ActionDelete, profiletest.Domain(held.Name), registrar.ActionSpec{})
	r.Must(err)
	r.OpenCase(registrar.LegalCourt, "T 1-26", time.Time{}, held)
	r.AdvanceAction(asked.ID, registrar.ActionRefused)
	testenv.Want(t, "updates", len(r.Registry.Commands("domain:update")), 0)
}

func TestTransfersAndLock(t *testing.T) {
	t.Parallel()
	r, in := profiletest.New(t, sandbox.ModeIIS, ""), profiletest.Domain("in.se")
	r.Registry.SeedDomains(sandboxtest.ClientY, in.Name)
	r.Change(registrar.ActionCreate, ops.Target{Type: registrar.Host, Name: "ns.example.net"}, registrar.ActionSpec{}, registrar.ActionDone)
	r.RequestTransfer(ops.TransferRequest{Target: in, AuthInfo: sandboxtest.AuthInfo, Fields: registrar.Fields{"ns": "ns.example.net"}}, registrar.TransferCompleted)
	testenv.Want(t, "name servers", r.Object(registrar.Ref{Type: registrar.Domain, Name: in.Name}).NameServers, []string{"ns.example.net"})
	testenv.Want(t, "lock", r.Lock(in.Name).Lock, registrar.LockSet)

	out := r.AddDomain("out.se")
	r.Must(r.Registry.RequestTransfer(sandbox.DomainRef(out.Name), sandboxtest.ClientY))
	r.Drain()
	testenv.Want(t, "state", r.Object(out).State, registrar.TransferredAway)
}

func TestWhatTheRegistryWouldRefuseIsRefusedAtOnce(t *testing.T) {
	t.Parallel()
	r := profiletest.New(t, sandbox.ModeIIS, "")
	ada, person := profiletest.NewPerson("ada", registrar.Fields{"orgno": "555555-1111"})
	_, err := r.Ask(registrar.ActionCreate, ada, person)
	r.WantInvalid(err, "orgno")
	person.Fields["orgno"], person.Voice = "[SE]555555-1111", nil
	_, err = r.Ask(registrar.ActionCreate, ada, person)
	r.WantInvalid(err, "telephone")
	_, err = r.Ask(registrar.ActionCreate, profiletest.Domain("new.se"), registrar.ActionSpec{Add: registrar.ActionValues{Contacts: []registrar.ContactLink{{Role: "tech", ID: "ada"}}}})
	r.WantLacking(err, profile.Job("admin, tech or billing contacts on a new domain"))
	_, err = r.Operator.Renew(t.Context(), ops.RenewRequest{Target: profiletest.Domain(r.AddDomain("shop.se").Name), Years: 10, Actor: profiletest.Actor})
	r.WantInvalid(err, "1 to 9 years")
}
