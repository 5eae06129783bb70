package importfile

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/eppflow/eppflow/internal/registrar"
)

const (
	absent = -1
	// maxTitleRows bounds the search for the header.
	maxTitleRows = 50
)

// listTitle tells a bare list's title from a mistyped first name.
var listTitle = regexp.MustCompile(`(?i)\b(domains|hosts|contacts|portfolio|list|export|exported|report|generated)\b`)

// layout says where a table's data is.
type layout struct {
	// header is nil for a bare list.
	header    []string
	firstLine int
	positions [columnCount]int
	// known counts the header's recognised columns, and width all cells of the
	// header or first row.
	known, width int
	// convincing is set if there is a header, or a name where one belongs.
	convincing bool
	notes      []string
}

func (l layout) better(other layout) bool {
	if l.convincing != other.convincing {
		return l.convincing
	}
	return cmp.Or(cmp.Compare(l.known, other.known), cmp.Compare(l.width, other.width)) > 0
}

func (l layout) has(c column) bool { return l.positions[c] != absent }

func (l layout) cell(row record, c column) string {
	if position := l.positions[c]; position != absent && position < len(row.cells) {
		return row.cells[position]
	}
	return ""
}

// findLayout takes the most header-like row above the data for the header. Even
// with an error, the layout can be compared with that under another delimiter.
func findLayout(t table, objectType registrar.ObjectType) (layout, error) {
	var top []record
	reachedData := false
	for row, err := range t.records() {
		if err != nil && len(top) == 0 {
			return layout{}, problemAt(row.line, err)
		} else if err != nil {
			break // reading the entries will report it
		}
		top = append(top, row)
		reachedData = looksLikeData(row, objectType)
		if reachedData || len(top) == maxTitleRows {
			break
		}
	}
	if len(top) == 0 {
		return layout{}, errEmpty
	}

	var best layout
	var failure error
	words := vocabularyOf(objectType)
	for i, row := range top {
		found, err := readHeader(row, words)
		// Of "Domains" and "Domain" below it, the first is a title.
		isNext := i > 0 && top[i-1].line+1 == best.firstLine
		if found.has(nameColumn) && (found.known > best.known || found.known == best.known && isNext) {
			for _, title := range top[:i] {
				found.notes = append(found.notes, skipped(title))
			}
			best, failure = found, err
		}
	}
	if best.header == nil {
		return bareList(top, reachedData, objectType)
	}
	if objectType == registrar.Network && !best.has(rangeColumn) && (!best.has(firstAddressColumn) || !best.has(lastAddressColumn)) {
		failure = errors.New(`the header needs a "range" column, since a registry finds a network by its range`)
	}
	if failure != nil {
		return best, problemAt(best.firstLine-1, failure)
	}
	return best, nil
}

func readHeader(row record, words vocabulary) (layout, error) {
	found := layout{header: row.cells, firstLine: row.line + 1, width: len(row.cells), convincing: true}
	var failure error
	used := map[int]bool{}
	for c := range columnCount {
		var exact, loose []int
		for position, heading := range row.cells {
			if meant, isExact, known := words.meaning(heading); known && meant == c && isExact {
				exact = append(exact, position)
			} else if known && meant == c {
				loose = append(loose, position)
			}
		}
		matches := exact
		if matches == nil {
			matches = loose
		}
		found.positions[c] = absent
		if len(matches) > 0 {
			found.positions[c], used[matches[0]] = matches[0], true
		}
		if len(matches) > 1 {
			failure = fmt.Errorf("the columns %q and %q mean the same; rename or remove one", row.cells[matches[0]], row.cells[matches[1]])
		}
	}
	found.known = len(used)

	var ignored []string
	for position, heading := range row.cells {
		if !used[position] && heading != "" {
			ignored = append(ignored, heading)
		}
	}
	if ignored != nil {
		found.notes = []string{fmt.Sprintf("ignored the columns %.80q", ignored)}
	}
	return found, failure
}

func bareList(top []record, reachedData bool, objectType registrar.ObjectType) (layout, error) {
	found := layout{convincing: reachedData}
	for reachedData && len(top) > 1 && isListTitle(top[0]) {
		found.notes, top = append(found.notes, skipped(top[0])), top[1:]
	}
	found.firstLine, found.width = top[0].line, len(top[0].cells)
	if len(filled(top[0].cells)) > 1 || objectType == registrar.Network {
		return found, problemAt(top[0].line, missingHeader(objectType))
	}
	return found, nil
}

func isListTitle(row record) bool {
	text := strings.Join(filled(row.cells), " ")
	first, _, spaced := strings.Cut(text, " ")
	return spaced && !strings.Contains(first, ".") && listTitle.MatchString(text)
}

func missingHeader(objectType registrar.ObjectType) error {
	example := string(objectType) + ",registry"
	if objectType == registrar.Domain {
		example = "domain,expires,auto_renew,registry"
	}
	if objectType == registrar.Network {
		example = "roid,range,expires,auto_renew,registry"
	}
	name, _, _ := strings.Cut(example, ",")
	return fmt.Errorf("a table of %ss needs a header with a %q column, such as %q (--type says what the file lists)", objectType, name, example)
}

// looksLikeData reports whether a row is surely neither a title nor a header.
func looksLikeData(row record, objectType registrar.ObjectType) bool {
	cells := filled(row.cells)
	_, err := parseName(withoutRemark(cells[0]), objectType)
	if objectType == registrar.Domain || objectType == registrar.Host {
		return err == nil
	}
	// Any word could be an id, but few headings hold a digit.
	return err == nil && strings.ContainsAny(cells[0], "0123456789")
}
