package verisign_test

import (
	"errors"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testing/profiletest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

func host(name string) ops.Target { return ops.Target{Type: registrar.Host, Name: name} }

func TestLifeOfADomain(t *testing.T) {
	t.Parallel()
	r, shop := profiletest.New(t, sandbox.ModeVerisign, ""), profiletest.Domain("shop.net")
	testenv.Want(t, "profile", r.Setup().Profile.Name, "verisign")
	r.WantSent("login", "lowbalance-poll-1.0", "rgp-poll-1.0", "namestoreExt-1.1", "changePoll-1.0")

	r.Change(registrar.ActionCreate, host("ns1.example.org"), registrar.ActionSpec{}, registrar.ActionDone)
	r.WantSent("host:create", ">dotCOM<")
	r.Change(registrar.ActionCreate, shop, registrar.ActionSpec{Add: registrar.ActionValues{NameServers: []string{"ns1.example.org"}}}, registrar.ActionDone)
	r.WantSent("domain:create", ">dotNET<")
	r.Renew(ops.RenewRequest{Target: shop}, registrar.RenewalRenewed)

	stored := r.Object(registrar.Ref{Type: registrar.Domain, Name: shop.Name})
	date := stored.ExpiresAt.AddDate(0, 0, 40).Format("01-02")
	r.Change(registrar.ActionUpdate, shop, registrar.ActionSpec{Fields: registrar.Fields{"expiry_month_day": date}}, registrar.ActionDone)
	testenv.Want(t, "expiry", r.Object(stored.Ref).ExpiresAt, stored.ExpiresAt.AddDate(0, 0, 40))

	testenv.Want(t, "audit", r.Audit().State, registrar.AuditComplete)
	r.Must(r.Registry.Advance(10 * 24 * time.Hour)) // past the add grace period
	r.Change(registrar.ActionDelete, shop, registrar.ActionSpec{}, registrar.ActionDone)
	r.Change(registrar.ActionRestoreRequest, shop, registrar.ActionSpec{}, registrar.ActionDone)
	r.Drain()
	r.WantAlerts(ingest.AlertNotice, 1) // the registry's reminder of the report
}

func TestTransfersAndLock(t *testing.T) {
	t.Parallel()
	r := profiletest.New(t, sandbox.ModeVerisign, "")
	r.Registry.SeedDomains(sandboxtest.ClientY, "in.com")
	in := profiletest.Domain("in.com")
	r.RequestTransfer(ops.TransferRequest{Target: in, AuthInfo: sandboxtest.AuthInfo}, registrar.TransferWaiting)
	r.Must(r.Registry.EndTransfer(sandbox.DomainRef(in.Name), sandbox.ClientApproved))
	r.AdvanceTransfer(in, registrar.TransferCompleted)
	testenv.Want(t, "lock", r.Lock(in.Name).Lock, registrar.LockSet)

	held := r.AddDomain("held.com")
	r.Must(r.Registry.RequestTransfer(sandbox.DomainRef(held.Name), sandboxtest.ClientY))
	r.OpenCase(registrar.LegalCourt, "1:26-cv-1", time.Time{}, held)
	r.AdvanceTransfer(profiletest.Domain(held.Name), registrar.TransferRejected)
}

func TestSubProductIsASetting(t *testing.T) {
	t.Parallel()
	r := profiletest.New(t, sandbox.ModeVerisign, `tlds: [net], settings: {sub_product: "{tld}"}`, sandboxtest.WithPolicy(sandbox.Policy{Zones: []string{"net"}, SubProducts: []string{"net"}}))
	r.Change(registrar.ActionCreate, profiletest.Domain("shop.net"), registrar.ActionSpec{}, registrar.ActionDone)
	r.Change(registrar.ActionCreate, host("ns1.elsewhere.com"), registrar.ActionSpec{}, registrar.ActionDone)
}

func TestWhatTheRegistryLacksIsRefusedAtOnce(t *testing.T) {
	t.Parallel()
	r, shop := profiletest.New(t, sandbox.ModeVerisign, ""), profiletest.Domain("shop.com")
	_, err := r.Ask(registrar.ActionCreate, shop, registrar.ActionSpec{Registrant: new("sh8013")})
	r.WantLacking(err, profile.DomainRegistrant)
	for _, fields := range []registrar.Fields{{"colour": "red"}, {"expiry_month_day": "31-05"}} {
		if _, err := r.Ask(registrar.ActionUpdate, shop, registrar.ActionSpec{Fields: fields}); !errors.Is(err, ops.ErrInvalid) {
			t.Errorf("%v gave %v", fields, err)
		}
	}
	testenv.Want(t, "commands", len(r.Registry.Commands("domain")), 0)
}
