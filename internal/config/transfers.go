package config

import "time"

// Transfers is a registry's transfer policy.
type Transfers struct {
	Outgoing OutgoingPolicy `yaml:"outgoing"`
	// Reminders says how long before the registry's deadline a person is reminded.
	Reminders []time.Duration `yaml:"reminders"`
	// ResponseTime is the deadline to assume where the registry gives none.
	ResponseTime time.Duration `yaml:"response_time"`
	// QueryInterval is how often to ask about a transfer when no message comes.
	QueryInterval time.Duration `yaml:"query_interval"`
}

// OutgoingPolicy says who decides on a transfer away that no legal hold forbids.
type OutgoingPolicy string

// The policies for outgoing transfers.
const (
	OutgoingManual  OutgoingPolicy = "manual"
	OutgoingApprove OutgoingPolicy = "approve"
)

func (t *Transfers) setDefaults() {
	*t = Transfers{
		Outgoing:      OutgoingManual,
		Reminders:     []time.Duration{3 * day, day, 4 * time.Hour},
		ResponseTime:  5 * day,
		QueryInterval: 6 * time.Hour,
	}
}

func (t *Transfers) check(s section) {
	oneOf(s.at("outgoing"), t.Outgoing, OutgoingManual, OutgoingApprove)
	for i, reminder := range t.Reminders {
		positive(s.at("reminders").item(i), reminder)
	}
	positive(s.at("response_time"), t.ResponseTime)
	positive(s.at("query_interval"), t.QueryInterval)
}
