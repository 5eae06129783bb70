package activities

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/internal/activityapi"
	"github.com/eppflow/eppflow/internal/lifecycle/legalcase"
	"github.com/eppflow/eppflow/internal/lifecycle/legalcase/registrarlock"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

func (a *activities) inCase(ctx context.Context, subject registrar.Subject, work func(*store.Tx, *legalcase.LockedCase) error) error {
	return a.store.InTx(ctx, func(tx *store.Tx) error {
		locked, err := legalcase.Lock(ctx, tx, registrar.CaseID(subject.ID))
		if errors.Is(err, store.ErrNotFound) || err == nil && locked.Registry != subject.Registry {
			return final(fmt.Errorf("%s has no case %d", subject.Registry, subject.ID))
		} else if err != nil {
			return err
		}
		return work(tx, locked)
	})
}

// reviewCase returns how a case stands, and warns of held domains that near their expiry.
func (a *activities) reviewCase(ctx context.Context, subject registrar.Subject) (status activityapi.CaseStatus, err error) {
	const indexedNames = 60
	err = a.inCase(ctx, subject, func(tx *store.Tx, locked *legalcase.LockedCase) (err error) {
		status = activityapi.CaseStatus{Case: locked.Case.Case, ReminderInterval: a.config.Legal.ReminderInterval}
		if status.CaseSummary, err = tx.CaseSummary(ctx, locked.ID, indexedNames); err != nil {
			return err
		}
		return locked.WarnOfExpiry(ctx, time.Now())
	})
	return status, err
}

// acknowledgeCase stops a case's reminders.
func (a *activities) acknowledgeCase(ctx context.Context, ack activityapi.CaseAcknowledgement) error {
	return a.inCase(ctx, ack.Subject, func(_ *store.Tx, locked *legalcase.LockedCase) error { return locked.Acknowledge(ctx, ack.Actor) })
}

// remindOfCase tells the legal team again of whatever in a case still needs them.
func (a *activities) remindOfCase(ctx context.Context, reminder activityapi.CaseReminder) error {
	return a.inCase(ctx, reminder.Subject, func(_ *store.Tx, locked *legalcase.LockedCase) error { return locked.Remind(ctx, reminder.At) })
}

// settleLocks sets or lifts the registrar lock on each of a case's domains that needs it.
func (a *activities) settleLocks(ctx context.Context, subject registrar.Subject) error {
	guard, err := a.guard(subject.Registry)
	if err != nil {
		return err
	}
	return registrarlock.Runner{Guard: guard}.SettleCase(ctx, registrar.CaseID(subject.ID), heartbeat(ctx))
}
