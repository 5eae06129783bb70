package activities

import (
	"context"
	"errors"
	"time"

	"go.temporal.io/sdk/activity"

	"github.com/eppflow/eppflow/internal/converge"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// SyncLook is how a wish stands, and how soon to look again if it waits.
type SyncLook struct {
	Outcome          registrar.SyncOutcome `json:"outcome"`
	FirstCheck       time.Duration         `json:"first_check"`
	MaxCheckInterval time.Duration         `json:"max_check_interval"`
}

// SyncShift says why a stretch of bulk work ended.
type SyncShift struct {
	// Finished means that the registry has no work left.
	Finished bool `json:"finished,omitzero"`
	// MaintenanceUntil is set while the work holds back.
	MaintenanceUntil time.Time `json:"maintenance_until,omitzero"`
}

// SyncWork is what a run has left to do.
type SyncWork struct {
	Run        registrar.SyncRunID  `json:"run"`
	Registries []registrar.Registry `json:"registries"`
	Progress   registrar.Progress   `json:"progress"`
}

func (a *Activities) syncEngine(registry registrar.Registry) (*converge.Engine, error) {
	pool, err := a.pools.Pool(registry)
	if err != nil {
		return nil, err
	}
	return converge.New(a.store, a.ledger, pool), nil
}

// syncError makes a missing wish or run final.
func syncError(err error) error {
	if errors.Is(err, store.ErrNotFound) {
		return final(err)
	}
	return err
}

// ReadWish returns a wish as it was stated.
func (a *Activities) ReadWish(ctx context.Context, subject registrar.Subject) (registrar.StatedWish, error) {
	record, err := a.store.Wish(ctx, registrar.WishID(subject.ID))
	return record.StatedWish, syncError(err)
}

// SyncWish reads the registry, sends what one wish needs, and confirms it.
func (a *Activities) SyncWish(ctx context.Context, subject registrar.Subject) (SyncLook, error) {
	engine, err := a.syncEngine(subject.Registry)
	if err != nil {
		return SyncLook{}, err
	}
	outcome, err := engine.Sync(ctx, registrar.WishID(subject.ID))
	pending := a.config.Registries[subject.Registry].Pending
	return SyncLook{Outcome: outcome, FirstCheck: pending.FirstCheck, MaxCheckInterval: pending.MaxCheckInterval}, err
}

// OpenSyncRun returns the work that a run has left. A subject without an id opens
// a sweep over the registry's wishes.
func (a *Activities) OpenSyncRun(ctx context.Context, subject registrar.Subject) (work SyncWork, err error) {
	err = a.store.InTx(ctx, func(tx *store.Tx) (err error) {
		if work.Run = registrar.SyncRunID(subject.ID); work.Run == 0 {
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

// WorkOnSyncRun works through a run's wishes at one registry for some minutes.
func (a *Activities) WorkOnSyncRun(ctx context.Context, subject registrar.Subject) (SyncShift, error) {
	engine, err := a.syncEngine(subject.Registry)
	if err != nil {
		return SyncShift{}, err
	}
	shift, err := engine.WorkOn(ctx, registrar.SyncRunID(subject.ID), func(progress registrar.Progress) { activity.RecordHeartbeat(ctx, progress) })
	return SyncShift(shift), err
}

// FinishSyncRun closes a run and raises its digest.
func (a *Activities) FinishSyncRun(ctx context.Context, run registrar.SyncRunID) (registrar.SyncTally, error) {
	tally, err := converge.Finish(ctx, a.store, run, activity.GetInfo(ctx).WorkflowExecution.ID)
	return tally, syncError(err)
}

// WatchWishes looks at a registry's wishes that are in doubt or owe a lock.
func (a *Activities) WatchWishes(ctx context.Context, subject registrar.Subject) (SyncShift, error) {
	engine, err := a.syncEngine(subject.Registry)
	if err != nil {
		return SyncShift{}, err
	}
	shift, err := engine.Watch(ctx)
	return SyncShift(shift), err
}
