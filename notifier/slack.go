package notifier

import (
	"cmp"
	"context"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/slack-go/slack"

	"github.com/eppflow/eppflow/internal/registrar"
)

// requestTimeout bounds every request to Slack or a webhook.
const requestTimeout = 10 * time.Second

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

// Slack shows alerts in a Slack workspace. It is safe for concurrent use.
type Slack struct {
	options SlackOptions
	api     *slack.Client
}

// NewSlack returns a Slack without contacting it.
func NewSlack(options SlackOptions) *Slack {
	options.APIURL = strings.TrimSuffix(cmp.Or(options.APIURL, slack.APIURL), "/") + "/"
	s := &Slack{options: options}
	s.api = s.newClient()
	return s
}

func (s *Slack) newClient(extra ...slack.Option) *slack.Client {
	return slack.New(s.options.Token, append(extra, slack.OptionAPIURL(s.options.APIURL), slack.OptionHTTPClient(newHTTPClient()))...)
}

// newHTTPClient follows no redirect, which would carry a token or a signed
// event to an address that nobody configured.
func newHTTPClient() *http.Client {
	return &http.Client{
		Timeout:       requestTimeout,
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}
}

// ChannelID returns the Slack channel that a team's alerts go to.
func (s *Slack) ChannelID(channel registrar.Channel) string {
	if channel == registrar.LegalChannel {
		return cmp.Or(s.options.LegalChannel, s.options.OperationsChannel)
	}
	return cmp.Or(s.options.OperationsChannel, s.options.LegalChannel)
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
}

// Place is where a message is, or is to go.
type Place struct {
	// Channel and Timestamp are empty until the message has been posted.
	Channel, Timestamp string
	// Thread is the timestamp of the message that this one replies to.
	Thread string
}

// Show posts a message, or edits it if it has been posted, and returns its
// place. No news is lost to a refusal that can be worked around: a message that
// can no longer be edited is posted anew, a reply whose thread is gone goes to
// the channel, and one whose blocks Slack refuses goes as plain text.
func (s *Slack) Show(ctx context.Context, message Message, place Place) (Place, error) {
	var link string
	if message.WorkflowID != "" && s.options.WorkflowURL != nil {
		link = s.options.WorkflowURL(message.WorkflowID)
	}
	content := render(message, link)
	for {
		shown, err := s.send(ctx, message, content, place)
		switch code := slackCode(err); {
		case err == nil:
			return shown, nil
		case len(content.blocks) > 0 && refusesBlocks(code):
			content = renderPlain(message, link)
		case place.Timestamp != "" && refusesEdit(code):
			place = Place{Thread: place.Thread}
		case place.Thread != "" && refusesReply(code):
			place.Thread = ""
		default:
			return Place{}, fmt.Errorf("slack channel %s: %w", s.ChannelID(message.Channel), explain(err))
		}
	}
}

func refusesBlocks(code string) bool {
	return slices.Contains([]string{"invalid_blocks", "invalid_blocks_format", "msg_blocks_too_long", "msg_too_long", "invalid_arguments"}, code)
}

func refusesEdit(code string) bool {
	return slices.Contains([]string{"message_not_found", "cant_update_message", "edit_window_closed", "channel_not_found", "is_archived", "is_inactive"}, code)
}

func refusesReply(code string) bool {
	return slices.Contains([]string{"thread_not_found", "invalid_thread_ts", "message_not_found", "cannot_reply_to_message", "restricted_action_thread_locked", "restricted_action_non_threadable_channel"}, code)
}

func (s *Slack) send(ctx context.Context, message Message, content content, place Place) (Place, error) {
	options := []slack.MsgOption{literalText(content.text), slack.MsgOptionBlocks(content.blocks...)}
	if place.Timestamp != "" {
		_, _, _, err := s.api.UpdateMessageContext(ctx, place.Channel, place.Timestamp, options...)
		return place, err
	}
	if place.Thread != "" {
		options = append(options, slack.MsgOptionTS(place.Thread))
		// Few follow a thread, so a request for a decision shows in the channel too.
		if len(message.Buttons) > 0 && message.Outcome == "" {
			options = append(options, slack.MsgOptionBroadcast())
		}
	}
	var err error
	place.Channel, place.Timestamp, err = s.api.PostMessageContext(ctx, s.ChannelID(message.Channel), options...)
	return place, err
}

// literalText sends escaped text with formatting, links and previews turned off.
func literalText(escaped string) slack.MsgOption {
	return slack.MsgOptionCompose(
		slack.MsgOptionText(escaped, false),
		slack.MsgOptionDisableMarkdown(),
		slack.MsgOptionParse(false),
		slack.MsgOptionDisableLinkUnfurl(),
		slack.MsgOptionDisableMediaUnfurl(),
	)
}
