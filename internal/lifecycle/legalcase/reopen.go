package legalcase

import (
	"context"

	"github.com/eppflow/eppflow/internal/registrar"
)

// restartsHold reports whether an action starts a hold again after its release. Stage
// is the stage after the action, and empty if that is not known.
func (c *LockedCase) restartsHold(ctx context.Context, action Action, o registrar.CaseObject, stage registrar.CaseStage, isNews bool) (bool, error) {
	switch {
	case o.Held() || endsRestrictions(stage) || action.Event.Side == registrar.Before && stage == "":
		return false, nil
	case o.Stage == registrar.StageRolledBack && stage != "":
		return true, nil // both are dated by the registry, however late we heard of them
	}
	return c.isFresh(ctx, action, o, isNews)
}

// isFresh reports whether an action may be newer than all that was known when an object
// was released. It compares the registry's dates with each other, and ours with each other.
func (c *LockedCase) isFresh(ctx context.Context, action Action, released registrar.CaseObject, isNews bool) (bool, error) {
	event := action.Event
	if !action.FirstHeardAt.IsZero() && action.FirstHeardAt.Before(released.ReleasedAt) {
		return false, nil
	}
	latest, err := c.tx.LatestCaseMessage(ctx, c.ID, event.Object)
	if err != nil {
		return false, err
	}
	// The "after" of a change decides, although its "before" has begun the entry.
	mayBeCopy := !isNews && (event.Kind != registrar.KindChange || event.Side == registrar.Before)
	if mayBeCopy || released.Stage == registrar.StageRolledBack {
		return event.At.After(latest) && event.At.After(released.StageAsOf), nil
	}
	// The registry's clock may have been set back since.
	return event.At.After(latest.Add(-registrar.ClockSlack)), nil
}
