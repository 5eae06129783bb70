package store

import (
	"context"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// Tally counts things of one kind.
type Tally struct {
	Count int `json:"count"`
	// Since is when the oldest of them began.
	Since time.Time `json:"since,omitzero"`
}

// Workload is what is unfinished at one registry.
type Workload struct {
	// UnappliedMessages are stored, and wait for their turn.
	UnappliedMessages Tally `json:"unapplied_messages"`
	FailedMessages    Tally `json:"failed_messages"`
	// UnsettledCommands have had no reply, and the registry has yet to be asked.
	UnsettledCommands Tally `json:"unsettled_commands"`
	OpenActions       Tally `json:"open_actions"`
	OverdueActions    Tally `json:"overdue_actions"`
	// StuckRenewals are blocked, refused, or ordered and unable to go out.
	StuckRenewals Tally `json:"stuck_renewals"`

	OpenCases           Tally `json:"open_cases"`
	UnacknowledgedCases Tally `json:"unacknowledged_cases"`
	// UnsetLocks counts the domains whose registrar lock is still wanted.
	UnsetLocks    Tally `json:"unset_locks"`
	OpenTransfers Tally `json:"open_transfers"`
	// DecisionsDue are transfers away that wait for a person, and UnsentDecisions
	// those that are decided and wait for the registry.
	DecisionsDue    Tally `json:"decisions_due"`
	UnsentDecisions Tally `json:"unsent_decisions"`
}

// Workloads returns the workload of each registry that has any. Every count
// comes from a partial index, so finished rows cost nothing.
func (q Queries) Workloads(ctx context.Context) (map[registrar.Registry]Workload, error) {
	return getJSON[map[registrar.Registry]Workload](ctx, q, "count unfinished work", `
		WITH unfinished (kind, registry, since) AS (
			SELECT 'unapplied_messages', registry, received_at FROM arrivals
			UNION ALL SELECT 'failed_messages', registry, received_at FROM messages WHERE status = 'failed'
			UNION ALL SELECT 'unsettled_commands', registry, journalled_at FROM commands
				WHERE state IN ('sending', 'unknown') AND settle_at <= now()
			UNION ALL SELECT 'open_actions', registry, requested_at FROM actions WHERE ended_at IS NULL
			UNION ALL SELECT 'overdue_actions', registry, deadline FROM actions WHERE ended_at IS NULL AND deadline <= now()
			UNION ALL SELECT 'stuck_renewals', registry, ordered_at FROM renewals
				WHERE ended_at IS NULL AND (state IN ('blocked', 'refused') OR state = 'ordered' AND reason IS NOT NULL)
			UNION ALL SELECT 'open_cases', registry, opened_at FROM cases WHERE closed_at IS NULL
			UNION ALL SELECT 'unacknowledged_cases', registry, news_at FROM cases WHERE closed_at IS NULL AND acknowledged_at IS NULL
			UNION ALL SELECT 'unset_locks', registry, opened_at FROM cases JOIN case_objects ON case_id = id
				WHERE closed_at IS NULL AND lock_state = 'wanted'
			UNION ALL SELECT 'open_transfers', registry, created_at FROM transfers WHERE ended_at IS NULL
			UNION ALL SELECT 'decisions_due', registry, created_at FROM transfers WHERE ended_at IS NULL AND (direction = 'outgoing') <> pushed AND decision = ''
			UNION ALL SELECT 'unsent_decisions', registry, decided_at FROM transfers WHERE ended_at IS NULL AND decision <> ''
		), tallies AS (
			SELECT registry, kind, json_build_object('count', count(*), 'since', min(since)) AS tally FROM unfinished GROUP BY 1, 2
		)
		SELECT coalesce(json_object_agg(registry, workload), '{}')
		FROM (SELECT registry, json_object_agg(kind, tally) AS workload FROM tallies GROUP BY 1) AS workloads`)
}

// UnreadType is a type of message that eppflow does not understand.
type UnreadType struct {
	Registry registrar.Registry `json:"registry" db:"registry"`
	Type     string             `json:"type" db:"type"`
	Count    int                `json:"count" db:"count"`
	// Latest is the number of the newest message of the type.
	Latest registrar.MessageNumber `json:"latest" db:"latest"`
}

// UnreadTypes returns the most frequent of them, at one registry or, for "", at all.
func (q Queries) UnreadTypes(ctx context.Context, registry registrar.Registry, limit int) ([]UnreadType, error) {
	types := []UnreadType{}
	err := q.list(ctx, &types, `
		SELECT registry, type, count(*), max(number) AS latest FROM messages WHERE NOT understood AND $1 IN ('', registry)
		GROUP BY 1, 2 ORDER BY 3 DESC, 1, 2 LIMIT $2`, registry, limit)
	return types, wrap(err, "count unread message types")
}
