package registrar

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// Decision is our answer to a transfer, or the withdrawal of our own request.
type Decision string

// The decisions. Each is also the name of a workflow's signal and update.
const (
	Approve Decision = "approve"
	Reject  Decision = "reject"
	Cancel  Decision = "cancel"
	// Accept takes a domain that another registrar pushes to us.
	Accept Decision = "accept"
)

// Outcome returns the state in which the decision is meant to leave a transfer.
func (d Decision) Outcome() TransferState {
	return map[Decision]TransferState{Approve: TransferCompleted, Accept: TransferCompleted, Reject: TransferRejected, Cancel: TransferCancelled}[d]
}

// RejectionReason is a reason for which a transfer may be rejected.
type RejectionReason string

// Unwanted is a reason only for the rejection of an offer.
const Unwanted RejectionReason = "unwanted"

// RejectionReasons lists the reasons that a person can give, each with its meaning.
// They are those of ICANN's Transfer Policy.
func RejectionReasons() []Field {
	return []Field{
		{"holder_objection", "The holder objects"},
		{"fraud", "Evidence of fraud"},
		{"identity_dispute", "The holder's identity is disputed"},
		{"unpaid", "A registration period is unpaid"},
		{"recently_created", "Within 60 days of creation"},
		{"recently_transferred", "Within 60 days of a transfer"},
		{"registrant_lock", "The lock after a change of registrant"},
		{"transfer_dispute", "A transfer dispute is pending"},
		{"udrp", "A UDRP is pending"},
		{"urs", "A URS is pending or in force"},
		{"court_order", "A court order"},
	}
}

// RejectionNames lists the reasons for a message or a help text.
func RejectionNames() string {
	return strings.Join(Map(RejectionReasons(), func(reason Field) string { return reason.Name }), ", ")
}

// Ruling is a decision, with its reason and who made it.
type Ruling struct {
	Decision       Decision        `json:"decision,omitzero"`
	DecisionReason RejectionReason `json:"decision_reason,omitzero"`
	DecidedBy      Actor           `json:"decided_by,omitzero"`
}

// Words spells the ruling for a person, and is empty if there is none.
func (r Ruling) Words() string {
	done := map[Decision]string{Approve: "Approved", Accept: "Accepted", Reject: "Rejected", Cancel: "Withdrawn"}[r.Decision]
	switch {
	case done == "":
		return ""
	case r.DecisionReason != "":
		return fmt.Sprintf("%s by %s (%s)", done, r.DecidedBy, r.DecisionReason)
	}
	return fmt.Sprintf("%s by %s", done, r.DecidedBy)
}

// Check says what is wrong with a person's ruling, whatever its transfer.
func (r Ruling) Check() error {
	allowed := slices.ContainsFunc(RejectionReasons(), func(f Field) bool { return f.Name == string(r.DecisionReason) })
	switch {
	case r.Decision.Outcome() == "":
		return fmt.Errorf("%q is not a decision: use approve, accept, reject or cancel", r.Decision)
	case r.Decision == Reject && !allowed && r.DecisionReason != Unwanted:
		return errors.New("a rejection needs one of these reasons: " + RejectionNames())
	case r.Decision != Reject && r.DecisionReason != "":
		return errors.New("only a rejection has a reason")
	}
	return nil
}
