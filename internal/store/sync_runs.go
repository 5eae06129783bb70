package store

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/lib/pq"

	"github.com/eppflow/eppflow/internal/registrar"
)

// SyncRun is a run over many wishes.
type SyncRun struct {
	ID    registrar.SyncRunID `json:"id"`
	Sweep string              `json:"sweep"`
	Dry   bool                `json:"dry"`
	Actor registrar.Actor     `json:"actor"`
	// Tally is nil until the run has finished.
	Tally *registrar.SyncTally `json:"tally"`
}

// SyncItem is one wish of a run. Its WishID is zero in a dry run.
type SyncItem struct {
	Position int              `json:"position"`
	WishID   registrar.WishID `json:"wish_id"`
	Wish     registrar.Wish   `json:"wish"`
}

const insertSyncItems = `
	INSERT INTO sync_run_items (run_id, position, registry, wish_id)
	SELECT $1, row_number() OVER (ORDER BY sort_key, id), registry, id FROM wishes WHERE `

// OpenSyncRun opens a run over stated wishes.
func (tx *Tx) OpenSyncRun(ctx context.Context, wishes []registrar.WishID, actor registrar.Actor) (id registrar.SyncRunID, err error) {
	err = tx.get(ctx, &id, `INSERT INTO sync_runs (actor) VALUES ($1) RETURNING id`, actor)
	if err == nil {
		_, err = tx.exec(ctx, insertSyncItems+`id = ANY ($2)`, id, pq.Array(wishes))
	}
	return id, wrap(err, "open a sync run")
}

// OpenDrySyncRun opens a run that only plans, in the order given.
func (tx *Tx) OpenDrySyncRun(ctx context.Context, wishes []PlacedWish, actor registrar.Actor) (id registrar.SyncRunID, err error) {
	err = tx.get(ctx, &id, `INSERT INTO sync_runs (actor, dry) VALUES ($1, true) RETURNING id`, actor)
	if err == nil {
		_, err = tx.exec(ctx, `
			INSERT INTO sync_run_items (run_id, position, registry, wish)
			SELECT $1, position, item->>'registry', item->'wish' FROM jsonb_array_elements($2) WITH ORDINALITY AS _ (item, position)`,
			id, asJSON(wishes))
	}
	return id, wrap(err, "open a dry run")
}

// OpenSyncSweep opens a run over all of a registry's wishes, or returns the one with that key.
func (tx *Tx) OpenSyncSweep(ctx context.Context, registry registrar.Registry, key string) (id registrar.SyncRunID, err error) {
	err = tx.get(ctx, &id, `INSERT INTO sync_runs (actor, sweep) VALUES ($1, $2) ON CONFLICT DO NOTHING RETURNING id`, registrar.Automation, key)
	if errors.Is(err, ErrNotFound) {
		err = tx.get(ctx, &id, `SELECT id FROM sync_runs WHERE sweep = $1`, key)
	} else if err == nil {
		_, err = tx.exec(ctx, insertSyncItems+`registry = $2 AND (state <> 'forgotten' OR effort->'owed_to' IS NOT NULL)`, id, registry)
	}
	return id, wrap(err, "open a sync sweep")
}

// SyncRun returns a run.
func (q Queries) SyncRun(ctx context.Context, id registrar.SyncRunID) (SyncRun, error) {
	return getJSON[SyncRun](ctx, q, fmt.Sprintf("read sync run %d", id), `SELECT row_to_json(r) FROM sync_runs r WHERE id = $1`, id)
}

// SyncRunRegistries lists the registries at which a run has work left.
func (q Queries) SyncRunRegistries(ctx context.Context, id registrar.SyncRunID) (registries []registrar.Registry, err error) {
	err = q.list(ctx, &registries, `SELECT DISTINCT registry FROM sync_run_items WHERE run_id = $1 AND state IS NULL ORDER BY 1`, id)
	return registries, err
}

// SyncRunProgress counts a run's wishes and those that have an outcome.
func (q Queries) SyncRunProgress(ctx context.Context, id registrar.SyncRunID) (progress registrar.Progress, err error) {
	err = q.get(ctx, &progress, `SELECT count(state) AS done, count(*) AS total FROM sync_run_items WHERE run_id = $1`, id)
	return progress, err
}

// OpenSyncItems returns the next of a run's wishes at one registry.
func (q Queries) OpenSyncItems(ctx context.Context, id registrar.SyncRunID, registry registrar.Registry, limit int) ([]SyncItem, error) {
	rows, err := listJSON[SyncItem](ctx, q, `
		SELECT json_build_object('position', position, 'wish_id', wish_id, 'wish', coalesce(i.wish, w.wish))
		FROM sync_run_items i LEFT JOIN wishes w ON w.id = wish_id
		WHERE run_id = $1 AND i.registry = $2 AND i.state IS NULL ORDER BY position LIMIT $3`, id, registry, limit)
	return rows, wrap(err, "read sync run %d", id)
}

// FinishSyncItem records an outcome, unless the item has one.
func (q Queries) FinishSyncItem(ctx context.Context, id registrar.SyncRunID, position int, outcome registrar.SyncOutcome) error {
	return q.do(ctx, fmt.Sprintf("record the outcome for %s", outcome.Object), `
		UPDATE sync_run_items SET state = $3, sent = $4, outcome = $5 WHERE run_id = $1 AND position = $2 AND state IS NULL`,
		id, position, outcome.State, len(outcome.Commands) > 0, asJSON(outcome))
}

// SparedByDryRun returns those of the ROIDs whose deletion a dry run has not planned.
func (q Queries) SparedByDryRun(ctx context.Context, id registrar.SyncRunID, registry registrar.Registry, roids []string) (spared []string, err error) {
	if len(roids) == 0 {
		return nil, nil
	}
	err = q.list(ctx, &spared, `
		SELECT unnest($3::text[]) EXCEPT
		SELECT outcome->>'roid' FROM sync_run_items WHERE run_id = $1 AND registry = $2 AND state = 'planned' AND wish->'absent' IS NOT NULL
		ORDER BY 1`, id, registry, pq.Array(roids))
	return spared, err
}

// SyncOutcomes returns a run's outcomes in the order of its work.
func (q Queries) SyncOutcomes(ctx context.Context, id registrar.SyncRunID) ([]registrar.SyncOutcome, error) {
	return q.syncOutcomes(ctx, `ORDER BY position`, id)
}

// NotableSyncOutcomes returns outcomes other than "already in sync", the troubled first.
func (q Queries) NotableSyncOutcomes(ctx context.Context, id registrar.SyncRunID, limit int) ([]registrar.SyncOutcome, error) {
	return q.syncOutcomes(ctx, `AND (sent OR state <> 'in_sync') ORDER BY state IN ('in_sync', 'waiting'), position LIMIT $2`, id, limit)
}

func (q Queries) syncOutcomes(ctx context.Context, clauses string, args ...any) ([]registrar.SyncOutcome, error) {
	rows, err := listJSON[registrar.SyncOutcome](ctx, q, `SELECT outcome FROM sync_run_items WHERE run_id = $1 AND state IS NOT NULL `+clauses, args...)
	return rows, wrap(err, "read sync outcomes")
}

// FinishSyncRun counts a run's outcomes and closes it. It drops those of a sweep
// that tell nothing, and the runs that ended longer ago than keep.
func (tx *Tx) FinishSyncRun(ctx context.Context, run SyncRun, keep time.Duration) (tally registrar.SyncTally, err error) {
	var counts []struct {
		State registrar.SyncState `db:"state"`
		Sent  bool                `db:"sent"`
		Count int                 `db:"count"`
	}
	err = tx.list(ctx, &counts, `SELECT state, sent, count(*) FROM sync_run_items WHERE run_id = $1 AND state IS NOT NULL GROUP BY 1, 2`, run.ID)
	if err != nil {
		return tally, fmt.Errorf("count sync outcomes: %w", err)
	}
	for _, c := range counts {
		tally.Add(c.State, c.Sent, c.Count)
	}
	_, err = tx.exec(ctx, `
		WITH untelling AS (DELETE FROM sync_run_items WHERE $3 AND run_id = $1 AND state = 'in_sync' AND NOT sent),
			old AS (DELETE FROM sync_runs WHERE finished_at < now() - make_interval(secs => $4))
		UPDATE sync_runs SET finished_at = now(), tally = $2 WHERE id = $1`, run.ID, asJSON(tally), run.Sweep != "", keep.Seconds())
	return tally, wrap(err, "finish sync run %d", run.ID)
}
