package nomulus_test

import (
	"encoding/xml"
	"fmt"
	"os"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/lifecycle/action"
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

func TestEveryJob(t *testing.T) {
	testenv.Slow(t, "waits for the registry after lost replies")
	t.Parallel()
	r := profiletest.New(t, sandbox.ModeNomulus, "")
	testenv.Want(t, "profile", r.Setup().Profile.Name, "nomulus")
	r.WalkIETFJobs()
}

func TestPublicGreetingIsRecognised(t *testing.T) {
	frame, err := os.ReadFile(testenv.Shared(t, "epp/samples/responses/nomulus/ext/nomulus-greeting.xml"))
	if err != nil {
		t.Fatal(err)
	}
	var greeting struct {
		ServerID   string   `xml:"greeting>svID"`
		Objects    []string `xml:"greeting>svcMenu>objURI"`
		Extensions []string `xml:"greeting>svcMenu>svcExtension>extURI"`
	}
	testenv.Want(t, "error", xml.Unmarshal(frame, &greeting), nil)
	testenv.Want(t, "profile", catalog.Recognise(registrar.Greeting(greeting)).Name, "nomulus")
}

func TestEachKindOfFeeIsDescribed(t *testing.T) {
	t.Parallel()
	for _, version := range []sandbox.FeeVersion{"0.6", "0.11", "0.12", "1.0"} {
		t.Run(string(version), func(t *testing.T) {
			t.Parallel()
			shop, in := profiletest.Domain("shop.example"), profiletest.Domain("in.example")
			r := profiletest.New(t, sandbox.ModeNomulus, "", sandboxtest.WithPolicy(sandbox.Policy{
				FeeVersions: []sandbox.FeeVersion{version}, Prices: sandbox.Prices{EarlyAccess: 50000},
			}))
			r.WantReason(r.Change(registrar.ActionCreate, shop, registrar.ActionSpec{}, registrar.ActionRefused).Reason, "--fee")
			r.WantReason(r.Change(registrar.ActionCreate, shop, registrar.ActionSpec{Fee: "500"}, registrar.ActionRefused).Reason, "510.00 USD")
			r.Change(registrar.ActionCreate, shop, registrar.ActionSpec{Fee: "600"}, registrar.ActionDone)
			r.WantSent("domain:create", `fee description="create">10.00<`, `fee description="Early Access Period">500.00<`)

			r.Must(r.Registry.Advance(360 * 24 * time.Hour))
			r.Change(registrar.ActionDelete, shop, registrar.ActionSpec{}, registrar.ActionDone)
			r.Must(r.Registry.Advance(10 * 24 * time.Hour)) // it has expired
			r.Change(registrar.ActionRestoreRequest, shop, registrar.ActionSpec{Fee: "60"}, registrar.ActionDone)
			r.WantSent("domain:update", `fee description="restore">40.00<`, `fee description="renew">10.00<`)
			r.WantAlerts(action.AlertReportDue, 0)

			r.Registry.SeedDomains(sandboxtest.ClientY, in.Name)
			r.RequestTransfer(ops.TransferRequest{Target: in, AuthInfo: sandboxtest.AuthInfo, Fee: "20"}, registrar.TransferWaiting)
			r.WantSent("domain:transfer:request", `fee description="renew">10.00<`)
		})
	}
}

func TestWhatTheRegistryLacksIsRefusedAtOnce(t *testing.T) {
	t.Parallel()
	r, shop := profiletest.New(t, sandbox.ModeNomulus, ""), profiletest.Domain("shop.example")
	r.AddDomain(shop.Name)
	for _, kind := range []registrar.ActionKind{registrar.ActionCreate, registrar.ActionUpdate} {
		_, err := r.Ask(kind, shop, registrar.ActionSpec{Registrant: new("sh8013")})
		r.WantLacking(err, profile.DomainRegistrant)
		_, err = r.Ask(kind, shop, registrar.ActionSpec{Add: registrar.ActionValues{Contacts: []registrar.ContactLink{{Role: "tech", ID: "sh8013"}}}})
		r.WantLacking(err, profile.DomainContacts)
	}
	_, err := r.Ask(registrar.ActionRestoreReport, shop, registrar.ActionSpec{Report: registrar.RestoreReport{Reason: "A mistake"}})
	r.WantLacking(err, profile.RestoreReports)
	_, err = r.Operator.RequestTransfer(t.Context(), ops.TransferRequest{
		Target: profiletest.Domain("in.example"), AuthInfo: sandboxtest.AuthInfo, Years: new(2), Actor: profiletest.Actor,
	})
	r.WantReason(fmt.Sprint(err), "exactly 1 year")
}
