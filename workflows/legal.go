package workflows

import (
	"fmt"
	"strings"
	"time"

	"go.temporal.io/sdk/temporal"
	"go.temporal.io/sdk/workflow"

	"github.com/eppflow/eppflow/internal/activityapi"
	"github.com/eppflow/eppflow/internal/markdown"
	"github.com/eppflow/eppflow/internal/registrar"
)

// acknowledgeRequest is the signal and update that stops a case's reminders.
const acknowledgeRequest = "acknowledge"

// The stages of a case. While it is acknowledged and needs nothing, its stage is
// that of its objects: notified, locked, suspended, lifted, deleted or purged.
const (
	caseStageUnacknowledged stage = "unacknowledged"
	caseStageLocking        stage = "locking"
	caseStageUnlocking      stage = "unlocking"
	caseStageClosed         stage = "closed"
)

const (
	// caseReview is how often a quiet case looks at its domains' expiry.
	caseReview = 24 * time.Hour
	// lockRetry is the pause after a registrar lock could not be set or lifted.
	lockRetry = time.Hour
)

// legalCase follows a case from its first message until it is closed and its locks are lifted.
type legalCase struct {
	subject  registrar.Subject
	wakeups  *wakeups
	requests requestHandler
	status   activityapi.CaseStatus
	// lockAt is when to try the registrar locks next, and outage why the last try failed.
	lockAt time.Time
	outage string
}

func runLegalCase(ctx workflow.Context, subject registrar.Subject) (activityapi.CaseStatus, error) {
	c := &legalCase{subject: subject, wakeups: newWakeups(ctx)}
	c.requests.wakeups = c.wakeups
	err := c.requests.handle(ctx, acknowledgeRequest, c.acknowledge)
	if err == nil {
		err = c.run(ctx)
	}
	return c.status, err
}

func (c *legalCase) acknowledge(ctx workflow.Context, r request) error {
	input := activityapi.CaseAcknowledgement{Subject: c.subject, Actor: r.actor()}
	return activityapi.AcknowledgeCase.Run(dbOptions(ctx, "Record the acknowledgement"), input)
}

func (c *legalCase) run(ctx workflow.Context) error {
	for range roundsPerRun {
		if err := c.review(ctx); err != nil {
			return err
		}
		now := workflow.Now(ctx)
		var err error
		switch remindAt := c.remindAt(); {
		case !c.status.Open() && !c.hasLockWork():
			if err := c.requests.awaitIdle(ctx); err != nil || !c.wakeups.drain() {
				return err
			}
		case !remindAt.IsZero() && !remindAt.After(now):
			reminder := activityapi.CaseReminder{Subject: c.subject, At: now}
			err = activityapi.RemindOfCase.Run(dbOptions(ctx, "Remind the legal team"), reminder)
		case c.hasLockWork() && !c.lockAt.After(now):
			err = c.settleLocks(ctx)
		default:
			err = c.sleep(ctx)
		}
		if err != nil {
			return err
		}
	}
	if err := c.requests.awaitIdle(ctx); err != nil {
		return err
	}
	c.wakeups.drain() // the next run begins with a review
	return workflow.NewContinueAsNewError(ctx, string(registrar.CaseWorkflow), c.subject)
}

func (c *legalCase) review(ctx workflow.Context) error {
	c.wakeups.drain()
	status, err := activityapi.ReviewCase.Run(dbOptions(ctx, "Review the case"), c.subject)
	if err != nil {
		return err
	}
	if status.Kind != c.status.Kind || status.Objects != c.status.Objects {
		index(ctx, c.subject.Registry, status.Names...)
		upsert(ctx, temporal.NewSearchAttributeKeyKeyword(registrar.SearchCaseType).ValueSet(string(status.Kind)))
	}
	c.status = status
	c.show(ctx)
	return nil
}

func (c *legalCase) hasLockWork() bool { return c.status.Locking+c.status.Unlocking > 0 }

// remindAt returns when the legal team gets its next reminder, or zero if it needs none.
func (c *legalCase) remindAt() time.Time {
	status := c.status
	again := status.RemindedAt.Add(status.ReminderInterval)
	var unacknowledged, overdue time.Time
	if status.Unacknowledged() {
		unacknowledged = again
		if status.NewsAt.After(status.RemindedAt) {
			unacknowledged = status.NewsAt.Add(status.ReminderInterval)
		}
	}
	if status.Locking > 0 {
		overdue = again
		if status.LockDueAt.After(status.RemindedAt) {
			overdue = status.LockDueAt
		}
	}
	return earliest(unacknowledged, overdue)
}

func (c *legalCase) settleLocks(ctx workflow.Context) error {
	err := activityapi.SettleLocks.Run(briefRegistryOptions(ctx, c.subject.Registry, "Set or lift the registrar lock"), c.subject)
	c.lockAt, c.outage = workflow.Now(ctx).Add(lockRetry), ""
	if err != nil {
		c.lockAt, c.outage = workflow.Now(ctx).Add(outagePause), reasonOf(err)
	}
	if c.wakeups.drain() {
		c.lockAt = time.Time{} // the case may have more domains now
	}
	return ctx.Err()
}

func (c *legalCase) sleep(ctx workflow.Context) error {
	until := earliest(workflow.Now(ctx).Add(caseReview), c.remindAt())
	if c.hasLockWork() {
		until = earliest(until, c.lockAt)
	}
	label := "Wait for a message, or the daily review"
	switch {
	case c.status.Unacknowledged():
		label = "Wait for someone to acknowledge the case"
	case until.Equal(c.remindAt()):
		label = "Wait for the registrar lock, or the next reminder"
	case until.Equal(c.lockAt):
		label = "Wait to try the registrar lock again"
	}
	woken, err := c.wakeups.sleepUntil(ctx, until, label)
	if woken {
		c.lockAt = time.Time{}
	}
	return err
}

func (c *legalCase) show(ctx workflow.Context) {
	status := c.status
	current, waits := stage(status.Stage), "It waits for the registry's next step, or for "+markdown.Code(status.Command("close"))+"."
	switch {
	case status.Unlocking > 0:
		current, waits = caseStageUnlocking, fmt.Sprintf("The registrar lock must still be lifted from %d of them.", status.Unlocking)
	case !status.Open():
		current, waits = caseStageClosed, fmt.Sprintf("It was closed by %s on %s. %s",
			markdown.Code(string(status.ClosedBy)), when(status.ClosedAt), markdown.Text(status.CloseReason))
	case status.Locking > 0:
		current, waits = caseStageLocking, fmt.Sprintf("The registrar lock must still be set on %d of them. **It is due by %s.**", status.Locking, when(status.LockDueAt))
	case status.Unacknowledged():
		current, waits = caseStageUnacknowledged, fmt.Sprintf("**It waits for someone to acknowledge it**, and reminds on %s. Send the signal or update %s with %s, or run %s.",
			when(c.remindAt()), markdown.Code(acknowledgeRequest), markdown.Code(`{"by": "your name"}`), markdown.Code(status.Command("ack")))
	}
	paragraphs := []string{fmt.Sprintf("%s holds %d of its %d objects (%s): %s", markdown.Text(status.Title()), status.Held, status.Objects, status.Stage.Words(), c.names()), waits}
	if status.Open() && !status.Unacknowledged() {
		paragraphs = append(paragraphs, fmt.Sprintf("Acknowledged by %s on %s.", markdown.Code(string(status.AcknowledgedBy)), when(status.AcknowledgedAt)))
	}
	if c.hasLockWork() && !c.lockAt.IsZero() {
		paragraphs = append(paragraphs, fmt.Sprintf("The next try is on %s. %s To see what blocks each domain, run %s.",
			when(c.lockAt), markdown.Text(c.outage), markdown.Code(status.Command("show"))))
	}
	show(ctx, current, strings.Join(append(paragraphs, c.requests.refusal), "\n\n"))
}

func (c *legalCase) names() string {
	const shown = 10
	var names []string
	for _, name := range c.status.Names[:min(len(c.status.Names), shown)] {
		names = append(names, markdown.Code(name))
	}
	if more := c.status.Objects - len(names); more > 0 {
		names = append(names, fmt.Sprintf("and %d more", more))
	}
	return strings.Join(names, ", ")
}
