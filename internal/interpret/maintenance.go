package interpret

import (
	"cmp"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
)

// maintenance reads the announcements of RFC 9167.
type maintenance struct{}

func (maintenance) speaks(_ *message, payload *element) bool {
	return payload.Name.Local == "infData" && mappingName(payload) == "maintenance"
}

func (maintenance) read(m *message, payload *element) []registrar.Event {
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
