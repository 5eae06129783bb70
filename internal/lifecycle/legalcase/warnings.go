package legalcase

import (
	"context"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// expiryWarning is how long before a held domain's expiry the legal team is told.
const expiryWarning = 30 * 24 * time.Hour

// Remind tells the legal team again of a case that nobody has taken on, and of
// registrar locks that are overdue. Each time has one reminder.
func (f *File) Remind(ctx context.Context, at time.Time) error {
	if !at.After(f.RemindedAt) {
		return nil
	}
	f.RemindedAt = registrar.Instant(at)
	if f.Unacknowledged() {
		alert := f.Alert(AlertReminder, registrar.TimeText(at), "nobody has acknowledged it")
		alert.Facts = []registrar.Field{{Name: "Waiting since", Value: registrar.TimeText(f.NewsAt)}}
		alert.Advice, alert.Buttons = "Take it on, and press the button or run: "+f.Command("ack"), f.Buttons()
		if err := f.tx.Alert(ctx, alert); err != nil {
			return err
		}
	}
	if err := f.warnOfOverdueLocks(ctx, at); err != nil {
		return err
	}
	return f.tx.SaveCase(ctx, f.Case)
}

func (f *File) warnOfOverdueLocks(ctx context.Context, at time.Time) error {
	parts, err := f.tx.CaseObjects(ctx, f.ID)
	if err != nil {
		return err
	}
	alert := f.Alert(AlertLockOverdue, registrar.TimeText(at), "the registrar lock is overdue")
	alert.Advice = "Set it in the registry's portal, or ask the registry to, and tell the provider. eppflow keeps trying."
	for _, part := range parts {
		if part.Lock == registrar.LockWanted && !part.LockDueAt.After(at) {
			note := "due " + registrar.TimeText(part.LockDueAt)
			if part.LockProblem != "" {
				note += ": " + part.LockProblem
			}
			alert.Items = append(alert.Items, registrar.AlertItem{Object: part.Object, Note: note})
		}
	}
	if len(alert.Items) == 0 {
		return nil
	}
	return f.tx.Alert(ctx, alert)
}

// WarnOfExpiry tells the legal team, once for each expiry, of held domains that near it.
func (f *File) WarnOfExpiry(ctx context.Context, now time.Time) error {
	domains, err := f.tx.TakeExpiringHolds(ctx, f.ID, now.Add(expiryWarning))
	if err != nil || len(domains) == 0 {
		return err
	}
	alert := f.Alert(AlertExpiring, fmt.Sprint(now.UnixMicro()), "a held domain nears its expiry")
	alert.Advice = "A hold does not renew a domain. Unless it is to lapse, see that it has auto_renew, or run: eppflow renew DOMAIN"
	for _, domain := range domains {
		renewal := "auto_renew is unset"
		if domain.AutoRenew != nil {
			renewal = fmt.Sprint("auto_renew is ", *domain.AutoRenew)
		}
		alert.Items = append(alert.Items, registrar.AlertItem{Object: domain.Ref, Note: "expires " + registrar.TimeText(domain.ExpiresAt) + ", " + renewal})
	}
	return f.tx.Alert(ctx, alert)
}

// LockFailed tells the legal team why a registrar lock cannot be set or lifted.
func (f *File) LockFailed(ctx context.Context, part registrar.CaseObject) error {
	verb := "set"
	if part.Lock == registrar.LockLifting {
		verb = "lifted"
	}
	alert := f.Alert(AlertLockFailed, verb, "the registrar lock cannot be "+verb)
	alert.Quiet, alert.Items = orderWindow, []registrar.AlertItem{{Object: part.Object, Note: part.LockProblem}}
	if part.Lock == registrar.LockWanted {
		alert.Facts = registrar.Present(registrar.Field{Name: "Due", Value: registrar.TimeText(part.LockDueAt)})
	}
	alert.Advice = "Ask the registry to remove the obstacle. eppflow tries again every hour."
	return f.tx.Alert(ctx, alert)
}
