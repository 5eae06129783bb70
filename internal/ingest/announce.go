package ingest

import (
	"cmp"
	"context"
	"fmt"
	"strings"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// The alerts about messages themselves.
const (
	AlertLowBalance    registrar.AlertKind = "low_balance"
	AlertMaintenance   registrar.AlertKind = "maintenance"
	AlertNotice        registrar.AlertKind = "registry_notice"
	AlertUnknownType   registrar.AlertKind = "unknown_message"
	AlertMessageFailed registrar.AlertKind = "message_failed"
)

// repeatWindow is how long a notice that is sent again stays the same alert.
const repeatWindow = 24 * time.Hour

// announce alerts operations to the messages that are neither routine nor legal.
func announce(ctx context.Context, tx *store.Tx, fact *Fact) error {
	event := fact.Event
	if event.Maintenance != nil {
		if err := tx.SaveMaintenance(ctx, fact.Account.Registry, *event.Maintenance, event.At); err != nil {
			return err
		}
	}
	if fact.Message == nil || fact.Replayed {
		return nil
	}
	alert := registrar.Alert{
		Channel: registrar.OperationsChannel, Registry: fact.Account.Registry, Text: fact.Message.Text,
		Key: fmt.Sprintf("notice/%s/%x", fact.Account.Registry, fact.Message.Substance), Quiet: repeatWindow,
	}
	if !event.Object.IsZero() {
		alert.Items = []registrar.AlertItem{{Object: event.Object, Note: event.Reason, Changes: fact.Changes}}
	}
	switch {
	case event.Kind == registrar.KindLowBalance:
		describeBalance(&alert, event.Balance)
	case event.Maintenance != nil:
		describeMaintenance(&alert, *event.Maintenance)
	case event.Kind == registrar.KindUnknown:
		describeUnknown(&alert, fact.Message)
	case event.Urgent && event.Legal == "":
		alert.Kind = AlertNotice
		alert.Title = fmt.Sprintf("Notice from %s: %s", alert.Registry, cmp.Or(event.Topic, event.Action()))
		alert.Advice = "Read it with: " + showCommand(fact.Message)
		if event.Object.IsZero() {
			alert.Facts = append(alert.Facts, registrar.Present(registrar.Field{Name: "Note", Value: event.Reason})...)
		}
	default:
		return nil
	}
	return tx.Alert(ctx, alert)
}

func describeBalance(alert *registrar.Alert, balance *registrar.Balance) {
	alert.Kind = AlertLowBalance
	alert.Title = fmt.Sprintf("Low balance at %s", alert.Registry)
	alert.Advice = "Top up the account. Renewals, transfers and registrations fail once it is empty."
	if balance != nil {
		alert.Facts = registrar.Present(
			registrar.Field{Name: "Available", Value: balance.Available},
			registrar.Field{Name: "Threshold", Value: balance.Threshold},
			registrar.Field{Name: "Credit limit", Value: balance.CreditLimit},
			registrar.Field{Name: "Currency", Value: balance.Currency},
		)
	}
}

func describeMaintenance(alert *registrar.Alert, m registrar.Maintenance) {
	headline := map[string]string{"update": "changed", "delete": "called off", "courtesy": "coming up", "end": "over"}
	alert.Kind = AlertMaintenance
	alert.Title = fmt.Sprintf("Maintenance at %s %s", alert.Registry, cmp.Or(headline[m.Notice], "announced"))
	alert.Text = cmp.Or(m.Description, alert.Text)
	alert.Thread = fmt.Sprintf("maintenance/%s/%s", alert.Registry, m.ID)
	var systems []string
	for _, system := range m.Systems {
		systems = append(systems, fmt.Sprintf("%s (impact: %s)", system.Name, cmp.Or(system.Impact, "not stated")))
	}
	alert.Facts = registrar.Present(
		registrar.Field{Name: "From", Value: registrar.TimeText(m.Start)},
		registrar.Field{Name: "Until", Value: registrar.TimeText(m.End)},
		registrar.Field{Name: "Systems", Value: strings.Join(systems, ", ")},
		registrar.Field{Name: "Environment", Value: m.Environment},
		registrar.Field{Name: "TLDs", Value: strings.Join(m.TLDs, ", ")},
		registrar.Field{Name: "Reason", Value: m.Reason},
		registrar.Field{Name: "Details", Value: m.Detail},
	)
	if m.DisruptsEPP() {
		alert.Advice = "Nothing to do. During the window, sweeps wait and outage alerts for this registry are silent."
	}
}

// describeUnknown makes the alert for an unknown type of message. Each type alerts
// once for each registry.
func describeUnknown(alert *registrar.Alert, message *store.Message) {
	alert.Kind = AlertUnknownType
	alert.Key, alert.Quiet, alert.Items = fmt.Sprintf("unknown/%s/%s", alert.Registry, message.Type), 0, nil
	alert.Title = fmt.Sprintf("%s sent a kind of message that eppflow does not understand", alert.Registry)
	alert.Facts = registrar.Present(registrar.Field{Name: "Type", Value: message.Type}, registrar.Field{Name: "Problem", Value: message.Problem})
	alert.Advice = "It is stored, and any of our objects that it names is being looked up. Further messages of this type raise no alert. Read it with: " + showCommand(message)
}

func failedMessageAlert(message store.Message) registrar.Alert {
	alert := registrar.Alert{
		Kind: AlertMessageFailed, Channel: registrar.OperationsChannel, Registry: message.Registry,
		Key:   fmt.Sprintf("message-failed/%d", message.Number),
		Title: fmt.Sprintf("A message from %s could not be applied", message.Registry),
		Text:  message.Text,
		Facts: []registrar.Field{{Name: "Cause", Value: message.Failure}},
		Advice: fmt.Sprintf("It is stored, and polling continues. Read it with: %s. Fix the cause, then run: eppflow messages reprocess --number %d",
			showCommand(&message), message.Number),
	}
	if message.MayStartHold() || message.Type == typeUnread {
		alert.Channel = registrar.LegalChannel
		alert.Title = fmt.Sprintf("A message from %s that may be a legal action could not be applied: no hold is in place", message.Registry)
	}
	return alert
}

func showCommand(message *store.Message) string {
	return fmt.Sprintf("eppflow messages show --number %d", message.Number)
}
