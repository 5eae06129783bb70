// Package importfile reads a registrar's list of objects from a file as people
// save it: a bare list, delimited text or an Excel workbook. Text is streamed,
// so memory stays flat however long the list is.
package importfile

import (
	"bytes"
	"errors"
	"io"
	"iter"
	"slices"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/registrar"
)

// Options says what a list holds, and settles what the file cannot.
type Options struct {
	Type   registrar.ObjectType
	Config *config.Config
	// Registry is for the rows that name none.
	Registry  registrar.Registry
	DateOrder DateOrder
	// Columns outrank what the headings seem to mean.
	Columns []Mapping
	// Encoding names the character set of a text file without a byte order mark.
	Encoding string
	// Sheet names a workbook's sheet.
	Sheet string
	// Progress, if set, is told now and then how many rows have been read and
	// what share of the file that is. A workbook's share is unknown, and zero.
	Progress func(rows int, share float64)
}

// List is an opened file whose layout has been recognised.
type List struct {
	options Options
	table   table
	layout  layout
	closer  io.Closer
	notes   []string
}

// table is a grid of cells that can be read any number of times.
type table interface {
	records() iter.Seq2[record, error]
}

// record is a row that is neither empty nor a comment.
type record struct {
	line int
	// cells are trimmed, and the last is not empty.
	cells []string
	// share is how much of the file lies behind.
	share float64
	// guessed marks a row that is not UTF-8 and was taken for Windows-1252.
	guessed bool
}

// Open recognises the format and the header of a file.
func Open(file *io.SectionReader, options Options) (*List, error) {
	if options.Registry != "" || len(options.Config.Registries) == 0 {
		if _, err := options.Config.Registry(options.Registry); err != nil {
			return nil, err
		}
	}
	start := make([]byte, 512)
	n, err := file.ReadAt(start, 0)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	start = start[:n]

	list := &List{options: options}
	switch {
	case bytes.HasPrefix(start, []byte("PK\x03\x04")):
		err = list.openWorkbook(file)
	case bytes.HasPrefix(start, []byte("\xd0\xcf\x11\xe0")):
		err = errors.New("this is an old or password-protected Excel file; save it as plain .xlsx or as CSV")
	case bytes.HasPrefix(start, []byte("\x1f\x8b")):
		err = errors.New("this file is compressed with gzip; unpack it first")
	case options.Sheet != "":
		err = errors.New("--sheet is for Excel workbooks, and this is not one")
	default:
		err = list.openText(file, start)
	}
	if err != nil {
		return nil, errors.Join(err, list.Close())
	}
	list.notes = append(list.notes, list.layout.notes...)
	return list, nil
}

// Close removes a workbook's temporary files.
func (l *List) Close() error {
	if l.closer == nil {
		return nil
	}
	return l.closer.Close()
}

// maxNotes leaves room for all the text above and below a table.
const maxNotes = maxTitleRows + maxFooterRows + maxProblems

// Notes tells what has been skipped or assumed in reading so far.
func (l *List) Notes() []string { return l.notes }

func (l *List) note(text string) {
	if len(l.notes) >= maxNotes {
		text = "more was skipped or assumed than is listed here"
	}
	if !slices.Contains(l.notes, text) {
		l.notes = append(l.notes, text)
	}
}

// Entries yields the list's rows. If any is wrong, it reads on to find the
// others and ends with a [*Problems], so that the caller can undo its work.
func (l *List) Entries() iter.Seq2[registrar.PortfolioEntry, error] {
	const progressEvery = 4096
	return func(yield func(registrar.PortfolioEntry, error) bool) {
		var problems Problems
		reader := newRowReader(l)
		rows := 0
		for row, err := range l.body() {
			if err != nil {
				problems.add(row.line, err)
				break
			}
			rows++
			if rows%progressEvery == 0 && l.options.Progress != nil {
				l.options.Progress(rows, row.share)
			}
			entry, err := reader.read(row)
			switch {
			case errors.Is(err, errReported):
			case err != nil:
				problems.add(row.line, err)
			case len(problems.First) == 0 && !yield(entry, nil):
				return
			}
		}
		switch {
		case len(problems.First) > 0:
			yield(registrar.PortfolioEntry{}, &problems)
		case rows == 0:
			yield(registrar.PortfolioEntry{}, errEmpty)
		}
	}
}

// body yields the records that should hold an object. Text counts as such unless
// it is below the last of them.
func (l *List) body() iter.Seq2[record, error] {
	return func(yield func(record, error) bool) {
		var prose []record
		for row, err := range l.table.records() {
			switch {
			case err != nil:
			case row.line < l.layout.firstLine || slices.Equal(row.cells, l.layout.header):
				continue
			case l.layout.namesObject(row):
			case isTotal(row):
				l.note(skipped(row))
				continue
			case len(prose) < maxFooterRows && l.layout.isProse(row):
				prose = append(prose, row)
				continue
			}
			for _, between := range prose {
				if !yield(between, nil) {
					return
				}
			}
			prose = nil
			if !yield(row, err) {
				return
			}
		}
		for _, below := range prose {
			l.note(skipped(below))
		}
	}
}
