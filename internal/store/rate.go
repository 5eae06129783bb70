package store

import (
	"context"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// BookAirtime reserves the next free stretch of an account's time for sending
// commands, and returns how long it is until that begins.
func (q Queries) BookAirtime(ctx context.Context, registry registrar.Registry, length time.Duration) (time.Duration, error) {
	var seconds float64
	err := q.getPrepared(ctx, &seconds, `
		INSERT INTO rate_limits AS r (registry, booked_until) VALUES ($1, clock_timestamp() + make_interval(secs => $2))
		ON CONFLICT (registry) DO UPDATE
		SET booked_until = greatest(r.booked_until, clock_timestamp()) + make_interval(secs => $2)
		RETURNING greatest(extract(epoch FROM booked_until - clock_timestamp())::float8 - $2, 0)`,
		registry, length.Seconds())
	return time.Duration(seconds * float64(time.Second)), wrap(err, "apply the rate limit")
}
