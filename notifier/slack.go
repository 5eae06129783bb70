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

	"github.com/eppflow/eppflow/internal/outbox/destination"
	"github.com/eppflow/eppflow/internal/registrar"
)

// requestTimeout bounds every request to Slack or a webhook.
const requestTimeout = 10 * time.Second

// workspace is a [destination.Slack].
type workspace struct {
	options destination.SlackOptions
	api     *slack.Client
}

// NewSlack returns a Slack without contacting it.
func NewSlack(options destination.SlackOptions) destination.Slack {
	options.APIURL = strings.TrimSuffix(cmp.Or(options.APIURL, slack.APIURL), "/") + "/"
	s := &workspace{options: options}
	s.api = s.newClient()
	return s
}

func (s *workspace) newClient(extra ...slack.Option) *slack.Client {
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

func (s *workspace) ChannelID(channel registrar.Channel) string {
	if channel == registrar.LegalChannel {
		return cmp.Or(s.options.LegalChannel, s.options.OperationsChannel)
	}
	return cmp.Or(s.options.OperationsChannel, s.options.LegalChannel)
}

// Show works around Slack's refusals where it can: a message that can
// no longer be edited is posted again, a reply whose thread is gone goes to the
// channel, and one whose blocks Slack refuses goes as plain text.
func (s *workspace) Show(ctx context.Context, message destination.Message, place destination.Place) (destination.Place, error) {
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
			place = destination.Place{Thread: place.Thread}
		case place.Thread != "" && refusesReply(code):
			place.Thread = ""
		default:
			return destination.Place{}, fmt.Errorf("slack channel %s: %w", s.ChannelID(message.Channel), explain(err))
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

func (s *workspace) send(ctx context.Context, message destination.Message, content content, place destination.Place) (destination.Place, error) {
	options := []slack.MsgOption{literalText(content.text), slack.MsgOptionBlocks(content.blocks...)}
	if place.Timestamp != "" {
		_, _, _, err := s.api.UpdateMessageContext(ctx, place.Channel, place.Timestamp, options...)
		return place, err
	}
	if place.Thread != "" {
		options = append(options, slack.MsgOptionTS(place.Thread))
		// Few people follow a thread, so a request for a decision shows in the channel too.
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
