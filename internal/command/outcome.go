package command

import (
	"errors"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/store"
)

// State says what became of a command.
type State string

// The states of an outcome.
const (
	// Done means that the registry accepted it, and shows nothing against that.
	Done State = "done"
	// UnderReview means that the registry accepted it, and has yet to carry it out.
	UnderReview State = "under review"
	// Withheld means that the permit stopped it.
	Withheld State = "withheld"
	// TryAgain means that it has had no effect, for a cause that may pass.
	TryAgain State = "try again"
	// Refused means that the registry will not carry all of it out, whatever it answered.
	Refused State = "refused"
	// Unknown means that it may have taken effect, and the registry could not be asked.
	Unknown State = "unknown"
)

// Outcome is what became of a command.
type Outcome struct {
	State State
	// Reason says why, for a person. It may hold the registry's own words.
	Reason string
	// Code is zero if the registry gave none. SvTRID is empty if the reply was lost.
	Code           eppclient.Code
	ClTRID, SvTRID string
	// Reply is nil unless this call got the registry's acceptance.
	Reply *profile.Reply
	// Finding is zero if the object was not read back.
	Finding Finding
	// Resent means that an earlier attempt may have had an effect, which may be why this one was refused.
	Resent bool
	// HungUp means that the guard stopped resending, because the registry hung up each time.
	HungUp bool
	// PriceRefused means that the guard did not send it, because its price is not known to be within the ceiling.
	PriceRefused bool
	// Cost is what the reply says was paid, or else the quote that this call stated.
	Cost profile.Cost
}

// Accepted reports whether the registry took the command, and so may have charged
// for it. That is also true of a command that is [Refused] because info does not show it.
func (o Outcome) Accepted() bool {
	return o.State == Done || o.State == UnderReview || o.Code.Success()
}

// MayPass reports whether a refusal was the registry's own trouble, and not its answer to the command.
func (o Outcome) MayPass() bool { return !o.HungUp && passing(o.Code) }

func outcomeOf(a store.Attempt) Outcome {
	return Outcome{Reason: a.Message, Code: eppclient.Code(a.Code), ClTRID: a.ClTRID, SvTRID: a.SvTRID}
}

// unknown does not wrap a refusal of the read back, which would pass for a refusal of the command.
func (c Command) unknown(clTRID string, cause error) (Outcome, error) {
	if eppclient.CodeOf(cause) != 0 {
		cause = errors.New(cause.Error())
	}
	return Outcome{State: Unknown, ClTRID: clTRID}, &eppclient.CommandError{Command: c.name(), ClTRID: clTRID, Sent: true, Err: cause}
}

// ConcernsOneObject reports whether a command or query reached the registry and
// failed there. Any other failure would meet the next object too.
func ConcernsOneObject(err error) bool {
	if command, ok := errors.AsType[*eppclient.CommandError](err); ok {
		return command.Sent
	}
	return eppclient.OutcomeOf(err) == eppclient.OutcomeRefused || errors.Is(err, eppclient.ErrBadReply) || errors.Is(err, eppclient.CodeCommandFailed)
}
