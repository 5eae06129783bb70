package destination

import (
	"context"
	"errors"
	"log/slog"
	"net/http"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// Slack shows alerts in a Slack workspace. It is safe for concurrent use.
type Slack interface {
	// Show posts a message, or edits it if it has been posted, and returns its place.
	Show(context.Context, Message, Place) (Place, error)
	// ChannelID returns the Slack channel that a team's alerts go to.
	ChannelID(registrar.Channel) string
	// CheckToken tests that the token is valid and may post, and says whose it is.
	CheckToken(context.Context) (string, error)
	// CheckChannel tests that the app is in a team's channel, and returns the channel's name.
	CheckChannel(context.Context, registrar.Channel) (string, error)
	// Buttons returns a receiver for the presses of this Slack's buttons.
	Buttons(ButtonOptions) Buttons
}

// ErrCannotCheck means that the app may not read channels. It can post without.
var ErrCannotCheck = errors.New("cannot look at the channel: give the app the channels:read and groups:read scopes")

// SlackOptions says where alerts go.
type SlackOptions struct {
	// Token is the app's bot token.
	Token string
	// APIURL defaults to Slack's own.
	APIURL string
	// LegalChannel and OperationsChannel are channel ids. One alone serves for both.
	LegalChannel, OperationsChannel string
	// WorkflowURL returns a workflow's page in the Temporal UI. Where it is nil
	// or returns "", alerts show the workflow's id instead of a link.
	WorkflowURL func(workflowID string) string
}

// Message is an alert as it stands now.
type Message struct {
	registrar.Alert
	// ID is what "eppflow alerts show" takes.
	ID       int64
	RaisedAt time.Time
	// ItemCount counts all items, where Items holds only the first.
	ItemCount int
	// Outcome, once set, is shown in place of the advice and the buttons.
	Outcome string
	// Installation is named by the buttons, and comes back with each press.
	Installation string
}

// Place is where a message is, or is to go.
type Place struct {
	// Channel and Timestamp are empty until the message has been posted.
	Channel, Timestamp string
	// Thread is the timestamp of the message that this one replies to.
	Thread string
}

// Buttons receives presses, over HTTP or in Socket Mode.
type Buttons interface {
	http.Handler
	// RunSocketMode receives presses until ctx ends.
	RunSocketMode(ctx context.Context)
}

// ButtonOptions says who may press buttons, and what happens then.
type ButtonOptions struct {
	// SigningSecret verifies presses over HTTP. Without it all are refused.
	SigningSecret string
	// AppToken is the app-level token that Socket Mode needs.
	AppToken string
	// AllowedUsers holds Slack member ids. While it is empty, nobody may press.
	AllowedUsers []string
	// OnPress carries a press out. Its error is shown to the person who pressed.
	OnPress func(context.Context, registrar.Press) error
	// Logger defaults to [slog.Default].
	Logger *slog.Logger
}
