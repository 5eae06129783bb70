package temporalutil

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"slices"
	"strings"
	"time"

	"go.temporal.io/api/enums/v1"
	"go.temporal.io/api/serviceerror"
	"go.temporal.io/sdk/client"
	"go.temporal.io/sdk/temporal"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/markdown"
	"github.com/eppflow/eppflow/internal/registrar"
)

// Job is work that each registry has a schedule for, named as its section of the config.
type Job string

// The jobs.
const (
	JobAudit   Job = "audit"
	JobRenewal Job = "renewal"
	JobSync    Job = "sync"
)

// Jobs lists every job.
func Jobs() []Job { return []Job{JobAudit, JobRenewal, JobSync} }

// catchupWindow is how late a run may start after Temporal was down. Its own
// default is a year.
const catchupWindow = time.Hour

// Schedule is one job at one registry, as the config asks for it.
type Schedule struct {
	Job      Job
	Registry registrar.Registry
	// Cron is empty if the job is off.
	Cron     config.Schedule
	TimeZone *time.Location

	workflow registrar.WorkflowType
	// needs is the time that a run must be given, if the job has a limit of its own.
	needs time.Duration
}

// SchedulesOf returns a registry's schedule for each job.
func SchedulesOf(r *config.Registry) []Schedule {
	return []Schedule{
		// An audit ends itself, at the latest after twice its time budget.
		{JobAudit, r.Name, r.Audit.Schedule, r.Audit.TimeZone, registrar.AuditWorkflow, 2*r.Audit.TimeBudget + 30*time.Minute},
		{JobRenewal, r.Name, r.Renewal.Schedule, r.Renewal.TimeZone, registrar.RenewalSweepWorkflow, 0},
		{JobSync, r.Name, r.Sync.Schedule, r.Sync.TimeZone, registrar.SyncSweepWorkflow, 0},
	}
}

// ID names the schedule in Temporal. Its workflows' ids add the time to it.
func (s Schedule) ID() string { return string(s.Job) + "/" + string(s.Registry) }

// ScheduleLink returns the address of a schedule in the Temporal UI.
func ScheduleLink(cfg config.Temporal, id string) string {
	return cfg.UIURL + "/namespaces/" + url.PathEscape(cfg.Namespace) + "/schedules/" + url.PathEscape(id)
}

// Keep creates, updates or removes the schedule in Temporal, and reports whether it
// had to. A pause and its note are left alone. Replicas may call it side by side.
func (s Schedule) Keep(ctx context.Context, c client.Client, taskQueue string) (changed bool, err error) {
	if s.Cron == "" {
		return removeSchedule(ctx, c, s.ID())
	}
	spec, err := cronSpec(s.Cron, s.TimeZone)
	if err != nil {
		return false, fmt.Errorf("schedule %s: %w", s.ID(), err)
	}
	action := &client.ScheduleWorkflowAction{
		ID: s.ID(), Workflow: string(s.workflow), Args: []any{registrar.Subject{Registry: s.Registry}}, TaskQueue: taskQueue,
		// Unlike a run timeout, this one is not renewed by continuing as new.
		WorkflowExecutionTimeout: s.timeout(),
		StaticSummary:            markdown.Summary(fmt.Sprintf("Scheduled %s at %s", s.Job, s.Registry)),
	}
	policy := client.SchedulePolicies{Overlap: enums.SCHEDULE_OVERLAP_POLICY_SKIP, CatchupWindow: catchupWindow}
	_, err = c.ScheduleClient().Create(ctx, client.ScheduleOptions{
		ID: s.ID(), Spec: spec, Action: action, Overlap: policy.Overlap, CatchupWindow: policy.CatchupWindow,
	})
	changed = true
	if errors.Is(err, temporal.ErrScheduleAlreadyRunning) {
		changed, err = updateSchedule(ctx, c.ScheduleClient().GetHandle(ctx, s.ID()), spec, action, policy)
	}
	if err != nil {
		return false, fmt.Errorf("keep schedule %s: %w", s.ID(), err)
	}
	return changed, nil
}

func updateSchedule(ctx context.Context, handle client.ScheduleHandle,
	spec client.ScheduleSpec, action *client.ScheduleWorkflowAction, policy client.SchedulePolicies,
) (changed bool, err error) {
	err = handle.Update(ctx, client.ScheduleUpdateOptions{DoUpdate: func(input client.ScheduleUpdateInput) (*client.ScheduleUpdate, error) {
		schedule := input.Description.Schedule
		// An update writes the pause back as it was read, so one that is not needed
		// could only undo a pause made in between.
		if sameSpec(*schedule.Spec, spec) && sameAction(schedule.Action, action) && *schedule.Policy == policy {
			return nil, temporal.ErrSkipScheduleUpdate
		}
		changed, schedule.Spec, schedule.Action, schedule.Policy = true, &spec, action, &policy
		return &client.ScheduleUpdate{Schedule: &schedule}, nil
	}})
	return changed, err
}

func sameAction(stored client.ScheduleAction, wanted *client.ScheduleWorkflowAction) bool {
	action, ok := stored.(*client.ScheduleWorkflowAction)
	return ok && action.ID == wanted.ID && action.Workflow == wanted.Workflow && action.TaskQueue == wanted.TaskQueue &&
		action.WorkflowExecutionTimeout == wanted.WorkflowExecutionTimeout
}

// timeout ends a stuck run before the next is due, as that one would be skipped.
// A job that runs more often than hourly still gets close to an hour.
func (s Schedule) timeout() time.Duration {
	if s.needs > 0 {
		return s.needs
	}
	gap := min(max(shortestGap(s.Cron), time.Hour), 24*time.Hour)
	return gap - gap/12 // which also covers a day that a clock change shortens
}

// RemoveOrphanSchedules removes the schedules of registries that the config no
// longer has, and returns their ids. It leaves alone whatever is not eppflow's.
func RemoveOrphanSchedules(ctx context.Context, c client.Client, cfg *config.Config) (removed []string, err error) {
	entries, err := c.ScheduleClient().List(ctx, client.ScheduleListOptions{})
	if err != nil {
		return nil, fmt.Errorf("list schedules: %w", err)
	}
	for entries.HasNext() {
		entry, err := entries.Next()
		if err != nil {
			return removed, fmt.Errorf("list schedules: %w", err)
		}
		_, name, _ := strings.Cut(entry.ID, "/")
		if cfg.Registries[registrar.Registry(name)] != nil {
			continue
		}
		gone, err := removeIfOurs(ctx, c, entry.ID, registrar.Registry(name), cfg.Temporal.TaskQueue)
		if err != nil {
			return removed, err
		} else if gone {
			removed = append(removed, entry.ID)
		}
	}
	return removed, nil
}

func removeIfOurs(ctx context.Context, c client.Client, id string, registry registrar.Registry, taskQueue string) (bool, error) {
	candidates := SchedulesOf(&config.Registry{Name: registry})
	i := slices.IndexFunc(candidates, func(s Schedule) bool { return s.ID() == id })
	if i < 0 {
		return false, nil
	}
	description, err := c.ScheduleClient().GetHandle(ctx, id).Describe(ctx)
	if IsNotFound(err) {
		return false, nil // the list lags behind
	} else if err != nil {
		return false, fmt.Errorf("read schedule %s: %w", id, err)
	}
	action, ok := description.Schedule.Action.(*client.ScheduleWorkflowAction)
	if !ok || action.TaskQueue != taskQueue || action.Workflow != string(candidates[i].workflow) {
		return false, nil
	}
	return removeSchedule(ctx, c, id)
}

func removeSchedule(ctx context.Context, c client.Client, id string) (existed bool, err error) {
	err = c.ScheduleClient().GetHandle(ctx, id).Delete(ctx)
	if err != nil && !IsNotFound(err) {
		return false, fmt.Errorf("remove schedule %s: %w", id, err)
	}
	return err == nil, nil
}

// IsNotFound reports whether Temporal has no such schedule or workflow.
func IsNotFound(err error) bool {
	_, missing := errors.AsType[*serviceerror.NotFound](err)
	return missing
}
