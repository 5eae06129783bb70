package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
)

// renewalSweepReport is a run's result with its first objects.
type renewalSweepReport struct {
	registrar.RenewalReport
	Items []registrar.RenewalItem `json:"items"`
	// More means that "renew report" has further items.
	More bool `json:"more,omitzero"`
}

func (r *renewer) renewDue(ctx context.Context, operator *ops.Operator) error {
	runs, err := operator.RenewDue(ctx, ops.RenewDueRequest{Registry: r.registry, DryRun: r.dryRun, Actor: r.actor()})
	if err != nil {
		return err
	}
	sweeps := make([]outcome[renewalSweepReport], len(runs))
	var troubles []error
	for i, run := range runs {
		sweeps[i].Run = run
		if !r.wait && !r.dryRun {
			continue
		}
		result, err := await[renewalSweepReport](ctx, r.app, operator, run)
		if err == nil {
			result.Items, err = operator.RenewalItems(ctx, result.Run, 0, pageSize+1)
		}
		if err != nil {
			return err
		}
		result.More = len(result.Items) > pageSize
		if result.More {
			result.Items = result.Items[:pageSize]
		}
		sweeps[i].Result, troubles = &result, append(troubles, result.trouble())
	}
	return cmp.Or(report(r.app, sweeps, describeRenewalSweeps), errors.Join(troubles...))
}

// trouble is an error if a sweep, but not a dry run, left a wanted object unrenewed.
func (r renewalSweepReport) trouble() error {
	switch {
	case r.Stopped != "":
		return fmt.Errorf("a billing failure stopped the sweep at %s: %s", r.Registry, r.Stopped)
	case r.Tally.Troubled() > 0 && !r.DryRun:
		return fmt.Errorf("%d of the due objects could not be renewed at %s", r.Tally.Troubled(), r.Registry)
	}
	return nil
}

func describeRenewalSweeps(p *page, sweeps []outcome[renewalSweepReport]) {
	for _, sweep := range sweeps {
		if result := sweep.Result; result != nil {
			if len(result.Items) > 0 {
				p.row(renewalItemHeader()...)
			}
			for _, item := range result.Items {
				p.row(renewalItemCells(item)...)
			}
			if result.More {
				p.linef("List the rest with: eppflow renew report %d --limit 0", result.Run)
			}
			p.linef("At %s: %s.", result.Registry, result.Tally)
		}
		p.linef("Workflow  %s", sweep.URL)
	}
}

func renewalItemHeader() []string { return []string{"NAME", "DUE", "OUTCOME", "DETAIL"} }

func renewalItemCells(item registrar.RenewalItem) []string {
	return []string{item.Object.Name, cmp.Or(string(item.ExpiryDate), "-"), cmp.Or(string(item.Outcome), "-"), item.Detail}
}

func renewReportCommand(a *app) *cobra.Command {
	cmd := &cobra.Command{
		Use:     "report RUN",
		Short:   "List what a sweep or dry run did for each object",
		Example: "  eppflow renew report 12 --limit 0 --json",
		Args:    cobra.ExactArgs(1),
	}
	addListing(a, cmd, listing[registrar.RenewalItem]{
		header: renewalItemHeader(), cells: renewalItemCells,
		fetch: func(ctx context.Context, operator *ops.Operator, last registrar.RenewalItem, limit int) ([]registrar.RenewalItem, error) {
			run, err := parseID[registrar.RenewalRunID](cmd.Flags().Arg(0), "a run")
			if err != nil {
				return nil, err
			}
			return operator.RenewalItems(ctx, run, last.Position, limit)
		},
	})
	return cmd
}
