package transfer

import (
	"context"
	"errors"
	"time"

	"github.com/eppflow/eppflow/internal/command"
	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// Refusal is why a transfer cannot take a decision.
type Refusal string

func (r Refusal) Error() string { return string(r) }

// Decide records a person's decision, which has been checked. The first one wins,
// and repeating it is no error.
func Decide(ctx context.Context, s *store.Store, id registrar.TransferID, ruling registrar.Ruling) error {
	return s.InTx(ctx, func(tx *store.Tx) error {
		row, together, err := lockWithOffer(ctx, tx, id)
		if err != nil || row.Ruling == ruling {
			return err
		}
		holds, err := tx.HoldsByName(ctx, row.Registry, row.Object)
		if err != nil {
			return err
		}
		if refusal := RefusalReason(row.Transfer, ruling, holds); refusal != "" {
			return Refusal(refusal)
		}
		for _, t := range together {
			if err := rule(ctx, tx, &t.Transfer, ruling); err != nil {
				return err
			}
			if err := tx.Wake(ctx, t.Wake()); err != nil {
				return err
			}
		}
		return nil
	})
}

func rule(ctx context.Context, tx *store.Tx, t *registrar.Transfer, ruling registrar.Ruling) error {
	t.Ruling, t.DecidedAt = ruling, time.Now()
	if err := tx.SaveTransfer(ctx, *t); err != nil {
		return err
	}
	if err := tx.ResolveAlert(ctx, t.Alert(AlertDecisionDue, "").Key, ruling.Words()); err != nil {
		return err
	}
	return tx.ResolveThread(ctx, t.WorkflowID(), ruling.Words())
}

// ApplyRules decides a transfer away without a person: a hold rejects it,
// even over an approval that has yet to be sent, and otherwise the policy may approve it.
func ApplyRules(ctx context.Context, s *store.Store, id registrar.TransferID, policy config.OutgoingPolicy) error {
	return whileOpen(ctx, s, id, func(tx *store.Tx, t *registrar.Transfer) error {
		if t.Direction != registrar.Outgoing {
			return nil
		}
		holds, err := tx.HoldsByName(ctx, t.Registry, t.Object)
		switch {
		case err != nil:
			return err
		case t.Pushed && len(holds) > 0 && t.State == registrar.TransferWaiting:
			return alertOfHeldPush(ctx, tx, *t, holds[0])
		case t.Pushed: // a hold withholds one that has yet to be sent
		case len(holds) > 0 && t.Decision != registrar.Reject:
			if err := alertOfHold(ctx, tx, *t, holds[0]); err != nil {
				return err
			}
			return rule(ctx, tx, t, Rejection(holds[0]))
		case t.Undecided() && policy == config.OutgoingApprove:
			return rule(ctx, tx, t, registrar.Ruling{Decision: registrar.Approve, DecidedBy: registrar.Automation})
		}
		return nil
	})
}

// answer sends a pending transfer's decision.
func (r Runner) answer(ctx context.Context, t store.Transfer) error {
	if t.State != registrar.TransferWaiting || t.Decision == "" {
		return nil
	}
	switch {
	case t.IsOffer():
		return r.answerOffer(ctx, t)
	case t.IsPush():
		return r.alertUnlessEnded(ctx, t, "the push had been sent already, and cannot be withdrawn")
	}
	setup, err := r.Setup(ctx)
	if err != nil {
		return err
	}
	delay, onlyDelays := errors.AsType[*profile.Unsupported](setup.Lacks(profile.FinalRejections))
	verb, askedAt := profile.Verb(t.Decision), time.Now()
	outcome, err := r.send(ctx, t, verb)
	switch {
	case err != nil:
		return err
	case outcome.State == command.Withheld:
		latest, err := r.Store.Transfer(ctx, t.ID)
		if err != nil {
			return err
		}
		return r.answer(ctx, latest)
	case onlyDelays && t.Decision == registrar.Reject && outcome.Accepted():
		return errors.Join(r.check(ctx, t), whileOpen(ctx, r.Store, t.ID, func(tx *store.Tx, t *registrar.Transfer) error {
			return alertOfDelay(ctx, tx.Queries, *t, delay.Instead)
		}))
	case outcome.State == command.Refused && outcome.MayPass():
		// The deadline may be near, so keep trying.
		return errors.Join(r.alertUnlessEnded(ctx, t, outcome.Reason), errors.New(outcome.Reason))
	case outcome.State == command.Refused:
		return r.alertUnlessEnded(ctx, t, outcome.Reason)
	case outcome.Reply == nil && t.Decision == registrar.Reject:
		// The journal sends it only once, and a second request may look like the first.
		return r.alertUnlessEnded(ctx, t, "the registry took the rejection, but does not show that the transfer has ended")
	case outcome.Reply == nil || outcome.State == command.UnderReview:
		return r.check(ctx, t)
	}
	return whileOpen(ctx, r.Store, t.ID, func(tx *store.Tx, t *registrar.Transfer) error {
		report := registrar.TransferReport{Status: statusAfter(verb), Direction: t.Direction, ActionAt: askedAt}
		return ingest.TakeAnswer(ctx, tx, r.Account(), t, report, askedAt)
	})
}

// permitAnswer turns an approval into a rejection if a legal hold has come meanwhile.
func (r Runner) permitAnswer(ctx context.Context, t store.Transfer) (objection string, err error) {
	if t.Decision == registrar.Approve {
		if err := ApplyRules(ctx, r.Store, t.ID, r.Pool.Config().Transfers.Outgoing); err != nil {
			return "", err
		}
	}
	if latest, err := r.Store.Transfer(ctx, t.ID); err != nil || latest.Decision == t.Decision && latest.State.Open() {
		return "", err
	}
	return "the decision no longer stands", nil
}

// alertUnlessEnded tells a person of a decision's problem, unless that only means that the transfer has ended.
func (r Runner) alertUnlessEnded(ctx context.Context, t store.Transfer, problem string) error {
	unchecked := r.check(ctx, t)
	return errors.Join(unchecked, whileOpen(ctx, r.Store, t.ID, func(tx *store.Tx, t *registrar.Transfer) error {
		return alertOfUnsentAnswer(ctx, tx.Queries, *t, problem)
	}))
}
