package tracking

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// The alerts about transfers that no workflow follows any further.
const (
	AlertEnded          registrar.AlertKind = "transfer_ended"
	AlertHeldObjectLost registrar.AlertKind = "held_object_lost"
	AlertUnplaced       registrar.AlertKind = "transfer_unplaced"
)

// End ends a locked transfer, or corrects its end, and tells whoever waits for it.
func End(ctx context.Context, tx *store.Tx, t *registrar.Transfer, state registrar.TransferState, reason string) error {
	// What arrives unasked may be a whole portfolio, which the refresher fetches instead.
	followed := t.Actor != "" || t.State != registrar.TransferRequested
	corrects := !t.State.Open()
	if corrects {
		reason = fmt.Sprintf("it was wrongly taken to be %s", t.State)
	}
	t.State, t.Reason, t.EndedAt = state, reason, time.Now()
	t.Settling = followed && state == registrar.TransferCompleted && t.Direction == registrar.Incoming
	if err := tx.SaveTransfer(ctx, *t); err != nil {
		return err
	}
	if err := refreshAfterEnd(ctx, tx, *t); err != nil {
		return err
	}
	outcome := fmt.Sprintf("The transfer is %s.", state)
	if t.Decision != "" {
		outcome = t.Words() + ". " + outcome
	}
	if err := tx.ResolveThread(ctx, t.WorkflowID(), outcome); err != nil {
		return err
	}
	if alert, due := endAlert(*t); due || corrects {
		if err := tx.Alert(ctx, alert); err != nil {
			return err
		}
	}
	if err := tx.Publish(ctx, transferNotification(*t)); err != nil {
		return err
	}
	return tx.Wake(ctx, t.Wake())
}

// Abandon ends a locked transfer that eppflow can no longer follow. It withdraws nothing at the registry.
func Abandon(ctx context.Context, tx *store.Tx, t registrar.Transfer, reason string) error {
	t.State, t.Reason, t.EndedAt = registrar.TransferCancelled, reason, time.Now()
	if err := tx.SaveTransfer(ctx, t); err != nil {
		return err
	}
	if err := tx.ResolveThread(ctx, t.WorkflowID(), "eppflow no longer follows the transfer."); err != nil {
		return err
	}
	if err := tx.Publish(ctx, transferNotification(t)); err != nil {
		return err
	}
	return tx.Wake(ctx, t.Wake())
}

// endAlert is due unless the transfer ended as we wanted it to.
func endAlert(t registrar.Transfer) (alert registrar.Alert, due bool) {
	wanted := t.Decision.Outcome()
	if t.Direction == registrar.Incoming || t.Pushed {
		wanted = cmp.Or(wanted, registrar.TransferCompleted)
	}
	alert = t.Alert(AlertEnded, fmt.Sprintf("The %s is %s", t.Title(), t.State))
	alert.Key, alert.Text = alert.Key+"/"+string(t.State), t.Reason
	alert.Facts = append(alert.Facts, registrar.Present(registrar.Field{Name: "Status", Value: string(t.Status)})...)
	switch {
	case t.State == wanted:
		alert.Advice = "Tell whoever acted on the earlier alert."
	case t.IsPush() && t.State == registrar.TransferCompleted:
		alert.Advice = "The withdrawal came too late: it has left."
	case t.IsPush():
		alert.Advice = "It stays with us. Tell the customer. Once the cause is fixed, push it again with: " + t.Command("push --to REGISTRAR")
	case t.IsOffer() && t.State == registrar.TransferCompleted:
		alert.Advice = "The rejection came too late: it is ours now."
	case t.IsOffer():
		alert.Advice = "It stays with the other registrar. If the customer wants it here, that registrar must push it again."
	case t.Direction == registrar.Outgoing && t.State == registrar.TransferCompleted:
		alert.Advice = "It has left without our approval. If the holder did not want that, dispute it with the registry at once."
	case t.Direction == registrar.Outgoing:
		alert.Advice = "Nothing: it stays with us."
	case t.State == registrar.TransferCompleted:
		alert.Advice = "The withdrawal came too late: it is ours now, and has been paid for."
	default:
		alert.Advice = "Tell the customer. Once the cause is fixed, ask again with: " + t.Command("request")
	}
	return alert, t.State != wanted
}

func unplacedAlert(news News) registrar.Alert {
	registry, report := news.Account.Registry, news.Event.Transfer
	return registrar.Alert{
		Kind: AlertUnplaced, Channel: registrar.OperationsChannel, Registry: registry,
		Key: fmt.Sprintf("transfer-unplaced/%s", registry), Quiet: time.Hour,
		Title: fmt.Sprintf("%s tells of a transfer that names %s as neither party", registry, news.Account.Sponsor),
		Items: []registrar.AlertItem{{Object: news.Event.Object, Note: fmt.Sprintf("from %q to %q, requested %s",
			report.ActionBy, report.RequestedBy, registrar.TimeText(news.Event.At))}},
		Advice: "Nothing follows it, and if the object is ours, silence lets it go: answer in the registry's portal. " +
			"If one of these ids is ours, make it the registry's sponsor_id.",
	}
}

func alertOfLostHold(ctx context.Context, tx *store.Tx, object registrar.Object) error {
	holds, err := tx.Holds(ctx, object.ID)
	if err != nil {
		return err
	}
	for _, hold := range holds {
		held, err := tx.Case(ctx, hold.CaseID)
		if err != nil {
			return err
		}
		alert := held.Alert(AlertHeldObjectLost, "", "a held object has gone to another registrar")
		alert.Quiet, alert.Items = time.Hour, []registrar.AlertItem{{Object: object.Ref, Note: "now with " + cmp.Or(object.Sponsor, "another registrar")}}
		alert.Advice = "Unless the order itself moved it, tell counsel and ask the registry to undo the transfer."
		if err := tx.Alert(ctx, alert); err != nil {
			return err
		}
	}
	return nil
}

func transferNotification(t registrar.Transfer) registrar.Notification {
	details := map[string]string{
		"id": fmt.Sprint(t.ID), "direction": string(t.Direction), "status": string(t.Status), "other_registrar": t.OtherRegistrar,
		"deadline": registrar.TimeText(t.Deadline), "decided_by": string(t.DecidedBy), "decision_reason": string(t.DecisionReason),
		"reason": t.Reason, "idempotency_key": t.IdempotencyKey,
	}
	maps.DeleteFunc(details, func(_, value string) bool { return value == "" })
	return registrar.Notification{
		Key: fmt.Sprintf("transfer/%d/%s", t.ID, t.State), Type: registrar.NotificationType("transfer." + t.State), At: time.Now(),
		Registry: t.Registry, Object: t.Object, Details: details,
	}
}
