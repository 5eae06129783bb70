package interpret

import (
	"strings"

	"github.com/eppflow/eppflow/internal/registrar"
)

// switchCH reads .ch and .li. They use change poll, but with an abridged
// infData, no text, and the subject of the change only in its reason.
type switchCH struct{}

func (switchCH) speaks(m *message, payload *element) bool {
	return m.change != nil && payload.Name.Local == "infData" && strings.HasSuffix(payload.Get("roid").Value(), "-SWITCH")
}

func (switchCH) read(m *message, payload *element) []registrar.Event {
	events := m.readInfo(payload)
	for i := range events {
		events[i].Topic, events[i].Urgent = topicOf(plainWords(value(m.change, "reason")))
		events[i].Refresh = true
	}
	return events
}
