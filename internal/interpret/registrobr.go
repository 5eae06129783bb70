package interpret

import (
	"slices"

	"github.com/eppflow/eppflow/internal/registrar"
)

// registroBR reads .br, which gives the reason for a verdict in an extension.
// Its balance warning has the form that [balance] reads.
type registroBR struct{}

func (r registroBR) speaks(m *message, payload *element) bool {
	return payload.Name.Local == "panData" && r.reason(m) != nil
}

func (r registroBR) read(m *message, payload *element) []registrar.Event {
	events, reason := m.readPendingAction(payload), r.reason(m)
	for i := range events {
		events[i].Reason, events[i].ReasonLang = reason.FullText(), reason.Attribute("lang")
	}
	return events
}

func (registroBR) reason(m *message) *element {
	for _, e := range m.extensions {
		if e.Name.Local == "panData" && slices.Contains([]string{"brdomain", "brorg"}, mappingName(e)) {
			return child(e, "reason")
		}
	}
	return nil
}
