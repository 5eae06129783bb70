package testenv

import (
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

func TestMissingInputSkipsExceptInCI(t *testing.T) {
	for ci, want := range map[string]string{"": "skip", "true": "fail"} {
		t.Setenv("CI", ci)
		for name, find := range map[string]func(testing.TB, string) string{"Shared": Shared, "Tool": Tool} {
			v, done := &verdict{TB: t, outcome: "pass"}, make(chan struct{})
			go func() {
				defer close(done)
				find(v, "eppflow-has-no-such-thing")
			}()
			<-done
			if v.outcome != want {
				t.Errorf("%s with CI=%q: got %s, want %s", name, ci, v.outcome, want)
			}
		}
	}
}
