package store

import (
	"context"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// SlotClaim is one use of one of an account's session slots.
type SlotClaim struct {
	Registry registrar.Registry
	Slot     int
	ID       string
}

// LockName names the advisory lock that goes with the claim.
func (c SlotClaim) LockName() string { return fmt.Sprintf("session/%s/%d", c.Registry, c.Slot) }

// OccupySlot records that the claim's holder, who has the slot's lock, is about
// to connect. If the previous holder never vacated the slot, it succeeds only
// with evict. Even then a claim from before a restart of PostgreSQL stands until
// the server has been up for restartGrace, as its holder may not know yet.
func (q Queries) OccupySlot(ctx context.Context, claim SlotClaim, evict bool, restartGrace time.Duration) (bool, error) {
	occupied, err := q.exec(ctx, `
		INSERT INTO session_slots AS s (registry, slot, claim) VALUES ($1, $2, $3)
		ON CONFLICT (registry, slot) DO UPDATE SET claim = $3, claimed_at = now()
		WHERE $4 AND (s.claimed_at > pg_postmaster_start_time()
			OR now() > pg_postmaster_start_time() + make_interval(secs => $5))`,
		claim.Registry, claim.Slot, claim.ID, evict, restartGrace.Seconds())
	return occupied > 0, wrap(err, "occupy a session slot")
}

// VacateSlot records that the claim's socket is closed.
func (q Queries) VacateSlot(ctx context.Context, claim SlotClaim) error {
	return q.do(ctx, "vacate a session slot", `DELETE FROM session_slots WHERE registry = $1 AND slot = $2 AND claim = $3`,
		claim.Registry, claim.Slot, claim.ID)
}

// SessionRequest is a process's wish for a session that others hold.
type SessionRequest struct {
	Process  string             `db:"process" json:"-"`
	Registry registrar.Registry `db:"registry" json:"registry"`
	Priority int                `db:"priority" json:"priority"`
	// Held is how many of the account's sessions the process has already.
	Held int `db:"held" json:"held"`
}

// SessionRequests returns the live requests of all processes, oldest first.
func (q Queries) SessionRequests(ctx context.Context) ([]SessionRequest, error) {
	return listRows[SessionRequest](ctx, q, "read session requests", `
		SELECT process, registry, priority, held FROM session_requests WHERE expires_at > now() ORDER BY since, process`)
}

// RequestSessions replaces a process's requests. One that is repeated keeps its
// place in line, unless the process has gained or lost a session since.
func (q Queries) RequestSessions(ctx context.Context, process string, requests []SessionRequest, lifetime time.Duration) error {
	return q.do(ctx, "request sessions", `
		WITH wanted AS (
			SELECT * FROM json_to_recordset($2) AS w (registry text, priority integer, held integer)
		), withdrawn AS (
			DELETE FROM session_requests
			WHERE CASE WHEN process = $1 THEN registry NOT IN (SELECT registry FROM wanted)
				ELSE expires_at < now() - interval '1 hour' END
		)
		INSERT INTO session_requests AS r (process, registry, priority, held, expires_at)
		SELECT $1, registry, priority, held, now() + make_interval(secs => $3) FROM wanted
		ON CONFLICT (process, registry) DO UPDATE
		SET priority = excluded.priority, held = excluded.held, expires_at = excluded.expires_at,
			since = CASE WHEN r.held = excluded.held THEN r.since ELSE now() END`,
		process, asJSON(append([]SessionRequest{}, requests...)), lifetime.Seconds())
}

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
