package store

import (
	"context"
	"time"

	"github.com/lib/pq"

	"github.com/eppflow/eppflow/internal/registrar"
)

// Arrival is a frame that is stored and waits to be applied.
type Arrival struct {
	// Number becomes the message's, unless the frame proves to be a redelivery.
	Number     registrar.MessageNumber `db:"number"`
	ReceivedAt time.Time               `db:"received_at"`
	Sealed     []byte                  `db:"sealed_frame"`
}

// InsertArrival stores a sealed frame. Every ack waits for it, so it does no more than that.
func (s *Store) InsertArrival(ctx context.Context, registry registrar.Registry, sealed []byte) (number registrar.MessageNumber, err error) {
	// Watching ctx would take two goroutines, and a tenth of the time. The server's timeout stands in.
	err = context.Cause(ctx)
	if err == nil {
		err = s.landing.getPrepared(context.WithoutCancel(ctx), &number,
			`INSERT INTO arrivals (registry, sealed_frame) VALUES ($1, $2) RETURNING number`, registry, sealed)
	}
	return number, wrap(err, "store the frame")
}

// LockInbox makes this transaction the only one that applies the registry's
// messages, which keeps them in order.
func (tx *Tx) LockInbox(ctx context.Context, registry registrar.Registry) error {
	return tx.do(ctx, "lock inbox", `SELECT pg_advisory_xact_lock(hashtextextended('eppflow inbox ' || $1, 0))`, registry)
}

// TakeArrivals removes a registry's oldest arrivals and returns them in order. It
// leaves out the frames that the caller already has. Lock the inbox first.
func (tx *Tx) TakeArrivals(ctx context.Context, registry registrar.Registry, limit int, had []registrar.MessageNumber) ([]Arrival, error) {
	return listRows[Arrival](ctx, tx.Queries, "take the frames that wait", `
		WITH taken AS (
			DELETE FROM arrivals WHERE number = ANY (ARRAY(SELECT number FROM arrivals WHERE registry = $1 ORDER BY number LIMIT $2))
			RETURNING number, received_at, CASE WHEN number = ANY ($3) THEN NULL ELSE sealed_frame END AS sealed_frame)
		SELECT * FROM taken ORDER BY number`, registry, limit, pq.Array(had))
}
