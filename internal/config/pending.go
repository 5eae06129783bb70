package config

import "time"

// Pending says how to wait for a command that the registry reviews offline.
type Pending struct {
	// The wait between checks grows from FirstCheck to MaxCheckInterval.
	FirstCheck       time.Duration `yaml:"first_check"`
	MaxCheckInterval time.Duration `yaml:"max_check_interval"`
	// Deadline is how long to wait before telling a person.
	Deadline time.Duration `yaml:"deadline"`
}

func (p *Pending) setDefaults() {
	*p = Pending{FirstCheck: 15 * time.Minute, MaxCheckInterval: 12 * time.Hour, Deadline: 5 * day}
}

func (p *Pending) check(s section) {
	positive(s.at("first_check"), p.FirstCheck)
	positive(s.at("deadline"), p.Deadline)
	if p.MaxCheckInterval < p.FirstCheck {
		s.at("max_check_interval").fail("must be at least first_check")
	}
}
