package renewal

import (
	"fmt"
	"strconv"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// noticeWindows returns the windows at one moment, given how long before an expiry
// the first two open. With 35 and 10 days they are the policy's: 26 to 35 and 4 to
// 10 days before the expiry, and the 5 days after it.
func noticeWindows(now time.Time, first, second time.Duration) []registrar.NoticeWindow {
	return []registrar.NoticeWindow{
		{Notice: registrar.FirstNotice, After: now.Add(max(first-9*oneDay, second)), Until: now.Add(first)},
		{Notice: registrar.SecondNotice, After: now.Add(max(second-6*oneDay, 0)), Until: now.Add(second)},
		{Notice: registrar.ExpiredNotice, After: now.Add(-5 * oneDay), Until: now},
	}
}

// noticeNotification returns the notice as a webhook event.
func noticeNotification(n registrar.ExpiryNotice) registrar.Notification {
	details := map[string]string{"expiry_date": string(n.ExpiryDate), "expires_at": n.ExpiresAt.UTC().Format(time.RFC3339), "notice": string(n.Notice)}
	if n.AutoRenew != nil {
		details["auto_renew"] = strconv.FormatBool(*n.AutoRenew)
	}
	return registrar.Notification{
		Key:  fmt.Sprintf("expiry/%d/%s/%s", n.ObjectID, n.ExpiryDate, n.Notice),
		Type: "expiry.notice", Registry: n.Registry, Object: n.Object, Details: details,
	}
}
