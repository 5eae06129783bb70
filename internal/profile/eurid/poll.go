// Package eurid holds what is peculiar to EURid, the registry of .eu.
package eurid

import (
	"cmp"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/registrar"
)

// ReadPoll reads .eu, whose one payload has a context, an object and an action.
// The action's effect on the object is not in the message.
func ReadPoll(_ *interpret.Message, payload *eppclient.Element) []registrar.Event {
	if !strings.Contains(payload.Name.Space, "eurid.eu/") || payload.Name.Local != "pollData" {
		return nil
	}
	context, action, name := strings.ToLower(interpret.Value(payload, "context")), interpret.Value(payload, "action"), interpret.Value(payload, "object")
	event := interpret.Notice(registrar.Ref{}, "")
	switch strings.ToLower(interpret.Value(payload, "objectType")) {
	case "watermark":
		if context == "watermark" {
			return interpret.LowBalance(registrar.Balance{Threshold: name})
		}
		event.Topic, event.Urgent = interpret.TopicLimit, true
		return []registrar.Event{event}
	case "domain":
		event.Object = interpret.Ref(registrar.Domain, name)
	case "contact":
		event.Object = interpret.Ref(registrar.Contact, name)
	}
	topic, urgent := interpret.TopicOf(interpret.PlainWords(action + " " + context))
	event.Op, event.Reason = strings.ToLower(action), interpret.Value(payload, "detail")
	event.Topic, event.Urgent = cmp.Or(topic, context), urgent || context == "legal"
	return []registrar.Event{event}
}
