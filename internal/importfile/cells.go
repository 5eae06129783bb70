package importfile

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

var (
	totalLabel = regexp.MustCompile(`(?i)^(?:(?:grand |sub)?totals?|sum|summe|gesamt|count)(?:$|[: ])|^\(?\d+ (?:rows?|records?|domains?|hosts?|contacts?|networks?)\b`)
	// A backslash and N is how databases export NULL.
	placeholders = []string{"", "-", "--", "–", "—", "?", "n/a", "na", "#n/a", "null", "nil", "none", "nan", "nat", "unknown", "unset", "undecided", `\n`}
)

// tidy trims the cells and drops the empty ones at the end. Of a ruled line,
// such as a database's shell prints under a header, it leaves nothing.
func tidy(cells []string) []string {
	ruled := true
	for i, cell := range cells {
		cell = strings.TrimFunc(cell, isInvisible)
		// Spreadsheets keep text as text with ="..." or a leading apostrophe.
		if inner, ok := strings.CutPrefix(cell, `="`); ok {
			cell = strings.TrimSuffix(inner, `"`)
		} else if inner, ok := strings.CutPrefix(cell, "'"); ok {
			cell = strings.TrimSuffix(inner, "'")
		}
		cells[i] = cell
		ruled = ruled && strings.Trim(cell, "-=+:|") == ""
	}
	if ruled {
		return nil
	}
	for cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}

func isInvisible(r rune) bool {
	return r <= ' ' || r > unicode.MaxASCII && (unicode.IsSpace(r) || unicode.Is(unicode.Cf, r))
}

// filled returns the cells that are not empty.
func filled(cells []string) []string {
	if !slices.Contains(cells, "") {
		return cells
	}
	return slices.DeleteFunc(slices.Clone(cells), func(cell string) bool { return cell == "" })
}

// isBlank reports whether a cell says that there is no value.
func isBlank(cell string) bool { return slices.Contains(placeholders, strings.ToLower(cell)) }

func isFormulaError(cell string) bool {
	return slices.Contains([]string{"#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NULL!", "#NUM!"}, cell)
}

// isTotal recognises a report's last row, such as "Total: 12" or "(12 rows)".
func isTotal(row record) bool {
	hasName := slices.ContainsFunc(row.cells, func(cell string) bool {
		_, after, dotted := strings.Cut(cell, ".")
		return dotted && strings.ContainsFunc(after, unicode.IsLetter)
	})
	return !hasName && totalLabel.MatchString(filled(row.cells)[0])
}

func skipped(row record) string {
	return fmt.Sprintf("skipped line %d, %.80q", row.line, strings.Join(filled(row.cells), ", "))
}

func parseYesNo(cell string) (bool, error) {
	switch strings.ToLower(cell) {
	case "yes", "y", "true", "t", "1", "1.0", "on", "enabled", "active", "auto", "automatic", "✓", "✔",
		"ja", "j", "wahr", "oui", "vrai", "sí", "si", "sì", "sim", "verdadero":
		return true, nil
	case "no", "n", "false", "f", "0", "0.0", "off", "disabled", "inactive", "manual", "✗", "✘",
		"nein", "nee", "falsch", "non", "faux", "não", "falso":
		return false, nil
	}
	// Not even "x" is guessed at: it is a tick to some and a cross to others.
	return false, fmt.Errorf("auto_renew is %.80q; write yes or no, or leave it empty", cell)
}
