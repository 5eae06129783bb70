package outbox

import (
	"context"
	"fmt"
	"strings"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// A flood is so many operations alerts of one kind, waiting or within the window.
const (
	floodThreshold = 10
	floodWindow    = time.Minute
)

// digestFlood reports whether the alert was part of a flood, and if so moves the
// flood into a digest. That is an alert like any other, so it is posted once and
// edited for as long as the flood lasts.
func (c *slackCourier) digestFlood(ctx context.Context, alert store.StoredAlert) (bool, error) {
	if alert.Channel != registrar.OperationsChannel || alert.Delivery != store.AlertPending ||
		len(alert.Buttons) > 0 || alert.Kind == registrar.AlertDigest {
		return false, nil
	}
	flood, err := c.Store.AlertFlood(ctx, alert.Kind, floodThreshold, floodWindow, c.filter.Ahead)
	if err != nil || len(flood) == 0 {
		return false, err
	}
	return true, c.Store.InTx(ctx, func(tx *store.Tx) error {
		if err := tx.Alert(ctx, digestOf(flood)); err != nil {
			return err
		}
		return tx.MarkAlerts(ctx, store.AlertInDigest, flood...)
	})
}

func digestOf(flood []store.StoredAlert) registrar.Alert {
	kind := string(flood[0].Kind)
	digest := registrar.Alert{
		Kind:    registrar.AlertDigest,
		Channel: registrar.OperationsChannel,
		Key:     "digest/" + kind,
		Quiet:   floodWindow,
		Title:   "Digest of " + kind + " alerts",
		Text:    "These came too fast to post one by one. This message is kept up to date while they last.",
		Advice:  "Read any of them in full with: eppflow alerts show NUMBER",
	}
	for _, alert := range flood {
		note := alert.Title
		if len(alert.Items) > 0 && !strings.Contains(note, alert.Items[0].Object.Name) {
			note += " (" + alert.Items[0].Object.Name + ")"
		}
		digest.Items = append(digest.Items, registrar.AlertItem{Object: registrar.Ref{Type: "alert", Name: fmt.Sprint(alert.ID)}, Note: note})
	}
	return digest
}
