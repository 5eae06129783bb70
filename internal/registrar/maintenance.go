package registrar

import (
	"slices"
	"strings"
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
