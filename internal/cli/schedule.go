package cli

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/temporalutil"
)

func scheduleCommand(a *app) *cobra.Command {
	list := &cobra.Command{
		Use:     "list [JOB]",
		Short:   "List the schedules, and when each runs next",
		Example: "  eppflow schedule list",
		Args:    cobra.MaximumNArgs(1),
		RunE:    onSchedules(a, (*ops.Operator).Schedules),
	}
	var reason string
	pause := &cobra.Command{
		Use:     "pause JOB",
		Short:   "Stop a job from starting until it is resumed",
		Long:    "Stop a job from starting until it is resumed. A run that has started will finish.",
		Example: `  eppflow schedule pause renewal --registry example --reason "disputed invoice"`,
		Args:    oneJob,
		RunE: onSchedules(a, func(operator *ops.Operator, ctx context.Context, filter ops.ScheduleFilter) ([]ops.Schedule, error) {
			return operator.PauseSchedules(ctx, filter, a.actor(), reason)
		}),
	}
	pause.Flags().StringVar(&reason, "reason", "", "the reason, as `TEXT` that the list shows")
	resume := &cobra.Command{
		Use:     "resume JOB",
		Short:   "Let a paused job run again",
		Long:    "Let a paused job run again. Runs that were missed are not made up.",
		Example: "  eppflow schedule resume renewal/example",
		Args:    oneJob,
		RunE: onSchedules(a, func(operator *ops.Operator, ctx context.Context, filter ops.ScheduleFilter) ([]ops.Schedule, error) {
			return operator.ResumeSchedules(ctx, filter, a.actor())
		}),
	}
	cmd := group("schedule", "List, trigger, pause and resume scheduled work", list, scheduleTriggerCommand(a), pause, resume)
	cmd.Long = "Each registry has a schedule for each JOB: audit, renewal and sync. A JOB alone means\n" +
		"that job at every registry where it is not off. For one registry, add --registry,\nor write the job as audit/example."
	for _, child := range cmd.Commands() {
		child.ValidArgs = registrar.Texts(temporalutil.Jobs())
	}
	return cmd
}

func oneJob(_ *cobra.Command, args []string) error {
	if len(args) != 1 {
		return usagef("name one job: %s", strings.Join(registrar.Texts(temporalutil.Jobs()), ", "))
	}
	return nil
}

// scheduleFilter reads a job, or a schedule's id.
func scheduleFilter(a *app, args []string) (ops.ScheduleFilter, error) {
	if len(args) == 0 {
		return ops.ScheduleFilter{Registry: a.registry}, nil
	}
	job, name, named := strings.Cut(args[0], "/")
	registry := registrar.Registry(name)
	if named && (registry == "" || a.registry != "" && a.registry != registry) {
		return ops.ScheduleFilter{}, usagef("%q does not name one registry: write JOB/REGISTRY, or JOB with --registry", args[0])
	}
	return ops.ScheduleFilter{Job: temporalutil.Job(job), Registry: cmp.Or(registry, a.registry)}, nil
}

// onSchedules makes a RunE that ends in a list of schedules.
func onSchedules(a *app, act func(*ops.Operator, context.Context, ops.ScheduleFilter) ([]ops.Schedule, error)) runE {
	return reporting(a, describeSchedules, func(ctx context.Context, operator *ops.Operator, args []string) ([]ops.Schedule, error) {
		filter, err := scheduleFilter(a, args)
		if err != nil {
			return nil, err
		}
		return act(operator, ctx, filter)
	})
}

func describeSchedules(p *page, schedules []ops.Schedule) {
	p.row("SCHEDULE", "CRON", "ZONE", "STATE", "NEXT RUN", "LAST RUN", "NOTE")
	for _, s := range schedules {
		state := string(s.State)
		if s.Running != "" {
			state += ", running"
		}
		p.row(s.ID, cmp.Or(s.Cron, "off"), s.TimeZone, state, registrar.TimeText(s.NextRun), registrar.TimeText(s.LastRun), s.Note)
	}
}

// triggered is one schedule's part of the report of "schedule trigger".
type triggered struct {
	ops.ScheduledRun
	// Result, which is there only after --wait, has the form that the job gives it.
	Result json.RawMessage `json:"result,omitzero"`
}

func scheduleTriggerCommand(a *app) *cobra.Command {
	var wait bool
	cmd := &cobra.Command{
		Use:   "trigger JOB",
		Short: "Run a job now, even if it is paused",
		Long: `Run a job now, even if it is paused. If it is already running, join that run.

With --wait, this fails only if the workflow fails. "eppflow audit --wait" also checks the result.`,
		Example: "  eppflow schedule trigger sync --wait",
		Args:    oneJob,
		RunE: a.operate(func(ctx context.Context, operator *ops.Operator, args []string) error {
			filter, err := scheduleFilter(a, args)
			if err != nil {
				return err
			}
			runs, failures := operator.TriggerSchedules(ctx, filter)
			if len(runs) == 0 {
				return failures
			}
			outcomes := make([]triggered, len(runs))
			for i, run := range runs {
				outcomes[i].ScheduledRun = run
				if !wait {
					continue
				}
				if outcomes[i].Result, err = await[json.RawMessage](ctx, a, operator, run.Run); err != nil {
					failures = errors.Join(failures, fmt.Errorf("%s: %w", run.Schedule, err))
				}
			}
			return errors.Join(report(a, outcomes, describeTriggered), failures)
		}),
	}
	waitFlag(cmd, &wait)
	return cmd
}

func describeTriggered(p *page, outcomes []triggered) {
	for _, outcome := range outcomes {
		state := "started"
		if outcome.Result != nil {
			state = "finished"
		} else if outcome.Joined {
			state = "already running"
		}
		p.row(outcome.Schedule, state, outcome.URL)
	}
}
