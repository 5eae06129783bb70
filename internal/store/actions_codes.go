package store

import (
	"context"

	"github.com/eppflow/eppflow/internal/registrar"
)

// KeepIssuedCode stores the sealed code that a registry has issued for an open action.
func (q Queries) KeepIssuedCode(ctx context.Context, id registrar.ActionID, sealed []byte) error {
	return q.do(ctx, "store the transfer code", `UPDATE actions SET sealed_issued_code = $2 WHERE id = $1 AND ended_at IS NULL`, id, sealed)
}

// TakeIssuedCode returns an action's sealed code and erases it, so only one caller
// gets it. It returns ErrNotFound if there is none.
func (q Queries) TakeIssuedCode(ctx context.Context, id registrar.ActionID) ([]byte, error) {
	return getRow[[]byte](ctx, q, "take the transfer code", `
		UPDATE actions SET sealed_issued_code = NULL
		FROM (SELECT id, sealed_issued_code FROM actions WHERE id = $1 AND sealed_issued_code IS NOT NULL FOR UPDATE) AS kept
		WHERE actions.id = kept.id RETURNING kept.sealed_issued_code`, id)
}

// EraseUnclaimedCodes erases the codes for which nobody waits any longer.
func (q Queries) EraseUnclaimedCodes(ctx context.Context) error {
	return q.do(ctx, "erase unclaimed transfer codes", `
		UPDATE actions SET sealed_issued_code = NULL WHERE sealed_issued_code IS NOT NULL AND ended_at < now() - interval '5 minutes'`)
}
