// Package destination is what the rest of eppflow knows of package notifier. It stands
// here because whatever notifier itself exports could never change.
package destination

import (
	"context"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// RateLimitError means that the receiver asked for a pause.
type RateLimitError struct {
	RetryAfter time.Duration
}

func (e *RateLimitError) Error() string {
	return fmt.Sprintf("rate limited for %s", e.RetryAfter)
}

// Webhook sends events to one address. It is safe for concurrent use.
type Webhook interface {
	// Send delivers a notification once. The id must be the same for every
	// attempt, so that the receiver can drop repeats.
	Send(ctx context.Context, id string, notification registrar.Notification) error
}

// WebhookOptions says where events go.
type WebhookOptions struct {
	URL string
	// Secret is in base64, with or without the prefix "whsec_".
	Secret string
}
