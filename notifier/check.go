package notifier

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/slack-go/slack"

	"github.com/eppflow/eppflow/internal/outbox/destination"
	"github.com/eppflow/eppflow/internal/registrar"
)

func (s *workspace) CheckToken(ctx context.Context) (string, error) {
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

func (s *workspace) CheckChannel(ctx context.Context, channel registrar.Channel) (string, error) {
	id := s.ChannelID(channel)
	info, err := s.api.GetConversationInfoContext(ctx, &slack.GetConversationInfoInput{ChannelID: id})
	switch {
	case slackCode(err) == "missing_scope":
		err = destination.ErrCannotCheck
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
