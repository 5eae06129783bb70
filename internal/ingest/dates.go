package ingest

import (
	"context"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// The alerts about dates that are not believed.
const (
	AlertFutureDate  registrar.AlertKind = "date_in_future"
	AlertFalseExpiry registrar.AlertKind = "false_expiry"
)

// believedDate replaces a date in the future with the queue date, or else with the time of arrival.
func believedDate(stated time.Time, message *store.Message) time.Time {
	for _, date := range []time.Time{stated, message.QueuedAt} {
		if !date.IsZero() && !registrar.InFuture(date, message.ReceivedAt) {
			return date
		}
	}
	return message.ReceivedAt
}

func (f *Fact) misdated() bool { return !f.futureDate.IsZero() }

// reportDates alerts operations to the dates that were not believed, once a day for each registry.
func reportDates(ctx context.Context, tx *store.Tx, fact *Fact) error {
	event, registry := fact.Event, fact.Account.Registry
	if fact.Replayed {
		return nil
	}
	if event.Snapshot != nil && registrar.FalseExpiry(event.Snapshot.ExpiresAt) && !event.Object.IsZero() {
		if err := tx.Alert(ctx, FalseExpiryAlert(registry, event.Object, event.Snapshot.ExpiresAt)); err != nil {
			return err
		}
	}
	if !fact.misdated() {
		return nil
	}
	alert := registrar.Alert{
		Kind: AlertFutureDate, Channel: registrar.OperationsChannel, Registry: registry,
		Key: "date-in-future/" + string(registry), Quiet: repeatWindow,
		Title:  fmt.Sprintf("%s sent a message that is dated in the future", registry),
		Facts:  []registrar.Field{{Name: "Date", Value: registrar.TimeText(fact.futureDate)}},
		Advice: "It was applied in the queue's order. Check this machine's clock, and then tell the registry. Read it with: " + showCommand(fact.Message),
	}
	if !event.Object.IsZero() {
		alert.Items = []registrar.AlertItem{{Object: event.Object, Note: "dated " + registrar.TimeText(fact.futureDate)}}
	}
	return tx.Alert(ctx, alert)
}

// FalseExpiryAlert tells operations of an expiry for which [registrar.FalseExpiry] is true.
func FalseExpiryAlert(registry registrar.Registry, object registrar.Ref, expiry time.Time) registrar.Alert {
	return registrar.Alert{
		Kind: AlertFalseExpiry, Channel: registrar.OperationsChannel, Registry: registry,
		Key: "false-expiry/" + string(registry), Quiet: repeatWindow,
		Title:  fmt.Sprintf("%s stated an expiry that cannot be true", registry),
		Items:  []registrar.AlertItem{{Object: object, Note: "stated as " + string(registrar.DateOf(expiry))}},
		Advice: "It was ignored. eppflow sends no renew while info shows such a date, so ask the registry for the true expiry.",
	}
}
