// Package ingest keeps the database true to what registries say.
//
// Whatever the source, a poll message or the answer to a command, the way is the
// same and lies within one transaction: the news is merged into its objects and
// their history, which yields a [Fact] for each piece, and the reactions to
// those facts put alerts, holds and wake-ups beside them.
package ingest

import (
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

// New returns a ledger that seals frames with keys. A nil classifier means the built-in rules.
func New(s *store.Store, keys *secret.Keyring, classifier *legaltext.Classifier) *Ingester {
	return &Ingester{store: s, keys: keys, classifier: classifier}
}

// Fact is one piece of news after it has met the database.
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

	// Superseded marks news that lost, wholly or in part, to newer news.
	Superseded bool
	// Repeat marks news that has been applied before. Nothing reacts to it.
	Repeat bool
	// Replayed marks news from a message that has been applied before and is now
	// understood better. It may be long out of date.
	Replayed bool

	// Suspected marks a server lock or hold that nothing explains, and
	// MissedTransfer a pending transfer that no message told of.
	Suspected, MissedTransfer bool

	partnerMessage registrar.MessageNumber

	position int  // of the event in its message
	refresh  bool // the object's state is in doubt
	merged   bool // the object and its history already have the event
}

// Ours reports whether the fact is about an object in the database.
func (f *Fact) Ours() bool { return f.Object.ID != 0 }
