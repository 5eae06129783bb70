package config

import "github.com/eppflow/eppflow/internal/registrar"

// Classifier applies the operator's legal patterns ahead of the built-in rules.
func (c *Config) Classifier() *registrar.Classifier {
	patterns := make([]registrar.LegalPattern, len(c.Legal.Patterns))
	for i, pattern := range c.Legal.Patterns {
		patterns[i] = registrar.LegalPattern(pattern)
	}
	classifier, _ := registrar.NewClassifier(patterns) // they were checked on loading
	return classifier
}
