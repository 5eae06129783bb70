// Package markdown writes text so that a Markdown reader shows it as it is.
package markdown

import (
	"strings"
	"unicode"
)

// Text returns text as one line in which nothing is markup or a link.
func Text(text string) string {
	var out strings.Builder
	for _, r := range Line(text) {
		// Any ASCII punctuation may be escaped. These are all that can open markup,
		// an entity or, like ":", "." and "@", an automatic link.
		if strings.ContainsRune("\\`*_[]<>#+-=!|~&:.@$", r) {
			out.WriteByte('\\')
		}
		out.WriteRune(r)
	}
	return out.String()
}

// Code returns text as a code span, which suits names and commands: some readers
// link a domain name even when its dots are escaped.
func Code(text string) string {
	text = Line(text)
	if text == "" {
		return ""
	}
	fence := "`"
	for strings.Contains(text, fence) {
		fence += "`"
	}
	if len(fence) > 1 {
		text = " " + text + " "
	}
	return fence + text + fence
}

// Line folds white space and control characters into single spaces.
func Line(text string) string {
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool {
		return unicode.IsSpace(r) || unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r)
	}), " ")
}
