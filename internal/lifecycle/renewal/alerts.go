package renewal

import (
	"context"
	"fmt"
	"strconv"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// The alerts about renewals. A denial after review is the ingester's action_denied.
const (
	AlertDigest  registrar.AlertKind = "renewal_digest"
	AlertBilling registrar.AlertKind = "renewal_billing"
	AlertFailed  registrar.AlertKind = "renewal_failed"
	AlertAtRisk  registrar.AlertKind = "renewal_at_risk"
)

// billingQuiet makes an empty account one alert however many orders meet it, and
// a new one for the next day's sweep.
const billingQuiet = 12 * time.Hour

// Escalate tells operations, once for each urgency, that an order is still open.
func Escalate(ctx context.Context, s *store.Store, id registrar.RenewalID, now time.Time) error {
	return s.InTx(ctx, func(tx *store.Tx) error {
		order, err := tx.LockRenewal(ctx, id)
		if err != nil || !order.Escalates(now) {
			return err
		}
		order.Urgency = order.UrgencyAt(now)
		alert := alertAbout(order, AlertAtRisk, atRiskKey(order, order.Urgency))
		alert.Title = fmt.Sprintf("%s %s, and is not renewed", order.Object.Name, map[registrar.Urgency]string{
			registrar.UrgencyStale: "has waited for three days", registrar.UrgencyTwoWeeks: "expires within two weeks",
			registrar.UrgencyOneWeek: "expires within a week", registrar.UrgencyThreeDays: "expires within three days",
			registrar.UrgencyOneDay: "expires within a day", registrar.UrgencyExpired: "has expired",
		}[order.Urgency])
		if err := tx.Alert(ctx, alert); err != nil {
			return err
		}
		return tx.SaveRenewals(ctx, order)
	})
}

// alertAlone tells of a failure that no sweep's digest covers.
func alertAlone(ctx context.Context, tx *store.Tx, j *job) error {
	order := j.order
	failed := order.State == registrar.RenewalBlocked || order.State == registrar.RenewalRefused || order.State == registrar.RenewalFailed
	switch {
	case j.unfunded():
		return tx.Alert(ctx, billingAlert(order.Registry, order.Reason))
	case !j.changed || !failed || j.alerted:
		return nil
	}
	alert := alertAbout(order, AlertFailed, failedKey(order, order.State))
	alert.Title = fmt.Sprintf("The %s is %s", order.Title(), order.State)
	if !order.State.Open() {
		alert.Title = fmt.Sprintf("The %s has failed", order.Title())
	}
	return tx.Alert(ctx, alert)
}

// alertAbout gives each alert a message of its own: a reply in an old thread goes unseen.
func alertAbout(order registrar.Renewal, kind registrar.AlertKind, key string) registrar.Alert {
	alert := registrar.Alert{
		Kind: kind, Channel: registrar.OperationsChannel, Registry: order.Registry, Key: key, Text: order.Reason, WorkflowID: order.Wake().WorkflowID,
		Facts: registrar.Present(
			registrar.Field{Name: "Expires", Value: registrar.TimeText(order.ExpiresAt)},
			registrar.Field{Name: "Order", Value: strconv.FormatInt(int64(order.ID), 10) + ", " + string(order.State)},
			registrar.Field{Name: "Asked by", Value: string(order.Actor)},
			registrar.Field{Name: "svTRID", Value: order.SvTRID},
		),
		Advice: map[registrar.RenewalState]string{
			registrar.RenewalOrdered: "The registry does not answer for it. See: eppflow status",
			registrar.RenewalPending: "The registry has it under review. Ask it, quoting the svTRID.",
			registrar.RenewalBlocked: "Mend the cause. eppflow keeps checking.",
			registrar.RenewalRefused: "eppflow will not send it again by itself. Ask the registry.",
			registrar.RenewalFailed:  "Nothing was renewed. Mend the cause, and ask again if it is still wanted.",
		}[order.State],
	}
	if order.State.Open() {
		alert.Advice += fmt.Sprintf("\nTo give it up, run: eppflow renew cancel %d", order.ID)
	}
	return alert
}

func billingAlert(registry registrar.Registry, refusal string) registrar.Alert {
	return registrar.Alert{
		Kind: AlertBilling, Channel: registrar.OperationsChannel, Registry: registry,
		Key: "renewal-billing/" + string(registry), Quiet: billingQuiet,
		Title: fmt.Sprintf("Renewals at %s have stopped: billing failure", registry), Text: refusal,
		Advice: fmt.Sprintf("Top up the account, then run: eppflow renew --due --registry %s", registry),
	}
}

// An order that is reopened keeps its id, so the keys also say when it was ordered.

func atRiskKey(order registrar.Renewal, urgency registrar.Urgency) string {
	return fmt.Sprintf("renewal-at-risk/%d/%d/%d", order.ID, order.OrderedAt.UnixMicro(), urgency)
}

func failedKey(order registrar.Renewal, state registrar.RenewalState) string {
	return fmt.Sprintf("renewal-%s/%d/%d", state, order.ID, order.OrderedAt.UnixMicro())
}

// resolveAlerts marks the alerts about an order that has ended.
func resolveAlerts(ctx context.Context, tx *store.Tx, order registrar.Renewal) error {
	keys := []string{failedKey(order, registrar.RenewalBlocked), failedKey(order, registrar.RenewalRefused)}
	for urgency := registrar.UrgencyStale; urgency <= order.Urgency; urgency++ {
		keys = append(keys, atRiskKey(order, urgency))
	}
	for _, key := range keys {
		if err := tx.ResolveAlert(ctx, key, "The order has ended: "+string(order.State)); err != nil {
			return err
		}
	}
	return nil
}
