package legalcase

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

const (
	// pairWait is how long the alert for a "before" message waits for the "after" message.
	pairWait = 5 * time.Second
	// orderWindow is the longest gap between two objects that share the alert of one legal order.
	orderWindow = time.Hour
	// repeatWindow is how long a notice that is sent again stays the same entry.
	repeatWindow = 24 * time.Hour
)

// Action is a legal action that a registry has taken, or one side of it.
type Action struct {
	Registry registrar.Registry
	Event    registrar.Event
	// ObjectID is zero if the database does not have the event's object.
	ObjectID registrar.ObjectID
	// Purged marks an object whose registration has ended. The name may have another.
	Purged bool
	// Suspected marks a restriction that has appeared in the object's newest state.
	Suspected bool
	// Entry is the action's line in the timeline.
	Entry registrar.CaseEntry
	// Text and Substance are the message's, and empty if an info showed the action.
	Text, Substance string
	// Misdated marks an event whose own date was not believed.
	Misdated bool
	// FirstHeardAt is when the message arrived, by our clock. It is set only for one that is reprocessed.
	FirstHeardAt time.Time
	// Completes marks the second side of a change.
	Completes bool
	// Prior is the object as the database had it, for an action without a "before".
	Prior registrar.Snapshot
}

// Record adds an action to its case, puts the object under a legal hold and alerts the legal team.
func Record(ctx context.Context, tx *store.Tx, action Action) error {
	c, err := caseFor(ctx, tx, action)
	if err != nil {
		return err
	}
	return c.Record(ctx, action)
}

// caseFor finds an action's case by its number or, without one, by its object.
func caseFor(ctx context.Context, tx *store.Tx, action Action) (*LockedCase, error) {
	event := action.Event
	wanted := registrar.Case{Registry: action.Registry, Kind: event.Legal, OpenedBy: registrar.Automation}
	if event.Case != nil {
		wanted.Reference = Reference(event.Case.ID)
	}
	if wanted.Reference == "" && !event.Object.IsZero() {
		known, err := tx.Cases(ctx, store.CaseFilter{Registry: action.Registry, Kind: event.Legal, Object: event.Object.Name})
		if err != nil {
			return nil, err
		}
		// An event from before a case was closed belongs to that case, even if it arrives late.
		// The two clocks only pick the case: they do not decide whether it holds.
		if i := slices.IndexFunc(known, func(c store.Case) bool { return c.Open() || event.At.Before(c.ClosedAt) }); i >= 0 {
			wanted.Reference = known[i].Reference
		}
	}
	wanted.Reference = cmp.Or(wanted.Reference, generatedReference(event, action.Text))
	return Open(ctx, tx, wanted)
}

// Record adds an action to this case.
func (c *LockedCase) Record(ctx context.Context, action Action) error {
	event := action.Event
	entry, err := c.entryFor(ctx, action)
	if err != nil {
		return err
	}
	isNews := entry.ID == 0
	member, taken, err := c.updateObject(ctx, action, entry.CaseEntry, isNews)
	if err != nil {
		return err
	}
	if isNews {
		// An object's nth action shares its alert with that of the others in the same order.
		entry.AlertKey = fmt.Sprintf("%d/%s", member.Actions, signature(event, action.Text))
		c.requireAcknowledgement(entry.AlertKey)
	}
	if err := c.tx.SaveCaseEntry(ctx, entry); err != nil {
		return err
	}
	if taken {
		if err := c.startHold(ctx, member); err != nil {
			return err
		}
	}
	if err := c.tx.Alert(ctx, c.actionAlert(action, entry, member)); err != nil {
		return err
	}
	if member.Stage == registrar.StageRolledBack && member.Held() && c.Kind == registrar.LegalURS {
		return c.Release(ctx, []registrar.CaseObject{member}, registrar.Automation, "the registry rolled the URS back")
	}
	return c.save(ctx)
}

// entryFor returns the action's entry: a new one, or the one that its other side
// or an earlier copy of its message has begun.
func (c *LockedCase) entryFor(ctx context.Context, action Action) (store.CaseEntry, error) {
	event := action.Event
	key, window := string(event.PairKey(c.Registry)), registrar.PairWindow
	if key == "" {
		key, window = action.Substance+"/"+event.Object.String(), repeatWindow
	}
	entry := store.CaseEntry{CaseID: c.ID, MatchKey: key, CaseEntry: action.Entry}
	if !action.Completes && (event.Kind == registrar.KindChange || action.Substance == "") {
		return entry, nil
	}
	begun, err := c.tx.MatchCaseEntry(ctx, c.ID, key, event.At, window)
	if errors.Is(err, store.ErrNotFound) {
		return entry, nil
	}
	entry.ID, entry.AlertKey = begun.ID, begun.AlertKey
	entry.Messages = slices.Compact(slices.Sorted(slices.Values(append(begun.Messages, entry.Messages...))))
	if len(entry.Changes) == 0 {
		entry.Changes = begun.Changes
	}
	return entry, err
}

// updateObject applies the action to the object's row in the case, and reports whether
// that starts a hold.
func (c *LockedCase) updateObject(ctx context.Context, action Action, entry registrar.CaseEntry, isNews bool) (member registrar.CaseObject, taken bool, err error) {
	event := action.Event
	if event.Object.IsZero() {
		if c.Open() {
			return member, false, nil
		}
		fresh, err := c.isFresh(ctx, action, registrar.CaseObject{ReleasedAt: c.ClosedAt}, isNews)
		if fresh {
			c.reopen()
		}
		return member, false, err
	}
	if member, taken, err = c.caseObject(ctx, event.Object); err != nil {
		return member, false, err
	}
	if taken || !action.Purged {
		member.ObjectID = cmp.Or(action.ObjectID, member.ObjectID)
	}
	if isNews {
		member.Actions++
	}
	before, after := cmp.Or(entry.Before, &action.Prior), cmp.Or(entry.After, &registrar.Snapshot{})
	if registrar.InFuture(member.StageAsOf, time.Now()) {
		member.StageAsOf = time.Time{} // earlier versions stored such dates
	}
	stage, told := stageAfter(member, event, *before, *after)
	restarts, err := c.restartsHold(ctx, action, member, stage, isNews)
	if err != nil {
		return member, false, err
	}
	if restarts || action.Suspected && !member.Held() {
		member.Hold()
		taken = true
	}
	if told {
		member.Stage = stage
		if action.Substance != "" && !action.Misdated {
			member.StageAsOf = event.At // an info is dated by another clock than the messages are
		}
	}
	return member, taken, c.tx.SaveCaseObject(ctx, member)
}

// requireAcknowledgement asks for a new acknowledgement, unless the action joins an existing alert.
func (c *LockedCase) requireAcknowledgement(alertKey string) {
	now := time.Now()
	if c.NewsKey != alertKey || now.Sub(c.NewsAt) > orderWindow {
		c.AcknowledgedAt, c.AcknowledgedBy = time.Time{}, ""
	}
	c.NewsAt, c.NewsKey = now, alertKey
}

func (c *LockedCase) actionAlert(action Action, entry store.CaseEntry, member registrar.CaseObject) registrar.Alert {
	event := action.Event
	headline := cmp.Or(event.Reason, event.Action())
	if event.Legal == registrar.LegalSuspected || action.Substance == "" && event.Reason == "" {
		headline = "the registry changed its restrictions"
	}
	alert := c.Alert(AlertAction, entry.AlertKey, headline)
	alert.Quiet, alert.Text, alert.Advice = orderWindow, action.Text, c.advice()
	alert.Facts = registrar.Present(
		registrar.Field{Name: "Action", Value: entry.Action},
		registrar.Field{Name: "Case", Value: c.Reference + " (" + string(c.Kind) + ")"},
		registrar.Field{Name: "Who", Value: event.Who},
		registrar.Field{Name: "Why", Value: event.Reason},
		registrar.Field{Name: "When", Value: registrar.TimeText(event.At)},
		registrar.Field{Name: "Rule", Value: event.LegalRule},
	)
	if c.Open() {
		alert.Buttons = c.Buttons()
	}
	if !event.Object.IsZero() {
		alert.Items = []registrar.AlertItem{{Object: event.Object, Note: member.Stage.Words(), Changes: entry.Changes}}
	}
	if event.Side == registrar.Before && !action.Completes && !event.Purges() {
		alert.Delay = pairWait
	}
	return alert
}

func (c *LockedCase) advice() string {
	if !c.Open() {
		return "The case is closed, and this does not reopen it. Read it with: " + c.Command("show")
	}
	duty := map[registrar.LegalKind]string{
		registrar.LegalURS:   "Tell the registrant, and change nothing. The case closes by itself when the registry rolls the URS back.",
		registrar.LegalCourt: "Pass it to your lawyers, and ask the registry for the order before you tell the registrant.",
		registrar.LegalUDRP: "If the provider has asked for the registrar lock, set it within two business days with: " +
			c.Command("open --kind udrp") + " DOMAIN.",
		registrar.LegalSuspected: "Ask the registry why. If it is a registry lock that the customer ordered, record it with: " +
			"eppflow domain registry-lock DOMAIN on.",
	}[c.Kind]
	return strings.Join([]string{
		"Acknowledge this to stop the reminders.", duty,
		"An object under a legal hold is renewed, but not transferred away, deleted or synced. To end the hold, run: " + c.Command("close"),
	}, " ")
}

// RecordWithoutAlert adds a change that needs nobody's attention.
func (c *LockedCase) RecordWithoutAlert(ctx context.Context, action Action) error {
	if _, _, err := c.updateObject(ctx, action, action.Entry, false); err != nil {
		return err
	}
	if err := c.tx.SaveCaseEntry(ctx, store.CaseEntry{CaseID: c.ID, CaseEntry: action.Entry}); err != nil {
		return err
	}
	return c.save(ctx)
}
