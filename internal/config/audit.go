package config

import "time"

// Audit says when and how far the database is compared with a registry.
type Audit struct {
	Schedule   Schedule       `yaml:"schedule"`
	TimeZone   *time.Location `yaml:"time_zone"`
	TimeBudget time.Duration  `yaml:"time_budget"`
	// MaxMissingShare is the share of objects that may seem gone before the
	// audit assumes that the registry's answers are wrong, and stops.
	MaxMissingShare float64 `yaml:"max_missing_share"`
}

func (a *Audit) setDefaults() {
	*a = Audit{Schedule: "0 1 * * *", TimeBudget: time.Hour, MaxMissingShare: 0.1}
}

func (a *Audit) check(s section) {
	a.Schedule.check(s.at("schedule"))
	positive(s.at("time_budget"), a.TimeBudget)
	between(s.at("max_missing_share"), a.MaxMissingShare, 0, 1)
}
