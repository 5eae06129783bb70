package config

import (
	"github.com/eppflow/eppflow/internal/legaltext"
)

// Classifier applies the operator's legal patterns ahead of the built-in rules.
func (c *Config) Classifier() *legaltext.Classifier { return c.classifier }

func (l *Legal) compile() (*legaltext.Classifier, error) {
	patterns := make([]legaltext.LegalPattern, len(l.Patterns))
	for i, pattern := range l.Patterns {
		patterns[i] = legaltext.LegalPattern(pattern)
	}
	return legaltext.NewClassifier(patterns)
}
