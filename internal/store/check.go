package store

import (
	"context"
	"fmt"
)

// Server is what matters to eppflow of PostgreSQL's own settings.
type Server struct {
	Version  string `db:"version"`
	ReadOnly bool   `db:"read_only"`
	// Durable means that a commit survives a power cut.
	Durable bool `db:"durable"`
}

// Server describes the database server. It needs no schema.
func (q Queries) Server(ctx context.Context) (Server, error) {
	return getRow[Server](ctx, q, "reach the database", `
		SELECT current_setting('server_version') AS version, current_setting('transaction_read_only')::boolean AS read_only,
			current_setting('fsync')::boolean AND current_setting('synchronous_commit') <> 'off' AS durable`)
}

// StandingRefusal returns a refusal of one of the logins that is not yet due
// for a retry, or nil. Unlike [Queries.LoginRefusal] it changes nothing.
func (q Queries) StandingRefusal(ctx context.Context, logins ...Login) (*LoginRefusal, error) {
	for _, login := range logins {
		var refusals []LoginRefusal
		err := q.list(ctx, &refusals, `
			SELECT reason, retry_at FROM login_refusals WHERE registry = $1 AND fingerprint = $2 AND retry_at > now()`,
			login.Registry, login.Fingerprint)
		if err != nil {
			return nil, fmt.Errorf("look for a refused login: %w", err)
		}
		if len(refusals) > 0 {
			return &refusals[0], nil
		}
	}
	return nil, nil
}
