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
	subject registrar.Subject
	alarm   *alarm
	desk    desk
	status  activityapi.TransferStatus
	// checkAt is when to turn to the registry next, and outage why the last time failed.
	checkAt time.Time
	outage  string
	// told is the time up to which people have had every call that was due.
	told time.Time
	// warnedOf is the decision that people know to be stuck. A hold may put another in its place.
	warnedOf registrar.Decision
}

func runTransfer(ctx workflow.Context, subject registrar.Subject, decisions ...registrar.Decision) (registrar.Transfer, error) {
	t := &transfer{subject: subject, alarm: newAlarm(ctx)}
	if err := t.setup(ctx, decisions); err != nil {
		return t.status.Transfer, err
	}
	err := t.run(ctx)
	return t.status.Transfer, err
}

func (t *transfer) setup(ctx workflow.Context, decisions []registrar.Decision) error {
	t.desk.alarm = t.alarm
	for _, decision := range decisions {
		err := t.desk.take(ctx, string(decision), func(ctx workflow.Context, r request) error {
			ruling := registrar.Ruling{Decision: decision, DecisionReason: r.Reason, DecidedBy: r.actor()}
			input := activityapi.TransferDecision{Subject: t.subject, Ruling: ruling}
			return activityapi.DecideTransfer.Run(step(ctx, "Record the decision to "+string(decision)), input)
		})
		if err != nil {
			return err
		}
	}
	t.alarm.takeNews()
	if err := t.review(ctx); err != nil {
		return err
	}
	index(ctx, t.subject.Registry, t.status.Object.Name)
	return nil
}

func (t *transfer) run(ctx workflow.Context) error {
	for range roundsPerRun {
		if !t.checkAt.After(workflow.Now(ctx)) {
			if err := t.advance(ctx); err != nil {
				return err
			}
		}
		if !t.status.State.Open() && !t.status.Settling && t.outage == "" {
			err := t.desk.close(ctx)
			t.alarm.takeNews() // a transfer that has ended stays so, whatever the news
			return err
		}
		if err := t.callOnPeople(ctx); err != nil {
			return err
		}
		if err := t.wait(ctx); err != nil {
			return err
		}
	}
	if err := t.desk.close(ctx); err != nil {
		return err
	}
	t.alarm.takeNews() // the next run begins with a check
	return workflow.NewContinueAsNewError(ctx, workflow.GetInfo(ctx).WorkflowType.Name, t.subject)
}

// review reads the transfer, after holds and the policy have had their say.
func (t *transfer) review(ctx workflow.Context) error {
	status, err := activityapi.ReviewTransfer.Run(step(ctx, "Review the transfer"), t.subject)
	if err != nil {
		return err
	}
	t.status = status
	t.show(ctx)
	return nil
}

// advance sends what the transfer needs, which at the least is a query.
func (t *transfer) advance(ctx workflow.Context) error {
	before := t.status
	err := activityapi.AdvanceTransfer.Run(registryTry(ctx, t.subject.Registry, t.errand()), t.subject)
	t.outage = ""
	if err != nil {
		t.outage = reasonOf(err)
	}
	if err := t.review(ctx); err != nil {
		return err
	}
	now := workflow.Now(ctx)
	switch lapse := t.status.DueAt.Add(deadlineGrace); {
	case t.outage != "":
		t.checkAt = now.Add(tryAgain)
	case t.status.Decision != before.Decision || t.status.Settling:
		t.checkAt = now // it came while the step ran
	case lapse.After(now):
		t.checkAt = earliest(now.Add(t.status.QueryInterval), lapse)
	default:
		t.checkAt = now.Add(t.status.QueryInterval)
	}
	if t.outage != "" && before.Decision != t.warnedOf && t.status.State == registrar.TransferWaiting {
		t.warnedOf = before.Decision
		return t.tell(ctx, "Warn that the decision has not been sent", registrar.TransferCall{Occasion: registrar.CallStuck})
	}
	return nil
}

// callOnPeople makes the latest call that has come due since the last one.
func (t *transfer) callOnPeople(ctx workflow.Context) error {
	now, told := workflow.Now(ctx), t.told
	t.told = now
	came := func(at time.Time) bool { return at.After(told) && !at.After(now) }
	if t.status.Undecided() && told.IsZero() {
		return t.tell(ctx, "Ask for a decision", registrar.TransferCall{Occasion: registrar.CallToDecide})
	}
	if t.status.State.Open() && came(t.status.DueAt.Add(overdueAfter)) {
		return t.tell(ctx, "Warn that it is overdue", registrar.TransferCall{Occasion: registrar.CallOverdue})
	}
	for _, lead := range slices.Sorted(slices.Values(t.status.Reminders)) {
		if t.status.Undecided() && came(t.status.DueAt.Add(-lead)) {
			return t.tell(ctx, "Remind of the decision", registrar.TransferCall{Occasion: registrar.CallAgain, Lead: lead})
		}
	}
	return nil
}

func (t *transfer) tell(ctx workflow.Context, label string, call registrar.TransferCall) error {
	call.Deadline, call.Problem = t.status.DueAt, t.outage
	return activityapi.TellOfTransfer.Run(step(ctx, label), activityapi.TransferCall{Subject: t.subject, TransferCall: call})
}

// nextCall returns when people are to be told again, or zero if never.
func (t *transfer) nextCall() time.Time {
	calls := []time.Time{t.status.DueAt.Add(overdueAfter)}
	if t.status.Undecided() {
		for _, lead := range t.status.Reminders {
			calls = append(calls, t.status.DueAt.Add(-lead))
		}
	}
	return earliest(slices.DeleteFunc(calls, func(at time.Time) bool { return !at.After(t.told) })...)
}

func (t *transfer) wait(ctx workflow.Context) error {
	t.show(ctx)
	until, next := t.checkAt, "query"
	if call := t.nextCall(); !call.IsZero() && call.Before(until) {
		until, next = call, "reminder"
	}
	news, err := t.alarm.sleepUntil(ctx, until, t.awaited()+", or the next "+next)
	if err != nil {
		return err
	}
	before := t.status.Decision
	err = t.review(ctx)
	// The review itself decides when it finds a hold, and the next query may be past the deadline.
	if news || t.status.Decision != before {
		t.checkAt = time.Time{}
	}
	return err
}
