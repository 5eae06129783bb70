package command

import (
	"context"
	"fmt"
	"strings"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/objectinfo"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/retry"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// maxReads is how often an object is read before a command counts as not shown. A registry's info can lag.
const maxReads = 3

func (g *Guard) readBack(ctx context.Context, c Command) (finding Finding, err error) {
	err = g.Pool.Do(ctx, c.Priority, func(ctx context.Context, reader sessions.Reader) (err error) {
		finding, err = c.ReadBack(ctx, reader)
		return err
	})
	if err == nil && finding.Evidence == "" {
		err = fmt.Errorf("the read back of %s found nothing", c.Key)
	}
	if err != nil {
		return Finding{}, fmt.Errorf("ask the registry what happened: %w", err)
	}
	return finding, nil
}

// accepted checks a command that the registry has taken.
func (g *Guard) accepted(ctx context.Context, c Command, o Outcome) (Outcome, error) {
	o.State, o.Reason = Done, ""
	if o.Code == eppclient.CodeActionPending {
		o.State = UnderReview
		return o, nil
	}
	if o.Reply != nil && c.ShownBy != nil && c.ShownBy(*o.Reply) {
		return o, nil
	}
	for reads := 0; o.Finding.Evidence == "" || o.Finding.FallsShort() && o.Reply != nil && reads < maxReads; reads++ {
		err := retry.Sleep(ctx, time.Duration(reads)*g.catchUp/2)
		if err == nil {
			o.Finding, err = g.readBack(ctx, c)
		}
		if objectinfo.Hopeless(err) {
			o.Reason = "the registry accepted it, but refuses info, so the result was not checked"
			return o, nil
		} else if err != nil {
			return c.unknown(o.ClTRID, err)
		}
	}
	o.Reason = Finding{Lost: o.Finding.Lost}.String()
	switch {
	case o.Finding.FallsShort():
		o.State, o.Reason = Refused, "the registry accepted it, but info does not show all of it. "+o.Finding.String()
	case o.Finding.Evidence == UnderWay && c.Verb != profile.Delete: // a deletion that is done shows as pendingDelete too
		o.State = UnderReview
	}
	return o, nil
}

// refused checks a command that the registry has turned down. It may have taken
// effect all the same: in part, before the registry failed, or by an earlier attempt.
func (g *Guard) refused(ctx context.Context, c Command, last store.Attempt) (Outcome, error) {
	o := outcomeOf(last)
	o.State = Refused
	if o.Code == eppclient.CodeUseError || o.Code == eppclient.CodeBillingFailure {
		return o, nil
	}
	var err error
	o.Resent, err = g.Store.SentBefore(ctx, last)
	if err == nil {
		o.Finding, err = g.readBack(ctx, c)
	}
	// A command that is tried again is read back then.
	if err != nil && !objectinfo.Hopeless(err) && !c.RetryRefused && !passing(o.Code) && (o.Resent || c.Verb == profile.Update) {
		return c.unknown(o.ClTRID, err)
	}
	// Info does not show whether an update has set its authInfo.
	mayHaveWorked := (o.Resent || passing(o.Code)) && (c.Verb != profile.Update || c.AuthInfo.IsZero())
	switch evidence := o.Finding.Evidence; {
	case mayHaveWorked && evidence == InEffect:
		// The registry's words are left out: they may quote personal data, and the reason for a success is public.
		o.State, o.Code, o.Reason = Done, eppclient.CodeOK, fmt.Sprintf("info shows that it took effect, although the registry answered %d", last.Code)
	case mayHaveWorked && evidence == UnderWay && !o.Finding.Guessed:
		o.State, o.Code, o.SvTRID, o.Reason = UnderReview, eppclient.CodeActionPending, "", ""
	case len(o.Finding.Applied)+len(o.Finding.Lost) > 0:
		o.Reason += ". The object has changed all the same. " + o.Finding.String()
	default:
		if advice := g.advice(ctx, c, o.Code); advice != "" {
			o.Reason = strings.TrimSuffix(o.Reason, ".") + advice
		}
	}
	if o.Accepted() && passing(eppclient.Code(last.Code)) {
		// Or the next call would send it again.
		if err := g.Store.SettleAttempt(ctx, last, store.AttemptTookEffect, int(o.Code)); err != nil {
			return c.unknown(o.ClTRID, err)
		}
	}
	return o, nil
}

// probe finds out what became of an attempt whose reply was lost, and journals that.
func (g *Guard) probe(ctx context.Context, c Command, lost store.Attempt) error {
	finding, err := g.readBack(ctx, c)
	if err != nil {
		return err
	}
	// A command that was reviewed and denied has left no other trace.
	verdict, err := g.Verdict(ctx, lost.ClTRID, "")
	if err != nil {
		return err
	}
	state, code := store.AttemptTookEffect, eppclient.CodeOK
	switch evidence := finding.Evidence; {
	case verdict != nil, evidence == UnderWay:
		code = eppclient.CodeActionPending
	case evidence == Inconclusive && c.Verb.Costs():
		code = eppclient.CodeActionPending // better to wait, and ask a person, than to pay twice
	case evidence == Inconclusive, evidence == NoEffect:
		state, code = store.AttemptNoEffect, 0
	}
	g.Pool.Logger().Info("asked the registry about a command without a reply", "cl_trid", lost.ClTRID, "outcome", state)
	return g.Store.SettleAttempt(ctx, lost, state, int(code))
}
