package interpret

import (
	"slices"
	"strings"

	"github.com/eppflow/eppflow/internal/registrar"
)

// nominet reads .uk, whose notifications often list many domains.
type nominet struct{}

func (nominet) speaks(_ *message, payload *element) bool {
	return strings.Contains(payload.Name.Space, "nominet.org.uk/")
}

func (n nominet) read(m *message, payload *element) []registrar.Event {
	domains := n.domains(payload)
	event := notice(registrar.Ref{}, "")
	event.Who, event.Reason = value(payload, "orig"), value(payload, "reason")
	deletion := registrar.Event{
		Kind: registrar.KindChange, Operation: registrar.OperationDelete, Side: registrar.After,
		Topic: topicDeletion, Who: event.Who,
	}
	switch payload.Name.Local {
	case "cancData":
		return forEach(domains, deletion)
	case "contactDelData":
		return forEach(refs(registrar.Contact, children(payload, "contactId")), deletion)
	case "hostCancData": // the domains have lost these name servers
		hosts := refs(registrar.Host, children(child(payload, "hostListData"), "hostObj"))
		event.Topic = topicDNS
		return append(forEach(hosts, deletion), forEach(domains, event)...)
	case "relData", "rcData":
		event.Topic = topicTransfer
		event.Transfer = n.transfer(m, payload)
		if event.Transfer != nil && len(domains) > 0 {
			event.Kind = registrar.KindTransfer
		}
		// A request waits for a handshake, which no standard command can give.
		event.Urgent = event.Transfer == nil || event.Transfer.Status == registrar.TransferPending
	case "suspData":
		event.Topic, event.Urgent = topicSuspension, true
	case "processData":
		event.Topic, event.Reason = topicValidation, value(payload, "processType")
		event.Urgent = child(payload, "suspendDate") != nil
	case "trnData": // to another registrant, not to another registrar
		event.Topic = topicRegistrant
	case "domainFailData":
		event.Topic, event.Urgent = topicRegistration, true
	case "infData":
		if !strings.Contains(payload.Name.Space, "abuse-feed") {
			return nil
		}
		domains = refs(registrar.Domain, children(payload, "key"))
		event.Topic, event.Urgent = topicAbuse, true
		event.Who, event.Reason, event.At = value(payload, "source"), value(payload, "activity"), m.time(value(payload, "date"))
	default:
		return nil
	}
	return forEachOrNone(domains, event)
}

func (nominet) domains(payload *element) []registrar.Ref {
	list := child(payload, "domainListData")
	names := slices.Concat(children(payload, "domainName"), children(list, "domainName"))
	for _, infData := range slices.Concat(children(list, "infData"), children(list, "simpleInfData")) {
		names = append(names, children(infData, "name")...)
	}
	return refs(registrar.Domain, names)
}

// transfer returns nil unless the text says which of a payload's uses this is.
func (nominet) transfer(m *message, payload *element) *registrar.TransferReport {
	report := &registrar.TransferReport{RequestedBy: value(payload, "registrarTag"), ActionBy: value(payload, "from")}
	released := payload.Name.Local == "relData"
	switch {
	case released && strings.Contains(m.words(), " reject"):
		report.Direction, report.Status = registrar.Outgoing, registrar.TransferClientRejected
	case released && strings.Contains(m.words(), " released "):
		report.Direction, report.Status = registrar.Outgoing, registrar.TransferClientApproved
	case !released && strings.Contains(m.words(), " request "):
		report.Direction, report.Status = registrar.Incoming, registrar.TransferPending
	default:
		return nil
	}
	return report
}
