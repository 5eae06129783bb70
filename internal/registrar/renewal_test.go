package registrar

import (
	"testing"
	"time"
)

func TestNoWaitRunsPastARiseInUrgency(t *testing.T) {
	now := time.Date(2027, 5, 10, 3, 0, 0, 0, time.UTC)
	order := Renewal{OrderedAt: now, ExpiresAt: now.Add(20*oneDay + time.Minute)}
	for urgency := UrgencyNone; urgency < UrgencyExpired; {
		now = order.NextTry(now, time.Minute, 90*oneDay)
		if reached := order.UrgencyAt(now); reached > urgency {
			urgency++
			if reached != urgency || !now.Equal(order.reaches(urgency)) {
				t.Fatalf("urgency %d was first seen at %s, as %d", urgency, now, reached)
			}
		}
	}
}
