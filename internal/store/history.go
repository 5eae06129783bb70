package store

import (
	"context"

	"github.com/lib/pq"

	"github.com/eppflow/eppflow/internal/registrar"
)

// AppendHistory records entries, in order.
func (q Queries) AppendHistory(ctx context.Context, entries ...registrar.HistoryEntry) error {
	if len(entries) == 0 {
		return nil
	}
	return q.do(ctx, "append history", `
		INSERT INTO history (object_id, registry, object_type, object_name, at, source, action,
			who, reason, message, changes, before, superseded)
		SELECT object_id, registry, object->>'type', object->>'name', at, source, action,
			coalesce(who, ''), coalesce(reason, ''), message, coalesce(changes, '[]'), before, superseded IS TRUE
		FROM json_to_recordset($1) AS e (object_id bigint, registry text, object jsonb, at timestamptz, source text,
			action text, who text, reason text, message bigint, changes jsonb, before jsonb, superseded boolean)`,
		asJSON(entries))
}

// History returns the objects' history in the order in which it happened.
func (q Queries) History(ctx context.Context, ids ...registrar.ObjectID) ([]registrar.HistoryEntry, error) {
	entries, err := listJSON[registrar.HistoryEntry](ctx, q, `SELECT `+rowWithObject+` FROM history r WHERE object_id = ANY($1) ORDER BY at, id`, pq.Array(ids))
	for i := range entries {
		inUTC(&entries[i].At, &entries[i].RecordedAt)
	}
	return entries, wrap(err, "read history")
}
