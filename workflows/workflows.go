// Package workflows holds eppflow's lifecycles as Temporal workflows.
//
// PostgreSQL holds the truth and Temporal the waiting. A workflow's input is a
// row id. The "wake" signal only makes it read its facts again through an
// activity, so a signal that is lost, late or repeated does no harm, and no
// secret enters a history.
package workflows

import (
	"go.temporal.io/sdk/worker"
	"go.temporal.io/sdk/workflow"

	"github.com/eppflow/eppflow/activities"
	"github.com/eppflow/eppflow/internal/registrar"
)

// Registry is what workflows are registered with: a worker, a replayer or a
// test environment.
type Registry interface {
	RegisterWorkflowWithOptions(workflow any, options workflow.RegisterOptions)
}

var _ Registry = worker.Worker(nil)

// Register registers every workflow under its documented name.
func Register(r Registry) {
	registerLegal(r)
	registerTransfers(r)
	registerPending(r)
	registerRenewals(r)
	registerSync(r)
	registerAudit(r)
}

func named(name registrar.WorkflowType) workflow.RegisterOptions {
	return workflow.RegisterOptions{Name: string(name)}
}

// do is never called on: its methods only name activities.
var do *activities.Activities
