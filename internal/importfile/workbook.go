package importfile

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"
)

// sheet is one sheet of a workbook. Its dates come as serial numbers, which
// unlike their display do not depend on anyone's locale.
type sheet struct {
	book *excelize.File
	name string
	// from1904 is the workbook's choice of the day that serial numbers count from.
	from1904 bool
}

// openWorkbook takes the named sheet, or the only visible one that holds a list.
func (l *List) openWorkbook(file *io.SectionReader) error {
	book, err := excelize.OpenReader(io.NewSectionReader(file, 0, file.Size()), excelize.Options{RawCellValue: true})
	if book != nil {
		l.closer = book
	}
	if err != nil || len(book.GetSheetList()) == 0 {
		return errors.New("this is a damaged workbook or another kind of zip file; save it as .xlsx or as CSV")
	}
	properties, err := book.GetWorkbookProps()
	if err != nil {
		return fmt.Errorf("read the workbook: %w", err)
	}
	from1904 := properties.Date1904 != nil && *properties.Date1904

	var usable, others []string
	var failure error
	for _, name := range book.GetSheetList() {
		wanted := strings.EqualFold(name, l.options.Sheet)
		if l.options.Sheet == "" {
			wanted, _ = book.GetSheetVisible(name) // fails only for a name that no sheet can have
		}
		if !wanted {
			continue
		}
		candidate := sheet{book: book, name: name, from1904: from1904}
		switch found, err := findLayout(candidate, l.options); {
		case err == nil && found.convincing:
			l.table, l.layout, usable = candidate, found, append(usable, name)
		case errors.Is(err, errEmpty):
		case err == nil && l.table == nil:
			l.table, l.layout = candidate, found
			fallthrough
		default:
			failure, others = cmp.Or(failure, err), append(others, name)
		}
	}
	switch {
	case len(usable) > 1:
		return fmt.Errorf("the sheets %q each hold a list; choose one with --sheet", usable)
	case len(usable) == 0 && len(others) > 1:
		return fmt.Errorf("none of the sheets %q has a header that is understood; choose one with --sheet", others)
	case len(usable) == 1 && len(others) > 0:
		l.note(fmt.Sprintf("read the sheet %q and skipped %q", usable[0], others))
	case l.table != nil:
	case l.options.Sheet != "" && !slices.ContainsFunc(book.GetSheetList(), func(name string) bool { return strings.EqualFold(name, l.options.Sheet) }):
		return fmt.Errorf("there is no sheet %q; the workbook has %q", l.options.Sheet, book.GetSheetList())
	default:
		return cmp.Or(failure, errEmpty)
	}
	return nil
}

func (s sheet) records() iter.Seq2[record, error] {
	return func(yield func(record, error) bool) {
		rows, err := s.book.Rows(s.name)
		if err != nil {
			yield(record{line: 1}, err)
			return
		}
		defer func() { _ = rows.Close() }() // only read from
		line := 1
		for ; rows.Next(); line++ {
			cells, err := rows.Columns()
			if err != nil {
				yield(record{line: line}, err)
				return
			}
			cells = tidy(cells)
			if len(cells) == 0 || len(cells) == 1 && isComment(cells[0], ",") {
				continue
			}
			if !yield(record{line: line, cells: cells}, nil) {
				return
			}
		}
		if err := rows.Error(); err != nil {
			yield(record{line: line}, err)
		}
	}
}
