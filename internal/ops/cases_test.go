package ops_test

import (
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/lifecycle/legalcase"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/testing/enginetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func udrpOver(domains ...string) ops.CaseRequest {
	return ops.CaseRequest{Kind: registrar.LegalUDRP, Reference: "D1", Domains: domains, Actor: clerk}
}

func TestCaseOpensAtEachRegistryWhileTemporalIsDown(t *testing.T) {
	o, ctx := newOffice(t)
	o.temporal.down = true
	cases, err := o.OpenCase(ctx, udrpOver("SHOP.example", "never-imported.test"))
	o.rig.Must(err)
	if len(cases) != 2 {
		t.Fatalf("got %+v, want a case at each registry", cases)
	}
	testenv.Want(t, "domains at example", cases[0].Names, []string{shop})
	testenv.Want(t, "domains at other", cases[1].Names, []string{"never-imported.test"})
	testenv.Want(t, "workflows in the outbox", o.rig.TakeWakes(), []string{"legal-case/example/D1", "legal-case/other/D1"})

	_, err = o.FindCase(ctx, ops.CaseName{Reference: "D1"})
	wantError(t, err, ops.ErrInvalid, "name the registry")
	id, err := o.FindCase(ctx, ops.CaseName{Reference: " D1 ", Registry: "other"})
	o.rig.Must(err)
	testenv.Want(t, "case found", id, cases[1].ID)
}

func TestOnlyAUDRPIsLockedByDefaultAndWithinTwoBusinessDays(t *testing.T) {
	o, ctx := newOffice(t)
	friday := time.Date(2024, 3, 1, 15, 0, 0, 0, time.UTC)
	tuesday := friday.AddDate(0, 0, 4)
	for reference, c := range map[string]struct {
		kind registrar.LegalKind
		lock *bool
		due  time.Time
	}{
		"udrp":              {registrar.LegalUDRP, nil, tuesday},
		"udrp without lock": {registrar.LegalUDRP, new(false), time.Time{}},
		"court":             {registrar.LegalCourt, nil, time.Time{}},
		"court with lock":   {registrar.LegalCourt, new(true), tuesday},
	} {
		cases, err := o.OpenCase(ctx, ops.CaseRequest{Kind: c.kind, Reference: reference, Domains: []string{shop}, Lock: c.lock, ReceivedAt: friday, Actor: clerk})
		o.rig.Must(err)
		testenv.Want(t, reference+": lock due", cases[0].LockDueAt, c.due)
	}
}

func TestBadCaseRequestHoldsNothing(t *testing.T) {
	o, ctx := newOffice(t)
	for cause, spoil := range map[string]func(*ops.CaseRequest){
		"kind of case":        func(r *ops.CaseRequest) { r.Kind = registrar.LegalSuspected },
		"needs a reference":   func(r *ops.CaseRequest) { r.Reference = " \n" },
		"200 bytes":           func(r *ops.CaseRequest) { r.Reference = strings.Repeat("x", 201) },
		"at least one domain": func(r *ops.CaseRequest) { r.Domains = nil },
		"future":              func(r *ops.CaseRequest) { r.ReceivedAt = time.Now().Add(time.Hour) },
		"shop.elsewhere":      func(r *ops.CaseRequest) { r.Domains = append(r.Domains, "shop.elsewhere") },
	} {
		request := udrpOver(shop)
		spoil(&request)
		_, err := o.OpenCase(ctx, request)
		wantError(t, err, ops.ErrInvalid, cause)
	}
	cases, err := o.Cases(ctx, store.CaseFilter{})
	o.rig.Must(err)
	testenv.Want(t, "cases", cases, nil)
}

func TestCaseIsClosedDomainByDomainAndOnlyOnce(t *testing.T) {
	o, ctx := newOffice(t)
	cases, err := o.OpenCase(ctx, udrpOver(shop, "blog.example"))
	o.rig.Must(err)
	id := cases[0].ID

	_, err = o.CloseCase(ctx, id, ops.CloseRequest{Domains: []string{"blog.example", "stranger.example"}, Actor: clerk})
	wantError(t, err, ops.ErrNotFound, "stranger.example")

	c, err := o.CloseCase(ctx, id, ops.CloseRequest{Domains: []string{" SHOP.example"}, Actor: clerk})
	o.rig.Must(err)
	if !c.Open() || c.Held != 1 || c.Unlocking != 1 {
		t.Errorf("got %+v, want an open case with one domain held and one to unlock", c)
	}

	c, err = o.CloseCase(ctx, id, ops.CloseRequest{Reason: "withdrawn", Actor: clerk})
	o.rig.Must(err)
	if c.Open() || c.Held != 0 || c.ClosedBy != clerk || c.CloseReason != "withdrawn" {
		t.Errorf("got %+v, want a case that the clerk closed as withdrawn", c)
	}

	_, err = o.CloseCase(ctx, id, ops.CloseRequest{Actor: "another"})
	wantError(t, err, ops.ErrRefused, "closed by clerk")
}

func TestButtonAcknowledgesACourtOrder(t *testing.T) {
	o, ctx := newOffice(t)
	enginetest.StoreCourtOrder(t, o.rig.Ingester, shop)
	o.rig.Must(o.rig.Ingester.ApplyAllPending(ctx, o.rig.Account.Account()))
	alert := o.rig.WantAlerts(legalcase.AlertAction, 1)[0]
	alert.Slack = store.SlackMessage{Channel: "C1", Timestamp: "1.1"}
	o.rig.Must(o.rig.Store.MarkAlerts(ctx, store.AlertOnSlack, alert))
	// It names no installation, like the buttons of earlier versions.
	press := registrar.Press{Action: alert.Buttons[0].Action, Value: alert.Buttons[0].Value, Actor: "bob", Channel: "C1", Timestamp: "1.1"}

	foreign, elsewhere, unposted := press, press, press
	foreign.Installation, elsewhere.Timestamp, unposted.Action = "rehearsal", "1.2", "case.close"
	wantError(t, o.Press(ctx, foreign), ops.ErrRefused, "another installation")
	wantError(t, o.Press(ctx, elsewhere), ops.ErrRefused, "no record")
	wantError(t, o.Press(ctx, unposted), ops.ErrRefused, "case.close")
	press.Actor = clerk
	o.rig.Must(o.Press(ctx, press))
	cases, err := o.Cases(ctx, store.CaseFilter{Object: shop})
	o.rig.Must(err)
	testenv.Want(t, "acknowledged by", cases[0].AcknowledgedBy, clerk)
}
