package renewal

import (
	"context"
	"errors"

	"github.com/eppflow/eppflow/internal/command"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// plan is the rest of a batch in a dry run, which asks the same questions as a
// sweep, and writes nothing but its items.
func (s *sweep) plan(ctx context.Context, tasks []*task) error {
	for _, t := range tasks {
		if !t.ended() && t.order.ID == 0 {
			t.order, _ = s.draft(t)
		}
		if t.ended() {
			continue
		}
		state, reason := s.judge(t.job)
		if state != registrar.RenewalOrdered {
			t.end(state.Outcome(), reason)
			continue
		}
		price, err := s.Quote(ctx, s.command(t.job))
		_, refused := errors.AsType[profile.PriceError](err)
		switch {
		case err != nil && !refused && (ctx.Err() != nil || !command.ConcernsOneObject(err)):
			return err
		case err != nil:
			t.end(registrar.RenewalBlocked.Outcome(), err.Error())
		default:
			t.end(registrar.OutcomePlanned, price.String())
			t.item.Counted = true
		}
	}
	return s.finishItems(ctx, outcomes(tasks))
}

// finishItems records outcomes that change no order.
func (s *sweep) finishItems(ctx context.Context, done []registrar.RenewalItem) error {
	if err := s.Store.InTx(ctx, func(tx *store.Tx) error { return tx.FinishRenewalItems(ctx, s.id, done) }); err != nil {
		return err
	}
	s.count(done)
	return nil
}
