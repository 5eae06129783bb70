package config

import "time"

// Sync says how hosts and networks are kept as the operator stated them.
type Sync struct {
	Schedule Schedule       `yaml:"schedule"`
	TimeZone *time.Location `yaml:"time_zone"`
	OnDrift  DriftPolicy    `yaml:"on_drift"`
}

// DriftPolicy says what follows when the registry departs from a stated wish.
type DriftPolicy string

// The drift policies.
const (
	DriftAlert DriftPolicy = "alert"
	DriftSync  DriftPolicy = "sync"
)

func (c *Sync) setDefaults() { *c = Sync{Schedule: "0 5 * * *", OnDrift: DriftAlert} }

func (c *Sync) check(s section) {
	c.Schedule.check(s.at("schedule"))
	oneOf(s.at("on_drift"), c.OnDrift, DriftAlert, DriftSync)
}
