package registrar

import (
	"fmt"
	"strings"
	"time"
)

// WishID is a stated wish's row id.
type WishID int64

// SyncState says how a wish stands.
type SyncState string

// The states of a wish.
const (
	// SyncQueued wishes have not been looked at since they were stated.
	SyncQueued SyncState = "queued"
	SyncMet    SyncState = "in_sync"
	// SyncWaiting wishes have a workflow that goes on by itself.
	SyncWaiting SyncState = "waiting"
	// SyncBlocked wishes are tried again when their object changes, and by each sweep.
	SyncBlocked SyncState = "blocked"
	// SyncFailed wishes were refused, and are not pushed until they are stated again.
	SyncFailed SyncState = "failed"
	// SyncDrifted wishes were met, are no longer, and are left for a person.
	SyncDrifted SyncState = "drifted"
	// SyncForgotten is the outcome of a wish that was withdrawn.
	SyncForgotten SyncState = "forgotten"
	// SyncPlanned is the outcome of a dry run that found something to send.
	SyncPlanned SyncState = "planned"
)

// Open reports whether work on the wish goes on by itself.
func (s SyncState) Open() bool { return s == SyncQueued || s == SyncWaiting }

// Troubled reports whether a person should look at the wish.
func (s SyncState) Troubled() bool { return s == SyncBlocked || s == SyncFailed || s == SyncDrifted }

// StatedWish is a wish as the database keeps it.
type StatedWish struct {
	ID       WishID   `json:"id"`
	Registry Registry `json:"registry"`
	Name     string   `json:"name"`
	Wish     Wish     `json:"wish"`
	// Revision counts how often the wish has been stated.
	Revision int       `json:"revision"`
	StatedBy Actor     `json:"stated_by"`
	StatedAt time.Time `json:"stated_at"`
	// ROID is that of the object which the wish has been found to mean.
	ROID      string    `json:"roid,omitzero"`
	State     SyncState `json:"state"`
	Detail    string    `json:"detail,omitzero"`
	CheckedAt time.Time `json:"checked_at,omitzero"`
}

// The workflows of sync, besides [SyncSweepWorkflow].
const (
	// SyncWorkflow follows one wish.
	SyncWorkflow WorkflowType = "Sync"
	// SyncRunWorkflow works through many wishes that were stated together.
	SyncRunWorkflow WorkflowType = "SyncRun"
	// SyncWatchWorkflow looks into a registry's wishes that news has put in doubt.
	SyncWatchWorkflow WorkflowType = "SyncWatch"
)

// Wake returns the wake-up of the wish's own workflow.
func (w StatedWish) Wake() Wake {
	return Wake{
		Type: SyncWorkflow, WorkflowID: fmt.Sprintf("sync/%s/%s/%s", w.Registry, w.Wish.Type, w.Name),
		Subject: Subject{Registry: w.Registry, ID: int64(w.ID)}, Summary: fmt.Sprintf("Sync %s at %s", w.Wish.Ref(), w.Registry),
	}
}

// SyncWatchWake returns the wake-up of a registry's watch.
func SyncWatchWake(registry Registry) Wake {
	return Wake{
		Type: SyncWatchWorkflow, WorkflowID: "sync-watch/" + string(registry), Subject: Subject{Registry: registry},
		Summary: "Check the hosts and networks that have changed at " + string(registry),
	}
}

// SyncOutcome is how one look at a wish ended.
type SyncOutcome struct {
	Registry Registry  `json:"registry"`
	Object   Ref       `json:"object"`
	ROID     string    `json:"roid,omitzero"`
	State    SyncState `json:"state"`
	Detail   string    `json:"detail,omitzero"`
	// Commands are those that the registry accepted or, in a dry run, would be sent.
	Commands []SyncCommand `json:"commands,omitempty"`
	// Departures are the changes that the object still needs.
	Departures []Change `json:"departures,omitempty"`
}

// SyncRunID is the row id of a run over many wishes.
type SyncRunID int64

// SyncTally counts outcomes.
type SyncTally struct {
	Unchanged int `json:"unchanged"`
	Changed   int `json:"changed"`
	Planned   int `json:"planned"`
	Waiting   int `json:"waiting"`
	Blocked   int `json:"blocked"`
	Failed    int `json:"failed"`
	Drifted   int `json:"drifted"`
	Forgotten int `json:"forgotten"`
}

// Add counts so many outcomes of one sort.
func (t *SyncTally) Add(state SyncState, sent bool, count int) {
	switch state {
	case SyncMet:
		if sent {
			t.Changed += count
		} else {
			t.Unchanged += count
		}
	case SyncPlanned:
		t.Planned += count
	case SyncQueued, SyncWaiting:
		t.Waiting += count
	case SyncBlocked:
		t.Blocked += count
	case SyncFailed:
		t.Failed += count
	case SyncDrifted:
		t.Drifted += count
	case SyncForgotten:
		t.Forgotten += count
	}
}

// Troubled counts the outcomes that a person should look at.
func (t SyncTally) Troubled() int { return t.Blocked + t.Failed + t.Drifted }

func (t SyncTally) String() string {
	var parts []string
	for _, part := range []struct {
		count int
		label string
	}{
		{t.Failed, "failed"}, {t.Blocked, "blocked"}, {t.Drifted, "drifted"}, {t.Waiting, "waiting"},
		{t.Planned, "to change"}, {t.Changed, "changed"}, {t.Unchanged, "already in sync"}, {t.Forgotten, "forgotten"},
	} {
		if part.count > 0 {
			parts = append(parts, fmt.Sprintf("%d %s", part.count, part.label))
		}
	}
	if len(parts) == 0 {
		return "nothing stated"
	}
	return strings.Join(parts, ", ")
}

// SyncReport is the result of a sync workflow.
type SyncReport struct {
	Tally SyncTally `json:"tally"`
	// Run is set where the outcomes are in the database, being too many for a history.
	Run      SyncRunID     `json:"run,omitzero"`
	Outcomes []SyncOutcome `json:"outcomes,omitempty"`
}
