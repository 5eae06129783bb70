package daemon

import (
	"context"
	"errors"
	"time"

	"go.temporal.io/api/serviceerror"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/temporalutil"
)

const alertScheduleRefused registrar.AlertKind = "schedule_refused"

// keepSchedules makes Temporal's schedules match the config. It covers registries
// that this process does not connect to, whose own replicas may not run workflows.
// An error is one that trying again may fix.
func (d *daemon) keepSchedules(ctx context.Context) error {
	if err := d.keepConfiguredSchedules(ctx); err != nil {
		return err
	}
	return d.removeOrphanSchedules(ctx)
}

func (d *daemon) keepConfiguredSchedules(ctx context.Context) error {
	for _, registry := range d.config.SortedRegistries() {
		for _, schedule := range temporalutil.SchedulesOf(registry) {
			changed, err := schedule.Keep(ctx, d.temporal, d.config.Temporal.TaskQueue)
			if isRefusal(err) {
				// Transfers and legal cases must not wait for a schedule.
				err = d.reportRefusal(ctx, schedule, err)
			}
			if err != nil {
				return err
			}
			if changed {
				d.Logger.InfoContext(ctx, "updated a schedule to match the config", "schedule", schedule.ID(), "cron", schedule.Cron)
			}
		}
	}
	return nil
}

func (d *daemon) removeOrphanSchedules(ctx context.Context) error {
	if d.limited {
		return nil // its config may leave the other registries out
	}
	removed, err := temporalutil.RemoveOrphanSchedules(ctx, d.temporal, d.config)
	if len(removed) > 0 {
		d.Logger.InfoContext(ctx, "removed the schedules of registries that are no longer configured", "schedules", removed)
	}
	if isRefusal(err) {
		d.Logger.WarnContext(ctx, "cannot look for schedules of registries that are no longer configured", "error", err)
		return nil
	}
	return err
}

func isRefusal(err error) bool {
	_, denied := errors.AsType[*serviceerror.PermissionDenied](err)
	_, invalid := errors.AsType[*serviceerror.InvalidArgument](err)
	_, unsupported := errors.AsType[*serviceerror.Unimplemented](err)
	return denied || invalid || unsupported
}

func (d *daemon) reportRefusal(ctx context.Context, schedule temporalutil.Schedule, refusal error) error {
	d.Logger.ErrorContext(ctx, "Temporal refuses a schedule", "schedule", schedule.ID(), "error", refusal)
	return d.store.Alert(ctx, registrar.Alert{
		Kind: alertScheduleRefused, Channel: registrar.OperationsChannel, Registry: schedule.Registry,
		Key: string(alertScheduleRefused) + "/" + schedule.ID(), Quiet: 24 * time.Hour,
		Title:  "Temporal refuses the schedule " + schedule.ID(),
		Text:   refusal.Error(),
		Advice: "The work does not run as configured. Fix the cause and restart a worker; eppflow schedule list shows what Temporal has.",
	})
}
