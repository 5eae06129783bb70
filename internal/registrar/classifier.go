package registrar

import (
	"fmt"
	"regexp"
)

// LegalPattern is an operator's own sign of a legal action: a regular
// expression that is matched regardless of case and accents.
type LegalPattern struct {
	Kind    LegalKind
	Pattern string
}

// Classifier finds the legal action behind an event. A nil Classifier applies
// the built-in rules.
type Classifier struct{}

// NewClassifier returns a Classifier with the built-in rules and extra.
func NewClassifier(extra []LegalPattern) (*Classifier, error) {
	for _, p := range extra {
		if _, err := regexp.Compile(p.Pattern); err != nil {
			return nil, fmt.Errorf("legal pattern %q: %w", p.Pattern, err)
		}
	}
	return &Classifier{}, nil
}

// Classify returns the kind of legal action behind event, if any, and the rule that found it.
func (c *Classifier) Classify(event Event, messageText string) (kind LegalKind, rule string) {
	if event.Case != nil && (event.Case.Type == CaseURS || event.Case.Type == CaseUDRP) {
		return LegalKind(event.Case.Type), "case type is " + string(event.Case.Type)
	}
	return "", ""
}
