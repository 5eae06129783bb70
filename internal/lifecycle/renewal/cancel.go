package renewal

import (
	"context"
	"errors"
	"time"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// ErrUnsettled means that an order cannot be given up yet.
var ErrUnsettled = errors.New("its command has been sent, and the outcome is not yet recorded")

// Cancel gives an order up, unless it has ended. It withdraws nothing at the registry.
//
// A command that is under review stays the only one for its expiry: a later order
// takes it over. That ends once the review is overdue, as the registry may have lost it.
func Cancel(ctx context.Context, s *store.Store, cfg *config.Config, id registrar.RenewalID, actor registrar.Actor) error {
	return cancel(ctx, s, cfg, id, actor, false)
}

// CancelOnceSettled is [Cancel] for a caller that cannot be refused. In place of
// [ErrUnsettled], the order is not sent again, and ends when its command's outcome is known.
func CancelOnceSettled(ctx context.Context, s *store.Store, cfg *config.Config, id registrar.RenewalID, actor registrar.Actor) error {
	return cancel(ctx, s, cfg, id, actor, true)
}

func cancel(ctx context.Context, s *store.Store, cfg *config.Config, id registrar.RenewalID, actor registrar.Actor, onceSettled bool) error {
	return s.InTx(ctx, func(tx *store.Tx) error {
		order, err := tx.LockRenewal(ctx, id)
		if err != nil || !order.State.Open() {
			return err
		}
		last, err := tx.LockJournal(ctx, order.Registry, order.JournalKey())
		if err != nil {
			return err
		}
		cancelled := order
		cancelled.State, cancelled.Reason = registrar.RenewalCancelled, "given up by "+string(actor)
		switch registry := cfg.Registries[order.Registry]; {
		case order.State != registrar.RenewalPending && (last.Open() || last.Accepted()):
			if !onceSettled {
				return ErrUnsettled
			}
			cancelled.State, cancelled.CancelAsked = order.State, true
		case order.State == registrar.RenewalPending && registry != nil && time.Since(last.JournalledAt) > registry.Pending.Deadline:
			cancelled.Round++
		}
		wake := order.Wake()
		wake.IfRunning = true
		if err := tx.Wake(ctx, wake); err != nil {
			return err
		}
		return save(ctx, tx, change{before: order, after: cancelled})
	})
}
