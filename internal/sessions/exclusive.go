package sessions

import (
	"context"
	"errors"

	"github.com/eppflow/eppflow/internal/retry"
	"github.com/eppflow/eppflow/internal/store"
)

// Exclusively runs work while no one else, in any process, runs work under that
// name. It is for a series of commands that must not interleave with another.
// The context ends if the lock is lost.
func (p *Pool) Exclusively(ctx context.Context, name string, work func(context.Context) error) error {
	for {
		lock, err := p.set.locker.TryLock(ctx, "exclusive/"+string(p.account.Name)+"/"+name)
		if err == nil {
			return whileLocked(ctx, lock, work)
		}
		if !errors.Is(err, store.ErrLocked) {
			return err
		}
		if err := retry.Sleep(ctx, holdingRound); err != nil {
			return err
		}
	}
}

func whileLocked(ctx context.Context, lock *store.Lock, work func(context.Context) error) error {
	defer lock.Release()
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	defer context.AfterFunc(lock.Context(), func() { cancel(store.ErrLockLost) })()
	return work(ctx)
}
