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
	// pairPatience is how long the alert of a "before" waits for its "after".
	pairPatience = 5 * time.Second
	// orderWindow is the longest pause between two objects of one order's alert.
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
	// Completes marks the second side of a change.
	Completes bool
	// Prior is the object as the database had it, for an action without a "before".
	Prior registrar.Snapshot
}

// Record files an action under its case, holds its object and alerts the legal team.
func Record(ctx context.Context, tx *store.Tx, action Action) error {
	f, err := fileFor(ctx, tx, action)
	if err != nil {
		return err
	}
	return f.Record(ctx, action)
}

// fileFor finds an action's case by its number or, without one, by its object.
func fileFor(ctx context.Context, tx *store.Tx, action Action) (*File, error) {
	event := action.Event
	wanted := registrar.Case{Registry: action.Registry, Kind: event.Legal, OpenedBy: registrar.Automation}
	if event.Case != nil {
		wanted.Reference = registrar.CaseReference(event.Case.ID)
	}
	if wanted.Reference == "" && !event.Object.IsZero() {
		known, err := tx.Cases(ctx, store.CaseFilter{Registry: action.Registry, Kind: event.Legal, Object: event.Object.Name})
		if err != nil {
			return nil, err
		}
		// What happened before a case closed is that case's late news.
		if i := slices.IndexFunc(known, func(c store.Case) bool { return c.Open() || event.At.Before(c.ClosedAt) }); i >= 0 {
			wanted.Reference = known[i].Reference
		}
	}
	wanted.Reference = cmp.Or(wanted.Reference, event.MadeUpReference(action.Text))
	return Open(ctx, tx, wanted)
}

// Record files an action under this case.
func (f *File) Record(ctx context.Context, action Action) error {
	event := action.Event
	entry, err := f.entryFor(ctx, action)
	if err != nil {
		return err
	}
	isNews := entry.ID == 0
	part, taken, err := f.advance(ctx, action, entry.CaseEntry, isNews)
	if err != nil {
		return err
	}
	if isNews {
		// An object's nth action shares its alert with that of the others in the same order.
		entry.AlertKey = fmt.Sprintf("%d/%s", part.Actions, event.Signature(action.Text))
		f.noteNews(entry.AlertKey)
	}
	if err := f.tx.SaveCaseEntry(ctx, entry); err != nil {
		return err
	}
	if taken {
		if err := f.held(ctx, part); err != nil {
			return err
		}
	}
	if err := f.tx.Alert(ctx, f.actionAlert(action, entry, part)); err != nil {
		return err
	}
	if part.Stage == registrar.StageRolledBack && part.Held() && f.Kind == registrar.LegalURS {
		return f.Release(ctx, []registrar.CaseObject{part}, registrar.Automation, "the registry rolled the URS back")
	}
	return f.save(ctx)
}

// entryFor returns the action's entry: a new one, or the one that its other side
// or an earlier copy of its message has begun.
func (f *File) entryFor(ctx context.Context, action Action) (store.CaseEntry, error) {
	event := action.Event
	key, window := string(event.PairKey(f.Registry)), registrar.PairWindow
	if key == "" {
		key, window = action.Substance+"/"+event.Object.String(), repeatWindow
	}
	entry := store.CaseEntry{CaseID: f.ID, MatchKey: key, CaseEntry: action.Entry}
	if !action.Completes && (event.Kind == registrar.KindChange || action.Substance == "") {
		return entry, nil
	}
	begun, err := f.tx.MatchCaseEntry(ctx, f.ID, key, event.At, window)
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

// advance moves the object's part in the case on, and reports whether that starts a hold.
func (f *File) advance(ctx context.Context, action Action, entry registrar.CaseEntry, isNews bool) (part registrar.CaseObject, taken bool, err error) {
	event := action.Event
	if event.Object.IsZero() {
		if isNews && event.At.After(f.ClosedAt) {
			f.reopen()
		}
		return part, false, nil
	}
	if part, taken, err = f.part(ctx, event.Object); err != nil {
		return part, false, err
	}
	if taken || !action.Purged {
		part.ObjectID = cmp.Or(action.ObjectID, part.ObjectID)
	}
	if isNews {
		part.Actions++
	}
	before, after := cmp.Or(entry.Before, &action.Prior), cmp.Or(entry.After, &registrar.Snapshot{})
	stage, told := part.StageAfter(event, *before, *after)
	if part.Reimposes(event, stage) || action.Suspected && !part.Held() {
		part.Hold()
		taken = true
	}
	if told {
		part.Stage = stage
		if action.Substance != "" {
			part.StageAsOf = event.At // an info is dated by another clock than the messages are
		}
	}
	return part, taken, f.tx.SaveCaseObject(ctx, part)
}

// noteNews asks for a new acknowledgement, unless the news joins an alert that has had one.
func (f *File) noteNews(alertKey string) {
	now := time.Now()
	if f.NewsKey != alertKey || now.Sub(f.NewsAt) > orderWindow {
		f.AcknowledgedAt, f.AcknowledgedBy = time.Time{}, ""
	}
	f.NewsAt, f.NewsKey = now, alertKey
}

func (f *File) actionAlert(action Action, entry store.CaseEntry, part registrar.CaseObject) registrar.Alert {
	event := action.Event
	headline := cmp.Or(event.Reason, event.Action())
	if event.Legal == registrar.LegalSuspected || action.Substance == "" {
		headline = "the registry changed its restrictions"
	}
	alert := f.Alert(AlertAction, entry.AlertKey, headline)
	alert.Quiet, alert.Text, alert.Advice = orderWindow, action.Text, f.advice()
	alert.Facts = registrar.Present(
		registrar.Field{Name: "Action", Value: entry.Action},
		registrar.Field{Name: "Case", Value: f.Reference + " (" + string(f.Kind) + ")"},
		registrar.Field{Name: "Who", Value: event.Who},
		registrar.Field{Name: "Why", Value: event.Reason},
		registrar.Field{Name: "When", Value: registrar.TimeText(event.At)},
		registrar.Field{Name: "Rule", Value: event.LegalRule},
	)
	if f.Open() {
		alert.Buttons = f.Buttons()
	}
	if !event.Object.IsZero() {
		alert.Items = []registrar.AlertItem{{Object: event.Object, Note: part.Stage.Words(), Changes: entry.Changes}}
	}
	if event.Side == registrar.Before && !action.Completes && !event.Purges() {
		alert.Delay = pairPatience
	}
	return alert
}

func (f *File) advice() string {
	if !f.Open() {
		return "The case is closed, and this does not reopen it. Read it with: " + f.Command("show")
	}
	duty := map[registrar.LegalKind]string{
		registrar.LegalURS:   "Tell the registrant, and change nothing. The case closes by itself when the registry rolls the URS back.",
		registrar.LegalCourt: "Pass it to counsel, and ask the registry for the order before you tell the registrant.",
		registrar.LegalUDRP: "If the provider has asked for the registrar lock, set it within two business days with: " +
			f.Command("open --kind udrp") + " DOMAIN.",
		registrar.LegalSuspected: "Ask the registry why. If it is a registry lock that the customer ordered, record it with: " +
			"eppflow domain registry-lock DOMAIN on.",
	}[f.Kind]
	return strings.Join([]string{
		"Acknowledge this to stop the reminders.", duty,
		"While it is held, an object is renewed but not transferred away, deleted or synced. To end that: " + f.Command("close"),
	}, " ")
}

// Observe files a change that needs nobody's attention.
func (f *File) Observe(ctx context.Context, action Action) error {
	if _, _, err := f.advance(ctx, action, action.Entry, false); err != nil {
		return err
	}
	if err := f.tx.SaveCaseEntry(ctx, store.CaseEntry{CaseID: f.ID, CaseEntry: action.Entry}); err != nil {
		return err
	}
	return f.save(ctx)
}
