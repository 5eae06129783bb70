// Package retention removes routine records once they are as old as the configuration says.
package retention

import (
	"context"
	"errors"
	"log/slog"
	"time"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/retry"
	"github.com/eppflow/eppflow/internal/store"
)

const (
	interval = time.Hour
	// batchSize keeps each transaction too short for the poller to notice.
	batchSize = 500
	lockName  = "retention"
	// frozenAfter is how long a frozen replica keeps the lock.
	frozenAfter = time.Minute
)

// Pruner applies the retention periods to one database.
type Pruner struct {
	Store   *store.Store
	Periods config.Retention
	Logger  *slog.Logger
}

// Pruned counts what one pass removed.
type Pruned struct{ Frames, Commands, Outbox int64 }

// Run prunes now and every hour, until ctx ends.
func (p Pruner) Run(ctx context.Context) {
	for {
		pruned, err := p.Prune(ctx, time.Now())
		if pruned != (Pruned{}) {
			p.Logger.InfoContext(ctx, "pruned old records", "frames", pruned.Frames, "commands", pruned.Commands, "outbox", pruned.Outbox)
		}
		if err != nil && ctx.Err() == nil && !errors.Is(err, store.ErrLocked) {
			p.Logger.WarnContext(ctx, "cannot prune old records; trying again in an hour", "error", err)
		}
		if retry.Sleep(ctx, interval) != nil {
			return
		}
	}
}

// Prune makes one pass. It returns [store.ErrLocked] while another replica is making one.
func (p Pruner) Prune(ctx context.Context, now time.Time) (Pruned, error) {
	locker := p.Store.NewLocker(frozenAfter)
	defer locker.Close()
	lock, err := locker.TryLock(ctx, lockName)
	if err != nil {
		return Pruned{}, err
	}
	defer lock.Release()
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	defer context.AfterFunc(lock.Context(), cancel)()

	var pruned Pruned
	err = p.Store.EraseUnclaimedCodes(ctx)
	for _, kind := range []struct {
		period time.Duration
		count  *int64
		prune  pruning
	}{
		{p.Periods.Messages, &pruned.Frames, inBatches(p.Store.PruneFrames)},
		{p.Periods.Commands, &pruned.Commands, inBatches(p.Store.PruneCommands)},
		{p.Periods.Outbox, &pruned.Outbox, p.Store.PruneOutbox},
	} {
		if kind.period > 0 {
			count, failure := kind.prune(ctx, now.Add(-kind.period))
			*kind.count, err = count, errors.Join(err, failure)
		}
	}
	return pruned, err
}

// A pruning removes all of one kind from before a time, and returns how many.
type pruning func(ctx context.Context, before time.Time) (int64, error)

func inBatches(batch func(ctx context.Context, from, before time.Time, limit int) (store.PrunedBatch, error)) pruning {
	return func(ctx context.Context, before time.Time) (total int64, _ error) {
		// Each batch starts where the last ended, so that what must stay is read once.
		for from := (time.Time{}); ; {
			pruned, err := batch(ctx, from, before, batchSize)
			total += pruned.Count
			if err != nil || pruned.Count == 0 {
				return total, err
			}
			from = pruned.Reached
		}
	}
}
