package registrar

import "time"

// NotificationType is a webhook event's type, such as "domain.changed".
type NotificationType string

// Notification is an event for other systems, delivered by webhook.
type Notification struct {
	// Key makes publishing idempotent, and gives the webhook its stable id.
	Key      string           `json:"-"`
	Type     NotificationType `json:"-"`
	At       time.Time        `json:"-"`
	Registry Registry         `json:"registry"`
	Object   Ref              `json:"object,omitzero"`
	Changes  []Change         `json:"changes,omitempty"`
	// Details holds the facts that are particular to the type.
	Details map[string]string `json:"details,omitempty"`
}
