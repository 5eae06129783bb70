// Package transfer sends the commands of a transfer, in either direction, and
// asks the registry how it stands when no message tells.
//
// The ingester keeps a transfer's record. A decision is written there first, and
// [Runner.Advance] then makes the registry agree with it. Every step is safe to repeat.
package transfer

import (
	"context"
	"fmt"

	"github.com/eppflow/eppflow/internal/command"
	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/sessions"
	"github.com/eppflow/eppflow/internal/store"
)

// Runner carries out the transfers of one registry account.
type Runner struct {
	*command.Guard
	Keys *secret.Keyring
}

// Advance takes a transfer as far as it can go now. After an error, call it again.
func (r Runner) Advance(ctx context.Context, id registrar.TransferID) error {
	for _, step := range []func(context.Context, store.Transfer) error{r.request, r.recognisePush, r.checkFirst, r.answer, r.closeJournal, r.takeOver} {
		// Each step starts from the row, which a message or a person may have changed meanwhile.
		t, err := r.Store.Transfer(ctx, id)
		if err != nil {
			return err
		}
		if err := step(ctx, t); err != nil {
			return err
		}
	}
	return nil
}

// whileOpen changes a transfer in a transaction, unless it has ended.
func whileOpen(ctx context.Context, s *store.Store, id registrar.TransferID, change func(*store.Tx, *registrar.Transfer) error) error {
	return s.InTx(ctx, func(tx *store.Tx) error {
		row, err := tx.LockTransfer(ctx, id)
		if err != nil || !row.State.Open() {
			return err
		}
		return change(tx, &row.Transfer)
	})
}

// send sends one of a transfer's commands.
func (r Runner) send(ctx context.Context, t store.Transfer, verb profile.Verb) (command.Outcome, error) {
	c := r.command(t, verb)
	if err := command.OpenSecrets(r.Keys, t.SealedAuthInfo, &c.Transform); err != nil {
		return command.Outcome{}, err
	}
	if verb != profile.TransferRequest {
		c.Values.Fields = nil
	}
	return r.Send(ctx, c)
}

func (r Runner) command(t store.Transfer, verb profile.Verb) command.Command {
	c := command.Command{
		Transform: profile.Transform{Verb: verb, Object: t.Object},
		Key:       fmt.Sprintf("transfer/%d/%s", t.ID, verb), Kind: "transfer " + string(verb), Actor: t.DecidedBy, Priority: sessions.Urgent,
		RetryRefused: true, // the registry approves an unanswered transfer, so a refused rejection must be tried again
		Permit:       func(ctx context.Context) (string, error) { return r.permitAnswer(ctx, t) },
		ShownBy:      func(reply profile.Reply) bool { return interpret.Transfer(reply.Transfer).Status == statusAfter(verb) },
		ReadBack: func(ctx context.Context, session sessions.Reader) (command.Finding, error) {
			return r.readBack(ctx, session, t.ID, verb)
		},
	}
	if verb == profile.TransferRequest {
		c.Actor, c.RetryRefused = t.Actor, false
		c.Values = registrar.ActionSpec{Years: t.Years, Fee: t.Fee, Currency: t.Currency, Fields: t.Fields}
		c.Permit = func(ctx context.Context) (string, error) { return r.permitRequest(ctx, t.ID) }
	}
	return c
}

// closeJournal settles the attempts of a worker that died, once a message has
// told the outcome instead.
func (r Runner) closeJournal(ctx context.Context, t store.Transfer) error {
	if t.State.Open() || t.Actor == "" && t.Decision == "" {
		return nil
	}
	if t.Pushed {
		return r.settlePushed(ctx, t)
	}
	for _, verb := range []profile.Verb{profile.TransferRequest, profile.TransferApprove, profile.TransferReject, profile.TransferCancel} {
		if _, err := r.Settle(ctx, r.command(t, verb)); err != nil {
			return err
		}
	}
	return nil
}
