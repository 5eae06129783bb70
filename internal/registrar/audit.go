package registrar

import (
	"fmt"
	"maps"
	"strings"
	"time"
)

// AuditID is an audit's row id.
type AuditID int64

// AuditRequest is the input of [AuditWorkflow]. Only the registry is required.
type AuditRequest struct {
	Registry Registry `json:"registry"`
	// ID is set when a workflow continues as new.
	ID    AuditID `json:"id,omitzero"`
	Actor Actor   `json:"actor,omitzero"`
	// TimeBudget and MaxMissingShare replace the configured values for this audit.
	TimeBudget      time.Duration `json:"time_budget,omitzero"`
	MaxMissingShare *float64      `json:"max_missing_share,omitzero"`
}

// AuditState says how far an audit has come, or how it ended.
type AuditState string

// The states of an audit. All but the first two are final.
const (
	// AuditComparing looks each object up, and notes those that seem gone.
	AuditComparing AuditState = "comparing"
	// AuditConfirming looks those up again, if their number is plausible.
	AuditConfirming AuditState = "confirming"
	AuditComplete   AuditState = "complete"
	// AuditOutOfTime leaves the rest to the next audit.
	AuditOutOfTime AuditState = "out_of_time"
	// AuditStopped found more missing objects than is plausible, and marked none as gone.
	AuditStopped AuditState = "stopped"
	// AuditInterrupted was cancelled, or replaced by a later audit.
	AuditInterrupted AuditState = "interrupted"
)

// Ended reports whether the state is final.
func (s AuditState) Ended() bool { return s != AuditComparing && s != AuditConfirming }

// Audit is one comparison of the database with a registry.
type Audit struct {
	ID              AuditID    `json:"id"`
	Registry        Registry   `json:"registry"`
	Actor           Actor      `json:"actor"`
	WorkflowID      string     `json:"workflow_id"`
	StartedAt       time.Time  `json:"started_at"`
	Deadline        time.Time  `json:"deadline"`
	EndedAt         time.Time  `json:"ended_at,omitzero"`
	MaxMissingShare float64    `json:"max_missing_share"`
	State           AuditState `json:"state"`
	// Obstacle is why the audit waits, or why it could not finish.
	Obstacle string     `json:"obstacle,omitzero"`
	Tally    AuditTally `json:"tally"`
}

// Cutoff returns when the current pass must end. The second pass gets extra time, or
// an audit that always uses up its budget would never record a loss.
func (a Audit) Cutoff() time.Time {
	if a.State == AuditConfirming {
		return a.Deadline.Add(a.Deadline.Sub(a.StartedAt))
	}
	return a.Deadline
}

// Trouble says why the audit cannot be relied on, or is empty. Drift does not count,
// because it has been corrected. Nor does a portfolio that is too large for one time
// budget.
func (a Audit) Trouble() string {
	sum := a.Tally.Sum()
	switch {
	case a.State == AuditStopped:
		objectType, _ := a.Tally.Implausible(a.MaxMissingShare)
		census := a.Tally.Objects[objectType]
		return fmt.Sprintf("%d of the %d %ss checked seem gone, more than max_missing_share (%g) allows; none was marked as gone",
			census.Missing, census.Checked, objectType, a.MaxMissingShare)
	case a.Obstacle != "":
		return a.Obstacle
	case a.Tally.Findings[FindingLookupFailed] > 0:
		return fmt.Sprintf("%d of %d lookups failed", a.Tally.Findings[FindingLookupFailed], sum.Checked+sum.Failed)
	case a.State == AuditOutOfTime && sum.Checked == 0:
		return "the time was up before any object was checked"
	}
	return ""
}

// AuditTally counts an audit's objects and findings.
type AuditTally struct {
	Objects map[ObjectType]Census `json:"objects"`
	// Drifted counts the objects that were not as the database had them.
	Drifted  int                 `json:"drifted"`
	Findings map[FindingKind]int `json:"findings"`
}

// Census counts the objects of one type.
type Census struct {
	// Total is how many were ours when the audit began.
	Total int `json:"total"`
	// Checked got an answer, and Failed did not.
	Checked int `json:"checked"`
	Failed  int `json:"failed"`
	// Missing are those of the checked that seemed gone or someone else's.
	Missing int `json:"missing"`
}

// Clone returns a tally that shares nothing with t.
func (t AuditTally) Clone() AuditTally {
	t.Objects, t.Findings = maps.Clone(t.Objects), maps.Clone(t.Findings)
	return t
}

// Count counts the first lookup of an object.
func (t *AuditTally) Count(objectType ObjectType, answered, missing bool) {
	census := t.Objects[objectType]
	if answered {
		census.Checked++
	} else {
		census.Failed++
	}
	if missing {
		census.Missing++
	}
	t.Objects[objectType] = census
}

// Sum adds up the types.
func (t AuditTally) Sum() (sum Census) {
	for _, objectType := range ObjectTypes() {
		c := t.Objects[objectType]
		sum = Census{sum.Total + c.Total, sum.Checked + c.Checked, sum.Failed + c.Failed, sum.Missing + c.Missing}
	}
	sum.Total = max(sum.Total, sum.Checked+sum.Failed) // an import may add to an audit under way
	return sum
}

// Progress counts the objects that have been dealt with.
func (t AuditTally) Progress() Progress {
	sum := t.Sum()
	return Progress{Done: sum.Checked + sum.Failed, Total: sum.Total}
}

func (t AuditTally) String() string {
	sum := t.Sum()
	parts := []string{fmt.Sprintf("%d of %d checked", sum.Checked, sum.Total), fmt.Sprintf("%d drifted", t.Drifted)}
	if unconfirmed := t.Findings[FindingSeemsGone]; unconfirmed > 0 {
		parts = append(parts, fmt.Sprintf("%d seemingly gone", unconfirmed))
	}
	if failed := t.Findings[FindingLookupFailed]; failed > 0 {
		parts = append(parts, fmt.Sprintf("%d could not be looked up", failed))
	}
	return strings.Join(parts, ", ")
}

// fewLosses is how many missing objects are plausible in a small portfolio, where each
// one is a large share.
const fewLosses = 5

// Implausible returns a type of which too many checked objects seem gone. Types
// are judged apart, so that a mass of contacts cannot hide the loss of all domains.
func (t AuditTally) Implausible(maxShare float64) (ObjectType, bool) {
	return t.firstBeyond(maxShare, func(c Census) int { return c.Checked })
}

// BoundToBeImplausible reports whether the losses would be implausible even if all
// the unchecked objects were there.
func (t AuditTally) BoundToBeImplausible(maxShare float64) bool {
	_, beyond := t.firstBeyond(maxShare, func(c Census) int { return max(c.Total, c.Checked) })
	return beyond
}

func (t AuditTally) firstBeyond(maxShare float64, among func(Census) int) (ObjectType, bool) {
	for _, objectType := range ObjectTypes() {
		missing, all := t.Objects[objectType].Missing, among(t.Objects[objectType])
		few := maxShare > 0 && (missing == 1 || missing <= fewLosses && 2*missing <= all)
		if missing > 0 && !few && float64(missing)/float64(all) > maxShare {
			return objectType, true
		}
	}
	return "", false
}
