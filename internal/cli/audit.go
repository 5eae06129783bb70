package cli

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/retry"
)

// auditor is "eppflow audit".
type auditor struct {
	*app
	request   registrar.AuditRequest
	wait, csv bool
}

// auditOutcome is one registry's part of the command's report.
type auditOutcome struct {
	ops.AuditRun
	// Result is there only after --wait.
	Result *registrar.Audit `json:"result,omitzero"`
}

func auditCommand(a *app) *cobra.Command {
	c := &auditor{app: a}
	var share float64
	cmd := &cobra.Command{
		Use:   "audit",
		Short: "Compare the database with the registries",
		Long: `Look up every object at its registry, until all are checked or the time budget is
used up. The audit corrects the database and reports each difference. It changes
nothing at the registry.

If too many objects seem to be gone, the audit stops and marks none of them. If
you know that they are gone, run it again with --max-missing-share 1.

With --wait, the exit code is 1 if an audit stopped, was paused until its end, or
could not look up an object. Differences alone, or a used-up time budget, give 0.`,
		Example: `  eppflow audit --wait
  eppflow audit --registry example --csv > findings.csv
  eppflow audit report --kind vanished`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, args []string) error {
			if cmd.Flags().Changed("max-missing-share") {
				c.request.MaxMissingShare = &share
			}
			if cmd.Flags().Changed("time-budget") && c.request.TimeBudget <= 0 {
				return usagef("--time-budget must be positive, such as 30m")
			}
			return a.operate(c.run)(cmd, args)
		},
	}
	waitFlag(cmd, &c.wait)
	csvFlag(cmd, a, &c.csv, "wait, and print the findings as CSV")
	cmd.Flags().DurationVar(&c.request.TimeBudget, "time-budget", 0, "stop after this `DURATION`, instead of audit.time_budget")
	cmd.Flags().Float64Var(&share, "max-missing-share", 0, "accept that up to this `SHARE` of objects is gone, from 0 to 1")
	cmd.AddCommand(auditReportCommand(a), auditListCommand(a))
	return cmd
}

func (c *auditor) run(ctx context.Context, operator *ops.Operator, _ []string) error {
	c.request.Registry, c.request.Actor = c.registry, c.actor()
	runs, err := operator.Audit(ctx, c.request)
	if err != nil {
		return err
	}
	outcomes := make([]auditOutcome, len(runs))
	for i, run := range runs {
		outcomes[i].AuditRun = run
		if run.Joined {
			c.notef("An audit of %s is already running.", run.Registry)
		}
	}
	if !c.wait && !c.csv {
		return report(c.app, map[string][]auditOutcome{"audits": outcomes}, func(p *page, _ map[string][]auditOutcome) {
			for _, run := range runs {
				p.field("Workflow", run.URL)
			}
		})
	}

	trouble := c.awaitAll(ctx, operator, outcomes)
	if ctx.Err() != nil {
		return errors.New("stopped waiting; the audit continues")
	}
	findings := findingsReport{app: c.app, operator: operator, csv: c.csv}
	for _, outcome := range outcomes {
		if outcome.Result != nil {
			findings.audits = append(findings.audits, *outcome.Result)
		}
	}
	if c.json {
		return errors.Join(findings.printWithin(ctx, outcomes), trouble)
	}
	return errors.Join(findings.print(ctx), trouble)
}

// awaitAll fills in the results, and returns all that went wrong. One registry's
// failure does not stop the report on the others.
func (c *auditor) awaitAll(ctx context.Context, operator *ops.Operator, outcomes []auditOutcome) (trouble error) {
	for _, outcome := range outcomes {
		c.notef("Waiting for %s", outcome.URL)
	}
	watchCtx, stopWatching := context.WithCancel(ctx)
	var watching sync.WaitGroup
	watching.Go(func() { c.showProgress(watchCtx, operator) })
	defer watching.Wait()
	defer stopWatching()

	for i, outcome := range outcomes {
		audit, err := ops.Wait[registrar.Audit](ctx, operator, outcome.Run, nil)
		if err == nil {
			outcomes[i].Result = &audit
			if audit.Trouble() != "" {
				err = errors.New(audit.Trouble())
			}
		}
		if err != nil {
			trouble = errors.Join(trouble, fmt.Errorf("audit of %s: %w", outcome.Registry, err))
		}
	}
	return trouble
}

// showProgress reads the database rather than heartbeats, which cannot tell why an
// audit is paused.
func (c *auditor) showProgress(ctx context.Context, operator *ops.Operator) {
	shown := map[registrar.Registry]string{}
	for retry.Sleep(ctx, 2*time.Second) == nil {
		audits, _ := operator.LatestAudits(ctx, c.registry) // the wait does not depend on it
		for _, audit := range audits {
			line := audit.Tally.String()
			if audit.Obstacle != "" {
				line += "; paused: " + audit.Obstacle
			}
			if !audit.State.Ended() && line != shown[audit.Registry] {
				shown[audit.Registry] = line
				c.notef("%s: %s", audit.Registry, line)
			}
		}
	}
}
