package notifier

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strconv"
	"time"

	standardwebhooks "github.com/standard-webhooks/standard-webhooks/libraries/go"

	"github.com/eppflow/eppflow/internal/outbox/destination"
	"github.com/eppflow/eppflow/internal/registrar"
)

// maxAnswerBytes is how much of an answer is read, only to reuse its connection.
const maxAnswerBytes = 64 << 10

// endpoint is a [destination.Webhook] that signs as the Standard Webhooks specification describes.
type endpoint struct {
	address string
	signer  *standardwebhooks.Webhook
	client  *http.Client
}

// NewWebhook returns a Webhook. No error quotes the secret or the address.
func NewWebhook(options destination.WebhookOptions) (destination.Webhook, error) {
	if parsed, err := url.Parse(options.URL); err != nil || parsed.Host == "" || parsed.Scheme != "http" && parsed.Scheme != "https" {
		return nil, errors.New("the url must start with http:// or https:// and name a host")
	}
	signer, err := standardwebhooks.NewWebhook(options.Secret)
	if err != nil {
		return nil, errors.New(`the secret must be base64, with or without the prefix "whsec_"; make one with: openssl rand -base64 32`)
	}
	return &endpoint{address: options.URL, signer: signer, client: newHTTPClient()}, nil
}

// Send takes only a 2xx answer as success.
func (e *endpoint) Send(ctx context.Context, id string, notification registrar.Notification) error {
	request, err := e.newRequest(ctx, id, notification)
	if err != nil {
		return withoutURL(err)
	}
	response, err := e.client.Do(request)
	if err != nil {
		return withoutURL(err)
	}
	defer response.Body.Close()
	_, _ = io.CopyN(io.Discard, response.Body, maxAnswerBytes) // the status alone decides

	switch status := response.StatusCode; status / 100 {
	case 2:
		return nil
	case 3:
		return fmt.Errorf("HTTP %d: redirects are not followed, so configure the final address", status)
	default:
		if wait := retryAfter(response.Header.Get("Retry-After")); wait > 0 {
			return fmt.Errorf("HTTP %d: %w", status, &destination.RateLimitError{RetryAfter: wait})
		}
		return fmt.Errorf("HTTP %d", status)
	}
}

func (e *endpoint) newRequest(ctx context.Context, id string, notification registrar.Notification) (*http.Request, error) {
	body, err := json.Marshal(struct {
		Type      registrar.NotificationType `json:"type"`
		Timestamp time.Time                  `json:"timestamp"`
		Data      registrar.Notification     `json:"data"`
	}{notification.Type, notification.At.UTC(), notification})
	if err != nil {
		return nil, err
	}
	now := time.Now()
	signature, err := e.signer.Sign(id, now, body)
	if err != nil {
		return nil, err
	}
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, e.address, bytes.NewReader(body))
	if err != nil {
		return nil, err
	}
	request.Header.Set("Content-Type", "application/json")
	request.Header.Set("User-Agent", "eppflow")
	request.Header.Set(standardwebhooks.HeaderWebhookID, id)
	request.Header.Set(standardwebhooks.HeaderWebhookTimestamp, strconv.FormatInt(now.Unix(), 10))
	request.Header.Set(standardwebhooks.HeaderWebhookSignature, signature)
	return request, nil
}

// retryAfter reads both forms of the header, seconds and a date.
func retryAfter(header string) time.Duration {
	if seconds, err := strconv.ParseInt(header, 10, 32); err == nil {
		return time.Duration(seconds) * time.Second
	}
	if at, err := http.ParseTime(header); err == nil {
		return time.Until(at)
	}
	return 0
}
