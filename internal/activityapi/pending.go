package activityapi

import (
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// The activities of a change.
const (
	ReadAction     Activity[registrar.Subject, ActionStatus] = "ReadAction"
	AdvanceAction  Activity[registrar.Subject, ActionStatus] = "AdvanceAction"
	EscalateAction VoidActivity[registrar.Subject]           = "EscalateAction"
	AbandonAction  Activity[registrar.Subject, ActionStatus] = "AbandonAction"
)

// ActionStatus is what a workflow may know of an action: none of its values.
type ActionStatus struct {
	ID     registrar.ActionID    `json:"id"`
	Kind   registrar.ActionKind  `json:"kind"`
	Object registrar.Ref         `json:"object"`
	Actor  registrar.Actor       `json:"actor"`
	State  registrar.ActionState `json:"state"`
	Reason string                `json:"reason,omitzero"`
	Code   int                   `json:"code,omitzero"`
	ClTRID string                `json:"cl_trid,omitzero"`

	AcceptedAt time.Time `json:"accepted_at,omitzero"`
	Deadline   time.Time `json:"deadline"`
	Escalated  bool      `json:"escalated,omitzero"`
	// The wait between checks grows from FirstCheck to MaxCheckInterval.
	FirstCheck       time.Duration `json:"first_check"`
	MaxCheckInterval time.Duration `json:"max_check_interval"`
}
