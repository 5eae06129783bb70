package workflows

import (
	"fmt"
	"time"

	"go.temporal.io/sdk/workflow"

	"github.com/eppflow/eppflow/internal/markdown"
	"github.com/eppflow/eppflow/internal/registrar"
)

// stageMaintenance is the stage of bulk work that is paused for a registry's maintenance window.
const stageMaintenance stage = "maintenance"

// maintenanceRecheck limits a wait for a window, because the window may be cancelled.
const maintenanceRecheck = 15 * time.Minute

// showMaintenance shows a wait for a window, and returns how long to sleep.
func showMaintenance(ctx workflow.Context, registry registrar.Registry, until time.Time) time.Duration {
	show(ctx, stageMaintenance, fmt.Sprintf("Paused: %s is in maintenance until %s.", markdown.Text(string(registry)), when(until)))
	return min(max(until.Sub(workflow.Now(ctx)), time.Second), maintenanceRecheck)
}

// awaitMaintenance sleeps if a batch stopped because of a window.
func awaitMaintenance(ctx workflow.Context, registry registrar.Registry, batch registrar.Shift) error {
	if batch.MaintenanceUntil.IsZero() {
		return nil
	}
	pause := showMaintenance(ctx, registry, batch.MaintenanceUntil)
	return workflow.NewTimerWithOptions(ctx, pause, workflow.TimerOptions{Summary: "Maintenance"}).Get(ctx, nil)
}
