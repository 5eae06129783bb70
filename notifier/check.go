package notifier

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/slack-go/slack"

	"github.com/eppflow/eppflow/internal/registrar"
)

// ErrCannotCheck means that the app may not read channels. It can post without.
var ErrCannotCheck = errors.New("cannot look at the channel: give the app the channels:read and groups:read scopes")

// CheckToken tests that the token is valid and may post, and says whose it is.
// It changes nothing.
func (s *Slack) CheckToken(ctx context.Context) (string, error) {
	identity, err := s.api.AuthTestContext(ctx)
	if err != nil {
		return "", explain(err)
	}
	scopes := strings.Fields(strings.ReplaceAll(identity.Header.Get("X-OAuth-Scopes"), ",", " "))
	if len(scopes) > 0 && !slices.Contains(scopes, "chat:write") {
		return "", explain(slack.SlackErrorResponse{Err: "missing_scope"})
	}
	return identity.User + " in " + identity.Team, nil
}

// CheckChannel tests that the app is in a team's channel, and returns the
// channel's name. It changes nothing.
func (s *Slack) CheckChannel(ctx context.Context, channel registrar.Channel) (string, error) {
	id := s.ChannelID(channel)
	info, err := s.api.GetConversationInfoContext(ctx, &slack.GetConversationInfoInput{ChannelID: id})
	switch {
	case slackCode(err) == "missing_scope":
		err = ErrCannotCheck
	case err != nil:
	case info.IsArchived:
		err = slack.SlackErrorResponse{Err: "is_archived"}
	case !info.IsMember:
		err = slack.SlackErrorResponse{Err: "not_in_channel"}
	default:
		return "#" + info.Name, nil
	}
	return "", fmt.Errorf("channel %s: %w", id, explain(err))
}
