package workflows

import (
	"time"

	"go.temporal.io/sdk/workflow"

	"github.com/eppflow/eppflow/internal/registrar"
)

// alarm lets a workflow sleep until a time, or until there is news.
type alarm struct {
	signals workflow.ReceiveChannel
	rung    bool
}

func newAlarm(ctx workflow.Context) *alarm {
	return &alarm{signals: workflow.GetSignalChannel(ctx, registrar.WakeSignal)}
}

// ring ends the current or next sleep. Signal and update handlers call it.
func (a *alarm) ring() { a.rung = true }

// sleepUntil reports whether news ended the sleep early. The label is what the
// UI shows for the timer.
func (a *alarm) sleepUntil(ctx workflow.Context, deadline time.Time, label string) (news bool, err error) {
	wait := deadline.Sub(workflow.Now(ctx))
	if a.takeNews() {
		return true, nil
	}
	if wait <= 0 {
		return false, nil
	}
	timerCtx, stopTimer := workflow.WithCancel(ctx)
	defer stopTimer()
	timer := workflow.NewTimerWithOptions(timerCtx, wait, workflow.TimerOptions{Summary: label})
	err = workflow.Await(ctx, func() bool { return a.rung || a.signals.Len() > 0 || timer.IsReady() })
	if err == nil {
		err = ctx.Err() // a cancelled workflow's timer is ready too
	}
	return a.takeNews(), err
}

// takeNews reports whether anything rang since it was last asked. Ask before
// finishing or continuing as new, where an unread signal would be lost.
func (a *alarm) takeNews() bool {
	for a.signals.ReceiveAsync(nil) {
		a.rung = true
	}
	rung := a.rung
	a.rung = false
	return rung
}
