package testenv

import (
	"testing"
)

// Slow skips the test under -short. Why completes the sentence "this test".
// Binary, Cluster and package temporaltest call it themselves.
func Slow(t testing.TB, why string) {
	t.Helper()
	if testing.Short() {
		t.Skipf("skipped by -short: this test %s", why)
	}
}
