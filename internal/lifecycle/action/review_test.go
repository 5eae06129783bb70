package action

import (
	"fmt"
	"slices"
	"testing"

	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestReviewEndsAsTheRegistryDecides(t *testing.T) {
	testenv.Slow(t, "needs a database for each of many cases")
	stands := func(o registrar.Object) bool { return o.State == registrar.Active }
	for _, c := range []struct {
		action   registrar.Action
		inEffect func(registrar.Object) bool
	}{
		{createNew, stands},
		{newNetwork("ORG-1"), stands},
		{suspendShop, func(o registrar.Object) bool { return o.Statuses.Has(registrar.ClientHold) }},
		{deleteShop, func(o registrar.Object) bool { return o.State == registrar.Deleted }},
	} {
		for _, news := range []string{"panData", "no clTRID", "silence"} {
			for approve, want := range map[bool]registrar.ActionState{true: registrar.ActionDone, false: registrar.ActionDenied} {
				t.Run(fmt.Sprintf("%s %s by %s", c.action.Title(), want, news), func(t *testing.T) {
					policy := reviewing("create", "update", "delete")
					policy.ReviewWithoutClTRID, policy.SilentReviews = news == "no clTRID", news == "silence"
					r := newRig(t, policy)
					id := r.ask(c.action)
					r.advance(id, registrar.ActionPending)
					r.advance(id, registrar.ActionPending)
					r.decide(approve)
					if woken := r.wakes() > 0; woken == policy.SilentReviews {
						t.Errorf("woken: %v", woken)
					}
					ref := c.action.Object
					if ref.Type == registrar.Network && approve && policy.SilentReviews {
						r.advance(id, registrar.ActionPending) // it looks the same as during the review
						return
					}
					if action := r.advance(id, want); ref.Type == registrar.Network {
						ref.Name = action.ROID
					}
					object := r.Object(ref)
					if c.inEffect(object) != approve || stands(object) && slices.ContainsFunc(object.Statuses, func(s registrar.Status) bool { return s[0] == 'p' }) {
						t.Errorf("the object is %s with %v", object.State, object.Statuses)
					}
					r.WantAlerts(ingest.AlertActionDenied, map[bool]int{false: 1}[approve])
					history, err := r.Store.History(t.Context(), object.ID)
					r.Must(err)
					if last := history[len(history)-1]; last.Who != "cli:ada" {
						t.Errorf("the history ends with %+v", last)
					}
				})
			}
		}
	}
}

func TestVerdictBeforeItsReplyIsRecorded(t *testing.T) {
	r := newRig(t, reviewing("create"))
	r.Must(r.Registry.Inject(sandbox.Fault{Kind: "create", Cut: sandbox.CutAfter}))
	r.Must(r.Registry.Inject(sandbox.Fault{Kind: "info", Code: 2400, Skip: 1}))
	id := r.ask(createNew)
	if err := r.runner.Advance(t.Context(), id); err == nil {
		t.Fatal("neither the reply nor the probe was answered, and yet there is no error")
	}
	r.decide(false)
	r.advance(id, registrar.ActionDenied)
	r.wantAccepted("create", 1)
	r.WantAlerts(ingest.AlertActionDenied, 1)
}

func TestDenialThatNobodyAwaitsAlerts(t *testing.T) {
	r := newRig(t, reviewing("create"))
	id := r.ask(createNew)
	r.advance(id, registrar.ActionPending)
	r.Must(Abandon(t.Context(), r.Store, id, "cli:bob", ""))
	r.decide(false)
	r.advance(id, registrar.ActionAbandoned)
	if title := r.WantAlerts(ingest.AlertActionDenied, 1)[0].Title; title != "example denied the create of new.example" {
		t.Errorf("the title is %q", title)
	}
}

func TestReusedServerIDDoesNotEndAnotherAction(t *testing.T) {
	r := newRig(t, reviewing("create"))
	id := r.ask(createNew)
	action := r.advance(id, registrar.ActionPending)
	r.Must(r.Store.InTx(t.Context(), func(tx *store.Tx) error {
		return tx.SaveVerdict(t.Context(), "example", store.Verdict{Verdict: registrar.Verdict{ServerTRID: action.SvTRID}, Object: deleteShop.Object})
	}))
	r.advance(id, registrar.ActionPending)
}

func TestOverdueAlertsOnceAndIsResolved(t *testing.T) {
	r := newRig(t, reviewing("create"))
	id := r.ask(createNew)
	r.advance(id, registrar.ActionPending)
	r.Must(Escalate(t.Context(), r.Store, id))
	r.Must(Escalate(t.Context(), r.Store, id))
	r.decide(true)
	r.advance(id, registrar.ActionDone)
	if outcome := r.WantAlerts(AlertOverdue, 1)[0].Outcome; outcome != "The action is done" {
		t.Errorf("the alert's outcome is %q", outcome)
	}
	published, err := r.Store.Notifications(t.Context(), 0)
	r.Must(err)
	types := registrar.Map(published, func(n store.StoredNotification) registrar.NotificationType { return n.Type })
	types = slices.DeleteFunc(types, func(kind registrar.NotificationType) bool { return kind == "domain.changed" })
	if want := []registrar.NotificationType{"action.pending", "action.overdue", "action.done"}; !slices.Equal(types, want) {
		t.Errorf("published %v, want %v", types, want)
	}
}
