package renewal

import (
	"context"
	"errors"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// ErrUnsettled means that an order cannot be given up yet.
var ErrUnsettled = errors.New("its command has been sent, and the outcome is not yet recorded")

// Cancel gives an order up, unless it has ended. It withdraws nothing at the registry.
func Cancel(ctx context.Context, s *store.Store, id registrar.RenewalID, actor registrar.Actor) error {
	return s.InTx(ctx, func(tx *store.Tx) error {
		order, err := tx.LockRenewal(ctx, id)
		if err != nil || !order.State.Open() {
			return err
		}
		last, err := lastAttempt(ctx, tx.Queries, order)
		if err != nil {
			return err
		}
		cancelled := order
		cancelled.State, cancelled.Reason = registrar.RenewalCancelled, "given up by "+string(actor)
		if order.State == registrar.RenewalPending {
			cancelled.Round++ // or the journal would answer a later try with the old 1001
		} else if mayHaveTakenEffect(last) {
			return ErrUnsettled
		}
		wake := order.Wake()
		wake.IfRunning = true
		if err := tx.Wake(ctx, wake); err != nil {
			return err
		}
		return save(ctx, tx, change{before: order, after: cancelled})
	})
}
