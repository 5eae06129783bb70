package command

import (
	"context"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/store"
)

// The retry policy of every command. The waits between calls are the workflow's: 1, 2, 4 seconds and so on.
const (
	// MaxFailures is how many answers of 2400, within failureWindow, make a refusal. They take about two minutes.
	MaxFailures   = 8
	failureWindow = time.Hour
	// MaxResends is how often, within hangUpWindow, a command is sent again after the registry hung up on it.
	MaxResends   = 5
	hangUpWindow = 24 * time.Hour
	// resendsPerCall keeps one command from holding up a sweep.
	resendsPerCall = 2
)

// passing reports whether a result code tells of the session's or the registry's trouble.
func passing(code eppclient.Code) bool {
	return code == eppclient.CodeCommandFailed || code.EndsSession()
}

func (g *Guard) failures(ctx context.Context, c Command) (store.Failures, error) {
	return g.Store.Failures(ctx, g.Account().Registry, c.Key, failureWindow, hangUpWindow)
}

// refusedNow returns the outcome of the refusal that this call has just had.
func (g *Guard) refusedNow(ctx context.Context, c Command, refusal error) (Outcome, error) {
	last, err := g.Store.LastAttempt(ctx, g.Account().Registry, c.Key)
	if err != nil || last.State != store.AttemptRefused {
		return Outcome{State: TryAgain}, refusal // the next call starts from the journal
	}
	outcome, err := g.refused(ctx, c, last)
	if outcome.State != Refused || !passing(outcome.Code) {
		return outcome, err
	}
	failures, err := g.failures(ctx, c)
	// Sessions can all be logged out together, through no fault of the command.
	if err == nil && failures.Failed+max(failures.LoggedOut-g.Pool.Size(), 0) >= MaxFailures {
		return outcome, nil
	}
	outcome.State = TryAgain
	return outcome, refusal
}

// exhausted refuses a command that has been resent too often. Otherwise its outcome is zero.
func (g *Guard) exhausted(ctx context.Context, c Command, last store.Attempt) (Outcome, error) {
	if last.Number <= MaxResends {
		return Outcome{}, nil
	}
	failures, err := g.failures(ctx, c)
	if err != nil {
		return Outcome{State: TryAgain}, c.notSent(err)
	}
	if failures.HungUp <= MaxResends {
		return Outcome{}, nil
	}
	outcome := outcomeOf(last)
	outcome.State, outcome.HungUp = Refused, true
	outcome.Reason = fmt.Sprintf("the registry closed the connection or gave no answer each of the %d times that the %s was sent, so eppflow has stopped sending it",
		failures.HungUp, c.name())
	return outcome, nil
}
