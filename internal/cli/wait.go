package cli

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
)

func waitFlag(cmd *cobra.Command, wait *bool) {
	cmd.Flags().BoolVar(wait, "wait", false, "wait for the workflow to end, and report its result")
}

// outcome is the report of a command that started a workflow.
type outcome[Result any] struct {
	ops.Run
	// Result is there only after --wait.
	Result *Result `json:"result,omitzero"`
}

// follow reports a workflow's link and, if asked to wait, its result. A workflow
// that fails makes the command fail.
func follow[Result any](ctx context.Context, a *app, operator *ops.Operator, run ops.Run, wait bool, describe func(*page, Result)) error {
	document := outcome[Result]{Run: run}
	if wait {
		result, err := await[Result](ctx, a, operator, run)
		if err != nil {
			return err
		}
		document.Result = &result
	}
	return report(a, document, func(p *page, document outcome[Result]) {
		if document.Result != nil {
			describe(p, *document.Result)
		}
		p.field("Workflow", run.URL)
	})
}

// await waits for a workflow, with its link and progress on standard error.
func await[Result any](ctx context.Context, a *app, operator *ops.Operator, run ops.Run) (Result, error) {
	a.notef("Waiting for %s", run.URL)
	var shown registrar.Progress
	result, err := ops.Wait[Result](ctx, operator, run, func(progress registrar.Progress) {
		switch {
		case progress == shown:
		case progress.Total > 0:
			a.notef("%d of %d done", progress.Done, progress.Total)
		default:
			a.notef("%d done", progress.Done)
		}
		shown = progress
	})
	if err != nil && errors.Is(ctx.Err(), context.Canceled) {
		return result, fmt.Errorf("stopped waiting; %s goes on", run.WorkflowID)
	}
	return result, err
}
