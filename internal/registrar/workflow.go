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
