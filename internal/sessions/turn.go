package sessions

import (
	"context"
	"time"
)

// turn is the time in which an attempt is its sender's alone: a window to write
// the command in, and then the time that the registry may take over it.
type turn struct {
	pool     *Pool
	clTRID   string
	began    time.Time // no later than the database's record of it
	labelled bool      // Send has given its command the clTRID
	frames   int       // that Send has tried to write within the turn
}

func (t *turn) length() time.Duration {
	return t.pool.set.timing.sendWindow + t.pool.account.CommandTimeout
}

// admit runs just before the command is written. A sender that has waited or
// been frozen beyond its window needs a new one, which it gets only if no one
// has settled the attempt meanwhile.
func (t *turn) admit(ctx context.Context) error {
	if !t.labelled {
		return errOneCommand
	}
	if t.frames > 0 {
		t.frames++
		return errOneCommand
	}
	// Only the wall clock counts the time for which a machine was suspended.
	for max(time.Since(t.began), time.Since(t.began.Round(0))) > t.pool.set.timing.sendWindow {
		t.began = time.Now()
		ours, err := t.pool.set.store.ExtendAttempt(ctx, t.clTRID, t.length())
		if err != nil {
			return err
		}
		if !ours {
			return errTurnOver
		}
	}
	t.frames++
	return nil
}

// noteUse wraps an option so that applying it sets used.
func noteUse[Option ~func(C), C any](option Option, used *bool) Option {
	return func(command C) {
		*used = true
		option(command)
	}
}
