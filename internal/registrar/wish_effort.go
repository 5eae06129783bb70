package registrar

import (
	"slices"
	"time"
)

// SyncEffort is the progress of a sync. It is stored, so that it survives a crash.
type SyncEffort struct {
	// Steps counts the commands ever prepared, and so gives each its journal key.
	Steps int       `json:"steps,omitzero"`
	Step  *SyncStep `json:"step,omitzero"`
	// OwedTo is the host whose clientUpdateProhibited must be restored. It is set before
	// the status is removed.
	OwedTo ObjectID `json:"owed_to,omitzero"`

	// The rest is about one revision of the wish.
	Revision int  `json:"revision,omitzero"`
	WasMet   bool `json:"was_met,omitzero"`
	// Refusal is the registry's final answer.
	Refusal string `json:"refusal,omitzero"`
	// Pushes are the times at which recent pushes began.
	Pushes []time.Time `json:"pushes,omitempty"`
	Push   SyncPush    `json:"push,omitzero"`
	// Outcome is that of the last check, unless the sync is waiting.
	Outcome *SyncOutcome `json:"outcome,omitzero"`
}

// SyncPush is one attempt to reach the desired state, from its first command to its outcome.
type SyncPush struct {
	Tried    []SyncVerb    `json:"tried,omitempty"`
	Accepted []SyncCommand `json:"accepted,omitempty"`
	// Setback is a refusal that may be temporary.
	Setback string `json:"setback,omitzero"`
}

// SyncStep is a command whose outcome is still open.
type SyncStep struct {
	Command  SyncCommand `json:"command"`
	Revision int         `json:"revision"`
	// Neighbours are the networks that were on the range before a creation.
	Neighbours []string `json:"neighbours,omitempty"`
	// The rest is set once the registry has answered 1001.
	ClTRID       string    `json:"cl_trid,omitzero"`
	SvTRID       string    `json:"sv_trid,omitzero"`
	PendingSince time.Time `json:"pending_since,omitzero"`
}

// For returns the effort for a revision. A new revision keeps only the count of steps,
// the open command and the lock that must be restored.
func (e SyncEffort) For(revision int) SyncEffort {
	if e.Revision == revision {
		return e
	}
	return SyncEffort{Steps: e.Steps, Step: e.Step, OwedTo: e.OwedTo, Revision: revision}
}

// PushesSince returns the times of the pushes that began after t.
func (e SyncEffort) PushesSince(t time.Time) []time.Time {
	return slices.DeleteFunc(slices.Clone(e.Pushes), func(began time.Time) bool { return !began.After(t) })
}

// Tries counts the commands of one verb that the push has prepared.
func (p SyncPush) Tries(verb SyncVerb) int {
	return len(p.Tried) - len(Except(p.Tried, []SyncVerb{verb}))
}

// Did reports whether the registry has accepted a command of that verb.
func (p SyncPush) Did(verb SyncVerb) bool {
	return slices.ContainsFunc(p.Accepted, func(c SyncCommand) bool { return c.Verb == verb })
}
