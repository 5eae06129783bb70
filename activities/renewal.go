package activities

import (
	"context"
	"errors"
	"fmt"
	"time"

	"go.temporal.io/sdk/activity"

	"github.com/eppflow/eppflow/internal/activityapi"
	"github.com/eppflow/eppflow/internal/command"
	"github.com/eppflow/eppflow/internal/lifecycle/renewal"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// readRenewal returns how an order stands.
func (a *activities) readRenewal(ctx context.Context, subject registrar.Subject) (activityapi.RenewalStatus, error) {
	order, err := a.store.Renewal(ctx, registrar.RenewalID(subject.ID))
	if errors.Is(err, store.ErrNotFound) || err == nil && order.Registry != subject.Registry {
		return activityapi.RenewalStatus{}, final(fmt.Errorf("%s has no renewal order %d", subject.Registry, subject.ID))
	} else if err != nil {
		return activityapi.RenewalStatus{}, err
	}
	registry, err := a.config.Registry(order.Registry)
	if err != nil {
		return activityapi.RenewalStatus{}, err
	}
	return activityapi.RenewalStatus{Renewal: order, FirstCheck: registry.Pending.FirstCheck, MaxCheckInterval: registry.Pending.MaxCheckInterval}, nil
}

// advanceRenewal sends an order's command if nothing speaks against it, or looks for its outcome.
func (a *activities) advanceRenewal(ctx context.Context, guard *command.Guard, subject registrar.Subject) (activityapi.RenewalStatus, error) {
	if err := renewal.New(guard).Advance(ctx, registrar.RenewalID(subject.ID)); err != nil {
		return activityapi.RenewalStatus{}, err
	}
	return a.readRenewal(ctx, subject)
}

// escalateRenewal tells operations how urgent an order is at the workflow's time.
func (a *activities) escalateRenewal(ctx context.Context, subject registrar.Subject, now time.Time) (activityapi.RenewalStatus, error) {
	if err := renewal.Escalate(ctx, a.store, registrar.RenewalID(subject.ID), now); err != nil {
		return activityapi.RenewalStatus{}, err
	}
	return a.readRenewal(ctx, subject)
}

// cancelRenewal ends the order of a workflow that was cancelled.
func (a *activities) cancelRenewal(ctx context.Context, subject registrar.Subject) (activityapi.RenewalStatus, error) {
	err := renewal.CancelOnceSettled(ctx, a.store, a.config, registrar.RenewalID(subject.ID), "temporal:unknown")
	if err != nil && !errors.Is(err, store.ErrNotFound) {
		return activityapi.RenewalStatus{}, err
	}
	return a.readRenewal(ctx, subject)
}

// publishExpiryNotices publishes the notices that are due at a registry, and counts them.
func (a *activities) publishExpiryNotices(ctx context.Context, name registrar.Registry) (int, error) {
	registry, err := a.config.Registry(name)
	if err != nil {
		return 0, final(err)
	}
	return renewal.Notify(ctx, a.store, registry, time.Now())
}

// openRenewalRun lists what is due, unless the sweep has a run already.
func (a *activities) openRenewalRun(ctx context.Context, sweep registrar.RenewalSweep) (activityapi.RenewalWork, error) {
	registry, err := a.config.Registry(sweep.Registry)
	if err != nil {
		return activityapi.RenewalWork{}, final(err)
	}
	if sweep.Run == 0 {
		if sweep.Run, err = renewal.Open(ctx, a.store, registry, sweep, activity.GetInfo(ctx).WorkflowExecution.RunID); err != nil {
			return activityapi.RenewalWork{}, err
		}
	}
	run, err := a.store.RenewalRun(ctx, sweep.Run)
	return activityapi.RenewalWork{Run: sweep.Run, Progress: run.Progress}, finalIfMissing(err)
}

// workOnRenewalRun works through a run for some minutes.
func (a *activities) workOnRenewalRun(ctx context.Context, sweep registrar.RenewalSweep) (registrar.Shift, error) {
	guard, err := a.guard(sweep.Registry)
	if err != nil {
		return registrar.Shift{}, err
	}
	shift, err := renewal.New(guard).WorkOn(ctx, sweep.Run, heartbeat(ctx))
	return shift, finalIfMissing(err)
}

// finishRenewalRun closes a run and raises its digest.
func (a *activities) finishRenewalRun(ctx context.Context, run registrar.RenewalRunID) (registrar.RenewalReport, error) {
	report, err := renewal.Finish(ctx, a.store, run, activity.GetInfo(ctx).WorkflowExecution.ID)
	return report, finalIfMissing(err)
}
