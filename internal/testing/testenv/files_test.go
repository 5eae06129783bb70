package testenv

import (
	"fmt"
	"runtime"
	"testing"
)

// verdict records how a helper ended a test.
type verdict struct {
	testing.TB
	outcome string
}

func (v *verdict) Fatalf(string, ...any) { v.outcome = "fail"; runtime.Goexit() }
func (v *verdict) Skipf(string, ...any)  { v.outcome = "skip"; runtime.Goexit() }

// outcomeOf returns whether a helper lets a test "pass", or makes it "skip" or "fail".
func outcomeOf(t *testing.T, find func(testing.TB, string) string, name string) string {
	v, done := &verdict{TB: t, outcome: "pass"}, make(chan struct{})
	go func() {
		defer close(done)
		find(v, name)
	}()
	<-done
	return v.outcome
}

func TestMissingInputFailsInCIUnlessDeclared(t *testing.T) {
	const absent = "eppflow-has-no-such-thing"
	for _, c := range []struct{ ci, declared, shared, tool string }{
		{ci: "", shared: "skip", tool: "skip"},
		{ci: "true", shared: "fail", tool: "fail"},
		{ci: "true", declared: "skip", shared: "skip", tool: "fail"},
		{ci: "true", declared: "yes", shared: "fail", tool: "fail"},
	} {
		t.Setenv("CI", c.ci)
		t.Setenv("EPPFLOW_TEST_SHARED", c.declared)
		settings := fmt.Sprintf(" with CI=%q and EPPFLOW_TEST_SHARED=%q", c.ci, c.declared)
		Want(t, "Shared"+settings, outcomeOf(t, Shared, absent), c.shared)
		Want(t, "Tool"+settings, outcomeOf(t, Tool, absent), c.tool)
	}
}
