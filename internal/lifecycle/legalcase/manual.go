package legalcase

import (
	"context"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// ManualEntry is a case that an operator enters, such as one that came by mail.
type ManualEntry struct {
	Domains []registrar.Object
	// LockDueAt asks for the registrar lock, unless it is zero.
	LockDueAt time.Time
	Note      string
	Actor     registrar.Actor
}

// AddDomains puts the entry's domains under a legal hold. Adding them again changes nothing.
func (c *LockedCase) AddDomains(ctx context.Context, manual ManualEntry) error {
	var entered []registrar.AlertItem
	for _, domain := range manual.Domains {
		changed, err := c.addDomain(ctx, domain, manual)
		if err != nil {
			return err
		}
		if changed {
			entered = append(entered, registrar.AlertItem{Object: domain.Ref})
		}
	}
	if len(entered) == 0 {
		return c.save(ctx)
	}
	alert := c.Alert(AlertEntered, fmt.Sprint(time.Now().UnixMicro()), "entered by "+string(manual.Actor))
	alert.Text, alert.Items = manual.Note, entered
	alert.Facts = registrar.Present(registrar.Field{Name: "Registrar lock due", Value: registrar.TimeText(manual.LockDueAt)})
	alert.Advice = "Nothing to do now. These domains are under a legal hold, and keep resolving. To end the hold, run: " + c.Command("close")
	if err := c.tx.Alert(ctx, alert); err != nil {
		return err
	}
	// Whoever enters a case knows of it.
	if err := c.Acknowledge(ctx, manual.Actor); err != nil {
		return err
	}
	return c.save(ctx)
}

func (c *LockedCase) addDomain(ctx context.Context, domain registrar.Object, manual ManualEntry) (changed bool, err error) {
	member, isNew, err := c.caseObject(ctx, domain.Ref)
	if err != nil {
		return false, err
	}
	taken := isNew || !member.Held()
	member.ObjectID = domain.ID
	member.Hold()
	locks := !manual.LockDueAt.IsZero() && (taken || member.Lock == registrar.LockNone || member.Lock == registrar.LockLifted)
	if !taken && !locks {
		return false, nil
	}
	if locks {
		member.Lock, member.LockDueAt = registrar.LockWanted, manual.LockDueAt
	}
	if err := c.tx.SaveCaseObject(ctx, member); err != nil {
		return false, err
	}
	entry := registrar.CaseEntry{Object: domain.Ref, Action: "entered", Who: string(manual.Actor), Reason: manual.Note}
	if domain.Complete() {
		entry.Before = &domain.Snapshot
	}
	if err := c.AddEntry(ctx, entry); err != nil || !taken {
		return true, err
	}
	return true, c.startHold(ctx, member)
}
