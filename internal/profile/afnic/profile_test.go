package afnic_test

import (
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/lifecycle/transfer"
	"github.com/eppflow/eppflow/internal/lifecycle/transfer/tracking"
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

func TestLifeOfADomain(t *testing.T) {
	t.Parallel()
	r, shop := profiletest.New(t, sandbox.ModeAFNIC, ""), profiletest.Domain("shop.fr")
	testenv.Want(t, "profile", r.Setup().Profile.Name, "afnic")
	r.WantSent("login", "frnic-2.0")
	target, company := profiletest.NewPerson("shop", registrar.Fields{"siren": "123456789"})
	first := r.Change(registrar.ActionCreate, target, company, registrar.ActionDone)
	r.WantSent("contact:create", `s="company"`, ">123456789<")
	target.Name = "again"
	testenv.Want(t, "the id of an identical contact", r.Change(registrar.ActionCreate, target, company, registrar.ActionDone).AssignedID, first.AssignedID)
	for _, fields := range []registrar.Fields{nil, {"firstName": "Ada", "siren": "123456789"}} {
		company.Fields = fields
		_, err := r.Ask(registrar.ActionCreate, target, company)
		r.WantInvalid(err, "firstName")
	}

	r.Change(registrar.ActionCreate, shop, registrar.ActionSpec{Registrant: &first.AssignedID}, registrar.ActionDone)
	r.Renew(ops.RenewRequest{Target: shop}, registrar.RenewalRenewed)
	r.Change(registrar.ActionDelete, shop, registrar.ActionSpec{}, registrar.ActionDone)
	testenv.Want(t, "findings", len(r.Audit().Tally.Findings), 0)
}

func TestTransferInNamesItsContacts(t *testing.T) {
	t.Parallel()
	r, in := profiletest.New(t, sandbox.ModeAFNIC, ""), profiletest.Domain("in.fr")
	r.Registry.SeedDomains(sandboxtest.ClientY, in.Name)
	request := ops.TransferRequest{Target: in, AuthInfo: sandboxtest.AuthInfo, Actor: profiletest.Actor}
	_, err := r.Operator.RequestTransfer(t.Context(), request)
	r.WantInvalid(err, "admin")

	ada, person := profiletest.NewPerson("ada", registrar.Fields{"firstName": "Ada"})
	id := r.Change(registrar.ActionCreate, ada, person, registrar.ActionDone).AssignedID
	request.Fields = registrar.Fields{"admin": id, "tech": id}
	r.LosingReply("domain:transfer:request", func() { r.RequestTransfer(request, registrar.TransferWaiting) })
	r.Must(r.Registry.Advance(8*24*time.Hour + time.Minute))
	r.AdvanceTransfer(in, registrar.TransferCompleted)
	testenv.Want(t, "lock", r.Lock(in.Name).Lock, registrar.LockSet)
}

func TestRejectionOnlyDelaysATransfer(t *testing.T) {
	t.Parallel()
	r := profiletest.New(t, sandbox.ModeAFNIC, "")
	testenv.Want(t, "rejections are final", r.Setup().Lacks(profile.FinalRejections) == nil, false)
	held := r.AddDomain("held.fr")
	r.Must(r.Registry.RequestTransfer(sandbox.DomainRef(held.Name), sandboxtest.ClientY))
	r.OpenCase(registrar.LegalCourt, "26/00001", time.Time{}, held)
	r.AdvanceTransfer(profiletest.Domain(held.Name), registrar.TransferWaiting)
	delayed := r.AdvanceTransfer(profiletest.Domain(held.Name), registrar.TransferWaiting)
	testenv.Want(t, "time to the deadline", delayed.Deadline.Sub(delayed.RequestedAt).Round(time.Hour), 22*24*time.Hour)
	testenv.Want(t, "rejections", len(r.Registry.Commands("domain:transfer:reject")), 1)
	alert := r.WantAlerts(transfer.AlertUnsentAnswer, 1)[0]
	if alert.Channel != registrar.LegalChannel || !strings.Contains(alert.Advice, "ask AFNIC") {
		t.Errorf("the alert is %+v", alert)
	}

	r.Must(r.Registry.Advance(23 * 24 * time.Hour))
	r.AdvanceTransfer(profiletest.Domain(held.Name), registrar.TransferCompleted)
	r.WantAlerts(tracking.AlertHeldObjectLost, 1)
}

func TestVersionFollowsTheGreeting(t *testing.T) {
	t.Parallel()
	const older = "http://www.afnic.fr/xml/epp/frnic-1.4"
	setup := catalog.Setup(profile.Choices{}, registrar.Greeting{Extensions: []string{older}})
	testenv.Want(t, "announced", setup.Dialect().Announce, []string{older})
}
