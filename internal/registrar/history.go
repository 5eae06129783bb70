package registrar

import "time"

// Actor says who did something on our side, as "how:who": "cli:root",
// "api:shop", "slack:U024BE7LH", "temporal:ops". Automation is [Automation].
type Actor string

// Automation is the actor for what eppflow does by its own rules.
const Automation Actor = "eppflow"

// Source says how eppflow learned of a change.
type Source string

// The sources.
const (
	SourcePoll     Source = "poll"
	SourceInfo     Source = "info"
	SourceAudit    Source = "audit"
	SourceCommand  Source = "command"
	SourceOperator Source = "operator"
	SourceImport   Source = "import"
)

// MessageNumber is a stored message's row id. Unlike the registry's id, it is unique.
type MessageNumber int64

// Cause says when, how and why an object changed.
type Cause struct {
	At      time.Time     `json:"at"`
	Source  Source        `json:"source"`
	Action  string        `json:"action"`
	Who     string        `json:"who,omitzero"`
	Reason  string        `json:"reason,omitzero"`
	Message MessageNumber `json:"message,omitzero"`
}

// HistoryEntry is one line of an object's append-only history.
type HistoryEntry struct {
	ObjectID ObjectID `json:"object_id"`
	Registry Registry `json:"registry"`
	Object   Ref      `json:"object"`
	Cause
	Changes []Change `json:"changes"`
	// Before is the object ahead of the change, where the registry sent that.
	Before *Snapshot `json:"before,omitzero"`
	// Superseded marks news that arrived after newer news, and so was recorded
	// without becoming the object's state.
	Superseded bool      `json:"superseded,omitzero"`
	RecordedAt time.Time `json:"recorded_at,omitzero"`
}
