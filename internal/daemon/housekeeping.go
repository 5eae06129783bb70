package daemon

import (
	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/retention"
)

// housekeeping goes with the outbox, the role that needs nothing but the database to start.
func (d *daemon) housekeeping() ([]duty, error) {
	if !d.has(RoleOutbox) || d.config.Retention == (config.Retention{}) {
		return nil, nil
	}
	return []duty{retention.Pruner{Store: d.store, Periods: d.config.Retention, Logger: d.Logger}.Run}, nil
}
