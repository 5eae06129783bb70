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

// renewalSweep renews what is due at one registry, and ends in one digest.
type renewalSweep struct {
	registrar.RenewalSweep
	work activityapi.RenewalWork
}

func runRenewalSweep(ctx workflow.Context, input registrar.RenewalSweep) (registrar.RenewalReport, error) {
	s := &renewalSweep{RenewalSweep: input}
	if err := s.setup(ctx); err != nil {
		return registrar.RenewalReport{}, err
	}
	return s.run(ctx)
}

func (s *renewalSweep) setup(ctx workflow.Context) (err error) {
	index(ctx, s.Registry)
	show(ctx, renewalStageListing, "Listing what is due.")
	// Notices come first, so that a registry which is down cannot delay them.
	if s.Run == 0 && !s.DryRun {
		if _, err := activityapi.PublishExpiryNotices.Run(bulkDBOptions(ctx, "Publish expiry notices"), s.Registry); err != nil {
			return err
		}
	}
	s.work, err = activityapi.OpenRenewalRun.Run(bulkDBOptions(ctx, "List what is due"), s.RenewalSweep)
	s.Run = s.work.Run
	return err
}

func (s *renewalSweep) run(ctx workflow.Context) (report registrar.RenewalReport, err error) {
	for batch := (registrar.Shift{Finished: s.work.Done == s.work.Total}); !batch.Finished; {
		if workflow.GetInfo(ctx).GetContinueAsNewSuggested() {
			return report, workflow.NewContinueAsNewError(ctx, string(registrar.RenewalSweepWorkflow), s.RenewalSweep)
		}
		show(ctx, renewalStageRenewing, fmt.Sprintf("Working through %d objects. The activity's heartbeat counts them, and %s lists them.", s.work.Total, s.reportCommand()))
		batch, err = activityapi.WorkOnRenewalRun.Run(registryOptions(ctx, s.Registry, "Renew what is due"), s.RenewalSweep)
		if err != nil {
			return report, err
		}
		if err := awaitMaintenance(ctx, s.Registry, batch); err != nil {
			return report, err
		}
	}
	report, err = activityapi.FinishRenewalRun.Run(bulkDBOptions(ctx, "Send the digest"), s.Run)
	if err != nil {
		return report, err
	}
	end, details := renewalStageDone, fmt.Sprintf("Result: %s. List all with %s.", report.Tally, s.reportCommand())
	if report.Stopped != "" {
		end, details = renewalStageStopped, details+"\n\n**A billing failure stopped the run:** "+markdown.Text(report.Stopped)
	}
	show(ctx, end, details)
	return report, nil
}

func (s *renewalSweep) reportCommand() string {
	return markdown.Code(fmt.Sprintf("eppflow renew report %d", s.Run))
}
