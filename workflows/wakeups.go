package workflows

import (
	"time"

	"go.temporal.io/sdk/workflow"

	"github.com/eppflow/eppflow/internal/registrar"
)

// wakeups lets a workflow sleep until a given time, or until it is woken.
type wakeups struct {
	signals workflow.ReceiveChannel
	woken   bool
}

func newWakeups(ctx workflow.Context) *wakeups {
	return &wakeups{signals: workflow.GetSignalChannel(ctx, registrar.WakeSignal)}
}

// wake ends the current or next sleep. Signal and update handlers call it.
func (w *wakeups) wake() { w.woken = true }

// sleepUntil reports whether a wake-up ended the sleep early. The label is what
// the UI shows for the timer.
func (w *wakeups) sleepUntil(ctx workflow.Context, deadline time.Time, label string) (woken bool, err error) {
	wait := deadline.Sub(workflow.Now(ctx))
	if w.drain() {
		return true, nil
	}
	if wait <= 0 {
		return false, nil
	}
	timerCtx, stopTimer := workflow.WithCancel(ctx)
	defer stopTimer()
	timer := workflow.NewTimerWithOptions(timerCtx, wait, workflow.TimerOptions{Summary: label})
	err = workflow.Await(ctx, func() bool { return w.woken || w.signals.Len() > 0 || timer.IsReady() })
	if err == nil {
		err = ctx.Err() // a cancelled workflow's timer is ready too
	}
	return w.drain(), err
}

// drain removes the waiting wake-ups, and reports whether there were any. Call it
// before finishing or continuing as new, where an unread signal would be lost.
func (w *wakeups) drain() bool {
	for w.signals.ReceiveAsync(nil) {
		w.woken = true
	}
	woken := w.woken
	w.woken = false
	return woken
}
