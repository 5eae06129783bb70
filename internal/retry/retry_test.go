package retry

import (
	"context"
	"errors"
	"testing"
	"time"
)

func TestWaitsDoubleUpToTheLimit(t *testing.T) {
	for failures, want := range map[int]time.Duration{0: time.Second, 1: time.Second, 2: 2 * time.Second, 6: 32 * time.Second, 7: time.Minute, 500: time.Minute} {
		if got := Doubled(failures, time.Second, time.Minute); got != want {
			t.Errorf("Doubled(%d) = %v, want %v", failures, got, want)
		}
		if got := Backoff(failures, time.Second, time.Minute); got > want || got < want*3/4 {
			t.Errorf("Backoff(%d) = %v, want up to a quarter under %v", failures, got, want)
		}
	}
}

func TestSleepReturnsWhyItsContextEnded(t *testing.T) {
	ctx, cancel := context.WithCancelCause(t.Context())
	cause := errors.New("shutting down")
	cancel(cause)
	if err := Sleep(ctx, time.Hour); !errors.Is(err, cause) {
		t.Errorf("got %v, want %v", err, cause)
	}
}
