// Package registrobr holds what is peculiar to Registro.br, the registry of .br.
package registrobr

import (
	"slices"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/registrar"
)

// ReadPoll reads .br, which gives the reason for a verdict in an extension.
// Its balance warning has a common form, and needs no dialect.
func ReadPoll(m *interpret.Message, payload *eppclient.Element) []registrar.Event {
	if payload.Name.Local != "panData" || verdictReason(m) == nil {
		return nil
	}
	events, reason := m.ReadPendingAction(payload), verdictReason(m)
	for i := range events {
		events[i].Reason, events[i].ReasonLang = reason.FullText(), reason.Attribute("lang")
	}
	return events
}

func verdictReason(m *interpret.Message) *eppclient.Element {
	for _, e := range m.Extensions() {
		if e.Name.Local == "panData" && slices.Contains([]string{"brdomain", "brorg"}, interpret.MappingName(e)) {
			return interpret.Child(e, "reason")
		}
	}
	return nil
}
