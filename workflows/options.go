package workflows

import (
	"errors"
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

// tryAgain is the pause after a registryTry has run out of time.
const tryAgain = 5 * time.Minute

// registryTry is a registryStep that gives up after a while, for a workflow that
// has reminders to send while the registry is down. It tries again later.
func registryTry(ctx workflow.Context, registry registrar.Registry, label string) workflow.Context {
	options := workflow.GetActivityOptions(registryStep(ctx, registry, label))
	options.ScheduleToCloseTimeout = 5 * time.Minute
	options.RetryPolicy.MaximumInterval = 30 * time.Second
	return workflow.WithActivityOptions(ctx, options)
}

// reasonOf returns why a step failed, without Temporal's wrapping.
func reasonOf(err error) string {
	var failure *temporal.ApplicationError
	if errors.As(err, &failure) {
		return failure.Message()
	}
	if temporal.IsTimeoutError(err) {
		return "no worker that may reach the registry finished the step in time"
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
