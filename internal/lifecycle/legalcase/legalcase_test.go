package legalcase_test

import (
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/lifecycle/legalcase"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/testing/enginetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestEnteredCaseHoldsItsDomainsAndTakesMore(t *testing.T) {
	r := newRig(t)
	id := r.OpenCase(registrar.LegalUDRP, "D1", noLock, r.shop)
	r.wantHolds(r.shop, "D1")
	r.wantHolds(r.blog)
	testenv.Want(t, "acknowledged by", r.caseOf(id).AcknowledgedBy, enginetest.Lawyer)
	testenv.Want(t, "lock", r.CaseObject(id, r.shop).Lock, registrar.LockNone)
	testenv.Want(t, "workflows to wake", r.TakeWakes(), []string{"legal-case/example/D1"})

	testenv.Want(t, "case of a repeat", r.OpenCase(registrar.LegalUDRP, "D1", noLock, r.shop), id)
	r.WantAlerts(legalcase.AlertEntered, 1)

	testenv.Want(t, "case of another domain", r.OpenCase(registrar.LegalUDRP, "D1", noLock, r.shop, r.blog), id)
	r.wantHolds(r.blog, "D1")
	testenv.Want(t, "domains in the second alert", namesIn(r.WantAlerts(legalcase.AlertEntered, 2)[1]), []string{"blog.example"})
	r.wantTimeline(id, "entered shop.example", "acknowledged", "entered blog.example")
}

func TestLockCanBeAddedToAHoldAndKeepsItsFirstDeadline(t *testing.T) {
	r := newRig(t)
	due := registrar.Instant(time.Now().Add(time.Hour))
	id := r.OpenCase(registrar.LegalUDRP, "D1", noLock, r.shop)
	r.OpenCase(registrar.LegalUDRP, "D1", due, r.shop)
	r.OpenCase(registrar.LegalUDRP, "D1", due.Add(time.Hour), r.shop)
	member := r.CaseObject(id, r.shop)
	testenv.Want(t, "lock", member.Lock, registrar.LockWanted)
	testenv.Want(t, "deadline", member.LockDueAt, due)
}

func TestCaseKeepsItsHighestKind(t *testing.T) {
	r := newRig(t)
	id := r.OpenCase(registrar.LegalURS, "X1", noLock, r.shop)
	r.OpenCase(registrar.LegalCourt, "X1", noLock, r.shop)
	r.OpenCase(registrar.LegalUDRP, "X1", noLock, r.shop)
	testenv.Want(t, "kind", r.caseOf(id).Kind, registrar.LegalCourt)
}

func TestCaseClosesWithItsLastDomainAndCanBeReopened(t *testing.T) {
	r := newRig(t)
	id := r.OpenCase(registrar.LegalCourt, "C1", noLock, r.shop, r.blog)
	r.OpenCase(registrar.LegalUDRP, "D1", noLock, r.shop)

	r.EndHold(id, r.shop)
	r.wantHolds(r.shop, "D1")
	r.wantHolds(r.blog, "C1")
	testenv.Want(t, "open with one domain left", r.caseOf(id).Open(), true)

	r.TakeWakes()
	r.EndHold(id, r.blog)
	r.EndHold(id, r.blog)
	closed := r.caseOf(id)
	testenv.Want(t, "closed by", closed.ClosedBy, enginetest.Lawyer)
	testenv.Want(t, "reason", closed.CloseReason, "settled")
	testenv.Want(t, "workflows to wake", r.TakeWakes(), []string{closed.WorkflowID()})
	r.wantHolds(r.blog)
	r.WantAlerts(legalcase.AlertClosed, 1)

	r.OpenCase(registrar.LegalCourt, "C1", noLock, r.blog)
	testenv.Want(t, "open again", r.caseOf(id).Open(), true)
	r.wantHolds(r.blog, "C1")
	r.wantHolds(r.shop, "D1")
	r.wantTimeline(id, "entered shop.example", "entered blog.example", "acknowledged",
		"released shop.example", "released blog.example", "closed", "entered blog.example")
}

func TestFirstAcknowledgementCountsUntilThereIsNews(t *testing.T) {
	r := newRig(t)
	id := r.record(notice{kind: registrar.LegalURS, reference: "U1", domain: r.shop, statuses: serverLock})
	testenv.Want(t, "waits for a person", r.caseOf(id).Unacknowledged(), true)

	r.acknowledge(id, "ann")
	r.acknowledge(id, "bob")
	testenv.Want(t, "acknowledged by", r.caseOf(id).AcknowledgedBy, "ann")
	testenv.Want(t, "alert's outcome", r.WantAlerts(legalcase.AlertAction, 1)[0].Outcome, "Acknowledged by ann")

	r.record(notice{kind: registrar.LegalURS, reference: "U1", domain: r.blog, statuses: serverLock})
	testenv.Want(t, "acknowledged by, after the same order reached another domain", r.caseOf(id).AcknowledgedBy, "ann")
	testenv.Want(t, "domains in the alert", namesIn(r.WantAlerts(legalcase.AlertAction, 1)[0]), []string{"blog.example", "shop.example"})

	r.record(notice{kind: registrar.LegalURS, reference: "U1", domain: r.shop, statuses: serverHold})
	testenv.Want(t, "waits for a person after a new action", r.caseOf(id).Unacknowledged(), true)
	r.WantAlerts(legalcase.AlertAction, 2)
}

func TestOnlyAURSClosesWhenTheRegistryEndsItsRestrictions(t *testing.T) {
	r := newRig(t)
	urs := r.record(notice{kind: registrar.LegalURS, reference: "U1", domain: r.shop, statuses: serverLock})
	testenv.Want(t, "stage", r.CaseObject(urs, r.shop).Stage, registrar.StageLocked)
	r.record(notice{kind: registrar.LegalURS, reference: "U1", domain: r.shop, statuses: unrestricted})
	testenv.Want(t, "URS closed by", r.caseOf(urs).ClosedBy, registrar.Automation)
	r.wantHolds(r.shop)

	court := r.record(notice{kind: registrar.LegalCourt, reference: "C1", domain: r.blog, statuses: serverHold})
	r.record(notice{kind: registrar.LegalCourt, reference: "C1", domain: r.blog, statuses: unrestricted})
	testenv.Want(t, "stage", r.CaseObject(court, r.blog).Stage, registrar.StageLifted)
	r.wantHolds(r.blog, "C1")
}

func TestOnlyAnActionAfterTheLastKnownOneReopensACase(t *testing.T) {
	r := newRig(t)
	order := notice{kind: registrar.LegalCourt, reference: "C1", domain: r.shop, at: time.Now().Add(-2 * time.Hour), statuses: serverLock}
	id := r.record(order)
	r.EndHold(id, r.shop)

	order.at = time.Now().Add(-3 * time.Hour)
	r.record(order)
	testenv.Want(t, "open after late news", r.caseOf(id).Open(), false)
	r.wantHolds(r.shop)

	order.at = time.Now().Add(-time.Hour)
	r.record(order)
	testenv.Want(t, "open and waiting for a person after a new action", r.caseOf(id).Unacknowledged(), true)
	r.wantHolds(r.shop, "C1")
}

func TestActionWithoutANumberJoinsTheOpenCaseOfItsDomain(t *testing.T) {
	r := newRig(t)
	id := r.OpenCase(registrar.LegalCourt, "C1", noLock, r.shop)
	testenv.Want(t, "case", r.record(notice{kind: registrar.LegalCourt, domain: r.shop, statuses: serverHold}), id)
	testenv.Want(t, "stage", r.CaseObject(id, r.shop).Stage, registrar.StageSuspended)
	if r.record(notice{kind: registrar.LegalCourt, domain: r.blog, statuses: serverHold}) == id {
		t.Error("an order about another domain joined the case")
	}
}

func TestRealCaseReplacesASuspectedOne(t *testing.T) {
	r := newRig(t)
	suspected := r.record(notice{kind: registrar.LegalSuspected, domain: r.shop, statuses: serverHold})
	r.OpenCase(registrar.LegalCourt, "C1", noLock, r.shop)
	r.wantHolds(r.shop, "C1")
	testenv.Want(t, "reason", r.caseOf(suspected).CloseReason, "explained by Court case C1")
}
