package temporalutil_test

import (
	"slices"
	"testing"
	"time"

	"github.com/robfig/cron/v3"
	"go.temporal.io/api/enums/v1"
	"go.temporal.io/sdk/client"
	"golang.org/x/sync/errgroup"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/temporalutil"
	"github.com/eppflow/eppflow/internal/testing/temporaltest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

// namespace is a Temporal namespace of a test's own.
type namespace struct {
	client.Client
	t *testing.T
}

func newNamespace(t *testing.T) namespace {
	t.Parallel()
	return namespace{temporaltest.Client(t), t}
}

func syncSchedule(registry registrar.Registry, cron config.Schedule, zone *time.Location) temporalutil.Schedule {
	schedules := temporalutil.SchedulesOf(&config.Registry{Name: registry, Sync: config.Sync{Schedule: cron, TimeZone: zone}})
	return schedules[slices.IndexFunc(schedules, func(s temporalutil.Schedule) bool { return s.Job == temporalutil.JobSync })]
}

func (n namespace) must(err error) {
	n.t.Helper()
	if err != nil {
		n.t.Fatal(err)
	}
}

func (n namespace) keep(s temporalutil.Schedule, wantChange bool) {
	n.t.Helper()
	changed, err := s.Keep(n.t.Context(), n, "eppflow")
	n.must(err)
	if changed != wantChange {
		n.t.Errorf("keeping %q changed something: %t, want %t", s.Cron, changed, wantChange)
	}
}

func (n namespace) describe(id string) *client.ScheduleDescription {
	n.t.Helper()
	description, err := n.ScheduleClient().GetHandle(n.t.Context(), id).Describe(n.t.Context())
	n.must(err)
	return description
}

func TestScheduleFollowsTheConfigAndKeepsItsPause(t *testing.T) {
	n := newNamespace(t)
	nightly := syncSchedule("example", "0 5 * * *", time.UTC)
	var replicas errgroup.Group
	for range 3 {
		replicas.Go(func() error {
			_, err := nightly.Keep(t.Context(), n, "eppflow")
			return err
		})
	}
	n.must(replicas.Wait())
	n.keep(nightly, false)
	created := n.describe("sync/example").Schedule
	if want := (client.SchedulePolicies{Overlap: enums.SCHEDULE_OVERLAP_POLICY_SKIP, CatchupWindow: time.Hour}); *created.Policy != want {
		t.Errorf("the policy is %+v", *created.Policy)
	}
	if timeout := created.Action.(*client.ScheduleWorkflowAction).WorkflowExecutionTimeout; timeout != 22*time.Hour {
		t.Errorf("a nightly run may take %s", timeout)
	}

	n.must(n.ScheduleClient().GetHandle(t.Context(), "sync/example").Pause(t.Context(), client.SchedulePauseOptions{Note: "migration"}))
	tokyo, err := time.LoadLocation("Asia/Tokyo")
	n.must(err)
	for _, changed := range []temporalutil.Schedule{syncSchedule("example", "@every 6h", time.UTC), syncSchedule("example", "30 9 * * *", tokyo)} {
		n.keep(changed, true)
		n.keep(changed, false)
	}
	updated := n.describe("sync/example")
	if next := updated.Info.NextActionTimes[0].UTC().Format("15:04"); next != "00:30" {
		t.Errorf("the next run is at %s UTC", next)
	}
	if state := updated.Schedule.State; !state.Paused || state.Note != "migration" {
		t.Errorf("the state is %+v", *state)
	}

	off := syncSchedule("example", "", time.UTC)
	n.keep(off, true)
	n.keep(off, false)
	n.keep(nightly, true)
}

func TestScheduleRunsWhenCronWould(t *testing.T) {
	n := newNamespace(t)
	for _, expression := range []config.Schedule{"0 3 1,15 * mon", "*/20 22-23 * feb,jul sat", "@weekly"} {
		schedule := syncSchedule("example", expression, time.UTC)
		n.keep(schedule, true)
		n.keep(schedule, false)
		reference, err := cron.ParseStandard(string(expression))
		n.must(err)
		runs := n.describe("sync/example").Info.NextActionTimes
		if len(runs) < 2 {
			t.Fatalf("%q runs at %v", expression, runs)
		}
		for i, run := range runs[1:] {
			if want := reference.Next(runs[i].UTC()); !run.Equal(want) {
				t.Errorf("%q runs at %s, want %s", expression, run, want)
			}
		}
	}
}

func TestOnlyOurOwnOrphansAreRemoved(t *testing.T) {
	n := newNamespace(t)
	n.keep(syncSchedule("kept", "0 5 * * *", time.UTC), true)
	n.keep(syncSchedule("dropped", "0 5 * * *", time.UTC), true)
	_, err := syncSchedule("theirs", "0 5 * * *", time.UTC).Keep(t.Context(), n, "another-installation")
	n.must(err)
	_, err = n.ScheduleClient().Create(t.Context(), client.ScheduleOptions{
		ID: "audit/books", Action: &client.ScheduleWorkflowAction{Workflow: "Bookkeeping", TaskQueue: "eppflow"},
	})
	n.must(err)
	testenv.Eventually(t, "the schedules to be listed", func() bool {
		entries, err := n.ScheduleClient().List(t.Context(), client.ScheduleListOptions{})
		n.must(err)
		listed := 0
		for ; entries.HasNext(); listed++ {
			_, err := entries.Next()
			n.must(err)
		}
		return listed == 4
	})

	cfg := &config.Config{Temporal: config.Temporal{TaskQueue: "eppflow"}, Registries: map[registrar.Registry]*config.Registry{"kept": {}}}
	removed, err := temporalutil.RemoveOrphanSchedules(t.Context(), n, cfg)
	n.must(err)
	if !slices.Equal(removed, []string{"sync/dropped"}) {
		t.Errorf("removed %v", removed)
	}
}
