package workflows

import (
	"context"
	"fmt"
	"sync"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"go.temporal.io/sdk/activity"
	"go.temporal.io/sdk/testsuite"

	"github.com/eppflow/eppflow/internal/registrar"
)

// world runs one workflow in skipped time, and logs what its activities did.
type world struct {
	*testsuite.TestWorkflowEnvironment
	began time.Time
	mu    sync.Mutex
	log   []string
}

func newWorld() *world {
	w := &world{TestWorkflowEnvironment: new(testsuite.WorkflowTestSuite).NewTestWorkflowEnvironment()}
	w.SetStartTime(time.Date(2026, 12, 1, 10, 0, 0, 0, time.UTC))
	w.began = w.Now()
	w.SetTestTimeout(time.Minute)
	Register(w)
	return w
}

// standIn takes an activity's place.
func standIn[In, Out any](w *world, name string, act func(In) (Out, error)) {
	w.RegisterActivityWithOptions(func(_ context.Context, input In) (Out, error) {
		w.mu.Lock()
		defer w.mu.Unlock()
		return act(input)
	}, activity.RegisterOptions{Name: name})
}

// note logs a deed with the whole minutes since the start.
func (w *world) note(deed string) {
	since := w.Now().Sub(w.began)
	w.log = append(w.log, fmt.Sprintf("%d:%02d %s", int(since.Hours()), int(since.Minutes())%60, deed))
}

// wakeAt changes the facts after a while, and sends so many wake-ups.
func (w *world) wakeAt(delay time.Duration, wakes int, happen func()) {
	w.RegisterDelayedCallback(func() {
		w.mu.Lock()
		happen()
		w.mu.Unlock()
		for range wakes {
			w.SignalWorkflow(registrar.WakeSignal, nil)
		}
	}, delay)
}

func (w *world) signalAt(delay time.Duration, name string, input request) {
	w.RegisterDelayedCallback(func() { w.SignalWorkflow(name, input) }, delay)
}

// updateAt logs the update's answer.
func (w *world) updateAt(delay time.Duration, name string, input request) {
	w.RegisterDelayedCallback(func() {
		w.UpdateWorkflow(name, name+delay.String(), &testsuite.TestUpdateCallback{
			OnAccept: func() {}, OnReject: func(err error) { w.note("rejected: " + err.Error()) },
			OnComplete: func(_ any, err error) {
				if err != nil {
					w.note("refused: " + reasonOf(err))
				}
			},
		}, input)
	}, delay)
}

func (w *world) run(name registrar.WorkflowType) error {
	w.ExecuteWorkflow(string(name), registrar.Subject{Registry: "example", ID: 1})
	return w.GetWorkflowError()
}

// expect runs a workflow to its end.
func (w *world) expect(t *testing.T, name registrar.WorkflowType, log ...string) {
	t.Helper()
	if err := w.run(name); err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(log, w.log); diff != "" {
		t.Errorf("what was done, and when (-want +got):\n%s", diff)
	}
}
