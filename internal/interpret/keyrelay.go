package interpret

import "github.com/eppflow/eppflow/internal/registrar"

// keyRelay reads RFC 8063: keys that another DNS operator asks us to publish.
// They are not the domain's own yet.
type keyRelay struct{}

func (keyRelay) speaks(_ *message, payload *element) bool {
	return payload.Name.Local == "infData" && mappingName(payload) == "keyrelay"
}

func (keyRelay) read(_ *message, payload *element) []registrar.Event {
	event := notice(ref(registrar.Domain, value(payload, "name")), topicDNSSEC)
	event.Who = value(payload, "reID")
	return []registrar.Event{event}
}
