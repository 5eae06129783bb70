package interpret

import (
	"cmp"
	"slices"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
)

// readIETF reads the object mappings of RFC 5731 to 5733 and of IP networks, and
// their look-alikes in any other namespace.
func readIETF(m *Message, payload *element) []registrar.Event {
	switch payload.Name.Local {
	case "infData":
		if m.isApplication() {
			return ForEach([]registrar.Ref{Subject(payload)}, Notice(registrar.Ref{}, TopicRegistration))
		}
		return m.ReadInfo(payload)
	case "trnData":
		return m.ReadTransfer(payload)
	case "panData":
		return m.ReadPendingAction(payload)
	case "renData":
		if m.unsettled() {
			return nil
		}
		return m.readRenewal(payload)
	case "creData":
		if m.unsettled() {
			return nil
		}
		return m.readCreation(payload)
	case "chkData":
		return []registrar.Event{Notice(registrar.Ref{}, TopicAvailability)}
	}
	return nil
}

// MappingName returns "domain" for urn:ietf:params:xml:ns:domain-1.0 and for
// https://registry.example/schema/domain-eis-1.0.xsd alike.
func MappingName(e *element) string {
	space := strings.TrimRight(e.Name.Space, "/:0123456789.")
	name := space[strings.LastIndexAny(space, ":/")+1:]
	if end := strings.IndexAny(name, "-_.0123456789"); end >= 0 {
		name = name[:end]
	}
	return strings.ToLower(name)
}

// objectType goes by the namespace, and where that says nothing, by the shape.
func objectType(e *element) registrar.ObjectType {
	has := func(locals ...string) bool {
		return slices.ContainsFunc(locals, func(local string) bool { return e.Get(local) != nil })
	}
	switch name := MappingName(e); {
	case name == "domain" || name == "host" || name == "contact":
		return registrar.ObjectType(name)
	case isOtherObject(e):
		return ""
	case name == "ipnetwork" || has("ipRange"):
		return registrar.Network
	case has("id") && has("postalInfo"):
		return registrar.Contact
	case !isDomainName(e.Get("name").Value()):
		return ""
	case has("addr"):
		return registrar.Host
	case has("registrant", "ns", "exDate", "trStatus", "paTRID"):
		return registrar.Domain
	}
	return ""
}

// Subject returns the object that a payload in the IETF's style is about.
func Subject(e *element) registrar.Ref {
	switch t := objectType(e); t {
	case registrar.Contact:
		return Ref(t, e.Get("id").Value())
	case registrar.Network:
		span := e.Get("ipRange")
		addresses, _ := registrar.ParseRange(Value(span, "startAddress") + "-" + Value(span, "endAddress"))
		return Ref(t, cmp.Or(e.Get("roid").Value(), addresses.String()))
	default:
		return Ref(t, e.Get("name").Value())
	}
}

// ReadInfo reads an infData as a snapshot, or as several for IP networks.
func (m *Message) ReadInfo(infData *element) []registrar.Event {
	if objectType(infData) == registrar.Network {
		return m.readNetworks(infData)
	}
	object := Subject(infData)
	var snapshot registrar.Snapshot
	var unreadable error
	switch object.Type {
	case registrar.Domain:
		domain, err := eppclient.DecodeDomain(infData, m.domainExtensions(), m.zone)
		snapshot, unreadable = Domain(domain), err
	case registrar.Host:
		host, err := eppclient.DecodeHost(infData, m.zone)
		snapshot, unreadable = Host(host), err
	case registrar.Contact:
		contact, err := eppclient.DecodeContact(infData, m.zone)
		snapshot, unreadable = Contact(contact), err
	default:
		return nil
	}
	event := m.snapshotEvent(infData, object, snapshot, unreadable)
	event.Reason, event.ReasonLang = statusReason(infData)
	return []registrar.Event{event}
}

func (m *Message) readNetworks(infData *element) []registrar.Event {
	networks, unreadable := eppclient.DecodeNetworks(infData, m.zone)
	var events []registrar.Event
	for i := range networks {
		snapshot := Network(&networks[i])
		if object := Ref(registrar.Network, cmp.Or(snapshot.ROID, snapshot.Range().String())); !object.IsZero() {
			events = append(events, m.snapshotEvent(infData, object, snapshot, unreadable))
		}
	}
	if m.change != nil && len(events) > 1 {
		// The change does not say which of the networks with this range it is about.
		for i, event := range events {
			events[i] = Notice(event.Object, "")
		}
	}
	return events
}

func (m *Message) snapshotEvent(infData *element, object registrar.Ref, snapshot registrar.Snapshot, unreadable error) registrar.Event {
	event := registrar.Event{Kind: registrar.KindSnapshot, Object: object, Snapshot: &snapshot}
	event.Refresh = unreadable != nil || !snapshot.Complete() || slices.ContainsFunc(infData.Children, isNonstandard)
	if m.change == nil {
		// The text may tell of something that the snapshot does not show yet.
		event.Topic, event.Urgent = TopicOf(m.Words())
		event.Refresh = event.Refresh || event.Topic != ""
	}
	m.markDecoded(infData, unreadable)
	return event
}

// markDecoded keeps a payload out of the fields, unless a part of it was lost.
func (m *Message) markDecoded(e *element, unreadable error) {
	if unreadable == nil {
		m.decoded[e] = true
	}
}

// domainExtensions returns the DNSSEC data and grace periods under their IETF
// namespaces, whichever the registry used.
func (m *Message) domainExtensions() *element {
	standard := &element{}
	for _, e := range m.extensions {
		if e.Name.Local != "infData" {
			continue
		}
		switch MappingName(e) {
		case "secdns":
			standard.Children = append(standard.Children, inNamespace(e, eppclient.NamespaceSecDNS))
		case "rgp":
			standard.Children = append(standard.Children, inNamespace(e, eppclient.NamespaceRGP))
		default:
			continue
		}
		m.decoded[e] = true
	}
	return standard
}

func inNamespace(e *element, space string) *element {
	if e.Name.Space == space {
		return e
	}
	moved := *e
	moved.Name.Space, moved.Children = space, nil
	for _, child := range e.Children {
		moved.Children = append(moved.Children, inNamespace(child, space))
	}
	return &moved
}

// statusReason returns what the registry wrote beside the statuses that it set.
func statusReason(infData *element) (reason, language string) {
	var reasons []string
	for _, status := range infData.Children {
		if status.Name.Local == "status" && status.Text != "" && strings.HasPrefix(fold(status.Attribute("s")), "server") {
			reasons = append(reasons, status.FullText())
			language = cmp.Or(language, status.Attribute("lang"))
		}
	}
	return strings.Join(slices.Compact(reasons), "; "), language
}

// ReadTransfer reads a trnData. One with an unknown status is a notice.
func (m *Message) ReadTransfer(trnData *element) []registrar.Event {
	if trnData.Get("trStatus") == nil {
		return nil
	}
	transfer, unreadable := eppclient.DecodeTransfer(trnData, m.zone)
	report, object := Transfer(transfer), Subject(trnData)
	if report.Status == "" || object.IsZero() {
		event := Notice(object, TopicTransfer)
		event.Urgent = !object.IsZero() // it may be leaving, and no workflow will watch it
		return []registrar.Event{event}
	}
	m.markDecoded(trnData, unreadable)
	event := registrar.Event{
		Kind: registrar.KindTransfer, Object: object, Transfer: &report, Refresh: unreadable != nil,
		Snapshot: m.Expiry(Value(trnData, "exDate")),
		At:       report.RequestedAt,
	}
	if report.Status != registrar.TransferPending {
		// Some registries leave the deadline in acDate when a transfer ends early.
		event.At = report.ActionAt
		if queued := m.queuedAt(); !queued.IsZero() && queued.Before(event.At) {
			event.At = queued
		}
	}
	return []registrar.Event{event}
}

// ReadPendingAction reads a panData that has a verdict.
func (m *Message) ReadPendingAction(panData *element) []registrar.Event {
	if !slices.ContainsFunc(panData.Children, func(e *element) bool { return e.Attribute("paResult") != "" }) {
		return nil // silence is not a refusal
	}
	action, unreadable := eppclient.DecodePendingAction(panData, m.zone)
	event := registrar.Event{
		Kind: registrar.KindPendingAction, Object: Subject(panData), At: registrar.Instant(plausible(action.DecidedAt)),
		PendingAction: &registrar.Verdict{Approved: action.Approved, ClientTRID: action.ClTRID, ServerTRID: action.SvTRID},
		Refresh:       true, // the verdict does not say what the command was
	}
	event.Topic, event.Urgent = TopicOf(m.Words())
	if !event.Object.IsZero() {
		m.markDecoded(panData, unreadable)
	}
	return []registrar.Event{event}
}

func (m *Message) readRenewal(renData *element) []registrar.Event {
	event := registrar.Event{Kind: registrar.KindChange, Operation: registrar.OperationRenew, Side: registrar.After}
	if containsAny(m.Words(), " autorenew", " auto renew", " automatically renew", " renewed automatically") {
		event.Operation = registrar.OperationAutoRenew
	}
	event.Snapshot = m.Expiry(Value(renData, "exDate"))
	if event.Snapshot != nil {
		m.decoded[renData] = true
	}
	event.Refresh = event.Snapshot == nil
	return ForEach([]registrar.Ref{Subject(renData)}, event)
}

func (m *Message) readCreation(creData *element) []registrar.Event {
	snapshot := Finished(registrar.Snapshot{
		CreatedAt: m.Time(Value(creData, "crDate")),
		ExpiresAt: m.localTime(Value(creData, "exDate")),
	})
	return ForEach([]registrar.Ref{Subject(creData)}, registrar.Event{
		Kind: registrar.KindChange, Operation: registrar.OperationCreate, Side: registrar.After,
		At: snapshot.CreatedAt, Snapshot: &snapshot, Refresh: true,
	})
}

// isNonstandard reports whether a child of a payload is none that the IETF
// mappings, change poll or the DNSSEC and grace period extensions define.
func isNonstandard(e *element) bool {
	switch e.Name.Local {
	case "name", "id", "roid", "status", "registrant", "contact", "ns", "host", "addr", "authInfo",
		"clID", "crID", "crDate", "upID", "upDate", "exDate", "trDate",
		"postalInfo", "voice", "fax", "email", "disclose", "ipRange", "ipRangeInfo",
		"trStatus", "reID", "reDate", "acID", "acDate", "paTRID", "paDate",
		"operation", "date", "svTRID", "who", "caseId", "reason",
		"maxSigLife", "dsData", "keyData", "rgpStatus":
		return false
	}
	return true
}
