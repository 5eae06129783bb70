package eppclient

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"regexp"
	"strconv"
	"time"
)

const pollRequest = "poll"

// Message is the message at the head of the poll queue (RFC 5730, section 2.9.2.3).
// Store its Raw frame before acknowledging it.
type Message struct {
	ID       string    // opaque; "" when the registry gave none, and there is nothing to ack
	Count    int       // messages in the queue, this one included; 0 if not given
	QueuedAt time.Time // zero if missing or unreadable
	Text     string
	*Response
}

// String returns the id and the count.
func (m Message) String() string { return fmt.Sprintf("poll message %q (%d queued)", m.ID, m.Count) }

// Format prints the summary for every verb, as the message may hold secrets.
func (m Message) Format(f fmt.State, _ rune) { _, _ = io.WriteString(f, m.String()) }

// LogValue returns the summary.
func (m Message) LogValue() slog.Value { return slog.StringValue(m.String()) }

// Poll returns the message at the head of the queue, or nil if it is empty.
//
// A message is returned however odd it is, so that it can be stored and
// acknowledged: with code 1000, in a foreign namespace, without an id, or in
// broken XML, which sets its ParseError.
func (s *Session) Poll(ctx context.Context, options ...Option) (*Message, error) {
	return messageOf(s.do(ctx, pollCommand(options)))
}

// Ack removes a message from the queue. Any 1xxx code is success, and so is
// 2303: the message is already gone. The reply's msgQ is of no use, as some
// registries name the acknowledged message there and others the next.
func (s *Session) Ack(ctx context.Context, id string, options ...Option) (*Response, error) {
	return ackResult(s.do(ctx, ackCommand(id, options)))
}

// AckAndPoll is [Session.Ack] and then [Session.Poll] in one round trip: both
// commands are written before either reply is awaited. Not every registry
// allows that. If acked is true, an error is that of the poll. Over HTTPS
// the commands are sent one after the other.
func (s *Session) AckAndPoll(ctx context.Context, id string) (next *Message, acked bool, err error) {
	if s.link != nil && !s.link.pipelines() {
		if _, err := s.Ack(ctx, id); err != nil {
			return nil, false, err
		}
		next, err = s.Poll(ctx)
		return next, true, err
	}
	ack, poll := ackCommand(id, nil), pollCommand(nil)
	if err := s.takeTurn(ctx, ack); err != nil {
		return nil, false, err
	}
	defer s.endTurn()
	err, pollErr := s.sendPair(ctx, ack, poll)
	if err != nil {
		return nil, false, err
	}

	// Both replies are read whatever the first says, to keep the session in step.
	_, ackErr := ackResult(s.receive(ctx, ack))
	if pollErr == nil {
		next, pollErr = messageOf(s.receive(ctx, poll))
	}
	if ackErr != nil {
		return nil, false, ackErr
	}
	return next, true, pollErr
}

func pollCommand(options []Option) *command {
	c := newCommand(pollRequest, "poll", options)
	c.verb.attr("op", "req")
	return c
}

func ackCommand(id string, options []Option) *command {
	c := newCommand("poll ack", "poll", options)
	if id == "" || !isXMLText(id) {
		c.refuse("id", "is empty or has a control character")
	}
	c.verb.attr("op", "ack").attr("msgID", id)
	return c
}

func ackResult(r *Response, err error) (*Response, error) {
	if refusal, ok := errors.AsType[*ResultError](err); ok && refusal.Response.Code == CodeObjectDoesNotExist {
		return refusal.Response, nil
	}
	return r, err
}

// carriesMessage reports whether the reply to a poll request holds a message.
// In doubt it does: a message wrongly stored costs less than one left unread.
func carriesMessage(r *Response) bool {
	if r.Code == CodeAckToDequeue {
		return true
	}
	queue := messageQueue(r)
	hasContent := len(queue.children())+len(r.Data.children()) > 0
	switch {
	case r.Code == 0:
		return r.Root.Child(AnyNamespace, "greeting") == nil
	case r.Code == CodeNoMessages:
		return hasContent && queue.Attribute("id") != "" && queue.Attribute("count") != "0"
	case r.Code.Success():
		return hasContent || queue.Attribute("id") != "" && queue.Attribute("count") != "0"
	}
	return false
}

func messageOf(r *Response, err error) (*Message, error) {
	if err != nil || !carriesMessage(r) {
		return nil, err
	}
	queue := messageQueue(r)
	m := &Message{ID: queue.Attribute("id"), Text: queue.Get("msg").FullText(), Response: r}
	if count, err := strconv.Atoi(queue.Attribute("count")); err == nil {
		m.Count = max(count, 0)
	}
	if date := queue.Get("qDate"); date != nil {
		m.QueuedAt, _ = ParseTime(date.Text, r.location)
	}
	return m, nil
}

var queueTag = regexp.MustCompile(`<(?:[\w.-]+:)?msgQ\s[^<>]*>?`)

// messageQueue returns <msgQ>, wherever a broken frame has left it.
func messageQueue(r *Response) *Element {
	if queue := r.envelope().Child(AnyNamespace, "msgQ"); queue != nil {
		return queue
	}
	if queue := r.Root.Find(AnyNamespace, "msgQ"); queue != nil || r.ParseError == nil {
		return queue
	}
	text, _ := decodeFrame(r.Raw)
	queue, _ := RecoverXML([]byte(queueTag.FindString(text)))
	return queue
}
