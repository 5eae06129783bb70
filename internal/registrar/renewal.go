package registrar

import (
	"fmt"
	"time"
)

// RenewalWorkflow follows one order that a person placed, or that a sweep could not finish.
const RenewalWorkflow WorkflowType = "Renewal"

// RenewalID is an order's row id.
type RenewalID int64

// RenewalState says how an order stands.
type RenewalState string

// The states of an open order.
const (
	RenewalOrdered RenewalState = "ordered"
	// RenewalExpected waits for a registry that renews by itself.
	RenewalExpected RenewalState = "expected"
	// RenewalPending was answered with 1001.
	RenewalPending RenewalState = "pending"
	// RenewalBlocked has a problem that may be temporary, and is tried again.
	RenewalBlocked RenewalState = "blocked"
	// RenewalRefused was refused by the registry. It is watched, but sent again only if a person asks.
	RenewalRefused RenewalState = "refused"
)

// The states of an order that has ended.
const (
	RenewalRenewed RenewalState = "renewed"
	// RenewalConfirmed was renewed without a command of ours.
	RenewalConfirmed RenewalState = "confirmed"
	RenewalFailed    RenewalState = "failed"
	RenewalCancelled RenewalState = "cancelled"
)

// RenewalStates lists every state of an order.
func RenewalStates() []RenewalState {
	return []RenewalState{
		RenewalOrdered, RenewalExpected, RenewalPending, RenewalBlocked, RenewalRefused,
		RenewalRenewed, RenewalConfirmed, RenewalFailed, RenewalCancelled,
	}
}

// Open reports whether an order in this state has yet to end.
func (s RenewalState) Open() bool { return s == RenewalOrdered || s == RenewalExpected || s.Waiting() }

// Waiting reports whether an order in this state is left to its own workflow.
func (s RenewalState) Waiting() bool {
	return s == RenewalPending || s == RenewalBlocked || s == RenewalRefused
}

// Succeeded reports whether the object was renewed, by whomever.
func (s RenewalState) Succeeded() bool { return s == RenewalRenewed || s == RenewalConfirmed }

// Renewal is an order to renew one object from one expiry. There is never a
// second for the same two. The JSON names are also the database's column names.
type Renewal struct {
	ID       RenewalID `json:"id"`
	Registry Registry  `json:"registry"`
	ObjectID ObjectID  `json:"object_id"`
	Object   Ref       `json:"object"`
	// ExpiryDate is the command's curExpDate. It is empty until the registry itself
	// has stated the expiry, and never changes afterwards.
	ExpiryDate Date      `json:"expiry_date,omitzero"`
	ExpiresAt  time.Time `json:"expires_at,omitzero"`
	Years      int       `json:"years"`
	// MaxPrice replaces the registry's ceiling on the price per year.
	MaxPrice Amount `json:"max_price,omitzero"`
	Actor    Actor  `json:"actor"`

	State  RenewalState `json:"state"`
	Reason string       `json:"reason,omitzero"`
	// Round counts the renewals that the registry accepted and later undid.
	Round        int  `json:"round"`
	SeenInReview bool `json:"seen_in_review,omitzero"`
	// CancelAsked means that it ends as cancelled, unless the command that has been sent took effect.
	CancelAsked bool `json:"cancel_asked,omitzero"`
	// Urgency is the highest that operations have been told of.
	Urgency Urgency `json:"urgency,omitzero"`

	Code         int       `json:"code,omitzero"`
	ClTRID       string    `json:"cl_trid,omitzero"`
	SvTRID       string    `json:"sv_trid,omitzero"`
	Price        Amount    `json:"price,omitzero"`
	Currency     string    `json:"currency,omitzero"`
	NewExpiresAt time.Time `json:"new_expires_at,omitzero"`

	OrderedAt time.Time `json:"ordered_at"`
	EndedAt   time.Time `json:"ended_at,omitzero"`
}

// NewRenewal drafts an order from what the database holds of an object. An
// imported expiry is only a hint, and is never quoted to the registry.
func NewRenewal(object Object, years int, actor Actor, now time.Time) Renewal {
	order := Renewal{
		Registry: object.Registry, ObjectID: object.ID, Object: object.Ref, ExpiresAt: object.ExpiresAt,
		Years: years, Actor: actor, State: RenewalOrdered, OrderedAt: Instant(now),
	}
	if !object.ExpiryAsOf.IsZero() {
		order.ExpiryDate = object.ExpiryDate
	}
	return order
}

// Reopening returns the draft as a new try of an ended order for the same expiry.
func (r Renewal) Reopening(ended Renewal) Renewal {
	r.ID, r.Round = ended.ID, ended.Round
	if ended.State == RenewalRenewed {
		r.Round++
	}
	return r
}

// JournalKey names the order's command in the journal.
func (r Renewal) JournalKey() string { return fmt.Sprintf("renewal/%d/%d", r.ID, r.Round) }

// Title names the order in a sentence.
func (r Renewal) Title() string { return "renewal of " + r.Object.String() }

// Wake starts or wakes the order's own workflow.
func (r Renewal) Wake() Wake {
	return Wake{
		Type: RenewalWorkflow, WorkflowID: workflowIDf("renewal/%s/%s/%d", r.Registry, r.Object.Name, r.ID),
		Subject: Subject{Registry: r.Registry, ID: int64(r.ID)}, Summary: "Renew " + r.Object.String(),
	}
}
