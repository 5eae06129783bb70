package action

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"strconv"
	"strings"
	"time"

	"github.com/eppflow/eppflow/internal/ingest"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// The alerts about actions. A denial is [ingest.AlertActionDenied].
const (
	AlertRefused    registrar.AlertKind = "action_refused"
	AlertIncomplete registrar.AlertKind = "action_incomplete"
	AlertOverdue    registrar.AlertKind = "action_overdue"
	AlertReportDue  registrar.AlertKind = "restore_report_due"
)

// Escalate tells operations, once, that an action is still open.
func Escalate(ctx context.Context, s *store.Store, id registrar.ActionID) error {
	return whileOpen(ctx, s, id, func(tx *store.Tx, action *store.Action) error {
		if !action.EscalatedAt.IsZero() {
			return nil
		}
		action.EscalatedAt = time.Now()
		alert := alertAbout(action.Action, AlertOverdue, fmt.Sprintf("The %s is still undecided at %s", action.Title(), action.Registry))
		if action.State == registrar.ActionRequested {
			alert.Title = fmt.Sprintf("The %s has had no answer from %s", action.Title(), action.Registry)
		}
		alert.Advice = fmt.Sprintf("Ask the registry. eppflow goes on checking; to stop that, run: eppflow pending abandon %d", id)
		if err := tx.Alert(ctx, alert); err != nil {
			return err
		}
		return tx.Publish(ctx, notification(action.Action, "overdue"))
	})
}

// Abandon stops following an action, and sending it if that is not too late.
// It withdraws nothing at the registry.
func Abandon(ctx context.Context, s *store.Store, id registrar.ActionID, actor registrar.Actor, reason string) error {
	note := "given up by " + string(actor)
	if reason != "" {
		note += ": " + reason
	}
	return whileOpen(ctx, s, id, func(tx *store.Tx, action *store.Action) error {
		object, err := tx.Object(ctx, action.Registry, action.Object)
		if err == nil && object.State != registrar.Purged {
			err = tx.RequestRefresh(ctx, object)
		}
		if err != nil && !errors.Is(err, store.ErrNotFound) {
			return err
		}
		wake := action.Wake()
		wake.IfRunning = true
		if err := tx.Wake(ctx, wake); err != nil {
			return err
		}
		return end(ctx, tx, action, ending{state: registrar.ActionAbandoned, reason: note})
	})
}

// end gives a locked action its final state, saves it, and reports it.
func end(ctx context.Context, tx *store.Tx, action *store.Action, e ending) error {
	attempt, err := tx.LastAttempt(ctx, action.Registry, journalKey(action.ID))
	if err != nil {
		return err
	}
	if action.ClTRID == "" && attempt.State != store.AttemptNotSent {
		action.ClTRID, action.SvTRID, action.Code = attempt.ClTRID, attempt.SvTRID, attempt.Code
	}
	action.State, action.Reason, action.EndedAt = e.state, e.reason, time.Now()
	// An object can have only one open action, so this one ends before its relock begins.
	if err := tx.SaveAction(ctx, *action); err != nil {
		return err
	}
	if note, err := relock(ctx, tx, *action, e.unchanged); err != nil {
		return err
	} else if note != "" {
		action.Reason, e.unchanged = strings.TrimSuffix(action.Reason, ".")+". "+note, false
		if err := tx.SaveAction(ctx, *action); err != nil {
			return err
		}
	}
	if err := tx.StopAwaitingVerdict(ctx, action.ClTRID); err != nil {
		return err
	}
	if err := tx.ResolveAlert(ctx, alertKey(AlertOverdue, action.ID), "The action is "+string(e.state)); err != nil {
		return err
	}
	switch {
	case e.state == registrar.ActionDenied:
		err = tx.Alert(ctx, ingest.DenialAlert(attempt, action.PublicReason()))
	case e.state == registrar.ActionRefused, e.state == registrar.ActionIncomplete:
		err = tx.Alert(ctx, failureAlert(action.Action, e.unchanged))
	case e.state == registrar.ActionDone && action.Kind == registrar.ActionRestoreReport:
		err = resolveReportDue(ctx, tx, action.Action)
	}
	if err != nil {
		return err
	}
	return tx.Publish(ctx, notification(action.Action, string(e.state)))
}

func failureAlert(action registrar.Action, unchanged bool) registrar.Alert {
	alert := alertAbout(action, AlertRefused, fmt.Sprintf("The %s was refused", action.Title()))
	if action.State == registrar.ActionIncomplete {
		alert = alertAbout(action, AlertIncomplete, fmt.Sprintf("The %s is incomplete", action.Title()))
	}
	alert.Text, alert.Advice = action.PublicReason(), "Fix the cause, and ask again for what is still wanted."
	if unchanged {
		alert.Advice = "Nothing was changed. " + alert.Advice
	}
	return alert
}

func reportDueAlert(request registrar.Action) registrar.Alert {
	alert := alertAbout(request, AlertReportDue, fmt.Sprintf("The restore of %s needs its report", request.Object.Name))
	alert.Text = "Without a report, usually within seven days, the domain returns to redemption and the fee is lost."
	alert.Advice = fmt.Sprintf("Send it with: eppflow domain restore %s --report --reason TEXT", request.Object.Name)
	return alert
}

func resolveReportDue(ctx context.Context, tx *store.Tx, report registrar.Action) error {
	requests, err := tx.Actions(ctx, store.ActionFilter{
		Registry: report.Registry, Object: report.Object, Kind: registrar.ActionRestoreRequest, State: registrar.ActionDone, Limit: 1,
	})
	if err != nil || len(requests) == 0 {
		return err
	}
	return tx.ResolveAlert(ctx, alertKey(AlertReportDue, requests[0].ID), "Reported by "+string(report.Actor))
}

func alertKey(kind registrar.AlertKind, id registrar.ActionID) string {
	return fmt.Sprintf("%s/%d", kind, id)
}

func alertAbout(action registrar.Action, kind registrar.AlertKind, title string) registrar.Alert {
	return registrar.Alert{
		Kind: kind, Channel: registrar.OperationsChannel, Registry: action.Registry,
		Key: alertKey(kind, action.ID), Title: title, WorkflowID: action.WorkflowID(),
		Facts: registrar.Present(
			registrar.Field{Name: "Asked by", Value: string(action.Actor)},
			registrar.Field{Name: "Asked at", Value: registrar.TimeText(action.RequestedAt)},
			registrar.Field{Name: "Ticket", Value: action.Ticket},
			registrar.Field{Name: "clTRID", Value: action.ClTRID},
			registrar.Field{Name: "svTRID", Value: action.SvTRID},
		),
	}
}

// notification is the webhook event "action.<event>".
func notification(action registrar.Action, event string) registrar.Notification {
	details := map[string]string{
		"id": strconv.FormatInt(int64(action.ID), 10), "kind": string(action.Kind), "actor": string(action.Actor),
		"idempotency_key": action.IdempotencyKey, "roid": action.ROID, "assigned_id": action.AssignedID, "reason": action.PublicReason(),
		"cl_trid": action.ClTRID, "sv_trid": action.SvTRID, "ticket": action.Ticket,
	}
	if action.Code != 0 {
		details["code"] = strconv.Itoa(action.Code)
	}
	maps.DeleteFunc(details, func(_, value string) bool { return value == "" })
	return registrar.Notification{
		Key: fmt.Sprintf("action/%d/%s", action.ID, event), Type: registrar.NotificationType("action." + event),
		Registry: action.Registry, Object: action.Object, Details: details,
	}
}
