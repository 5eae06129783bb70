package temporalutil

import (
	"cmp"
	"context"
	"errors"

	"go.temporal.io/api/serviceerror"
	"go.temporal.io/api/workflowservice/v1"
	"go.temporal.io/sdk/client"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/markdown"
	"github.com/eppflow/eppflow/internal/registrar"
)

// Wake signals a workflow to read its facts again, starting it if need be.
func Wake(ctx context.Context, c client.Client, taskQueue string, wake registrar.Wake) error {
	if wake.IfRunning {
		err := c.SignalWorkflow(ctx, wake.WorkflowID, "", registrar.WakeSignal, nil)
		if IsNotFound(err) {
			return nil
		}
		return err
	}
	_, err := c.SignalWithStartWorkflow(ctx, wake.WorkflowID, registrar.WakeSignal, nil, startOptions(taskQueue, wake), string(wake.Type), wake.Subject)
	return err
}

// Ensure starts those of the workflows that are not running, and leaves the others undisturbed.
func Ensure(ctx context.Context, c client.Client, settings config.Temporal, wakes []registrar.Wake) error {
	// Listing costs one call for a thousand workflows. If it fails or is out of date, a start is still harmless.
	running := map[string]bool{}
	request := &workflowservice.ListWorkflowExecutionsRequest{Namespace: settings.Namespace, PageSize: 1000, Query: "ExecutionStatus = 'Running'"}
	for more := len(wakes) > 0; more; more = len(request.NextPageToken) > 0 {
		page, _ := c.ListWorkflow(ctx, request)
		for _, execution := range page.GetExecutions() {
			running[execution.GetExecution().GetWorkflowId()] = true
		}
		request.NextPageToken = page.GetNextPageToken()
	}
	var failure error
	for _, wake := range wakes {
		if running[wake.WorkflowID] {
			continue
		}
		_, err := c.ExecuteWorkflow(ctx, startOptions(settings.TaskQueue, wake), string(wake.Type), wake.Subject)
		if _, thisOne := errors.AsType[*serviceerror.InvalidArgument](err); err != nil && !thisOne {
			return err
		}
		failure = cmp.Or(failure, err)
	}
	return failure
}

func startOptions(taskQueue string, wake registrar.Wake) client.StartWorkflowOptions {
	return client.StartWorkflowOptions{
		ID: wake.WorkflowID, TaskQueue: taskQueue, StaticSummary: markdown.Summary(wake.Summary), StaticDetails: staticDetails[wake.Type],
	}
}

// staticDetails is what the UI shows beside a workflow's current details. Its most
// prominent button cancels the workflow, and people can mistake that for a decision.
var staticDetails = map[registrar.WorkflowType]string{
	registrar.CaseWorkflow: "To acknowledge, choose *More Actions*, then *Send an Update*.\n\n" +
		"**Request Cancellation does not close the case** or end its hold. Use `eppflow case close`.",
	registrar.TransferOutWorkflow: "To approve or reject, choose *More Actions*, then *Send an Update*.\n\n" +
		"**Request Cancellation does not reject the transfer.** It only stops this workflow until a worker starts it again.",
	registrar.TransferInWorkflow: "To withdraw the request, choose *More Actions*, then *Send an Update*.\n\n" +
		"**Request Cancellation does not withdraw it.** It only stops this workflow until a worker starts it again.",
}
