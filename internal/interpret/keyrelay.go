package interpret

import "github.com/eppflow/eppflow/internal/registrar"

// readKeyRelay reads RFC 8063: keys that another DNS operator asks us to publish.
// They are not the domain's own yet.
func readKeyRelay(_ *Message, payload *element) []registrar.Event {
	if payload.Name.Local != "infData" || MappingName(payload) != "keyrelay" {
		return nil
	}
	event := Notice(Ref(registrar.Domain, Value(payload, "name")), TopicDNSSEC)
	event.Who = Value(payload, "reID")
	return []registrar.Event{event}
}
