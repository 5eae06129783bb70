package store

import (
	"context"
	"fmt"
	"time"

	"github.com/lib/pq"

	"github.com/eppflow/eppflow/internal/registrar"
)

// EventRow indexes one event of an applied message. The event itself is in the
// message's interpretation.
type EventRow struct {
	Message    registrar.MessageNumber
	Position   int
	Registry   registrar.Registry
	Kind       registrar.EventKind
	ObjectType registrar.ObjectType
	ObjectName string
	ObjectID   registrar.ObjectID
	Action     string
	Side       registrar.Side
	At         time.Time
	Legal      registrar.LegalKind
	PairKey    registrar.PairKey
	Paired     bool
}

// InsertEvents indexes events.
func (tx *Tx) InsertEvents(ctx context.Context, rows []EventRow) error {
	const into = `events (message, position, registry, kind, object_type, object_name, object_id, action, side, at, legal, pair_key, paired)`
	err := copyRows(ctx, tx, into, rows, func(e EventRow) []any {
		return []any{
			e.Message, e.Position, e.Registry, e.Kind, nullIfZero(e.ObjectType), nullIfZero(e.ObjectName), nullIfZero(e.ObjectID),
			e.Action, nullIfZero(e.Side), e.At, nullIfZero(e.Legal), nullIfZero(e.PairKey), e.Paired,
		}
	})
	return wrap(err, "index events")
}

// DeleteEvents forgets a message's events, ahead of indexing them anew.
func (q Queries) DeleteEvents(ctx context.Context, number registrar.MessageNumber) error {
	return q.do(ctx, fmt.Sprintf("delete events of message %d", number), `DELETE FROM events WHERE message = $1`, number)
}

// PairSide is an applied event that a later one may complete or repeat.
type PairSide struct {
	Key     registrar.PairKey
	Message registrar.MessageNumber
	Event   registrar.Event
	// Paired says that this event itself completed an earlier one.
	Paired bool
}

// PairSides returns, in order of arrival, the events that have one of the keys
// and are dated within the span.
func (q Queries) PairSides(ctx context.Context, keys []registrar.PairKey, from, to time.Time) ([]PairSide, error) {
	rows, err := listJSON[PairSide](ctx, q, `
		SELECT json_build_object('Key', replace(pair_key::text, '-', ''), 'Message', message, 'Paired', paired,
			'Event', (SELECT interpretation->'events'->position FROM messages WHERE number = message)::jsonb || jsonb_build_object('at', at))
		FROM events WHERE pair_key = ANY($1::uuid[]) AND at BETWEEN $2 AND $3
		ORDER BY message, position`, pq.Array(keys), from, to)
	return rows, wrap(err, "read earlier events")
}
