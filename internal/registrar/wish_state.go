package registrar

import (
	"fmt"
	"strings"
	"time"
)

// WishID is a stated wish's row id.
type WishID int64

// SyncState says whether an object has its desired state.
type SyncState string

// The states of a wish.
const (
	// SyncQueued has not been checked since the desired state was set.
	SyncQueued SyncState = "queued"
	SyncMet    SyncState = "in_sync"
	// SyncWaiting has a workflow that continues by itself.
	SyncWaiting SyncState = "waiting"
	// SyncBlocked is tried again when its object changes, and by each sweep.
	SyncBlocked SyncState = "blocked"
	// SyncFailed was refused. Set the desired state again to send it.
	SyncFailed SyncState = "failed"
	// SyncDrifted was in sync, has changed at the registry, and is left for a person.
	SyncDrifted SyncState = "drifted"
	// SyncForgotten means that the desired state was removed.
	SyncForgotten SyncState = "forgotten"
	// SyncPlanned is the outcome of a dry run that found something to send.
	SyncPlanned SyncState = "planned"
)

// Open reports whether work on the wish goes on by itself.
func (s SyncState) Open() bool { return s == SyncQueued || s == SyncWaiting }

// Troubled reports whether a person should look at the wish.
func (s SyncState) Troubled() bool { return s == SyncBlocked || s == SyncFailed || s == SyncDrifted }

// StatedWish is a desired state as the database keeps it.
type StatedWish struct {
	ID       WishID   `json:"id"`
	Registry Registry `json:"registry"`
	Name     string   `json:"name"`
	Wish     Wish     `json:"wish"`
	// Revision counts how often the desired state has been set.
	Revision int       `json:"revision"`
	StatedBy Actor     `json:"stated_by"`
	StatedAt time.Time `json:"stated_at"`
	// ROID identifies the object that the desired state was matched to.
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
	// SyncWatchWorkflow checks the hosts and networks that a registry has reported as changed.
	SyncWatchWorkflow WorkflowType = "SyncWatch"
)

// Wake returns the wake-up of the wish's own workflow.
func (w StatedWish) Wake() Wake {
	return Wake{
		Type: SyncWorkflow, WorkflowID: workflowIDf("sync/%s/%s/%s", w.Registry, w.Wish.Type, w.Name),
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

// SyncOutcome is the result of one check of a desired state.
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

// SyncRunStart is what it takes to start the workflow of a run that a person asked for.
type SyncRunStart struct {
	Run   SyncRunID `json:"run"`
	Dry   bool      `json:"dry"`
	Count int       `json:"count"`
	// Registry is empty if the run spans several.
	Registry Registry `json:"registry"`
}

// Wake returns the wake-up of the run's workflow.
func (s SyncRunStart) Wake() Wake {
	prefix, verb := "sync-run", "Sync"
	if s.Dry {
		prefix, verb = "sync-plan", "Plan the sync of"
	}
	return Wake{
		Type: SyncRunWorkflow, WorkflowID: fmt.Sprintf("%s/%d", prefix, s.Run),
		Subject: Subject{Registry: s.Registry, ID: int64(s.Run)}, Summary: fmt.Sprintf("%s %d hosts or networks", verb, s.Count),
	}
}
