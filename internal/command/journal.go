package command

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/retry"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

const (
	// journalRecheck is how often a caller looks at an attempt that is not its own to settle yet.
	journalRecheck = 200 * time.Millisecond
	// finishTimeout bounds the recording of an outcome that no caller may be waiting for.
	finishTimeout = 5 * time.Second
)

// attempt journals and sends the command, if no one else has made an attempt of that number.
func (g *Guard) attempt(ctx context.Context, c Command, number int) (reply profile.Reply, err error) {
	cleared, err := g.clear(ctx, c, number)
	if err != nil {
		return reply, err
	}
	t := &turn{guard: g, clTRID: "EF-" + rand.Text(), began: time.Now(), cleared: cleared}
	ours, err := g.Store.BeginAttempt(ctx, store.Attempt{
		ClTRID: t.clTRID, Registry: g.Account().Registry, Key: c.Key, Number: number, Kind: c.Kind, Object: c.Object, Actor: c.Actor,
	}, t.length())
	if err != nil {
		return reply, c.notSent(err)
	}
	if !ours {
		return reply, errTurnOver
	}
	err = g.Pool.LendForTransform(ctx, c.Priority, t.admit, func(ctx context.Context, session profile.Session) (err error) {
		if err := g.permit(ctx, c); err != nil {
			return c.notSent(err)
		}
		if c.prerequisite != nil {
			reply.Response, err = c.prerequisite.Create(ctx, session, eppclient.WithClTRID(t.clTRID))
			return err
		}
		reply, err = session.Setup.Send(ctx, session.Session, c.Transform, eppclient.WithClTRID(t.clTRID))
		return err
	})
	// Whatever the profile says, the turn knows whether a frame was let through.
	switch {
	case t.frames == 0 && eppclient.OutcomeOf(err) != eppclient.OutcomeNotSent:
		err = c.notSent(errors.Join(errOneCommand, err))
	case t.frames > 1:
		_, err = c.unknown(t.clTRID, errOneCommand)
	case err == nil:
		reply.ClTRID = t.clTRID // not every registry echoes it
	}
	outcome := journalled(reply.Response, err)
	outcome.Ticket = reply.Ticket
	if c.Use() == profile.ContactCreate && reply.Name != c.Object.Name {
		outcome.AssignedID = reply.Name
	}
	g.finish(ctx, c, t.clTRID, outcome)
	return reply, err
}

// journalled is what the journal keeps of an answer. Only the words of a refusal
// are kept, as only there has the client masked secrets that the registry echoed.
func journalled(reply *eppclient.Response, err error) store.AttemptOutcome {
	switch eppclient.OutcomeOf(err) {
	case eppclient.OutcomeSucceeded:
		return store.AttemptOutcome{State: store.AttemptSucceeded, Code: int(reply.Code), SvTRID: reply.SvTRID}
	case eppclient.OutcomeRefused:
		refusal, _ := errors.AsType[*eppclient.ResultError](err)
		return store.AttemptOutcome{State: store.AttemptRefused, Code: int(refusal.Response.Code), SvTRID: refusal.Response.SvTRID, Message: sessions.RefusalText(err)}
	case eppclient.OutcomeNotSent:
		return store.AttemptOutcome{State: store.AttemptNotSent, Message: err.Error()}
	default:
		return store.AttemptOutcome{State: store.AttemptUnknown, Message: err.Error()}
	}
}

// finish records an outcome even if the caller has gone. If that fails, the attempt
// stays open, and the key's next caller asks the registry about it.
func (g *Guard) finish(ctx context.Context, c Command, clTRID string, outcome store.AttemptOutcome) {
	log := g.Pool.Logger().With("cl_trid", clTRID, "kind", c.Kind, "object", c.Object.String(), "actor", c.Actor,
		"outcome", outcome.State, "code", outcome.Code, "sv_trid", outcome.SvTRID)
	log.Info("command finished")
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), finishTimeout)
	defer cancel()
	for {
		err := g.Store.FinishAttempt(ctx, clTRID, outcome, g.catchUp)
		if err == nil {
			return
		}
		if retry.Sleep(ctx, journalRecheck) != nil {
			log.Warn("cannot journal a command's outcome; the registry will be asked for it", "error", err)
			return
		}
	}
}

// settled returns the key's last attempt once its outcome is known. While another
// caller's attempt is under way it waits: if that caller has died, for the account's
// command timeout.
func (g *Guard) settled(ctx context.Context, c Command) (store.Attempt, error) {
	for {
		last, err := g.Store.LastAttempt(ctx, g.Account().Registry, c.Key)
		switch {
		case err != nil || last.Number == 0:
			return last, err
		case last.Kind != c.Kind || last.Object != c.Object:
			err = fmt.Errorf("the key %q was used for %s of %s", c.Key, last.Kind, last.Object)
		case !last.Open():
			return last, nil
		case last.Overdue:
			err = g.probe(ctx, c, last)
		default:
			err = retry.Sleep(ctx, journalRecheck)
		}
		if err != nil {
			return last, err
		}
	}
}
