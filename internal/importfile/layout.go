package importfile

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"
	"unicode"

	"github.com/eppflow/eppflow/eppclient"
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
	// numbered is set for a table without a header, whose columns are mapped by number.
	numbered bool
	// unread are the columns that might hide a renewal choice, where none is known.
	unread []int
	// known counts the header's recognised columns, and width all cells of the
	// header or first row.
	known, width int
	// convincing is set if there is a header, or a name where one belongs.
	convincing bool
	notes      []string
}

func (l *layout) better(other layout) bool {
	if l.convincing != other.convincing {
		return l.convincing
	}
	return cmp.Or(cmp.Compare(l.known, other.known), cmp.Compare(l.width, other.width)) > 0
}

func (l *layout) has(c column) bool { return l.positions[c] != absent }

func (l *layout) cell(row record, c column) string {
	if position := l.positions[c]; position != absent && position < len(row.cells) {
		return row.cells[position]
	}
	return ""
}

func (l *layout) hasName() bool { return l.has(nameColumn) || l.has(labelColumn) }

// isBare reports whether the table is only a list of names.
func (l *layout) isBare() bool { return len(l.header) <= 1 && !l.numbered }

// name returns a row's name, which may be split over two columns.
func (l *layout) name(row record) (string, error) {
	name, split := l.cell(row, nameColumn), l.has(labelColumn)
	if split {
		name = l.cell(row, labelColumn)
	}
	tld := strings.Trim(l.cell(row, tldColumn), ".")
	if name == "" || !strings.ContainsFunc(tld, unicode.IsLetter) {
		return name, nil
	}
	name = strings.TrimSuffix(name, ".")
	switch whole := strings.Contains(name, "."); {
	case whole && strings.HasSuffix(eppclient.CanonicalName(name), "."+eppclient.CanonicalName(tld)):
		return name, nil
	case whole && !split && isBlank(tld):
		return name, nil
	case whole && !split:
		return "", fmt.Errorf("%.300q does not end in %.80q; pass %s to join the two, or %s", name, tld,
			flagFor(l.nameOf(l.positions[nameColumn]), "sld"), flagFor(l.nameOf(l.positions[tldColumn]), "ignore"))
	}
	return name + "." + tld, nil
}

// findLayout takes the most header-like row above the data for the header. Even
// with an error, the layout can be compared with that under another delimiter.
func findLayout(t table, options Options) (layout, error) {
	objectType := options.Type
	var top []record
	reachedData := false
	for row, err := range t.records() {
		if err != nil && len(top) == 0 {
			return layout{}, problemAt(row.line, err)
		} else if err != nil {
			break // reading the entries will report it
		}
		if numbered := numberedLayout(row, options); numbered.convincing && len(top) == 0 {
			return numbered, nil
		} else if numbered.convincing {
			break // the header is above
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
		found, err := readHeader(row, words, options.Columns)
		// Of "Domains" and "Domain" below it, the first is a title.
		isNext := i > 0 && top[i-1].line+1 == best.firstLine
		if found.hasName() && (found.known > best.known || found.known == best.known && isNext) {
			for _, title := range top[:i] {
				found.notes = append(found.notes, skipped(title))
			}
			best, failure = found, err
		}
	}
	if best.header == nil && len(options.Columns) > 0 {
		widest := slices.MaxFunc(top, func(a, b record) int { return cmp.Compare(len(a.cells), len(b.cells)) })
		return layout{width: len(widest.cells)}, problemAt(widest.line, cmp.Or(checkMappings(options.Columns, widest.cells), missingHeader(objectType)))
	}
	if best.header == nil {
		return bareList(top, reachedData, objectType)
	}
	if slices.ContainsFunc(options.Columns, func(m Mapping) bool { return m.position != absent }) {
		best.notes = append(best.notes, fmt.Sprintf("took line %d for the header", best.firstLine-1))
	}
	if objectType == registrar.Network && !best.has(rangeColumn) && (!best.has(firstAddressColumn) || !best.has(lastAddressColumn)) {
		failure = errors.New(`the header needs a "range" column, since a registry finds a network by its range`)
	}
	if _, err := scanDate(best.cell(record{cells: best.header}, expiresColumn), time.UTC, false); err == nil {
		// Any row fits columns that are mapped by number.
		failure = fmt.Errorf("the row seems to be data, but names no %s", objectType)
	}
	if failure != nil {
		return best, problemAt(best.firstLine-1, failure)
	}
	return best, nil
}

func bareList(top []record, reachedData bool, objectType registrar.ObjectType) (layout, error) {
	found := layout{convincing: reachedData}
	for c := nameColumn + 1; c < columnCount; c++ {
		found.positions[c] = absent
	}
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
	return fmt.Errorf("a table of %ss needs a header with a %q column, such as %q (--column HEADING=%[2]s names another, and --type says what the file lists)", objectType, name, example)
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
