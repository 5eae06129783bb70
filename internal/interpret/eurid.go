package interpret

import (
	"cmp"
	"strings"

	"github.com/eppflow/eppflow/internal/registrar"
)

// eurid reads .eu, whose one payload has a context, an object and an action.
// The action's effect on the object is not in the message.
type eurid struct{}

func (eurid) speaks(_ *message, payload *element) bool {
	return strings.Contains(payload.Name.Space, "eurid.eu/") && payload.Name.Local == "pollData"
}

func (eurid) read(_ *message, payload *element) []registrar.Event {
	context, action, name := fold(value(payload, "context")), value(payload, "action"), value(payload, "object")
	event := notice(registrar.Ref{}, "")
	switch fold(value(payload, "objectType")) {
	case "watermark":
		if context == "watermark" {
			return lowBalance(registrar.Balance{Threshold: name})
		}
		event.Topic, event.Urgent = topicLimit, true
		return []registrar.Event{event}
	case "domain":
		event.Object = ref(registrar.Domain, name)
	case "contact":
		event.Object = ref(registrar.Contact, name)
	}
	topic, urgent := topicOf(plainWords(action + " " + context))
	event.Op, event.Reason = strings.ToLower(action), value(payload, "detail")
	event.Topic, event.Urgent = cmp.Or(topic, context), urgent || context == "legal"
	return []registrar.Event{event}
}
