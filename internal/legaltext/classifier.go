// Package legaltext decides whether a registry's message reports a legal action:
// a URS case, a UDRP case or a court order. It reads the case type if there is
// one, and otherwise searches the text, in seven languages. It does no I/O.
package legaltext

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/eppflow/eppflow/internal/registrar"
)

// LegalPattern is an operator's own sign of a legal action: a regular
// expression that is matched regardless of case and accents.
type LegalPattern struct {
	Kind    registrar.LegalKind
	Pattern string
}

// Classifier finds the legal action behind an event. It is safe for concurrent
// use, and a nil Classifier applies the built-in rules.
type Classifier struct {
	patterns []compiledPattern
}

type compiledPattern struct {
	LegalPattern
	expression *regexp.Regexp
}

// NewClassifier returns a Classifier that tries extra before the built-in rules.
func NewClassifier(extra []LegalPattern) (*Classifier, error) {
	c := &Classifier{}
	for _, p := range extra {
		if p.Kind != registrar.LegalURS && p.Kind != registrar.LegalUDRP && p.Kind != registrar.LegalCourt {
			return nil, fmt.Errorf("legal pattern %q: kind is %q, want urs, udrp or court", p.Pattern, p.Kind)
		}
		expression, err := regexp.Compile("(?i)" + plainLetters(p.Pattern))
		if err != nil {
			return nil, fmt.Errorf("legal pattern %q: %w", p.Pattern, err)
		}
		if expression.MatchString("") {
			return nil, fmt.Errorf("legal pattern %q matches empty text, so it could make every message legal", p.Pattern)
		}
		c.patterns = append(c.patterns, compiledPattern{p, expression})
	}
	return c, nil
}

// Classify returns the kind of legal action behind event and a short sentence
// on the rule that found it, or nothing. The first piece of evidence that names
// a legal action decides. It never returns LegalSuspected.
func (c *Classifier) Classify(event registrar.Event, messageText string) (kind registrar.LegalKind, rule string) {
	var caseName string
	if event.Case != nil {
		switch registrar.CaseType(strings.ToLower(string(event.Case.Type))) {
		case registrar.CaseURS:
			return registrar.LegalURS, "case type is urs"
		case registrar.CaseUDRP:
			return registrar.LegalUDRP, "case type is udrp"
		default:
			caseName = event.Case.Name
		}
	}
	for _, evidence := range [...]struct {
		source, text string
		label        bool
	}{
		{"case name", caseName, true},
		{"operation name", event.Op, true},
		{"reason", event.Reason, false},
		{"who", event.Who, false},
		{"message", messageText, false},
	} {
		if evidence.text == "" {
			continue
		}
		text := withoutAddresses(plainLetters(evidence.text), plainLetters(event.Object.Name))
		if p, ok := c.matchingPattern(text); ok {
			return p.Kind, fmt.Sprintf(`%s matches the configured pattern "%s"`, evidence.source, p.Pattern)
		}
		if found, ok := findLegalWording(text, evidence.label, event.ReasonLang); ok {
			return found.kind, evidence.source + " matches " + found.String()
		}
	}
	return "", ""
}

func (c *Classifier) matchingPattern(text string) (LegalPattern, bool) {
	if c == nil || len(c.patterns) == 0 {
		return LegalPattern{}, false
	}
	text = strings.Join(strings.Fields(text), " ")
	for _, p := range c.patterns {
		if p.expression.MatchString(text) {
			return p.LegalPattern, true
		}
	}
	return LegalPattern{}, false
}
