// Package verisign holds what is peculiar to Verisign, the registry of .com and .net.
package verisign

import (
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/registrar"
)

// ReadPoll reads the poll mappings of .com and .net.
func ReadPoll(m *interpret.Message, payload *eppclient.Element) []registrar.Event {
	if payload.Name.Local != "pollData" || !strings.Contains(payload.Name.Space, "/lowbalance-poll-") && !strings.Contains(payload.Name.Space, "/rgp-poll-") {
		return nil
	}
	if strings.Contains(payload.Name.Space, "/rgp-poll-") {
		// Unless a restore report arrives in time, the domain goes back to redemption.
		event := interpret.Notice(interpret.Ref(registrar.Domain, interpret.Value(payload, "name")), interpret.TopicRestore)
		event.Op, event.Urgent = interpret.Child(payload, "rgpStatus").Attribute("s"), true
		if due := m.Time(interpret.Value(payload, "reportDueDate")); !due.IsZero() {
			event.Reason = "The restore report is due by " + due.Format("2006-01-02 15:04 MST") + "."
		}
		return []registrar.Event{event}
	}
	threshold := interpret.Value(payload, "creditThreshold")
	if strings.EqualFold(interpret.Child(payload, "creditThreshold").Attribute("type"), "percent") {
		threshold += "%"
	}
	return interpret.LowBalance(registrar.Balance{
		Available: interpret.Value(payload, "availableCredit"), Threshold: threshold, CreditLimit: interpret.Value(payload, "creditLimit"),
	})
}
