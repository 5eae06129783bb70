// Package destination is what the rest of eppflow knows of package notifier. It stands
// here because whatever notifier itself exports could never change.
package destination

import (
	"fmt"
	"time"
)

// RateLimitError means that the receiver asked for a pause.
type RateLimitError struct {
	RetryAfter time.Duration
}

func (e *RateLimitError) Error() string {
	return fmt.Sprintf("rate limited for %s", e.RetryAfter)
}
