package renewal

import (
	"context"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// pursue does what the job's order needs of the registry, and concludes the job.
func (e *Engine) pursue(ctx context.Context, j *job) (err error) {
	j.seen, j.storedExpiry = nil, j.object.ExpiresAt // the first look has been recorded
	if j.order.State == registrar.RenewalPending {
		err = e.review(ctx, j)
	} else {
		err = e.attempt(ctx, j)
	}
	stuck := j.order.State == registrar.RenewalBlocked || j.order.State == registrar.RenewalRefused
	if stuck && j.order.Actor != registrar.Automation && !isDue(e.policy, j.order.ExpiresAt, time.Now()) {
		// Nothing is at risk, and whoever asked does not expect a charge weeks later.
		j.order.State = registrar.RenewalFailed
	}
	return err
}

func (e *Engine) attempt(ctx context.Context, j *job) error {
	state, reason := e.judge(j)
	if state == registrar.RenewalOrdered {
		return e.send(ctx, j)
	}
	// The obstacle may be the effect of our own command. The journal is read
	// after the look, so it has every attempt that the look can have seen.
	outcome, err := e.Settle(ctx, e.command(j))
	j.conclude(state, reason)
	if outcome.Accepted() {
		j.sent = true
		e.accepted(ctx, j, outcome)
	}
	return err
}

// judge applies the policy to what was last seen.
func (e *Engine) judge(j *job) (state registrar.RenewalState, reason string) {
	if j.order.CancelAsked {
		return registrar.RenewalCancelled, "its workflow was cancelled"
	}
	if j.trouble != nil {
		state, reason = registrar.RenewalBlocked, j.trouble.Error()
	} else {
		state, reason = judgeOrder(e.policy, j.order, j.object, time.Now())
	}
	if j.taken.State == registrar.RenewalRefused && state.Open() {
		return registrar.RenewalRefused, j.taken.Reason
	}
	return state, reason
}

// review looks for the outcome of a command that was answered with 1001.
func (e *Engine) review(ctx context.Context, j *job) error {
	verdict, err := e.Verdict(ctx, j.order.ClTRID, j.order.SvTRID)
	if err != nil {
		return err
	}
	inReview := j.object.Statuses.Has(registrar.PendingRenew)
	switch {
	case verdict != nil && verdict.Approved:
		e.renewed(ctx, j, time.Time{})
	case verdict != nil:
		j.deny("the registry denied it after review", verdict.Reason)
		j.alerted = true
	case j.trouble != nil:
	case j.object.State == registrar.Purged, j.object.State == registrar.TransferredAway:
		j.conclude(e.judge(j))
	case inReview:
		j.order.SeenInReview = true
	case renewedSince(j.order, j.object.Snapshot) && j.object.AutoRenewed():
		j.conclude(e.judge(j))
	case renewedSince(j.order, j.object.Snapshot):
		e.renewed(ctx, j, j.writtenExpiry)
	case j.order.SeenInReview:
		j.deny("info shows that the review ended without effect", "")
	}
	return nil
}

// deny starts a new round, or the journal would answer a later try with the old 1001.
func (j *job) deny(finding, registrysWords string) {
	if registrysWords != "" {
		finding = fmt.Sprintf("%s: %s", finding, registrysWords)
	}
	j.conclude(registrar.RenewalRefused, finding)
	j.order.Round++
}
