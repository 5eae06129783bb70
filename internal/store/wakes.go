package store

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/lib/pq"

	"github.com/eppflow/eppflow/internal/registrar"
)

// Wake asks for a workflow to be woken once the transaction has committed.
// Repeats are merged on delivery, so that writers never wait for each other.
func (q Queries) Wake(ctx context.Context, wake registrar.Wake) error {
	return q.do(ctx, fmt.Sprintf("queue wake-up of %s", wake.WorkflowID), `
		WITH added AS (INSERT INTO wakes (content) VALUES ($1)) SELECT pg_notify($2, $3)`,
		asJSON(wake), outboxChannel, WakesTopic)
}

// PendingWake is a wake-up that Temporal has not taken yet.
type PendingWake struct {
	ID             int64 `json:"id"`
	registrar.Wake `json:"wake"`
	Attempts       int `json:"attempts"`
}

// DueWakes lists at most so many of the wake-ups that are due, oldest first.
func (q Queries) DueWakes(ctx context.Context, limit int) ([]PendingWake, error) {
	wakes, err := listJSON[PendingWake](ctx, q, `
		SELECT json_build_object('id', id, 'wake', content, 'attempts', attempts) FROM wakes WHERE due_at <= now() ORDER BY due_at, id LIMIT $1`, limit)
	return wakes, wrap(err, "read wake-ups")
}

// FinishWakes forgets wake-ups that were delivered.
func (q Queries) FinishWakes(ctx context.Context, ids []int64) error {
	_, err := q.exec(ctx, `DELETE FROM wakes WHERE id = ANY ($1)`, pq.Int64Array(ids))
	return err
}

// FailWakes records why wake-ups were not delivered, and when to try again.
func (q Queries) FailWakes(ctx context.Context, ids []int64, cause error, retryIn time.Duration) error {
	_, err := q.exec(ctx, `
		UPDATE wakes SET attempts = attempts + 1, last_error = $2, due_at = now() + make_interval(secs => $3)
		WHERE id = ANY ($1)`,
		pq.Int64Array(ids), outboxText(cause.Error()), retryIn.Seconds())
	return err
}

// OpenLifecycles returns a wake-up for each row that needs its workflow. What a
// sweep has in hand needs none: the next sweep takes it up.
func (q Queries) OpenLifecycles(ctx context.Context) ([]registrar.Wake, error) {
	cases, casesErr := q.selectCases(ctx, `WHERE closed_at IS NULL OR id IN (SELECT case_id FROM case_objects WHERE lock_state = 'lifting')`)
	transfers, transfersErr := q.selectTransfers(ctx, `WHERE ended_at IS NULL OR settling`)
	actions, actionsErr := q.selectActions(ctx, `WHERE ended_at IS NULL`)
	orders, ordersErr := q.selectRenewals(ctx, `
		WHERE ended_at IS NULL AND (state IN ('pending', 'blocked', 'refused') OR actor <> $1 OR state = 'ordered' AND reason <> '' AND code <> 2104)`,
		registrar.Automation)
	wishes, wishesErr := selectWishes[registrar.StatedWish](ctx, q, `
		WHERE (state IN ('queued', 'waiting', 'forgotten') OR unguarded) AND (state = 'waiting' OR effort->'owed_to' IS NOT NULL
			OR state = 'queued' AND id NOT IN (SELECT wish_id FROM sync_run_items WHERE state IS NULL AND wish_id IS NOT NULL))`)
	runs, runsErr := listJSON[registrar.SyncRunStart](ctx, q, `
		SELECT json_build_object('run', id, 'dry', dry, 'count', count(*),
			'registry', CASE WHEN min(registry) = max(registry) THEN min(registry) END)
		FROM sync_runs JOIN sync_run_items ON run_id = id WHERE sweep IS NULL AND finished_at IS NULL GROUP BY id`)
	return slices.Concat(
		registrar.Map(cases, Case.Wake), registrar.Map(transfers, Transfer.Wake), registrar.Map(actions, Action.Wake),
		registrar.Map(orders, registrar.Renewal.Wake), registrar.Map(wishes, registrar.StatedWish.Wake), registrar.Map(runs, registrar.SyncRunStart.Wake),
	), errors.Join(casesErr, transfersErr, actionsErr, ordersErr, wishesErr, runsErr)
}
