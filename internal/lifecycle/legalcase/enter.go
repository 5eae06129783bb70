package legalcase

import (
	"context"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// Filing is a case that came by mail, as an operator enters it.
type Filing struct {
	Domains []registrar.Object
	// LockDueAt asks for the registrar lock, unless it is zero.
	LockDueAt time.Time
	Note      string
	Actor     registrar.Actor
}

// Enter holds the filing's domains. Entering it again changes nothing.
func (f *File) Enter(ctx context.Context, filing Filing) error {
	var entered []registrar.AlertItem
	for _, domain := range filing.Domains {
		changed, err := f.enter(ctx, domain, filing)
		if err != nil {
			return err
		}
		if changed {
			entered = append(entered, registrar.AlertItem{Object: domain.Ref})
		}
	}
	if len(entered) == 0 {
		return f.save(ctx)
	}
	alert := f.Alert(AlertEntered, fmt.Sprint(time.Now().UnixMicro()), "entered by "+string(filing.Actor))
	alert.Text, alert.Items = filing.Note, entered
	alert.Facts = registrar.Present(registrar.Field{Name: "Registrar lock due", Value: registrar.TimeText(filing.LockDueAt)})
	alert.Advice = "Nothing now. These are held until: " + f.Command("close")
	if err := f.tx.Alert(ctx, alert); err != nil {
		return err
	}
	// Whoever enters a case knows of it.
	if err := f.Acknowledge(ctx, filing.Actor); err != nil {
		return err
	}
	return f.save(ctx)
}

func (f *File) enter(ctx context.Context, domain registrar.Object, filing Filing) (changed bool, err error) {
	part, isNew, err := f.part(ctx, domain.Ref)
	if err != nil {
		return false, err
	}
	taken := isNew || !part.Held()
	part.ObjectID = domain.ID
	part.Hold()
	locks := !filing.LockDueAt.IsZero() && (taken || part.Lock == registrar.LockNone || part.Lock == registrar.LockLifted)
	if !taken && !locks {
		return false, nil
	}
	if locks {
		part.Lock, part.LockDueAt = registrar.LockWanted, filing.LockDueAt
	}
	if err := f.tx.SaveCaseObject(ctx, part); err != nil {
		return false, err
	}
	entry := registrar.CaseEntry{Object: domain.Ref, Action: "entered", Who: string(filing.Actor), Reason: filing.Note}
	if domain.Complete() {
		entry.Before = &domain.Snapshot
	}
	if err := f.Note(ctx, entry); err != nil || !taken {
		return true, err
	}
	return true, f.held(ctx, part)
}
