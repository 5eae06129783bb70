package nominet_test

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/lifecycle/transfer"
	"github.com/eppflow/eppflow/internal/lifecycle/transfer/tracking"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/profiletest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func push(r *profiletest.Rig, name string) (ops.Target, error) {
	target := profiletest.Domain(name)
	_, err := r.Operator.PushTransfer(r.T.Context(), ops.PushRequest{Target: target, To: sandboxtest.ClientY, Actor: profiletest.Actor})
	return target, err
}

func TestPushIsFollowedToItsEnd(t *testing.T) {
	r := start(t, "")
	for status, want := range map[sandbox.TransferStatus]registrar.TransferState{sandbox.ClientApproved: registrar.TransferCompleted, sandbox.ClientRejected: registrar.TransferCancelled} {
		domain := r.AddDomain(string(want) + ".uk")
		r.Must(r.Registry.Inject(sandbox.Fault{Kind: "domain:release", Cut: sandbox.CutAfter}))
		target, err := push(r, domain.Name)
		r.Must(err)
		testenv.Want(t, "waits for us", r.AdvanceTransfer(target, registrar.TransferWaiting).Undecided(), false)
		r.Must(r.Registry.EndTransfer(sandbox.DomainRef(domain.Name), status))
		r.AdvanceTransfer(target, want)
		testenv.Want(t, "has left", r.Object(domain).State == registrar.TransferredAway, want == registrar.TransferCompleted)
	}
	testenv.Want(t, "releases", len(r.Registry.Commands("domain:release")), 2)
	r.WantAlerts(tracking.AlertEnded, 1)
}

func TestTransfersWithoutAHandshake(t *testing.T) {
	r := start(t, "", sandboxtest.WithPolicy(sandbox.Policy{ImmediateTransfers: true}))
	domain := r.AddDomain("out.uk")
	target, err := push(r, domain.Name)
	r.Must(err)
	r.AdvanceTransfer(target, registrar.TransferCompleted)
	testenv.Want(t, "state", r.Object(domain).State, registrar.TransferredAway)

	r.Registry.SeedDomains(sandboxtest.ClientY, "in.uk")
	r.Must(r.Registry.Release(sandboxtest.ClientX, "in.uk"))
	r.AdvanceTransfer(profiletest.Domain("in.uk"), registrar.TransferCompleted)
	r.WantAlerts(tracking.AlertEnded, 0)
}

func TestLegalHoldStopsAPush(t *testing.T) {
	r := start(t, "")
	held, sent := r.AddDomain("held.uk"), r.AddDomain("sent.uk")
	early, err := push(r, sent.Name)
	r.Must(err)
	r.AdvanceTransfer(early, registrar.TransferWaiting)
	late, err := push(r, held.Name)
	r.Must(err)

	r.OpenCase(registrar.LegalCourt, "1:26-cv-1", time.Time{}, held, sent)
	r.AdvanceTransfer(late, registrar.TransferCancelled)
	if _, err := push(r, held.Name); !errors.Is(err, ops.ErrRefused) {
		t.Errorf("a push under a hold gave %v", err)
	}
	testenv.Want(t, "releases", len(r.Registry.Commands("domain:release")), 1)
	r.AdvanceTransfer(early, registrar.TransferWaiting)
	r.WantAlerts(transfer.AlertUnderHold, 1)
}

func TestOneAnswerSettlesAnOffer(t *testing.T) {
	r := start(t, "transfers: {outgoing: approve}")
	one, two := profiletest.Domain("one.uk"), profiletest.Domain("two.uk")
	r.Registry.SeedDomains(sandboxtest.ClientY, one.Name, two.Name)
	for round, decision := range []registrar.Decision{registrar.Reject, registrar.Accept} {
		r.Must(r.Registry.Release(sandboxtest.ClientX, one.Name, two.Name))
		offer := r.AdvanceTransfer(one, registrar.TransferWaiting)
		testenv.Want(t, "undecided", offer.Undecided(), true)
		for _, target := range []ops.Target{one, two} {
			r.Must(transfer.Tell(t.Context(), r.Store, r.AdvanceTransfer(target, registrar.TransferWaiting).ID, registrar.TransferCall{Occasion: registrar.CallToDecide}))
		}
		if text := r.WantAlerts(transfer.AlertDecisionDue, round+1)[0].Text; !strings.Contains(text, "will lapse") {
			t.Errorf("the alert says %q", text)
		}
		if _, err := r.Operator.DecideTransfer(t.Context(), offer.ID, registrar.Ruling{Decision: registrar.Approve}); !errors.Is(err, ops.ErrRefused) {
			t.Errorf("an approval gave %v", err)
		}

		kind := sandbox.Kind("handshake:" + decision)
		r.Must(r.Registry.Inject(sandbox.Fault{Kind: kind, Cut: sandbox.CutAfter}))
		asked := r.WantAlerts(transfer.AlertDecisionDue, round+1)
		question := slices.MaxFunc(asked, func(a, b store.StoredAlert) int { return cmp.Compare(a.ID, b.ID) })
		question.Slack = store.SlackMessage{Channel: "C1", Timestamp: fmt.Sprint(round)}
		r.Must(r.Store.MarkAlerts(t.Context(), store.AlertOnSlack, question))
		r.Must(r.Operator.Press(t.Context(), registrar.Press{
			Action: registrar.ButtonAction("transfer." + decision), Value: fmt.Sprint(offer.ID), Actor: profiletest.Actor,
			Channel: question.Slack.Channel, Timestamp: question.Slack.Timestamp,
		}))
		r.AdvanceTransfer(two, decision.Outcome())
		r.AdvanceTransfer(one, decision.Outcome())
		r.WantSent(kind, ">"+offer.OfferID+"<")
	}
	testenv.Want(t, "acceptances", len(r.Registry.Commands("handshake:accept")), 1)
	testenv.Want(t, "state", r.Object(registrar.Ref{Type: registrar.Domain, Name: one.Name}).State, registrar.Active)
	r.WantAlerts(tracking.AlertEnded, 0)
}

func TestOfferThatHasLapsedEnds(t *testing.T) {
	r, late := start(t, ""), profiletest.Domain("late.uk")
	r.Registry.SeedDomains(sandboxtest.ClientY, late.Name)
	r.Must(r.Registry.Release(sandboxtest.ClientX, late.Name))
	offer := r.AdvanceTransfer(late, registrar.TransferWaiting)
	r.Must(r.Registry.Advance(6 * 24 * time.Hour))
	_, err := r.Operator.DecideTransfer(t.Context(), offer.ID, registrar.Ruling{Decision: registrar.Accept, DecidedBy: profiletest.Actor})
	r.Must(err)
	r.AdvanceTransfer(late, registrar.TransferCancelled)
	r.WantAlerts(tracking.AlertEnded, 1)
}

func TestOtherRegistriesHaveNoPushes(t *testing.T) {
	t.Parallel()
	r := profiletest.New(t, sandbox.ModeVerisign, "")
	target, err := push(r, r.AddDomain("shop.com").Name)
	r.WantLacking(err, profile.TransferPushes)
	r.WantLacking(r.Operator.NeedJob(t.Context(), target, profile.TransferOffers), profile.TransferOffers)
}
