package ingest

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// AlertActionDenied is raised for every command that a registry denies after review.
const AlertActionDenied registrar.AlertKind = "action_denied"

// followVerdict passes a pending action's outcome to its workflow. A denial alerts
// from here, because the workflow may have ended.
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
	if err := refreshJudged(ctx, tx, fact, command); err != nil || verdict.Approved {
		return err
	}
	if undone, err := undoneByRestore(ctx, tx, command); err != nil || undone {
		return err
	}
	alert := DenialAlert(command, verdict.Reason)
	alert.Advice += " Read the message with: " + showCommand(fact.Message)
	return tx.Alert(ctx, alert)
}

// refreshJudged requests lookups of the objects that the verdict's message does not identify.
func refreshJudged(ctx context.Context, tx *store.Tx, fact *Fact, command store.Attempt) error {
	var objects []registrar.Object
	switch living := fact.Ours() && fact.Object.State != registrar.Purged; {
	case command.Object.Type == registrar.Network:
		// The message names only a range.
		networks, err := tx.Registrations(ctx, command.Object)
		if err != nil {
			return err
		}
		objects = networks
	case !living && !fact.Replayed && fact.Event.PendingAction.Approved && command.Kind == string(registrar.ActionCreate):
		// The registry hid the object during the review, and nobody may wait for it any more.
		cause := fact.Cause
		cause.Source, cause.Action, cause.Who = registrar.SourceCommand, command.Kind, string(command.Actor)
		facts, err := Observe(ctx, tx, fact.Account, Observation{Ref: command.Object, State: registrar.Active, Cause: cause})
		if err != nil {
			return err
		}
		objects = append(objects, facts[0].Object)
	}
	for _, object := range objects {
		if object.Registry == command.Registry && object.State != registrar.Purged {
			if err := tx.RequestRefresh(ctx, object); err != nil {
				return err
			}
		}
	}
	return nil
}

// undoneByRestore reports whether a delete counts as denied only because we
// restored the domain, which is how some registries close it.
func undoneByRestore(ctx context.Context, tx *store.Tx, command store.Attempt) (bool, error) {
	if command.Kind != string(registrar.ActionDelete) {
		return false, nil
	}
	restores, err := tx.Actions(ctx, store.ActionFilter{Registry: command.Registry, Object: command.Object, Kind: registrar.ActionRestoreRequest})
	return slices.ContainsFunc(restores, func(restore store.Action) bool {
		return restore.State != registrar.ActionRefused && restore.RequestedAt.After(command.JournalledAt)
	}), err
}

// judgedCommand returns the journal's entry for the command that a verdict is about.
// If there is none, it builds one from the verdict.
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
		Advice: "It did not take effect. Fix the cause, and ask again if it is still wanted.",
	}
	if command.Kind == "" {
		alert.Advice = "It did not take effect. eppflow has no record of the command. It may have come from the registry's portal or another client."
	}
	return alert
}
