package command

import (
	"context"
	"errors"
	"strings"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/poll"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// Guard sends the commands of one registry account. Its fields are what every lifecycle works with.
type Guard struct {
	Store    *store.Store
	Ingester *ingest.Ingester
	Pool     *sessions.Pool
	Queue    Queue

	// sendWindow is how soon after journalling a command must be written.
	sendWindow time.Duration
	// catchUp is the time that a registry gets to finish a command before it is asked about it.
	catchUp       time.Duration
	queuePatience time.Duration
}

// Queue is the part of [poll.Worker] that a guard uses.
type Queue interface {
	AwaitEmpty(context.Context, *sessions.Pool) error
}

// NewGuard returns the guard for the pool's account.
func NewGuard(s *store.Store, ingester *ingest.Ingester, pool *sessions.Pool) *Guard {
	return &Guard{
		Store: s, Ingester: ingester, Pool: pool, Queue: poll.New(s, ingester, poll.Options{Logger: pool.Logger()}),
		sendWindow: 2 * time.Second, catchUp: time.Second, queuePatience: queuePatience,
	}
}

// Account returns the account that the guard sends for.
func (g *Guard) Account() registrar.Account { return g.Pool.Config().Account() }

// Send makes a command take effect once for its key, whatever crashes, retries and
// other callers there are. It returns an error if, and only if, the outcome is
// [TryAgain] or [Unknown]: then call it again with the same key.
//
// An outcome in the journal is returned without sending. After a lost reply, in
// this call or an earlier one, the object is read back before anything is sent again.
// The journal is written without a session in hand, so a sweep needs about twice as
// many callers as sessions to keep every session busy.
func (g *Guard) Send(ctx context.Context, c Command) (result Outcome, _ error) {
	if err := c.validate(); err != nil {
		return Outcome{State: TryAgain}, err
	}
	var stated profile.Quote
	defer func() {
		if result.Accepted() {
			result.Cost = stated.Charged(result.Reply)
		}
	}()
	lostReplies, lostSessions := 0, 0
	for number := 1; ; {
		reply, err := g.pricedAttempt(ctx, c, number, &stated)
		if unpriced, failed := errors.AsType[quoteError](err); failed {
			return unpriced.outcome()
		}
		objection, withheld := errors.AsType[objection](err)
		_, invalid := errors.AsType[*eppclient.FieldError](err)
		switch outcome := eppclient.OutcomeOf(err); {
		case err == nil:
			accepted, err := g.accepted(ctx, c, Outcome{Code: reply.Code, ClTRID: reply.ClTRID, SvTRID: reply.SvTRID, Reply: &reply})
			if len(reply.Warnings) > 0 {
				accepted.Reason = strings.TrimSpace(accepted.Reason + " The registry warns: " + strings.Join(reply.Warnings, ", ") + ".")
			}
			return accepted, err
		case withheld:
			return Outcome{State: Withheld, Reason: string(objection), Resent: number > 1}, nil
		case invalid:
			return Outcome{State: Refused, Reason: err.Error()}, nil
		case errors.Is(err, errTurnOver):
		case sessions.WasGone(err) && lostSessions < g.Pool.Size():
			lostSessions++
		case outcome == eppclient.OutcomeRefused:
			return g.refusedNow(ctx, c, err)
		case outcome == eppclient.OutcomeNotSent:
			return Outcome{State: TryAgain}, err
		case lostReplies < resendsPerCall && ctx.Err() == nil:
			lostReplies++
		default:
			return Outcome{State: Unknown}, err
		}

		last, err := g.settled(ctx, c)
		switch {
		case err != nil:
			return c.unknown(last.ClTRID, err)
		case last.Accepted():
			return g.accepted(ctx, c, outcomeOf(last))
		case last.State == store.AttemptRefused && !c.RetryRefused && !passing(eppclient.Code(last.Code)):
			return g.refused(ctx, c, last)
		}
		if outcome, err := g.exhausted(ctx, c, last); err != nil || outcome.State != "" {
			return outcome, err
		}
		number = last.Number + 1
	}
}

// Settle sends nothing. It returns the outcome of the earlier attempts at a command,
// which is [Withheld] if they have had no effect and no final refusal.
func (g *Guard) Settle(ctx context.Context, c Command) (Outcome, error) {
	last, err := g.settled(ctx, c)
	outcome := outcomeOf(last)
	switch {
	case err != nil:
		return c.unknown(last.ClTRID, err)
	case outcome.Code == eppclient.CodeActionPending:
		outcome.State = UnderReview
	case last.Accepted():
		outcome.State = Done
	case last.State == store.AttemptRefused && !passing(outcome.Code):
		outcome.State = Refused
	default:
		outcome.State = Withheld
	}
	return outcome, nil
}

// Verdict returns the registry's decision on a command that it has reviewed, or nil.
// It first applies the stored messages, because the decision may be among them.
func (g *Guard) Verdict(ctx context.Context, clTRID, svTRID string) (*store.Verdict, error) {
	if err := g.Ingester.ApplyAllPending(ctx, g.Account()); err != nil {
		return nil, err
	}
	verdict, err := g.Store.Verdict(ctx, g.Account().Registry, clTRID, svTRID)
	if errors.Is(err, store.ErrNotFound) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	return &verdict, nil
}

// Setup returns how the account was spoken to at its last login.
func (g *Guard) Setup(ctx context.Context) (*profile.Setup, error) {
	return sessions.LastSetup(ctx, g.Store, g.Pool.Config())
}
