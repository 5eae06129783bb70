package registrar

import (
	"slices"
	"strings"
	"time"
)

// DisruptsEPP reports whether commands may fail during the maintenance. A system
// counts unless it is unaffected or plainly something else.
func (m Maintenance) DisruptsEPP() bool {
	if m.Notice == "delete" || m.Notice == "end" || m.Environment != "" && m.Environment != "production" {
		return false
	}
	return len(m.Systems) == 0 || slices.ContainsFunc(m.Systems, func(system MaintenanceSystem) bool {
		unrelated := slices.Contains([]string{"dns", "whois", "rdap", "rdds", "portal", "ftp"}, strings.ToLower(system.Name))
		return system.Impact != "none" && !unrelated
	})
}

// Maintenance is a registry's announcement of work on its systems (RFC 9167).
type Maintenance struct {
	ID string `json:"id"`
	// Notice is the poll type: create, update, delete, courtesy or end.
	Notice      string              `json:"notice,omitzero"`
	Start       time.Time           `json:"start,omitzero"`
	End         time.Time           `json:"end,omitzero"`
	Environment string              `json:"environment,omitzero"`
	Systems     []MaintenanceSystem `json:"systems,omitempty"`
	TLDs        []string            `json:"tlds,omitempty"`
	Reason      string              `json:"reason,omitzero"`
	Description string              `json:"description,omitzero"`
	Detail      string              `json:"detail,omitzero"` // a URL
}

// MaintenanceSystem is one system that a maintenance touches.
type MaintenanceSystem struct {
	Name   string `json:"name"`
	Impact string `json:"impact,omitzero"` // full, partial or none
}
