// Package dialecttest tests a registry's poll dialect.
package dialecttest

import (
	"strings"
	"testing"

	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/testing/polltest"
)

// Check reads a frame with one dialect, and compares its [polltest.Summaries].
func Check(t *testing.T, dialect interpret.Dialect, frame, want string) {
	t.Helper()
	message := interpret.Read([]byte(frame), interpret.Options{Dialects: []interpret.Dialect{dialect}}).Message
	if got := polltest.Summaries(message); got != want {
		t.Errorf("events:\n got %s\nwant %s\n  in %s", got, want, frame)
	}
}

// CheckSamples reads the public samples that a file of [polltest.Expectations] lists.
func CheckSamples(t *testing.T, file string, dialects ...interpret.Dialect) {
	t.Helper()
	frames := polltest.Samples(t)
	for path, want := range polltest.Expectations(t, file) {
		t.Run(path, func(t *testing.T) {
			if frames[path] == nil {
				t.Fatal("there is no such sample")
			}
			message := interpret.Read(frames[path], interpret.Options{Dialects: dialects}).Message
			if got := polltest.Summaries(message); got != want {
				t.Errorf("events:\n got %s\nwant %s", got, want)
			}
			if strings.HasPrefix(path, "poll/") && (message.ID == "" || message.Problem != "") {
				t.Errorf("id = %q, problem = %q", message.ID, message.Problem)
			}
		})
	}
}
