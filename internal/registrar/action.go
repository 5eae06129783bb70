package registrar

import (
	"cmp"
	"fmt"
	"strings"
	"time"
)

// ActionWorkflow carries out one [Action].
const ActionWorkflow WorkflowType = "Change"

// ActionID is an action's row id.
type ActionID int64

// ActionKind is the command that an action sends.
type ActionKind string

// The kinds of action. Only a domain can be restored.
const (
	ActionCreate         ActionKind = "create"
	ActionUpdate         ActionKind = "update"
	ActionDelete         ActionKind = "delete"
	ActionRestoreRequest ActionKind = "restore_request"
	ActionRestoreReport  ActionKind = "restore_report"
)

// Words spells the kind for a sentence.
func (k ActionKind) Words() string { return strings.ReplaceAll(string(k), "_", " ") }

// Restores reports whether the kind is one of the two steps of a restore.
func (k ActionKind) Restores() bool { return k == ActionRestoreRequest || k == ActionRestoreReport }

// ActionState says how far an action has come.
type ActionState string

// The states of an action.
const (
	// ActionRequested actions have no answer from the registry yet.
	ActionRequested ActionState = "requested"
	// ActionPending actions were answered with 1001, and are under review.
	ActionPending ActionState = "pending"
	ActionDone    ActionState = "done"
	// ActionIncomplete actions were accepted by the registry, but info does not show all of them.
	ActionIncomplete ActionState = "incomplete"
	// ActionDenied actions were turned down after review.
	ActionDenied ActionState = "denied"
	// ActionRefused actions were turned down at once, by the registry or by a hold.
	ActionRefused ActionState = "refused"
	// ActionAbandoned actions were given up by a person, whatever their outcome.
	ActionAbandoned ActionState = "abandoned"
)

// ActionStates lists every state.
func ActionStates() []ActionState {
	return []ActionState{ActionRequested, ActionPending, ActionDone, ActionIncomplete, ActionDenied, ActionRefused, ActionAbandoned}
}

// Open reports whether the action has yet to end.
func (s ActionState) Open() bool { return s == ActionRequested || s == ActionPending }

// Action is a change that someone has asked of a registry.
type Action struct {
	ID       ActionID   `json:"id"`
	Registry Registry   `json:"registry"`
	Kind     ActionKind `json:"kind"`
	// Object names a network that is to be created by its range.
	Object         Ref         `json:"object"`
	Range          Range       `json:"range,omitzero"`
	Spec           ActionSpec  `json:"spec"`
	Actor          Actor       `json:"actor"`
	IdempotencyKey string      `json:"idempotency_key,omitzero"`
	State          ActionState `json:"state"`
	// Reason says how the action came to end as it did.
	Reason string `json:"reason,omitzero"`
	Code   int    `json:"code,omitzero"`
	ClTRID string `json:"cl_trid,omitzero"`
	SvTRID string `json:"sv_trid,omitzero"`
	// ROID is the object's, once the registry has shown it.
	ROID string `json:"roid,omitzero"`
	// AssignedID is the id that the registry gave a new contact, if that is not the one asked for.
	AssignedID string `json:"assigned_id,omitzero"`
	// Ticket is the number under which the registry reviews it, if it gives one.
	Ticket string `json:"ticket,omitzero"`

	RequestedAt time.Time `json:"requested_at"`
	// Deadline is when a person is told that the action is still open.
	Deadline    time.Time `json:"deadline"`
	AcceptedAt  time.Time `json:"accepted_at,omitzero"`
	CheckedAt   time.Time `json:"checked_at,omitzero"`
	EscalatedAt time.Time `json:"escalated_at,omitzero"`
	EndedAt     time.Time `json:"ended_at,omitzero"`
}

// Title says what the action is, such as "create of domain shop.example".
func (a Action) Title() string { return a.Kind.Words() + " of " + a.Object.String() }

// Target is the object under the name that the registry knows it by.
func (a Action) Target() Ref {
	return Ref{Type: a.Object.Type, Name: cmp.Or(a.AssignedID, a.Object.Name)}
}

// WorkflowID is the id of the action's workflow.
func (a Action) WorkflowID() string {
	return workflowIDf("%s-%s/%s/%s/%d", a.Object.Type, strings.ReplaceAll(string(a.Kind), "_", "-"), a.Registry, a.Object.Name, a.ID)
}

// Wake starts or wakes the action's workflow.
func (a Action) Wake() Wake {
	return Wake{
		Type: ActionWorkflow, WorkflowID: a.WorkflowID(), Subject: Subject{Registry: a.Registry, ID: int64(a.ID)},
		Summary: fmt.Sprintf("The %s, asked by %s", a.Title(), a.Actor),
	}
}

// Personal reports whether the command carries personal data. A registry may
// quote that in its answer, so its words then stay in the database.
func (a Action) Personal() bool { return a.Object.Type == Contact || a.Kind == ActionRestoreReport }

// PublicReason is the reason as it may appear outside the database, as in workflow history.
func (a Action) PublicReason() string {
	if a.Personal() && (a.State == ActionRefused || a.State == ActionDenied || a.State == ActionIncomplete) {
		return fmt.Sprintf("the reason may hold personal data; read it with: eppflow pending show %d", a.ID)
	}
	return a.Reason
}
