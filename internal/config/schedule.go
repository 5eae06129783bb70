package config

import (
	"strings"

	"github.com/robfig/cron/v3"
)

// Schedule is a five-field cron expression. Empty, written "off", means that
// the work runs only when someone asks.
type Schedule string

func (c *Schedule) check(s section) {
	if *c == "off" || *c == "" {
		*c = ""
		return
	}
	if strings.Contains(string(*c), "TZ=") {
		s.fail("give the zone as time_zone instead")
	} else if _, err := cron.ParseStandard(string(*c)); err != nil {
		s.fail(`must be "off" or a cron expression such as "0 3 * * *": %v`, err)
	}
}
