package notifier

import (
	"context"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/eppflow/eppflow/internal/outbox/destination"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/testing/slacktest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

const buttonsURL = "http://127.0.0.1/slack"

// newTestButtons posts an alert, and returns a press of its first button.
func newTestButtons(t *testing.T, onPress func(registrar.Press) error) (*receiver, *slacktest.Server, slacktest.Press) {
	slack, server := newTestSlack(t)
	show(t, slack, ursLock(), destination.Place{})
	buttons := slack.Buttons(destination.ButtonOptions{
		SigningSecret: slacktest.SigningSecret, AppToken: slacktest.AppToken, AllowedUsers: []string{"U1"}, Logger: testenv.Logger(t),
		OnPress: func(_ context.Context, press registrar.Press) error { return onPress(press) },
	})
	return buttons.(*receiver), server, slacktest.Press{Message: server.Await(""), Label: "Acknowledge", User: "U1"}
}

func serve(buttons destination.Buttons, request *http.Request) int {
	response := httptest.NewRecorder()
	buttons.ServeHTTP(response, request)
	return response.Code
}

func TestPressesOverHTTP(t *testing.T) {
	for name, test := range map[string]struct {
		change  func(*slacktest.Press)
		refusal error
		status  int
		want    []registrar.Press
		whisper string
	}{
		"button": {change: func(*slacktest.Press) {}, status: 200,
			want: []registrar.Press{{Action: "case.acknowledge", Value: "7", Actor: "slack:U1"}}},
		"refused menu": {change: func(p *slacktest.Press) { p.Label, p.Choice = "Reject", "fraud" }, status: 200,
			refusal: errors.New("already <approved>"), whisper: "That failed: already <approved>",
			want: []registrar.Press{{Action: "transfer.reject", Value: "a&b=c", Choice: "fraud", Actor: "slack:U1"}}},
		"other user": {change: func(p *slacktest.Press) { p.User = "U2" }, status: 200,
			whisper: "You are not allowed to decide this. Your member id, U2, is not in slack.allowed_users."},
		"wrong secret": {change: func(p *slacktest.Press) { p.Secret = "other" }, status: 401},
		"too old":      {change: func(p *slacktest.Press) { p.At = time.Now().Add(-replayWindow - time.Second) }, status: 401},
		"too new":      {change: func(p *slacktest.Press) { p.At = time.Now().Add(2 * replayWindow) }, status: 401},
	} {
		t.Run(name, func(t *testing.T) {
			var got []registrar.Press
			buttons, server, press := newTestButtons(t, func(p registrar.Press) error { got = append(got, p); return test.refusal })
			test.change(&press)
			if status := serve(buttons, press.Request(t, buttonsURL)); status != test.status {
				t.Errorf("status = %d, want %d", status, test.status)
			}
			for i := range test.want {
				test.want[i].Installation, test.want[i].Channel, test.want[i].Timestamp = "ours", press.Message.Channel, press.Message.Timestamp
			}
			if diff := cmp.Diff(test.want, got); diff != "" {
				t.Errorf("presses (-want +got):\n%s", diff)
			}
			if whisper := strings.Join(server.Whispers(press.User), "\n"); whisper != test.whisper {
				t.Errorf("the user saw %q, want %q", whisper, test.whisper)
			}
		})
	}
}

func TestRequestCountsOnce(t *testing.T) {
	presses := 0
	buttons, _, press := newTestButtons(t, func(registrar.Press) error { presses++; return nil })
	first := press.Request(t, buttonsURL)
	second := first.Clone(t.Context())
	second.Body, _ = first.GetBody()
	if a, b := serve(buttons, first), serve(buttons, second); a != 200 || b != 401 || presses != 1 {
		t.Errorf("statuses %d and %d, %d presses", a, b, presses)
	}
}

func TestUnverifiableRequestsAreRefused(t *testing.T) {
	buttons, _, press := newTestButtons(t, func(registrar.Press) error { t.Error("a press was carried out"); return nil })
	for body, want := range map[string]int{"payload={}": 401, strings.Repeat("a", maxInteractionBytes+1): 413} {
		request := press.Request(t, buttonsURL)
		request.Body = io.NopCloser(strings.NewReader(body))
		if got := serve(buttons, request); got != want {
			t.Errorf("a changed body of %d bytes got %d, want %d", len(body), got, want)
		}
	}
	buttons.options.SigningSecret = ""
	if got := serve(buttons, press.Request(t, buttonsURL)); got != 401 {
		t.Errorf("status without a signing secret = %d", got)
	}
}

func TestSlackIsAnsweredBeforeTheWork(t *testing.T) {
	answered := make(chan struct{})
	buttons, _, press := newTestButtons(t, func(registrar.Press) error { <-answered; return nil })
	app := httptest.NewServer(buttons)
	defer app.Close()
	defer close(answered)
	response, err := (&http.Client{Timeout: time.Minute}).Do(press.Request(t, app.URL))
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	if _, err := io.ReadAll(response.Body); err != nil || response.StatusCode != http.StatusOK {
		t.Errorf("status %d, %v", response.StatusCode, err)
	}
}

func TestPressesOverSocketMode(t *testing.T) {
	presses := make(chan registrar.Press, 3)
	buttons, server, press := newTestButtons(t, func(p registrar.Press) error { presses <- p; return nil })
	ctx, stop := context.WithCancel(t.Context())
	var running sync.WaitGroup
	running.Go(func() { buttons.RunSocketMode(ctx) })
	defer running.Wait()
	defer stop()

	server.PressOverSocket(press)
	server.DropSocket()
	press.User = "U2"
	server.PressOverSocket(press)
	stop()
	running.Wait()
	want := registrar.Press{
		Action: "case.acknowledge", Value: "7", Actor: "slack:U1", Installation: "ours", Channel: press.Message.Channel, Timestamp: press.Message.Timestamp,
	}
	if len(presses) != 1 || <-presses != want {
		t.Error("want the press of U1 alone")
	}
	if got := server.Whispers("U2"); len(got) != 1 {
		t.Errorf("U2 saw %q, want one refusal", got)
	}
}
