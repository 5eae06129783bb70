package workflows

import (
	"fmt"
	"time"

	"go.temporal.io/sdk/workflow"

	"github.com/eppflow/eppflow/internal/activityapi"
	"github.com/eppflow/eppflow/internal/markdown"
	"github.com/eppflow/eppflow/internal/registrar"
)

// The stages of an open change. One that has ended has its action's state as its
// stage: done, denied, refused or abandoned.
const (
	changeStageSending stage = "sending"
	// changeStagePending waits for the verdict on a command that was answered with 1001.
	changeStagePending stage = "pending"
	// changeStageOverdue is either of those, past the deadline.
	changeStageOverdue stage = "overdue"
)

// changeChecksPerRun keeps the history short however long a review takes.
const changeChecksPerRun = 100

// change follows one create, update, delete or restore from request to outcome.
type change struct {
	subject   registrar.Subject
	wakeups   *wakeups
	action    activityapi.ActionStatus
	nextCheck time.Time
}

func runChange(ctx workflow.Context, subject registrar.Subject) (activityapi.ActionStatus, error) {
	c := &change{subject: subject, wakeups: newWakeups(ctx)}
	err := c.run(ctx)
	if ctx.Err() != nil {
		// An action that stayed open would block every later one on its object.
		ctx, _ := workflow.NewDisconnectedContext(ctx)
		if err := c.keep(activityapi.AbandonAction.Run(dbOptions(ctx, "Abandon the action"), subject)); err != nil {
			return c.action, err
		}
		c.show(ctx)
	}
	return c.action, err
}

func (c *change) run(ctx workflow.Context) error {
	c.wakeups.drain()
	if err := c.read(ctx); err != nil {
		return err
	}
	index(ctx, c.subject.Registry, c.action.Object.Name)
	if c.action.State.Open() && !c.action.Escalated {
		workflow.Go(ctx, c.watchDeadline)
	}

	for checks := 0; c.action.State.Open(); checks++ {
		if checks == changeChecksPerRun {
			c.wakeups.drain() // the next run begins with a check
			return workflow.NewContinueAsNewError(ctx, string(registrar.ActionWorkflow), c.subject)
		}
		c.show(ctx)
		if err := c.advance(ctx); err != nil {
			return err
		}
		if c.action.State.Open() {
			if err := c.awaitVerdict(ctx); err != nil {
				return err
			}
		}
	}
	c.wakeups.drain() // an action that has ended never opens again
	c.show(ctx)
	return nil
}

func (c *change) read(ctx workflow.Context) error {
	return c.keep(activityapi.ReadAction.Run(dbOptions(ctx, "Read the action"), c.subject))
}

// keep stores an activity's result. After an error, the last known status stays.
func (c *change) keep(action activityapi.ActionStatus, err error) error {
	if err == nil {
		c.action = action
	}
	return err
}

// advance sends the command, or checks on it. That is retried for as long as the
// registry is down, so wake-ups are handled meanwhile: the action may have been abandoned.
func (c *change) advance(ctx workflow.Context) error {
	label := "Check for the outcome"
	if c.action.State == registrar.ActionRequested {
		label = "Send the " + c.action.Kind.Words()
	}
	activityCtx, stop := workflow.WithCancel(registryOptions(ctx, c.subject.Registry, label))
	defer stop()
	advanced := activityapi.AdvanceAction.Start(activityCtx, c.subject)
	for {
		if err := workflow.Await(ctx, func() bool { return advanced.IsReady() || c.wakeups.signals.Len() > 0 }); err != nil {
			return err
		}
		if advanced.IsReady() {
			return c.keep(advanced.Get(ctx))
		}
		c.wakeups.drain()
		c.wakeups.wake() // the activity may have missed the change, so check once more afterwards
		if err := c.read(ctx); err != nil || !c.action.State.Open() {
			return err
		}
	}
}

// awaitVerdict sleeps until a wake-up or the next check. It waits as long as the
// review has lasted so far, so each interval is twice the last.
func (c *change) awaitVerdict(ctx workflow.Context) error {
	now := workflow.Now(ctx)
	c.nextCheck = now.Add(min(max(now.Sub(c.action.AcceptedAt), c.action.FirstCheck), c.action.MaxCheckInterval))
	c.show(ctx)
	woken, err := c.wakeups.sleepUntil(ctx, c.nextCheck, "Wait for the verdict, or the next check")
	if err != nil || !woken {
		return err
	}
	return c.read(ctx)
}

// watchDeadline runs concurrently, so that it escalates even if the registry never answers.
func (c *change) watchDeadline(ctx workflow.Context) {
	wait := max(c.action.Deadline.Sub(workflow.Now(ctx)), 0)
	if workflow.NewTimerWithOptions(ctx, wait, workflow.TimerOptions{Summary: "Deadline"}).Get(ctx, nil) != nil {
		return
	}
	if activityapi.EscalateAction.Run(dbOptions(ctx, "Tell operations of the delay"), c.subject) == nil {
		c.show(ctx)
	}
}

func (c *change) show(ctx workflow.Context) {
	action := c.action
	details := fmt.Sprintf("The %s of %s %s, asked by %s", action.Kind.Words(), action.Object.Type, markdown.Code(action.Object.Name), markdown.Code(string(action.Actor)))
	current := changeStageSending
	switch action.State {
	case registrar.ActionRequested:
		details += ", is being sent. That is retried until the registry answers."
	case registrar.ActionPending:
		current = changeStagePending
		details += fmt.Sprintf(", is under review at the registry as %s. It waits for the verdict.", markdown.Code(action.ClTRID))
		if c.nextCheck.After(workflow.Now(ctx)) {
			details += fmt.Sprintf(" The next check by info is on %s.", when(c.nextCheck))
		}
	default:
		show(ctx, stage(action.State), fmt.Sprintf("%s, is **%s**.\n\n%s", details, action.State, markdown.Text(action.Reason)))
		return
	}
	if workflow.Now(ctx).Before(action.Deadline) {
		details += fmt.Sprintf("\n\nOperations will be told if it is still open on %s.", when(action.Deadline))
	} else {
		current = changeStageOverdue
		details += fmt.Sprintf("\n\n**It has been overdue since %s.** Ask the registry.", when(action.Deadline))
	}
	show(ctx, current, details+fmt.Sprintf(" To give up, cancel this workflow or run %s.", markdown.Code(fmt.Sprintf("eppflow pending abandon %d", action.ID))))
}
