package command

import (
	"context"
	"errors"
	"time"
)

var (
	errTurnOver   = errors.New("another caller has taken over the command")
	errOneCommand = errors.New("a profile must send exactly one command for a transform")
)

// turn is the time in which an attempt is its sender's alone: a window to write
// the command in, and then the time that the registry may take over it.
type turn struct {
	guard   *Guard
	clTRID  string
	began   time.Time // no later than the database's record of it
	cleared clearance
	frames  int // that the profile has tried to write within the turn
}

func (t *turn) length() time.Duration {
	return t.guard.sendWindow + t.guard.Pool.Config().CommandTimeout
}

// admit runs just before the command is written. A sender that has waited or
// been frozen beyond its window needs a new one, which it gets only if no one
// has settled the attempt meanwhile.
func (t *turn) admit(ctx context.Context) error {
	if t.frames > 0 {
		t.frames++
		return errOneCommand
	}
	// Only the wall clock counts the time for which a machine was suspended.
	for max(time.Since(t.began), time.Since(t.began.Round(0))) > t.guard.sendWindow {
		t.began = time.Now()
		ours, err := t.guard.Store.ExtendAttempt(ctx, t.clTRID, t.length())
		if err != nil {
			return err
		}
		if !ours {
			return errTurnOver
		}
	}
	if t.cleared.lapsed() {
		return errClearanceLapsed
	}
	t.frames++
	return nil
}
