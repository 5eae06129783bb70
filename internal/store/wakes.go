package store

import (
	"context"
	"fmt"
	"time"

	"github.com/lib/pq"

	"github.com/eppflow/eppflow/internal/registrar"
)

// Wake asks for a workflow to be woken once the transaction has committed.
// Repeats are merged on delivery, so that writers never wait for each other.
func (q Queries) Wake(ctx context.Context, wake registrar.Wake) error {
	_, err := q.exec(ctx, `WITH added AS (INSERT INTO wakes (content) VALUES ($1)) SELECT pg_notify($2, $3)`,
		asJSON(wake), outboxChannel, WakesTopic)
	if err != nil {
		return fmt.Errorf("queue wake-up of %s: %w", wake.WorkflowID, err)
	}
	return nil
}

// PendingWake is a wake-up that Temporal has not taken yet.
type PendingWake struct {
	ID int64
	registrar.Wake
	Attempts int
}

// DueWakes lists at most so many of the wake-ups that are due, oldest first.
func (q Queries) DueWakes(ctx context.Context, limit int) ([]PendingWake, error) {
	var rows []struct {
		ID       int64                 `db:"id"`
		Content  jsonb[registrar.Wake] `db:"content"`
		Attempts int                   `db:"attempts"`
	}
	err := q.list(ctx, &rows, `SELECT id, content, attempts FROM wakes WHERE due_at <= now() ORDER BY due_at, id LIMIT $1`, limit)
	if err != nil {
		return nil, fmt.Errorf("read wake-ups: %w", err)
	}
	wakes := make([]PendingWake, len(rows))
	for i, row := range rows {
		wakes[i] = PendingWake{ID: row.ID, Wake: row.Content.V, Attempts: row.Attempts}
	}
	return wakes, nil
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

// OpenLifecycles returns a wake-up for each case and transfer that needs its workflow.
func (q Queries) OpenLifecycles(ctx context.Context) ([]registrar.Wake, error) {
	cases, err := q.selectCases(ctx, `WHERE closed_at IS NULL OR id IN (SELECT case_id FROM case_objects WHERE lock_state = 'lifting')`)
	if err != nil {
		return nil, err
	}
	transfers, err := q.selectTransfers(ctx, `WHERE ended_at IS NULL OR settling`)
	var wakes []registrar.Wake
	for _, c := range cases {
		wakes = append(wakes, c.Wake())
	}
	for _, t := range transfers {
		wakes = append(wakes, t.Wake())
	}
	return wakes, err
}
