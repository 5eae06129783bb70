package registrar

import (
	"time"
)

// NoticeKind says which of an expiry's three notices is meant.
type NoticeKind string

// The notices that gTLD policy asks for.
const (
	FirstNotice   NoticeKind = "first"
	SecondNotice  NoticeKind = "second"
	ExpiredNotice NoticeKind = "expired"
)

// NoticeWindow holds the expiries that are due a notice: after After, up to Until.
type NoticeWindow struct {
	Notice NoticeKind `json:"notice"`
	After  time.Time  `json:"after"`
	Until  time.Time  `json:"until"`
}

// ExpiryNotice says that an object's holder is due a reminder.
type ExpiryNotice struct {
	Notice     NoticeKind `json:"notice"`
	Registry   Registry   `json:"registry"`
	ObjectID   ObjectID   `json:"object_id"`
	Object     Ref        `json:"object"`
	ExpiryDate Date       `json:"expiry_date"`
	ExpiresAt  time.Time  `json:"expires_at"`
	AutoRenew  *bool      `json:"auto_renew"`
}
