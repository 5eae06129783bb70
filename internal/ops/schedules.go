package ops

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"time"

	"go.temporal.io/sdk/client"
	"golang.org/x/sync/errgroup"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/temporalutil"
)

// ScheduleState says whether a schedule starts its job.
type ScheduleState string

// The states of a schedule.
const (
	ScheduleActive ScheduleState = "active"
	SchedulePaused ScheduleState = "paused"
	ScheduleOff    ScheduleState = "off"
	// ScheduleMissing is in the config, but no worker has created it.
	ScheduleMissing ScheduleState = "missing"
)

// Schedule is one job at one registry. Cron and TimeZone are the config's, and the
// rest comes from Temporal.
type Schedule struct {
	ID       string             `json:"id"`
	Job      temporalutil.Job   `json:"job"`
	Registry registrar.Registry `json:"registry"`
	Cron     string             `json:"cron,omitzero"`
	TimeZone string             `json:"time_zone"`
	State    ScheduleState      `json:"state"`
	// Note says who paused or resumed it last.
	Note    string    `json:"note,omitzero"`
	NextRun time.Time `json:"next_run,omitzero"`
	LastRun time.Time `json:"last_run,omitzero"`
	// Running is the id of the workflow that is under way.
	Running string `json:"running,omitzero"`
	URL     string `json:"url,omitzero"`

	runs int
	last string // the latest workflow's id
}

// ScheduleFilter picks schedules. Zero values pick all.
type ScheduleFilter struct {
	Job      temporalutil.Job
	Registry registrar.Registry
}

// Schedules lists the schedules of the configured registries.
func (o *Operator) Schedules(ctx context.Context, filter ScheduleFilter) ([]Schedule, error) {
	if err := checkChoice(filter.Job, "a scheduled job", temporalutil.Jobs()); err != nil {
		return nil, err
	}
	accounts, err := o.registries(filter.Registry)
	if err == nil {
		err = o.needTemporal(ctx)
	}
	if err != nil {
		return nil, err
	}
	schedules := []Schedule{}
	for _, account := range accounts {
		for _, s := range temporalutil.SchedulesOf(account) {
			if filter.Job == "" || filter.Job == s.Job {
				schedules = append(schedules, Schedule{ID: s.ID(), Job: s.Job, Registry: s.Registry, Cron: string(s.Cron), TimeZone: s.TimeZone.String()})
			}
		}
	}
	reading, ctx := errgroup.WithContext(ctx)
	reading.SetLimit(8)
	for i := range schedules {
		reading.Go(func() error { return o.readSchedule(ctx, &schedules[i]) })
	}
	return schedules, reading.Wait()
}

func (o *Operator) readSchedule(ctx context.Context, s *Schedule) error {
	description, err := o.temporal.ScheduleClient().GetHandle(ctx, s.ID).Describe(ctx)
	if temporalutil.IsNotFound(err) {
		s.State = ScheduleMissing
		if s.Cron == "" {
			s.State = ScheduleOff
		}
		return nil
	} else if err != nil {
		return failf(ErrUnavailable, "read schedule %s: %w", s.ID, err)
	}
	info := description.Info
	s.State, s.Note, s.URL = ScheduleActive, description.Schedule.State.Note, temporalutil.ScheduleLink(o.config.Temporal, s.ID)
	s.NextRun, s.Running, s.runs = time.Time{}, "", info.NumActions
	if description.Schedule.State.Paused {
		s.State = SchedulePaused
	} else if len(info.NextActionTimes) > 0 {
		s.NextRun = info.NextActionTimes[0].UTC()
	}
	for _, action := range info.RecentActions {
		if action.StartWorkflowResult != nil {
			s.LastRun, s.last = action.ActualTime.UTC(), action.StartWorkflowResult.WorkflowID
		}
	}
	for _, workflow := range info.RunningWorkflows {
		s.Running = workflow.WorkflowID
	}
	return nil
}

// existingSchedules returns those of a job's schedules that Temporal has, and at least one.
func (o *Operator) existingSchedules(ctx context.Context, filter ScheduleFilter) ([]Schedule, error) {
	if filter.Job == "" {
		return nil, failf(ErrInvalid, "name the job: %s", strings.Join(registrar.Texts(temporalutil.Jobs()), ", "))
	}
	schedules, err := o.Schedules(ctx, filter)
	if err != nil {
		return nil, err
	}
	if i := slices.IndexFunc(schedules, func(s Schedule) bool { return s.State == ScheduleMissing }); i >= 0 {
		return nil, failf(ErrNotFound, "Temporal has no schedule %s yet: eppflow run creates it when it starts", schedules[i].ID)
	}
	schedules = slices.DeleteFunc(schedules, func(s Schedule) bool { return s.State == ScheduleOff })
	if len(schedules) == 0 {
		return nil, failf(ErrNotFound, "%s.schedule is off at %s", filter.Job, cmp.Or(string(filter.Registry), "every registry"))
	}
	return schedules, nil
}

// PauseSchedules keeps a job from starting until it is resumed, through restarts and
// changes of the config. A run that is under way goes on.
func (o *Operator) PauseSchedules(ctx context.Context, filter ScheduleFilter, actor registrar.Actor, reason string) ([]Schedule, error) {
	note := "Paused by " + string(actor)
	if reason != "" {
		note += ": " + reason
	}
	return o.patchSchedules(ctx, filter, func(handle client.ScheduleHandle) error {
		return handle.Pause(ctx, client.SchedulePauseOptions{Note: note})
	})
}

// ResumeSchedules ends a pause. Runs that were skipped during it are not started.
func (o *Operator) ResumeSchedules(ctx context.Context, filter ScheduleFilter, actor registrar.Actor) ([]Schedule, error) {
	return o.patchSchedules(ctx, filter, func(handle client.ScheduleHandle) error {
		return handle.Unpause(ctx, client.ScheduleUnpauseOptions{Note: "Resumed by " + string(actor)})
	})
}

func (o *Operator) patchSchedules(ctx context.Context, filter ScheduleFilter, patch func(client.ScheduleHandle) error) ([]Schedule, error) {
	schedules, err := o.existingSchedules(ctx, filter)
	if err != nil {
		return nil, err
	}
	for i := range schedules {
		if err := patch(o.temporal.ScheduleClient().GetHandle(ctx, schedules[i].ID)); err != nil {
			return nil, failf(ErrUnavailable, "change schedule %s: %w", schedules[i].ID, err)
		}
		if err := o.readSchedule(ctx, &schedules[i]); err != nil {
			return nil, err
		}
	}
	return schedules, nil
}

// ScheduledRun is the workflow of a schedule that was triggered.
type ScheduledRun struct {
	Schedule string `json:"schedule"`
	Run
	// Joined means that it was running already, so that no other was started.
	Joined bool `json:"joined,omitzero"`
}

// TriggerSchedules starts a job now, even where it is paused.
func (o *Operator) TriggerSchedules(ctx context.Context, filter ScheduleFilter) ([]ScheduledRun, error) {
	schedules, err := o.existingSchedules(ctx, filter)
	if err != nil {
		return nil, err
	}
	var runs []ScheduledRun
	for _, schedule := range schedules {
		run := ScheduledRun{Schedule: schedule.ID, Joined: schedule.Running != ""}
		if !run.Joined {
			if err := o.trigger(ctx, &schedule); err != nil {
				return runs, err
			}
		}
		run.Run = o.run(cmp.Or(schedule.Running, schedule.last))
		runs = append(runs, run)
	}
	return runs, nil
}

// trigger returns once the schedule shows a new run, because Temporal's reply does not name one.
func (o *Operator) trigger(ctx context.Context, s *Schedule) error {
	if err := o.temporal.ScheduleClient().GetHandle(ctx, s.ID).Trigger(ctx, client.ScheduleTriggerOptions{}); err != nil {
		return failf(ErrUnavailable, "trigger schedule %s: %w", s.ID, err)
	}
	for before, giveUp := s.runs, time.Now().Add(30*time.Second); time.Now().Before(giveUp); time.Sleep(100 * time.Millisecond) {
		if err := o.readSchedule(ctx, s); err != nil || s.runs > before {
			return err
		}
	}
	return failf(ErrUnavailable, "schedule %s was triggered, but has started nothing yet: see %s", s.ID, s.URL)
}
