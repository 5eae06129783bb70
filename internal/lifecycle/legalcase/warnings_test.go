package legalcase_test

import (
	"context"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/lifecycle/legalcase"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func (r rig) remind(id registrar.CaseID, at time.Time) {
	r.T.Helper()
	r.InCase(id, func(ctx context.Context, c *legalcase.LockedCase) error { return c.Remind(ctx, at) })
}

func TestRemindersGoOnUntilSomeoneAcknowledges(t *testing.T) {
	r := newRig(t)
	id := r.record(notice{kind: registrar.LegalURS, reference: "U1", domain: r.shop, statuses: serverLock})
	first := registrar.Instant(time.Now().Add(time.Hour))

	r.remind(id, first)
	r.remind(id, first)
	r.remind(id, first.Add(-time.Minute))
	testenv.Want(t, "buttons", r.WantAlerts(legalcase.AlertReminder, 1)[0].Buttons, r.caseOf(id).Buttons())

	r.remind(id, first.Add(time.Hour))
	r.acknowledge(id, "ann")
	r.remind(id, first.Add(2*time.Hour))
	r.WantAlerts(legalcase.AlertReminder, 2)
}

func TestOverdueLockIsReportedUntilItsHoldEnds(t *testing.T) {
	r := newRig(t)
	due := registrar.Instant(time.Now().Add(time.Hour))
	id := r.OpenCase(registrar.LegalUDRP, "D1", due, r.shop)
	r.OpenCase(registrar.LegalUDRP, "D1", due.Add(24*time.Hour), r.blog)

	r.remind(id, due.Add(-time.Second))
	r.WantAlerts(legalcase.AlertLockOverdue, 0)

	r.remind(id, due)
	testenv.Want(t, "overdue domains", namesIn(r.WantAlerts(legalcase.AlertLockOverdue, 1)[0]), []string{"shop.example"})

	r.EndHold(id, r.shop)
	r.remind(id, due.Add(time.Hour))
	r.WantAlerts(legalcase.AlertLockOverdue, 1)
}

func TestHeldDomainIsReportedOnceForEachExpiry(t *testing.T) {
	const day = 24 * time.Hour
	r := newRig(t)
	id := r.OpenCase(registrar.LegalCourt, "C1", noLock, r.shop, r.blog)
	r.EndHold(id, r.blog)
	warn := func(beforeExpiry time.Duration) {
		now := r.Object(r.shop).ExpiresAt.Add(-beforeExpiry)
		r.InCase(id, func(ctx context.Context, c *legalcase.LockedCase) error { return c.WarnOfExpiry(ctx, now) })
	}

	warn(31 * day)
	r.WantAlerts(legalcase.AlertExpiring, 0)

	warn(29 * day)
	warn(28 * day)
	testenv.Want(t, "expiring domains", namesIn(r.WantAlerts(legalcase.AlertExpiring, 1)[0]), []string{"shop.example"})

	r.Must(r.Registry.ChangeDomain(r.shop.Name, sandbox.Cause{Silent: true}, func(d *sandbox.Domain) { d.Expires = d.Expires.AddDate(1, 0, 0) }))
	r.Observe(r.Object(r.shop))
	warn(29 * day)
	r.WantAlerts(legalcase.AlertExpiring, 2)
}
