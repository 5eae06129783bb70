package config

import (
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// Renewal is a registry's renewal policy.
type Renewal struct {
	Mode     RenewalMode    `yaml:"mode"`
	Schedule Schedule       `yaml:"schedule"`
	TimeZone *time.Location `yaml:"time_zone"`
	// LeadTime is how long before its expiry an object is due.
	LeadTime time.Duration `yaml:"lead_time"`
	Years    int           `yaml:"years"`
	// MaxYears is how far ahead the registry lets an expiry lie.
	MaxYears int `yaml:"max_years"`
	// DefaultAutoRenew decides for objects whose auto_renew is unset.
	DefaultAutoRenew *bool `yaml:"default_auto_renew"`
	MaxPerRun        int   `yaml:"max_per_run"`
	// MaxPrice is a decimal amount per year, in Currency. Empty is no ceiling.
	MaxPrice string `yaml:"max_price"`
	Currency string `yaml:"currency"`
	// FirstNotice and SecondNotice are how long before an expiry its notices go out.
	FirstNotice  time.Duration `yaml:"first_notice"`
	SecondNotice time.Duration `yaml:"second_notice"`
}

// RenewalMode says who renews.
type RenewalMode string

// The renewal modes.
const (
	RenewalExplicit RenewalMode = "explicit"
	RenewalRegistry RenewalMode = "registry"
)

// Policy returns the settings as the rules need them.
func (r *Renewal) Policy() registrar.RenewalPolicy {
	return registrar.RenewalPolicy{ByRegistry: r.Mode == RenewalRegistry, LeadTime: r.LeadTime, MaxYears: r.MaxYears, Default: r.DefaultAutoRenew}
}

func (r *Renewal) setDefaults() {
	*r = Renewal{
		Mode: RenewalExplicit, Schedule: "0 3 * * *", LeadTime: 30 * day, Years: 1, MaxYears: 10, MaxPerRun: 1000,
		FirstNotice: 35 * day, SecondNotice: 10 * day,
	}
}

func (r *Renewal) check(s section) {
	oneOf(s.at("mode"), r.Mode, RenewalExplicit, RenewalRegistry)
	r.Schedule.check(s.at("schedule"))
	// With a lead time of a year, what was just renewed could be due again.
	if r.LeadTime < day || r.LeadTime >= 365*day {
		s.at("lead_time").fail("must be between 1d and 364d")
	}
	between(s.at("max_years"), r.MaxYears, 1, 99)
	between(s.at("years"), r.Years, 1, max(r.MaxYears, 1))
	positive(s.at("max_per_run"), r.MaxPerRun)
	if r.SecondNotice < day {
		s.at("second_notice").fail("must be at least 1d")
	}
	if r.FirstNotice < r.SecondNotice+day {
		s.at("first_notice").fail("must be at least 1d longer than second_notice")
	}
	if r.MaxPrice != "" && !registrar.Amount(r.MaxPrice).Valid() {
		s.at("max_price").fail("must be an amount such as 25 or 12.50")
	}
	if r.Currency != "" && !registrar.ValidCurrency(r.Currency) {
		s.at("currency").fail("must be a code such as USD")
	}
}
