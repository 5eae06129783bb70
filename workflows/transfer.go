package workflows

import (
	"slices"
	"time"

	"go.temporal.io/sdk/workflow"

	"github.com/eppflow/eppflow/internal/activityapi"
	"github.com/eppflow/eppflow/internal/registrar"
)

const (
	// deadlineGrace gives the registry time to act on its own deadline before it is asked.
	deadlineGrace = time.Minute
	// overdueAfter is how long past its deadline a transfer may stay open before people are told.
	overdueAfter = 24 * time.Hour
)

func runTransferIn(ctx workflow.Context, subject registrar.Subject) (registrar.Transfer, error) {
	return runTransfer(ctx, subject, registrar.Cancel)
}

func runTransferOut(ctx workflow.Context, subject registrar.Subject) (registrar.Transfer, error) {
	return runTransfer(ctx, subject, registrar.Approve, registrar.Reject)
}

// transfer follows one transfer, in either direction, from its request to its end.
type transfer struct {
	subject  registrar.Subject
	wakeups  *wakeups
	requests requestHandler
	status   activityapi.TransferStatus
	// checkAt is when to contact the registry next, and outage why the last try failed.
	checkAt time.Time
	outage  string
	// alertedUntil is the time up to which every due alert has been sent.
	alertedUntil time.Time
	// warnedOf is the decision that was reported as not sent. A legal hold may replace it with another.
	warnedOf registrar.Decision
}

func runTransfer(ctx workflow.Context, subject registrar.Subject, decisions ...registrar.Decision) (registrar.Transfer, error) {
	t := &transfer{subject: subject, wakeups: newWakeups(ctx)}
	err := t.run(ctx, decisions)
	return t.status.Transfer, err
}

// take lets people make the decisions by signal or update.
func (t *transfer) take(ctx workflow.Context, decisions []registrar.Decision) error {
	for _, decision := range decisions {
		err := t.requests.handle(ctx, string(decision), func(ctx workflow.Context, r request) error {
			ruling := registrar.Ruling{Decision: decision, DecisionReason: r.Reason, DecidedBy: r.actor()}
			input := activityapi.TransferDecision{Subject: t.subject, Ruling: t.status.WithReason(ruling)}
			return activityapi.DecideTransfer.Run(dbOptions(ctx, "Record the decision to "+string(decision)), input)
		})
		if err != nil {
			return err
		}
	}
	return nil
}

func (t *transfer) run(ctx workflow.Context, decisions []registrar.Decision) error {
	t.requests.wakeups = t.wakeups
	if err := t.take(ctx, decisions); err != nil {
		return err
	}
	t.wakeups.drain()
	if err := t.review(ctx); err != nil {
		return err
	}
	// No history from before there were offers can get here, so this needs no version.
	if t.status.Pushed {
		if err := t.take(ctx, t.status.Decisions()); err != nil {
			return err
		}
	}
	index(ctx, t.subject.Registry, t.status.Object.Name)

	for range roundsPerRun {
		if !t.checkAt.After(workflow.Now(ctx)) {
			if err := t.advance(ctx); err != nil {
				return err
			}
		}
		if !t.status.State.Open() && !t.status.Settling && t.outage == "" {
			err := t.requests.awaitIdle(ctx)
			t.wakeups.drain() // a transfer that has ended never opens again
			return err
		}
		if err := t.sendDueAlert(ctx); err != nil {
			return err
		}
		if err := t.wait(ctx); err != nil {
			return err
		}
	}
	if err := t.requests.awaitIdle(ctx); err != nil {
		return err
	}
	t.wakeups.drain() // the next run begins with a check
	return workflow.NewContinueAsNewError(ctx, workflow.GetInfo(ctx).WorkflowType.Name, t.subject)
}

// review applies legal holds and the policy to the transfer, and then reads it.
func (t *transfer) review(ctx workflow.Context) error {
	status, err := activityapi.ReviewTransfer.Run(dbOptions(ctx, "Review the transfer"), t.subject)
	if err != nil {
		return err
	}
	t.status = status
	t.show(ctx)
	return nil
}

// advance sends what the transfer needs, or else a query.
func (t *transfer) advance(ctx workflow.Context) error {
	before := t.status
	err := activityapi.AdvanceTransfer.Run(briefRegistryOptions(ctx, t.subject.Registry, t.advanceLabel()), t.subject)
	t.outage = ""
	if err != nil {
		t.outage = reasonOf(err)
	}
	if err := t.review(ctx); err != nil {
		return err
	}
	now := workflow.Now(ctx)
	switch afterDeadline := t.status.DueAt.Add(deadlineGrace); {
	case t.outage != "":
		t.checkAt = now.Add(outagePause)
	case t.status.Decision != before.Decision || t.status.Settling:
		t.checkAt = now // that changed while the activity ran
	case afterDeadline.After(now):
		t.checkAt = earliest(now.Add(t.status.QueryInterval), afterDeadline)
	default:
		t.checkAt = now.Add(t.status.QueryInterval)
	}
	if t.outage != "" && before.Decision != t.warnedOf && t.status.State == registrar.TransferWaiting {
		t.warnedOf = before.Decision
		return t.alert(ctx, "Warn that the decision has not been sent", registrar.TransferCall{Occasion: registrar.CallStuck})
	}
	return nil
}

// sendDueAlert sends the latest alert that has come due since the last one.
func (t *transfer) sendDueAlert(ctx workflow.Context) error {
	now, since := workflow.Now(ctx), t.alertedUntil
	t.alertedUntil = now
	due := func(at time.Time) bool { return at.After(since) && !at.After(now) }
	if t.status.Undecided() && since.IsZero() {
		return t.alert(ctx, "Ask for a decision", registrar.TransferCall{Occasion: registrar.CallToDecide})
	}
	if t.status.State.Open() && due(t.status.DueAt.Add(overdueAfter)) {
		return t.alert(ctx, "Warn that it is overdue", registrar.TransferCall{Occasion: registrar.CallOverdue})
	}
	for _, lead := range slices.Sorted(slices.Values(t.status.Reminders)) {
		if t.status.Undecided() && due(t.status.DueAt.Add(-lead)) {
			return t.alert(ctx, "Remind of the decision", registrar.TransferCall{Occasion: registrar.CallAgain, Lead: lead})
		}
	}
	return nil
}

func (t *transfer) alert(ctx workflow.Context, label string, call registrar.TransferCall) error {
	call.Deadline, call.Problem = t.status.DueAt, t.outage
	return activityapi.TellOfTransfer.Run(dbOptions(ctx, label), activityapi.TransferCall{Subject: t.subject, TransferCall: call})
}

// nextAlert returns when the next alert is due, or zero if there is none.
func (t *transfer) nextAlert() time.Time {
	times := []time.Time{t.status.DueAt.Add(overdueAfter)}
	if t.status.Undecided() {
		for _, lead := range t.status.Reminders {
			times = append(times, t.status.DueAt.Add(-lead))
		}
	}
	return earliest(slices.DeleteFunc(times, func(at time.Time) bool { return !at.After(t.alertedUntil) })...)
}

func (t *transfer) wait(ctx workflow.Context) error {
	t.show(ctx)
	until, next := t.checkAt, "query"
	if at := t.nextAlert(); !at.IsZero() && at.Before(until) {
		until, next = at, "reminder"
	}
	woken, err := t.wakeups.sleepUntil(ctx, until, t.waitLabel()+", or the next "+next)
	if err != nil {
		return err
	}
	before := t.status.Decision
	err = t.review(ctx)
	// A review that finds a legal hold makes a decision. Send it now: the next query may be too late.
	if woken || t.status.Decision != before {
		t.checkAt = time.Time{}
	}
	return err
}
