package store

import (
	"context"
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
		refusal, err := q.selectRefusal(ctx, `
			SELECT reason, retry_at FROM login_refusals WHERE registry = $1 AND fingerprint = $2 AND retry_at > now()`,
			login.Registry, login.Fingerprint)
		if err != nil || refusal != nil {
			return refusal, err
		}
	}
	return nil, nil
}
