// Package nominet holds what is peculiar to Nominet, the registry of .uk.
package nominet

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/registrar"
)

// offerLife is how long a handshake may be answered.
const offerLife = 5 * 24 * time.Hour

// ReadPoll reads .uk, whose notifications often list many domains.
func ReadPoll(m *interpret.Message, payload *eppclient.Element) []registrar.Event {
	if !strings.Contains(payload.Name.Space, "nominet.org.uk/") {
		return nil
	}
	domains := domainsIn(payload)
	event := interpret.Notice(registrar.Ref{}, "")
	event.Who, event.Reason = interpret.Value(payload, "orig"), interpret.Value(payload, "reason")
	deletion := registrar.Event{
		Kind: registrar.KindChange, Operation: registrar.OperationDelete, Side: registrar.After,
		Topic: interpret.TopicDeletion, Who: event.Who,
	}
	switch payload.Name.Local {
	case "cancData":
		return interpret.ForEach(domains, deletion)
	case "contactDelData":
		return interpret.ForEach(interpret.Refs(registrar.Contact, interpret.Children(payload, "contactId")), deletion)
	case "hostCancData": // the domains have lost these name servers
		hosts := interpret.Refs(registrar.Host, interpret.Children(interpret.Child(payload, "hostListData"), "hostObj"))
		event.Topic = interpret.TopicDNS
		return append(interpret.ForEach(hosts, deletion), interpret.ForEach(domains, event)...)
	case "relData", "rcData":
		event.Topic = interpret.TopicTransfer
		event.Transfer = transferIn(m, payload)
		if event.Transfer != nil && len(domains) > 0 {
			event.Kind = registrar.KindTransfer
		}
		// An offer lapses unless somebody answers it.
		event.Urgent = event.Transfer == nil || event.Transfer.Status == registrar.TransferPending
	case "suspData":
		event.Topic, event.Urgent = interpret.TopicSuspension, true
	case "processData":
		event.Topic, event.Reason = interpret.TopicValidation, interpret.Value(payload, "processType")
		event.Urgent = interpret.Child(payload, "suspendDate") != nil
	case "trnData": // to another registrant, not to another registrar
		event.Topic = interpret.TopicRegistrant
	case "domainFailData":
		event.Topic, event.Urgent = interpret.TopicRegistration, true
	case "infData":
		if !strings.Contains(payload.Name.Space, "abuse-feed") {
			return nil
		}
		domains = interpret.Refs(registrar.Domain, interpret.Children(payload, "key"))
		event.Topic, event.Urgent = interpret.TopicAbuse, true
		event.Who, event.Reason, event.At = interpret.Value(payload, "source"), interpret.Value(payload, "activity"), m.Time(interpret.Value(payload, "date"))
	default:
		return nil
	}
	return interpret.ForEachOrNone(domains, event)
}

func domainsIn(payload *eppclient.Element) []registrar.Ref {
	list := interpret.Child(payload, "domainListData")
	names := slices.Concat(interpret.Children(payload, "domainName"), interpret.Children(list, "domainName"))
	for _, infData := range slices.Concat(interpret.Children(list, "infData"), interpret.Children(list, "simpleInfData")) {
		names = append(names, interpret.Children(infData, "name")...)
	}
	return interpret.Refs(registrar.Domain, names)
}

// transferIn returns nil unless the text says which of a payload's uses this is.
func transferIn(m *interpret.Message, payload *eppclient.Element) *registrar.TransferReport {
	report := &registrar.TransferReport{RequestedBy: interpret.Value(payload, "registrarTag"), ActionBy: interpret.Value(payload, "from")}
	report.ActionBy = cmp.Or(report.ActionBy, interpret.Value(interpret.Child(interpret.Child(payload, "domainListData"), "infData"), "clID"))
	released := payload.Name.Local == "relData"
	switch {
	case released && strings.Contains(m.Words(), " reject"):
		report.Direction, report.Status = registrar.Outgoing, registrar.TransferClientRejected
	case released && strings.Contains(m.Words(), " released "):
		report.Direction, report.Status = registrar.Outgoing, registrar.TransferClientApproved
	case !released && strings.Contains(m.Words(), " request "):
		report.Direction, report.Status = registrar.Incoming, registrar.TransferPending
		report.OfferID = interpret.Value(payload, "caseId")
		if queued := m.QueuedAt(); !queued.IsZero() {
			report.ActionAt = queued.Add(offerLife)
		}
	case !released && strings.Contains(m.Words(), " change notification "): // our tag takes domains without a handshake
		report.Direction, report.Status = registrar.Incoming, registrar.TransferServerApproved
	default:
		return nil
	}
	return report
}
