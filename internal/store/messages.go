package store

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/lib/pq"

	"github.com/eppflow/eppflow/internal/registrar"
)

// MessageStatus says how far a stored message has come.
type MessageStatus string

// The message statuses.
const (
	MessagePending MessageStatus = "pending"
	MessageApplied MessageStatus = "applied"
	// MessageFailed is set aside until it is reprocessed.
	MessageFailed MessageStatus = "failed"
)

// Message is a poll message in the inbox.
type Message struct {
	Number   registrar.MessageNumber `json:"number"`
	Registry registrar.Registry      `json:"registry"`
	registrar.Message
	ReceivedAt  time.Time     `json:"received_at"`
	Status      MessageStatus `json:"status"`
	Failure     string        `json:"failure,omitzero"`
	Interpreter int           `json:"interpreter"`
	// Substance is [registrar.Delivery.Substance] in hexadecimal.
	Substance string `json:"-"`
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
	Registry            registrar.Registry
	Message             registrar.Message
	Identity, Substance registrar.Digest
	Interpreter         int
	Frame               Frame
}

const insertMessage = `
	INSERT INTO messages (registry, message_id, identity, substance, type, understood, legal,
		interpreter, interpretation, frame, sealed_frame)
	VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, NULLIF($11, ''::bytea))
	ON CONFLICT (identity, registry, message_id) DO NOTHING
	RETURNING number`

// InsertMessage stores a message as pending, unless it is already there.
func (q Queries) InsertMessage(ctx context.Context, m NewMessage) (number registrar.MessageNumber, isNew bool, err error) {
	err = q.getPrepared(ctx, &number, insertMessage, m.Registry, m.Message.ID, m.Identity[:], m.Substance[:], m.Message.Type,
		m.Message.Understood(), m.Message.Legal(), m.Interpreter, asJSON(m.Message), m.Frame.Shown, m.Frame.Sealed)
	isNew = err == nil
	if errors.Is(err, ErrNotFound) {
		err = q.get(ctx, &number, `SELECT number FROM messages WHERE identity = $1 AND registry = $2 AND message_id = $3`,
			m.Identity[:], m.Registry, m.Message.ID)
	}
	if err != nil {
		return 0, false, fmt.Errorf("store message: %w", err)
	}
	return number, isNew, nil
}

func (q Queries) selectMessages(ctx context.Context, clauses string, args ...any) ([]Message, error) {
	var rows []struct {
		Number         registrar.MessageNumber
		Registry       registrar.Registry
		ReceivedAt     time.Time `db:"received_at"`
		Status         MessageStatus
		Failure        string
		Interpreter    int
		Substance      string
		Interpretation jsonb[registrar.Message]
	}
	err := q.list(ctx, &rows, `
		SELECT number, registry, received_at, status, failure, interpreter, encode(substance, 'hex') AS substance, interpretation
		FROM messages `+clauses, args...)
	if err != nil {
		return nil, fmt.Errorf("read messages: %w", err)
	}
	messages := make([]Message, len(rows))
	for i, row := range rows {
		messages[i] = Message{
			Number: row.Number, Registry: row.Registry, Message: row.Interpretation.V, ReceivedAt: row.ReceivedAt.UTC(),
			Status: row.Status, Failure: row.Failure, Interpreter: row.Interpreter, Substance: row.Substance,
		}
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
	var frame Frame
	if err := q.get(ctx, &frame, `SELECT frame, sealed_frame FROM messages WHERE number = $1`, number); err != nil {
		return Frame{}, fmt.Errorf("read frame of message %d: %w", number, err)
	}
	return frame, nil
}

// LockInbox makes this transaction the only one that applies the registry's
// messages, which keeps them in order.
func (tx *Tx) LockInbox(ctx context.Context, registry registrar.Registry) error {
	if _, err := tx.exec(ctx, `SELECT pg_advisory_xact_lock(hashtextextended('eppflow inbox ' || $1, 0))`, registry); err != nil {
		return fmt.Errorf("lock inbox: %w", err)
	}
	return nil
}

// PendingMessages returns the oldest messages that wait to be applied.
func (q Queries) PendingMessages(ctx context.Context, registry registrar.Registry, limit int) ([]Message, error) {
	return q.selectMessages(ctx, `WHERE registry = $1 AND status = 'pending' ORDER BY number LIMIT $2`, registry, limit)
}

// SetMessageStatus moves messages on; failure says why they failed, if they did.
func (q Queries) SetMessageStatus(ctx context.Context, status MessageStatus, failure string, numbers ...registrar.MessageNumber) error {
	if _, err := q.exec(ctx, `UPDATE messages SET status = $1, failure = $2 WHERE number = ANY($3)`, status, failure, pq.Array(numbers)); err != nil {
		return fmt.Errorf("mark messages %s: %w", status, err)
	}
	return nil
}

// SaveInterpretation replaces what a message is taken to mean.
func (q Queries) SaveInterpretation(ctx context.Context, m Message) error {
	_, err := q.exec(ctx, `
		UPDATE messages SET type = $2, understood = $3, legal = legal OR $4, interpreter = $5, interpretation = $6 WHERE number = $1`,
		m.Number, m.Type, m.Understood(), m.Legal(), m.Interpreter, asJSON(m.Message))
	if err != nil {
		return fmt.Errorf("save interpretation of message %d: %w", m.Number, err)
	}
	return nil
}

// SaveFrame replaces the stored form of a message's frame.
func (q Queries) SaveFrame(ctx context.Context, number registrar.MessageNumber, frame Frame) error {
	_, err := q.exec(ctx, `UPDATE messages SET frame = $2, sealed_frame = NULLIF($3, ''::bytea) WHERE number = $1`, number, frame.Shown, frame.Sealed)
	if err != nil {
		return fmt.Errorf("save frame of message %d: %w", number, err)
	}
	return nil
}
