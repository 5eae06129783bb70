package store

import (
	"context"
	"fmt"
	"time"

	"github.com/lib/pq"

	"github.com/eppflow/eppflow/internal/registrar"
)

// MessageStatus says what came of a message.
type MessageStatus string

// The message statuses.
const (
	MessageApplied MessageStatus = "applied"
	// MessageFailed is set aside until it is reprocessed.
	MessageFailed MessageStatus = "failed"
)

// Message is a poll message in the inbox.
type Message struct {
	Number   registrar.MessageNumber `json:"number"`
	Registry registrar.Registry      `json:"registry"`
	registrar.Message
	ReceivedAt  time.Time        `json:"received_at"`
	Status      MessageStatus    `json:"status"`
	Failure     string           `json:"failure,omitzero"`
	Interpreter int              `json:"interpreter"`
	Substance   registrar.Digest `json:"-"`
}

// Frame is a stored frame. Both parts are nil once retention has removed it.
type Frame struct {
	// Shown is the frame as received, or with its secrets masked if it has any.
	Shown []byte `db:"frame"`
	// Sealed is the encrypted original of a frame with secrets.
	Sealed []byte `db:"sealed_frame"`
}

// NewMessage is a message on its way into the inbox.
type NewMessage struct {
	Message
	Identity registrar.Digest
	Frame    Frame
}

// InsertMessages adds messages to the inbox, which must have none of them yet.
func (tx *Tx) InsertMessages(ctx context.Context, messages ...NewMessage) error {
	const into = `messages (number, registry, message_id, identity, substance, received_at, status, failure,
		type, understood, legal, interpreter, interpretation, frame, sealed_frame)`
	err := copyRows(ctx, tx, into, messages, func(m NewMessage) []any {
		return []any{
			m.Number, m.Registry, m.ID, m.Identity[:], m.Substance[:], m.ReceivedAt, m.Status, outboxText(m.Failure),
			m.Type, m.Understood(), m.Legal(), m.Interpreter, asJSON(m.Message.Message), m.Frame.Shown, nullIfEmpty(m.Frame.Sealed),
		}
	})
	return wrap(err, "store messages")
}

// MessageNumbers finds those of a registry's messages that have one of the identities.
func (q Queries) MessageNumbers(ctx context.Context, registry registrar.Registry, identities ...registrar.Digest) (map[registrar.Digest]registrar.MessageNumber, error) {
	wanted := make(pq.ByteaArray, len(identities))
	for i := range identities {
		wanted[i] = identities[i][:]
	}
	var rows []struct {
		Identity []byte
		Number   registrar.MessageNumber
	}
	if err := q.list(ctx, &rows, `SELECT identity, number FROM messages WHERE identity = ANY ($1) AND registry = $2`, wanted, registry); err != nil {
		return nil, fmt.Errorf("look for earlier deliveries: %w", err)
	}
	numbers := make(map[registrar.Digest]registrar.MessageNumber, len(identities))
	for _, row := range rows {
		numbers[registrar.Digest(row.Identity)] = row.Number
	}
	return numbers, nil
}

func (q Queries) selectMessages(ctx context.Context, clauses string, args ...any) ([]Message, error) {
	var rows []struct {
		Number         registrar.MessageNumber
		Registry       registrar.Registry
		ReceivedAt     time.Time `db:"received_at"`
		Status         MessageStatus
		Failure        string
		Interpreter    int
		Substance      []byte
		Interpretation jsonb[registrar.Message]
	}
	err := q.list(ctx, &rows, `
		SELECT number, registry, received_at, status, failure, interpreter, substance, interpretation
		FROM messages `+clauses, args...)
	if err != nil {
		return nil, fmt.Errorf("read messages: %w", err)
	}
	messages := make([]Message, len(rows))
	for i, row := range rows {
		messages[i] = Message{
			Number: row.Number, Registry: row.Registry, Message: row.Interpretation.V, ReceivedAt: row.ReceivedAt.UTC(),
			Status: row.Status, Failure: row.Failure, Interpreter: row.Interpreter,
		}
		copy(messages[i].Substance[:], row.Substance)
	}
	return messages, nil
}

// Message returns one message.
func (q Queries) Message(ctx context.Context, number registrar.MessageNumber) (Message, error) {
	return first(q.selectMessages(ctx, `WHERE number = $1`, number))
}

// MessageFilter picks a page of messages. Zero values pick all.
type MessageFilter struct {
	Registry registrar.Registry
	// ID is the registry's id for a message.
	ID string
	// Flagged picks those that failed or were not understood.
	Flagged bool
	// Legal picks those with a legal event.
	Legal bool
	// OlderThan picks those that failed or were read by an earlier interpreter.
	OlderThan int
	// OldestFirst reverses the usual order.
	OldestFirst bool
	// After is the number of the previous page's last message.
	After registrar.MessageNumber
	Limit int
}

// Messages lists messages, the newest first.
func (q Queries) Messages(ctx context.Context, filter MessageFilter) ([]Message, error) {
	page := `($6::bigint = 0 OR number < $6) ORDER BY number DESC`
	if filter.OldestFirst {
		page = `number > $6 ORDER BY number`
	}
	return q.selectMessages(ctx, `
		WHERE $1 IN ('', registry) AND ($2 = '' OR message_id = $2)
		  AND (NOT $3 OR status = 'failed' OR NOT understood) AND (NOT $4 OR legal)
		  AND ($5 = 0 OR status = 'failed' OR interpreter < $5)
		  AND `+page+` LIMIT NULLIF($7, 0)`,
		filter.Registry, filter.ID, filter.Flagged, filter.Legal, filter.OlderThan, filter.After, filter.Limit)
}

// Frame returns a message's frame.
func (q Queries) Frame(ctx context.Context, number registrar.MessageNumber) (Frame, error) {
	return getRow[Frame](ctx, q, fmt.Sprintf("read frame of message %d", number), `
		SELECT frame, sealed_frame FROM messages WHERE number = $1`, number)
}

// DeleteMessage removes a message that was never applied.
func (tx *Tx) DeleteMessage(ctx context.Context, number registrar.MessageNumber) error {
	return tx.do(ctx, fmt.Sprintf("delete message %d", number), `DELETE FROM messages WHERE number = $1`, number)
}

// MarkApplied records that a message has been applied after all.
func (q Queries) MarkApplied(ctx context.Context, number registrar.MessageNumber) error {
	return q.do(ctx, fmt.Sprintf("mark message %d as applied", number), `
		UPDATE messages SET status = 'applied', failure = '' WHERE number = $1`, number)
}

// SaveInterpretation replaces what a message is taken to mean.
func (q Queries) SaveInterpretation(ctx context.Context, m Message) error {
	return q.do(ctx, fmt.Sprintf("save interpretation of message %d", m.Number), `
		UPDATE messages SET type = $2, understood = $3, legal = legal OR $4, interpreter = $5, interpretation = $6 WHERE number = $1`,
		m.Number, m.Type, m.Understood(), m.Legal(), m.Interpreter, asJSON(m.Message))
}

// SaveFrame replaces the stored form of a message's frame.
func (q Queries) SaveFrame(ctx context.Context, number registrar.MessageNumber, frame Frame) error {
	return q.do(ctx, fmt.Sprintf("save frame of message %d", number), `
		UPDATE messages SET frame = $2, sealed_frame = NULLIF($3, ''::bytea) WHERE number = $1`, number, frame.Shown, frame.Sealed)
}

// FirstFailedMessage returns the number of a registry's oldest failed message of a type, or zero.
func (q Queries) FirstFailedMessage(ctx context.Context, registry registrar.Registry, messageType string) (registrar.MessageNumber, error) {
	return getRow[registrar.MessageNumber](ctx, q, "look for failed messages", `
		SELECT coalesce(min(number), 0) FROM messages WHERE status = 'failed' AND registry = $1 AND type = $2`,
		registry, messageType)
}
