package renewal

import (
	"cmp"
	"context"
	"fmt"
	"strings"
	"time"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

const (
	// digestItems is how many objects a digest names.
	digestItems = 200
	// keepRuns is how long a run's items can be read.
	keepRuns = 7 * 24 * time.Hour
	// noticePage is how many notices one transaction publishes.
	noticePage = 1000
)

// Open lists what is due at a registry. It opens one run for each Temporal run.
func Open(ctx context.Context, s *store.Store, registry *config.Registry, sweep registrar.RenewalSweep, temporalRun string) (run registrar.RenewalRunID, _ error) {
	if err := s.PruneRenewalRuns(ctx, registry.Name, keepRuns); err != nil {
		return 0, err
	}
	sweep.Actor = cmp.Or(sweep.Actor, registrar.Automation)
	policy, err := policyOf(ctx, s, registry)
	if err != nil {
		return 0, err
	}
	err = s.InTx(ctx, func(tx *store.Tx) (err error) {
		run, err = tx.OpenRenewalRun(ctx, temporalRun, sweep, policy)
		return err
	})
	return run, err
}

// Notify publishes the expiry notices that are due, each once, and counts them.
func Notify(ctx context.Context, s *store.Store, registry *config.Registry, now time.Time) (published int, _ error) {
	windows := noticeWindows(now, registry.Renewal.FirstNotice, registry.Renewal.SecondNotice)
	if err := s.QueueExpiryNotices(ctx, registry.Name, registry.Renewal.Policy(), windows); err != nil {
		return 0, err
	}
	for {
		var events []registrar.Notification
		err := s.InTx(ctx, func(tx *store.Tx) error {
			notices, err := tx.TakeExpiryNotices(ctx, registry.Name, noticePage)
			if err != nil {
				return err
			}
			events = make([]registrar.Notification, len(notices))
			for i, notice := range notices {
				events[i] = noticeNotification(notice)
			}
			return tx.Publish(ctx, events...)
		})
		if err != nil || len(events) == 0 {
			return published, err
		}
		published += len(events)
	}
}

// Finish closes a run and raises its digest. A dry run has none.
func Finish(ctx context.Context, s *store.Store, id registrar.RenewalRunID, workflowID string) (report registrar.RenewalReport, _ error) {
	err := s.InTx(ctx, func(tx *store.Tx) error {
		if err := tx.FinishRenewalRun(ctx, id); err != nil {
			return err
		}
		run, err := tx.RenewalRun(ctx, id)
		report = run.RenewalReport
		if err != nil || run.DryRun {
			return err
		}
		notable, err := tx.NotableRenewalItems(ctx, id, digestItems)
		if err != nil {
			return err
		}
		return tx.Alert(ctx, digestAlert(run, notable, workflowID))
	})
	return report, err
}

func digestAlert(run store.RenewalRun, notable []registrar.RenewalItem, workflowID string) registrar.Alert {
	alert := registrar.Alert{
		Kind: AlertDigest, Channel: registrar.OperationsChannel, Registry: run.Registry, WorkflowID: workflowID,
		Key: fmt.Sprintf("renewal-digest/%d", run.Run), Title: fmt.Sprintf("Renewals at %s: %s", run.Registry, run.Tally),
	}
	if run.Stopped != "" {
		alert.Text = "A billing failure stopped the run: " + run.Stopped
	} else if run.Tally[registrar.OutcomeDeferred] > 0 {
		alert.Text = "The run reached renewal.max_per_run. What is deferred waits for the next."
	}
	for _, item := range notable {
		note := item.Outcome.Words()
		if item.Detail != "" {
			note += ": " + item.Detail
		}
		if item.ExpiryDate != "" {
			note += fmt.Sprintf(" (due %s)", item.ExpiryDate)
		}
		alert.Items = append(alert.Items, registrar.AlertItem{Object: item.Object, Note: note})
	}
	var advice []string
	if run.Tally[registrar.OutcomeUndecided] > 0 {
		advice = append(advice, "What is undecided is not renewed. Decide with: eppflow domain auto-renew NAME on|off")
	}
	if run.Total > 0 {
		advice = append(advice, fmt.Sprintf("List all with: eppflow renew report %d", run.Run))
	}
	alert.Advice = strings.Join(advice, "\n")
	return alert
}
