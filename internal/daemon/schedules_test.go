package daemon

import (
	"context"
	"errors"
	"testing"
	"time"

	"go.temporal.io/api/serviceerror"
	"go.temporal.io/sdk/client"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions/sessionstest"
	"github.com/eppflow/eppflow/internal/store/storetest"
	"github.com/eppflow/eppflow/internal/temporalutil"
	"github.com/eppflow/eppflow/internal/testing/temporaltest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

// scheduler returns a daemon whose registries each have a renewal schedule.
func scheduler(t *testing.T, temporal client.Client, only []registrar.Registry, configured ...registrar.Registry) *daemon {
	var accounts []*config.Registry
	for _, name := range configured {
		accounts = append(accounts, &config.Registry{Name: name, Renewal: config.Renewal{Schedule: "0 0 29 2 *", TimeZone: time.UTC}})
	}
	cfg := sessionstest.Config(accounts...)
	cfg.Temporal.TaskQueue = "eppflow"
	d := newDaemon(cfg, Options{Logger: testenv.Logger(t), Registries: only})
	d.temporal = temporal
	return d
}

func TestALimitedWorkerCreatesAllSchedulesAndRemovesNoOthers(t *testing.T) {
	temporal := temporaltest.Client(t)
	keep := func(only []registrar.Registry, configured ...registrar.Registry) (otherExists bool) {
		t.Helper()
		if err := scheduler(t, temporal, only, configured...).keepSchedules(t.Context()); err != nil {
			t.Fatal(err)
		}
		_, err := temporal.ScheduleClient().GetHandle(t.Context(), "renewal/other").Describe(t.Context())
		if err != nil && !temporalutil.IsNotFound(err) {
			t.Fatal(err)
		}
		return err == nil
	}
	limited := []registrar.Registry{"example"}
	if !keep(limited, "example", "other") {
		t.Fatal("a registry that the worker does not connect to got no schedule")
	}
	testenv.Eventually(t, "the schedule to be listed", func() bool {
		entries, err := temporal.ScheduleClient().List(t.Context(), client.ScheduleListOptions{})
		for err == nil && entries.HasNext() {
			var entry *client.ScheduleListEntry
			entry, err = entries.Next()
			if err == nil && entry.ID == "renewal/other" {
				return true
			}
		}
		return false
	})
	if !keep(limited, "example") {
		t.Error("a limited worker removed another registry's schedule")
	}
	if keep(nil, "example") {
		t.Error("the schedule outlived its registry")
	}
}

// unwilling is a Temporal that creates no schedule.
type unwilling struct {
	client.Client
	answer error
}

func (u unwilling) ScheduleClient() client.ScheduleClient {
	return unwillingSchedules{u.Client.ScheduleClient(), u.answer}
}

type unwillingSchedules struct {
	client.ScheduleClient
	answer error
}

func (u unwillingSchedules) Create(context.Context, client.ScheduleOptions) (client.ScheduleHandle, error) {
	return nil, u.answer
}

func TestAnOutageIsRetriedAndARefusalAlertsOnce(t *testing.T) {
	temporal, outage := temporaltest.Client(t), serviceerror.NewUnavailable("down")
	d := scheduler(t, unwilling{temporal, outage}, nil, "example")
	d.store = storetest.New(t)
	if err := d.keepSchedules(t.Context()); !errors.Is(err, outage) {
		t.Errorf("an outage gave %v", err)
	}
	d.temporal = unwilling{temporal, serviceerror.NewPermissionDenied("read only", "")}
	for range 2 {
		if err := d.keepSchedules(t.Context()); err != nil {
			t.Errorf("a refusal held the worker up: %v", err)
		}
	}
	if alerts := sessionstest.Alerts(t, d.store, alertScheduleRefused); len(alerts) != 1 {
		t.Errorf("there are %d alerts", len(alerts))
	}
}
