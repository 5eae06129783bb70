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
	// renewalTryTimeout bounds the retries of one try, so that an order whose
	// registry is down, or has no worker, still escalates.
	renewalTryTimeout = 30 * time.Minute
)

// renewal follows one order until it ends. Its stage is the order's state.
type renewal struct {
	subject registrar.Subject
	wakeups *wakeups
	order   activityapi.RenewalStatus
}

func runRenewal(ctx workflow.Context, subject registrar.Subject) (registrar.Renewal, error) {
	r := &renewal{subject: subject, wakeups: newWakeups(ctx)}
	err := r.run(ctx)
	if ctx.Err() != nil {
		ctx, _ := workflow.NewDisconnectedContext(ctx)
		if err := r.keep(activityapi.CancelRenewal.Run(dbOptions(ctx, "Cancel the order"), subject)); err != nil {
			return r.order.Renewal, err
		}
		r.show(ctx, time.Time{})
	}
	return r.order.Renewal, err
}

func (r *renewal) run(ctx workflow.Context) error {
	r.wakeups.drain()
	if err := r.read(ctx); err != nil {
		return err
	}
	index(ctx, r.subject.Registry, r.order.Object.Name)

	for tries := 0; r.order.State.Open(); tries++ {
		r.wakeups.drain()
		if tries == renewalTriesPerRun { // the next run begins by reading the order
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
	order, err := activityapi.ReadRenewal.Run(dbOptions(ctx, "Read the order"), r.subject)
	// Reopening an order resets its urgency. Older histories kept the old one, and did not escalate again.
	reset := err == nil && order.Urgency == registrar.UrgencyNone && r.order.Urgency != registrar.UrgencyNone
	if reset && workflow.GetVersion(ctx, "reopened-order-escalates", workflow.DefaultVersion, 1) == workflow.DefaultVersion {
		order.Urgency = r.order.Urgency
	}
	return r.keep(order, err)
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
	activityCtx := workflow.WithScheduleToCloseTimeout(registryOptions(ctx, r.subject.Registry, label), renewalTryTimeout)
	err := r.keep(activityapi.AdvanceRenewal.Run(activityCtx, r.subject))
	if err == nil || temporal.IsCanceledError(err) {
		return err
	}
	r.wakeups.wake() // the failed try took long enough, so skip the next wait
	return r.read(ctx)
}

func (r *renewal) escalate(ctx workflow.Context) error {
	now := workflow.Now(ctx)
	if !r.order.Escalates(now) {
		return nil
	}
	return r.keep(activityapi.EscalateRenewal.Run(dbOptions(ctx, "Tell operations of the risk"), r.subject, now))
}

// wait sleeps until a wake-up or the next try.
func (r *renewal) wait(ctx workflow.Context) error {
	if !r.order.State.Open() {
		// A person may have reopened the order since the last activity read it.
		for r.wakeups.drain() {
			if err := r.read(ctx); err != nil {
				return err
			}
		}
		return nil
	}
	next := r.order.NextTry(workflow.Now(ctx), r.order.FirstCheck, r.order.MaxCheckInterval)
	r.show(ctx, next)
	_, err := r.wakeups.sleepUntil(ctx, next, "Wait for a message, or the next try")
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
