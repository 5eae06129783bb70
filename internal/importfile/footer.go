package importfile

import (
	"regexp"
	"slices"
	"strings"
	"time"
	"unicode"
)

// maxFooterRows bounds the text below a table.
const maxFooterRows = 50

var (
	totalLabel  = regexp.MustCompile(`(?i)^(?:(?:grand |sub)?totals?|sum|summe|gesamt|count)(?:$|[: ])|^\(?\d+ (?:rows?|records?|domains?|hosts?|contacts?|networks?)\b`)
	footerLabel = regexp.MustCompile(`(?i)^[^\pL\d]*(?:(?:generated|exported|printed|created|downloaded|page|report|end of|number of|copyright|©)[: ]|(?:notes?|source):)|^[-=* ]+end[-=* ]+$`)
)

// namesObject is the quick test that nearly every row passes.
func (l *layout) namesObject(row record) bool {
	name := l.cell(row, nameColumn)
	if l.has(labelColumn) {
		name = l.cell(row, labelColumn)
	}
	return isDottedName(name) || name != "" && !hasSpace(name) && strings.ContainsFunc(l.cell(row, tldColumn), unicode.IsLetter)
}

// isDottedName is true of a domain's or a host's name, even a mistyped one.
func isDottedName(word string) bool {
	_, after, dotted := strings.Cut(word, ".")
	return dotted && !hasSpace(word) && strings.ContainsFunc(after, unicode.IsLetter)
}

func hasSpace(text string) bool {
	return strings.Contains(text, " ") || strings.Contains(text, "\u00a0")
}

// isTotal recognises a report's sum, such as "Total: 12" or "(12 rows)".
func isTotal(row record) bool {
	return totalLabel.MatchString(filled(row.cells)[0]) && !mentionsName(row)
}

func mentionsName(row record) bool {
	return slices.ContainsFunc(row.cells, func(cell string) bool { return slices.ContainsFunc(strings.Fields(cell), isDottedName) })
}

// isProse reports whether a row may be text below the table. In doubt it is
// data: then it is refused, where text would only be noted.
func (l *layout) isProse(row record) bool {
	const minWords = 3 // two may be a name with a space for its dot
	first := strings.Join(strings.Fields(filled(row.cells)[0]), " ")
	if !strings.Contains(first, " ") && !strings.HasSuffix(first, ":") || slices.ContainsFunc(row.cells, isDottedName) {
		return false
	}
	if len(l.header) > 1 && len(row.cells) >= len(l.header) && l.holdsValues(row) {
		return false
	}
	if footerLabel.MatchString(first) {
		return true
	}
	name := l.cell(row, nameColumn)
	return len(strings.Fields(first)) >= minWords && (name == "" || hasSpace(name)) && !mentionsName(row) && !l.holdsValues(row)
}

// holdsValues reports whether a row has an expiry, a choice or a range in its place.
func (l *layout) holdsValues(row record) bool {
	_, notDate := scanDate(l.cell(row, expiresColumn), time.UTC, false)
	choice, _ := l.readChoice(row)
	return notDate == nil || choice != nil || l.cell(row, rangeColumn)+l.cell(row, firstAddressColumn) != ""
}
