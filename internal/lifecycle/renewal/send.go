package renewal

import (
	"cmp"
	"context"
	"fmt"
	"strings"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/command"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
)

// send pays for the renewal, unless the journal shows that an earlier command has.
func (e *Engine) send(ctx context.Context, j *job) error {
	outcome, err := e.Send(ctx, e.command(j))
	j.sent, j.order.Code = outcome.State != command.Withheld && !outcome.PriceRefused, 0
	switch {
	case err != nil:
		return err
	case outcome.Accepted():
		e.accepted(ctx, j, outcome)
	case outcome.PriceRefused:
		j.conclude(registrar.RenewalBlocked, outcome.Reason)
	case outcome.State == command.Refused:
		e.refused(j, outcome)
	case outcome.Reason == changedMeanwhile:
		j.order, err = e.Store.Renewal(ctx, j.order.ID)
		j.taken = j.order
	default:
		j.conclude(e.judge(j))
	}
	return err
}

const changedMeanwhile = "the order was cancelled or changed"

func (e *Engine) command(j *job) command.Command {
	t := profile.Transform{Verb: profile.Renew, Object: j.order.Object, CurrentExpiry: j.writtenExpiry, Before: j.object.Snapshot}
	t.Values = registrar.ActionSpec{Years: j.order.Years, Currency: e.registry.Renewal.Currency}
	t.MaxPrice = cmp.Or(j.order.MaxPrice, registrar.Amount(e.registry.Renewal.MaxPrice))
	if t.Object.Type == registrar.Domain {
		t.CurrentExpiry, _ = time.Parse(time.DateOnly, string(j.order.ExpiryDate)) // the client refuses a zero date
	}
	return command.Command{
		Transform: t, Key: j.order.JournalKey(), Kind: "renew", Actor: j.order.Actor, Priority: j.priority,
		RetryRefused: true, // which refusals are final is the order's to say
		Permit: func(ctx context.Context) (string, error) {
			stands, autoRenew, err := e.Store.RenewalStands(ctx, j.order)
			if err != nil || !stands {
				return changedMeanwhile, err
			}
			j.object.AutoRenew = autoRenew
			if state, _ := e.judge(j); state != registrar.RenewalOrdered {
				return "the order is " + string(state), nil
			}
			return "", nil
		},
		ShownBy: func(reply profile.Reply) bool {
			return renewedSince(j.order, registrar.Snapshot{ExpiresAt: reply.ExpiresAt})
		},
		ReadBack: func(ctx context.Context, session sessions.Reader) (command.Finding, error) {
			err := e.lookWith(ctx, session, j)
			ours := j.object.State == registrar.Active || j.object.State == registrar.Deleted
			if ours && j.object.Statuses.Has(registrar.PendingRenew) {
				return command.Finding{Evidence: command.UnderWay}, err
			}
			return command.Shown(ours && renewedSince(j.order, j.object.Snapshot) && !j.object.AutoRenewed()), err
		},
	}
}

// accepted concludes a job whose command the registry has taken. Until the new
// expiry shows, the order stays open, and is not sent again.
func (e *Engine) accepted(ctx context.Context, j *job, outcome command.Outcome) {
	j.order.ClTRID, j.order.SvTRID, j.order.Code = outcome.ClTRID, outcome.SvTRID, int(outcome.Code)
	var expiry time.Time
	if reply := outcome.Reply; reply != nil {
		expiry = reply.ExpiresAt
	}
	j.order.Price, j.order.Currency = outcome.Cost.Amount, outcome.Cost.Currency
	j.repliedExpiry = expiry
	switch outcome.State {
	case command.Done:
		e.renewed(ctx, j, expiry)
		if outcome.Reply != nil {
			j.order.Reason = strings.Join(outcome.Reply.Warnings, ". ")
		}
	case command.UnderReview:
		j.conclude(registrar.RenewalPending, "")
		j.order.SeenInReview = j.object.Statuses.Has(registrar.PendingRenew)
	default:
		j.conclude(registrar.RenewalPending, "the registry accepted it, but info does not show the new expiry")
	}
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

// refused concludes a job whose command the registry turned down.
func (e *Engine) refused(j *job, outcome command.Outcome) {
	j.order.ClTRID, j.order.SvTRID, j.order.Code = outcome.ClTRID, outcome.SvTRID, int(outcome.Code)
	j.conclude(registrar.RenewalBlocked, "the renew was refused: "+outcome.Reason)
	switch {
	case outcome.HungUp:
		j.deny(outcome.Reason, "")
	case outcome.Code == eppclient.CodeNotEligibleForRenewal, outcome.Code == eppclient.CodeUnimplementedCommand:
		j.order.State = registrar.RenewalRefused
	}
	// The object may have been renewed, or lost, since the first look.
	if state, reason := e.judge(j); !state.Open() {
		j.conclude(state, reason)
	}
}
