package interpret

import (
	"strings"

	"github.com/eppflow/eppflow/internal/registrar"
)

// nicAT reads .at, whose messages have a type and a list of named entries.
type nicAT struct{}

func (nicAT) speaks(_ *message, payload *element) bool {
	return strings.Contains(payload.Name.Space, "nic.at/") && payload.Name.Local == "message"
}

func (nicAT) read(m *message, payload *element) []registrar.Event {
	messageType := payload.Attribute("type")
	event := notice(registrar.Ref{}, "")
	event.Topic, event.Urgent = topicOf(plainWords(messageType) + m.words())
	if description := value(payload, "desc"); !strings.EqualFold(description, m.text) {
		event.Reason = description
	}
	objects := objectsIn(leaves(payload))
	if messageType == "domain-deleted" && len(objects) > 0 {
		event.Kind, event.Operation, event.Side = registrar.KindChange, registrar.OperationDelete, registrar.After
	} else {
		event.Op = messageType
	}
	return forEachOrNone(objects, event)
}
