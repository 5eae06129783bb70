package transfer

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/command"
	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/lifecycle/transfer/tracking"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// push sends our push, once.
func (r Runner) push(ctx context.Context, t store.Transfer) error {
	seen := reading{askedAt: time.Now(), report: &registrar.TransferReport{Status: registrar.TransferPending, Direction: registrar.Outgoing}}
	outcome, err := r.Send(ctx, r.pushCommand(t))
	if err != nil {
		return err
	}
	// Where info does not show a push, one whose reply was lost is in the way of the next.
	inItsOwnWay := outcome.Resent && (outcome.Code == eppclient.CodePendingTransfer || outcome.Code == eppclient.CodeStatusProhibits)
	if !outcome.Accepted() && !inItsOwnWay {
		return r.endUntaken(ctx, t, outcome)
	}
	if outcome.State == command.Done && outcome.Reply != nil {
		seen.report.Status, seen.report.ActionAt = registrar.TransferClientApproved, seen.askedAt
	}
	return r.record(ctx, t.ID, seen)
}

// recognisePush corrects a transfer away that only a status has shown. Where
// nobody can request one, it is a push from the registry's portal.
func (r Runner) recognisePush(ctx context.Context, t store.Transfer) error {
	if t.Pushed || t.Direction != registrar.Outgoing || !t.State.Open() {
		return nil
	}
	setup, err := r.Setup(ctx)
	if err != nil || !setup.Profile.Pushes || setup.Lacks(profile.TransferAnswers) == nil {
		return err
	}
	return whileOpen(ctx, r.Store, t.ID, func(tx *store.Tx, t *registrar.Transfer) error {
		t.Pushed, t.ShownPending, t.Ruling, t.DecidedAt = true, true, registrar.Ruling{}, time.Time{}
		return tx.SaveTransfer(ctx, *t)
	})
}

// answerOffer sends the decision on an offer. Each of its domains gets here, and the journal lets one command through.
func (r Runner) answerOffer(ctx context.Context, t store.Transfer) error {
	askedAt := time.Now()
	c, err := r.offerCommand(ctx, t)
	if err != nil {
		return err
	}
	outcome, err := r.Send(ctx, c)
	switch {
	case err != nil, outcome.State == command.Withheld:
		return err
	case outcome.State == command.UnderReview:
		return r.check(ctx, t)
	case outcome.Code == eppclient.CodeObjectDoesNotExist:
		return r.endClosedOffer(ctx, t)
	case outcome.State == command.Refused && outcome.MayPass():
		return errors.Join(r.alertUnlessEnded(ctx, t, outcome.Reason), errors.New(outcome.Reason))
	case outcome.State == command.Refused:
		return r.alertUnlessEnded(ctx, t, outcome.Reason)
	}
	report := registrar.TransferReport{Status: registrar.TransferClientApproved, Direction: registrar.Incoming}
	if t.Decision == registrar.Reject {
		report.Status = registrar.TransferClientRejected
	}
	return r.Store.InTx(ctx, func(tx *store.Tx) error {
		_, together, err := lockWithOffer(ctx, tx, t.ID)
		if err != nil {
			return err
		}
		for _, other := range together {
			if err := ingest.TakeAnswer(ctx, tx, r.Account(), &other.Transfer, report, askedAt); err != nil {
				return err
			}
		}
		return nil
	})
}

// endClosedOffer ends a transfer whose offer the registry no longer has. Info tells whether it was accepted.
func (r Runner) endClosedOffer(ctx context.Context, t store.Transfer) error {
	if err := r.check(ctx, t); err != nil {
		return err
	}
	state := registrar.TransferCancelled
	if t.Decision == registrar.Reject {
		state = registrar.TransferRejected
	}
	return whileOpen(ctx, r.Store, t.ID, func(tx *store.Tx, t *registrar.Transfer) error {
		return tracking.End(ctx, tx, t, state, "the registry no longer has the offer")
	})
}

// lockWithOffer locks a transfer. It also returns the open ones that a decision on
// it settles: itself, and the rest of its offer.
func lockWithOffer(ctx context.Context, tx *store.Tx, id registrar.TransferID) (t store.Transfer, together []store.Transfer, err error) {
	if t, err = tx.Transfer(ctx, id); err != nil {
		return t, nil, err
	}
	// The offer comes first, so that all who lock it do so in one order.
	if together, err = tx.LockOffer(ctx, t.Registry, t.OfferID); err != nil {
		return t, nil, err
	}
	t, err = tx.LockTransfer(ctx, id)
	if len(together) == 0 {
		together = []store.Transfer{t}
	}
	return t, slices.DeleteFunc(together, func(other store.Transfer) bool { return !other.State.Open() }), err
}

func (r Runner) pushCommand(t store.Transfer) command.Command {
	return command.Command{
		Transform: profile.Transform{Verb: profile.TransferPush, Object: t.Object, Receiver: t.OtherRegistrar},
		Key:       fmt.Sprintf("transfer/%d/push", t.ID), Kind: "transfer push", Actor: cmp.Or(t.DecidedBy, t.Actor), Priority: sessions.Urgent,
		Permit:  func(ctx context.Context) (string, error) { return r.permitRequest(ctx, t.ID) },
		ShownBy: func(profile.Reply) bool { return true }, // the result code tells all
		ReadBack: func(ctx context.Context, session sessions.Reader) (command.Finding, error) {
			seen, err := r.look(ctx, session, t)
			return command.Finding{Evidence: seen.evidenceOfPush(t.Transfer)}, err
		},
	}
}

// offerCommand returns the answer to an offer. The journal has it under the offer's first domain.
func (r Runner) offerCommand(ctx context.Context, t store.Transfer) (command.Command, error) {
	offer, err := r.Store.Offer(ctx, t.Registry, t.OfferID)
	if err != nil {
		return command.Command{}, err
	}
	first, c := append(offer, t)[0], r.pushCommand(t)
	c.Transform = profile.Transform{Verb: profile.OfferAccept, Object: first.Object, OfferID: t.OfferID}
	if t.Decision == registrar.Reject {
		c.Verb = profile.OfferReject
	}
	c.Key, c.Kind, c.RetryRefused = fmt.Sprintf("transfer/%d/%s", first.ID, t.Decision), "transfer "+string(t.Decision), true
	c.Permit = func(ctx context.Context) (string, error) { return r.permitAnswer(ctx, t) }
	return c, nil
}

// settlePushed closes the journal on the one command that a pushed transfer takes from us.
func (r Runner) settlePushed(ctx context.Context, t store.Transfer) (err error) {
	c := r.pushCommand(t)
	if t.IsOffer() {
		c, err = r.offerCommand(ctx, t)
	}
	if err == nil {
		_, err = r.Settle(ctx, c)
	}
	return err
}

// lookAtPush asks only for info: no query tells of a push. That info does not show
// one means little, unless it has done so before or the time to answer is over.
func (r Runner) lookAtPush(ctx context.Context, session sessions.Reader, t store.Transfer, seen reading) (reading, error) {
	seen, err := r.lookAtObject(ctx, session, t, seen)
	lapsed := time.Since(t.CreatedAt) > r.Pool.Config().Transfers.ResponseTime && time.Now().After(t.Deadline)
	seen.idle = seen.idle && t.ShownPending || lapsed && !seen.busy
	return seen, err
}

// evidenceOfPush says what the object shows of our command in a pushed transfer.
func (s reading) evidenceOfPush(t registrar.Transfer) command.Evidence {
	switch {
	case t.IsPush() && s.foreign, t.Decision == registrar.Accept && s.ours:
		return command.InEffect
	case t.IsPush() && s.busy:
		return command.UnderWay
	case t.Decision != registrar.Reject, s.ours, s.busy:
		return command.NoEffect
	case s.idle:
		return command.InEffect
	}
	return command.Inconclusive
}
