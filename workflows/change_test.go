package workflows

import (
	"errors"
	"slices"
	"testing"
	"time"

	"go.temporal.io/sdk/temporal"
	"go.temporal.io/sdk/workflow"

	"github.com/eppflow/eppflow/internal/activityapi"
	"github.com/eppflow/eppflow/internal/registrar"
)

// changeWorld stands in for the database and the registry behind one action.
type changeWorld struct {
	*world
	action activityapi.ActionStatus
	// answer is the state that the next advance finds; none means that the registry is down.
	answer      registrar.ActionState
	advances    []time.Duration
	escalations []time.Duration
}

func newChangeWorld(state, answer registrar.ActionState) *changeWorld {
	w := &changeWorld{world: newWorld(), answer: answer}
	w.action = activityapi.ActionStatus{
		ID: 1, Kind: registrar.ActionCreate, Object: registrar.Ref{Type: registrar.Domain, Name: "shop.example"}, State: state,
		AcceptedAt: w.began, Deadline: w.began.Add(5 * time.Hour), FirstCheck: 15 * time.Minute, MaxCheckInterval: 2 * time.Hour,
	}
	stand := func(name string, step func() error) {
		standIn(w.world, name, func(registrar.Subject) (activityapi.ActionStatus, error) {
			err := step()
			return w.action, err
		})
	}
	stand("ReadAction", func() error { return nil })
	stand("AbandonAction", func() error { w.action.State = registrar.ActionAbandoned; return nil })
	stand("EscalateAction", func() error { w.escalations = append(w.escalations, w.Now().Sub(w.began)); return nil })
	stand("AdvanceAction", func() error {
		if w.answer == "" {
			return temporal.NewApplicationErrorWithOptions("the registry is down", "", temporal.ApplicationErrorOptions{NextRetryDelay: 4 * time.Hour})
		}
		w.advances, w.action.State = append(w.advances, w.Now().Sub(w.began)), w.answer
		return nil
	})
	return w
}

func TestChangeLifecycle(t *testing.T) {
	const m, h = time.Minute, time.Hour
	const requested, pending, done = registrar.ActionRequested, registrar.ActionPending, registrar.ActionDone
	answers := func(delay time.Duration, wakes int, state registrar.ActionState) func(*changeWorld) {
		return func(w *changeWorld) { w.wakeAt(delay, wakes, func() { w.answer = state }) }
	}
	abandoned := func(w *changeWorld) { w.wakeAt(m, 1, func() { w.action.State = registrar.ActionAbandoned }) }
	for name, c := range map[string]struct {
		start, answer, want   registrar.ActionState
		story                 func(*changeWorld)
		advances, escalations []time.Duration
	}{
		"done at once":          {start: requested, answer: done, want: done, advances: []time.Duration{0}},
		"refused at once":       {start: requested, answer: registrar.ActionRefused, want: registrar.ActionRefused, advances: []time.Duration{0}},
		"woken after its end":   {start: done, want: done},
		"verdict before a run":  {start: pending, answer: done, want: done, advances: []time.Duration{0}},
		"approved":              {requested, pending, done, answers(20*m, 1, done), []time.Duration{0, 15 * m, 20 * m}, nil},
		"denied, told thrice":   {requested, pending, registrar.ActionDenied, answers(m, 3, registrar.ActionDenied), []time.Duration{0, m}, nil},
		"given up in review":    {requested, pending, registrar.ActionAbandoned, abandoned, []time.Duration{0}, nil},
		"given up in an outage": {requested, "", registrar.ActionAbandoned, abandoned, nil, nil},
		"outage past deadline":  {requested, "", done, answers(6*h, 0, done), []time.Duration{8 * h}, []time.Duration{5 * h}},
		"no message ever": {
			requested, pending, done, answers(7*h, 0, done),
			[]time.Duration{0, 15 * m, 30 * m, h, 2 * h, 4 * h, 6 * h, 8 * h}, []time.Duration{5 * h},
		},
		"a wake-up without a change": {
			requested, pending, done, func(w *changeWorld) { answers(m, 1, pending)(w); answers(2*m, 0, done)(w) },
			[]time.Duration{0, m, 16 * m}, nil,
		},
		"escalated by an earlier run": {
			pending, pending, done, func(w *changeWorld) { w.action.Escalated, w.action.Deadline = true, w.began; answers(m, 1, done)(w) },
			[]time.Duration{0, m}, nil,
		},
	} {
		t.Run(name, func(t *testing.T) {
			w := newChangeWorld(c.start, c.answer)
			if c.story != nil {
				c.story(w)
			}
			var result activityapi.ActionStatus
			if err := errors.Join(w.run(registrar.ActionWorkflow), w.GetWorkflowResult(&result)); err != nil || result.State != c.want {
				t.Fatalf("ended as %q, %v; want %q", result.State, err, c.want)
			}
			for _, moments := range [][]time.Duration{w.advances, w.escalations} {
				for i := range moments {
					moments[i] = moments[i].Round(m)
				}
			}
			if !slices.Equal(w.advances, c.advances) || !slices.Equal(w.escalations, c.escalations) {
				t.Errorf("advanced at %v and escalated at %v; want %v and %v", w.advances, w.escalations, c.advances, c.escalations)
			}
		})
	}
}

func TestCancelledChangeGivesItsActionUp(t *testing.T) {
	w := newChangeWorld(registrar.ActionRequested, registrar.ActionPending)
	w.RegisterDelayedCallback(w.CancelWorkflow, time.Minute)
	if err := w.run(registrar.ActionWorkflow); !temporal.IsCanceledError(err) || w.action.State != registrar.ActionAbandoned {
		t.Errorf("ended with %v, and the action is %s", err, w.action.State)
	}
}

func TestEndlessChangeContinuesAsNew(t *testing.T) {
	w := newChangeWorld(registrar.ActionRequested, registrar.ActionPending)
	if err := w.run(registrar.ActionWorkflow); !workflow.IsContinueAsNewError(err) || len(w.advances) != changeChecksPerRun || len(w.escalations) != 1 {
		t.Errorf("ended with %v after %d checks and %d escalations", err, len(w.advances), len(w.escalations))
	}
}
