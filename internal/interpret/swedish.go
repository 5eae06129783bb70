package interpret

import (
	"strings"

	"github.com/eppflow/eppflow/internal/registrar"
)

// swedish reads .se and .nu, which wrap the IETF mappings in an element that
// names the operation.
type swedish struct{}

func (swedish) speaks(_ *message, payload *element) bool {
	return strings.HasPrefix(payload.Name.Space, "urn:se:iis:")
}

func (swedish) read(m *message, payload *element) []registrar.Event {
	var events []registrar.Event
	for _, inner := range payload.Children {
		switch name := payload.Name.Local; {
		case name == "transferNotify":
			events = append(events, m.readTransfer(inner)...)
		case name == "deleteNotify":
			events = append(events, forEach([]registrar.Ref{subject(inner)}, registrar.Event{
				Kind: registrar.KindChange, Operation: registrar.OperationDelete, Side: registrar.After, Topic: topicDeletion,
			})...)
		case name == "createNotify" && inner.Name.Local == "infData":
			events = append(events, asChanges(m.readInfo(inner), registrar.OperationCreate)...)
		case name == "updateNotify" && inner.Name.Local == "infData":
			events = append(events, asChanges(m.readInfo(inner), registrar.OperationUpdate)...)
		}
	}
	return events
}

func asChanges(snapshots []registrar.Event, operation registrar.Operation) []registrar.Event {
	for i := range snapshots {
		snapshots[i].Kind, snapshots[i].Operation, snapshots[i].Side = registrar.KindChange, operation, registrar.After
	}
	return snapshots
}
