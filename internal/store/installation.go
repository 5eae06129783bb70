package store

import (
	"context"
)

// Installation is what tells this database from others.
type Installation struct {
	ID string `db:"id"`
	// KeyID is that of the latest secret_key. If it is recorded and empty, any key is accepted.
	KeyID       []byte `db:"key_id"`
	KeyRecorded bool   `db:"key_recorded"`
}

// Installation returns the database's one installation.
func (q Queries) Installation(ctx context.Context) (Installation, error) {
	return getRow[Installation](ctx, q, "read the installation", `SELECT id, key_id, key_id IS NOT NULL AS key_recorded FROM installation`)
}

// RecordKey notes which secret_key is in use.
func (q Queries) RecordKey(ctx context.Context, keyID []byte) error {
	return q.do(ctx, "record the key's id", `UPDATE installation SET key_id = $1`, keyID)
}
