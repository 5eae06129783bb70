package daemon

import (
	"context"
	"slices"
	"time"

	"github.com/eppflow/eppflow/internal/store"
)

// watchInterval has a silent connection closed after at most three times as long.
const watchInterval = 5 * time.Second

// examineDatabase checks what a worker needs of the database, and fits the pools to its limits.
func (d *daemon) examineDatabase(ctx context.Context) (store.Schema, error) {
	if err := d.store.FitConnections(ctx); err != nil {
		return store.Schema{}, err
	}
	if err := d.checkWritable(ctx); err != nil {
		return store.Schema{}, err
	}
	return d.store.Schema(ctx)
}

// checkWritable lets a process that only serves the API read from a standby.
func (d *daemon) checkWritable(ctx context.Context) error {
	server, err := d.store.Server(ctx)
	if err == nil && server.ReadOnly && !slices.Equal(d.Roles, []Role{RoleAPI}) {
		return store.ErrReadOnly
	}
	return err
}

func (d *daemon) watchDatabase(ctx context.Context) { d.store.Watch(ctx, watchInterval, d.Logger) }
