// Package registrobr holds what is peculiar to Registro.br, the registry of .br.
package registrobr

import (
	"slices"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
)

// ReadPoll reads .br, which gives the reason for a verdict in an extension.
// Its balance warning has a common form, and needs no dialect.
func ReadPoll(m *interpret.Message, payload *eppclient.Element) []registrar.Event {
	if strings.HasPrefix(payload.Name.Space, asnURI) {
		return []registrar.Event{asnNotice(payload)}
	}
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

// asnNotice names no object, as eppflow keeps no ASNs. So a person must follow a transfer or a verdict.
func asnNotice(payload *eppclient.Element) registrar.Event {
	number := payload.Get("number")
	notice := registrar.Event{Kind: registrar.KindNotice, Topic: interpret.TopicUpdate, Reason: "AS" + number.Value()}
	switch payload.Name.Local {
	case "trnData":
		notice.Topic, notice.Urgent = interpret.TopicTransfer, true
		notice.Reason += " has a transfer with the status " + payload.Get("trStatus").Value() + ". eppflow does not follow it: use the registry's portal."
	case "panData":
		notice.Urgent = profile.Boolean(number.Attribute("paResult")) != "true"
		notice.Reason += map[bool]string{false: ": the registry has approved a request.", true: ": the registry has denied a request."}[notice.Urgent]
	}
	return notice
}
