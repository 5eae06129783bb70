package legalcase

import (
	"context"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
)

// expiryWarning is how long before a held domain's expiry the legal team is told.
const expiryWarning = 30 * 24 * time.Hour

// NoRegistrarLock is a lock's problem at a registry without client statuses. People are told of it once.
const NoRegistrarLock = "the registry has no client statuses: " + profile.LockByOtherMeans

// Remind alerts the legal team again to a case that nobody has acknowledged, and to
// registrar locks that are overdue. A second call with the same time does nothing.
func (c *LockedCase) Remind(ctx context.Context, at time.Time) error {
	if !at.After(c.RemindedAt) {
		return nil
	}
	c.RemindedAt = registrar.Instant(at)
	if c.Unacknowledged() {
		alert := c.Alert(AlertReminder, registrar.TimeText(at), "nobody has acknowledged it")
		alert.Facts = []registrar.Field{{Name: "Waiting since", Value: registrar.TimeText(c.NewsAt)}}
		alert.Advice, alert.Buttons = "Handle the case, then press the button or run: "+c.Command("ack"), c.Buttons()
		if err := c.tx.Alert(ctx, alert); err != nil {
			return err
		}
	}
	if err := c.warnOfOverdueLocks(ctx, at); err != nil {
		return err
	}
	return c.tx.SaveCase(ctx, c.Case)
}

func (c *LockedCase) warnOfOverdueLocks(ctx context.Context, at time.Time) error {
	members, err := c.tx.CaseObjects(ctx, c.ID)
	if err != nil {
		return err
	}
	alert := c.Alert(AlertLockOverdue, registrar.TimeText(at), "the registrar lock is overdue")
	alert.Advice = "Set it in the registry's portal, or ask the registry to, and tell the provider. eppflow keeps trying."
	for _, member := range members {
		if member.Lock == registrar.LockWanted && !member.LockDueAt.After(at) && member.LockProblem != NoRegistrarLock {
			note := "due " + registrar.TimeText(member.LockDueAt)
			if member.LockProblem != "" {
				note += ": " + member.LockProblem
			}
			alert.Items = append(alert.Items, registrar.AlertItem{Object: member.Object, Note: note})
		}
	}
	if len(alert.Items) == 0 {
		return nil
	}
	return c.tx.Alert(ctx, alert)
}

// WarnOfExpiry alerts the legal team to held domains that expire soon, once for each expiry.
func (c *LockedCase) WarnOfExpiry(ctx context.Context, now time.Time) error {
	domains, err := c.tx.TakeExpiringHolds(ctx, c.ID, now.Add(expiryWarning))
	if err != nil || len(domains) == 0 {
		return err
	}
	alert := c.Alert(AlertExpiring, fmt.Sprint(now.UnixMicro()), "a held domain expires soon")
	alert.Advice = "A legal hold does not renew a domain. To keep it, turn auto_renew on, or run: eppflow renew DOMAIN"
	for _, domain := range domains {
		renewal := "auto_renew is unset"
		if domain.AutoRenew != nil {
			renewal = fmt.Sprint("auto_renew is ", *domain.AutoRenew)
		}
		alert.Items = append(alert.Items, registrar.AlertItem{Object: domain.Ref, Note: "expires " + registrar.TimeText(domain.ExpiresAt) + ", " + renewal})
	}
	return c.tx.Alert(ctx, alert)
}

// LockFailed tells the legal team why a registrar lock cannot be set or lifted.
func (c *LockedCase) LockFailed(ctx context.Context, member registrar.CaseObject) error {
	verb := "set"
	if member.Lock == registrar.LockLifting {
		verb = "lifted"
	}
	alert := c.Alert(AlertLockFailed, verb, "the registrar lock cannot be "+verb)
	alert.Quiet, alert.Items = orderWindow, []registrar.AlertItem{{Object: member.Object, Note: member.LockProblem}}
	if member.Lock == registrar.LockWanted {
		alert.Facts = registrar.Present(registrar.Field{Name: "Due", Value: registrar.TimeText(member.LockDueAt)})
	}
	alert.Advice = "Ask the registry to fix the cause. eppflow tries again every hour."
	if member.LockProblem == NoRegistrarLock {
		alert.Advice = "eppflow cannot lock a domain at this registry, and will not remind you. Lock it by other means, and tell the provider. " +
			"The legal hold still stops eppflow from releasing or deleting it."
	}
	return c.tx.Alert(ctx, alert)
}
