package command

import (
	"context"
	"fmt"

	"github.com/eppflow/eppflow/internal/objectinfo"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// Provide creates those of a command's prerequisites that are missing, each as a
// command of its own under the same permit. Unless the outcome is [Done], the
// command itself has not been sent, and must not be. Errors are as from [Guard.Send].
func (g *Guard) Provide(ctx context.Context, c Command, prerequisites []profile.Prerequisite) (Outcome, error) {
	if len(prerequisites) == 0 {
		return Outcome{State: Done}, nil
	}
	// Once the command may have left, only its own outcome counts.
	switch last, err := g.Store.LastAttempt(ctx, g.Account().Registry, c.Key); {
	case err != nil:
		return Outcome{State: TryAgain}, err
	case last.Number > 1, last.Number == 1 && last.State != store.AttemptNotSent:
		return Outcome{State: Done}, nil
	}
	for _, p := range prerequisites {
		if outcome, err := g.provide(ctx, c, p); err != nil || outcome.State != Done {
			return outcome, err
		}
	}
	return Outcome{State: Done}, nil
}

func (g *Guard) provide(ctx context.Context, c Command, p profile.Prerequisite) (Outcome, error) {
	var found *profile.Found
	c.Key, c.Kind, c.ShownBy, c.prerequisite = c.Key+"/"+p.Type+"/"+p.Name, p.Type+" create", nil, &p
	c.ReadBack = func(ctx context.Context, session sessions.Reader) (_ Finding, err error) {
		found, err = p.Find(ctx, session)
		// Another sponsor could change it at any time.
		return Shown(found != nil && found.AsWanted && g.Account().Sponsors(found.Sponsor)), err
	}
	finding, err := g.readBack(ctx, c)
	if objectinfo.Hopeless(err) {
		return Outcome{State: Refused, Reason: fmt.Sprintf("it needs the %s, which cannot be looked up: %v", p, err)}, nil
	} else if err != nil {
		return Outcome{State: TryAgain}, err
	}
	if found != nil && finding.Evidence != InEffect {
		return Outcome{State: Refused, Reason: fmt.Sprintf("it needs the %s, which has been changed at the registry or is another registrar's", p)}, nil
	}
	if found != nil {
		// This settles an attempt whose reply was lost.
		if _, err := g.settled(ctx, c); err != nil {
			return Outcome{State: TryAgain}, err
		}
		return Outcome{State: Done}, nil
	}
	switch outcome, err := g.Send(ctx, c); {
	case err != nil, outcome.State == Withheld:
		return outcome, err
	case outcome.State == Done, outcome.Finding.Evidence == InEffect: // another command may have created it meanwhile
		return Outcome{State: Done}, nil
	case outcome.State == UnderReview:
		return Outcome{State: Refused, Reason: fmt.Sprintf("it needs the %s, which the registry is still reviewing", p)}, nil
	default:
		return Outcome{State: Refused, Reason: fmt.Sprintf("it needs the %s, which could not be created: %s", p, outcome.Reason)}, nil
	}
}
