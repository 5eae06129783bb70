package command

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/internal/objectinfo"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
)

const (
	// queuePatience is how long one attempt waits for an empty queue.
	queuePatience = 15 * time.Second
	// clearanceLife is how soon after the empty queue a command must be written.
	clearanceLife = 10 * time.Second
)

var errClearanceLapsed = errors.New("too much time has passed since the registry's queue was empty")

// clearance is the time at which the registry had no legal order that we lacked.
// It is zero for a command that needs none.
type clearance struct{ at time.Time }

// lapsed also reads the wall clock, which counts the time for which a machine was suspended.
func (c clearance) lapsed() bool {
	return !c.at.IsZero() && max(time.Since(c.at), time.Since(c.at.Round(0))) > clearanceLife
}

// letsGo reports whether a command gives something away that a legal order might protect.
func (c Command) letsGo() bool {
	return c.checksHolds() && (c.Object.Type == registrar.Domain || c.Verb == profile.TransferApprove)
}

// clear is the first half of the permit. It makes sure that the database has every legal
// order that the registry has. It holds no session, as the poller may need the only one.
func (g *Guard) clear(ctx context.Context, c Command, number int) (clearance, error) {
	if !c.letsGo() {
		return clearance{}, nil
	}
	// Neither an outcome in the journal nor a known hold waits for the queue.
	last, err := g.Store.LastAttempt(ctx, g.Account().Registry, c.Key)
	if err != nil {
		return clearance{}, c.notSent(err)
	}
	if last.Number >= number {
		return clearance{}, errTurnOver
	}
	if err := g.permit(ctx, c); err != nil {
		return clearance{}, c.notSent(err)
	}

	if err := g.awaitEmptyQueue(ctx); err != nil {
		return clearance{}, c.inDoubt(err)
	}
	cleared := clearance{at: time.Now()}
	lock, err := g.serverLock(ctx, c)
	if objectinfo.Hopeless(err) && c.Verb != profile.TransferApprove {
		return clearance{}, c.notSent(objection("a server lock cannot be ruled out: " + err.Error()))
	}
	if err != nil {
		return clearance{}, c.inDoubt(err)
	}
	if lock == "" {
		return cleared, nil
	}

	// A hold that has just come is the better reason, and may change the decision.
	if err := g.permit(ctx, c); err != nil {
		return clearance{}, c.notSent(err)
	}
	locked := objection(fmt.Sprintf("the registry has set %s on %s", lock, c.Object))
	if c.Verb == profile.TransferApprove {
		return clearance{}, c.inDoubt(locked) // the decision stands, and is tried again until a person is told
	}
	return clearance{}, c.notSent(locked)
}

// inDoubt keeps only the words of its cause, whose result code would pass for the command's own.
func (c Command) inDoubt(cause error) error {
	return c.notSent(errors.New("a legal hold cannot be ruled out: " + cause.Error()))
}

func (g *Guard) awaitEmptyQueue(ctx context.Context) error {
	waiting, cancel := context.WithTimeout(ctx, g.queuePatience)
	defer cancel()
	err := g.Queue.AwaitEmpty(waiting, g.Pool)
	if err != nil && waiting.Err() != nil && ctx.Err() == nil {
		return fmt.Errorf("no poll found the registry's queue empty within %s", g.queuePatience)
	}
	return err
}

// serverLock asks the registry about a domain, and returns the status that stands against the command, if any.
func (g *Guard) serverLock(ctx context.Context, c Command) (registrar.Status, error) {
	if c.Object.Type != registrar.Domain {
		return "", nil
	}
	seen, err := objectinfo.Ask(ctx, g.Pool, c.Priority, registrar.Object{Ref: c.Object})
	if err != nil || seen.Snapshot == nil {
		return "", err
	}
	statuses := seen.Snapshot.Statuses
	if statuses.Suspicious() {
		// This opens a case, if nothing explains the statuses.
		if _, err := g.Ingester.Observe(ctx, g.Account(), seen); err != nil {
			return "", err
		}
	}
	for _, lock := range locksAgainst(c.Transform) {
		if statuses.Has(lock) {
			return lock, nil
		}
	}
	return "", nil
}

// locksAgainst returns the server statuses under which a transform is not sent.
func locksAgainst(t profile.Transform) registrar.Statuses {
	switch {
	case t.Verb == profile.Delete:
		return registrar.Statuses{registrar.ServerDeleteProhibited}
	case t.Verb != profile.Update:
		return registrar.Statuses{registrar.ServerTransferProhibited, registrar.ServerHold}
	case t.Values.UnlockFirst, t.Values.AuthInfo == registrar.AuthInfoGiven, t.Values.AuthInfo == registrar.AuthInfoIssued:
		return registrar.Statuses{registrar.ServerTransferProhibited, registrar.ServerUpdateProhibited}
	case len(t.Values.Fields) > 0:
		return registrar.Statuses{registrar.ServerUpdateProhibited}
	}
	return nil
}
