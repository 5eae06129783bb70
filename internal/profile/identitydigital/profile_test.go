package identitydigital_test

import (
	"context"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/eppclient"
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
	r := profiletest.New(t, sandbox.ModeIdentityDigital, "")
	testenv.Want(t, "profile", r.Setup().Profile.Name, "identitydigital")
	r.WalkIETFJobs()
}

func TestPremiumNameRepeatsItsCharge(t *testing.T) {
	t.Parallel()
	rich := profiletest.Domain("rich.example")
	r := profiletest.New(t, sandbox.ModeIdentityDigital, "", sandboxtest.WithPolicy(sandbox.Policy{Prices: sandbox.Prices{Premium: map[string]sandbox.Money{rich.Name: 10000}}}))
	r.WantReason(r.Change(registrar.ActionCreate, rich, registrar.ActionSpec{}, registrar.ActionRefused).Reason, "--fee")
	r.WantReason(r.Change(registrar.ActionCreate, rich, registrar.ActionSpec{Years: 2, Fee: "150"}, registrar.ActionRefused).Reason, "200.00", "150")
	r.Change(registrar.ActionCreate, rich, registrar.ActionSpec{Years: 2, Fee: "250"}, registrar.ActionDone)
	r.WantSent("domain:create", "agreement", `name="BBB+">premium<`, `command="create">100.00<`)
	testenv.Want(t, "price", r.Renew(ops.RenewRequest{Target: rich, Years: 2, MaxPrice: "100"}, registrar.RenewalRenewed).Price, "200.00")
	r.Must(r.Registry.Advance(10 * 24 * time.Hour)) // past the grace periods
	r.Change(registrar.ActionDelete, rich, registrar.ActionSpec{}, registrar.ActionDone)
	r.Change(registrar.ActionRestoreRequest, rich, registrar.ActionSpec{Fee: "40"}, registrar.ActionDone)
	r.WantCharged("create 200.00", "renew 200.00", "restore 40.00")
	if balances := r.AskBalance(); len(balances) != 1 || balances[0].Currency != "USD" || !strings.HasSuffix(balances[0].Balance, "440.00") {
		t.Errorf("got %+v", balances)
	}
}

func TestDNSSECIsSentAlthoughTheGreetingOmitsIt(t *testing.T) {
	t.Parallel()
	r := profiletest.New(t, sandbox.ModeIdentityDigital, "", sandboxtest.WithPolicy(sandbox.Policy{Withheld: []string{eppclient.NamespaceSecDNS}}))
	ds := []registrar.DS{{KeyTag: 1, Algorithm: 13, DigestType: 2, Digest: strings.Repeat("AB", 32)}}
	// The sandbox refuses it, where PIR is reported to take it.
	r.Change(registrar.ActionCreate, profiletest.Domain("shop.example"), registrar.ActionSpec{Add: registrar.ActionValues{DS: ds}}, registrar.ActionRefused)
	r.WantSent("domain:create", eppclient.NamespaceSecDNS)
}

// oldServer offers finance-1.0, which the sandbox does not.
type oldServer struct{ profile.Querier }

const oldFinance = "http://www.unitedtld.com/epp/finance-1.0"

func (oldServer) Setup() *profile.Setup {
	return catalog.Setup(profile.Choices{}, registrar.Greeting{Objects: []string{oldFinance}})
}

func (oldServer) Query(_ context.Context, _ eppclient.Verb, asked *eppclient.Element, _ ...eppclient.Option) (*eppclient.Response, error) {
	return eppclient.ParseResponse(fmt.Appendf(nil, `<epp xmlns="urn:ietf:params:xml:ns:epp-1.0"><response><result code="1000"/><resData>
		<infData xmlns=%q><balance>812.50</balance><threshold type="final">0</threshold><threshold type="notification">500</threshold></infData>
		</resData></response></epp>`, asked.Name.Space), time.UTC)
}

func TestOldBalance(t *testing.T) {
	balances, err := oldServer{}.Setup().BalanceQuery()(t.Context(), oldServer{})
	testenv.Want(t, "error", err, nil)
	testenv.Want(t, "balances", balances, []profile.Balance{{Balance: "812.50", Threshold: "500"}})
}
