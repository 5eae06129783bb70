package workflows

import (
	"fmt"

	"go.temporal.io/sdk/workflow"

	"github.com/eppflow/eppflow/internal/activityapi"
	"github.com/eppflow/eppflow/internal/markdown"
	"github.com/eppflow/eppflow/internal/registrar"
)

// The stages of a renewal sweep.
const (
	renewalStageListing  stage = "listing"
	renewalStageRenewing stage = "renewing"
	renewalStageDone     stage = "done"
	// renewalStageStopped has ended at a billing failure.
	renewalStageStopped stage = "stopped"
)

// runRenewalSweep renews what is due at one registry, and ends in one digest.
func runRenewalSweep(ctx workflow.Context, sweep registrar.RenewalSweep) (report registrar.RenewalReport, _ error) {
	index(ctx, sweep.Registry)
	show(ctx, renewalStageListing, "Listing what is due.")
	// Notices come first, so that a registry which is down cannot delay them.
	if sweep.Run == 0 && !sweep.DryRun {
		if _, err := activityapi.PublishExpiryNotices.Run(bulkDBOptions(ctx, "Publish expiry notices"), sweep.Registry); err != nil {
			return report, err
		}
	}
	work, err := activityapi.OpenRenewalRun.Run(bulkDBOptions(ctx, "List what is due"), sweep)
	if err != nil {
		return report, err
	}
	sweep.Run = work.Run
	reportCommand := markdown.Code(fmt.Sprintf("eppflow renew report %d", sweep.Run))

	for batch := (registrar.Shift{Finished: work.Done == work.Total}); !batch.Finished; {
		if workflow.GetInfo(ctx).GetContinueAsNewSuggested() {
			return report, workflow.NewContinueAsNewError(ctx, string(registrar.RenewalSweepWorkflow), sweep)
		}
		show(ctx, renewalStageRenewing, fmt.Sprintf("Working through %d objects. The activity's heartbeat counts them, and %s lists them.", work.Total, reportCommand))
		batch, err = activityapi.WorkOnRenewalRun.Run(registryOptions(ctx, sweep.Registry, "Renew what is due"), sweep)
		if err != nil {
			return report, err
		}
		if err := awaitMaintenance(ctx, sweep.Registry, batch); err != nil {
			return report, err
		}
	}
	report, err = activityapi.FinishRenewalRun.Run(bulkDBOptions(ctx, "Send the digest"), sweep.Run)
	if err != nil {
		return report, err
	}
	end, details := renewalStageDone, fmt.Sprintf("Result: %s. List all with %s.", report.Tally, reportCommand)
	if report.Stopped != "" {
		end, details = renewalStageStopped, details+"\n\n**A billing failure stopped the run:** "+markdown.Text(report.Stopped)
	}
	show(ctx, end, details)
	return report, nil
}
