package activities

import (
	"context"
	"errors"
	"fmt"
	"time"

	"go.temporal.io/sdk/activity"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/renewal"
	"github.com/eppflow/eppflow/internal/store"
)

// RenewalStatus is how an order stands, and how soon to look again if it waits.
type RenewalStatus struct {
	registrar.Renewal
	FirstCheck       time.Duration `json:"first_check"`
	MaxCheckInterval time.Duration `json:"max_check_interval"`
}

// RenewalShift says why a stretch of a sweep ended.
type RenewalShift struct {
	// Finished means that the run has done all that it may.
	Finished bool `json:"finished,omitzero"`
	// MaintenanceUntil is set while the work holds back.
	MaintenanceUntil time.Time `json:"maintenance_until,omitzero"`
}

// RenewalWork is a run, and how far it has come.
type RenewalWork struct {
	Run registrar.RenewalRunID `json:"run"`
	registrar.Progress
}

func (a *Activities) renewalEngine(registry registrar.Registry) (*renewal.Engine, error) {
	pool, err := a.pools.Pool(registry)
	if err != nil {
		return nil, err
	}
	return renewal.New(a.store, a.ledger, pool), nil
}

// ReadRenewal returns how an order stands.
func (a *Activities) ReadRenewal(ctx context.Context, subject registrar.Subject) (RenewalStatus, error) {
	order, err := a.store.Renewal(ctx, registrar.RenewalID(subject.ID))
	if errors.Is(err, store.ErrNotFound) || err == nil && order.Registry != subject.Registry {
		return RenewalStatus{}, final(fmt.Errorf("%s has no renewal order %d", subject.Registry, subject.ID))
	} else if err != nil {
		return RenewalStatus{}, err
	}
	registry, err := a.config.Registry(order.Registry)
	if err != nil {
		return RenewalStatus{}, err
	}
	return RenewalStatus{Renewal: order, FirstCheck: registry.Pending.FirstCheck, MaxCheckInterval: registry.Pending.MaxCheckInterval}, nil
}

// AdvanceRenewal sends an order's command if nothing speaks against it, or looks for its outcome.
func (a *Activities) AdvanceRenewal(ctx context.Context, subject registrar.Subject) (RenewalStatus, error) {
	engine, err := a.renewalEngine(subject.Registry)
	if err == nil {
		err = engine.Advance(ctx, registrar.RenewalID(subject.ID))
	}
	if err != nil {
		return RenewalStatus{}, err
	}
	return a.ReadRenewal(ctx, subject)
}

// EscalateRenewal tells operations how urgent an order is at the workflow's time.
func (a *Activities) EscalateRenewal(ctx context.Context, subject registrar.Subject, now time.Time) (RenewalStatus, error) {
	if err := renewal.Escalate(ctx, a.store, registrar.RenewalID(subject.ID), now); err != nil {
		return RenewalStatus{}, err
	}
	return a.ReadRenewal(ctx, subject)
}

// CancelRenewal ends the order of a workflow that was cancelled. One whose command
// is unsettled stays open, for the next sweep to settle.
func (a *Activities) CancelRenewal(ctx context.Context, subject registrar.Subject) (RenewalStatus, error) {
	err := renewal.Cancel(ctx, a.store, registrar.RenewalID(subject.ID), "temporal:unknown")
	if err != nil && !errors.Is(err, renewal.ErrUnsettled) && !errors.Is(err, store.ErrNotFound) {
		return RenewalStatus{}, err
	}
	return a.ReadRenewal(ctx, subject)
}

// PublishExpiryNotices publishes the notices that are due at a registry, and counts them.
func (a *Activities) PublishExpiryNotices(ctx context.Context, name registrar.Registry) (int, error) {
	registry, err := a.config.Registry(name)
	if err != nil {
		return 0, final(err)
	}
	return renewal.Notify(ctx, a.store, registry, time.Now())
}

// OpenRenewalRun lists what is due, unless the sweep has a run already.
func (a *Activities) OpenRenewalRun(ctx context.Context, sweep registrar.RenewalSweep) (RenewalWork, error) {
	registry, err := a.config.Registry(sweep.Registry)
	if err != nil {
		return RenewalWork{}, final(err)
	}
	if sweep.Run == 0 {
		if sweep.Run, err = renewal.Open(ctx, a.store, registry, sweep, activity.GetInfo(ctx).WorkflowExecution.RunID); err != nil {
			return RenewalWork{}, err
		}
	}
	run, err := a.store.RenewalRun(ctx, sweep.Run)
	return RenewalWork{Run: sweep.Run, Progress: run.Progress}, finalIfPruned(err)
}

// WorkOnRenewalRun works through a run for some minutes.
func (a *Activities) WorkOnRenewalRun(ctx context.Context, sweep registrar.RenewalSweep) (RenewalShift, error) {
	engine, err := a.renewalEngine(sweep.Registry)
	if err != nil {
		return RenewalShift{}, err
	}
	shift, err := engine.WorkOn(ctx, sweep.Run, func(progress registrar.Progress) { activity.RecordHeartbeat(ctx, progress) })
	return RenewalShift(shift), finalIfPruned(err)
}

// FinishRenewalRun closes a run and raises its digest.
func (a *Activities) FinishRenewalRun(ctx context.Context, run registrar.RenewalRunID) (registrar.RenewalReport, error) {
	report, err := renewal.Finish(ctx, a.store, run, activity.GetInfo(ctx).WorkflowExecution.ID)
	return report, finalIfPruned(err)
}

func finalIfPruned(err error) error {
	if errors.Is(err, store.ErrNotFound) {
		return final(err)
	}
	return err
}
