package command

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/objectinfo"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/sessions"
)

// Quote asks the registry for a command's price, and returns a [profile.PriceError]
// unless that is within its ceiling. Without a ceiling it asks nothing.
func (g *Guard) Quote(ctx context.Context, c Command) (quote profile.Quote, err error) {
	if !c.HasCeiling() {
		return quote, nil
	}
	err = g.Pool.Do(ctx, c.Priority, func(ctx context.Context, reader sessions.Reader) (err error) {
		quote, err = profile.AskPrice(ctx, reader, c.Transform)
		return err
	})
	if objectinfo.Hopeless(err) {
		err = profile.UnknownPrice(err.Error())
	}
	return quote, err
}

// quoteError means that there is no price to state, so nothing was journalled.
type quoteError struct{ error }

// pricedAttempt makes an attempt that states a fresh quote. Stated keeps the quote of the last one that may have been sent.
func (g *Guard) pricedAttempt(ctx context.Context, c Command, number int, stated *profile.Quote) (profile.Reply, error) {
	if !c.HasCeiling() {
		return g.attempt(ctx, c, number)
	}
	// What the journal has is not judged by a later price.
	if err := g.checkTurn(ctx, c, number); err != nil {
		return profile.Reply{}, err
	}
	quote, err := g.Quote(ctx, c)
	if err != nil {
		// Another caller's command may have changed the price meanwhile.
		return profile.Reply{}, cmp.Or(g.checkTurn(ctx, c, number), error(quoteError{err}))
	}
	c.Quote = quote
	reply, err := g.attempt(ctx, c, number)
	if eppclient.OutcomeOf(err) != eppclient.OutcomeNotSent && !errors.Is(err, errTurnOver) {
		*stated = quote
	}
	return reply, err
}

// checkTurn returns errTurnOver if the journal has an attempt of that number.
func (g *Guard) checkTurn(ctx context.Context, c Command, number int) error {
	switch last, err := g.Store.LastAttempt(ctx, g.Account().Registry, c.Key); {
	case err != nil:
		return c.notSent(err)
	case last.Number >= number:
		return errTurnOver
	}
	return nil
}

func (e quoteError) outcome() (Outcome, error) {
	if refusal, final := errors.AsType[profile.PriceError](e.error); final {
		return Outcome{State: Refused, Reason: string(refusal), PriceRefused: true, Finding: Finding{Evidence: NoEffect}}, nil
	}
	return Outcome{State: TryAgain}, fmt.Errorf("ask for the price: %w", e.error)
}
