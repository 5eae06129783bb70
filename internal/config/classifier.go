package config

import "github.com/eppflow/eppflow/internal/registrar"

// Classifier applies the operator's legal patterns ahead of the built-in rules.
func (c *Config) Classifier() *registrar.Classifier { return c.classifier }

func (l *Legal) compile() (*registrar.Classifier, error) {
	patterns := make([]registrar.LegalPattern, len(l.Patterns))
	for i, pattern := range l.Patterns {
		patterns[i] = registrar.LegalPattern(pattern)
	}
	return registrar.NewClassifier(patterns)
}
