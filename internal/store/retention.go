package store

import (
	"context"
	"time"
)

// PrunedBatch is what one transaction of retention removed.
type PrunedBatch struct {
	Count int64 `db:"count"`
	// Reached is the time of the newest, from which the next batch goes on.
	Reached time.Time `db:"reached"`
}

// PruneFrames clears the oldest routine frames that were received in a span of
// time. The rows stay, so that a redelivery is still known.
func (q Queries) PruneFrames(ctx context.Context, from, before time.Time, limit int) (PrunedBatch, error) {
	return getRow[PrunedBatch](ctx, q, "prune frames", `
		WITH pruned AS (
			UPDATE messages SET frame = NULL, sealed_frame = NULL WHERE number = ANY (ARRAY(
				SELECT number FROM messages
				WHERE received_at >= $1 AND received_at < $2
					AND frame IS NOT NULL AND status = 'applied' AND understood AND NOT legal
					AND NOT EXISTS (SELECT FROM case_entries e WHERE e.messages @> ARRAY[number])
					AND NOT EXISTS (SELECT FROM events JOIN open_holds USING (object_id) WHERE message = number)
				ORDER BY received_at LIMIT $3 FOR NO KEY UPDATE SKIP LOCKED))
			RETURNING received_at
		)
		SELECT count(*), coalesce(max(received_at), $1) AS reached FROM pruned`, from, before, limit)
}

// objectsInUse lists the objects whose commands must stay in the journal: work
// that is still open would send a forgotten command again, and a case needs its evidence.
const objectsInUse = `
	SELECT registry, object_name FROM actions WHERE ended_at IS NULL
	UNION ALL SELECT registry, object_name FROM renewals WHERE ended_at IS NULL
	UNION ALL SELECT registry, object_name FROM transfers WHERE ended_at IS NULL OR settling
	UNION ALL SELECT registry, name FROM open_holds JOIN objects ON objects.id = open_holds.object_id`

// PruneCommands deletes the oldest settled commands that were first journalled
// in a span of time. All attempts at one go together, since the last speaks for all.
func (q Queries) PruneCommands(ctx context.Context, from, before time.Time, limit int) (PrunedBatch, error) {
	return getRow[PrunedBatch](ctx, q, "prune the command journal", `
		WITH finished AS (
			SELECT registry, key, journalled_at FROM commands c
			WHERE attempt = 1 AND journalled_at >= $1 AND journalled_at < $2
				AND NOT EXISTS (
					SELECT FROM commands a WHERE a.registry = c.registry AND a.key = c.key AND (
						a.state IN ('sending', 'unknown') OR greatest(a.journalled_at, a.finished_at) >= $2
						OR EXISTS (SELECT FROM verdict_waits WHERE cl_trid = a.cl_trid)))
				AND NOT EXISTS (SELECT FROM (`+objectsInUse+`) AS used WHERE (registry, object_name) = (c.registry, c.object_name))
			ORDER BY journalled_at LIMIT $3
		), pruned AS (
			DELETE FROM commands USING finished WHERE (commands.registry, commands.key) = (finished.registry, finished.key)
			RETURNING finished.journalled_at
		)
		SELECT count(*), coalesce(max(journalled_at), $1) AS reached FROM pruned`, from, before, limit)
}
