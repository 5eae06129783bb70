package activities

import (
	"context"
	"errors"
	"fmt"
	"time"

	"go.temporal.io/sdk/activity"

	"github.com/eppflow/eppflow/internal/docket"
	"github.com/eppflow/eppflow/internal/locking"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// CaseStatus is how a legal case stands.
type CaseStatus struct {
	registrar.Case
	registrar.CaseSummary
	ReminderInterval time.Duration `json:"reminder_interval"`
}

// CaseAcknowledgement says who has taken a case on.
type CaseAcknowledgement struct {
	registrar.Subject
	Actor registrar.Actor `json:"actor"`
}

// CaseReminder asks for the reminder that is due at a time.
type CaseReminder struct {
	registrar.Subject
	At time.Time `json:"at"`
}

func (a *Activities) inCase(ctx context.Context, subject registrar.Subject, work func(*store.Tx, *docket.File) error) error {
	return a.store.InTx(ctx, func(tx *store.Tx) error {
		file, err := docket.Pull(ctx, tx, registrar.CaseID(subject.ID))
		if errors.Is(err, store.ErrNotFound) || err == nil && file.Registry != subject.Registry {
			return final(fmt.Errorf("%s has no case %d", subject.Registry, subject.ID))
		} else if err != nil {
			return err
		}
		return work(tx, file)
	})
}

// ReviewCase returns how a case stands, and warns of held domains that near their expiry.
func (a *Activities) ReviewCase(ctx context.Context, subject registrar.Subject) (status CaseStatus, err error) {
	const indexedNames = 60
	err = a.inCase(ctx, subject, func(tx *store.Tx, file *docket.File) (err error) {
		status = CaseStatus{Case: file.Case.Case, ReminderInterval: a.config.Legal.ReminderInterval}
		if status.CaseSummary, err = tx.CaseSummary(ctx, file.ID, indexedNames); err != nil {
			return err
		}
		return file.WarnOfExpiry(ctx, time.Now())
	})
	return status, err
}

// AcknowledgeCase stops a case's reminders.
func (a *Activities) AcknowledgeCase(ctx context.Context, ack CaseAcknowledgement) error {
	return a.inCase(ctx, ack.Subject, func(_ *store.Tx, file *docket.File) error { return file.Acknowledge(ctx, ack.Actor) })
}

// RemindOfCase tells the legal team again of whatever in a case still needs them.
func (a *Activities) RemindOfCase(ctx context.Context, reminder CaseReminder) error {
	return a.inCase(ctx, reminder.Subject, func(_ *store.Tx, file *docket.File) error { return file.Remind(ctx, reminder.At) })
}

// SettleLocks sets or lifts the registrar lock on each of a case's domains that needs it.
func (a *Activities) SettleLocks(ctx context.Context, subject registrar.Subject) error {
	pool, err := a.pools.Pool(subject.Registry)
	if err != nil {
		return err
	}
	const pageSize = 100
	id, smith := registrar.CaseID(subject.ID), locking.Locksmith{Store: a.store, Pool: pool}
	var progress registrar.Progress
	for after := ""; ; {
		page, err := a.store.UnsettledLocks(ctx, id, after, pageSize)
		if err != nil || len(page) == 0 {
			return err
		}
		for _, part := range page {
			if err := smith.Settle(ctx, id, part.Object); err != nil {
				return err
			}
			after = part.Object.Name
			progress.Done++
			activity.RecordHeartbeat(ctx, progress)
		}
	}
}
