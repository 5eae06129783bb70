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
	return result, waitError(ctx, err, run.WorkflowID)
}

// waitError tells a person who pressed Ctrl-C that only the wait has ended.
func waitError(ctx context.Context, err error, work string) error {
	if err != nil && errors.Is(ctx.Err(), context.Canceled) {
		return fmt.Errorf("stopped waiting; %s continues", work)
	}
	return err
}
