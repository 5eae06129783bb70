package destination

import (
	"context"

	"github.com/eppflow/eppflow/internal/registrar"
)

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
