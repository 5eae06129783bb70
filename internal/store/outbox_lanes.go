package store

import (
	"context"
	"fmt"
	"time"
)

// LaneLease is the right to deliver to one destination, for a time.
type LaneLease struct {
	lane   string
	number int64
}

// LeaseLane takes a lane for the given term. While another replica holds the
// lane, or it is paused, it returns instead how long that is going to last.
func (q Queries) LeaseLane(ctx context.Context, lane string, term time.Duration) (_ LaneLease, busyFor time.Duration, _ error) {
	var row struct {
		Number      int64   `db:"number"`
		BusySeconds float64 `db:"busy_seconds"`
	}
	err := q.get(ctx, &row, `
		WITH taken AS (
			INSERT INTO outbox_lanes AS lane (name, busy_until) VALUES ($1, now() + make_interval(secs => $2))
			ON CONFLICT (name) DO UPDATE SET lease = lane.lease + 1, busy_until = excluded.busy_until
			WHERE lane.busy_until <= now()
			RETURNING lease)
		SELECT coalesce((SELECT lease FROM taken), 0) AS number,
			greatest((SELECT extract(epoch FROM busy_until - now()) FROM outbox_lanes WHERE name = $1), 0.01)::float8 AS busy_seconds`,
		lane, term.Seconds())
	switch {
	case err != nil:
		return LaneLease{}, 0, fmt.Errorf("lease %s: %w", lane, err)
	case row.Number == 0:
		return LaneLease{}, time.Duration(row.BusySeconds * float64(time.Second)), nil
	}
	return LaneLease{lane: lane, number: row.Number}, 0, nil
}

// LaneRest says how soon a lane may be used again.
type LaneRest struct {
	// Pause closes the lane outright.
	Pause time.Duration
	// Spent is what the messages just sent take at the lane's steady rate, and
	// Burst is how far the lane may run ahead of that rate.
	Spent, Burst time.Duration
}

// ReleaseLane ends a lease. It does nothing if the lane has changed hands.
func (q Queries) ReleaseLane(ctx context.Context, lease LaneLease, rest LaneRest) error {
	return q.do(ctx, fmt.Sprintf("release %s", lease.lane), `
		UPDATE outbox_lanes SET
			paced_to = greatest(paced_to, now()) + make_interval(secs => $4),
			busy_until = greatest(now() + make_interval(secs => $3), CASE WHEN $4 > 0
				THEN greatest(paced_to, now()) + make_interval(secs => $4) - make_interval(secs => $5) END)
		WHERE name = $1 AND lease = $2`,
		lease.lane, lease.number, rest.Pause.Seconds(), rest.Spent.Seconds(), rest.Burst.Seconds())
}
