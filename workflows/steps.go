package workflows

import (
	"time"

	"go.temporal.io/sdk/temporal"
	"go.temporal.io/sdk/workflow"

	"github.com/eppflow/eppflow/internal/registrar"
)

// Steps are retried for as long as it takes, on purpose: an outage must delay a
// lifecycle, never end it. What cannot succeed returns a non-retryable error.

// step prepares an activity that only touches the database. The label is what
// the UI shows for it.
func step(ctx workflow.Context, label string) workflow.Context {
	return workflow.WithActivityOptions(ctx, workflow.ActivityOptions{
		Summary:             label,
		TaskQueue:           workflow.GetInfo(ctx).TaskQueueName,
		StartToCloseTimeout: 30 * time.Second,
		RetryPolicy:         &temporal.RetryPolicy{InitialInterval: time.Second, MaximumInterval: time.Minute},
	})
}

// registryStep prepares an activity that talks to a registry. The worker sends
// heartbeats for it, so that one which died is replaced in seconds.
func registryStep(ctx workflow.Context, registry registrar.Registry, label string) workflow.Context {
	return workflow.WithActivityOptions(ctx, workflow.ActivityOptions{
		Summary:             label,
		TaskQueue:           registrar.RegistryTaskQueue(workflow.GetInfo(ctx).TaskQueueName, registry),
		StartToCloseTimeout: 30 * time.Minute,
		HeartbeatTimeout:    20 * time.Second,
		RetryPolicy:         &temporal.RetryPolicy{InitialInterval: time.Second, MaximumInterval: 5 * time.Minute},
	})
}
