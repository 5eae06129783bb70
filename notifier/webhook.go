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

	"github.com/eppflow/eppflow/internal/registrar"
)

// maxAnswerBytes is how much of an answer is read, only to reuse its connection.
const maxAnswerBytes = 64 << 10

// Webhook sends events to one address, signed as the Standard Webhooks
// specification describes. It is safe for concurrent use.
type Webhook struct {
	address string
	signer  *standardwebhooks.Webhook
	client  *http.Client
}

// NewWebhook returns a Webhook. The secret is in base64, with or without the
// prefix "whsec_". No error quotes the secret or the address.
func NewWebhook(address, secret string) (*Webhook, error) {
	if parsed, err := url.Parse(address); err != nil || parsed.Host == "" || parsed.Scheme != "http" && parsed.Scheme != "https" {
		return nil, errors.New("the url must start with http:// or https:// and name a host")
	}
	signer, err := standardwebhooks.NewWebhook(secret)
	if err != nil {
		return nil, errors.New(`the secret must be base64, with or without the prefix "whsec_"; make one with: openssl rand -base64 32`)
	}
	return &Webhook{address: address, signer: signer, client: newHTTPClient()}, nil
}

// Send delivers a notification once. Only a 2xx answer is success. The id must
// be the same for every attempt, so that the receiver can drop repeats.
func (w *Webhook) Send(ctx context.Context, id string, notification registrar.Notification) error {
	request, err := w.newRequest(ctx, id, notification)
	if err != nil {
		return withoutURL(err)
	}
	response, err := w.client.Do(request)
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
			return fmt.Errorf("HTTP %d: %w", status, &RateLimitError{RetryAfter: wait})
		}
		return fmt.Errorf("HTTP %d", status)
	}
}

func (w *Webhook) newRequest(ctx context.Context, id string, notification registrar.Notification) (*http.Request, error) {
	body, err := json.Marshal(struct {
		Type      registrar.NotificationType `json:"type"`
		Timestamp time.Time                  `json:"timestamp"`
		Data      registrar.Notification     `json:"data"`
	}{notification.Type, notification.At.UTC(), notification})
	if err != nil {
		return nil, err
	}
	now := time.Now()
	signature, err := w.signer.Sign(id, now, body)
	if err != nil {
		return nil, err
	}
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, w.address, bytes.NewReader(body))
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
