package notifier

import (
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/eppflow/eppflow/internal/outbox/destination"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/testing/slacktest"
)

func newTestSlack(t testing.TB) (destination.Slack, *slacktest.Server) {
	server := slacktest.New(t)
	return NewSlack(destination.SlackOptions{
		Token: slacktest.Token, APIURL: server.URL,
		LegalChannel: slacktest.LegalChannel, OperationsChannel: slacktest.OperationsChannel,
		WorkflowURL: func(id string) string { return "https://temporal.example/workflows/" + id },
	}), server
}

func ursLock() destination.Message {
	return destination.Message{ID: 42, Installation: "ours", RaisedAt: time.Date(2026, 12, 1, 10, 0, 0, 0, time.UTC), Alert: registrar.Alert{
		Kind: "legal_action", Channel: registrar.LegalChannel, Registry: "example",
		Title: "URS lock",
		Text:  "The registry locked a domain.",
		Facts: []registrar.Field{{Name: "Case", Value: "urs123"}, {Name: "Empty"}, {Name: "Who", Value: "URS\nAdmin"}},
		Items: []registrar.AlertItem{{
			Object:  registrar.Ref{Type: registrar.Domain, Name: "shop.example"},
			Note:    "update",
			Changes: []registrar.Change{{Field: "statuses", Added: []string{"serverUpdateProhibited"}}},
		}},
		Advice:     "Tell counsel.",
		WorkflowID: "urs123",
		Buttons: []registrar.Button{
			{Label: "Acknowledge", Action: "case.acknowledge", Value: "7"},
			{Label: "Reject", Action: "transfer.reject", Value: "a&b=c", Confirm: "Sure?", Choices: []registrar.Field{{Name: "fraud", Value: "Evidence of fraud"}}},
		},
	}}
}

func show(t testing.TB, slack destination.Slack, message destination.Message, place destination.Place) destination.Place {
	t.Helper()
	place, err := slack.Show(t.Context(), message, place)
	if err != nil {
		t.Fatal(err)
	}
	return place
}

func TestShowPostsAndThenEdits(t *testing.T) {
	slack, server := newTestSlack(t)
	message := ursLock()
	place := show(t, slack, message, destination.Place{})
	want := `URS lock
The registry locked a domain.
Case: urs123
Who: URS Admin
domain shop.example – update
  • statuses: added serverUpdateProhibited
What to do: Tell counsel.
<https://temporal.example/workflows/urs123|Open the workflow>
eppflow alerts show 42 · legal_action · example · 2026-12-01 10:00:00 UTC`
	if diff := cmp.Diff(want, server.Await(slacktest.LegalChannel).String()); diff != "" {
		t.Errorf("message (-want +got):\n%s", diff)
	}

	message.Outcome = "Acknowledged by slack:U1"
	show(t, slack, message, place)
	got := server.Messages("")
	if len(got) != 1 || !got[0].Contains("Outcome: Acknowledged by slack:U1") || len(got[0].Buttons()) > 0 {
		t.Errorf("after the edit: %+v", got)
	}
}

func TestRefusedBlocksFallBackToText(t *testing.T) {
	slack, server := newTestSlack(t)
	server.Fail(slacktest.Fault{Error: "invalid_blocks", Times: 1})
	show(t, slack, ursLock(), destination.Place{})
	got := server.Await(slacktest.LegalChannel)
	if len(got.Blocks) > 0 || !got.Contains("URS lock", "urs123", "shop.example", "serverUpdateProhibited", "Tell counsel", "temporal.example") {
		t.Errorf("got %d blocks and %q", len(got.Blocks), got)
	}
}

func TestDeletedMessagesLoseNoNews(t *testing.T) {
	slack, server := newTestSlack(t)
	parent := show(t, slack, ursLock(), destination.Place{})
	reply := show(t, slack, ursLock(), destination.Place{Thread: parent.Timestamp})
	if got := server.Calls("")[1].Form.Get("reply_broadcast"); got != "true" {
		t.Errorf("a reply with buttons has reply_broadcast=%q", got)
	}
	for _, message := range server.Messages("") {
		server.Delete(message)
	}
	again := show(t, slack, ursLock(), reply)
	if got := server.Await(slacktest.LegalChannel); again != (destination.Place{Channel: got.Channel, Timestamp: got.Timestamp}) {
		t.Errorf("place = %+v, want that of the new message", again)
	}
}

func TestShowReportsRateLimits(t *testing.T) {
	slack, server := newTestSlack(t)
	server.LimitRate(time.Hour)
	show(t, slack, ursLock(), destination.Place{})
	_, err := slack.Show(t.Context(), ursLock(), destination.Place{})
	if limited, ok := errors.AsType[*destination.RateLimitError](err); !ok || limited.RetryAfter < 50*time.Minute {
		t.Errorf("error = %v, want a pause of about an hour", err)
	}
}

func TestRateLimitWithoutRetryAfterIsStillOne(t *testing.T) {
	for _, fault := range []slacktest.Fault{{Status: 429}, {Error: "ratelimited"}, {Error: "rate_limited"}} {
		slack, server := newTestSlack(t)
		server.Fail(fault)
		_, err := slack.Show(t.Context(), ursLock(), destination.Place{})
		if limited, ok := errors.AsType[*destination.RateLimitError](err); !ok || limited.RetryAfter != unstatedPause {
			t.Errorf("%+v gave %v, want a pause", fault, err)
		}
	}
}

func TestChecksNameTheRemedyAndPostNothing(t *testing.T) {
	slack, server := newTestSlack(t)
	if got, err := slack.CheckToken(t.Context()); err != nil || got != "eppflow in Test Registrar" {
		t.Errorf("CheckToken() = %q, %v", got, err)
	}
	if got, err := slack.CheckChannel(t.Context(), registrar.LegalChannel); err != nil || got != "#legal" {
		t.Errorf("CheckChannel() = %q, %v", got, err)
	}
	_, err := NewSlack(destination.SlackOptions{Token: "xoxb-wrong", APIURL: server.URL}).CheckToken(t.Context())
	if err == nil || !strings.Contains(err.Error(), "slack.token") || strings.Contains(err.Error(), "xoxb-wrong") {
		t.Errorf("with a wrong token: %v", err)
	}
	_, err = NewSlack(destination.SlackOptions{Token: slacktest.Token, APIURL: server.URL, LegalChannel: "C0NONE"}).CheckChannel(t.Context(), registrar.LegalChannel)
	if err == nil || !strings.Contains(err.Error(), "C0NONE") || !strings.Contains(err.Error(), "slack.channels") {
		t.Errorf("with a wrong channel: %v", err)
	}
	server.Fail(slacktest.Fault{Error: "missing_scope"})
	if _, err := slack.CheckChannel(t.Context(), registrar.LegalChannel); !errors.Is(err, destination.ErrCannotCheck) {
		t.Errorf("without the scope: %v", err)
	}
	if got := server.Messages(""); len(got) > 0 {
		t.Errorf("posted %+v", got)
	}
}
