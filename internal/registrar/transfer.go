package registrar

import (
	"cmp"
	"fmt"
	"time"
)

// The workflows that follow one transfer.
const (
	TransferInWorkflow  WorkflowType = "TransferIn"
	TransferOutWorkflow WorkflowType = "TransferOut"
)

// TransferID is a transfer's row id.
type TransferID int64

// TransferState says how far a transfer has come.
type TransferState string

// The states of a transfer.
const (
	// TransferRequested is our request before the registry has taken it.
	TransferRequested TransferState = "requested"
	TransferWaiting   TransferState = "pending"
	TransferCompleted TransferState = "completed"
	TransferRejected  TransferState = "rejected"
	TransferCancelled TransferState = "cancelled"
	// TransferFailed is our request after the registry has refused it.
	TransferFailed TransferState = "failed"
)

// Open reports whether the transfer has yet to end.
func (s TransferState) Open() bool { return s == TransferRequested || s == TransferWaiting }

// State returns the state that a status stands for, which is empty for one outside RFC 5730.
func (s TransferStatus) State() TransferState {
	switch s {
	case TransferPending:
		return TransferWaiting
	case TransferClientApproved, TransferServerApproved:
		return TransferCompleted
	case TransferClientRejected:
		return TransferRejected
	case TransferClientCancelled, TransferServerCancelled:
		return TransferCancelled
	}
	return ""
}

// Transfer is one attempt to move an object to or from us.
type Transfer struct {
	ID        TransferID    `json:"id"`
	Registry  Registry      `json:"registry"`
	Object    Ref           `json:"object"`
	Range     Range         `json:"range,omitzero"`
	Direction Direction     `json:"direction"`
	State     TransferState `json:"state"`
	// Pushed means that the losing registrar began it. Silence then lets it lapse.
	Pushed bool `json:"pushed,omitzero"`
	// OfferID is the registry's id of a push to us. One answer settles every domain that has it.
	OfferID string `json:"offer_id,omitzero"`
	// ShownPending means that info has shown pendingTransfer during a push. Not every registry does.
	ShownPending bool `json:"shown_pending,omitzero"`

	Status         TransferStatus `json:"status,omitzero"`
	OtherRegistrar string         `json:"other_registrar,omitzero"`
	// RequestedAt and Deadline are the registry's, and zero until it has told them.
	RequestedAt time.Time `json:"requested_at,omitzero"`
	Deadline    time.Time `json:"deadline,omitzero"`
	// Reason says why it ended as it did, where the status does not.
	Reason string `json:"reason,omitzero"`

	// Actor is empty unless the request was ours.
	Actor          Actor  `json:"actor,omitzero"`
	Years          int    `json:"years,omitzero"`
	Fee            string `json:"fee,omitzero"`
	Currency       string `json:"currency,omitzero"`
	Fields         Fields `json:"fields,omitempty"`
	IdempotencyKey string `json:"idempotency_key,omitzero"`

	Ruling
	DecidedAt time.Time `json:"decided_at,omitzero"`

	CreatedAt time.Time `json:"created_at"`
	EndedAt   time.Time `json:"ended_at,omitzero"`
	// Settling marks an object that was transferred in, and still needs a lookup and a new authInfo.
	Settling bool `json:"settling,omitzero"`
}

// Title names the transfer for a person.
func (t Transfer) Title() string { return fmt.Sprintf("%s transfer of %s", t.Direction, t.Object) }

// Undecided reports whether the transfer waits for our yes or no.
func (t Transfer) Undecided() bool {
	return (t.IsOffer() || t.Direction == Outgoing && !t.Pushed) && t.State.Open() && t.Decision == ""
}

// IsPush reports whether we push the object to another registrar.
func (t Transfer) IsPush() bool { return t.Pushed && t.Direction == Outgoing }

// IsOffer reports whether another registrar pushes the object to us.
func (t Transfer) IsOffer() bool { return t.Pushed && t.Direction == Incoming }

// Decisions lists those that a transfer of its kind can take.
func (t Transfer) Decisions() []Decision {
	switch {
	case t.IsOffer():
		return []Decision{Accept, Reject}
	case t.Direction == Outgoing && !t.Pushed:
		return []Decision{Approve, Reject}
	}
	return []Decision{Cancel}
}

// WithReason completes the rejection of an offer, for which a person need give no reason.
func (t Transfer) WithReason(r Ruling) Ruling {
	if t.IsOffer() && r.Decision == Reject {
		r.DecisionReason = cmp.Or(r.DecisionReason, Unwanted)
	}
	return r
}

// WorkflowID is also the thread of the transfer's alerts.
func (t Transfer) WorkflowID() string {
	way := map[Direction]string{Incoming: "in", Outgoing: "out"}[t.Direction]
	return workflowIDf("transfer-%s/%s/%s/%d", way, t.Registry, t.Object.Name, t.ID)
}

// Wake returns the wake-up for the transfer's workflow. It starts none that would have nothing to do.
func (t Transfer) Wake() Wake {
	wake := Wake{
		Type: TransferInWorkflow, WorkflowID: t.WorkflowID(), Subject: Subject{Registry: t.Registry, ID: int64(t.ID)},
		Summary: fmt.Sprintf("The %s at %s", t.Title(), t.Registry), IfRunning: !t.State.Open() && !t.Settling,
	}
	if t.Direction == Outgoing {
		wake.Type = TransferOutWorkflow
	}
	return wake
}

// Alert begins an alert for operations in the transfer's thread.
func (t Transfer) Alert(kind AlertKind, title string) Alert {
	return Alert{
		Kind: kind, Channel: OperationsChannel, Registry: t.Registry, Thread: t.WorkflowID(), WorkflowID: t.WorkflowID(),
		Key: fmt.Sprintf("transfer/%d/%s", t.ID, kind), Title: title,
		Facts: Present(
			Field{Name: "Other registrar", Value: t.OtherRegistrar},
			Field{Name: "Requested", Value: TimeText(t.RequestedAt)},
			Field{Name: "Asked by", Value: string(t.Actor)},
			Field{Name: "Decision", Value: t.Words()},
		),
	}
}

// Command returns the command line that does something to the transfer.
func (t Transfer) Command(verb string) string {
	if t.Object.Type != Domain {
		verb += " --type " + string(t.Object.Type)
	}
	return fmt.Sprintf("eppflow transfer %s --registry %s %s", verb, t.Registry, shellWord(t.Object.Name))
}

// DueAt returns the registry's deadline or, if it gave none, one so long after the request.
func (t Transfer) DueAt(responseTime time.Duration) time.Time {
	return cmp.Or(t.Deadline, cmp.Or(t.RequestedAt, t.CreatedAt).Add(responseTime))
}

// Occasion is why a transfer's workflow raises an alert.
type Occasion string

// The occasions.
const (
	CallToDecide Occasion = "decide"
	CallAgain    Occasion = "remind"
	// CallStuck reports a decision that has not reached the registry.
	CallStuck   Occasion = "stuck"
	CallOverdue Occasion = "overdue"
)

// TransferCall is a workflow's request for an alert. Repeating it does nothing.
type TransferCall struct {
	Occasion Occasion  `json:"occasion"`
	Deadline time.Time `json:"deadline"`
	// Lead is how long before the deadline a reminder is due. It identifies the reminder.
	Lead time.Duration `json:"lead,omitzero"`
	// Problem is why the registry cannot be reached.
	Problem string `json:"problem,omitzero"`
}
