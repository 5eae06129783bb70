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

// objectSync follows one desired state until the registry matches it or a person is needed.
type objectSync struct {
	subject registrar.Subject
	wakeups *wakeups
}

func syncWorkflow(ctx workflow.Context, subject registrar.Subject) (registrar.SyncReport, error) {
	s := &objectSync{subject: subject, wakeups: newWakeups(ctx)}
	if err := s.setup(ctx); err != nil {
		return registrar.SyncReport{}, err
	}
	return s.run(ctx)
}

func (s *objectSync) setup(ctx workflow.Context) error {
	desired, err := activityapi.ReadWish.Run(dbOptions(ctx, "Read the desired state"), s.subject)
	if err != nil {
		return err
	}
	names := []string{desired.Name}
	if desired.Wish.RenamedFrom != "" {
		names = append(names, desired.Wish.RenamedFrom)
	}
	index(ctx, s.subject.Registry, names...)
	return nil
}

func (s *objectSync) run(ctx workflow.Context) (report registrar.SyncReport, err error) {
	var pause time.Duration
	for {
		s.wakeups.drain() // the check that follows reads the latest facts
		if workflow.GetInfo(ctx).GetContinueAsNewSuggested() {
			return report, workflow.NewContinueAsNewError(ctx, string(registrar.SyncWorkflow), s.subject)
		}
		status, err := s.check(ctx)
		if err != nil {
			return report, err
		}
		outcome := status.Outcome
		if outcome.State != registrar.SyncWaiting {
			if s.wakeups.drain() {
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
		if _, err := s.wakeups.sleepUntil(ctx, next, "Wait for a message, or the next check"); err != nil {
			return report, err
		}
	}
}

func (s *objectSync) check(ctx workflow.Context) (activityapi.SyncStatus, error) {
	show(ctx, syncStageSyncing, "Reading the registry, and sending what differs.")
	return activityapi.SyncWish.Run(registryOptions(ctx, s.subject.Registry, "Read, change and confirm"), s.subject)
}
