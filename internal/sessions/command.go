package sessions

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// Command is a transform: a command that changes something at the registry.
// Key, Kind, Object and Actor go into the journal, so they hold no secrets.
type Command struct {
	// Key names the intent within the account, such as "renew/shop.example/2027-03-01".
	// However often a key is used, its command takes effect once.
	Key string
	// Kind says what the command does, such as "renew" or "transfer approve".
	Kind     string
	Object   registrar.Ref
	Actor    registrar.Actor
	Priority Priority

	// Send sends exactly one command, with the option that carries its clTRID,
	// and returns the client's error as it is.
	Send func(ctx context.Context, session *eppclient.Session, clTRID eppclient.Option) (*eppclient.Response, error)
	// Probe asks the registry whether an attempt whose reply was lost took effect.
	// It sends only queries, and returns an error if it cannot tell.
	Probe func(ctx context.Context, session *eppclient.Session, lost store.Attempt) (Finding, error)

	// RetryRefused sends the command although the registry has refused it under
	// this key, for a cause that may have passed, such as a billing failure.
	// Refusals that say nothing about the command (2002, 2400, 25xx) never stand.
	RetryRefused bool
}

// Finding is what a probe learned.
type Finding int

// The findings. The zero value is none of them.
const (
	// NoEffect lets the command be sent again.
	NoEffect Finding = iota + 1
	TookEffect
	// ActionPending means that the registry has accepted the command and has yet to carry it out.
	ActionPending
)

// Receipt shows that the registry has accepted a command.
type Receipt struct {
	ClTRID string
	SvTRID string // empty if the reply was lost
	// Code is 1001 for a pending action.
	Code eppclient.Code
	// Answered means that this call's last Send got the reply. Otherwise the
	// journal or the probe knew, and the reply's data must be fetched with an info.
	Answered bool
}

// Pending reports whether the registry has yet to carry the command out.
func (r Receipt) Pending() bool { return r.Code == eppclient.CodeActionPending }

// maxKey keeps a key within what an index can hold.
const maxKey = 1000

func (c Command) validate() error {
	switch {
	case c.Key == "" || len(c.Key) > maxKey:
		return &eppclient.FieldError{Field: "Key", Problem: fmt.Sprintf("must have 1 to %d bytes", maxKey)}
	case c.Kind == "" || c.Object.Type == "" || c.Object.IsZero() || c.Actor == "":
		return &eppclient.FieldError{Field: "Command", Problem: "needs a Kind, an Object and an Actor"}
	case c.Send == nil || c.Probe == nil:
		return &eppclient.FieldError{Field: "Command", Problem: "needs both Send and Probe"}
	}
	return nil
}

// refusalStands reports whether a refusal is the answer to the command for good.
func (c Command) refusalStands(code eppclient.Code) bool {
	return !c.RetryRefused && code != eppclient.CodeUseError && code < eppclient.CodeCommandFailed
}

// MaxFailures is the attempt from which 2400, "command failed", is taken as the
// answer. With a workflow's retries that is about two minutes on.
const MaxFailures = 8

// WorthRepeating reports whether the refusal of an attempt, counted from 1, may
// be the session's or the registry's trouble and not the answer to the command.
func WorthRepeating(code eppclient.Code, attempt int) bool {
	return code.EndsSession() || code == eppclient.CodeCommandFailed && attempt < MaxFailures
}

func (c Command) name() string { return string(c.Object.Type) + " " + c.Kind }

// outcomeOf is what the journal keeps of an answer. Only the words of a refusal
// are kept, as only there has the client masked secrets that the registry echoed.
func outcomeOf(reply *eppclient.Response, err error) store.AttemptOutcome {
	if err == nil {
		return store.AttemptOutcome{State: store.AttemptSucceeded, Code: int(reply.Code), SvTRID: reply.SvTRID}
	}
	switch eppclient.OutcomeOf(err) {
	case eppclient.OutcomeRefused:
		refusal, _ := errors.AsType[*eppclient.ResultError](err)
		reply = refusal.Response
		return store.AttemptOutcome{State: store.AttemptRefused, Code: int(reply.Code), SvTRID: reply.SvTRID, Message: refusalText(err)}
	case eppclient.OutcomeNotSent:
		return store.AttemptOutcome{State: store.AttemptNotSent, Message: err.Error()}
	default:
		return store.AttemptOutcome{State: store.AttemptUnknown, Message: err.Error()}
	}
}

// refusalText returns the registry's words from an error that holds a refusal.
func refusalText(err error) string {
	refusal, _ := errors.AsType[*eppclient.ResultError](err)
	return strings.TrimPrefix(refusal.Error(), refusal.Command+" refused: ")
}

// recordedRefusal is the error that a refused attempt first returned, as far as the journal knows it.
func (c Command) recordedRefusal(a store.Attempt) error {
	code := eppclient.Code(a.Code)
	return &eppclient.ResultError{Command: c.name(), Response: &eppclient.Response{
		Code: code, ClTRID: a.ClTRID, SvTRID: a.SvTRID,
		Results: []eppclient.Result{{Code: code, Message: strings.TrimPrefix(a.Message, fmt.Sprintf("%d ", a.Code))}},
	}}
}

// unsettled reports that an attempt's outcome is still unknown. A refusal of the
// probe is not wrapped, or it would pass for a refusal of the command.
func (c Command) unsettled(clTRID string, cause error) error {
	if eppclient.CodeOf(cause) != 0 {
		cause = errors.New(cause.Error())
	}
	return &eppclient.CommandError{Command: c.name(), ClTRID: clTRID, Sent: true, Err: cause}
}
