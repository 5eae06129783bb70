// Package command is the one path of every command that changes something at a
// registry. [Guard.Send] takes it through seven steps:
//
//   - price: if there is a ceiling, get a quote within it, for the command to state.
//   - permit: with the session in hand, is it still wanted, and does no legal hold forbid it?
//   - profile: put it in the registry's form.
//   - journal: commit its clTRID, so that it takes effect once.
//   - send.
//   - outcome: say what the reply means, and whether to try again.
//   - read back: ask the registry how the object stands, and compare.
//
// Other packages get only a [sessions.Reader], which cannot change anything.
package command

import (
	"context"
	"fmt"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
)

// Command is a transform, with what the guard needs to know about it. Key, Kind,
// Object and Actor go into the journal, so they hold no secrets.
type Command struct {
	profile.Transform
	// Key names the intent within the account, such as "renewal/12/0". However
	// often a key is used, its command takes effect once.
	Key string
	// Kind says what the command is for, such as "renew" or "registrar lock".
	Kind     string
	Actor    registrar.Actor
	Priority sessions.Priority

	// Permit says why the command is no longer wanted, or returns "". It runs before
	// every attempt, with the session in hand, and must read the database. The guard
	// itself checks for a legal hold on the object.
	Permit func(context.Context) (objection string, err error)
	// ReadBack asks the registry whether the command has taken effect.
	ReadBack func(context.Context, sessions.Reader) (Finding, error)
	// ShownBy, if set, reports whether a reply states the result, so that it need not be read back.
	ShownBy func(profile.Reply) bool

	// RetryRefused sends the command although the registry has refused it under this
	// key, for a cause that may have passed, such as a billing failure.
	RetryRefused bool
	// SetsLegalLock marks a step towards a case's own lock, which no legal hold stops.
	SetsLegalLock bool

	// prerequisite, if set, is created in place of sending the transform.
	prerequisite *profile.Prerequisite
}

// maxKey keeps a key within what an index can hold.
const maxKey = 1000

func (c Command) validate() error {
	switch {
	case c.Key == "" || len(c.Key) > maxKey:
		return fmt.Errorf("a command's key must have 1 to %d bytes", maxKey)
	case c.Kind == "" || c.Object.Type == "" || c.Object.IsZero() || c.Actor == "" || c.Permit == nil || c.ReadBack == nil:
		return fmt.Errorf("the command %s needs a Kind, an Object, an Actor, a Permit and a ReadBack", c.Key)
	}
	return nil
}

func (c Command) name() string { return string(c.Object.Type) + " " + c.Kind }

func (c Command) notSent(cause error) error {
	return &eppclient.CommandError{Command: c.name(), Err: cause}
}
