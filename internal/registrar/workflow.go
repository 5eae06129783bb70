package registrar

import "time"

// The search attributes that every workflow sets where they apply. Object is a
// keyword list and the others are keywords.
const (
	SearchRegistry = "Registry"
	SearchObject   = "Object"
	SearchCaseType = "CaseType"
	SearchStage    = "Stage"
)

// The workflows that schedules start, each with {"registry": name} as its input.
const (
	RenewalSweepWorkflow WorkflowType = "RenewalSweep"
	AuditWorkflow        WorkflowType = "Audit"
	SyncSweepWorkflow    WorkflowType = "SyncSweep"
)

// RegistryTaskQueue returns the task queue for activities that talk to a
// registry. Registries allow only some addresses, so not every worker can.
func RegistryTaskQueue(mainQueue string, registry Registry) string {
	return mainQueue + "@" + string(registry)
}

// Progress is a long activity's heartbeat, or part of it: it is what the
// terminal shows while it waits.
type Progress struct {
	Done  int `json:"done"`
	Total int `json:"total,omitzero"`
}

// Shift says why a period of bulk work ended.
type Shift struct {
	// Finished means that the run has done all that it may at the registry.
	Finished bool `json:"finished,omitzero"`
	// MaintenanceUntil is set while the work waits for the registry's maintenance to end.
	MaintenanceUntil time.Time `json:"maintenance_until,omitzero"`
}

// WorkflowType is the name that a workflow is registered under.
type WorkflowType string

// WakeSignal is the signal that tells a workflow to read its facts again. It
// carries nothing, so one that is lost, late or repeated does no harm.
const WakeSignal = "wake"

// Subject is the input of a workflow that follows one database row.
type Subject struct {
	Registry Registry `json:"registry"`
	ID       int64    `json:"id"`
}

// Wake asks that a workflow be woken, and started first if it is not running.
type Wake struct {
	Type       WorkflowType `json:"type"`
	WorkflowID string       `json:"workflow_id"`
	Subject    Subject      `json:"subject"`
	// Summary is the workflow's one-line description in the UI, as plain text.
	Summary string `json:"summary"`
	// IfRunning drops the wake-up where it would have to start the workflow.
	IfRunning bool `json:"if_running,omitzero"`
}
