// Package iis holds what is peculiar to the Swedish Internet Foundation, the registry of .se and .nu.
package iis

import (
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
)

// ReadPoll reads .se and .nu, which wrap the IETF mappings in an element that
// names the operation.
func ReadPoll(m *interpret.Message, payload *eppclient.Element) []registrar.Event {
	if !strings.HasPrefix(payload.Name.Space, "urn:se:iis:") {
		return nil
	}
	var events []registrar.Event
	for _, inner := range payload.Children {
		switch name := payload.Name.Local; {
		case name == "transferNotify":
			events = append(events, m.ReadTransfer(inner)...)
		case name == "deleteNotify":
			events = append(events, interpret.ForEach([]registrar.Ref{interpret.Subject(inner)}, registrar.Event{
				Kind: registrar.KindChange, Operation: registrar.OperationDelete, Side: registrar.After, Topic: interpret.TopicDeletion,
			})...)
		case name == "createNotify" && inner.Name.Local == "infData":
			events = append(events, asChanges(m, inner, registrar.OperationCreate)...)
		case name == "updateNotify" && inner.Name.Local == "infData":
			events = append(events, asChanges(m, inner, registrar.OperationUpdate)...)
		}
	}
	return events
}

func asChanges(m *interpret.Message, info *eppclient.Element, operation registrar.Operation) []registrar.Event {
	snapshots, extensions := m.ReadInfo(info), eppclient.NewElement("", "extension", m.Extensions()...)
	for i := range snapshots {
		if snapshot := snapshots[i].Snapshot; snapshot != nil {
			readState(profile.FindIn(extensions, extensionURI, "infData"), snapshot)
			*snapshot = snapshot.Normalized()
		}
		snapshots[i].Kind, snapshots[i].Operation, snapshots[i].Side = registrar.KindChange, operation, registrar.After
	}
	return snapshots
}
