package registrar

import (
	"crypto/sha256"
	"encoding/hex"
	"strings"
	"time"
)

// EventKind says what sort of news an event is.
type EventKind string

// The event kinds.
const (
	// KindChange is something that the registry did to an object.
	KindChange        EventKind = "change"
	KindTransfer      EventKind = "transfer"
	KindPendingAction EventKind = "pending_action"
	// KindSnapshot is an object's state, with no word on why it was sent.
	KindSnapshot    EventKind = "snapshot"
	KindLowBalance  EventKind = "low_balance"
	KindMaintenance EventKind = "maintenance"
	// KindNotice is of a known form but changes no object by itself.
	KindNotice  EventKind = "notice"
	KindUnknown EventKind = "unknown"
)

// Operation is what was done to an object.
type Operation string

// The operations of RFC 8590, section 2.1.
const (
	OperationCreate     Operation = "create"
	OperationDelete     Operation = "delete"
	OperationRenew      Operation = "renew"
	OperationTransfer   Operation = "transfer"
	OperationUpdate     Operation = "update"
	OperationRestore    Operation = "restore"
	OperationAutoRenew  Operation = "autoRenew"
	OperationAutoDelete Operation = "autoDelete"
	OperationAutoPurge  Operation = "autoPurge"
	OperationCustom     Operation = "custom"
)

// OpPurge is the "op" of a deletion that takes effect at once and for good.
const OpPurge = "purge"

// Side says whether a change's snapshot was taken before or after the change.
type Side string

// The sides of a change.
const (
	Before Side = "before"
	After  Side = "after"
)

// Event is one piece of news from a poll message, about at most one object.
type Event struct {
	Kind   EventKind `json:"kind"`
	Object Ref       `json:"object,omitzero"`

	Operation Operation `json:"operation,omitzero"`
	// Op refines the operation: "purge", "request", a custom operation's name.
	Op   string `json:"op"`
	Side Side   `json:"state,omitzero"`
	// At is when it happened, or else when the message was queued. It is zero
	// if the message has no date at all.
	At         time.Time `json:"at,omitzero"`
	ServerTRID string    `json:"server_trid,omitzero"`
	Who        string    `json:"who,omitzero"`
	Reason     string    `json:"reason,omitzero"`
	ReasonLang string    `json:"reason_lang,omitzero"`

	Case  *CaseRef  `json:"case,omitzero"`
	Legal LegalKind `json:"legal,omitzero"`
	// LegalRule tells a person which rule found the event to be legal.
	LegalRule string `json:"legal_rule,omitzero"`

	// Snapshot is what the event shows of the object, which may be only a new expiry. It
	// is applied only for changes, snapshots and transfers.
	Snapshot      *Snapshot       `json:"snapshot,omitzero"`
	Transfer      *TransferReport `json:"transfer,omitzero"`
	PendingAction *Verdict        `json:"pending_action,omitzero"`
	Balance       *Balance        `json:"balance,omitzero"`
	Maintenance   *Maintenance    `json:"maintenance,omitzero"`

	// Topic says in a word or two what a notice or a registry's own kind of
	// change is about, such as "expiry" or "dnssec".
	Topic string `json:"topic,omitzero"`
	// Urgent marks a notice or change that a person should see although it is
	// not legal, such as a suspension or a failed restore.
	Urgent bool `json:"urgent,omitzero"`
	// Refresh asks for an info command, because the message does not show the object's state.
	Refresh bool `json:"refresh,omitzero"`
}

// Purges reports whether the event ends its object for good. RFC 8590 sends a
// purge as "before" and its draft as "after"; both are final.
func (e Event) Purges() bool {
	return e.Kind == KindChange && (e.Operation == OperationAutoPurge || e.Deletes() && e.Op == OpPurge)
}

// Deletes reports whether the operation deletes its object.
func (e Event) Deletes() bool {
	return e.Operation == OperationDelete || e.Operation == OperationAutoDelete
}

// Action names what happened in a few words, such as "delete (purge)".
func (e Event) Action() string {
	switch {
	case e.Transfer != nil && e.Operation == "":
		return "transfer (" + string(e.Transfer.Status) + ")"
	case e.Operation == "":
		return string(e.Kind)
	case e.Op == "":
		return string(e.Operation)
	}
	return string(e.Operation) + " (" + e.Op + ")"
}

// LegalKind is the sort of legal action behind an event. Empty means none.
type LegalKind string

// The legal kinds.
const (
	LegalURS   LegalKind = "urs"
	LegalUDRP  LegalKind = "udrp"
	LegalCourt LegalKind = "court"
	// LegalSuspected is a server lock or hold that nothing explains.
	LegalSuspected LegalKind = "suspected"
)

// CaseType is a case's type as a registry gives it.
type CaseType string

// The case types of RFC 8590, section 3.1.2.
const (
	CaseURS    CaseType = "urs"
	CaseUDRP   CaseType = "udrp"
	CaseCustom CaseType = "custom"
)

// CaseRef is a registry's reference to the case behind a change.
type CaseRef struct {
	Type CaseType `json:"type"`
	ID   string   `json:"id"`
	// Name is what the registry calls a custom case type.
	Name string `json:"name,omitzero"`
}

// TransferStatus is the state of a transfer at the registry.
type TransferStatus string

// The transfer statuses of RFC 5730, section 4.2.
const (
	TransferPending         TransferStatus = "pending"
	TransferClientApproved  TransferStatus = "clientApproved"
	TransferClientCancelled TransferStatus = "clientCancelled"
	TransferClientRejected  TransferStatus = "clientRejected"
	TransferServerApproved  TransferStatus = "serverApproved"
	TransferServerCancelled TransferStatus = "serverCancelled"
)

// Approved reports whether the object has changed hands.
func (s TransferStatus) Approved() bool {
	return s == TransferClientApproved || s == TransferServerApproved
}

// Direction says which way a transfer moves an object. Empty means unknown.
type Direction string

// The directions of a transfer.
const (
	Incoming Direction = "incoming"
	Outgoing Direction = "outgoing"
)

// TransferReport is what a registry reports about a transfer.
type TransferReport struct {
	Status TransferStatus `json:"status"`
	// Direction is set where the message itself says so. Otherwise it follows
	// from the registrars' ids.
	Direction   Direction `json:"direction,omitzero"`
	RequestedBy string    `json:"requested_by,omitzero"`
	RequestedAt time.Time `json:"requested_at,omitzero"`
	// ActionBy and ActionAt say who must act and by when while the transfer is
	// pending, and afterwards who acted and when.
	ActionBy string    `json:"action_by,omitzero"`
	ActionAt time.Time `json:"action_at,omitzero"`
	// OfferID is set if another registrar pushes the object to us, and we must accept or reject that.
	OfferID string `json:"offer_id,omitzero"`
}

// Verdict is the outcome of a command that the registry reviewed offline.
type Verdict struct {
	Approved   bool   `json:"approved"`
	ClientTRID string `json:"client_trid,omitzero"`
	ServerTRID string `json:"server_trid,omitzero"`
}

// Balance is the state of our account. Amounts stay as the registry wrote them.
type Balance struct {
	Available   string `json:"available,omitzero"`
	Threshold   string `json:"threshold,omitzero"`
	CreditLimit string `json:"credit_limit,omitzero"`
	Currency    string `json:"currency,omitzero"`
}

// PairWindow is how far apart the two sides of one change may be dated.
const PairWindow = time.Minute

// PairKey is shared by the two sides of one change. It is 32 hexadecimal digits.
type PairKey string

// PairKey returns the event's key, which is empty for anything but a change.
// Registries may reuse a transaction id, so the dates must be compared as well.
func (e Event) PairKey(registry Registry) PairKey {
	if e.Kind != KindChange || e.Object.IsZero() {
		return ""
	}
	object := e.Object.Name
	if e.Object.Type == Host && e.Snapshot != nil && e.Snapshot.ROID != "" {
		object = e.Snapshot.ROID // the two sides of a rename differ in name
	}
	parts := []string{string(registry), string(e.Object.Type), object, string(e.Operation), e.Op, e.ServerTRID}
	sum := sha256.Sum256([]byte(strings.Join(parts, "\x00")))
	return PairKey(hex.EncodeToString(sum[:16]))
}
