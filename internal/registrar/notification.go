package registrar

import (
	"regexp"
	"slices"
	"strings"
	"time"
)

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

// NotificationTypes lists every type of webhook event. docs/webhooks.md describes each.
func NotificationTypes() []NotificationType {
	return []NotificationType{
		"domain.changed", "host.changed", "contact.changed", "network.changed",
		"action.pending", "action.done", "action.incomplete", "action.denied", "action.refused", "action.overdue", "action.abandoned",
		"case.held", "case.acknowledged", "case.released", "case.closed",
		"transfer.pending", "transfer.completed", "transfer.rejected", "transfer.cancelled", "transfer.failed",
		"sync.in_sync", "sync.blocked", "sync.failed", "sync.drifted",
		"renewal.renewed", "renewal.confirmed", "renewal.pending", "renewal.blocked", "renewal.refused", "renewal.failed", "renewal.cancelled",
		"expiry.notice",
	}
}

// Known reports whether any event has this type, in which "*" stands for any text.
func (t NotificationType) Known() bool {
	pattern, err := regexp.Compile("^" + strings.ReplaceAll(regexp.QuoteMeta(string(t)), `\*`, ".*") + "$")
	return err == nil && slices.ContainsFunc(NotificationTypes(), func(known NotificationType) bool { return pattern.MatchString(string(known)) })
}
