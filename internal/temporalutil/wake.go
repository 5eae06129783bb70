package temporalutil

import (
	"context"
	"errors"

	"go.temporal.io/api/serviceerror"
	"go.temporal.io/sdk/client"

	"github.com/eppflow/eppflow/internal/markdown"
	"github.com/eppflow/eppflow/internal/registrar"
)

// Wake signals a workflow to read its facts again, starting it if need be.
func Wake(ctx context.Context, c client.Client, taskQueue string, wake registrar.Wake) error {
	if wake.IfRunning {
		err := c.SignalWorkflow(ctx, wake.WorkflowID, "", registrar.WakeSignal, nil)
		if _, ended := errors.AsType[*serviceerror.NotFound](err); ended {
			return nil
		}
		return err
	}
	_, err := c.SignalWithStartWorkflow(ctx, wake.WorkflowID, registrar.WakeSignal, nil, startOptions(taskQueue, wake), string(wake.Type), wake.Subject)
	return err
}

// Ensure starts a workflow unless it is running, in which case it is left undisturbed.
func Ensure(ctx context.Context, c client.Client, taskQueue string, wake registrar.Wake) error {
	_, err := c.ExecuteWorkflow(ctx, startOptions(taskQueue, wake), string(wake.Type), wake.Subject)
	return err
}

func startOptions(taskQueue string, wake registrar.Wake) client.StartWorkflowOptions {
	return client.StartWorkflowOptions{
		ID: wake.WorkflowID, TaskQueue: taskQueue, StaticSummary: markdown.Summary(wake.Summary), StaticDetails: staticDetails[wake.Type],
	}
}
