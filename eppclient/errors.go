package eppclient

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
)

var (
	// ErrClosed means that the session had ended before the call.
	ErrClosed = errors.New("the session is closed")
	// ErrBadReply means that a reply was not the one expected, or could not be read in full.
	ErrBadReply = errors.New("bad reply")
)

// Outcome is what became of a command.
type Outcome string

// The outcomes of a command.
const (
	OutcomeSucceeded Outcome = "succeeded"
	OutcomeRefused   Outcome = "refused"  // the registry answered with an error code
	OutcomeNotSent   Outcome = "not sent" // safe to try again
	OutcomeUnknown   Outcome = "unknown"  // it may have taken effect: ask before trying again
)

// OutcomeOf returns the outcome of the command that returned err. A failure to
// connect or log in counts as not sent, and an error from elsewhere as unknown.
func OutcomeOf(err error) Outcome {
	if err == nil {
		return OutcomeSucceeded
	}
	var known interface{ outcome() Outcome }
	if errors.As(err, &known) {
		return known.outcome()
	}
	return OutcomeUnknown
}

// CodeOf returns the first result code of the refusal in err, or 0 if there is none.
// The refusal may be that of a login: see [DialError].
func CodeOf(err error) Code {
	if refusal, ok := errors.AsType[*ResultError](err); ok {
		return refusal.Response.Code
	}
	return 0
}

// ResultError is a registry's refusal. [errors.Is] matches it with the [Code]
// of any of its results. Secrets that the registry echoed are masked
// everywhere but in Response.Raw.
type ResultError struct {
	Command  string // such as "domain renew"
	Response *Response
}

// Error returns every result, value, reason and extension text on one line.
func (e *ResultError) Error() string {
	var parts []string
	for _, result := range e.Response.Results {
		parts = append(parts, result.String())
	}
	for _, extension := range e.Response.Extension.children() {
		if text := extensionText(extension); text != "" {
			parts = append(parts, extension.Name.Local+": "+text)
		}
	}
	return e.Command + " refused: " + printable(strings.Join(parts, "; "))
}

// extensionText includes the attributes, where some registries put their reason.
func extensionText(extension *Element) string {
	parts := []string{extension.FullText()}
	for _, e := range slices.AppendSeq([]*Element{extension}, extension.Descendants()) {
		for _, attr := range e.Attr {
			if attr.Name.Space == "" && attr.Name.Local != "lang" {
				parts = append(parts, attr.Name.Local+"="+attr.Value)
			}
		}
	}
	return trimSpace(strings.Join(parts, " "))
}

// Is reports whether target is the code of one of the results.
func (e *ResultError) Is(target error) bool {
	return slices.ContainsFunc(e.Response.Results, func(r Result) bool { return errors.Is(r.Code, target) })
}

func (*ResultError) outcome() Outcome { return OutcomeRefused }

// printable keeps a registry's text from steering a terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) {
			return ' '
		}
		return r
	}, text)
}

// CommandError reports a command that got no usable answer.
type CommandError struct {
	Command string
	ClTRID  string
	Sent    bool // some or all of the command may have reached the registry
	Err     error
}

func (e *CommandError) Error() string {
	switch {
	case !e.Sent:
		return fmt.Sprintf("%s not sent: %v", e.Command, e.Err)
	case e.ClTRID == "":
		return fmt.Sprintf("%s sent, outcome unknown: %v", e.Command, e.Err)
	}
	return fmt.Sprintf("%s sent as %s, outcome unknown: %v", e.Command, e.ClTRID, e.Err)
}

func (e *CommandError) Unwrap() error { return e.Err }

func (e *CommandError) outcome() Outcome {
	if e.Sent {
		return OutcomeUnknown
	}
	return OutcomeNotSent
}

// FieldError reports input that was refused before sending. Trying again will not help.
type FieldError struct {
	Field   string // the Go field or parameter, such as "Add.Nameservers[1].Name"
	Problem string
}

func (e *FieldError) Error() string { return "invalid " + e.Field + ": " + e.Problem }

func (*FieldError) outcome() Outcome { return OutcomeNotSent }

// Stage is a step on the way to a working session.
type Stage string

// The stages, in order.
const (
	StageTCP      Stage = "TCP"
	StageTLS      Stage = "TLS"
	StageGreeting Stage = "greeting"
	StageLogin    Stage = "login"
)

// DialError reports the stage at which [Dial] or [Session.Login] failed.
type DialError struct {
	Stage   Stage
	Address string
	Hint    string // the likely causes, if any are known
	Err     error
}

func (e *DialError) Error() string {
	text := fmt.Sprintf("connect to %s: %s stage: %v", e.Address, e.Stage, e.Err)
	if e.Hint != "" {
		text += " (" + e.Hint + ")"
	}
	return text
}

func (e *DialError) Unwrap() error { return e.Err }

func (*DialError) outcome() Outcome { return OutcomeNotSent }
