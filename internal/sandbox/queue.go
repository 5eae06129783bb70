package sandbox

import (
	"container/list"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"
)

// message is an entry of a poll queue: a notice that the registry wrote, or a raw frame.
type message struct {
	Serial     int64
	Account    string
	ID         string
	Queued     time.Time
	Text       string     `json:",omitempty"`
	Object     Ref        `json:",omitzero"`
	Data       []fragment `json:",omitempty"`
	Extensions []fragment `json:",omitempty"`
	Raw        *Raw       `json:",omitempty"`
	Service    string     `json:",omitempty"` // only a login that announced it sees the message
	Inline     bool       `json:",omitempty"` // the data goes inside msg

	record int // its place in the ledger
}

type queue struct {
	messages list.List
	served   *list.Element  // still ackable after a newer message has taken the head
	reserved map[string]int // how many messages need each service
}

// head returns the first message that a session may see.
func (q *queue) head(s *session, newestFirst bool) *list.Element {
	e, next := q.messages.Front(), (*list.Element).Next
	if newestFirst {
		e, next = q.messages.Back(), (*list.Element).Prev
	}
	for e != nil && messageAt(e).Service != "" && !s.uses(messageAt(e).Service) {
		e = next(e)
	}
	return e
}

// count returns how many messages a session may see.
func (q *queue) count(s *session) int {
	n := q.messages.Len()
	for service, hidden := range q.reserved {
		if !s.uses(service) {
			n -= hidden
		}
	}
	return n
}

func (q *queue) reserve(service string, delta int) {
	if service == "" {
		return
	}
	if q.reserved == nil {
		q.reserved = map[string]int{}
	}
	q.reserved[service] += delta
}

func messageAt(e *list.Element) *message {
	m, _ := e.Value.(*message)
	return m
}

// Notify queues a message that has only text.
func (r *Registry) Notify(account, text string) error {
	return r.step(func() error {
		if _, err := r.account(account); err != nil {
			return err
		}
		r.notify(message{Account: account, Text: text})
		return nil
	})
}

// notify queues a notice under a new id.
func (r *Registry) notify(m message) {
	for range max(1, r.policy.Copies) {
		serial := r.counters.Messages + 1
		switch r.policy.MessageIDs {
		case IDsNumeric:
			m.ID = strconv.FormatInt(serial, 10)
		case IDsDashed:
			m.ID = fmt.Sprintf("%d-%d", serial, r.now.Year())
		case IDsUUID:
			m.ID = fmt.Sprintf("5a4db0c5-0000-4000-8000-%012x", serial)
		case IDsAbsent:
		}
		r.enqueue(m)
	}
}

func (r *Registry) enqueue(m message) {
	r.counters.Messages++
	m.Serial, m.Queued = r.counters.Messages, r.now
	r.push(&m)
	r.journal.add(entry{Queued: &m})
}

func (r *Registry) push(m *message) {
	m.record = len(r.ledger.Messages)
	r.ledger.Messages = append(r.ledger.Messages,
		MessageRecord{Account: m.Account, ID: m.ID, Object: m.Object, Text: m.Text, Queued: m.Queued})
	q := &r.accounts[m.Account].queue
	q.messages.PushBack(m)
	q.reserve(m.Service, +1)
}

func (r *Registry) dequeue(q *queue, e *list.Element) *MessageRecord {
	if q.served == e {
		q.served = nil
	}
	q.messages.Remove(e)
	m := messageAt(e)
	q.reserve(m.Service, -1)
	r.journal.add(entry{Dequeued: m.Serial})
	return &r.ledger.Messages[m.record]
}

func (r *Registry) pollRequest(c *command) {
	q := &c.session.account.queue
	for limit := r.policy.Retention; limit > 0 && q.messages.Len() > 0; {
		oldest := q.messages.Front()
		if r.now.Sub(messageAt(oldest).Queued) < limit {
			break
		}
		r.dequeue(q, oldest).Dropped = true
	}
	head := q.head(c.session, r.policy.NewestFirst)
	if head == nil || r.policy.PollingOff {
		c.reply.code = 1300
		return
	}
	m := messageAt(head)
	q.served = head
	r.ledger.Messages[m.record].Deliveries++
	c.reply.code = 1301
	if r.policy.Poll1000 {
		c.reply.code = 1000
	}
	if m.Raw != nil {
		c.reply.raw = m.Raw.frameFor(c.clTRID)
	} else {
		r.present(c, m, q.count(c.session))
	}
	if m.ID == "" && (m.Raw == nil || !m.Raw.Stuck) {
		r.dequeue(q, head).Dropped = true
	}
}

// present puts each part of a message where the policy and the login services want it.
func (r *Registry) present(c *command, m *message, count int) {
	place := func(parts []fragment) (handled []fragment) {
		for _, f := range parts {
			if r.policy.Payload == PayloadResData && c.session.uses(f.Namespace) {
				handled = append(handled, f)
			} else {
				c.reply.unhandled = append(c.reply.unhandled, f)
			}
		}
		return handled
	}
	if !m.Inline && (r.policy.Payload == PayloadResData || r.policy.Payload == PayloadExtValue) {
		c.reply.data, c.reply.extensions = place(m.Data), place(m.Extensions)
	}
	c.reply.queue = func(w *writer) {
		w.start("msgQ", "count", strconv.Itoa(count), "id", m.ID)
		if !r.policy.NoQueueDate {
			w.date("qDate", m.Queued)
		}
		if !r.policy.NoQueueText {
			m.writeText(w)
		}
		w.end()
	}
}

func (m *message) writeText(w *writer) {
	w.start("msg")
	defer w.end()
	switch payload := w.policy.Payload; {
	case len(m.Data) == 0 || !m.Inline && (payload == PayloadResData || payload == PayloadExtValue):
		w.escape(m.Text)
	case payload == PayloadText:
		w.escape(strings.TrimSpace(m.Text + " " + m.Object.Name))
	case payload == PayloadJSON:
		summary, _ := json.Marshal(map[string]string{"message": m.Text, string(m.Object.Type): m.Object.Name})
		w.escape(string(summary))
	default:
		if payload == PayloadCDATA {
			w.WriteString("<![CDATA[")
			defer w.WriteString("]]>")
		}
		for _, f := range slices.Concat(m.Data, m.Extensions) {
			w.WriteString(f.XML)
		}
	}
}

func (r *Registry) pollAck(c *command) error {
	if c.target == "" {
		return refuse(2003, "An ack needs a msgID")
	}
	a := c.session.account
	q := &a.queue
	acked := q.served
	if acked == nil || messageAt(acked).ID != c.target {
		acked = q.head(c.session, r.policy.NewestFirst)
	}
	if acked == nil || messageAt(acked).ID != c.target {
		return refuse(2303, "Message %s is not at the head of the queue", c.target)
	}
	if r.policy.Ack != AckIgnored {
		r.dequeue(q, acked).Acked = r.now
		a.usage.Acked++
	}

	named, next := c.target, q.head(c.session, r.policy.NewestFirst)
	switch style := r.policy.Ack; {
	case style == AckGone:
		w := writer{prefix: "epp:"}
		w.empty("poll", "msgID", c.target)
		c.reply.code, c.reply.value = 2303, w.String()
		return nil
	case style == AckLast1300 && next == nil:
		c.reply.code = 1300
		return nil
	case style == AckBare || next == nil:
		return nil
	case (style == AckNamesNext || style == AckLast1300) && messageAt(next).ID != "":
		named = messageAt(next).ID
	}
	c.reply.queue = func(w *writer) { w.empty("msgQ", "count", strconv.Itoa(q.count(c.session)), "id", named) }
	return nil
}
