package interpret

import (
	"slices"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
)

// readUnknown reads the payloads that no reader knows, given the events of the others.
func (m *Message) readUnknown(known []registrar.Event) []registrar.Event {
	asked := false
	elsewhere := func() []registrar.Ref { // only the first payload without objects gets these
		if asked {
			return nil
		}
		asked = true
		return m.objectsBesidePayloads()
	}
	var events []registrar.Event
	for _, payload := range m.unknown {
		if len(events) > maxEvents {
			break
		}
		events = append(events, m.readShape(payload, elsewhere)...)
	}
	named := func(e registrar.Event) bool { return !e.Object.IsZero() }
	if len(m.payloads) == 0 && slices.ContainsFunc(slices.Concat(known, events), named) {
		// One extension was the message. The others only go with it, and stay in the fields.
		events = slices.DeleteFunc(events, func(e registrar.Event) bool {
			return e.Kind == registrar.KindUnknown && !named(e) && e.Case == nil && e.Reason == ""
		})
	}
	return events
}

// objectsBesidePayloads returns the objects in the text, or else in the extensions.
func (m *Message) objectsBesidePayloads() []registrar.Ref {
	objects := objectsInText(m.text)
	if len(objects) > 0 || len(m.payloads) == 0 {
		return objects
	}
	for _, e := range m.extensions {
		if !isChangeData(e) {
			objects = append(objects, ObjectsIn(e)...)
		}
	}
	return objects
}

// readWrapped reads the transfers and verdicts inside an unknown payload, which
// explain themselves. An infData does not: it may be the old state.
func (m *Message) readWrapped(payload *element) []registrar.Event {
	var events []registrar.Event
	for e := range payload.Descendants() {
		if (e.Name.Local == "trnData" || e.Name.Local == "panData") && len(events) <= maxEvents {
			events = append(events, readIETF(m, e)...)
		}
	}
	for i := range events {
		events[i].Refresh = true
	}
	return events
}

// unknownWording returns the words of the unknown payloads, for the classifier.
func (m *Message) unknownWording() string {
	var b strings.Builder
	for _, payload := range m.unknown {
		if b.Len() >= maxText {
			break
		}
		b.WriteString(". " + spaced(payload.Name.Local))
		for _, l := range leaves(payload) {
			if b.Len() < maxText && !isPersonal(l) && !isDomainName(l.value) {
				b.WriteString(". " + l.value)
			}
		}
	}
	return clip(b.String(), maxText)
}

// isPersonal reports whether a value may be a registrant's own words, such as
// an address in Court Street.
func isPersonal(l leaf) bool {
	return containsAny(l.parent, "postal", "addr", "contact", "registrant", "holder") ||
		containsAny(l.name, "street", "addr", "org", "email", "city", "registrant", "holder")
}

// spaced turns courtOrderData into "court Order Data".
func spaced(name string) string {
	var b strings.Builder
	for i, r := range name {
		if i > 0 && 'A' <= r && r <= 'Z' && 'a' <= name[i-1] && name[i-1] <= 'z' {
			b.WriteByte(' ')
		}
		b.WriteRune(r)
	}
	return b.String()
}

func reasonIn(values []leaf) string {
	var reasons []string
	for _, l := range values {
		switch l.name {
		case "reason", "reasontext", "description", "desc", "detail", "details", "comment", "note", "remark", "remarks", "text", "message", "msg":
			reasons = append(reasons, l.value)
		}
	}
	return clip(strings.Join(slices.Compact(reasons), "; "), maxReason)
}

func caseIn(payload *element, values []leaf) *registrar.CaseRef {
	if caseID := payload.Find(eppclient.AnyNamespace, "caseId"); caseID.Attribute("type") != "" {
		return readCase(caseID)
	}
	id, caseType := firstLeaf(values, "caseid", "casenumber", "caseno", "caseref", "case"), firstLeaf(values, "casetype")
	if id == "" {
		return nil
	}
	if standard := oneOf(caseType, registrar.CaseURS, registrar.CaseUDRP); standard != "" {
		return &registrar.CaseRef{Type: standard, ID: id}
	}
	return &registrar.CaseRef{Type: registrar.CaseCustom, ID: id, Name: caseType}
}

func firstLeaf(values []leaf, names ...string) string {
	for _, l := range values {
		if slices.Contains(names, l.name) || slices.Contains(names, l.parent+l.name) {
			return l.value
		}
	}
	return ""
}

// ObjectsIn returns the objects that a payload of any form is about. Where it
// names domains, its hosts and contacts are only their details, and a legal hold
// must not spread to them.
func ObjectsIn(payload *element) []registrar.Ref { return objectsIn(leaves(payload)) }

func objectsIn(values []leaf) []registrar.Ref {
	var domains, others []registrar.Ref
	for _, l := range values {
		switch object := objectIn(l); {
		case object.Type == registrar.Domain:
			domains = append(domains, object)
		case !object.IsZero():
			others = append(others, object)
		}
	}
	if len(domains) > 0 {
		return domains
	}
	return others
}

func objectIn(l leaf) registrar.Ref {
	// A neutral name such as "id" takes its meaning from what encloses it.
	role := l.name
	switch role {
	case "name", "id", "handle", "roid", "object", "objectname", "objectid", "item", "value":
		role = l.parent + " " + l.owner.declares + " " + role
	}
	addresses, notRange := registrar.ParseRange(l.value)
	switch {
	case notRange == nil:
		return Ref(registrar.Network, addresses.String())
	case l.name == "startaddress":
		addresses, _ = registrar.ParseRange(l.value + "-" + l.owner.field("endAddress"))
		return Ref(registrar.Network, addresses.String())
	case l.name == "roid" && strings.Contains(role, "network"):
		return Ref(registrar.Network, l.value)
	case strings.Contains(role, "contact") && !strings.Contains(l.value, " ") && l.name != "roid" &&
		(strings.HasSuffix(role, "id") || strings.HasSuffix(role, "handle") || strings.HasSuffix(role, "contact") ||
			strings.HasSuffix(role, "contacts") || l.name == "object"):
		return Ref(registrar.Contact, l.value)
	case !isDomainName(l.value) || isSecretName(l.name) || containsAny(l.name, "url", "mail", "registrar", "file", "source", "clid", "crid", "upid", "reid", "acid", "who"):
		return registrar.Ref{}
	case containsAny(role, "host", "nameserver", "nserver") || l.name == "ns" || l.parent == "ns":
		return Ref(registrar.Host, l.value)
	case containsAny(role, "domain", "fqdn", "name", "object", "zone", "dominio", "domein") || isRegistrable(l.value):
		return Ref(registrar.Domain, l.value)
	}
	return registrar.Ref{}
}
