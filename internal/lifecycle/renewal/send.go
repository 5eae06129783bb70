package renewal

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

var errHeldBack = errors.New("the order is no longer to be sent")

// send pays for the renewal, unless the journal shows that an earlier command has.
func (e *Engine) send(ctx context.Context, j *job, agreed quote) error {
	j.sent, j.order.Code = true, 0
	// A probe may have looked again since the job was judged.
	err := e.transform(ctx, j, agreed, func() bool { state, _ := e.judge(j); return state == registrar.RenewalOrdered })
	if errors.Is(err, errHeldBack) {
		j.conclude(e.judge(j))
		return nil
	}
	if invalid, ok := errors.AsType[*eppclient.FieldError](err); ok {
		j.conclude(registrar.RenewalBlocked, invalid.Error())
		return nil
	}
	if eppclient.OutcomeOf(err) == eppclient.OutcomeRefused {
		return e.refused(ctx, j, err)
	}
	return err
}

// settle finds out what became of an earlier command, and sends no other.
func (e *Engine) settle(ctx context.Context, j *job) (accepted bool, _ error) {
	err := e.transform(ctx, j, quote{}, func() bool { return false })
	if errors.Is(err, errHeldBack) {
		return false, nil
	}
	j.sent = true
	return err == nil, err
}

// transform concludes the job if the registry has accepted its command.
func (e *Engine) transform(ctx context.Context, j *job, agreed quote, maySend func() bool) error {
	var reply *eppclient.RenewResult
	receipt, err := e.pool.Transform(ctx, sessions.Command{
		Key: j.order.JournalKey(), Kind: "renew", Object: j.order.Object, Actor: j.order.Actor, Priority: j.priority,
		RetryRefused: true, // which refusals are final is the order's to say
		Send: func(ctx context.Context, session *eppclient.Session, clTRID eppclient.Option) (_ *eppclient.Response, err error) {
			if !maySend() {
				return nil, &eppclient.CommandError{Command: j.order.Title(), Err: errHeldBack}
			}
			if reply, err = renew(ctx, session, j, append(agreed.options(), clTRID)); err != nil {
				return nil, err
			}
			return reply.Response, nil
		},
		Probe: func(ctx context.Context, session *eppclient.Session, lost store.Attempt) (sessions.Finding, error) {
			return e.probe(ctx, session, j, lost)
		},
	})
	if err != nil {
		return err
	}
	j.order.ClTRID, j.order.SvTRID, j.order.Code = receipt.ClTRID, receipt.SvTRID, int(receipt.Code)
	var expiry time.Time
	if receipt.Answered {
		expiry, agreed = reply.ExpiresAt, charged(reply.Response, agreed)
	}
	j.order.Price, j.order.Currency = agreed.price, agreed.currency
	if receipt.Pending() {
		j.conclude(registrar.RenewalPending, "")
		j.order.SeenInReview = j.object.Statuses.Has(registrar.PendingRenew)
	} else {
		e.renewed(ctx, j, expiry)
	}
	return nil
}

func renew(ctx context.Context, session *eppclient.Session, j *job, options []eppclient.Option) (*eppclient.RenewResult, error) {
	name, period := j.order.Object.Name, eppclient.Years(j.order.Years)
	if j.order.Object.Type == registrar.Network {
		return session.RenewNetwork(ctx, eppclient.NetworkRenew{ROID: name, CurrentExpiry: j.writtenExpiry, Period: period}, options...)
	}
	date, err := time.Parse(time.DateOnly, string(j.order.ExpiryDate))
	if err != nil {
		return nil, &eppclient.FieldError{Field: "CurrentExpiry", Problem: err.Error()}
	}
	return session.RenewDomain(ctx, eppclient.DomainRenew{Name: name, CurrentExpiry: date, Period: period}, options...)
}

// probe finds out what became of a command whose reply was lost.
func (e *Engine) probe(ctx context.Context, session *eppclient.Session, j *job, lost store.Attempt) (sessions.Finding, error) {
	if err := e.lookWith(ctx, session, j); err != nil {
		return 0, err
	}
	// A command that was reviewed and denied has left no other trace.
	_, decided, err := e.verdict(ctx, lost.ClTRID, "")
	switch ours := j.object.State == registrar.Active || j.object.State == registrar.Deleted; {
	case err != nil:
		return 0, err
	case decided, ours && j.object.Statuses.Has(registrar.PendingRenew):
		return sessions.ActionPending, nil
	case ours && renewedSince(j.order, j.object.Snapshot) && !j.object.AutoRenewed():
		return sessions.TookEffect, nil
	}
	return sessions.NoEffect, nil
}

// renewed concludes a job whose command has taken effect. The new expiry is never
// computed: if the reply had none, the registry is asked.
func (e *Engine) renewed(ctx context.Context, j *job, expiry time.Time) {
	j.conclude(registrar.RenewalRenewed, "")
	if told := (registrar.Snapshot{ExpiresAt: expiry}); renewedSince(j.order, told) {
		// Dated now, as observe already keeps it from undoing a later renewal.
		j.seen = &ingest.Observation{Ref: j.order.Object, Snapshot: &told, Cause: registrar.Cause{At: time.Now()}}
		j.object.ExpiresAt = registrar.Instant(expiry)
	} else if !renewedSince(j.order, j.object.Snapshot) {
		_ = e.look(ctx, j) // failing that, recording the job asks for a refresh
	}
	if !renewedSince(j.order, j.object.Snapshot) {
		return
	}
	j.order.NewExpiresAt = j.object.ExpiresAt
	if j.seen != nil {
		j.seen.Cause = registrar.Cause{
			At: j.seen.Cause.At, Source: registrar.SourceCommand, Action: "renew", Who: string(j.order.Actor), Reason: fmt.Sprintf("order %d", j.order.ID),
		}
	}
}

// refused concludes a job whose command the registry turned down, or returns the
// refusal if it says nothing of the command.
func (e *Engine) refused(ctx context.Context, j *job, refusal error) error {
	last, err := lastAttempt(ctx, e.store.Queries, j.order)
	if err != nil {
		return err
	}
	code := eppclient.CodeOf(refusal)
	if sessions.WorthRepeating(code, last.Number) {
		return refusal
	}
	j.order.ClTRID, j.order.SvTRID, j.order.Code = last.ClTRID, last.SvTRID, int(code)
	j.conclude(registrar.RenewalBlocked, refusal.Error())
	if code == eppclient.CodeBillingFailure {
		return nil
	}
	if code == eppclient.CodeNotEligibleForRenewal || code == eppclient.CodeUnimplementedCommand {
		j.order.State = registrar.RenewalRefused
	}
	// The object may have been renewed, or lost, since the first look.
	if e.look(ctx, j) == nil {
		if state, reason := e.judge(j); !state.Open() {
			j.conclude(state, reason)
		}
	}
	return nil
}
