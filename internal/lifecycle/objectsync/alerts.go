package objectsync

import (
	"fmt"
	"strings"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// The kinds of alert that sync raises.
const (
	AlertDrift      registrar.AlertKind = "sync_drift"
	AlertRepaired   registrar.AlertKind = "sync_repaired"
	AlertStuck      registrar.AlertKind = "sync_stuck"
	AlertLockLifted registrar.AlertKind = "sync_lock_lifted"
	AlertOverdue    registrar.AlertKind = "sync_overdue"
	AlertDigest     registrar.AlertKind = "sync_digest"
)

// gatherWindow is the slice of time whose outcomes of one kind share an alert.
const gatherWindow = 10 * time.Minute

const troubleAdvice = `"eppflow host sync list" and "eppflow network sync list" show how each stands. ` +
	`Set the desired state again to send it, or forget it to accept what the registry has.`

// alertOf returns the alert that an outcome joins, if people should hear of it.
func (j *job) alertOf(outcome registrar.SyncOutcome) (registrar.Alert, bool) {
	alert := registrar.Alert{
		Channel: registrar.OperationsChannel, Registry: j.Registry, Advice: troubleAdvice,
		Items: []registrar.AlertItem{{Object: outcome.Object, Note: note(outcome)}},
	}
	switch {
	case outcome.State == registrar.SyncDrifted:
		alert.Kind, alert.Title = AlertDrift, "Hosts or networks differ from their desired state"
	case outcome.State.Troubled() && !j.denied:
		alert.Kind, alert.Title = AlertStuck, "Hosts or networks cannot be synced"
	case outcome.State == registrar.SyncMet && j.Effort.WasMet && len(outcome.Commands) > 0:
		alert.Kind, alert.Title = AlertRepaired, "Hosts or networks were changed at the registry, and have been put back"
		alert.Advice = "If the change was meant, set it as the new desired state."
	default:
		return alert, false
	}
	alert.Key = fmt.Sprintf("%s/%s/%d", alert.Kind, j.Registry, time.Now().Truncate(gatherWindow).Unix())
	return alert, true
}

func (j *job) liftedAlert(obstacle string) *registrar.Alert {
	return &registrar.Alert{
		Kind: AlertLockLifted, Channel: registrar.OperationsChannel, Registry: j.Registry, WorkflowID: j.Wake().WorkflowID,
		Key:   fmt.Sprintf("%s/%d/%s", AlertLockLifted, j.ID, time.Now().UTC().Format(time.DateOnly)),
		Title: fmt.Sprintf("%s is without our clientUpdateProhibited", j.Wish.Ref()),
		Text:  "A sync lifted the lock and cannot restore it: " + obstacle, Advice: "The workflow keeps trying. If the cause lasts, ask the registry.",
	}
}

func (j *job) overdueAlert(step registrar.SyncStep) *registrar.Alert {
	return &registrar.Alert{
		Kind: AlertOverdue, Channel: registrar.OperationsChannel, Registry: j.Registry, WorkflowID: j.Wake().WorkflowID,
		Key:   fmt.Sprintf("%s/%s", AlertOverdue, step.ClTRID),
		Title: fmt.Sprintf("The registry has not decided on %s", j.Wish.Ref()), Text: step.Command.String(),
		Facts: []registrar.Field{
			{Name: "Sent", Value: registrar.TimeText(step.PendingSince)}, {Name: "clTRID", Value: step.ClTRID}, {Name: "svTRID", Value: step.SvTRID},
		},
		Advice: "Ask the registry about this transaction. The workflow keeps waiting.",
	}
}

func digestAlert(run store.SyncRun, workflowID string, tally registrar.SyncTally, notable []registrar.SyncOutcome) registrar.Alert {
	alert := registrar.Alert{
		Kind: AlertDigest, Channel: registrar.OperationsChannel, Key: fmt.Sprintf("%s/%d", AlertDigest, run.ID), WorkflowID: workflowID,
		Title: "Host and network sync: " + tally.String(), Facts: []registrar.Field{{Name: "Started by", Value: string(run.Actor)}},
	}
	if tally.Troubled() > 0 {
		alert.Advice = troubleAdvice
	}
	// An alert has one item for each name, which may be at several registries.
	positions := map[registrar.Ref]int{}
	for _, outcome := range notable {
		text := fmt.Sprintf("%s at %s: %s", outcome.State, outcome.Registry, note(outcome))
		if i, seen := positions[outcome.Object]; seen {
			alert.Items[i].Note += "; " + text
			continue
		}
		positions[outcome.Object] = len(alert.Items)
		alert.Items = append(alert.Items, registrar.AlertItem{Object: outcome.Object, Note: text})
		if run.Sweep != "" {
			alert.Registry = outcome.Registry
		}
	}
	return alert
}

// note says in a line what stood in the way, or else what was sent.
func note(outcome registrar.SyncOutcome) string {
	if outcome.Detail != "" {
		return outcome.Detail
	}
	return strings.Join(registrar.Texts(outcome.Commands), ", then ")
}
