package workflows

import (
	"fmt"
	"time"

	"go.temporal.io/sdk/temporal"
	"go.temporal.io/sdk/workflow"

	"github.com/eppflow/eppflow/internal/activityapi"
	"github.com/eppflow/eppflow/internal/markdown"
	"github.com/eppflow/eppflow/internal/registrar"
)

const (
	// renewalTriesPerRun keeps the history short however long an order waits.
	renewalTriesPerRun = 100
	// renewalTryPatience bounds the retries of one try, so that an order whose
	// registry is down, or has no worker, still escalates.
	renewalTryPatience = 30 * time.Minute
)

// renewal follows one order until it ends. Its stage is the order's state.
type renewal struct {
	subject registrar.Subject
	alarm   *alarm
	order   activityapi.RenewalStatus
}

func runRenewal(ctx workflow.Context, subject registrar.Subject) (registrar.Renewal, error) {
	r := &renewal{subject: subject, alarm: newAlarm(ctx)}
	err := r.setup(ctx)
	if err == nil {
		err = r.run(ctx)
	}
	if ctx.Err() != nil {
		ctx, _ := workflow.NewDisconnectedContext(ctx)
		if err := r.keep(activityapi.CancelRenewal.Run(step(ctx, "Give the order up"), subject)); err != nil {
			return r.order.Renewal, err
		}
		r.show(ctx, time.Time{})
	}
	return r.order.Renewal, err
}

func (r *renewal) setup(ctx workflow.Context) error {
	r.alarm.takeNews()
	if err := r.read(ctx); err != nil {
		return err
	}
	index(ctx, r.subject.Registry, r.order.Object.Name)
	return nil
}

func (r *renewal) run(ctx workflow.Context) error {
	for tries := 0; r.order.State.Open(); tries++ {
		r.alarm.takeNews()
		if tries == renewalTriesPerRun { // the try that follows reads the news
			return workflow.NewContinueAsNewError(ctx, string(registrar.RenewalWorkflow), r.subject)
		}
		r.show(ctx, time.Time{})
		if err := r.try(ctx); err != nil {
			return err
		}
		if err := r.escalate(ctx); err != nil {
			return err
		}
		if err := r.wait(ctx); err != nil {
			return err
		}
	}
	r.show(ctx, time.Time{})
	return nil
}

func (r *renewal) read(ctx workflow.Context) error {
	return r.keep(activityapi.ReadRenewal.Run(step(ctx, "Read the order"), r.subject))
}

// keep stores an activity's result. After an error, the last known status stays.
func (r *renewal) keep(order activityapi.RenewalStatus, err error) error {
	if err == nil {
		r.order = order
	}
	return err
}

func (r *renewal) try(ctx workflow.Context) error {
	label := "Renew"
	if r.order.State == registrar.RenewalPending || r.order.State == registrar.RenewalRefused {
		label = "Check the expiry"
	}
	stepCtx := workflow.WithScheduleToCloseTimeout(registryStep(ctx, r.subject.Registry, label), renewalTryPatience)
	err := r.keep(activityapi.AdvanceRenewal.Run(stepCtx, r.subject))
	if err == nil || temporal.IsCanceledError(err) {
		return err
	}
	r.alarm.ring() // the try has waited long enough
	return r.read(ctx)
}

func (r *renewal) escalate(ctx workflow.Context) error {
	now := workflow.Now(ctx)
	if !r.order.Escalates(now) {
		return nil
	}
	return r.keep(activityapi.EscalateRenewal.Run(step(ctx, "Tell operations of the risk"), r.subject, now))
}

// wait sleeps until there is news or the next try is due.
func (r *renewal) wait(ctx workflow.Context) error {
	if !r.order.State.Open() {
		// A person may have reopened the order while its end was on the way here.
		for r.alarm.takeNews() {
			if err := r.read(ctx); err != nil {
				return err
			}
		}
		return nil
	}
	next := r.order.NextTry(workflow.Now(ctx), r.order.FirstCheck, r.order.MaxCheckInterval)
	r.show(ctx, next)
	_, err := r.alarm.sleepUntil(ctx, next, "Wait for news, or the next try")
	return err
}

func (r *renewal) show(ctx workflow.Context, nextTry time.Time) {
	order := r.order
	details := fmt.Sprintf("The renewal of %s %s for %s, asked by %s, is **%s**.",
		order.Object.Type, markdown.Code(order.Object.Name), registrar.YearsText(order.Years), markdown.Code(string(order.Actor)), order.State)
	if order.Reason != "" {
		details += "\n\n" + markdown.Text(order.Reason)
	}
	switch {
	case !order.NewExpiresAt.IsZero():
		details += fmt.Sprintf("\n\nIt now expires on %s.", when(order.NewExpiresAt))
	case !order.ExpiresAt.IsZero():
		details += fmt.Sprintf("\n\nIts expiry is %s.", when(order.ExpiresAt))
	}
	if !nextTry.IsZero() {
		details += fmt.Sprintf(" The registry is asked again on %s.", when(nextTry))
	}
	if order.State.Open() {
		details += fmt.Sprintf(" To give up, cancel this workflow or run %s.", markdown.Code(fmt.Sprintf("eppflow renew cancel %d", order.ID)))
	}
	show(ctx, stage(order.State), details)
}
