package config

import (
	"github.com/eppflow/eppflow/internal/legaltext"
	"github.com/eppflow/eppflow/internal/registrar"
)

// Classifier applies the operator's legal patterns ahead of the built-in rules.
func (c *Config) Classifier() *legaltext.Classifier { return c.classifier }

func (l *Legal) compile() (*legaltext.Classifier, error) {
	return legaltext.NewClassifier(registrar.Map(l.Patterns, func(p LegalPattern) legaltext.LegalPattern { return legaltext.LegalPattern(p) }))
}
