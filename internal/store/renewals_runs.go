package store

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/lib/pq"

	"github.com/eppflow/eppflow/internal/registrar"
)

// OpenRenewalRun lists what is due at a registry, once for each Temporal run. What
// needs no word from the registry has its outcome from the start.
// Each kind of candidate is selected apart, so that each is read along an index.
func (tx *Tx) OpenRenewalRun(ctx context.Context, temporalRun string, sweep registrar.RenewalSweep, policy registrar.RenewalPolicy) (run registrar.RenewalRunID, _ error) {
	err := tx.get(ctx, &run, `
		INSERT INTO renewal_runs (sweep, registry, dry, actor) VALUES ($1, $2, $3, $4) ON CONFLICT (sweep) DO NOTHING RETURNING id`,
		temporalRun, sweep.Registry, sweep.DryRun, sweep.Actor)
	switch {
	case errors.Is(err, ErrNotFound):
		err = tx.get(ctx, &run, `SELECT id FROM renewal_runs WHERE sweep = $1`, temporalRun)
	case err == nil:
		_, err = tx.exec(ctx, `
			INSERT INTO renewal_run_items (run_id, position, object_id, object_type, object_name, expiry_date, renewal_id, outcome)
			SELECT $1, row_number() OVER (ORDER BY outcome IS NOT NULL, expires_at, id), id, type, name, expiry_date, renewal_id, outcome
			FROM (
				SELECT o.id, o.type, o.name, r.id AS renewal_id,
					coalesce(r.expires_at, o.expires_at) AS expires_at, coalesce(r.expiry_date, o.expiry_date) AS expiry_date,
					CASE
						WHEN r.state = 'expected' AND $5 AND wanted AND r.expiry_date = o.expiry_date AND r.expires_at > now() THEN 'expected'
						WHEN r.id IS NOT NULL OR wanted THEN NULL
						WHEN NOT wanted THEN 'declined'
						ELSE 'undecided'
					END AS outcome
				FROM (
					SELECT *, coalesce(auto_renew, $3) AS wanted FROM (
						SELECT * FROM renewables WHERE registry = $2 AND state = 'active' AND expires_at <= now() + make_interval(secs => $4)
						UNION
						SELECT * FROM renewables
						WHERE registry = $2 AND state = 'active' AND expires_at IS NULL AND details_as_of IS NULL AND coalesce(auto_renew, $3)
						UNION
						SELECT * FROM renewables WHERE id = ANY (ARRAY(SELECT object_id FROM renewals WHERE registry = $2 AND ended_at IS NULL))
					) AS candidates
				) o
				LEFT JOIN renewals r ON r.object_id = o.id AND r.ended_at IS NULL
			) AS due`,
			run, sweep.Registry, policy.Default, policy.LeadTime.Seconds(), policy.ByRegistry)
	}
	return run, wrap(err, "list what is due at %s", sweep.Registry)
}

// RenewalRun is how far a run has come.
type RenewalRun struct {
	registrar.RenewalReport
	registrar.Progress
	// Counted is how much of the cap is used.
	Counted int `json:"counted"`
}

// RenewalRun returns a run, or ErrNotFound.
func (q Queries) RenewalRun(ctx context.Context, id registrar.RenewalRunID) (RenewalRun, error) {
	return getJSON[RenewalRun](ctx, q, fmt.Sprintf("read renewal run %d", id), `
		SELECT json_build_object('run', id, 'registry', registry, 'dry_run', dry, 'actor', actor, 'stopped', stopped,
			'tally', tally, 'done', done, 'total', total, 'counted', counted)
		FROM renewal_runs, (
			SELECT coalesce(json_object_agg(outcome, items) FILTER (WHERE outcome IS NOT NULL), '{}') AS tally,
				sum(items) FILTER (WHERE outcome IS NOT NULL) AS done, sum(items) AS total, sum(counted) AS counted
			FROM (
				SELECT outcome, count(*) AS items, count(*) FILTER (WHERE counted) AS counted
				FROM renewal_run_items WHERE run_id = $1 GROUP BY outcome) AS outcomes
		) AS totals WHERE id = $1`, id)
}

func (q Queries) selectRenewalItems(ctx context.Context, clauses string, args ...any) ([]registrar.RenewalItem, error) {
	rows, err := listJSON[registrar.RenewalItem](ctx, q, `SELECT `+rowWithObject+` FROM (SELECT * FROM renewal_run_items `+clauses+`) r`, args...)
	return rows, wrap(err, "read a renewal run's items")
}

// RenewalItems returns the page of a run's items that follows a position.
func (q Queries) RenewalItems(ctx context.Context, run registrar.RenewalRunID, after, limit int) ([]registrar.RenewalItem, error) {
	// Positions have no gaps. A LIMIT would sort the whole of a new run, which has no statistics yet.
	return q.selectRenewalItems(ctx, `WHERE run_id = $1 AND position > $2 AND ($3::bigint = 0 OR position <= $2 + $3) ORDER BY position`, run, after, limit)
}

// OpenRenewalItems is RenewalItems for those that have no outcome yet.
func (q Queries) OpenRenewalItems(ctx context.Context, run registrar.RenewalRunID, after, limit int) ([]registrar.RenewalItem, error) {
	return q.selectRenewalItems(ctx, `
		WHERE run_id = $1 AND outcome IS NULL AND position > $2 AND position < $3 + (
			SELECT min(position) FROM renewal_run_items WHERE run_id = $1 AND outcome IS NULL AND position > $2)
		ORDER BY position`, run, after, limit)
}

// NotableRenewalItems returns the items that most need a person.
func (q Queries) NotableRenewalItems(ctx context.Context, run registrar.RenewalRunID, limit int) ([]registrar.RenewalItem, error) {
	return q.selectRenewalItems(ctx, `WHERE run_id = $1 ORDER BY array_position($2::text[], outcome), position LIMIT $3`,
		run, pq.Array(registrar.RenewalOutcomes()), limit)
}

// FinishRenewalItems records outcomes, in one statement.
func (tx *Tx) FinishRenewalItems(ctx context.Context, run registrar.RenewalRunID, items []registrar.RenewalItem) error {
	if len(items) == 0 {
		return nil // a stop came before the batch's first command
	}
	positions := make([]int64, len(items))
	for i := range items {
		positions[i], items[i].Detail = int64(items[i].Position), outboxText(items[i].Detail)
	}
	return tx.do(ctx, "record a renewal run's outcomes", `
		UPDATE renewal_run_items i
		SET (expiry_date, outcome, detail, renewal_id, counted) = (done.expiry_date, done.outcome, done.detail, done.renewal_id, done.counted)
		FROM json_populate_recordset(NULL::renewal_run_items, $2) done
		WHERE i.run_id = $1 AND i.position = ANY ($3) AND i.position = done.position`, run, asJSON(items), pq.Array(positions))
}

// StopRenewalRun records why a run must send no more.
func (tx *Tx) StopRenewalRun(ctx context.Context, run registrar.RenewalRunID, why string) error {
	return tx.do(ctx, fmt.Sprintf("stop renewal run %d", run), `
		UPDATE renewal_runs SET stopped = $2 WHERE id = $1 AND stopped = ''`, run, outboxText(why))
}

// FinishRenewalRun defers the items that the run did not get to.
func (tx *Tx) FinishRenewalRun(ctx context.Context, run registrar.RenewalRunID) error {
	return tx.do(ctx, fmt.Sprintf("finish renewal run %d", run), `
		WITH deferred AS (UPDATE renewal_run_items SET outcome = 'deferred' WHERE run_id = $1 AND outcome IS NULL)
		UPDATE renewal_runs SET finished_at = coalesce(finished_at, now()) WHERE id = $1`, run)
}

// PruneRenewalRuns removes a registry's old runs. Their orders stay.
func (q Queries) PruneRenewalRuns(ctx context.Context, registry registrar.Registry, keep time.Duration) error {
	return q.do(ctx, "prune renewal runs", `
		WITH old AS (DELETE FROM renewal_runs WHERE registry = $1 AND coalesce(finished_at, started_at) < now() - make_interval(secs => $2) RETURNING id)
		DELETE FROM renewal_run_items WHERE run_id = ANY (ARRAY(SELECT id FROM old))`, registry, keep.Seconds())
}
