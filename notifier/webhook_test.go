package notifier

import (
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	standardwebhooks "github.com/standard-webhooks/standard-webhooks/libraries/go"

	"github.com/eppflow/eppflow/internal/outbox/destination"
	"github.com/eppflow/eppflow/internal/registrar"
)

const webhookSecret = "whsec_YSBzZWNyZXQgZm9yIHRlc3Rz"

func sendTo(t *testing.T, handler http.HandlerFunc) error {
	t.Helper()
	server := httptest.NewServer(handler)
	defer server.Close()
	webhook, err := NewWebhook(destination.WebhookOptions{URL: server.URL + "/hook?token=hidden", Secret: webhookSecret})
	if err != nil {
		t.Fatal(err)
	}
	return webhook.Send(t.Context(), "msg_1", registrar.Notification{
		Type: "domain.changed", At: time.Date(2026, 12, 1, 10, 0, 0, 0, time.UTC), Registry: "example",
		Object: registrar.Ref{Type: registrar.Domain, Name: "shop.example"},
	})
}

func TestWebhookIsSigned(t *testing.T) {
	verifier, err := standardwebhooks.NewWebhook(webhookSecret)
	if err != nil {
		t.Fatal(err)
	}
	var body []byte
	var header http.Header
	if err := sendTo(t, func(_ http.ResponseWriter, r *http.Request) { header = r.Header; body, _ = io.ReadAll(r.Body) }); err != nil {
		t.Fatal(err)
	}
	if err := verifier.Verify(body, header); err != nil || header.Get("Webhook-Id") != "msg_1" {
		t.Errorf("headers %v: %v", header, err)
	}
	want := `{"type":"domain.changed","timestamp":"2026-12-01T10:00:00Z","data":{"registry":"example","object":{"type":"domain","name":"shop.example"}}}`
	if string(body) != want {
		t.Errorf("body = %s, want %s", body, want)
	}
}

func TestWebhookFollowsNoRedirect(t *testing.T) {
	requests := 0
	err := sendTo(t, func(w http.ResponseWriter, r *http.Request) {
		requests++
		http.Redirect(w, r, "/moved", http.StatusTemporaryRedirect)
	})
	if err == nil || requests != 1 {
		t.Errorf("%d requests, error %v", requests, err)
	}
}

func TestWebhookLeavesAnEndlessAnswer(t *testing.T) {
	written := 0
	err := sendTo(t, func(w http.ResponseWriter, _ *http.Request) {
		for n := 1; n > 0; written += n {
			n, _ = w.Write(make([]byte, 1<<16))
		}
	})
	if err != nil || written > 64<<20 {
		t.Errorf("the receiver got %d bytes out, error %v", written, err)
	}
}

func TestWebhookReportsRetryAfter(t *testing.T) {
	for _, header := range []string{"3600", time.Now().Add(time.Hour).UTC().Format(http.TimeFormat)} {
		err := sendTo(t, func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Retry-After", header)
			w.WriteHeader(http.StatusTooManyRequests)
		})
		if limited, ok := errors.AsType[*destination.RateLimitError](err); !ok || limited.RetryAfter.Round(time.Hour) != time.Hour {
			t.Errorf("Retry-After: %s gave %v", header, err)
		}
	}
}

func TestWebhookErrorsQuoteNoSecret(t *testing.T) {
	_, badURL := NewWebhook(destination.WebhookOptions{URL: "hidden", Secret: webhookSecret})
	_, badSecret := NewWebhook(destination.WebhookOptions{URL: "http://127.0.0.1/", Secret: "hidden!"})
	dropped := sendTo(t, func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) })
	for _, err := range []error{badURL, badSecret, dropped} {
		if err == nil || strings.Contains(err.Error(), "hidden") {
			t.Errorf("error = %v", err)
		}
	}
}
