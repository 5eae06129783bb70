package action

import (
	"fmt"
	"strings"
	"sync"
	"testing"

	"github.com/eppflow/eppflow/internal/command"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestLostReplyTakesEffectOnce(t *testing.T) {
	testenv.Slow(t, "waits for many new sessions")
	host := registrar.Ref{Type: registrar.Host, Name: "ns1.example.net"}
	for _, c := range []struct {
		first, action registrar.Action
		kind          sandbox.Kind
	}{
		{action: createNew, kind: "domain:create"},
		{action: suspendShop, kind: "domain:update"},
		{action: deleteShop, kind: "domain:delete"},
		{first: deleteShop, action: restoreShop, kind: "domain:update"},
		{action: newNetwork("ORG-1"), kind: "network:create"},
		{
			first:  registrar.Action{Kind: registrar.ActionCreate, Object: host},
			action: registrar.Action{Kind: registrar.ActionUpdate, Object: host, Spec: registrar.ActionSpec{NewName: "ns2.example.net"}}, kind: "host:update",
		},
	} {
		for _, cut := range []sandbox.Cut{sandbox.CutBefore, sandbox.CutAfter} {
			t.Run(fmt.Sprint(c.action.Title(), " cut ", cut), func(t *testing.T) {
				r := newRig(t, sandbox.Policy{})
				if c.first.Kind != "" {
					r.advance(r.ask(c.first), registrar.ActionDone)
				}
				r.Must(r.Registry.Inject(sandbox.Fault{Kind: c.kind, Cut: cut}))
				id := r.ask(c.action)
				r.advance(id, registrar.ActionDone)
				r.advance(id, registrar.ActionDone)
				r.wantAccepted(c.kind, 1)
				if sent := len(r.Registry.Commands(c.kind)); cut == sandbox.CutAfter && sent != 1 {
					t.Errorf("sent %d times, although the first took effect", sent)
				}
			})
		}
	}
}

func TestWorkersAtOnceCreateOnce(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	id := r.ask(createNew)
	var workers sync.WaitGroup
	for range 4 {
		workers.Go(func() { _ = r.runner.Advance(t.Context(), id) }) // a loser may be told to try again
	}
	workers.Wait()
	r.advance(id, registrar.ActionDone)
	if sent := len(r.Registry.Commands("create")); sent != 1 {
		t.Errorf("sent %d creates", sent)
	}
}

func TestNewNetworkIsToldFromItsParent(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	parent := r.advance(r.ask(newNetwork("ORG-1")), registrar.ActionDone)
	child := newNetwork("ORG-1")
	child.Spec.AllocationType = "reservation"
	r.Must(r.Registry.Inject(sandbox.Fault{Kind: "create", Cut: sandbox.CutBefore}))
	roid := r.advance(r.ask(child), registrar.ActionDone).ROID
	if got := r.Object(registrar.Ref{Type: registrar.Network, Name: roid}); got.Parent != parent.ROID {
		t.Errorf("network %s has the parent %q, want %q", roid, got.Parent, parent.ROID)
	}
}

func TestRefusalsAlertWithTheirCause(t *testing.T) {
	r := newRig(t, sandbox.Policy{PrivateInfo: true})
	r.Registry.SeedDomains(sandboxtest.ClientY, "theirs.example")
	r.refuses(onDomain(registrar.ActionCreate, "shop.example", createNew.Spec), "exists already, and is ours")
	r.refuses(onDomain(registrar.ActionCreate, "theirs.example", createNew.Spec), "2302")
	r.refuses(onDomain(registrar.ActionDelete, "theirs.example", registrar.ActionSpec{}), "another registrar")
	r.refuses(onDomain(registrar.ActionDelete, "none.example", registrar.ActionSpec{}), "no such object")
	r.refuses(restoreShop, "has not been deleted")
	r.WantAlerts(AlertRefused, 5)
	r.wantAccepted("create", 0)
}

func TestCommandFailedIsRetriedButNotForEver(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	r.Must(r.Registry.Inject(sandbox.Fault{Kind: "update", Code: 2400, Reason: "ada@shop.example is odd", Times: sandbox.Always}))
	id := r.ask(registrar.Action{
		Kind: registrar.ActionUpdate, Object: registrar.Ref{Type: registrar.Contact, Name: "holder"}, Spec: registrar.ActionSpec{Email: "ada@shop.example"},
	})
	for range command.MaxFailures - 1 {
		if err := r.runner.Advance(t.Context(), id); err == nil || strings.Contains(err.Error(), "ada@") {
			t.Fatalf("got %v, want an error without the contact's data", err)
		}
	}
	if action := r.advance(id, registrar.ActionRefused); !strings.Contains(action.Reason, "ada@") || strings.Contains(action.PublicReason(), "ada@") {
		t.Errorf("the reason is %q, and in public %q", action.Reason, action.PublicReason())
	}
}

func TestActionWaitsForInfoWithoutBeingSentAgain(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	r.Must(r.Registry.Inject(sandbox.Fault{Kind: "info", Code: 2400, Skip: 1}))
	id := r.ask(createNew)
	if err := r.runner.Advance(t.Context(), id); err == nil {
		t.Fatal("the action ended unchecked")
	}
	r.advance(id, registrar.ActionDone)
	testenv.Want(t, "creates", len(r.Registry.Commands("create")), 1)
}

func TestOutcomeIsRecordedAlthoughInfoIsRefusedForGood(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	r.Must(r.Registry.Inject(sandbox.Fault{Kind: "info", Code: 2308, Skip: 1, Times: sandbox.Always}))
	if reason := r.advance(r.ask(createNew), registrar.ActionDone).Reason; !strings.Contains(reason, "not checked") {
		t.Errorf("the reason is %q", reason)
	}
	refresh, err := r.Store.ClaimRefresh(t.Context(), "example", 0)
	if err != nil || refresh.ObjectID != r.Object(createNew.Object).ID {
		t.Errorf("refresh %+v, %v; want one of the new domain", refresh, err)
	}
}

func TestAbandonedActionIsNotSent(t *testing.T) {
	r := newRig(t, sandbox.Policy{})
	id := r.ask(createNew)
	r.Must(Abandon(t.Context(), r.Store, id, "cli:bob", "a typo"))
	abandoned := r.advance(id, registrar.ActionAbandoned)
	outcome, _, err := r.runner.deliver(t.Context(), abandoned, journalKey(id), Transform(abandoned.Action, nil))
	if err != nil || outcome.State != command.Withheld {
		t.Errorf("a worker that was about to send it got %+v, %v", outcome, err)
	}
	r.wantAccepted("create", 0)
}

func TestRestoreOfAPendingDeleteIsNoDenial(t *testing.T) {
	r := newRig(t, sandbox.Policy{Deletion: sandbox.DeletionPending})
	if deleted := r.advance(r.ask(deleteShop), registrar.ActionDone); deleted.Code != 1001 || r.Object(deleted.Object).State != registrar.Deleted {
		t.Fatalf("the delete got %d, and left the domain %s", deleted.Code, r.Object(deleted.Object).State)
	}
	r.advance(r.ask(restoreShop), registrar.ActionDone)
	r.refuses(restoreShop, "requested already")
	now := r.Registry.Now()
	r.advance(r.ask(onDomain(registrar.ActionRestoreReport, "shop.example", registrar.ActionSpec{Report: registrar.RestoreReport{
		Reason: "A mistake", DataBefore: "x", DataAfter: "x", DeletedAt: now, RestoredAt: now, Statements: []string{"True"},
	}})), registrar.ActionDone)
	r.drain()
	r.WantAlerts(ingest.AlertActionDenied, 0)
	if due := r.WantAlerts(AlertReportDue, 1)[0]; due.Outcome == "" || r.Object(deleteShop.Object).State != registrar.Active {
		t.Errorf("the reminder's outcome is %q, and the domain is %s", due.Outcome, r.Object(deleteShop.Object).State)
	}
}
