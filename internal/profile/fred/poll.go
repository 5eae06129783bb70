// Package fred holds what is peculiar to FRED, the registry software of .cz and others.
package fred

import (
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/registrar"
)

// ReadPoll reads CZ.NIC's registry software, which puts its payloads in the msg
// element. Its nssets and keysets are no objects of ours.
func ReadPoll(m *interpret.Message, payload *eppclient.Element) []registrar.Event {
	if !strings.Contains(payload.Name.Space, "nic.cz/xml/epp/") {
		return nil
	}
	event := interpret.Notice(interpret.Subject(payload), "")
	switch payload.Name.Local {
	case "lowCreditData":
		return interpret.LowBalance(registrar.Balance{
			Available: interpret.Value(interpret.Child(payload, "credit"), "credit"),
			Threshold: interpret.Value(interpret.Child(payload, "limit"), "credit"),
		})
	case "updateData":
		return readUpdate(m, payload)
	case "trnData":
		event.Topic = interpret.TopicTransfer
		if !event.Object.IsZero() { // it is sent once the transfer is done, and names the new sponsor
			event.Kind = registrar.KindTransfer
			event.Transfer = &registrar.TransferReport{
				Status: registrar.TransferServerApproved, Direction: registrar.Outgoing,
				RequestedBy: interpret.Value(payload, "clID"), ActionAt: m.Time(interpret.Value(payload, "trDate")),
			}
		}
	case "delData", "idleDelData":
		event.Topic = interpret.TopicDeletion
		if !event.Object.IsZero() {
			event.Kind, event.Operation, event.Side = registrar.KindChange, registrar.OperationAutoDelete, registrar.After
		}
	case "impendingExpData", "expData":
		event.Topic, event.Snapshot = interpret.TopicExpiry, m.Expiry(interpret.Value(payload, "exDate"))
	case "dnsOutageData":
		event.Topic, event.Urgent = interpret.TopicSuspension, true
	case "impendingValExpData", "valExpData":
		event.Topic, event.Object = interpret.TopicValidation, interpret.Ref(registrar.Domain, interpret.Value(payload, "name"))
	case "testData":
		event.Topic = interpret.TopicDNS
	case "requestFeeInfoData":
		event.Topic = interpret.TopicBilling
	default:
		return nil
	}
	return []registrar.Event{event}
}

// readUpdate reads the old and the new state, which come in one message.
func readUpdate(m *interpret.Message, payload *eppclient.Element) []registrar.Event {
	before := readSide(m, interpret.Child(interpret.Child(payload, "oldData"), "infData"), registrar.Before)
	after := readSide(m, interpret.Child(interpret.Child(payload, "newData"), "infData"), registrar.After)
	if len(after) == 0 {
		return []registrar.Event{interpret.Notice(registrar.Ref{}, interpret.TopicDNS)}
	}
	events := append(before, after...)
	for i := range events {
		events[i].ServerTRID = interpret.Value(payload, "opTRID")
		events[i].Who = interpret.Value(interpret.Child(interpret.Child(payload, "newData"), "infData"), "upID")
	}
	return events
}

func readSide(m *interpret.Message, infData *eppclient.Element, side registrar.Side) []registrar.Event {
	if infData == nil {
		return nil
	}
	var events []registrar.Event
	for _, info := range m.ReadInfo(infData) {
		snapshot := *info.Snapshot
		addOwnParts(infData, &snapshot)
		snapshot.DelegationOmitted = interpret.Value(infData, fieldNSSet) != "" || interpret.Value(infData, fieldKeySet) != ""
		events = append(events, registrar.Event{
			Kind: registrar.KindChange, Object: info.Object, Operation: registrar.OperationUpdate, Side: side,
			Snapshot: new(interpret.Finished(snapshot)), Refresh: snapshot.DelegationOmitted && side == registrar.After,
		})
	}
	return events
}
