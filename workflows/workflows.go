// Package workflows holds eppflow's lifecycles as Temporal workflows.
//
// PostgreSQL stores the facts, and Temporal runs the timers and retries. A workflow's
// input is a row id. The "wake" signal only makes it read its facts again through an
// activity, so a signal that is lost, late or repeated does no harm, and no secret
// enters a history.
package workflows

import (
	"go.temporal.io/sdk/worker"
	"go.temporal.io/sdk/workflow"

	"github.com/eppflow/eppflow/internal/registrar"
)

// Register registers every workflow under its documented name, with a worker, a
// replayer or a test environment.
func Register(r worker.WorkflowRegistry) {
	r.RegisterWorkflowWithOptions(runLegalCase, named(registrar.CaseWorkflow))
	r.RegisterWorkflowWithOptions(runTransferIn, named(registrar.TransferInWorkflow))
	r.RegisterWorkflowWithOptions(runTransferOut, named(registrar.TransferOutWorkflow))
	r.RegisterWorkflowWithOptions(runChange, named(registrar.ActionWorkflow))
	r.RegisterWorkflowWithOptions(runRenewal, named(registrar.RenewalWorkflow))
	r.RegisterWorkflowWithOptions(runRenewalSweep, named(registrar.RenewalSweepWorkflow))
	r.RegisterWorkflowWithOptions(syncWorkflow, named(registrar.SyncWorkflow))
	r.RegisterWorkflowWithOptions(syncRunWorkflow, named(registrar.SyncRunWorkflow))
	r.RegisterWorkflowWithOptions(syncSweepWorkflow, named(registrar.SyncSweepWorkflow))
	r.RegisterWorkflowWithOptions(syncWatchWorkflow, named(registrar.SyncWatchWorkflow))
	r.RegisterWorkflowWithOptions(auditWorkflow, named(registrar.AuditWorkflow))
}

func named(name registrar.WorkflowType) workflow.RegisterOptions {
	return workflow.RegisterOptions{Name: string(name)}
}
