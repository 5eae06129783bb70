package activities

import (
	"context"

	"go.temporal.io/sdk/activity"

	"github.com/eppflow/eppflow/internal/activityapi"
	"github.com/eppflow/eppflow/internal/command"
	"github.com/eppflow/eppflow/internal/lifecycle/objectsync"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// readWish returns a wish as it was stated.
func (a *activities) readWish(ctx context.Context, subject registrar.Subject) (registrar.StatedWish, error) {
	record, err := a.store.Wish(ctx, registrar.WishID(subject.ID))
	return record.StatedWish, finalIfMissing(err)
}

// syncWish reads the registry, sends what one wish needs, and confirms it.
func (a *activities) syncWish(ctx context.Context, guard *command.Guard, subject registrar.Subject) (activityapi.SyncStatus, error) {
	outcome, err := objectsync.New(guard).Sync(ctx, registrar.WishID(subject.ID))
	pending := a.config.Registries[subject.Registry].Pending
	return activityapi.SyncStatus{Outcome: outcome, FirstCheck: pending.FirstCheck, MaxCheckInterval: pending.MaxCheckInterval}, err
}

// openSyncRun returns the work that a run has left. A subject without an id opens
// a sweep over the registry's wishes.
func (a *activities) openSyncRun(ctx context.Context, subject registrar.Subject) (work activityapi.SyncWork, err error) {
	err = a.store.InTx(ctx, func(tx *store.Tx) (err error) {
		work.Run = registrar.SyncRunID(subject.ID)
		if work.Run == 0 {
			if _, err := a.config.Registry(subject.Registry); err != nil {
				return final(err)
			}
			if work.Run, err = tx.OpenSyncSweep(ctx, subject.Registry, activity.GetInfo(ctx).WorkflowExecution.RunID); err != nil {
				return err
			}
		}
		if work.Progress, err = tx.SyncRunProgress(ctx, work.Run); err != nil {
			return err
		}
		work.Registries, err = tx.SyncRunRegistries(ctx, work.Run)
		return err
	})
	return work, err
}

// workOnSyncRun works through a run's wishes at one registry for some minutes.
func (a *activities) workOnSyncRun(ctx context.Context, guard *command.Guard, subject registrar.Subject) (registrar.Shift, error) {
	return objectsync.New(guard).WorkOn(ctx, registrar.SyncRunID(subject.ID), heartbeat(ctx))
}

// finishSyncRun closes a run and raises its digest.
func (a *activities) finishSyncRun(ctx context.Context, run registrar.SyncRunID) (registrar.SyncTally, error) {
	tally, err := objectsync.Finish(ctx, a.store, run, activity.GetInfo(ctx).WorkflowExecution.ID)
	return tally, finalIfMissing(err)
}

// watchWishes looks at a registry's wishes that are in doubt or owe a lock.
func (a *activities) watchWishes(ctx context.Context, guard *command.Guard, _ registrar.Subject) (registrar.Shift, error) {
	return objectsync.New(guard).Watch(ctx)
}
