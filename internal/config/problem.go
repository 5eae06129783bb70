package config

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// Error lists all that is wrong with a configuration.
type Error struct {
	File     string
	Problems []Problem
}

// Problem is one mistake. It never quotes a secret.
type Problem struct {
	// Line is 0 where the mistake has no place, as for a missing section.
	Line int
	// Key is the path to the value, such as "registries.example.address".
	Key     string
	Message string
}

func (p Problem) String() string {
	text := p.Message
	if p.Key != "" {
		text = p.Key + ": " + text
	}
	if p.Line > 0 {
		text = fmt.Sprintf("line %d: %s", p.Line, text)
	}
	return text
}

// problemsShown keeps one mistake, repeated through a long file, from filling the screen.
const problemsShown = 50

func (e *Error) Error() string {
	file := cmp.Or(e.File, "configuration")
	if len(e.Problems) == 1 {
		return file + ": " + e.Problems[0].String()
	}
	var text strings.Builder
	fmt.Fprintf(&text, "%s has %d problems:", file, len(e.Problems))
	for _, problem := range e.Problems[:min(len(e.Problems), problemsShown)] {
		text.WriteString("\n  " + problem.String())
	}
	if more := len(e.Problems) - problemsShown; more > 0 {
		fmt.Fprintf(&text, "\n  and %d more", more)
	}
	return text.String()
}

// report gathers problems, and the line of each key that the file has.
type report struct {
	problems []Problem
	lines    map[string]int
	failed   map[string]bool // the keys that have a problem
}

func newReport() *report { return &report{lines: map[string]int{}, failed: map[string]bool{}} }

func (r *report) err() error {
	if len(r.problems) == 0 {
		return nil
	}
	slices.SortFunc(r.problems, func(a, b Problem) int {
		return cmp.Or(cmp.Compare(a.Line, b.Line), cmp.Compare(a.Key, b.Key))
	})
	return &Error{Problems: r.problems}
}

// section is a place in the file, whether or not the file has anything there.
type section struct {
	report *report
	key    string
	// line is the key's own, or else that of the nearest key around it.
	line int
}

func (s section) at(key string) section {
	if strings.ContainsFunc(key, func(r rune) bool { return !unicode.IsPrint(r) }) {
		key = strconv.Quote(key)
	}
	if s.key != "" {
		key = s.key + "." + key
	}
	return s.moveTo(key)
}

func (s section) item(index int) section { return s.moveTo(fmt.Sprintf("%s[%d]", s.key, index+1)) }

func (s section) moveTo(key string) section {
	return section{report: s.report, key: key, line: cmp.Or(s.report.lines[key], s.line)}
}

// foundOn records the line on which the file has this section.
func (s section) foundOn(line int) section {
	s.report.lines[s.key], s.line = line, line
	return s
}

// given reports whether the file has this section.
func (s section) given() bool { return s.report.lines[s.key] > 0 }

// fail reports a problem, unless it merely follows from an earlier one: a
// value that could not be read is not also missing.
func (s section) fail(format string, args ...any) {
	for i := range len(s.key) + 1 {
		if (i == len(s.key) || s.key[i] == '.') && s.report.failed[s.key[:i]] {
			return
		}
	}
	s.report.failed[s.key] = true
	s.report.problems = append(s.report.problems, Problem{Line: s.line, Key: s.key, Message: fmt.Sprintf(format, args...)})
}
