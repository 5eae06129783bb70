package store

import (
	"context"
	"time"

	"github.com/lib/pq"
)

// OutboxTopic names a part of the outbox that has something new.
type OutboxTopic string

// The topics.
const (
	AlertsTopic OutboxTopic = "alerts"
	WakesTopic  OutboxTopic = "wakes"
)

const outboxChannel = "eppflow_outbox"

// announce tells the listeners about a topic when the transaction commits.
func (q Queries) announce(ctx context.Context, topic OutboxTopic) error {
	_, err := q.exec(ctx, `SELECT pg_notify($1, $2)`, outboxChannel, topic)
	return err
}

// ListenOutbox starts listening to the database at url until ctx ends. It calls
// heard for each announcement, and for every topic after connecting; calls may
// overlap. A connection can die unnoticed, so callers must also poll.
func ListenOutbox(ctx context.Context, url string, heard func(OutboxTopic)) {
	catchUp := func() {
		heard(AlertsTopic)
		heard(WakesTopic)
	}
	listener := pq.NewDialListener(dialer{}, url, time.Second, 10*time.Second, nil)
	go func() {
		if listener.Listen(outboxChannel) == nil {
			catchUp()
		}
	}()
	go func() {
		for notification := range listener.Notify {
			if notification == nil { // a reconnection
				catchUp()
			} else {
				heard(OutboxTopic(notification.Extra))
			}
		}
	}()
	// Closing can wait for a database that does not answer, so nobody waits for it.
	context.AfterFunc(ctx, func() { _ = listener.Close() })
}
