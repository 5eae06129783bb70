package config

import "time"

// Retention says how long finished records are kept. Zero is for ever.
type Retention struct {
	Messages time.Duration `yaml:"messages"`
	Commands time.Duration `yaml:"commands"`
	Outbox   time.Duration `yaml:"outbox"`
}

func (r *Retention) setDefaults() { r.Outbox = 30 * day }

// check catches "6m" written for six months.
func (r *Retention) check(s section) {
	for key, period := range map[string]time.Duration{"messages": r.Messages, "commands": r.Commands, "outbox": r.Outbox} {
		if period != 0 && period < day {
			s.at(key).fail("must be at least 1d, or 0 to keep them for ever")
		}
	}
}
