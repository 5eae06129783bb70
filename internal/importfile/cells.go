package importfile

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// placeholders stand for no value. A backslash and N is how databases export NULL.
var placeholders = []string{"", "-", "--", "–", "—", "?", "n/a", "na", "#n/a", "null", "nil", "none", "nan", "nat", "unknown", "unset", "undecided", `\n`}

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

func skipped(row record) string {
	return fmt.Sprintf("skipped line %d, %.80q", row.line, strings.Join(filled(row.cells), ", "))
}
