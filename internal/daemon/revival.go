package daemon

import (
	"context"
	"errors"
	"time"

	"github.com/eppflow/eppflow/internal/retry"
	"github.com/eppflow/eppflow/internal/temporalutil"
)

const revivalInterval = time.Minute

// revival starts the workflow of each open row again if it is gone:
// someone terminated it, or Temporal's data was lost. Deadlines do not wait for that.
// It does the same for the schedules and search attributes.
func (d *daemon) revival() ([]duty, error) {
	if !d.has(RoleWorkflows) {
		return nil, nil
	}
	return []duty{func(ctx context.Context) {
		// The first round leaves the namespace to the worker, which prepares it as it starts.
		for round := d.revive; ; round = d.restore {
			for failures := 1; ; failures++ {
				if err := round(ctx); err == nil || !d.pause(ctx, failures, "Temporal and the database", err) {
					break
				}
			}
			if retry.Sleep(ctx, d.revivalInterval) != nil {
				return
			}
		}
	}}, nil
}

// restore puts back all that eppflow keeps in Temporal. No part waits for another to succeed.
func (d *daemon) restore(ctx context.Context) error {
	err := temporalutil.RegisterAttributes(ctx, d.temporal, d.config.Temporal.Namespace)
	if isRefusal(err) {
		err = nil // the worker has warned of it
	}
	return errors.Join(err, d.revive(ctx), d.keepConfiguredSchedules(ctx))
}

func (d *daemon) revive(ctx context.Context) error {
	wakes, err := d.store.OpenLifecycles(ctx)
	if err != nil {
		return err
	}
	return temporalutil.Ensure(ctx, d.temporal, d.config.Temporal, wakes)
}
