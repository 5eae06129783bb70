package ledger

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// AlertActionDenied is raised for every command that a registry denies after review.
const AlertActionDenied registrar.AlertKind = "action_denied"

// followVerdict hands a pending action's outcome to its workflow. A denial alerts
// from here, so that it does whether or not a workflow still waits.
func followVerdict(ctx context.Context, tx *store.Tx, fact *Fact) error {
	event, registry := fact.Event, fact.Account.Registry
	if event.PendingAction == nil || fact.Message == nil {
		return nil
	}
	verdict := store.Verdict{
		Verdict: *event.PendingAction, Object: event.Object,
		DecidedAt: event.At, Reason: fact.Cause.Reason, Message: fact.Message.Number,
	}
	if err := tx.SaveVerdict(ctx, registry, verdict); err != nil {
		return err
	}
	command, err := judgedCommand(ctx, tx, registry, verdict)
	if err != nil {
		return err
	}
	if command.Object.Type == registrar.Network {
		// The message named only a range, which networks can share.
		if network, err := tx.Object(ctx, registry, command.Object); err == nil {
			if err := tx.RequestRefresh(ctx, network); err != nil {
				return err
			}
		} else if !errors.Is(err, store.ErrNotFound) {
			return err
		}
	}
	if verdict.Approved {
		return nil
	}
	alert := DenialAlert(command, verdict.Reason)
	alert.Advice += " Read the message with: " + showCommand(fact.Message)
	return tx.Alert(ctx, alert)
}

// judgedCommand returns the journal's entry for the command that a verdict is
// on, or else as much of one as the verdict itself tells.
func judgedCommand(ctx context.Context, tx *store.Tx, registry registrar.Registry, verdict store.Verdict) (store.Attempt, error) {
	command, err := tx.AttemptByTransaction(ctx, registry, verdict.ClientTRID, verdict.ServerTRID)
	if err != nil && !errors.Is(err, store.ErrNotFound) {
		return command, err
	}
	sameObject := command.Object == verdict.Object || verdict.Object.IsZero() ||
		command.Object.Type == registrar.Network && verdict.Object.Type == registrar.Network
	if err == nil && (command.ClTRID == verdict.ClientTRID || sameObject) {
		return command, nil
	}
	return store.Attempt{
		Registry: registry, ClTRID: verdict.ClientTRID, Object: verdict.Object,
		AttemptOutcome: store.AttemptOutcome{SvTRID: verdict.ServerTRID},
	}, nil
}

// DenialAlert tells operations that a registry denied a command. A command has
// one such alert, however often and by whatever way the denial is learned.
func DenialAlert(command store.Attempt, reason string) registrar.Alert {
	alert := registrar.Alert{
		Kind: AlertActionDenied, Channel: registrar.OperationsChannel, Registry: command.Registry,
		Key:   fmt.Sprintf("action-denied/%s/%s/%s/%s", command.Registry, command.Object, command.ClTRID, command.SvTRID),
		Title: fmt.Sprintf("%s denied the %s of %s", command.Registry, cmp.Or(command.Kind, "pending action"), cmp.Or(command.Object.Name, "an object")),
		Text:  reason,
		Facts: registrar.Present(
			registrar.Field{Name: "Asked by", Value: string(command.Actor)},
			registrar.Field{Name: "clTRID", Value: command.ClTRID},
			registrar.Field{Name: "svTRID", Value: command.SvTRID},
		),
		Advice: "It did not take effect. Mend the cause, and ask again if it is still wanted.",
	}
	if command.Kind == "" {
		alert.Advice = "It did not take effect. The journal cannot place the command: it may come from the registry's portal or another client."
	}
	return alert
}
