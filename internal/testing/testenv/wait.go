package testenv

import (
	"testing"
	"time"
)

// Patience is generous because it only costs time when a test fails.
const Patience = 90 * time.Second

// Eventually waits until done reports true, and fails the test if that does
// not happen. What completes the sentence "timed out waiting for".
func Eventually(t testing.TB, what string, done func() bool) {
	t.Helper()
	deadline := time.Now().Add(Patience)
	for pause := 2 * time.Millisecond; !done(); pause = min(2*pause, 100*time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("timed out after %s waiting for %s", Patience, what)
		}
		time.Sleep(pause)
	}
}
