package profile_test

import (
	"context"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/command"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/testing/profiletest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

var rich = profiletest.Domain("rich.example")

func premium(versions ...sandbox.FeeVersion) sandboxtest.Option {
	return sandboxtest.WithPolicy(sandbox.Policy{FeeVersions: versions, Prices: sandbox.Prices{Exact: true, Premium: map[string]sandbox.Money{rich.Name: 10000}}})
}

func TestQuoteIsStatedInEveryVersion(t *testing.T) {
	t.Parallel()
	for _, version := range []sandbox.FeeVersion{"0.5", "0.6", "0.7", "0.8", "0.9", "0.11", "0.12", "0.21", "0.23", "1.0"} {
		t.Run(string(version), func(t *testing.T) {
			t.Parallel()
			r, in := profiletest.New(t, sandbox.ModeIETF, "", premium(version)), profiletest.Domain("in.example")
			refused := r.Change(registrar.ActionCreate, rich, registrar.ActionSpec{Years: 2, Fee: "199.99"}, registrar.ActionRefused)
			testenv.Want(t, "reason", refused.Reason, "the price of 200.00 USD for 2 years is above the ceiling of 199.99")
			testenv.Want(t, "creates", len(r.Registry.Commands("domain:create")), 0)

			r.Change(registrar.ActionCreate, rich, registrar.ActionSpec{Years: 2, Fee: "500", Currency: "USD"}, registrar.ActionDone)
			r.WantSent("domain:create", version.Namespace(), ">200.00<")
			order := r.Renew(ops.RenewRequest{Target: rich, Years: 3, MaxPrice: "100"}, registrar.RenewalRenewed)
			testenv.Want(t, "price", string(order.Price)+" "+order.Currency, "300.00 USD")
			r.Must(r.Registry.Advance(10 * 24 * time.Hour)) // past the grace periods
			r.Change(registrar.ActionDelete, rich, registrar.ActionSpec{}, registrar.ActionDone)
			r.Change(registrar.ActionRestoreRequest, rich, registrar.ActionSpec{Fee: "50"}, registrar.ActionDone)
			r.WantSent("domain:update", ">40.00<")

			r.Registry.SeedDomains(sandboxtest.ClientY, in.Name)
			failed := r.RequestTransfer(ops.TransferRequest{Target: in, AuthInfo: sandboxtest.AuthInfo, Fee: "9"}, registrar.TransferFailed)
			r.WantReason(failed.Reason, "10.00 USD", "ceiling of 9")
			r.RequestTransfer(ops.TransferRequest{Target: in, AuthInfo: sandboxtest.AuthInfo, Fee: "15"}, registrar.TransferWaiting)
			r.WantSent("domain:transfer:request", ">10.00<")
		})
	}
}

func TestWithoutACeilingNoPriceIsAskedOrStated(t *testing.T) {
	t.Parallel()
	r := profiletest.New(t, sandbox.ModeIETF, "", premium())
	r.WantReason(r.Change(registrar.ActionCreate, rich, registrar.ActionSpec{}, registrar.ActionRefused).Reason, "2003", "--fee")
	r.AddDomain(rich.Name)
	r.WantReason(r.Renew(ops.RenewRequest{Target: rich}, registrar.RenewalFailed).Reason, "2003", "--max-price")
	for _, sent := range r.Registry.Commands("domain") {
		if strings.Contains(string(sent.Frame), eppclient.NamespaceFee) {
			t.Errorf("sent %s", sent.Frame)
		}
	}
}

func TestCeilingThatCannotBeCheckedIsRefused(t *testing.T) {
	t.Parallel()
	r := profiletest.New(t, sandbox.ModeIETF, "", premium())
	refused := r.Change(registrar.ActionCreate, rich, registrar.ActionSpec{Fee: "500", Currency: "EUR"}, registrar.ActionRefused)
	r.WantReason(refused.Reason, "100.00 USD", "500 EUR")
	r.WantCharged()

	r = profiletest.New(t, sandbox.ModeVerisign, "")
	refused = r.Change(registrar.ActionCreate, profiletest.Domain("shop.com"), registrar.ActionSpec{Fee: "500"}, registrar.ActionRefused)
	r.WantReason(refused.Reason, "does not offer the fee extension")
	r.WantCharged()
}

func TestLaterPriceDoesNotJudgeAJournalledCommand(t *testing.T) {
	t.Parallel()
	r := profiletest.New(t, sandbox.ModeIETF, "", premium())
	create := command.Command{
		Transform: profile.Transform{Verb: profile.Create, Object: registrar.Ref{Type: registrar.Domain, Name: rich.Name}},
		Key:       "test", Kind: "create", Actor: profiletest.Actor,
		Permit:   func(context.Context) (string, error) { return "", nil },
		ReadBack: func(context.Context, sessions.Reader) (command.Finding, error) { return command.Shown(true), nil },
	}
	create.Values = registrar.ActionSpec{Years: 1, Fee: "100", AuthInfo: registrar.AuthInfoGenerated}

	r.Must(r.Registry.Inject(sandbox.Fault{Kind: "domain:check", Code: 2400}))
	if outcome, err := r.Guard.Send(t.Context(), create); outcome.State != command.TryAgain || err == nil {
		t.Fatalf("after a failed quote: %+v, %v", outcome, err)
	}
	for _, cost := range []string{"100.00 USD", ""} {
		outcome, err := r.Guard.Send(t.Context(), create)
		r.Must(err)
		testenv.Want(t, "state", outcome.State, command.Done)
		testenv.Want(t, "cost", outcome.Cost.String(), cost)
		r.Registry.ChangePolicy(func(p *sandbox.Policy) { p.Prices.Premium[rich.Name] = 90000 })
	}
	testenv.Want(t, "quotes", len(r.Registry.Commands("domain:check")), 2)
	r.WantCharged("create 100.00")
}

// replay answers every check with one reply.
type replay struct {
	namespace string
	reply     *eppclient.Response
}

func (r replay) FeeNamespace() string { return r.namespace }

func (r replay) CheckDomains(context.Context, []string, ...eppclient.Option) (*eppclient.CheckResult, error) {
	return &eppclient.CheckResult{Response: r.reply}, nil
}

func TestPublicQuotesAreRead(t *testing.T) {
	const fee = eppclient.NamespaceFee
	for _, test := range []struct {
		file, namespace, name string
		verb                  profile.Verb
		years                 int
		currency, want        string
	}{
		{"nomulus/ext/nomulus-1000-fee11", fee, "rich.example", profile.Create, 1, "", "100.00 USD"},
		{"nomulus/ext/nomulus-1000-fee11", fee, "rich.example", profile.Create, 2, "", "the price is unknown: the registry quoted none for 2 years"},
		{"nomulus/ext/nomulus-1000-fee12", fee, "rich.example", profile.TransferRequest, 1, "USD", "100.00 USD"},
		{"nomulus/ext/nomulus-1000-fee12", fee, "rich.example", profile.RestoreRequest, 0, "", "17.00"},
		{"fee-drafts/ext/domainr-1000-fee05", fee, "good.space", profile.Create, 0, "", "100.00 USD"},
		{"fee-drafts/ext/domainr-1000-fee05", fee, "other.space", profile.Create, 0, "", "the price is unknown: the registry quoted none"},
		{"fee-drafts/ext/domainr-1000-fee07", fee, "austin.green", profile.Create, 1, "", "the price of 3500.00 USD for 1 year is above the ceiling of 300"},
		{"fee-drafts/ext/domainr-1000-fee09", fee, "example.com", profile.Create, 1, "", "10.00 USD"},
		{"fee-drafts/ext/domainr-1000-fee21", fee, "example.com", profile.Create, 1, "", "25.00 EUR"},
		{"fee-drafts/ext/heppy-1000-fee23", fee, "example.com", profile.Create, 2, "", "10.00 USD"},
		{"fee-drafts/ext/domainr-1000-charge", eppclient.NamespaceCharge, "good.memorial", profile.Renew, 3, "", "300.00"},
		{"fee-drafts/ext/domainr-1000-charge", eppclient.NamespaceCharge, "good.memorial", profile.RestoreRequest, 0, "USD", "50.00 USD"},
	} {
		frame, err := os.ReadFile(testenv.Shared(t, "epp/samples/responses/"+test.file+"-chkdata.xml"))
		if err != nil {
			t.Fatal(err)
		}
		reply, err := eppclient.ParseResponse(frame, time.UTC)
		if err != nil {
			t.Fatal(err)
		}
		quote, err := profile.AskPrice(t.Context(), replay{test.namespace, reply}, profile.Transform{
			Verb: test.verb, Object: registrar.Ref{Type: registrar.Domain, Name: test.name},
			Values: registrar.ActionSpec{Years: test.years, Fee: "300", Currency: test.currency},
		})
		got := quote.String()
		if err != nil {
			got = err.Error()
		}
		testenv.Want(t, test.file, got, test.want)
	}
}
