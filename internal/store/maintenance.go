package store

import (
	"context"
	"database/sql"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// SaveMaintenance records a window as announced at the given time, unless a
// later announcement of it is already there.
func (q Queries) SaveMaintenance(ctx context.Context, registry registrar.Registry, m registrar.Maintenance, announced time.Time) error {
	return q.do(ctx, "save maintenance window", `
		INSERT INTO maintenance_windows AS w (registry, id, starts_at, ends_at, disruptive, announced_at)
		VALUES ($1, $2, $3, $4, $5, $6)
		ON CONFLICT (registry, id) DO UPDATE
		SET starts_at = coalesce($3, w.starts_at), ends_at = coalesce($4, w.ends_at), disruptive = $5, announced_at = $6
		WHERE w.announced_at <= $6 OR w.announced_at > now() + interval '1 day'`,
		registry, m.ID, orNull(m.Start), orNull(m.End), m.DisruptsEPP(), announced)
}

// InMaintenance reports whether the registry has announced that EPP is disrupted
// right now, and until when.
func (q Queries) InMaintenance(ctx context.Context, registry registrar.Registry) (until time.Time, ongoing bool, err error) {
	var end sql.NullTime
	err = q.get(ctx, &end, `
		SELECT max(ends_at) FROM maintenance_windows
		WHERE registry = $1 AND disruptive AND starts_at <= now() AND now() < ends_at`, registry)
	return end.Time.UTC(), end.Valid, wrap(err, "read maintenance windows")
}
