package config

import (
	"regexp"
	"time"

	"github.com/eppflow/eppflow/internal/legaltext"
	"github.com/eppflow/eppflow/internal/registrar"
)

// Legal tunes how legal actions are recognised and followed.
type Legal struct {
	Patterns []LegalPattern `yaml:"patterns"`
	// ReminderInterval is the time between reminders of a case that needs a person.
	ReminderInterval time.Duration `yaml:"reminder_interval"`
	// TimeZone and Holidays decide which days are business days.
	TimeZone *time.Location   `yaml:"time_zone"`
	Holidays []registrar.Date `yaml:"holidays"`
}

// LegalPattern marks text that matches a regular expression as legal.
type LegalPattern struct {
	Kind    registrar.LegalKind `yaml:"kind"`
	Pattern string              `yaml:"pattern"`
}

func (l *Legal) setDefaults() { *l = Legal{ReminderInterval: day, TimeZone: time.UTC} }

func (l *Legal) check(s section) {
	positive(s.at("reminder_interval"), l.ReminderInterval)
	for i, holiday := range l.Holidays {
		if _, err := time.Parse(time.DateOnly, string(holiday)); err != nil {
			s.at("holidays").item(i).fail("must be a date such as 2027-12-25")
		}
	}
}

func (p *LegalPattern) check(s section) {
	oneOf(s.at("kind"), p.Kind, registrar.LegalURS, registrar.LegalUDRP, registrar.LegalCourt)
	required(s.at("pattern"), p.Pattern)
	if compiled, err := regexp.Compile(p.Pattern); err != nil {
		s.at("pattern").fail("%v", err)
	} else if compiled.MatchString("") {
		s.at("pattern").fail("matches empty text, so every message would be legal")
	} else if _, err := legaltext.NewClassifier([]legaltext.LegalPattern{{Kind: registrar.LegalCourt, Pattern: p.Pattern}}); err != nil {
		s.at("pattern").fail("%v", err) // it is matched without its accents
	}
}

// Classifier applies the operator's legal patterns ahead of the built-in rules.
func (c *Config) Classifier() *legaltext.Classifier { return c.classifier }

func (l *Legal) compile() (*legaltext.Classifier, error) {
	return legaltext.NewClassifier(registrar.Map(l.Patterns, func(p LegalPattern) legaltext.LegalPattern { return legaltext.LegalPattern(p) }))
}
