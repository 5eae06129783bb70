// Package centralnic holds what is peculiar to CentralNic and its reseller platform, RRPproxy.
package centralnic

import (
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/registrar"
)

// ReadPoll reads CentralNic Reseller (RRPproxy), whose text is an event code
// such as DOMAIN_RENEWAL_FAILED. The payload is the same whether a command
// worked or not. CentralNic's registries use the IETF mappings unchanged.
func ReadPoll(m *interpret.Message, payload *eppclient.Element) []registrar.Event {
	if !strings.HasSuffix(m.Text(), "_FAILED") || strings.Contains(m.Text(), " ") {
		return nil
	}
	if payload.Name.Local != "renData" && payload.Name.Local != "creData" {
		return nil
	}
	event := interpret.Notice(interpret.Subject(payload), "")
	event.Topic, _ = interpret.TopicOf(m.Words())
	event.Urgent = true
	return []registrar.Event{event}
}
