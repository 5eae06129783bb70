package workflows

import (
	"cmp"
	"fmt"

	"go.temporal.io/sdk/workflow"

	"github.com/eppflow/eppflow/internal/activityapi"
	"github.com/eppflow/eppflow/internal/registrar"
)

// syncRun works through many wishes, each registry at its own pace, and ends in one digest.
type syncRun struct {
	name  registrar.WorkflowType
	alarm *alarm
	work  activityapi.SyncWork
}

// syncRunWorkflow carries out the run whose id the subject has.
func syncRunWorkflow(ctx workflow.Context, subject registrar.Subject) (registrar.SyncReport, error) {
	return (&syncRun{name: registrar.SyncRunWorkflow}).run(ctx, subject)
}

// syncSweepWorkflow opens a run over all wishes at the subject's registry.
func syncSweepWorkflow(ctx workflow.Context, subject registrar.Subject) (registrar.SyncReport, error) {
	return (&syncRun{name: registrar.SyncSweepWorkflow}).run(ctx, subject)
}

func (r *syncRun) setup(ctx workflow.Context, subject registrar.Subject) (err error) {
	r.alarm = newAlarm(ctx)
	if subject.Registry != "" {
		index(ctx, subject.Registry)
	}
	r.work, err = activityapi.OpenSyncRun.Run(step(ctx, "List the wishes"), subject)
	return err
}

func (r *syncRun) run(ctx workflow.Context, subject registrar.Subject) (report registrar.SyncReport, err error) {
	if err := r.setup(ctx, subject); err != nil {
		return report, err
	}
	defer r.alarm.takeNews() // a run's wishes are fixed, so a wake-up has nothing to tell it
	report.Run, subject.ID = r.work.Run, int64(r.work.Run)

	unfinished := len(r.work.Registries)
	working := workflow.NewWaitGroup(ctx)
	for _, registry := range r.work.Registries {
		working.Go(ctx, func(ctx workflow.Context) {
			finished, failure := r.workAt(ctx, registry)
			err = cmp.Or(err, failure)
			if finished {
				unfinished--
			}
		})
	}
	working.Wait(ctx)
	if err != nil {
		return report, err
	}
	if unfinished > 0 {
		return report, workflow.NewContinueAsNewError(ctx, string(r.name), subject)
	}
	report.Tally, err = activityapi.FinishSyncRun.Run(step(ctx, "Send the digest"), report.Run)
	if err != nil {
		return report, err
	}
	show(ctx, syncStageDone, report.Tally.String()+".")
	return report, nil
}

// workAt stops short once the history has grown long.
func (r *syncRun) workAt(ctx workflow.Context, registry registrar.Registry) (finished bool, err error) {
	subject := registrar.Subject{Registry: registry, ID: int64(r.work.Run)}
	for !workflow.GetInfo(ctx).GetContinueAsNewSuggested() {
		show(ctx, syncStageSyncing, fmt.Sprintf("Working through %d wishes. The activity's heartbeat counts them.", r.work.Progress.Total))
		shift, err := activityapi.WorkOnSyncRun.Run(registryStep(ctx, registry, "Sync at "+string(registry)), subject)
		if err != nil || shift.Finished {
			return shift.Finished, err
		}
		if err := awaitMaintenance(ctx, registry, shift); err != nil {
			return false, err
		}
	}
	return false, nil
}

// syncWatchWorkflow looks at the wishes that news has put in doubt, and at those
// whose lock is lifted. One run serves a registry however many there are.
func syncWatchWorkflow(ctx workflow.Context, subject registrar.Subject) error {
	index(ctx, subject.Registry)
	alarm := newAlarm(ctx)
	for {
		alarm.takeNews() // the look that follows reads it
		if workflow.GetInfo(ctx).GetContinueAsNewSuggested() {
			return workflow.NewContinueAsNewError(ctx, string(registrar.SyncWatchWorkflow), subject)
		}
		show(ctx, syncStageSyncing, "Comparing changed hosts and networks with their wishes.")
		shift, err := activityapi.WatchWishes.Run(registryStep(ctx, subject.Registry, "Look at what changed"), subject)
		if err != nil {
			return err
		}
		if shift.Finished && !alarm.takeNews() {
			show(ctx, syncStageDone, "No wish is in doubt.")
			return nil
		}
		if !shift.MaintenanceUntil.IsZero() {
			until := workflow.Now(ctx).Add(showMaintenance(ctx, subject.Registry, shift.MaintenanceUntil))
			if _, err := alarm.sleepUntil(ctx, until, "Maintenance"); err != nil {
				return err
			}
		}
	}
}
