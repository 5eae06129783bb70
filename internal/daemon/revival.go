package daemon

import (
	"context"
	"time"

	"github.com/eppflow/eppflow/internal/retry"
	"github.com/eppflow/eppflow/internal/temporalutil"
)

const revivalInterval = time.Minute

// revival starts the workflow of each open row again if it is gone:
// someone terminated it, or Temporal's data was lost. Deadlines do not wait for that.
func (d *daemon) revival() ([]duty, error) {
	if !d.has(RoleWorkflows) {
		return nil, nil
	}
	return []duty{func(ctx context.Context) {
		for {
			for failures := 1; ; failures++ {
				if err := d.revive(ctx); err == nil || !d.pause(ctx, failures, "Temporal and the database", err) {
					break
				}
			}
			if retry.Sleep(ctx, revivalInterval) != nil {
				return
			}
		}
	}}, nil
}

func (d *daemon) revive(ctx context.Context) error {
	wakes, err := d.store.OpenLifecycles(ctx)
	if err != nil {
		return err
	}
	return temporalutil.Ensure(ctx, d.temporal, d.config.Temporal, wakes)
}
