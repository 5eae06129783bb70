package notifier

import (
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"time"

	"github.com/slack-go/slack"

	"github.com/eppflow/eppflow/internal/outbox/destination"
)

// unstatedPause is for a rate limit that comes without Retry-After, which
// slack-go does not report as one.
const unstatedPause = 5 * time.Second

// slackCode returns Slack's name for an error, or "" if Slack gave none.
func slackCode(err error) string {
	refusal, _ := errors.AsType[slack.SlackErrorResponse](err)
	return refusal.Err
}

// explain adds advice to an error that only an operator can fix.
func explain(err error) error {
	if limited, ok := errors.AsType[*slack.RateLimitedError](err); ok {
		return &destination.RateLimitError{RetryAfter: limited.RetryAfter}
	}
	if failed, ok := errors.AsType[slack.StatusCodeError](err); ok && failed.Code == http.StatusTooManyRequests {
		return &destination.RateLimitError{RetryAfter: unstatedPause}
	}
	switch slackCode(err) {
	case "ratelimited", "rate_limited":
		return &destination.RateLimitError{RetryAfter: unstatedPause}
	case "invalid_auth", "not_authed", "token_revoked", "token_expired", "account_inactive", "not_allowed_token_type":
		return fmt.Errorf("%w: set slack.token to the installed app's bot token (xoxb-…)", err)
	case "missing_scope":
		return fmt.Errorf("%w: give the app the chat:write scope and reinstall it", err)
	case "channel_not_found":
		return fmt.Errorf("%w: give the channel's id in slack.channels, and invite the app if the channel is private", err)
	case "not_in_channel":
		return fmt.Errorf("%w: invite the app to the channel", err)
	case "is_archived":
		return fmt.Errorf("%w: unarchive the channel or name another in slack.channels", err)
	}
	return withoutURL(err)
}

// withoutURL keeps a request's address, which may hold a token, out of its error.
func withoutURL(err error) error {
	if failed, ok := errors.AsType[*url.Error](err); ok {
		return failed.Err
	}
	return err
}
