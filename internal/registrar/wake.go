package registrar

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
