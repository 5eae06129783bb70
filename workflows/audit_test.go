package workflows

import (
	"context"
	"errors"
	"log/slog"
	"slices"
	"strings"
	"testing"
	"time"

	"go.temporal.io/api/enums/v1"
	"go.temporal.io/sdk/activity"
	"go.temporal.io/sdk/temporal"
	"go.temporal.io/sdk/testsuite"
	"go.temporal.io/sdk/workflow"

	"github.com/eppflow/eppflow/internal/registrar"
)

// auditBench runs an audit of one hour whose batches a function answers.
type auditBench struct {
	*testsuite.TestWorkflowEnvironment
	// batches holds how many seconds after the start each began.
	batches   []int
	abandoned string
}

func newAuditBench(batch func(turn int, audit *registrar.Audit) error) *auditBench {
	var suite testsuite.WorkflowTestSuite
	suite.SetLogger(slog.New(slog.DiscardHandler))
	b := &auditBench{TestWorkflowEnvironment: suite.NewTestWorkflowEnvironment()}
	b.SetTestTimeout(time.Minute)
	opened := registrar.Audit{ID: 7, Registry: "example", State: registrar.AuditComparing, StartedAt: b.Now(), Deadline: b.Now().Add(time.Hour)}
	Register(b)
	b.RegisterActivityWithOptions(func(context.Context, registrar.AuditRequest) (registrar.Audit, error) {
		return opened, nil
	}, activity.RegisterOptions{Name: "OpenAudit"})
	b.RegisterActivityWithOptions(func(context.Context, registrar.Subject) (registrar.Audit, error) {
		b.batches = append(b.batches, int(b.Now().Sub(opened.StartedAt).Seconds()))
		audit := opened
		err := batch(len(b.batches), &audit)
		return audit, err
	}, activity.RegisterOptions{Name: "WorkOnAudit"})
	b.RegisterActivityWithOptions(func(_ context.Context, _ registrar.AuditID, reason string) (registrar.Audit, error) {
		b.abandoned = reason
		return registrar.Audit{State: registrar.AuditInterrupted}, nil
	}, activity.RegisterOptions{Name: "AbandonAudit"})
	return b
}

// run starts the workflow as a schedule does.
func (b *auditBench) run() (ended registrar.Audit, err error) {
	b.ExecuteWorkflow(string(registrar.AuditWorkflow), registrar.Subject{Registry: "example"})
	err = b.GetWorkflowResult(&ended)
	return ended, err
}

func TestAuditBacksOffOnlyWhileThereIsAnObstacle(t *testing.T) {
	b := newAuditBench(func(turn int, audit *registrar.Audit) error {
		switch turn {
		case 2, 3, 5:
			audit.Obstacle = "the registry is in maintenance"
		case 6:
			audit.State = registrar.AuditComplete
		}
		return nil
	})
	ended, err := b.run()
	if err != nil || ended.State != registrar.AuditComplete || b.abandoned != "" {
		t.Fatalf("the audit ended %s, with %v, and was abandoned for %q", ended.State, err, b.abandoned)
	}
	var pauses []bool
	for i := range len(b.batches) - 1 {
		pauses = append(pauses, b.batches[i+1]-b.batches[i] >= int(auditFirstPause.Seconds()))
	}
	if want := []bool{false, true, true, false, true}; !slices.Equal(pauses, want) {
		t.Errorf("the batches began after %v seconds", b.batches)
	}
}

func TestCancelledAuditStillReports(t *testing.T) {
	b := newAuditBench(func(_ int, audit *registrar.Audit) error {
		audit.Obstacle = "connection refused"
		return nil
	})
	b.RegisterDelayedCallback(b.CancelWorkflow, 10*time.Minute)
	if _, err := b.run(); !temporal.IsCanceledError(err) || b.abandoned != "it was cancelled" {
		t.Errorf("the workflow ended with %v, and the audit was abandoned for %q", err, b.abandoned)
	}
}

func TestUnattendedAuditGivesUp(t *testing.T) {
	b := newAuditBench(func(int, *registrar.Audit) error {
		return temporal.NewTimeoutError(enums.TIMEOUT_TYPE_SCHEDULE_TO_CLOSE, nil)
	})
	if _, err := b.run(); err == nil || !strings.Contains(err.Error(), "no worker") || !strings.Contains(b.abandoned, "no worker") {
		t.Errorf("the workflow ended with %v, and the audit was abandoned for %q", err, b.abandoned)
	}
}

func TestLongAuditContinuesAsNew(t *testing.T) {
	b := newAuditBench(func(int, *registrar.Audit) error { return nil })
	b.SetContinueAsNewSuggested(true)
	_, err := b.run()
	next, continued := errors.AsType[*workflow.ContinueAsNewError](err)
	if !continued || !strings.Contains(string(next.Input.GetPayloads()[0].GetData()), `"id":7`) || b.abandoned != "" {
		t.Errorf("the workflow ended with %v, and the audit was abandoned for %q", err, b.abandoned)
	}
}
