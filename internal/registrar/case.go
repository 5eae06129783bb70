package registrar

import (
	"fmt"
	"strings"
	"time"
)

// CaseWorkflow follows one legal case.
const CaseWorkflow WorkflowType = "LegalCase"

// AcknowledgeButton says that a person is handling a case. Its value is the case's id.
const AcknowledgeButton ButtonAction = "case.acknowledge"

// CaseID is a legal case's row id.
type CaseID int64

// Case is a legal matter at one registry. It holds its objects until it is closed.
type Case struct {
	ID        CaseID    `json:"id"`
	Registry  Registry  `json:"registry"`
	Reference string    `json:"reference"`
	Kind      LegalKind `json:"kind"`
	OpenedAt  time.Time `json:"opened_at"`
	OpenedBy  Actor     `json:"opened_by"`
	// NewsAt is when something last happened that needs an acknowledgement.
	NewsAt         time.Time `json:"news_at"`
	RemindedAt     time.Time `json:"reminded_at,omitzero"`
	AcknowledgedAt time.Time `json:"acknowledged_at,omitzero"`
	AcknowledgedBy Actor     `json:"acknowledged_by,omitzero"`
	ClosedAt       time.Time `json:"closed_at,omitzero"`
	ClosedBy       Actor     `json:"closed_by,omitzero"`
	CloseReason    string    `json:"close_reason,omitzero"`
}

// Open reports whether the case has yet to be closed.
func (c Case) Open() bool { return c.ClosedAt.IsZero() }

// Unacknowledged reports whether the case is open and nobody has acknowledged it.
func (c Case) Unacknowledged() bool { return c.Open() && c.AcknowledgedAt.IsZero() }

// Title names the case for a person.
func (c Case) Title() string { return Hold{Kind: c.Kind, Reference: c.Reference}.String() }

// WorkflowID is also the thread of the case's alerts.
func (c Case) WorkflowID() string { return workflowIDf("legal-case/%s/%s", c.Registry, c.Reference) }

// Wake returns the wake-up for the case's workflow.
func (c Case) Wake() Wake {
	return Wake{
		Type: CaseWorkflow, WorkflowID: c.WorkflowID(), Subject: Subject{Registry: c.Registry, ID: int64(c.ID)},
		Summary: fmt.Sprintf("%s at %s", c.Title(), c.Registry),
	}
}

// Alert begins an alert in the case's thread.
func (c Case) Alert(kind AlertKind, key, title string) Alert {
	return Alert{
		Kind: kind, Channel: LegalChannel, Registry: c.Registry, Thread: c.WorkflowID(), WorkflowID: c.WorkflowID(),
		Key: fmt.Sprintf("case/%d/%s/%s", c.ID, kind, key), Title: c.Title() + ": " + title,
	}
}

// Buttons returns the button that acknowledges the case.
func (c Case) Buttons() []Button {
	return []Button{{Label: "Acknowledge", Action: AcknowledgeButton, Value: fmt.Sprint(c.ID)}}
}

// Command returns the command line that does something to the case.
func (c Case) Command(verb string) string {
	return fmt.Sprintf("eppflow case %s --registry %s %s", verb, c.Registry, shellWord(c.Reference))
}

// Hold is a legal hold: an open case that restricts what eppflow does to an object.
type Hold struct {
	CaseID    CaseID    `json:"case_id" db:"case_id"`
	Kind      LegalKind `json:"kind" db:"kind"`
	Reference string    `json:"reference" db:"reference"`
}

func (h Hold) String() string {
	kind := map[LegalKind]string{LegalURS: "URS", LegalUDRP: "UDRP", LegalCourt: "Court", LegalSuspected: "Suspected legal"}[h.Kind]
	return kind + " case " + h.Reference
}

// LockState says how far the registrar lock of a held domain has come.
type LockState string

// The states of a registrar lock.
const (
	LockNone    LockState = "none"
	LockWanted  LockState = "wanted"
	LockSet     LockState = "set"
	LockLifting LockState = "lifting"
	LockLifted  LockState = "lifted"
)

// CaseObject is one object in a case.
type CaseObject struct {
	CaseID CaseID `json:"case_id"`
	Object Ref    `json:"object"`
	// ObjectID is zero if the database did not have the object.
	ObjectID  ObjectID  `json:"object_id,omitzero"`
	Stage     CaseStage `json:"stage"`
	StageAsOf time.Time `json:"stage_as_of,omitzero"`
	// Actions counts the legal actions that the object has seen in the case.
	Actions    int       `json:"actions"`
	ReleasedAt time.Time `json:"released_at,omitzero"`

	Lock        LockState `json:"lock_state"`
	LockDueAt   time.Time `json:"lock_due_at,omitzero"`
	LockProblem string    `json:"lock_problem,omitzero"`
	// AddedStatuses are those that the case has set, and so will remove.
	AddedStatuses Statuses `json:"added_statuses,omitempty"`
	// OwesUpdateLock is set while the domain's own clientUpdateProhibited is removed and
	// must be restored.
	OwesUpdateLock bool `json:"owes_update_lock,omitzero"`
	LockCommands   int  `json:"lock_commands,omitzero"`
}

// Held reports whether the case still holds the object.
func (o CaseObject) Held() bool { return o.ReleasedAt.IsZero() }

// Release ends the hold, and asks for the statuses that the case added to be removed.
func (o *CaseObject) Release(at time.Time) {
	o.ReleasedAt, o.LockProblem = at, ""
	if o.Lock == LockWanted || o.Lock == LockSet {
		o.Lock = LockLifting
	}
}

// Hold starts the hold again after a release.
func (o *CaseObject) Hold() {
	o.ReleasedAt = time.Time{}
	if o.Stage == StageRolledBack {
		o.Stage = StageNotified // or the old rollback would end the new hold
	}
	if o.Lock == LockLifting {
		o.Lock = LockWanted
	}
}

// CaseEntry is one line of a case's timeline.
type CaseEntry struct {
	At     time.Time `json:"at"`
	Object Ref       `json:"object,omitzero"`
	Source Source    `json:"source"`
	Action string    `json:"action"`
	Who    string    `json:"who,omitzero"`
	Reason string    `json:"reason,omitzero"`
	// Rule says why the event was taken to be legal.
	Rule     string          `json:"rule,omitzero"`
	Changes  []Change        `json:"changes,omitempty"`
	Before   *Snapshot       `json:"before,omitzero"`
	After    *Snapshot       `json:"after,omitzero"`
	Messages []MessageNumber `json:"messages,omitempty"`
}

// CaseSummary counts a case's objects.
type CaseSummary struct {
	Objects int `json:"objects"`
	Held    int `json:"held"`
	// Names are those of the first few.
	Names []string `json:"names"`
	// Stage is that of the object with the latest news.
	Stage CaseStage `json:"stage"`
	// Locking and Unlocking count the registrar locks that have yet to be set and lifted.
	Locking   int `json:"locking"`
	Unlocking int `json:"unlocking"`
	// LockDueAt is the first deadline of a lock that has yet to be set.
	LockDueAt time.Time `json:"lock_due_at,omitzero"`
}

// CaseStage says what a case has done to an object.
type CaseStage string

// The stages.
const (
	// StageNotified means that the case has not changed the object.
	StageNotified  CaseStage = "notified"
	StageLocked    CaseStage = "locked"
	StageSuspended CaseStage = "suspended"
	// StageRolledBack ends a URS. In any other case, the end of the registry's
	// restrictions is StageLifted, and a person decides whether to close the case.
	StageRolledBack CaseStage = "rolled_back"
	StageLifted     CaseStage = "lifted"
	StageDeleted    CaseStage = "deleted"
	StagePurged     CaseStage = "purged"
)

// Words spells the stage for a person.
func (s CaseStage) Words() string { return strings.ReplaceAll(string(s), "_", " ") }
