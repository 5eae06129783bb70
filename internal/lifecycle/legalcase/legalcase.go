// Package legalcase records legal cases: which objects each one holds, what has
// happened in it, and who has been told. It works in the caller's transaction, so a
// legal hold is committed together with its cause.
package legalcase

import (
	"cmp"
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

// LockedCase is a case that its transaction has locked.
type LockedCase struct {
	store.Case
	tx *store.Tx
}

// Lock locks a case.
func Lock(ctx context.Context, tx *store.Tx, id registrar.CaseID) (*LockedCase, error) {
	row, err := tx.LockCase(ctx, id)
	if err != nil {
		return nil, fmt.Errorf("case %d: %w", id, err)
	}
	return &LockedCase{Case: row, tx: tx}, nil
}

// Open locks the case with c's registry and reference, which it opens if need be.
func Open(ctx context.Context, tx *store.Tx, c registrar.Case) (*LockedCase, error) {
	row, err := tx.EnsureCase(ctx, c)
	if err != nil {
		return nil, err
	}
	if outranks(c.Kind, row.Kind) {
		row.Kind = c.Kind
	}
	return &LockedCase{Case: row, tx: tx}, nil
}

// save writes the case, and wakes its workflow.
func (c *LockedCase) save(ctx context.Context) error {
	if err := c.tx.SaveCase(ctx, c.Case); err != nil {
		return err
	}
	return c.tx.Wake(ctx, c.Wake())
}

// AddEntry adds a line to the timeline for something done on our side.
func (c *LockedCase) AddEntry(ctx context.Context, entry registrar.CaseEntry) error {
	entry.At = registrar.Instant(time.Now())
	entry.Source = cmp.Or(entry.Source, registrar.SourceOperator)
	return c.tx.SaveCaseEntry(ctx, store.CaseEntry{CaseID: c.ID, CaseEntry: entry})
}

// caseObject returns an object's row in the case. A new row is not saved yet.
func (c *LockedCase) caseObject(ctx context.Context, ref registrar.Ref) (member registrar.CaseObject, isNew bool, err error) {
	member, err = c.tx.CaseObject(ctx, c.ID, ref)
	if errors.Is(err, store.ErrNotFound) {
		return registrar.CaseObject{CaseID: c.ID, Object: ref, Stage: registrar.StageNotified, Lock: registrar.LockNone}, true, nil
	}
	return member, false, err
}

func (c *LockedCase) reopen() { c.ClosedAt, c.ClosedBy, c.CloseReason = time.Time{}, "", "" }

// startHold reopens the case, wakes the object's transfer, and replaces any suspected case.
func (c *LockedCase) startHold(ctx context.Context, member registrar.CaseObject) error {
	c.reopen()
	if err := c.tx.WakeTransferOf(ctx, c.Registry, member.Object); err != nil {
		return err
	}
	if c.Kind != registrar.LegalSuspected {
		if err := ReleaseSuspected(ctx, c.tx, member.ObjectID, member.Object, registrar.Automation, "explained by "+c.Title()); err != nil {
			return err
		}
	}
	return c.publish(ctx, "case.held", member.Object, "")
}

// Acknowledge records that a person is handling the case. Only the first call counts.
func (c *LockedCase) Acknowledge(ctx context.Context, actor registrar.Actor) error {
	if !c.AcknowledgedAt.IsZero() {
		return nil
	}
	c.AcknowledgedAt, c.AcknowledgedBy = time.Now(), actor
	if err := c.AddEntry(ctx, registrar.CaseEntry{Action: "acknowledged", Who: string(actor)}); err != nil {
		return err
	}
	if err := c.tx.ResolveThread(ctx, c.WorkflowID(), "Acknowledged by "+string(actor)); err != nil {
		return err
	}
	if err := c.publish(ctx, "case.acknowledged", registrar.Ref{}, actor); err != nil {
		return err
	}
	return c.save(ctx)
}

// Release ends the hold on some objects, and closes the case if it holds no others.
func (c *LockedCase) Release(ctx context.Context, members []registrar.CaseObject, actor registrar.Actor, reason string) error {
	for _, member := range members {
		if !member.Held() {
			continue
		}
		member.Release(time.Now())
		if err := c.tx.SaveCaseObject(ctx, member); err != nil {
			return err
		}
		if err := c.AddEntry(ctx, registrar.CaseEntry{Object: member.Object, Action: "released", Who: string(actor), Reason: reason}); err != nil {
			return err
		}
		if err := c.publish(ctx, "case.released", member.Object, actor); err != nil {
			return err
		}
	}
	holdsMore, err := c.tx.CaseHoldsAny(ctx, c.ID)
	if err == nil && !holdsMore && c.Open() {
		err = c.close(ctx, actor, reason)
	}
	if err != nil {
		return err
	}
	return c.save(ctx)
}

func (c *LockedCase) close(ctx context.Context, actor registrar.Actor, reason string) error {
	c.ClosedAt, c.ClosedBy, c.CloseReason = time.Now(), actor, reason
	if err := c.AddEntry(ctx, registrar.CaseEntry{Action: "closed", Who: string(actor), Reason: reason}); err != nil {
		return err
	}
	if err := c.tx.ResolveThread(ctx, c.WorkflowID(), "Closed by "+string(actor)); err != nil {
		return err
	}
	alert := c.Alert(AlertClosed, strconv.FormatInt(c.ClosedAt.UnixMicro(), 10), "closed")
	alert.Text, alert.Facts = reason, []registrar.Field{{Name: "Closed by", Value: string(actor)}}
	if err := c.tx.Alert(ctx, alert); err != nil {
		return err
	}
	return c.publish(ctx, "case.closed", registrar.Ref{}, actor)
}

// ReleaseSuspected releases an object from the suspected cases that hold it.
func ReleaseSuspected(ctx context.Context, tx *store.Tx, id registrar.ObjectID, ref registrar.Ref, actor registrar.Actor, reason string) error {
	holds, err := tx.Holds(ctx, id)
	if err != nil {
		return err
	}
	for _, hold := range slices.DeleteFunc(holds, func(h registrar.Hold) bool { return h.Kind != registrar.LegalSuspected }) {
		c, err := Lock(ctx, tx, hold.CaseID)
		if err != nil {
			return err
		}
		member, err := tx.CaseObject(ctx, c.ID, ref)
		if err != nil {
			return err
		}
		if err := c.Release(ctx, []registrar.CaseObject{member}, actor, reason); err != nil {
			return err
		}
	}
	return nil
}

func (c *LockedCase) publish(ctx context.Context, kind registrar.NotificationType, object registrar.Ref, actor registrar.Actor) error {
	details := map[string]string{"id": fmt.Sprint(c.ID), "reference": c.Reference, "kind": string(c.Kind)}
	if actor != "" {
		details["actor"] = string(actor)
	}
	now := time.Now()
	return c.tx.Publish(ctx, registrar.Notification{
		Key: fmt.Sprintf("%s/%d/%s/%d", kind, c.ID, object, now.UnixNano()), Type: kind, At: now,
		Registry: c.Registry, Object: object, Details: details,
	})
}
