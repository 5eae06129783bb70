package interpret

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/legaltext"
	"github.com/eppflow/eppflow/internal/registrar"
)

// The types of the messages that no payload names.
const (
	typeText       = "text"
	typeUnreadable = "unreadable"
)

// Message is one frame in the course of being read.
type Message struct {
	envelope
	zone     *time.Location
	dialects []Dialect

	text       string
	opening    string     // what Words returns, once it was asked for
	payloads   []*element // from resData, extValue and msg
	extensions []*element
	change     *element // RFC 8590's changeData
	// decoded holds the elements whose standard content is in an event.
	decoded map[*element]bool
	// unknown holds the payloads that no dialect could read.
	unknown []*element
}

// interpret reads the message. With a problem, no event may change an object.
func (m *Message) interpret(id string, problem error, classifier *legaltext.Classifier) (out registrar.Message) {
	out = registrar.Message{ID: id, QueuedAt: m.queuedAt()}
	defer func() {
		// A fault in one dialect must not block a queue. The panic's value
		// cannot hold a secret: readers see only the masked frame.
		if fault := recover(); fault != nil {
			out.Type, out.Problem = typeUnreadable, fmt.Sprintf("the interpreter failed: %v", fault)
			out.Events = []registrar.Event{{Kind: registrar.KindUnknown, At: out.QueuedAt}}
			bound(&out)
		}
	}()

	problem = errors.Join(problem, m.gather())
	out.Text = m.text
	out.Events = m.events()
	out.Type = m.typeName()
	out.Fields = m.fields()
	if problem != nil {
		out.Type, out.Problem = typeUnreadable, strings.ReplaceAll(problem.Error(), "\n", "; ")
		out.Events = distrust(out.Events)
	}
	bound(&out)

	for i := range out.Events {
		event := &out.Events[i]
		if event.At.IsZero() {
			event.At = out.QueuedAt
		}
		event.Refresh = event.Refresh && !event.Object.IsZero()
	}
	classify(out.Events, out.Text+m.unknownWording(), classifier)
	return out
}

// gather finds the text, the payloads and their extensions.
func (m *Message) gather() error {
	text, inText, err := readMsg(Child(m.queue, "msg"))
	m.text = text
	for _, e := range slices.Concat(inText, m.data()) {
		if extendsObject(e) {
			m.extensions = append(m.extensions, e)
		} else {
			m.payloads = append(m.payloads, e)
		}
	}
	m.extensions = append(m.extensions, m.envelope.extensions()...)
	if len(m.payloads) > maxEvents || len(m.extensions) > maxExtensions {
		m.payloads, m.extensions = m.payloads[:min(len(m.payloads), maxEvents)], m.extensions[:min(len(m.extensions), maxExtensions)]
		err = errors.Join(err, fmt.Errorf("more than %d payloads or %d extensions", maxEvents, maxExtensions))
	}
	if i := slices.IndexFunc(m.extensions, isChangeData); i >= 0 {
		m.change = m.extensions[i]
	}
	return err
}

// Text returns the prose of the msg element, on one line.
func (m *Message) Text() string { return m.text }

// Extensions returns the reply's extensions, wherever the registry put them.
func (m *Message) Extensions() []*element { return m.extensions }

// Change returns RFC 8590's changeData, or nil. It is added to a dialect's events afterwards.
func (m *Message) Change() *element { return m.change }

// Words returns the [PlainWords] of the text's opening, which gives its topic.
func (m *Message) Words() string {
	if m.opening == "" {
		m.opening = PlainWords(clip(m.text, maxReason))
	}
	return m.opening
}

// QueuedAt returns when the registry queued the message, or zero if it does not say.
func (m *Message) QueuedAt() time.Time { return m.queuedAt() }

// extendsObject tells extensions from payloads where RFC 9038 mixes them.
func extendsObject(e *element) bool {
	return isChangeData(e) || e.Name.Local == "infData" && slices.Contains([]string{"secdns", "rgp", "launch"}, MappingName(e))
}

func (m *Message) events() []registrar.Event {
	payloads := m.payloads
	if len(payloads) == 0 {
		// Some registries put all they have to say in an extension.
		payloads = slices.DeleteFunc(slices.Clone(m.extensions), isChangeData)
	}
	var events []registrar.Event
	for _, payload := range payloads {
		if len(events) > maxEvents {
			break
		}
		found := m.readPayload(payload)
		if len(found) == 0 {
			found = m.readWrapped(payload)
		}
		if len(found) == 0 {
			m.unknown = append(m.unknown, payload)
		}
		events = append(events, found...)
	}
	events = append(events, m.readUnknown(events)...)
	switch {
	case m.change != nil:
		return m.explain(events)
	case len(events) == 0:
		return m.readText()
	}
	return events
}

// typeName names the first payload, or the first that was not understood.
func (m *Message) typeName() string {
	named := slices.Concat(m.unknown, m.payloads, m.extensions)
	if len(named) == 0 {
		return typeText
	}
	name := qualifiedName(named[0])
	if m.change != nil && named[0] != m.change {
		name += " + changeData"
	}
	return name
}

func qualifiedName(e *element) string { return strings.TrimSpace(e.Name.Space + " " + e.Name.Local) }

// distrust keeps only what may alert or cause an info command: a part of a
// broken frame may be missing, so nothing in it can be applied.
func distrust(events []registrar.Event) []registrar.Event {
	var kept []registrar.Event
	seen := map[registrar.Ref]bool{}
	for _, e := range events {
		if !seen[e.Object] {
			seen[e.Object] = true
			kept = append(kept, registrar.Event{
				Kind: registrar.KindUnknown, Object: e.Object, At: e.At, Refresh: true,
				Who: e.Who, Reason: e.Reason, ReasonLang: e.ReasonLang, Case: e.Case,
				Topic: e.Topic, Urgent: e.Urgent,
			})
		}
	}
	return kept
}

// localTime reads a date and keeps its offset. It is zero if text is not a date.
func (m *Message) localTime(text string) time.Time {
	if text == "" {
		return time.Time{}
	}
	t, err := eppclient.ParseTime(text, m.zone)
	if err != nil {
		return time.Time{}
	}
	return plausible(t)
}

// Time reads a date, in the account's zone if it has none. It is zero if text is not a date.
func (m *Message) Time(text string) time.Time { return registrar.Instant(m.localTime(text)) }

func (m *Message) queuedAt() time.Time { return m.Time(Value(m.queue, "qDate")) }

// Expiry returns a snapshot that tells only of an expiry, or nil without one.
func (m *Message) Expiry(text string) *registrar.Snapshot {
	at := m.localTime(text)
	if at.IsZero() {
		return nil
	}
	return new(registrar.Snapshot{ExpiresAt: at}.Normalized())
}

// Ref names an object. Contact ids and ROIDs are case-sensitive.
func Ref(objectType registrar.ObjectType, name string) registrar.Ref {
	if objectType == registrar.Domain || objectType == registrar.Host {
		name = eppclient.CanonicalName(name)
	}
	if name == "" || objectType == "" || len(name) > maxName {
		return registrar.Ref{}
	}
	return registrar.Ref{Type: objectType, Name: name}
}

// Refs names the object in each of the elements.
func Refs(objectType registrar.ObjectType, names []*element) []registrar.Ref {
	found := make([]registrar.Ref, len(names))
	for i, name := range names {
		found[i] = Ref(objectType, name.Text)
	}
	return found
}

// ForEach returns a copy of event for each distinct object. It stops one past
// the limit, which is enough for [bound] to notice.
func ForEach(objects []registrar.Ref, event registrar.Event) []registrar.Event {
	var events []registrar.Event
	seen := map[registrar.Ref]bool{{}: true}
	for _, object := range objects {
		if !seen[object] && len(events) <= maxEvents {
			seen[object] = true
			event.Object = object
			events = append(events, event)
		}
	}
	return events
}

// ForEachOrNone is [ForEach] for news that matters even if it names nothing.
func ForEachOrNone(objects []registrar.Ref, event registrar.Event) []registrar.Event {
	if events := ForEach(objects, event); len(events) > 0 {
		return events
	}
	return []registrar.Event{event}
}

// Notice is news that leaves its object to an info command.
func Notice(object registrar.Ref, topic string) registrar.Event {
	return registrar.Event{Kind: registrar.KindNotice, Object: object, Topic: topic, Refresh: true}
}
