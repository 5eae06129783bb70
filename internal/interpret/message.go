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

// message is one frame in the course of being read.
type message struct {
	envelope
	zone *time.Location

	text       string
	opening    string     // what words returns, once it was asked for
	payloads   []*element // from resData, extValue and msg
	extensions []*element
	change     *element // RFC 8590's changeData
	// decoded holds the elements whose standard content is in an event.
	decoded map[*element]bool
	// unknown holds the payloads that no dialect could read.
	unknown []*element
}

// interpret reads the message. With a problem, no event may change an object.
func (m *message) interpret(id string, problem error, classifier *legaltext.Classifier) (out registrar.Message) {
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
func (m *message) gather() error {
	text, inText, err := readMsg(child(m.queue, "msg"))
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

// words returns the plainWords of the text's opening, which gives its topic.
func (m *message) words() string {
	if m.opening == "" {
		m.opening = plainWords(clip(m.text, maxReason))
	}
	return m.opening
}

// extendsObject tells extensions from payloads where RFC 9038 mixes them.
func extendsObject(e *element) bool {
	return isChangeData(e) || e.Name.Local == "infData" && slices.Contains([]string{"secdns", "rgp", "launch"}, mappingName(e))
}

func (m *message) events() []registrar.Event {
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
	events = append(events, m.readUnknown()...)
	switch {
	case m.change != nil:
		return m.explain(events)
	case len(events) == 0:
		return m.readText()
	}
	return events
}

// typeName names the first payload, or the first that was not understood.
func (m *message) typeName() string {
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
func (m *message) localTime(text string) time.Time {
	if text == "" {
		return time.Time{}
	}
	t, err := eppclient.ParseTime(text, m.zone)
	if err != nil {
		return time.Time{}
	}
	return plausible(t)
}

func (m *message) time(text string) time.Time { return registrar.Instant(m.localTime(text)) }

func (m *message) queuedAt() time.Time { return m.time(value(m.queue, "qDate")) }

// expiry returns a snapshot that tells only of an expiry, or nil without one.
func (m *message) expiry(text string) *registrar.Snapshot {
	at := m.localTime(text)
	if at.IsZero() {
		return nil
	}
	return new(registrar.Snapshot{ExpiresAt: at}.Normalized())
}

// ref names an object. Contact ids and ROIDs are case-sensitive.
func ref(objectType registrar.ObjectType, name string) registrar.Ref {
	if objectType == registrar.Domain || objectType == registrar.Host {
		name = eppclient.CanonicalName(name)
	}
	if name == "" || objectType == "" || len(name) > maxName {
		return registrar.Ref{}
	}
	return registrar.Ref{Type: objectType, Name: name}
}

// refs names the object in each of the elements.
func refs(objectType registrar.ObjectType, names []*element) []registrar.Ref {
	found := make([]registrar.Ref, len(names))
	for i, name := range names {
		found[i] = ref(objectType, name.Text)
	}
	return found
}

// forEach returns a copy of event for each distinct object. It stops one past
// the limit, which is enough for [bound] to notice.
func forEach(objects []registrar.Ref, event registrar.Event) []registrar.Event {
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

// forEachOrNone is [forEach] for news that matters even if it names nothing.
func forEachOrNone(objects []registrar.Ref, event registrar.Event) []registrar.Event {
	if events := forEach(objects, event); len(events) > 0 {
		return events
	}
	return []registrar.Event{event}
}

// notice is news that leaves its object to an info command.
func notice(object registrar.Ref, topic string) registrar.Event {
	return registrar.Event{Kind: registrar.KindNotice, Object: object, Topic: topic, Refresh: true}
}
