package objectsync

import (
	"context"
	"slices"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

const (
	pageSize = 100
	// shift is how long one call goes on taking up new pages.
	shift = 5 * time.Minute
	// digestItems is how many outcomes a digest names.
	digestItems = 200
	// keepRuns is how long a finished run's outcomes can be read.
	keepRuns = 7 * 24 * time.Hour
)

// WorkOn carries a run forward at the engine's registry. Each outcome is committed
// by itself, so that another call resumes where this one stopped.
func (e *Engine) WorkOn(ctx context.Context, id registrar.SyncRunID, report func(registrar.Progress)) (registrar.Shift, error) {
	run, err := e.Store.SyncRun(ctx, id)
	if err != nil {
		return registrar.Shift{}, err
	}
	progress, err := e.Store.SyncRunProgress(ctx, id)
	if err != nil {
		return registrar.Shift{}, err
	}
	var reporting sync.Mutex
	for began := time.Now(); time.Since(began) < shift; {
		items, err := e.Store.OpenSyncItems(ctx, id, e.registry.Name, pageSize)
		if err != nil || len(items) == 0 {
			return registrar.Shift{Finished: err == nil}, err
		}
		if until, ongoing, err := e.Store.InMaintenance(ctx, e.registry.Name); err != nil || ongoing && !run.Dry {
			return registrar.Shift{MaintenanceUntil: until}, err
		}
		err = e.each(ctx, items, func(ctx context.Context, item store.SyncItem) error {
			if err := e.workOnItem(ctx, run, item); err != nil {
				return err
			}
			reporting.Lock()
			defer reporting.Unlock()
			progress.Done++
			report(progress)
			return nil
		})
		if err != nil {
			return registrar.Shift{}, err
		}
	}
	return registrar.Shift{}, nil
}

func (e *Engine) workOnItem(ctx context.Context, run store.SyncRun, item store.SyncItem) error {
	if !run.Dry {
		_, err := e.sync(ctx, item.WishID, bulkRun, func(ctx context.Context, tx *store.Tx, outcome registrar.SyncOutcome) error {
			return tx.FinishSyncItem(ctx, run.ID, item.Position, outcome)
		})
		return err
	}
	outcome, err := e.plan(ctx, run.ID, item.Wish)
	if err != nil {
		return err
	}
	return e.Store.FinishSyncItem(ctx, run.ID, item.Position, outcome)
}

// Watch syncs the desired states that are in doubt or must restore a lock, until none is left.
// During maintenance it looks only at those that owe one.
func (e *Engine) Watch(ctx context.Context) (registrar.Shift, error) {
	for began := time.Now(); time.Since(began) < shift; {
		until, ongoing, err := e.Store.InMaintenance(ctx, e.registry.Name)
		if err != nil {
			return registrar.Shift{}, err
		}
		wishes, err := e.Store.WatchedWishes(ctx, e.registry.Name, ongoing, pageSize)
		if err != nil || len(wishes) == 0 {
			return registrar.Shift{Finished: err == nil && !ongoing, MaintenanceUntil: until}, err
		}
		items := make([]store.SyncItem, len(wishes))
		for i, stated := range wishes {
			items[i] = store.SyncItem{WishID: stated.ID, Wish: stated.Wish}
		}
		err = e.each(ctx, items, func(ctx context.Context, item store.SyncItem) error {
			_, err := e.sync(ctx, item.WishID, watch, nil)
			return err
		})
		if err != nil {
			return registrar.Shift{}, err
		}
	}
	return registrar.Shift{}, nil
}

// each works on hosts side by side, and on networks one after another, as parents
// and children depend on the order. A failure starts no more work and cuts none
// short: that would lose replies.
func (e *Engine) each(ctx context.Context, items []store.SyncItem, work func(context.Context, store.SyncItem) error) error {
	isNetwork := func(item store.SyncItem) bool { return item.Wish.Type == registrar.Network }
	hosts, failed := errgroup.WithContext(ctx)
	hosts.SetLimit(2 * e.Pool.Size())
	for _, item := range slices.DeleteFunc(slices.Clone(items), isNetwork) {
		hosts.Go(func() error {
			if err := failed.Err(); err != nil {
				return err
			}
			return work(ctx, item)
		})
	}
	err := hosts.Wait()
	for _, item := range items {
		if err == nil && isNetwork(item) {
			err = work(ctx, item)
		}
	}
	return err
}

// Finish closes a run and raises its digest. A dry run has none, nor has a sweep
// that found no drift.
func Finish(ctx context.Context, s *store.Store, id registrar.SyncRunID, workflowID string) (tally registrar.SyncTally, err error) {
	err = s.InTx(ctx, func(tx *store.Tx) error {
		run, err := tx.SyncRun(ctx, id)
		if err != nil {
			return err
		}
		if run.Tally != nil {
			tally = *run.Tally
			return nil
		}
		if tally, err = tx.FinishSyncRun(ctx, run, keepRuns); err != nil || run.Dry {
			return err
		}
		notable, err := tx.NotableSyncOutcomes(ctx, id, digestItems)
		if err != nil || run.Sweep != "" && len(notable) == 0 {
			return err
		}
		return tx.Alert(ctx, digestAlert(run, workflowID, tally, notable))
	})
	return tally, err
}
