// Package nicat holds what is peculiar to nic.at, the registry of .at.
package nicat

import (
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/registrar"
)

// ReadPoll reads .at, whose messages have a type and a list of named entries.
func ReadPoll(m *interpret.Message, payload *eppclient.Element) []registrar.Event {
	if !strings.Contains(payload.Name.Space, "nic.at/") || payload.Name.Local != "message" {
		return nil
	}
	messageType := payload.Attribute("type")
	event := interpret.Notice(registrar.Ref{}, "")
	event.Topic, event.Urgent = interpret.TopicOf(interpret.PlainWords(messageType) + m.Words())
	if description := interpret.Value(payload, "desc"); !strings.EqualFold(description, m.Text()) {
		event.Reason = description
	}
	objects := interpret.ObjectsIn(payload)
	if messageType == "domain-deleted" && len(objects) > 0 {
		event.Kind, event.Operation, event.Side = registrar.KindChange, registrar.OperationDelete, registrar.After
	} else {
		event.Op = messageType
	}
	return interpret.ForEachOrNone(objects, event)
}
