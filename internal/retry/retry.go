// Package retry holds the waits between tries.
package retry

import (
	"context"
	"math/rand/v2"
	"time"
)

// Doubled returns the wait after a number of failures in a row. It is first after
// one failure, and doubles up to limit.
func Doubled(failures int, first, limit time.Duration) time.Duration {
	return min(first<<min(max(failures-1, 0), 20), limit)
}

// Backoff is [Doubled] less up to a quarter, so that replicas do not retry together.
func Backoff(failures int, first, limit time.Duration) time.Duration {
	wait := Doubled(failures, first, limit)
	return wait - rand.N(wait/4+1)
}

// Sleep waits for d, or returns why ctx ended first.
func Sleep(ctx context.Context, d time.Duration) error {
	if d > 0 {
		timer := time.NewTimer(d)
		defer timer.Stop()
		select {
		case <-timer.C:
		case <-ctx.Done():
		}
	}
	return context.Cause(ctx)
}
