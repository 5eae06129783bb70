package workflows

import (
	"fmt"
	"time"

	"go.temporal.io/sdk/workflow"

	"github.com/eppflow/eppflow/internal/markdown"
	"github.com/eppflow/eppflow/internal/registrar"
)

// stageMaintenance is that of bulk work which holds back for a registry's maintenance window.
const stageMaintenance stage = "maintenance"

// maintenanceRecheck bounds a wait for a window, which may be called off.
const maintenanceRecheck = 15 * time.Minute

// showMaintenance shows a wait for a window, and returns how long to sleep.
func showMaintenance(ctx workflow.Context, registry registrar.Registry, until time.Time) time.Duration {
	show(ctx, stageMaintenance, fmt.Sprintf("Holding back: %s is in maintenance until %s.", markdown.Text(string(registry)), when(until)))
	return min(max(until.Sub(workflow.Now(ctx)), time.Second), maintenanceRecheck)
}

// awaitMaintenance sleeps if a shift has ended at a window.
func awaitMaintenance(ctx workflow.Context, registry registrar.Registry, shift registrar.Shift) error {
	if shift.MaintenanceUntil.IsZero() {
		return nil
	}
	pause := showMaintenance(ctx, registry, shift.MaintenanceUntil)
	return workflow.NewTimerWithOptions(ctx, pause, workflow.TimerOptions{Summary: "Maintenance"}).Get(ctx, nil)
}
