package ops

import (
	"context"
	"errors"
	"time"

	"go.temporal.io/sdk/client"
	"go.temporal.io/sdk/converter"
	"go.temporal.io/sdk/temporal"

	"github.com/eppflow/eppflow/internal/markdown"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/retry"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/temporalutil"
)

// Run is a workflow that a request started or joined.
type Run struct {
	WorkflowID string `json:"workflow_id"`
	// URL opens the workflow in the Temporal UI.
	URL string `json:"workflow_url"`
}

func (o *Operator) run(workflowID string) Run {
	return Run{WorkflowID: workflowID, URL: temporalutil.Link(o.config.Temporal, workflowID)}
}

// needTemporal fails a request before it has recorded anything, rather than let
// it take effect at some unknown later time.
func (o *Operator) needTemporal(ctx context.Context) error {
	ctx, cancel := context.WithTimeout(ctx, 5*time.Second)
	defer cancel()
	if _, err := o.temporal.CheckHealth(ctx, nil); err != nil {
		return failf(ErrUnavailable, "cannot reach Temporal at %s, so nothing was done: %w", o.config.Temporal.Address, err)
	}
	return nil
}

// recordRequest runs record in a transaction, unless Temporal is down.
func recordRequest[Row any](ctx context.Context, o *Operator, record func(*store.Tx) (Row, error)) (row Row, _ error) {
	if err := o.needTemporal(ctx); err != nil {
		return row, err
	}
	err := o.store.InTx(ctx, func(tx *store.Tx) (err error) {
		row, err = record(tx)
		return err
	})
	return row, err
}

// wakeNow starts or wakes a row's workflow at once. Commit the same wake-up to
// the outbox together with the row: the outbox guarantees it, and this call only makes it faster.
func (o *Operator) wakeNow(ctx context.Context, wake registrar.Wake) Run {
	_ = temporalutil.Wake(ctx, o.temporal, o.config.Temporal.TaskQueue, wake)
	return o.run(wake.WorkflowID)
}

// start starts a workflow that has no row, and refuses if its id is running.
func start[Input any](ctx context.Context, o *Operator, name registrar.WorkflowType, id, summary string, input Input) (Run, error) {
	if err := o.needTemporal(ctx); err != nil {
		return Run{}, err
	}
	options := client.StartWorkflowOptions{
		ID: id, TaskQueue: o.config.Temporal.TaskQueue, StaticSummary: markdown.Summary(summary), WorkflowExecutionErrorWhenAlreadyStarted: true,
	}
	run := o.run(id)
	_, err := o.temporal.ExecuteWorkflow(ctx, options, string(name), input)
	if temporal.IsWorkflowExecutionAlreadyStartedError(err) {
		return run, failf(ErrRefused, "%s is already running: %s", id, run.URL)
	} else if err != nil {
		return run, failf(ErrUnavailable, "start %s: %w", id, err)
	}
	return run, nil
}

// Wait waits for a workflow to end and returns its result. Meanwhile it reports
// the heartbeats of its activities to progress, unless that is nil.
func Wait[Result any](ctx context.Context, o *Operator, run Run, progress func(registrar.Progress)) (result Result, err error) {
	done := make(chan error, 1)
	go func() { done <- o.temporal.GetWorkflow(ctx, run.WorkflowID, "").Get(ctx, &result) }()
	ticker := time.NewTicker(time.Second)
	defer ticker.Stop()
	for {
		select {
		case err := <-done:
			if temporalutil.IsNotFound(err) {
				// The outbox has not started it yet.
				time.Sleep(time.Second)
				return Wait[Result](ctx, o, run, progress)
			}
			return result, workflowFailure(err)
		case <-ticker.C:
			if progress != nil {
				o.reportProgress(ctx, run, progress)
			}
		}
	}
}

func (o *Operator) reportProgress(ctx context.Context, run Run, report func(registrar.Progress)) {
	description, err := o.temporal.DescribeWorkflowExecution(ctx, run.WorkflowID, "")
	if err != nil {
		return // progress is optional, so keep waiting
	}
	for _, activity := range description.GetPendingActivities() {
		var progress registrar.Progress
		if converter.GetDefaultDataConverter().FromPayloads(activity.GetHeartbeatDetails(), &progress) == nil && progress.Done > 0 {
			report(progress)
		}
	}
}

// workflowFailure strips Temporal's wrapping from the reason that a workflow failed.
func workflowFailure(err error) error {
	if failure, ok := errors.AsType[*temporal.ApplicationError](err); ok {
		return failf(ErrRefused, "%s", failure.Message())
	}
	return err
}

// pause is the wait between two reads of a row that a workflow is working on.
func pause(ctx context.Context) error { return retry.Sleep(ctx, 200*time.Millisecond) }
