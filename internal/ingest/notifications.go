package ingest

import (
	"crypto/rand"
	"maps"

	"github.com/eppflow/eppflow/internal/registrar"
)

// changeNotifications tells other systems of each entry that changed an object,
// as "domain.changed", "host.changed" and so on.
func changeNotifications(entries []registrar.HistoryEntry) []registrar.Notification {
	var notifications []registrar.Notification
	for _, entry := range entries {
		if len(entry.Changes) == 0 || entry.Superseded {
			continue
		}
		details := map[string]string{"source": string(entry.Source), "action": entry.Action, "who": entry.Who, "reason": entry.Reason}
		maps.DeleteFunc(details, func(_, value string) bool { return value == "" })
		notifications = append(notifications, registrar.Notification{
			// The entry's own transaction already makes it happen once.
			Key:  rand.Text(),
			Type: registrar.NotificationType(entry.Object.Type + ".changed"), At: entry.At,
			Registry: entry.Registry, Object: entry.Object, Changes: entry.Changes, Details: details,
		})
	}
	return notifications
}
