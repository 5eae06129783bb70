package workflows

import (
	"errors"
	"time"

	"go.temporal.io/sdk/temporal"
	"go.temporal.io/sdk/workflow"

	"github.com/eppflow/eppflow/internal/registrar"
)

// Activities are retried without limit, on purpose: an outage must delay a lifecycle,
// never end it. An activity that cannot succeed returns a non-retryable error.

// dbOptions is for an activity that only uses the database. The label is what
// the UI shows for it.
func dbOptions(ctx workflow.Context, label string) workflow.Context {
	return workflow.WithActivityOptions(ctx, workflow.ActivityOptions{
		Summary:             label,
		TaskQueue:           workflow.GetInfo(ctx).TaskQueueName,
		StartToCloseTimeout: 30 * time.Second,
		RetryPolicy:         &temporal.RetryPolicy{InitialInterval: time.Second, MaximumInterval: time.Minute},
	})
}

// bulkDBOptions is for a database activity that may touch a row for every object.
func bulkDBOptions(ctx workflow.Context, label string) workflow.Context {
	return workflow.WithHeartbeatTimeout(workflow.WithStartToCloseTimeout(dbOptions(ctx, label), 30*time.Minute), 20*time.Second)
}

// registryOptions is for an activity that talks to a registry. The worker sends
// heartbeats for it, so that a dead worker is replaced in seconds.
func registryOptions(ctx workflow.Context, registry registrar.Registry, label string) workflow.Context {
	return workflow.WithActivityOptions(ctx, workflow.ActivityOptions{
		Summary:             label,
		TaskQueue:           registrar.RegistryTaskQueue(workflow.GetInfo(ctx).TaskQueueName, registry),
		StartToCloseTimeout: 30 * time.Minute,
		HeartbeatTimeout:    20 * time.Second,
		RetryPolicy:         &temporal.RetryPolicy{InitialInterval: time.Second, MaximumInterval: 5 * time.Minute},
	})
}

// outagePause is the pause after an activity with briefRegistryOptions has timed out.
const outagePause = 5 * time.Minute

// briefRegistryOptions is registryOptions with a time limit, for a workflow that has
// reminders to send while the registry is down. The workflow tries again later.
func briefRegistryOptions(ctx workflow.Context, registry registrar.Registry, label string) workflow.Context {
	options := workflow.GetActivityOptions(registryOptions(ctx, registry, label))
	options.ScheduleToCloseTimeout = 5 * time.Minute
	options.RetryPolicy.MaximumInterval = 30 * time.Second
	return workflow.WithActivityOptions(ctx, options)
}

// reasonOf returns why an activity failed, without Temporal's wrapping.
func reasonOf(err error) string {
	var failure *temporal.ApplicationError
	if errors.As(err, &failure) {
		return failure.Message()
	}
	if temporal.IsTimeoutError(err) {
		return "no worker for this registry finished the activity in time"
	}
	return err.Error()
}

// roundsPerRun keeps the history of a long lifecycle short.
const roundsPerRun = 200

// earliest returns the first of the times that are set.
func earliest(times ...time.Time) (first time.Time) {
	for _, t := range times {
		if !t.IsZero() && (first.IsZero() || t.Before(first)) {
			first = t
		}
	}
	return first
}
