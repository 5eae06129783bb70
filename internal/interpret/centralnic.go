package interpret

import (
	"strings"

	"github.com/eppflow/eppflow/internal/registrar"
)

// centralNic reads CentralNic Reseller (RRPproxy), whose text is an event code
// such as DOMAIN_RENEWAL_FAILED. The payload is the same whether a command
// worked or not. CentralNic's registries use the IETF mappings unchanged.
type centralNic struct{}

func (centralNic) speaks(m *message, _ *element) bool {
	return strings.HasSuffix(m.text, "_FAILED") && !strings.Contains(m.text, " ")
}

func (centralNic) read(m *message, payload *element) []registrar.Event {
	if payload.Name.Local != "renData" && payload.Name.Local != "creData" {
		return nil
	}
	event := notice(subject(payload), "")
	event.Topic, _ = topicOf(m.words())
	event.Urgent = true
	return []registrar.Event{event}
}
