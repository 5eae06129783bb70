package workflows

import (
	"cmp"
	"fmt"

	"go.temporal.io/sdk/workflow"

	"github.com/eppflow/eppflow/internal/activityapi"
	"github.com/eppflow/eppflow/internal/registrar"
)

// syncRun syncs many objects, at all their registries in parallel, and ends in one digest.
type syncRun struct {
	name registrar.WorkflowType
	work activityapi.SyncWork
}

// syncRunWorkflow carries out the run whose id the subject has.
func syncRunWorkflow(ctx workflow.Context, subject registrar.Subject) (registrar.SyncReport, error) {
	return (&syncRun{name: registrar.SyncRunWorkflow}).run(ctx, subject)
}

// syncSweepWorkflow opens a run over all desired states at the subject's registry.
func syncSweepWorkflow(ctx workflow.Context, subject registrar.Subject) (registrar.SyncReport, error) {
	return (&syncRun{name: registrar.SyncSweepWorkflow}).run(ctx, subject)
}

func (r *syncRun) run(ctx workflow.Context, subject registrar.Subject) (report registrar.SyncReport, err error) {
	wakeups := newWakeups(ctx)
	if subject.Registry != "" {
		index(ctx, subject.Registry)
	}
	r.work, err = activityapi.OpenSyncRun.Run(dbOptions(ctx, "List the desired states"), subject)
	if err != nil {
		return report, err
	}
	defer wakeups.drain() // a run's list is fixed, so wake-ups are ignored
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
	report.Tally, err = activityapi.FinishSyncRun.Run(dbOptions(ctx, "Send the digest"), report.Run)
	if err != nil {
		return report, err
	}
	show(ctx, syncStageDone, report.Tally.String()+".")
	return report, nil
}

// workAt syncs at one registry. It stops early once the history has grown long.
func (r *syncRun) workAt(ctx workflow.Context, registry registrar.Registry) (finished bool, err error) {
	subject := registrar.Subject{Registry: registry, ID: int64(r.work.Run)}
	for !workflow.GetInfo(ctx).GetContinueAsNewSuggested() {
		show(ctx, syncStageSyncing, fmt.Sprintf("Working through %d objects. The activity's heartbeat counts them.", r.work.Progress.Total))
		batch, err := activityapi.WorkOnSyncRun.Run(registryOptions(ctx, registry, "Sync at "+string(registry)), subject)
		if err != nil || batch.Finished {
			return batch.Finished, err
		}
		if err := awaitMaintenance(ctx, registry, batch); err != nil {
			return false, err
		}
	}
	return false, nil
}

// syncWatchWorkflow checks the objects that may have drifted after a poll message,
// and those whose lock must be restored. One run serves a whole registry.
func syncWatchWorkflow(ctx workflow.Context, subject registrar.Subject) error {
	index(ctx, subject.Registry)
	wakeups := newWakeups(ctx)
	for {
		wakeups.drain() // the check that follows reads the latest facts
		if workflow.GetInfo(ctx).GetContinueAsNewSuggested() {
			return workflow.NewContinueAsNewError(ctx, string(registrar.SyncWatchWorkflow), subject)
		}
		show(ctx, syncStageSyncing, "Comparing changed hosts and networks with their desired states.")
		batch, err := activityapi.WatchWishes.Run(registryOptions(ctx, subject.Registry, "Check what changed"), subject)
		if err != nil {
			return err
		}
		if batch.Finished && !wakeups.drain() {
			show(ctx, syncStageDone, "Nothing is left to check.")
			return nil
		}
		if !batch.MaintenanceUntil.IsZero() {
			until := workflow.Now(ctx).Add(showMaintenance(ctx, subject.Registry, batch.MaintenanceUntil))
			if _, err := wakeups.sleepUntil(ctx, until, "Maintenance"); err != nil {
				return err
			}
		}
	}
}
