package temporalutil

import (
	"context"
	"errors"
	"testing"
	"time"

	"go.temporal.io/sdk/activity"
	"go.temporal.io/sdk/interceptor"
	"go.temporal.io/sdk/temporal"
	"go.temporal.io/sdk/testsuite"
	"go.temporal.io/sdk/worker"
	"go.temporal.io/sdk/workflow"

	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// A heartbeat without details would erase the progress that a retry resumes from.
func TestPulseKeepsASilentActivityAliveAndItsProgress(t *testing.T) {
	testenv.Slow(t, "waits for seconds")
	const timeout = 2 * time.Second
	step := func(ctx context.Context) (progress int, err error) {
		switch activity.GetInfo(ctx).Attempt {
		case 1:
			activity.RecordHeartbeat(ctx, 7)
			return 0, errors.New("interrupted")
		case 2:
			select {
			case <-ctx.Done():
				t.Errorf("the silent attempt was ended: %v", context.Cause(ctx))
			case <-time.After(timeout * 3 / 2):
			}
			return 0, errors.New("interrupted again")
		}
		err = activity.GetHeartbeatDetails(ctx, &progress)
		return progress, err
	}
	env := new(testsuite.WorkflowTestSuite).NewTestWorkflowEnvironment()
	env.SetTestTimeout(time.Minute)
	env.SetWorkerOptions(worker.Options{Interceptors: []interceptor.WorkerInterceptor{&Heartbeats{}}})
	env.RegisterActivityWithOptions(step, activity.RegisterOptions{Name: "step"})
	env.ExecuteWorkflow(func(ctx workflow.Context) (progress int, err error) {
		ctx = workflow.WithActivityOptions(ctx, workflow.ActivityOptions{
			StartToCloseTimeout: time.Minute, HeartbeatTimeout: timeout, RetryPolicy: &temporal.RetryPolicy{MaximumAttempts: 3},
		})
		err = workflow.ExecuteActivity(ctx, "step").Get(ctx, &progress)
		return progress, err
	})
	var progress int
	if err := env.GetWorkflowResult(&progress); err != nil || progress != 7 {
		t.Errorf("the third attempt resumed from %d (%v), want 7", progress, err)
	}
}
