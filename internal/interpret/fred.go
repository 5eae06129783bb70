package interpret

import (
	"strings"

	"github.com/eppflow/eppflow/internal/registrar"
)

// fred reads CZ.NIC's registry software, which puts its payloads in the msg
// element. Its nssets and keysets are no objects of ours.
type fred struct{}

func (fred) speaks(_ *message, payload *element) bool {
	return strings.Contains(payload.Name.Space, "nic.cz/xml/epp/")
}

func (f fred) read(m *message, payload *element) []registrar.Event {
	event := notice(subject(payload), "")
	switch payload.Name.Local {
	case "lowCreditData":
		return lowBalance(registrar.Balance{
			Available: value(child(payload, "credit"), "credit"),
			Threshold: value(child(payload, "limit"), "credit"),
		})
	case "updateData":
		return f.update(m, payload)
	case "trnData":
		event.Topic = topicTransfer
		if !event.Object.IsZero() { // it is sent once the transfer is done, and names the new sponsor
			event.Kind = registrar.KindTransfer
			event.Transfer = &registrar.TransferReport{
				Status: registrar.TransferServerApproved, Direction: registrar.Outgoing,
				RequestedBy: value(payload, "clID"), ActionAt: m.time(value(payload, "trDate")),
			}
		}
	case "delData", "idleDelData":
		event.Topic = topicDeletion
		if !event.Object.IsZero() {
			event.Kind, event.Operation, event.Side = registrar.KindChange, registrar.OperationAutoDelete, registrar.After
		}
	case "impendingExpData", "expData":
		event.Topic, event.Snapshot = topicExpiry, m.expiry(value(payload, "exDate"))
	case "dnsOutageData":
		event.Topic, event.Urgent = topicSuspension, true
	case "impendingValExpData", "valExpData":
		event.Topic, event.Object = topicValidation, ref(registrar.Domain, value(payload, "name"))
	case "testData":
		event.Topic = topicDNS
	case "requestFeeInfoData":
		event.Topic = topicBilling
	default:
		return nil
	}
	return []registrar.Event{event}
}

// update reads the old and the new state, which come in one message.
func (f fred) update(m *message, payload *element) []registrar.Event {
	before := f.side(m, child(child(payload, "oldData"), "infData"), registrar.Before)
	after := f.side(m, child(child(payload, "newData"), "infData"), registrar.After)
	if len(after) == 0 {
		return []registrar.Event{notice(registrar.Ref{}, topicDNS)}
	}
	events := append(before, after...)
	for i := range events {
		events[i].ServerTRID = value(payload, "opTRID")
		events[i].Who = value(child(child(payload, "newData"), "infData"), "upID")
	}
	return events
}

func (fred) side(m *message, infData *element, side registrar.Side) []registrar.Event {
	if infData == nil {
		return nil
	}
	var events []registrar.Event
	for _, info := range m.readInfo(infData) {
		snapshot := *info.Snapshot
		for _, admin := range children(infData, "admin") {
			snapshot.Contacts = append(snapshot.Contacts, registrar.ContactLink{Role: "admin", ID: admin.Text})
		}
		events = append(events, registrar.Event{
			Kind: registrar.KindChange, Object: info.Object, Operation: registrar.OperationUpdate, Side: side,
			Snapshot: new(finished(snapshot)),
		})
	}
	return events
}
