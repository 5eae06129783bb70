// Package legalcase keeps the record of legal cases: what each holds, what has
// happened in it, and who has been told. All of it happens in the caller's
// transaction, so a hold commits together with its cause.
package legalcase

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// The alerts about cases.
const (
	AlertAction      registrar.AlertKind = "legal_action"
	AlertEntered     registrar.AlertKind = "case_entered"
	AlertReminder    registrar.AlertKind = "case_reminder"
	AlertLockFailed  registrar.AlertKind = "lock_failed"
	AlertLockOverdue registrar.AlertKind = "lock_overdue"
	AlertExpiring    registrar.AlertKind = "held_domain_expiring"
	AlertClosed      registrar.AlertKind = "case_closed"
)

// File is a case that its transaction has locked.
type File struct {
	store.Case
	tx *store.Tx
}

// Pull locks a case.
func Pull(ctx context.Context, tx *store.Tx, id registrar.CaseID) (*File, error) {
	row, err := tx.LockCase(ctx, id)
	if err != nil {
		return nil, fmt.Errorf("case %d: %w", id, err)
	}
	return &File{Case: row, tx: tx}, nil
}

// Open locks the case with c's registry and reference, which it opens if need be.
func Open(ctx context.Context, tx *store.Tx, c registrar.Case) (*File, error) {
	row, err := tx.EnsureCase(ctx, c)
	if err != nil {
		return nil, err
	}
	if c.Kind.Outranks(row.Kind) {
		row.Kind = c.Kind
	}
	return &File{Case: row, tx: tx}, nil
}

// save writes the case, and has its workflow look at it again.
func (f *File) save(ctx context.Context) error {
	if err := f.tx.SaveCase(ctx, f.Case); err != nil {
		return err
	}
	return f.tx.Wake(ctx, f.Wake())
}

// Note adds a line to the timeline for something done on our side.
func (f *File) Note(ctx context.Context, entry registrar.CaseEntry) error {
	entry.At = registrar.Instant(time.Now())
	if entry.Source == "" {
		entry.Source = registrar.SourceOperator
	}
	return f.tx.SaveCaseEntry(ctx, store.CaseEntry{CaseID: f.ID, CaseEntry: entry})
}

// part returns an object's part in the case, which is unsaved if it is new.
func (f *File) part(ctx context.Context, ref registrar.Ref) (part registrar.CaseObject, isNew bool, err error) {
	part, err = f.tx.CaseObject(ctx, f.ID, ref)
	if errors.Is(err, store.ErrNotFound) {
		return registrar.CaseObject{CaseID: f.ID, Object: ref, Stage: registrar.StageNotified, Lock: registrar.LockNone}, true, nil
	}
	return part, false, err
}

func (f *File) reopen() { f.ClosedAt, f.ClosedBy, f.CloseReason = time.Time{}, "", "" }

// held does what follows when the case takes hold of an object.
func (f *File) held(ctx context.Context, part registrar.CaseObject) error {
	f.reopen()
	if err := f.tx.WakeTransferOf(ctx, f.Registry, part.Object); err != nil {
		return err
	}
	if f.Kind != registrar.LegalSuspected {
		if err := DropSuspicion(ctx, f.tx, part.ObjectID, part.Object, registrar.Automation, "explained by "+f.Title()); err != nil {
			return err
		}
	}
	return f.publish(ctx, "case.held", part.Object, "")
}

// Acknowledge records that a person has taken the case on. The first one counts.
func (f *File) Acknowledge(ctx context.Context, actor registrar.Actor) error {
	if !f.AcknowledgedAt.IsZero() {
		return nil
	}
	f.AcknowledgedAt, f.AcknowledgedBy = time.Now(), actor
	if err := f.Note(ctx, registrar.CaseEntry{Action: "acknowledged", Who: string(actor)}); err != nil {
		return err
	}
	if err := f.tx.ResolveThread(ctx, f.WorkflowID(), "Acknowledged by "+string(actor)); err != nil {
		return err
	}
	if err := f.publish(ctx, "case.acknowledged", registrar.Ref{}, actor); err != nil {
		return err
	}
	return f.save(ctx)
}

// Release ends the hold on some objects, and closes the case if it holds no others.
func (f *File) Release(ctx context.Context, parts []registrar.CaseObject, actor registrar.Actor, reason string) error {
	for _, part := range parts {
		if !part.Held() {
			continue
		}
		part.Release(time.Now())
		if err := f.tx.SaveCaseObject(ctx, part); err != nil {
			return err
		}
		if err := f.Note(ctx, registrar.CaseEntry{Object: part.Object, Action: "released", Who: string(actor), Reason: reason}); err != nil {
			return err
		}
		if err := f.publish(ctx, "case.released", part.Object, actor); err != nil {
			return err
		}
	}
	holdsMore, err := f.tx.CaseHoldsAny(ctx, f.ID)
	if err == nil && !holdsMore && f.Open() {
		err = f.close(ctx, actor, reason)
	}
	if err != nil {
		return err
	}
	return f.save(ctx)
}

func (f *File) close(ctx context.Context, actor registrar.Actor, reason string) error {
	f.ClosedAt, f.ClosedBy, f.CloseReason = time.Now(), actor, reason
	if err := f.Note(ctx, registrar.CaseEntry{Action: "closed", Who: string(actor), Reason: reason}); err != nil {
		return err
	}
	if err := f.tx.ResolveThread(ctx, f.WorkflowID(), "Closed by "+string(actor)); err != nil {
		return err
	}
	alert := f.Alert(AlertClosed, strconv.FormatInt(f.ClosedAt.UnixMicro(), 10), "closed")
	alert.Text, alert.Facts = reason, []registrar.Field{{Name: "Closed by", Value: string(actor)}}
	if err := f.tx.Alert(ctx, alert); err != nil {
		return err
	}
	return f.publish(ctx, "case.closed", registrar.Ref{}, actor)
}

// DropSuspicion releases an object from the suspected cases that hold it.
func DropSuspicion(ctx context.Context, tx *store.Tx, id registrar.ObjectID, ref registrar.Ref, actor registrar.Actor, reason string) error {
	holds, err := tx.Holds(ctx, id)
	if err != nil {
		return err
	}
	for _, hold := range slices.DeleteFunc(holds, func(h registrar.Hold) bool { return h.Kind != registrar.LegalSuspected }) {
		f, err := Pull(ctx, tx, hold.CaseID)
		if err != nil {
			return err
		}
		part, err := tx.CaseObject(ctx, f.ID, ref)
		if err != nil {
			return err
		}
		if err := f.Release(ctx, []registrar.CaseObject{part}, actor, reason); err != nil {
			return err
		}
	}
	return nil
}

func (f *File) publish(ctx context.Context, kind registrar.NotificationType, object registrar.Ref, actor registrar.Actor) error {
	details := map[string]string{"id": fmt.Sprint(f.ID), "reference": f.Reference, "kind": string(f.Kind)}
	if actor != "" {
		details["actor"] = string(actor)
	}
	now := time.Now()
	return f.tx.Publish(ctx, registrar.Notification{
		Key: fmt.Sprintf("%s/%d/%s/%d", kind, f.ID, object, now.UnixNano()), Type: kind, At: now,
		Registry: f.Registry, Object: object, Details: details,
	})
}
