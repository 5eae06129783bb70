package sessions

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/retry"
	"github.com/eppflow/eppflow/internal/store"
)

const (
	// maxLostReplies is how many lost replies one call of Transform sends again after.
	maxLostReplies = 2
	// journalRecheck is how often a caller looks at an attempt that is not its own to settle yet.
	journalRecheck = 200 * time.Millisecond
)

var (
	errTurnOver   = errors.New("another caller has taken over the command")
	errOneCommand = errors.New("a journalled Send must send exactly one command, with the clTRID option")
)

// Transform makes a command take effect once for its key, whatever crashes,
// retries and other callers there are. Each attempt is committed to the journal
// before it is sent, and its outcome after.
//
// An outcome in the journal is returned without sending. A lost reply, in this
// call or an earlier one, is settled by the probe before anything is sent again.
// While another caller's attempt is under way Transform waits: if that caller
// has died, for the account's command timeout.
//
// [eppclient.OutcomeOf] classifies the error. After "not sent" or "unknown", call
// again with the same key. The journal is written without a session in hand, so a
// sweep needs about twice [Pool.Size] callers to keep every session busy.
func (p *Pool) Transform(ctx context.Context, c Command) (Receipt, error) {
	if err := c.validate(); err != nil {
		return Receipt{}, err
	}
	lostReplies, lostSessions := 0, 0
	for number := 1; ; {
		receipt, err := p.attempt(ctx, c, number)
		switch {
		case errors.Is(err, errTurnOver):
		case sessionWasGone(err) && lostSessions < p.Size():
			lostSessions++
		case eppclient.OutcomeOf(err) == eppclient.OutcomeUnknown && lostReplies < maxLostReplies && ctx.Err() == nil:
			lostReplies++
		default:
			return receipt, err
		}

		last, err := p.settled(ctx, c)
		switch code := eppclient.Code(last.Code); {
		case err != nil:
			return Receipt{}, c.unsettled(last.ClTRID, err)
		case last.Kind != c.Kind || last.Object != c.Object:
			return Receipt{}, &eppclient.FieldError{Field: "Key", Problem: fmt.Sprintf("%q was used for %s of %s", c.Key, last.Kind, last.Object)}
		case last.State == store.AttemptSucceeded, last.State == store.AttemptTookEffect:
			return Receipt{ClTRID: last.ClTRID, SvTRID: last.SvTRID, Code: code}, nil
		case last.State == store.AttemptRefused && c.refusalStands(code):
			return Receipt{}, c.recordedRefusal(last)
		}
		number = last.Number + 1
	}
}

// Settle sends nothing. It closes the journal's last attempt at a command, if that
// was left without an outcome and the command is no longer needed.
func (p *Pool) Settle(ctx context.Context, c Command) error {
	if _, err := p.settled(ctx, c); !errors.Is(err, store.ErrNotFound) {
		return err
	}
	return nil
}

// attempt journals and sends the command, if no one else has made an attempt of that number.
func (p *Pool) attempt(ctx context.Context, c Command, number int) (Receipt, error) {
	t := &turn{pool: p, clTRID: "EF-" + rand.Text(), began: time.Now()}
	ours, err := p.set.store.BeginAttempt(ctx, store.Attempt{
		ClTRID: t.clTRID, Registry: p.account.Name, Key: c.Key, Number: number, Kind: c.Kind, Object: c.Object, Actor: c.Actor,
	}, t.length())
	if err != nil {
		return Receipt{}, &eppclient.CommandError{Command: c.name(), Err: err}
	}
	if !ours {
		return Receipt{}, errTurnOver
	}

	var reply *eppclient.Response
	err = p.lend(ctx, c.Priority, t.admit, func(ctx context.Context, session *eppclient.Session) (err error) {
		reply, err = c.Send(ctx, session, noteUse(eppclient.WithClTRID(t.clTRID), &t.labelled))
		return err
	})
	// Whatever Send says, the turn knows whether a frame was let through.
	switch {
	case t.frames == 0 && eppclient.OutcomeOf(err) != eppclient.OutcomeNotSent:
		err = &eppclient.CommandError{Command: c.name(), Err: errors.Join(errOneCommand, err)}
	case t.frames > 1, err == nil && reply == nil:
		err = c.unsettled(t.clTRID, errOneCommand)
	}
	outcome := outcomeOf(reply, err)
	p.finish(ctx, c, t.clTRID, outcome)
	if err != nil {
		return Receipt{}, err
	}
	return Receipt{ClTRID: t.clTRID, SvTRID: reply.SvTRID, Code: reply.Code, Answered: true}, nil
}

// finish records an outcome even if the caller has gone. Should that fail, the
// attempt stays open, and the key's next caller settles it with the probe.
func (p *Pool) finish(ctx context.Context, c Command, clTRID string, outcome store.AttemptOutcome) {
	log := p.log.With("cl_trid", clTRID, "kind", c.Kind, "object", c.Object.String(), "actor", c.Actor,
		"outcome", outcome.State, "code", outcome.Code, "sv_trid", outcome.SvTRID)
	log.Info("command finished")
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), bookkeepingTimeout)
	defer cancel()
	for {
		err := p.set.store.FinishAttempt(ctx, clTRID, outcome, p.set.timing.settlePause)
		if err == nil {
			return
		}
		if retry.Sleep(ctx, journalRecheck) != nil {
			log.Warn("cannot journal a command's outcome; the registry will be asked for it", "error", err)
			return
		}
	}
}

// settled returns the key's last attempt once its outcome is known, or at once
// if it belongs to a different command.
func (p *Pool) settled(ctx context.Context, c Command) (store.Attempt, error) {
	for {
		last, err := p.set.store.LastAttempt(ctx, p.account.Name, c.Key)
		open := last.State == store.AttemptSending || last.State == store.AttemptUnknown
		switch {
		case err != nil || !open || last.Kind != c.Kind || last.Object != c.Object:
			return last, err
		case last.Overdue:
			err = p.probe(ctx, c, last)
		default:
			err = retry.Sleep(ctx, journalRecheck)
		}
		if err != nil {
			return last, err
		}
	}
}

func (p *Pool) probe(ctx context.Context, c Command, lost store.Attempt) error {
	var finding Finding
	err := p.Do(ctx, c.Priority, func(ctx context.Context, session *eppclient.Session) (err error) {
		finding, err = c.Probe(ctx, session, lost)
		return err
	})
	if err != nil {
		return fmt.Errorf("ask the registry what happened: %w", err)
	}
	state, code := store.AttemptTookEffect, eppclient.CodeOK
	switch finding {
	case TookEffect:
	case ActionPending:
		code = eppclient.CodeActionPending
	case NoEffect:
		state, code = store.AttemptNoEffect, 0
	default:
		return errors.New("the probe returned no finding")
	}
	p.log.Info("asked the registry about a command without a reply", "cl_trid", lost.ClTRID, "outcome", state)
	return p.set.store.SettleAttempt(ctx, lost, state, int(code))
}
