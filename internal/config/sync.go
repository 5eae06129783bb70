package config

import "time"

// Sync says how hosts and networks are kept in their desired state.
type Sync struct {
	Schedule Schedule       `yaml:"schedule"`
	TimeZone *time.Location `yaml:"time_zone"`
	OnDrift  DriftPolicy    `yaml:"on_drift"`
}

// DriftPolicy says what happens when the registry differs from a desired state.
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
