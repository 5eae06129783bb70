package registrar

import (
	"slices"
	"time"
)

// Message is one poll message, interpreted. Nothing in it is secret: codes that
// the frame holds are masked or left out.
type Message struct {
	// ID is the registry's id for the message, and empty if it gave none.
	ID       string    `json:"id"`
	QueuedAt time.Time `json:"queued_at,omitzero"`
	Text     string    `json:"text"`
	// Type names the payload, such as its namespace and element. Messages of one
	// type are understood equally well.
	Type string `json:"type,omitzero"`
	// Events is never empty: what is not understood is an event of kind unknown.
	Events []Event `json:"events"`
	// Fields keeps whatever the events do not.
	Fields []Field `json:"fields,omitempty"`
	// Problem says why the frame could not be read in full.
	Problem string `json:"problem,omitzero"`
}

// Field is a named piece of text.
type Field struct {
	Name  string `json:"name"`
	Value string `json:"value"`
}

// Digest is a SHA-256 hash of a message's content.
type Digest [32]byte

// Delivery is a frame as it came off a queue, with what was read from it.
type Delivery struct {
	Frame   []byte
	Message Message
	// Identity covers everything but the trID and the queue's count. It tells a
	// redelivery from a new message under a reused id.
	Identity Digest
	// Substance also leaves out the id and the queue date. It is the same for a
	// notice that the registry sends again.
	Substance Digest
	// Masked is the frame with its secrets hidden, and nil if it holds none.
	Masked []byte
}

// Understood reports whether the whole message was read and is of a known form.
func (m Message) Understood() bool {
	return m.Problem == "" && !slices.ContainsFunc(m.Events, func(e Event) bool { return e.Kind == KindUnknown })
}

// Legal reports whether any event of the message is a legal action.
func (m Message) Legal() bool {
	return slices.ContainsFunc(m.Events, func(e Event) bool { return e.Legal != "" })
}

// MayStartHold reports whether applying the message could start a legal hold.
// Whether a server lock does is only known once the database is consulted.
func (m Message) MayStartHold() bool {
	return m.Legal() || slices.ContainsFunc(m.Events, func(e Event) bool {
		return e.Snapshot != nil && e.Snapshot.Statuses.Suspicious()
	})
}

// Present drops the fields that have no value.
func Present(fields ...Field) []Field {
	return slices.DeleteFunc(fields, func(f Field) bool { return f.Value == "" })
}
