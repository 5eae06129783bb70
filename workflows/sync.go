package workflows

import (
	"fmt"
	"time"

	"go.temporal.io/sdk/workflow"

	"github.com/eppflow/eppflow/internal/activityapi"
	"github.com/eppflow/eppflow/internal/markdown"
	"github.com/eppflow/eppflow/internal/registrar"
)

// The stages of the sync workflows. One that follows a single desired state also
// shows its status: "waiting", and in the end "in_sync", "blocked", "failed",
// "drifted" or "forgotten".
const (
	syncStageSyncing stage = "syncing"
	syncStageDone    stage = "done"
)

// syncWorkflow follows one desired state until the registry matches it or a person is needed.
func syncWorkflow(ctx workflow.Context, subject registrar.Subject) (report registrar.SyncReport, _ error) {
	wakeups := newWakeups(ctx)
	desired, err := activityapi.ReadWish.Run(dbOptions(ctx, "Read the desired state"), subject)
	if err != nil {
		return report, err
	}
	names := []string{desired.Name}
	if desired.Wish.RenamedFrom != "" {
		names = append(names, desired.Wish.RenamedFrom)
	}
	index(ctx, subject.Registry, names...)

	var pause time.Duration
	for {
		wakeups.drain() // the check that follows reads the latest facts
		if workflow.GetInfo(ctx).GetContinueAsNewSuggested() {
			return report, workflow.NewContinueAsNewError(ctx, string(registrar.SyncWorkflow), subject)
		}
		show(ctx, syncStageSyncing, "Reading the registry, and sending what differs.")
		status, err := activityapi.SyncWish.Run(registryOptions(ctx, subject.Registry, "Read, change and confirm"), subject)
		if err != nil {
			return report, err
		}
		outcome := status.Outcome
		if outcome.State != registrar.SyncWaiting {
			if wakeups.drain() {
				continue
			}
			show(ctx, stage(outcome.State), markdown.Text(outcome.Detail))
			report.Tally.Add(outcome.State, len(outcome.Commands) > 0, 1)
			report.Outcomes = []registrar.SyncOutcome{outcome}
			return report, nil
		}
		pause = min(max(2*pause, status.FirstCheck), status.MaxCheckInterval)
		next := workflow.Now(ctx).Add(pause)
		show(ctx, stage(outcome.State), fmt.Sprintf("Waiting: %s. The next check is on %s, or when the registry sends a message.", markdown.Text(outcome.Detail), when(next)))
		if _, err := wakeups.sleepUntil(ctx, next, "Wait for a message, or the next check"); err != nil {
			return report, err
		}
	}
}
