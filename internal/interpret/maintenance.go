package interpret

import (
	"cmp"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
)

// readMaintenance reads the announcements of RFC 9167.
func readMaintenance(m *Message, payload *element) []registrar.Event {
	if payload.Name.Local != "infData" || MappingName(payload) != "maintenance" {
		return nil
	}
	items, _ := eppclient.DecodeMaintenance(payload, m.zone) // an unreadable date stays in the fields
	var events []registrar.Event
	for _, item := range items {
		window := &registrar.Maintenance{
			ID: item.ID, Notice: strings.ToLower(item.PollType), Environment: item.Environment, TLDs: item.TLDs,
			Start: registrar.Instant(plausible(item.Start)), End: registrar.Instant(plausible(item.End)),
			Reason: item.Reason, Description: cmp.Or(describe(item.Descriptions), item.Name), Detail: item.DetailURL,
		}
		for _, system := range item.Systems {
			window.Systems = append(window.Systems, registrar.MaintenanceSystem{Name: system.Name, Impact: system.Impact})
		}
		events = append(events, registrar.Event{Kind: registrar.KindMaintenance, Maintenance: window})
	}
	return events
}

// describe prefers English.
func describe(descriptions []eppclient.MaintenanceDescription) (text string) {
	for _, description := range descriptions {
		if strings.HasPrefix(description.Language, "en") {
			return description.Text
		}
		text = cmp.Or(text, description.Text)
	}
	return text
}
