package importfile

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"iter"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
)

const maxRecordSize = 1 << 20

var (
	errLongLine  = errors.New("the line is longer than 1 MiB; a list has one name on each line")
	errOpenQuote = errors.New(`a quote (") opens a cell here and does not close at the cell's end`)
)

// textTable is delimited text. It is not read with encoding/csv, which either
// refuses a quote inside a cell or lets an unclosed one swallow the rows below.
type textTable struct {
	file      *io.SectionReader
	encoding  encoding.Encoding
	delimiter string
}

// openText takes the delimiter under which the file makes the most sense.
func (l *List) openText(file *io.SectionReader, start []byte) error {
	charset, err := detectEncoding(start, l.options.Encoding)
	if err != nil {
		return err
	}
	var failure error
	for _, delimiter := range []string{",", ";", "\t", "|"} {
		candidate := textTable{file: file, encoding: charset, delimiter: delimiter}
		found, err := findLayout(candidate, l.options)
		if l.table == nil || found.better(l.layout) {
			l.table, l.layout, failure = candidate, found, err
		}
	}
	return failure
}

func (t textTable) records() iter.Seq2[record, error] {
	return func(yield func(record, error) bool) {
		file := io.NewSectionReader(t.file, 0, t.file.Size())
		lines := newLineReader(file, t.encoding)
		for lines.next() {
			if isComment(lines.text, t.delimiter) {
				continue
			}
			row := record{line: lines.number}
			cells, err := t.split(lines)
			if err != nil {
				yield(row, err)
				return
			}
			offset, _ := file.Seek(0, io.SeekCurrent) // cannot fail
			row.cells, row.guessed, row.share = tidy(cells), lines.guessed, float64(offset)/float64(file.Size())
			if len(row.cells) > 0 && !yield(row, nil) {
				return
			}
		}
		if err := lines.scanner.Err(); errors.Is(err, bufio.ErrTooLong) {
			yield(record{line: lines.number + 1}, errLongLine)
		} else if err != nil {
			yield(record{line: lines.number + 1}, err)
		}
	}
}

// isComment also knows Excel's "sep=;" line and Markdown's fence. A lone "#" may
// head a column of row numbers such as "#12", and "#N/A" or "#REF!" is a
// cell whose formula failed.
func isComment(line, delimiter string) bool {
	line = strings.TrimLeft(line, " ")
	if rest, ok := strings.CutPrefix(line, "#"); ok {
		cell, _, _ := strings.Cut(line, delimiter)
		numbered := strings.HasPrefix(strings.TrimLeft(rest, "0123456789"), delimiter)
		return !numbered && !isFormulaError(cell)
	}
	if language, fenced := strings.CutPrefix(line, "```"); fenced {
		return !strings.Contains(language, ".")
	}
	return len(line) <= len(`"sep=;"`) && strings.HasPrefix(strings.TrimPrefix(line, `"`), "sep=")
}

// split cuts the current line into cells, reading on where a quoted cell does.
func (t textTable) split(lines *lineReader) ([]string, error) {
	cells := make([]string, 0, 8)
	for rest, more := lines.text, true; more; {
		var quoted, plain string
		opened, isQuoted := strings.CutPrefix(strings.TrimLeft(rest, " "), `"`)
		if isQuoted {
			var closed bool
			quoted, rest, closed = readQuoted(opened, lines)
			if !closed {
				return nil, errOpenQuote
			}
		}
		plain, rest, more = strings.Cut(rest, t.delimiter)
		if strings.Contains(quoted, "\n") && strings.TrimSpace(plain) != "" {
			return nil, errOpenQuote // what closed it was meant to open another cell
		}
		cells = append(cells, quoted+plain)
	}
	return cells, nil
}

func readQuoted(text string, lines *lineReader) (cell, rest string, closed bool) {
	var content strings.Builder
	for content.Len() < maxRecordSize {
		before, after, found := strings.Cut(text, `"`)
		content.WriteString(before)
		switch {
		case found && strings.HasPrefix(after, `"`):
			content.WriteByte('"')
			text = after[1:]
		case found:
			return content.String(), after, true
		case lines.next():
			content.WriteByte('\n')
			text = lines.text
		default:
			return "", "", false
		}
	}
	return "", "", false
}

// lineReader yields lines in UTF-8, whichever of LF, CRLF and CR ends them.
type lineReader struct {
	scanner *bufio.Scanner
	number  int
	text    string
	guessed bool
}

func newLineReader(file io.Reader, charset encoding.Encoding) *lineReader {
	if charset != nil {
		file = charset.NewDecoder().Reader(file)
	}
	scanner := bufio.NewScanner(file)
	scanner.Buffer(make([]byte, 64<<10), maxRecordSize)
	scanner.Split(splitLines)
	return &lineReader{scanner: scanner}
}

func (r *lineReader) next() bool {
	if !r.scanner.Scan() {
		return false
	}
	r.number++
	// Each line is judged alone, since lists get pasted together.
	line := bytes.TrimPrefix(r.scanner.Bytes(), []byte("\ufeff"))
	r.guessed = !utf8.Valid(line)
	if r.guessed {
		line, _ = charmap.Windows1252.NewDecoder().Bytes(line) // every byte has a mapping
	}
	r.text = string(line)
	return true
}

func splitLines(data []byte, atEOF bool) (advance int, line []byte, err error) {
	end := bytes.IndexAny(data, "\r\n")
	if end < 0 {
		if atEOF && len(data) > 0 {
			return len(data), data, nil
		}
		return 0, nil, nil
	}
	// Text mode on Windows turns CRLF into CRCRLF.
	switch rest := bytes.TrimLeft(data[end:], "\r"); {
	case len(rest) == 0 && !atEOF:
		return 0, nil, nil
	case len(rest) > 0 && rest[0] == '\n':
		return len(data) - len(rest) + 1, data[:end], nil
	}
	return end + 1, data[:end], nil
}
