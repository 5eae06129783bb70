package workflows

import (
	"fmt"
	"time"

	"go.temporal.io/sdk/workflow"

	"github.com/eppflow/eppflow/internal/activityapi"
	"github.com/eppflow/eppflow/internal/markdown"
	"github.com/eppflow/eppflow/internal/registrar"
)

// The stages of the sync workflows. One that follows a single wish also shows the
// wish's own state: "waiting", and in the end "in_sync", "blocked", "failed",
// "drifted" or "forgotten".
const (
	syncStageSyncing stage = "syncing"
	syncStageDone    stage = "done"
)

// wishSync follows one wish until it is met or needs a person.
type wishSync struct {
	subject registrar.Subject
	alarm   *alarm
}

func syncWorkflow(ctx workflow.Context, subject registrar.Subject) (registrar.SyncReport, error) {
	s := &wishSync{subject: subject, alarm: newAlarm(ctx)}
	if err := s.setup(ctx); err != nil {
		return registrar.SyncReport{}, err
	}
	return s.run(ctx)
}

func (s *wishSync) setup(ctx workflow.Context) error {
	stated, err := activityapi.ReadWish.Run(step(ctx, "Read the wish"), s.subject)
	if err != nil {
		return err
	}
	names := []string{stated.Name}
	if stated.Wish.RenamedFrom != "" {
		names = append(names, stated.Wish.RenamedFrom)
	}
	index(ctx, s.subject.Registry, names...)
	return nil
}

func (s *wishSync) run(ctx workflow.Context) (report registrar.SyncReport, err error) {
	var pause time.Duration
	for {
		s.alarm.takeNews() // the look that follows reads it
		if workflow.GetInfo(ctx).GetContinueAsNewSuggested() {
			return report, workflow.NewContinueAsNewError(ctx, string(registrar.SyncWorkflow), s.subject)
		}
		look, err := s.look(ctx)
		if err != nil {
			return report, err
		}
		outcome := look.Outcome
		if outcome.State != registrar.SyncWaiting {
			if s.alarm.takeNews() {
				continue
			}
			show(ctx, stage(outcome.State), markdown.Text(outcome.Detail))
			report.Tally.Add(outcome.State, len(outcome.Commands) > 0, 1)
			report.Outcomes = []registrar.SyncOutcome{outcome}
			return report, nil
		}
		pause = min(max(2*pause, look.FirstCheck), look.MaxCheckInterval)
		next := workflow.Now(ctx).Add(pause)
		show(ctx, stage(outcome.State), fmt.Sprintf("Waiting: %s. Next look on %s, or when the registry has news.", markdown.Text(outcome.Detail), when(next)))
		if _, err := s.alarm.sleepUntil(ctx, next, "Until the next look"); err != nil {
			return report, err
		}
	}
}

func (s *wishSync) look(ctx workflow.Context) (activityapi.SyncLook, error) {
	show(ctx, syncStageSyncing, "Reading the registry, and sending what differs.")
	return activityapi.SyncWish.Run(registryStep(ctx, s.subject.Registry, "Read, change and confirm"), s.subject)
}
