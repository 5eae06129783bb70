package store

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// Verdict is a registry's decision on a command that it answered with 1001.
type Verdict struct {
	registrar.Verdict
	// Object names a network by its range.
	Object    registrar.Ref           `json:"object"`
	DecidedAt time.Time               `json:"decided_at"`
	Reason    string                  `json:"reason,omitzero"`
	Message   registrar.MessageNumber `json:"message"`
}

// Verdict returns the latest decision on the command with these transaction
// ids, or ErrNotFound. Either id may be empty. Registries reuse their ids, so the
// svTRID counts only if the journal does not show the verdict to be another's.
func (q Queries) Verdict(ctx context.Context, registry registrar.Registry, clTRID, svTRID string) (Verdict, error) {
	return getJSON[Verdict](ctx, q, fmt.Sprintf("read the verdict on %s", clTRID), `
		SELECT json_build_object('approved', approved, 'client_trid', v.cl_trid, 'server_trid', v.sv_trid,
			'object', json_build_object('type', v.object_type, 'name', v.object_name),
			'decided_at', decided_at, 'reason', reason, 'message', v.message)
		FROM verdicts v LEFT JOIN commands c ON c.cl_trid = $2
		WHERE v.registry = $1 AND (
			$2 <> '' AND v.cl_trid = $2
			OR $3 <> '' AND v.sv_trid = $3
				AND NOT EXISTS (SELECT FROM commands other WHERE other.cl_trid = v.cl_trid AND $2 <> '')
				AND (c.cl_trid IS NULL OR v.recorded_at >= c.journalled_at - interval '1 minute'
					AND (v.object_type = 'network' AND c.object_type = 'network' OR v.object_name IN ('', c.object_name))))
		ORDER BY decided_at DESC, id DESC LIMIT 1`, registry, clTRID, outboxText(svTRID))
}

// AwaitVerdict has a workflow woken when the verdict on a command arrives, or at
// once if it is here already. The workflow then reads it with [Queries.Verdict].
// It need not alert of a denial, as the ingester does so for every one.
func (tx *Tx) AwaitVerdict(ctx context.Context, registry registrar.Registry, clTRID, svTRID string, wake registrar.Wake) error {
	if err := tx.lockVerdicts(ctx, registry); err != nil {
		return err
	}
	switch _, err := tx.Verdict(ctx, registry, clTRID, svTRID); {
	case err == nil:
		return tx.Wake(ctx, wake)
	case !errors.Is(err, ErrNotFound):
		return err
	}
	return tx.do(ctx, fmt.Sprintf("await the verdict on %s", clTRID), `
		INSERT INTO verdict_waits (cl_trid, registry, sv_trid, wake) VALUES ($1, $2, $3, $4)
		ON CONFLICT (cl_trid) DO UPDATE SET sv_trid = excluded.sv_trid, wake = excluded.wake`,
		clTRID, registry, outboxText(svTRID), asJSON(wake))
}

// StopAwaitingVerdict undoes [Tx.AwaitVerdict], for a command that was settled without one.
func (q Queries) StopAwaitingVerdict(ctx context.Context, clTRID string) error {
	return q.do(ctx, fmt.Sprintf("stop awaiting the verdict on %s", clTRID), `DELETE FROM verdict_waits WHERE cl_trid = $1`, clTRID)
}

// SaveVerdict stores a verdict and wakes whoever may be waiting for it. That
// includes a command on the same object whose reply, and so its svTRID, was lost.
func (tx *Tx) SaveVerdict(ctx context.Context, registry registrar.Registry, v Verdict) error {
	if err := tx.lockVerdicts(ctx, registry); err != nil {
		return err
	}
	clTRID, svTRID, name := outboxText(v.ClientTRID), outboxText(v.ServerTRID), outboxText(v.Object.Name)
	_, err := tx.exec(ctx, `
		INSERT INTO verdicts (registry, cl_trid, sv_trid, object_type, object_name, approved, decided_at, reason, message)
		VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9)`,
		registry, clTRID, svTRID, v.Object.Type, name, v.Approved, v.DecidedAt, outboxText(v.Reason), v.Message)
	if err != nil {
		return fmt.Errorf("save verdict: %w", err)
	}
	waiting, err := listJSON[registrar.Wake](ctx, tx.Queries, `
		WITH answered AS (DELETE FROM verdict_waits WHERE registry = $1 AND cl_trid = $2)
		SELECT wake FROM verdict_waits w LEFT JOIN commands c USING (cl_trid)
		WHERE w.registry = $1 AND (cl_trid = $2 OR $3 <> '' AND w.sv_trid = $3 OR w.sv_trid = '' AND c.object_name = $4)`,
		registry, clTRID, svTRID, name)
	if err != nil {
		return fmt.Errorf("find who awaits a verdict: %w", err)
	}
	for _, wake := range waiting {
		if err := tx.Wake(ctx, wake); err != nil {
			return err
		}
	}
	return nil
}

// lockVerdicts keeps a verdict and the wait for it from missing each other.
func (tx *Tx) lockVerdicts(ctx context.Context, registry registrar.Registry) error {
	return tx.do(ctx, "lock verdicts", `SELECT pg_advisory_xact_lock(hashtextextended('verdicts/' || $1, 0))`, registry)
}
