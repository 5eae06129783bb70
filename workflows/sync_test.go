package workflows

import (
	"context"
	"errors"
	"log/slog"
	"sync"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"go.temporal.io/sdk/activity"
	"go.temporal.io/sdk/converter"
	"go.temporal.io/sdk/temporal"
	"go.temporal.io/sdk/testsuite"
	"go.temporal.io/sdk/workflow"

	"github.com/eppflow/eppflow/internal/activityapi"
	"github.com/eppflow/eppflow/internal/registrar"
)

// syncBench runs a sync workflow against scripted activities.
type syncBench struct {
	*testsuite.TestWorkflowEnvironment
	t     *testing.T
	began time.Time

	mu sync.Mutex
	// calls holds, for each registry, how many minutes after the start it was worked at.
	calls map[registrar.Registry][]int
}

func newSyncBench(t *testing.T) *syncBench {
	var suite testsuite.WorkflowTestSuite
	suite.SetLogger(slog.New(slog.DiscardHandler))
	b := &syncBench{TestWorkflowEnvironment: suite.NewTestWorkflowEnvironment(), t: t, calls: map[registrar.Registry][]int{}}
	b.SetTestTimeout(time.Minute)
	b.began = b.Now()
	Register(b)
	b.RegisterActivityWithOptions(func(context.Context, registrar.Subject) (registrar.StatedWish, error) {
		return registrar.StatedWish{Name: "ns1.shop.example"}, nil
	}, activity.RegisterOptions{Name: "ReadWish"})
	b.RegisterActivityWithOptions(func(_ context.Context, subject registrar.Subject) (activityapi.SyncWork, error) {
		if subject.Registry != "" {
			return activityapi.SyncWork{Run: 7, Registries: []registrar.Registry{subject.Registry}}, nil
		}
		return activityapi.SyncWork{Run: 7, Registries: []registrar.Registry{"example", "other"}}, nil
	}, activity.RegisterOptions{Name: "OpenSyncRun"})
	b.RegisterActivityWithOptions(func(_ context.Context, run registrar.SyncRunID) (registrar.SyncTally, error) {
		return registrar.SyncTally{Changed: int(run)}, nil
	}, activity.RegisterOptions{Name: "FinishSyncRun"})
	return b
}

// syncScript answers an activity with each registry's results in turn, and fails it when they run out.
func syncScript[Result any](b *syncBench, name string, results map[registrar.Registry][]Result) {
	b.RegisterActivityWithOptions(func(_ context.Context, subject registrar.Subject) (result Result, err error) {
		b.mu.Lock()
		defer b.mu.Unlock()
		turn := len(b.calls[subject.Registry])
		b.calls[subject.Registry] = append(b.calls[subject.Registry], int(b.Now().Sub(b.began).Round(time.Minute).Minutes()))
		if turn >= len(results[subject.Registry]) {
			return result, temporal.NewNonRetryableApplicationError("off the script", "Refused", nil)
		}
		return results[subject.Registry][turn], nil
	}, activity.RegisterOptions{Name: name})
}

func (b *syncBench) wakeAfter(delay time.Duration) {
	b.RegisterDelayedCallback(func() { b.SignalWorkflow(registrar.WakeSignal, nil) }, delay)
}

// wakeDuringFirst signals while the activity's first call is under way.
func (b *syncBench) wakeDuringFirst(name string) {
	wake := sync.OnceFunc(func() { b.SignalWorkflow(registrar.WakeSignal, nil) })
	b.SetOnActivityStartedListener(func(info *activity.Info, _ context.Context, _ converter.EncodedValues) {
		if info.ActivityType.Name == name {
			wake()
		}
	})
}

func (b *syncBench) wantCalls(registry registrar.Registry, minutes ...int) {
	b.t.Helper()
	if err := b.GetWorkflowError(); err != nil {
		b.t.Fatal(err)
	}
	if diff := cmp.Diff(minutes, b.calls[registry]); diff != "" {
		b.t.Errorf("times of the work at %s (-want +got):\n%s", registry, diff)
	}
}

func (b *syncBench) wantTally(want registrar.SyncTally) {
	b.t.Helper()
	var report registrar.SyncReport
	if err := b.GetWorkflowResult(&report); err != nil || report.Tally != want {
		b.t.Errorf("the result is %+v, %v; want %+v", report, err, want)
	}
}

func syncLooks(states ...registrar.SyncState) map[registrar.Registry][]activityapi.SyncStatus {
	var looks []activityapi.SyncStatus
	for _, state := range states {
		looks = append(looks, activityapi.SyncStatus{Outcome: registrar.SyncOutcome{State: state}, FirstCheck: 10 * time.Minute, MaxCheckInterval: 30 * time.Minute})
	}
	return map[registrar.Registry][]activityapi.SyncStatus{"example": looks}
}

var syncSubject = registrar.Subject{Registry: "example", ID: 1}

func TestSyncWaitsEverLongerUntilItIsWoken(t *testing.T) {
	b := newSyncBench(t)
	const waiting = registrar.SyncWaiting
	syncScript(b, "SyncWish", syncLooks(waiting, waiting, waiting, waiting, registrar.SyncMet))
	b.wakeAfter(65 * time.Minute)
	b.ExecuteWorkflow(string(registrar.SyncWorkflow), syncSubject)
	b.wantCalls("example", 0, 10, 30, 60, 65)
	b.wantTally(registrar.SyncTally{Unchanged: 1})
}

func TestSyncDoesNotEndOnAnUnreadWakeUp(t *testing.T) {
	b := newSyncBench(t)
	syncScript(b, "SyncWish", syncLooks(registrar.SyncMet, registrar.SyncBlocked))
	b.wakeDuringFirst("SyncWish")
	b.ExecuteWorkflow(string(registrar.SyncWorkflow), syncSubject)
	b.wantCalls("example", 0, 0)
	b.wantTally(registrar.SyncTally{Blocked: 1})
}

func TestSyncRunHoldsBackOnlyWhereThereIsMaintenance(t *testing.T) {
	b := newSyncBench(t)
	window := registrar.Shift{MaintenanceUntil: b.began.Add(20 * time.Minute)}
	syncScript(b, "WorkOnSyncRun", map[registrar.Registry][]registrar.Shift{
		"example": {window, window, {Finished: true}}, "other": {{}, {Finished: true}},
	})
	b.ExecuteWorkflow(string(registrar.SyncRunWorkflow), registrar.Subject{ID: 7})
	b.wantCalls("example", 0, 15, 20)
	b.wantCalls("other", 0, 0)
	b.wantTally(registrar.SyncTally{Changed: 7})
}

func TestSyncRunFailsWithItsWork(t *testing.T) {
	b := newSyncBench(t)
	syncScript(b, "WorkOnSyncRun", map[registrar.Registry][]registrar.Shift{"other": {{Finished: true}}})
	b.ExecuteWorkflow(string(registrar.SyncRunWorkflow), registrar.Subject{ID: 7})
	if failure, ok := errors.AsType[*temporal.ApplicationError](b.GetWorkflowError()); !ok || failure.Message() != "off the script" {
		t.Errorf("the run ended with %v", b.GetWorkflowError())
	}
}

func TestSyncWatchReadsLateNewsAndWaitsOutMaintenance(t *testing.T) {
	b := newSyncBench(t)
	syncScript(b, "WatchWishes", map[registrar.Registry][]registrar.Shift{
		"example": {{Finished: true}, {}, {MaintenanceUntil: b.began.Add(5 * time.Minute)}, {Finished: true}},
	})
	b.wakeDuringFirst("WatchWishes")
	b.ExecuteWorkflow(string(registrar.SyncWatchWorkflow), registrar.Subject{Registry: "example"})
	b.wantCalls("example", 0, 0, 0, 5)
}

func TestSyncWorkflowsContinueAsNewWithTheirSubject(t *testing.T) {
	registry := registrar.Subject{Registry: "example"}
	for name, subjects := range map[registrar.WorkflowType][2]registrar.Subject{
		registrar.SyncWorkflow:      {syncSubject, syncSubject},
		registrar.SyncWatchWorkflow: {registry, registry},
		registrar.SyncSweepWorkflow: {registry, {Registry: "example", ID: 7}},
	} {
		b := newSyncBench(t)
		b.SetContinueAsNewSuggested(true)
		b.ExecuteWorkflow(string(name), subjects[0])
		next, ok := errors.AsType[*workflow.ContinueAsNewError](b.GetWorkflowError())
		if !ok {
			t.Fatalf("%s ended with %v", name, b.GetWorkflowError())
		}
		var subject registrar.Subject
		if err := converter.GetDefaultDataConverter().FromPayloads(next.Input, &subject); err != nil || subject != subjects[1] || next.WorkflowType.Name != string(name) {
			t.Errorf("%s continues as %s with %+v, %v", name, next.WorkflowType.Name, subject, err)
		}
	}
}
