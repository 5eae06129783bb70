package registrar

import (
	"regexp"
	"strings"
	"time"
)

// AlertKind is the stable name of a sort of alert. Each has an entry in the
// runbook, and a flood of one kind becomes a digest.
type AlertKind string

// AlertDigest stands for a flood of alerts of another kind. Each of its items
// is one of them, with its id as the name and its title as the note.
const AlertDigest AlertKind = "digest"

// Channel is the team that an alert is for.
type Channel string

// The channels. Legal alerts go ahead of all others and are never digested.
const (
	LegalChannel      Channel = "legal"
	OperationsChannel Channel = "operations"
)

// Alert is something that a person should know. All its text is plain: whoever
// shows it escapes it.
type Alert struct {
	Kind     AlertKind `json:"kind"`
	Channel  Channel   `json:"channel"`
	Registry Registry  `json:"registry,omitzero"`

	// Key makes raising an alert idempotent: a second alert with the same key is
	// dropped, except that its Items join the first, on Slack too.
	Key string `json:"key"`
	// Quiet is how long an alert keeps its key after the last addition to it. After that,
	// the key makes a new alert, unless it has Items and all are already in the old one.
	// Zero means no limit.
	Quiet time.Duration `json:"-"`
	// Delay holds the alert back for news that may follow. Raising the key again
	// with a shorter delay releases it sooner.
	Delay time.Duration `json:"-"`
	// Thread groups alerts: the first is a message, the others are its replies.
	Thread string `json:"thread,omitzero"`

	Title string      `json:"title"`
	Text  string      `json:"text,omitzero"`
	Facts []Field     `json:"facts,omitempty"`
	Items []AlertItem `json:"items,omitempty"`
	// Advice tells the operator what to do.
	Advice     string   `json:"advice,omitzero"`
	WorkflowID string   `json:"workflow_id,omitzero"`
	Buttons    []Button `json:"buttons,omitempty"`
}

// AlertItem is one object in an alert. A later item for the same object
// replaces it, unless that would lose its changes.
type AlertItem struct {
	Object  Ref      `json:"object"`
	Note    string   `json:"note,omitzero"`
	Changes []Change `json:"changes,omitempty"`
}

// ButtonAction says what pressing a button does.
type ButtonAction string

// Button lets a person decide from the alert itself.
type Button struct {
	Label  string       `json:"label"`
	Action ButtonAction `json:"action"`
	// Value says what the action applies to, usually a row id.
	Value string `json:"value"`
	// Choices makes the button a menu that shows their values; the press reports
	// the chosen name.
	Choices []Field `json:"choices,omitempty"`
	// Confirm, if set, is a question that the person must answer first.
	Confirm string `json:"confirm,omitzero"`
}

// Press is a verified press of a button by an allowed user.
type Press struct {
	Action ButtonAction
	Value  string
	Choice string
	Actor  Actor
	// Installation is the one that the button names. Buttons of earlier versions name none.
	Installation string
	// Channel and Timestamp identify the Slack message that has the button.
	Channel, Timestamp string
}

var plainWord = regexp.MustCompile(`^\w[\w.:/@+-]*$`)

// shellWord quotes a registry's text, so that it is safe to paste into a shell.
func shellWord(text string) string {
	if plainWord.MatchString(text) {
		return text
	}
	quoted := "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
	if strings.HasPrefix(text, "-") {
		return "-- " + quoted
	}
	return quoted
}
