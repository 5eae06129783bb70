package daemon

import (
	"context"
	"errors"
	"sync"
	"time"

	"go.temporal.io/api/serviceerror"
	"go.temporal.io/sdk/interceptor"
	"go.temporal.io/sdk/worker"

	"github.com/eppflow/eppflow/activities"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/temporalutil"
	"github.com/eppflow/eppflow/workflows"
)

// stopGrace is how long an activity in progress may take to finish at shutdown.
const stopGrace = 10 * time.Second

// workers prepares the Temporal workers: one for the workflows, and one for each
// registry's commands.
func (d *daemon) workers() ([]duty, error) {
	var duties []duty
	if d.has(RoleWorkflows) {
		options := worker.Options{MaxConcurrentActivityExecutionSize: 32, MaxConcurrentWorkflowTaskExecutionSize: 32}
		duties = append(duties, d.keepWorking(d.config.Temporal.TaskQueue, options, func(ctx context.Context, w worker.Worker) error {
			workflows.Register(w)
			activities.Register(w, d.config, d.store, d.pools)
			if err := d.registerAttributes(ctx); err != nil {
				return err
			}
			return d.keepSchedules(ctx)
		}))
	}
	if d.has(RoleCommands) {
		for _, name := range d.Registries {
			queue := registrar.RegistryTaskQueue(d.config.Temporal.TaskQueue, name)
			options := worker.Options{DisableWorkflowWorker: true, MaxConcurrentActivityExecutionSize: 32}
			duties = append(duties, d.keepWorking(queue, options, func(_ context.Context, w worker.Worker) error {
				activities.Register(w, d.config, d.store, d.pools)
				return nil
			}))
		}
	}
	return duties, nil
}

func (d *daemon) registerAttributes(ctx context.Context) error {
	err := temporalutil.RegisterAttributes(ctx, d.temporal, d.config.Temporal.Namespace)
	if _, denied := errors.AsType[*serviceerror.PermissionDenied](err); denied {
		// Temporal Cloud leaves them to the namespace's administrator.
		d.Logger.WarnContext(ctx, "not allowed to register search attributes: workflows stall unless they exist", "error", err)
		return nil
	}
	return err
}

// keepWorking runs a worker on a queue, and a new one whenever it cannot start or
// gives up. Once it runs, the SDK itself reconnects after an outage of Temporal.
func (d *daemon) keepWorking(queue string, options worker.Options, prepare func(context.Context, worker.Worker) error) duty {
	d.starting.Add(1)
	started := sync.OnceFunc(d.starting.Done)
	work := func(ctx context.Context) error {
		workCtx, giveUp := context.WithCancelCause(ctx)
		defer giveUp(nil)
		options.OnFatalError, options.WorkerStopTimeout = giveUp, stopGrace
		options.Interceptors = []interceptor.WorkerInterceptor{&temporalutil.Heartbeats{}}
		// Heartbeats carry a sweep's progress, which a person may be watching.
		options.MaxHeartbeatThrottleInterval = 2 * time.Second
		_, err := d.temporal.CheckHealth(ctx, nil)
		d.denied.Store(temporalutil.IsDenied(err))
		if err != nil {
			return err
		}
		w := worker.New(d.temporal, queue, options)
		if err := prepare(ctx, w); err != nil {
			return err
		}
		if err := w.Start(); err != nil {
			return err
		}
		defer w.Stop()
		started()
		<-workCtx.Done()
		return context.Cause(workCtx)
	}
	return func(ctx context.Context) {
		defer started()
		for failures := 1; d.pause(ctx, failures, "Temporal", work(ctx)); failures++ {
		}
	}
}
