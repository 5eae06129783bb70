package workflows

import (
	"context"
	"errors"
	"slices"
	"testing"
	"time"

	"go.temporal.io/sdk/activity"
	"go.temporal.io/sdk/temporal"
	"go.temporal.io/sdk/testsuite"
	"go.temporal.io/sdk/workflow"

	"github.com/eppflow/eppflow/internal/activityapi"
	"github.com/eppflow/eppflow/internal/registrar"
)

// renewalWorld stands in for the database and the registry behind one order.
type renewalWorld struct {
	*world
	order activityapi.RenewalStatus
	// answer is the state that the next try finds; none means that the registry is down.
	answer  registrar.RenewalState
	lastTry time.Time
	// escalations holds the time that was left at each.
	escalations []time.Duration
}

func newRenewalWorld(left time.Duration, answer registrar.RenewalState) *renewalWorld {
	w := &renewalWorld{world: newWorld(), answer: answer}
	w.order = activityapi.RenewalStatus{FirstCheck: 15 * time.Minute, MaxCheckInterval: 48 * time.Hour, Renewal: registrar.Renewal{
		ID: 1, Object: registrar.Ref{Type: registrar.Domain, Name: "shop.example"}, State: registrar.RenewalOrdered, OrderedAt: w.Now(), ExpiresAt: w.Now().Add(left),
	}}
	locked := func(step func() error) (activityapi.RenewalStatus, error) {
		w.mu.Lock()
		defer w.mu.Unlock()
		err := step()
		return w.order, err
	}
	stand := func(name string, step func() error) {
		w.RegisterActivityWithOptions(func(context.Context, registrar.Subject) (activityapi.RenewalStatus, error) { return locked(step) },
			activity.RegisterOptions{Name: name})
	}
	stand("ReadRenewal", func() error { return nil })
	stand("CancelRenewal", func() error { w.order.State = registrar.RenewalCancelled; return nil })
	stand("AdvanceRenewal", func() error {
		if w.answer == "" {
			return errors.New("the registry is down")
		}
		w.order.State, w.lastTry = w.answer, w.Now()
		return nil
	})
	w.RegisterActivityWithOptions(func(_ context.Context, _ registrar.Subject, now time.Time) (activityapi.RenewalStatus, error) {
		return locked(func() error {
			w.order.Urgency, w.escalations = w.order.UrgencyAt(now), append(w.escalations, w.order.ExpiresAt.Sub(now))
			return nil
		})
	}, activity.RegisterOptions{Name: "EscalateRenewal"})
	return w
}

func (w *renewalWorld) answerAfter(delay time.Duration, answer registrar.RenewalState) {
	w.wakeAt(delay, 1, func() { w.answer = answer })
}

func TestRenewalEscalatesAsTheExpiryNears(t *testing.T) {
	const day = 24 * time.Hour
	w := newRenewalWorld(20*day, registrar.RenewalBlocked)
	w.answerAfter(20*day+time.Minute, registrar.RenewalConfirmed)
	if err := w.run(registrar.RenewalWorkflow); err != nil {
		t.Fatal(err)
	}
	if want := []time.Duration{17 * day, 14 * day, 7 * day, 3 * day, day, 0}; !slices.Equal(w.escalations, want) {
		t.Errorf("escalated with %v left, want %v", w.escalations, want)
	}
}

func TestRenewalHearsAVerdictAtOnce(t *testing.T) {
	w := newRenewalWorld(1000*time.Hour, registrar.RenewalPending)
	w.answerAfter(5*time.Hour, registrar.RenewalRenewed)
	if err := w.run(registrar.RenewalWorkflow); err != nil || w.lastTry.Sub(w.order.OrderedAt) != 5*time.Hour || len(w.escalations) > 0 {
		t.Errorf("ended after %s with escalations %v: %v", w.lastTry.Sub(w.order.OrderedAt), w.escalations, err)
	}
}

func TestRenewalEscalatesWhileTheRegistryIsDown(t *testing.T) {
	w := newRenewalWorld(48*time.Hour, "")
	w.answerAfter(2*time.Hour, registrar.RenewalRenewed)
	if err := w.run(registrar.RenewalWorkflow); err != nil || len(w.escalations) != 1 || w.order.State != registrar.RenewalRenewed {
		t.Errorf("ended %s with escalations %v: %v", w.order.State, w.escalations, err)
	}
}

func TestAReopenedRenewalEscalatesAgainExceptInOlderHistories(t *testing.T) {
	for version, want := range map[workflow.Version]int{workflow.DefaultVersion: 1, 1: 2} {
		w := newRenewalWorld(48*time.Hour, "")
		w.OnGetVersion("reopened-order-escalates", workflow.DefaultVersion, 1).Return(version)
		w.wakeAt(45*time.Minute, 1, func() { w.order.Urgency = registrar.UrgencyNone })
		w.answerAfter(3*time.Hour, registrar.RenewalRenewed)
		if err := w.run(registrar.RenewalWorkflow); err != nil || len(w.escalations) != want {
			t.Errorf("version %d escalated with %v left, want %d escalations: %v", version, w.escalations, want, err)
		}
	}
}

func TestCancellingARenewalGivesTheOrderUp(t *testing.T) {
	w := newRenewalWorld(1000*time.Hour, registrar.RenewalBlocked)
	w.RegisterDelayedCallback(w.CancelWorkflow, time.Hour+time.Minute)
	if err := w.run(registrar.RenewalWorkflow); !temporal.IsCanceledError(err) || w.order.State != registrar.RenewalCancelled {
		t.Errorf("the order is %s: %v", w.order.State, err)
	}
}

func TestALongRenewalContinuesAsNew(t *testing.T) {
	if err := newRenewalWorld(-time.Hour, registrar.RenewalRefused).run(registrar.RenewalWorkflow); !workflow.IsContinueAsNewError(err) {
		t.Errorf("ended with %v", err)
	}
}

func TestRenewalSweepSteps(t *testing.T) {
	for name, test := range map[string]struct {
		input registrar.RenewalSweep
		first []string
	}{
		"scheduled": {registrar.RenewalSweep{Registry: "example"}, []string{"notices"}},
		"dry":       {registrar.RenewalSweep{Registry: "example", DryRun: true}, nil},
		"continued": {registrar.RenewalSweep{Registry: "example", Run: 7}, nil},
	} {
		env := new(testsuite.WorkflowTestSuite).NewTestWorkflowEnvironment()
		env.SetTestTimeout(time.Minute)
		Register(env)
		var taken []string
		maintenanceEnds := env.Now().Add(20 * time.Minute)
		env.RegisterActivityWithOptions(func(context.Context, registrar.Registry) (int, error) {
			taken = append(taken, "notices")
			return 0, nil
		}, activity.RegisterOptions{Name: "PublishExpiryNotices"})
		env.RegisterActivityWithOptions(func(context.Context, registrar.RenewalSweep) (activityapi.RenewalWork, error) {
			return activityapi.RenewalWork{Run: 7, Progress: registrar.Progress{Total: 5}}, nil
		}, activity.RegisterOptions{Name: "OpenRenewalRun"})
		env.RegisterActivityWithOptions(func(context.Context, registrar.RenewalSweep) (registrar.Shift, error) {
			if env.Now().Before(maintenanceEnds) {
				taken = append(taken, "hold back")
				return registrar.Shift{MaintenanceUntil: maintenanceEnds}, nil
			}
			taken = append(taken, "work")
			return registrar.Shift{Finished: true}, nil
		}, activity.RegisterOptions{Name: "WorkOnRenewalRun"})
		env.RegisterActivityWithOptions(func(_ context.Context, run registrar.RenewalRunID) (registrar.RenewalReport, error) {
			return registrar.RenewalReport{Run: run}, nil
		}, activity.RegisterOptions{Name: "FinishRenewalRun"})

		env.ExecuteWorkflow(string(registrar.RenewalSweepWorkflow), test.input)
		var report registrar.RenewalReport
		want := slices.Concat(test.first, []string{"hold back", "hold back", "work"})
		if err := env.GetWorkflowResult(&report); err != nil || report.Run != 7 || !slices.Equal(taken, want) {
			t.Errorf("%s: run %d took the steps %v, want %v: %v", name, report.Run, taken, want, err)
		}
	}
}
