package workflows

import (
	"errors"
	"fmt"
	"time"

	"go.temporal.io/sdk/temporal"
	"go.temporal.io/sdk/workflow"

	"github.com/eppflow/eppflow/internal/activityapi"
	"github.com/eppflow/eppflow/internal/markdown"
	"github.com/eppflow/eppflow/internal/registrar"
)

// An audit's stages are its states, and this one.
const auditStagePaused stage = "held_back"

const (
	// While an obstacle lasts, the pause doubles from the first to the longest.
	auditFirstPause   = 5 * time.Second
	auditLongestPause = 2 * time.Minute
	// auditGrace is how long after an audit's cutoff a worker may still report back.
	auditGrace = 10 * time.Minute
)

// auditRun compares the database with one registry, in batches of a few minutes.
type auditRun struct {
	registrar.Audit
	pause time.Duration
}

// auditWorkflow ends with the audit in a final state and its digest queued.
func auditWorkflow(ctx workflow.Context, request registrar.AuditRequest) (registrar.Audit, error) {
	index(ctx, request.Registry)
	opened, err := activityapi.OpenAudit.Run(dbOptions(ctx, "Count the objects"), request)
	if err != nil {
		return registrar.Audit{}, err
	}
	a := auditRun{Audit: opened}
	for !a.State.Ended() {
		if workflow.GetInfo(ctx).GetContinueAsNewSuggested() {
			request.ID = a.ID
			return a.Audit, workflow.NewContinueAsNewError(ctx, string(registrar.AuditWorkflow), request)
		}
		if err := a.runBatch(ctx); err != nil {
			return a.Audit, a.abandon(ctx, err)
		}
	}
	a.showEnd(ctx)
	return a.Audit, nil
}

func (a *auditRun) runBatch(ctx workflow.Context) error {
	show(ctx, stage(a.State), fmt.Sprintf("%s so far; the activity's heartbeat has the latest count. It ends by %s.", a.Tally, when(a.Cutoff())))
	// This activity has a time limit, because an audit that no worker runs must still be reported.
	timeout := max(a.Cutoff().Sub(workflow.Now(ctx)), 0) + auditGrace
	work := workflow.WithScheduleToCloseTimeout(registryOptions(ctx, a.Registry, "Look objects up"), timeout)
	after, err := activityapi.WorkOnAudit.Run(work, registrar.Subject{Registry: a.Registry, ID: int64(a.ID)})
	if err != nil {
		return err
	}
	a.Audit = after
	if a.Obstacle == "" || a.State.Ended() {
		a.pause = 0
		return nil
	}
	return a.backOff(ctx)
}

func (a *auditRun) backOff(ctx workflow.Context) error {
	a.pause = min(max(2*a.pause, auditFirstPause), auditLongestPause)
	show(ctx, auditStagePaused, fmt.Sprintf("Paused: %s. %s so far. It tries again until %s.", markdown.Text(a.Obstacle), a.Tally, when(a.Cutoff())))
	wait := min(a.pause, max(a.Cutoff().Sub(workflow.Now(ctx)), time.Second))
	return workflow.NewTimerWithOptions(ctx, wait, workflow.TimerOptions{Summary: "Pause before the next try"}).Get(ctx, nil)
}

// abandon ends the audit early, reports the findings so far, and returns the workflow's error.
func (a *auditRun) abandon(ctx workflow.Context, cause error) error {
	reason := "it was cancelled"
	if failure, failed := errors.AsType[*temporal.ApplicationError](cause); failed {
		reason = failure.Message()
	} else if !temporal.IsCanceledError(cause) {
		reason = fmt.Sprintf("no worker with the role commands for %s reported back in time", a.Registry)
		cause = temporal.NewNonRetryableApplicationError(reason, "Unattended", cause)
	}
	ctx, release := workflow.NewDisconnectedContext(ctx)
	defer release()
	ended, err := activityapi.AbandonAudit.Run(dbOptions(ctx, "Send the digest"), a.ID, reason)
	if err != nil {
		return err
	}
	a.Audit = ended
	a.showEnd(ctx)
	return cause
}

func (a *auditRun) showEnd(ctx workflow.Context) {
	details := fmt.Sprintf("%s. Read the findings with `eppflow audit report %d`.", a.Tally, a.ID)
	if trouble := a.Trouble(); trouble != "" {
		details += " Problem: " + markdown.Text(trouble) + "."
	}
	show(ctx, stage(a.State), details)
}
