package transfer

import (
	"context"
	"fmt"
	"slices"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// The alerts about transfers that are under way.
const (
	AlertDecisionDue  registrar.AlertKind = "transfer_decision"
	AlertReminder     registrar.AlertKind = "transfer_reminder"
	AlertUnderHold    registrar.AlertKind = "transfer_under_hold"
	AlertUnsentAnswer registrar.AlertKind = "transfer_answer_unsent"
	AlertOverdue      registrar.AlertKind = "transfer_overdue"
	AlertUnsettled    registrar.AlertKind = "transfer_unsettled"
)

// Tell raises a call's alert, unless the transfer no longer gives cause for it.
func Tell(ctx context.Context, s *store.Store, id registrar.TransferID, call registrar.TransferCall) error {
	return whileOpen(ctx, s, id, func(tx *store.Tx, t *registrar.Transfer) error {
		var alert registrar.Alert
		switch {
		case call.Occasion == registrar.CallStuck:
			return alertOfUnsentAnswer(ctx, tx.Queries, *t, call.Problem)
		case call.Occasion == registrar.CallOverdue:
			alert = t.Alert(AlertOverdue, fmt.Sprintf("The %s is still %s, a day after its deadline", t.Title(), t.State))
			alert.Text, alert.Advice = call.Problem, "Ask the registry. eppflow goes on checking."
		case !t.Undecided():
			return nil
		case t.IsOffer():
			return askAboutOffer(ctx, tx, *t, call)
		case call.Occasion == registrar.CallToDecide:
			alert = question(*t, AlertDecisionDue, fmt.Sprintf("Another registrar asks for %s", t.Object), call)
		default:
			alert = question(*t, AlertReminder, fmt.Sprintf("Nobody has decided on the transfer of %s", t.Object), call)
			alert.Key += "/" + call.Lead.String()
		}
		return tx.Alert(ctx, alert)
	})
}

func question(t registrar.Transfer, kind registrar.AlertKind, title string, call registrar.TransferCall) registrar.Alert {
	alert := t.Alert(kind, title)
	alert.Text = fmt.Sprintf("If nobody decides by %s, the registry will approve it and %s will leave.", registrar.TimeText(call.Deadline), t.Object.Name)
	alert.Advice = fmt.Sprintf("Check that the holder wants it. Then press a button, or run: %s, or: %s", t.Command("approve"), t.Command("reject --reason REASON"))
	id := fmt.Sprint(t.ID)
	alert.Buttons = []registrar.Button{
		{Label: "Approve", Action: decisionButton(registrar.Approve), Value: id, Confirm: fmt.Sprintf("Let %s go? This cannot be undone.", t.Object.Name)},
		{Label: "Reject because…", Action: decisionButton(registrar.Reject), Value: id, Choices: registrar.RejectionReasons()},
	}
	return alert
}

func alertOfHold(ctx context.Context, tx *store.Tx, t registrar.Transfer, hold registrar.Hold) error {
	held, err := tx.Case(ctx, hold.CaseID)
	if err != nil {
		return err
	}
	alert := held.Alert(AlertUnderHold, fmt.Sprint(t.ID), fmt.Sprintf("a transfer of %s is being rejected", t.Object))
	alert.WorkflowID, alert.Facts = t.WorkflowID(), t.Alert(AlertUnderHold, "").Facts
	if t.Decision == registrar.Approve {
		alert.Text = "It had been approved, but the hold came before the approval was sent."
	}
	alert.Advice = "Nothing, unless an alert follows that the rejection has not ended the transfer. Counsel may want to know of the attempt."
	return tx.Alert(ctx, alert)
}

// askAboutOffer asks once for all the domains of an offer, in the thread of the first that is undecided.
func askAboutOffer(ctx context.Context, tx *store.Tx, t registrar.Transfer, call registrar.TransferCall) error {
	offer, err := tx.Offer(ctx, t.Registry, t.OfferID)
	offer = slices.DeleteFunc(offer, func(other store.Transfer) bool { return !other.Undecided() })
	if err != nil || len(offer) == 0 || offer[0].ID != t.ID {
		return err
	}
	what := t.Object.Name
	if len(offer) > 1 {
		what = fmt.Sprintf("%d domains", len(offer))
	}
	alert := t.Alert(AlertDecisionDue, "Another registrar offers us "+what)
	if call.Occasion == registrar.CallAgain {
		alert = t.Alert(AlertReminder, "Nobody has decided on the offer of "+what)
		alert.Key += "/" + call.Lead.String()
	}
	alert.Text = fmt.Sprintf("If nobody decides by %s, the offer will lapse and nothing will move. One answer settles the whole offer.", registrar.TimeText(call.Deadline))
	alert.Items = registrar.Map(offer, func(other store.Transfer) registrar.AlertItem { return registrar.AlertItem{Object: other.Object} })
	alert.Advice = fmt.Sprintf("Check that a customer expects it. Then press a button, or run: %s, or: %s", t.Command("accept"), t.Command("reject"))
	id := fmt.Sprint(t.ID)
	alert.Buttons = []registrar.Button{
		{Label: "Accept", Action: decisionButton(registrar.Accept), Value: id, Confirm: fmt.Sprintf("Take %s? This cannot be undone.", what)},
		{Label: "Reject", Action: decisionButton(registrar.Reject), Value: id, Confirm: fmt.Sprintf("Reject %s?", what)},
	}
	return tx.Alert(ctx, alert)
}

func alertOfHeldPush(ctx context.Context, tx *store.Tx, t registrar.Transfer, hold registrar.Hold) error {
	held, err := tx.Case(ctx, hold.CaseID)
	if err != nil {
		return err
	}
	alert := held.Alert(AlertUnderHold, fmt.Sprint(t.ID), fmt.Sprintf("%s has been pushed to another registrar, and may leave", t.Object))
	alert.WorkflowID, alert.Facts = t.WorkflowID(), t.Alert(AlertUnderHold, "").Facts
	alert.Advice = "eppflow cannot withdraw a push. Ask the other registrar to reject it, or the registry to stop it, at once."
	return tx.Alert(ctx, alert)
}

// alertOfUnsentAnswer tells people that a decision has not taken effect. Under a hold, that is for the legal team.
func alertOfUnsentAnswer(ctx context.Context, q store.Queries, t registrar.Transfer, problem string) error {
	alert := t.Alert(AlertUnsentAnswer, fmt.Sprintf("The decision on the %s has not taken effect", t.Title()))
	alert.Text = problem
	alert.Facts = append(alert.Facts, registrar.Present(registrar.Field{Name: "Deadline", Value: registrar.TimeText(t.Deadline)})...)
	alert.Advice = fmt.Sprintf("At the deadline the registry approves the transfer, so do not wait for eppflow to try again: %s it in the registry's portal.", t.Decision)
	switch {
	case t.IsOffer():
		alert.Advice = fmt.Sprintf("At the deadline the offer lapses, so do not wait for eppflow to try again: %s it in the registry's portal.", t.Decision)
	case t.IsPush():
		alert.Advice = "Ask the other registrar to reject it."
	case t.Decision == registrar.Approve:
		alert.Advice = "At the deadline the registry approves the transfer. Before then, look for a legal order in the registry's portal, and reject the transfer there if you find one."
	}
	return raiseAboutDecision(ctx, q, t, alert)
}

// alertOfDelay tells people that the registry has taken a rejection, and will let the object go all the same.
func alertOfDelay(ctx context.Context, q store.Queries, t registrar.Transfer, instead string) error {
	alert := t.Alert(AlertUnsentAnswer, fmt.Sprintf("%s will still leave: the rejection only delays its transfer", t.Object))
	alert.Text = "The registry has taken the rejection, but the transfer stays open, and the registry approves it at the deadline."
	alert.Facts = append(alert.Facts, registrar.Present(registrar.Field{Name: "Deadline", Value: registrar.TimeText(t.Deadline)})...)
	alert.Advice, alert.Key = "eppflow cannot stop it: "+instead+".", alert.Key+"/delayed"
	return raiseAboutDecision(ctx, q, t, alert)
}

func raiseAboutDecision(ctx context.Context, q store.Queries, t registrar.Transfer, alert registrar.Alert) error {
	holds, err := q.HoldsByName(ctx, t.Registry, t.Object)
	if err != nil {
		return err
	}
	if len(holds) > 0 {
		alert.Channel, alert.Thread = registrar.LegalChannel, ""
	}
	alert.Key += fmt.Sprintf("/%s/%s", t.Decision, alert.Channel)
	return q.Alert(ctx, alert)
}

func unsettledAlert(t registrar.Transfer, problem string) registrar.Alert {
	alert := t.Alert(AlertUnsettled, fmt.Sprintf("%s has arrived, but could not be taken over in full", t.Object))
	alert.Text = problem
	alert.Advice = "Its old authInfo may still work. Once the cause is fixed, replace that with the update command's --new-auth-info."
	return alert
}
