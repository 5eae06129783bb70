// Package switchch holds what is peculiar to SWITCH, the registry of .ch and .li.
package switchch

import (
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/registrar"
)

// ReadPoll reads .ch and .li. They use change poll, but with an abridged
// infData, no text, and the subject of the change only in its reason.
func ReadPoll(m *interpret.Message, payload *eppclient.Element) []registrar.Event {
	if m.Change() == nil || payload.Name.Local != "infData" || !strings.HasSuffix(payload.Get("roid").Value(), "-SWITCH") {
		return nil
	}
	events := m.ReadInfo(payload)
	for i := range events {
		events[i].Topic, events[i].Urgent = interpret.TopicOf(interpret.PlainWords(interpret.Value(m.Change(), "reason")))
		events[i].Refresh = true
	}
	return events
}
