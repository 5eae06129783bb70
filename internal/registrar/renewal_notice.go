package registrar

import (
	"fmt"
	"strconv"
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

// NoticeWindows returns the windows at one moment, given how long before an expiry
// the first two open. With 35 and 10 days they are the policy's: 26 to 35 and 4 to
// 10 days before the expiry, and the 5 days after it.
func NoticeWindows(now time.Time, first, second time.Duration) []NoticeWindow {
	return []NoticeWindow{
		{FirstNotice, now.Add(max(first-9*oneDay, second)), now.Add(first)},
		{SecondNotice, now.Add(max(second-6*oneDay, 0)), now.Add(second)},
		{ExpiredNotice, now.Add(-5 * oneDay), now},
	}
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

// Notification returns the notice as a webhook event.
func (n ExpiryNotice) Notification() Notification {
	details := map[string]string{"expiry_date": string(n.ExpiryDate), "expires_at": n.ExpiresAt.UTC().Format(time.RFC3339), "notice": string(n.Notice)}
	if n.AutoRenew != nil {
		details["auto_renew"] = strconv.FormatBool(*n.AutoRenew)
	}
	return Notification{
		Key:  fmt.Sprintf("expiry/%d/%s/%s", n.ObjectID, n.ExpiryDate, n.Notice),
		Type: "expiry.notice", Registry: n.Registry, Object: n.Object, Details: details,
	}
}
