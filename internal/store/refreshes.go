package store

import (
	"context"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// Refresh is a request to look an object up at its registry.
type Refresh struct {
	ObjectID registrar.ObjectID   `db:"object_id"`
	Type     registrar.ObjectType `db:"object_type"`
	Requests int64
	Attempts int
}

// RequestRefresh asks for an info command on the object.
func (q Queries) RequestRefresh(ctx context.Context, o registrar.Object) error {
	return q.do(ctx, fmt.Sprintf("request refresh of %s", o.Ref), `
		INSERT INTO refreshes (object_id, registry, object_type) VALUES ($1, $2, $3)
		ON CONFLICT (object_id) DO UPDATE SET requests = refreshes.requests + 1, attempts = 0, due_at = now()`,
		o.ID, o.Registry, o.Type)
}

// ClaimRefresh takes the registry's most overdue request. Unless it is finished
// it comes due again, after retry, doubled for each attempt so far up to an hour.
func (q Queries) ClaimRefresh(ctx context.Context, registry registrar.Registry, retry time.Duration) (Refresh, error) {
	return getRow[Refresh](ctx, q, "claim refresh", `
		UPDATE refreshes
		SET attempts = attempts + 1, due_at = now() + make_interval(secs => least($2 * 2 ^ least(attempts, 20), 3600))
		WHERE object_id = (
			SELECT object_id FROM refreshes WHERE registry = $1 AND due_at <= now()
			ORDER BY due_at LIMIT 1 FOR UPDATE SKIP LOCKED)
		RETURNING object_id, object_type, requests, attempts`, registry, retry.Seconds())
}

// FinishRefresh removes a request, unless it was made again after its claim.
func (q Queries) FinishRefresh(ctx context.Context, refresh Refresh) error {
	return q.do(ctx, "finish refresh", `
		DELETE FROM refreshes WHERE object_id = $1 AND requests = $2`, refresh.ObjectID, refresh.Requests)
}
