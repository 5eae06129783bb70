package workflows

import (
	"testing"
	"time"

	"go.temporal.io/sdk/temporal"
	"go.temporal.io/sdk/workflow"

	"github.com/eppflow/eppflow/internal/activityapi"
	"github.com/eppflow/eppflow/internal/registrar"
)

type caseWorld struct {
	*world
	status activityapi.CaseStatus
	// obstructed and down are what the registry makes of a lock.
	obstructed, down bool
	reviews          int
}

func newCaseWorld() *caseWorld {
	w := &caseWorld{world: newWorld()}
	w.status.Case = registrar.Case{ID: 1, Registry: "example", Reference: "D1", Kind: registrar.LegalUDRP, NewsAt: w.began}
	w.status.ReminderInterval = 24 * time.Hour
	standIn(w.world, "ReviewCase", func(registrar.Subject) (activityapi.CaseStatus, error) {
		w.reviews++
		return w.status, nil
	})
	standIn(w.world, "AcknowledgeCase", func(ack activityapi.CaseAcknowledgement) (bool, error) {
		w.status.AcknowledgedAt = w.Now()
		w.note("acknowledged by " + string(ack.Actor))
		return true, nil
	})
	standIn(w.world, "RemindOfCase", func(reminder activityapi.CaseReminder) (bool, error) {
		w.status.RemindedAt = reminder.At
		w.note("remind")
		return true, nil
	})
	standIn(w.world, "SettleLocks", func(registrar.Subject) (bool, error) {
		switch {
		case w.down:
			return false, temporal.NewNonRetryableApplicationError("the registry is down", "", nil)
		case !w.obstructed:
			w.note("locks settled")
			w.status.Locking, w.status.Unlocking = 0, 0
		}
		return true, nil
	})
	return w
}

func (w *caseWorld) close() { w.status.ClosedAt = w.Now() }

// enter makes it a case that an operator has entered, with a lock due in two days.
func (w *caseWorld) enter() {
	w.status.AcknowledgedAt, w.status.Locking, w.status.LockDueAt = w.began, 1, w.began.Add(48*time.Hour)
}

func TestCaseRemindsUntilAcknowledgedAndAgainAfterNews(t *testing.T) {
	w := newCaseWorld()
	w.signalAt(50*time.Hour, acknowledgeRequest, request{By: "ada"})
	w.wakeAt(100*time.Hour, 3, func() { w.status.AcknowledgedAt, w.status.NewsAt = time.Time{}, w.Now() })
	w.updateAt(130*time.Hour, acknowledgeRequest, request{})
	w.wakeAt(300*time.Hour, 1, w.close)
	w.expect(t, registrar.CaseWorkflow, "24:00 remind", "48:00 remind", "50:00 acknowledged by temporal:ada", "124:00 remind", "130:00 acknowledged by temporal:unknown")
}

func TestCaseEndsWithoutItsWakeUp(t *testing.T) {
	w := newCaseWorld()
	w.wakeAt(time.Hour, 0, w.close)
	w.expect(t, registrar.CaseWorkflow)
	if ended := w.Now().Sub(w.began); ended != caseReview {
		t.Errorf("it ended after %s, want at the daily review", ended)
	}
}

func TestCaseThatClosedBeforeItsWorkflowDoesNothing(t *testing.T) {
	w := newCaseWorld()
	w.close()
	w.expect(t, registrar.CaseWorkflow)
	if w.reviews != 1 {
		t.Errorf("%d reviews, want 1", w.reviews)
	}
}

func TestCaseSetsItsLockAndStaysUntilThatIsLifted(t *testing.T) {
	w := newCaseWorld()
	w.enter()
	w.wakeAt(10*time.Minute, 1, func() { w.close(); w.status.Unlocking, w.down = 1, true })
	w.wakeAt(22*time.Minute, 0, func() { w.down = false })
	w.expect(t, registrar.CaseWorkflow, "0:00 locks settled", "0:25 locks settled")
}

func TestCaseWarnsOfAnOverdueLockEachDay(t *testing.T) {
	w := newCaseWorld()
	w.enter()
	w.obstructed = true
	w.wakeAt(75*time.Hour+time.Minute, 0, func() { w.obstructed = false })
	w.wakeAt(200*time.Hour, 1, w.close)
	w.expect(t, registrar.CaseWorkflow, "48:00 remind", "72:00 remind", "76:00 locks settled")
}

func TestLongCaseContinuesAsNew(t *testing.T) {
	w := newCaseWorld()
	w.status.AcknowledgedAt = w.began
	if err := w.run(registrar.CaseWorkflow); !workflow.IsContinueAsNewError(err) || w.reviews != roundsPerRun {
		t.Errorf("it ended with %v after %d reviews", err, w.reviews)
	}
}
