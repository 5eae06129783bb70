package registrar

import (
	"fmt"
	"strings"
)

// RenewalRunID is the row id of a sweep or a dry run.
type RenewalRunID int64

// RenewalSweep is the input of [RenewalSweepWorkflow]. A [Subject] that names only
// a registry will do for it.
type RenewalSweep struct {
	Registry Registry `json:"registry"`
	// Run is set when a workflow carries on with a run that it has opened.
	Run    RenewalRunID `json:"id,omitzero"`
	DryRun bool         `json:"dry_run,omitzero"`
	Actor  Actor        `json:"actor,omitzero"`
}

// RenewalOutcome is what a run did about one object: the state in which it left
// the order, or one of those below.
type RenewalOutcome string

// The outcomes that have no order.
const (
	// OutcomePlanned is what a dry run would have renewed.
	OutcomePlanned   RenewalOutcome = "would_renew"
	OutcomeUndecided RenewalOutcome = "undecided"
	// OutcomeDeclined has auto_renew off.
	OutcomeDeclined RenewalOutcome = "declined"
	// OutcomeNotDue expires later than the database had it.
	OutcomeNotDue RenewalOutcome = "not_due"
	// OutcomeDeferred is left for the next run, by the cap or a billing failure.
	OutcomeDeferred RenewalOutcome = "deferred"
)

// Outcome returns the state as a run's outcome.
func (s RenewalState) Outcome() RenewalOutcome { return RenewalOutcome(s) }

// RenewalOutcomes lists every outcome, the most urgent first.
func RenewalOutcomes() []RenewalOutcome {
	return []RenewalOutcome{
		RenewalFailed.Outcome(), RenewalRefused.Outcome(), RenewalBlocked.Outcome(), OutcomeUndecided, OutcomeDeferred,
		RenewalOrdered.Outcome(), RenewalPending.Outcome(), OutcomePlanned, RenewalRenewed.Outcome(), RenewalConfirmed.Outcome(),
		RenewalCancelled.Outcome(), RenewalExpected.Outcome(), OutcomeDeclined, OutcomeNotDue,
	}
}

// Words spells the outcome for a sentence.
func (o RenewalOutcome) Words() string {
	if o == OutcomePlanned {
		return "to renew"
	} else if o == RenewalOrdered.Outcome() {
		return "being retried"
	}
	return strings.ReplaceAll(string(o), "_", " ")
}

// RenewalItem is one object in a run.
type RenewalItem struct {
	Position int      `json:"position"`
	ObjectID ObjectID `json:"object_id"`
	Object   Ref      `json:"object"`
	// ExpiryDate is the expiry before any renewal.
	ExpiryDate Date `json:"expiry_date,omitzero"`
	// Outcome is empty until the run gets to the object.
	Outcome RenewalOutcome `json:"outcome,omitzero"`
	Detail  string         `json:"detail,omitzero"`
	Order   RenewalID      `json:"renewal_id,omitzero"`
	// Counted means that it counts towards the cap per run.
	Counted bool `json:"counted,omitzero"`
}

// RenewalTally counts a run's objects by outcome.
type RenewalTally map[RenewalOutcome]int

// Troubled counts the objects that the run could not renew.
func (t RenewalTally) Troubled() int {
	return t[RenewalFailed.Outcome()] + t[RenewalRefused.Outcome()] + t[RenewalBlocked.Outcome()]
}

func (t RenewalTally) String() string {
	var parts []string
	for _, outcome := range RenewalOutcomes() {
		if count := t[outcome]; count > 0 {
			parts = append(parts, fmt.Sprintf("%d %s", count, outcome.Words()))
		}
	}
	if len(parts) == 0 {
		return "nothing is due"
	}
	return strings.Join(parts, ", ")
}

// RenewalReport is the result of a run. Its items stay in the database.
type RenewalReport struct {
	Run      RenewalRunID `json:"run"`
	Registry Registry     `json:"registry"`
	DryRun   bool         `json:"dry_run"`
	Actor    Actor        `json:"actor"`
	Tally    RenewalTally `json:"tally"`
	// Stopped holds the registry's words if a billing failure ended the run.
	Stopped string `json:"stopped,omitzero"`
}
