// Package ingest updates the database with what registries report, in poll messages
// and in replies to commands.
//
// Both take the same steps, in one transaction. Each piece of [News] is merged into
// its object and the object's history, which gives a [Fact]. Then each fact may raise
// alerts, start legal holds and wake workflows.
package ingest

import (
	"time"

	"github.com/eppflow/eppflow/internal/legaltext"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/store"
)

// Ingester applies news to the registrar database.
type Ingester struct {
	store      *store.Store
	keys       *secret.Keyring
	classifier *legaltext.Classifier
}

// New returns an Ingester that encrypts frames with keys. A nil classifier means the
// built-in rules.
func New(s *store.Store, keys *secret.Keyring, classifier *legaltext.Classifier) *Ingester {
	return &Ingester{store: s, keys: keys, classifier: classifier}
}

// Fact is one piece of news, and what it changed in the database.
type Fact struct {
	Account registrar.Account
	// Message is nil for an [Observation].
	Message *store.Message
	// Event always has a date. An observation appears as a snapshot event.
	Event registrar.Event
	Cause registrar.Cause
	// Partner is the other side of the same change, if that came earlier.
	Partner *registrar.Event
	// Direction is set for a transfer, where it can be told.
	Direction registrar.Direction

	// Prior and Object are the object before and after. Prior is zero for an
	// object that is new to us, and both are for one that we do not have.
	Prior, Object registrar.Object
	// Changes is the difference between the two sides of a change where both are
	// known, and otherwise between Prior and Object.
	Changes []registrar.Change

	// Superseded marks news that was ignored, in whole or in part, because newer news came first.
	Superseded bool
	// Repeat marks news that has been applied before. Nothing reacts to it.
	Repeat bool
	// Replayed marks news from a message that has been applied before and is now
	// understood better. It may be long out of date.
	Replayed bool

	// Suspected marks a server lock or hold that nothing explains. MissedTransfer marks a
	// pending transfer that no poll message reported.
	Suspected, MissedTransfer bool

	partnerMessage registrar.MessageNumber
	// futureDate is the date that the message gave, if it was not believed.
	futureDate time.Time
	// reprocessed marks a message that a person has had read again, even one that had failed.
	reprocessed bool

	position int  // of the event in its message
	refresh  bool // the object's state is in doubt
	merged   bool // the object and its history already have the event
}

// Ours reports whether the fact is about an object in the database.
func (f *Fact) Ours() bool { return f.Object.ID != 0 }
