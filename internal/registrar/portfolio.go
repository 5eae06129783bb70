package registrar

import "time"

// PortfolioEntry is one row of an imported list. A zero field is one that the
// row leaves open.
type PortfolioEntry struct {
	Line     int
	Registry Registry
	Name     string
	// ExpiresAt is in the zone that it was written in, which settles its day.
	ExpiresAt time.Time
	AutoRenew *bool
	Range     Range
}
