package interpret

import (
	"strings"

	"github.com/eppflow/eppflow/internal/registrar"
)

// verisign reads the poll mappings of .com and .net.
type verisign struct{}

func (verisign) speaks(_ *message, payload *element) bool {
	return payload.Name.Local == "pollData" && containsAny(payload.Name.Space, "/lowbalance-poll-", "/rgp-poll-")
}

func (verisign) read(m *message, payload *element) []registrar.Event {
	if strings.Contains(payload.Name.Space, "/rgp-poll-") {
		// Unless a restore report arrives in time, the domain goes back to redemption.
		event := notice(ref(registrar.Domain, value(payload, "name")), topicRestore)
		event.Op, event.Urgent = child(payload, "rgpStatus").Attribute("s"), true
		if due := m.time(value(payload, "reportDueDate")); !due.IsZero() {
			event.Reason = "The restore report is due by " + due.Format("2006-01-02 15:04 MST") + "."
		}
		return []registrar.Event{event}
	}
	threshold := value(payload, "creditThreshold")
	if strings.EqualFold(child(payload, "creditThreshold").Attribute("type"), "percent") {
		threshold += "%"
	}
	return lowBalance(registrar.Balance{
		Available: value(payload, "availableCredit"), Threshold: threshold, CreditLimit: value(payload, "creditLimit"),
	})
}
