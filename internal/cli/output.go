package cli

import (
	"encoding/json"
	"fmt"
	"io"
	"os"
	"strings"
	"text/tabwriter"
	"unicode"

	"golang.org/x/term"

	"github.com/eppflow/eppflow/internal/registrar"
)

// report prints value as JSON if that was asked for, and else lets describe
// write it for a person.
func report[T any](a *app, value T, describe func(*page, T)) error {
	if a.json {
		return newEncoder(a.Out).Encode(value)
	}
	p := newPage(a.Out)
	describe(p, value)
	return p.flush()
}

func newEncoder(w io.Writer) *json.Encoder {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder
}

// page lays text out for a terminal. Nothing written to it can steer the
// terminal or break the layout.
type page struct{ columns *tabwriter.Writer }

func newPage(w io.Writer) *page { return &page{tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)} }

// row writes cells that line up with those of the rows around it.
func (p *page) row(cells ...string) {
	// A failed write shows in flush.
	_, _ = fmt.Fprintln(p.columns, strings.Join(registrar.Map(cells, printable), "\t"))
}

// linef writes one line, which ends any table above it.
func (p *page) linef(format string, args ...any) { p.row(fmt.Sprintf(format, args...)) }

// field writes a label with its values, one a line, and nothing if it has none.
func (p *page) field(label string, values ...string) {
	for _, value := range values {
		if value != "" {
			p.row(label, value)
			label = ""
		}
	}
}

func (p *page) fields(fields []registrar.Field) {
	for _, field := range fields {
		p.field(field.Name, field.Value)
	}
}

func (p *page) flush() error { return p.columns.Flush() }

func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) {
			return ' '
		}
		return r
	}, text)
}

// printableLines is printable, but keeps the lines apart.
func printableLines(text string) string {
	return strings.Join(registrar.Map(strings.Split(text, "\n"), printable), "\n")
}

// shorten cuts text that would make a table too wide.
func shorten(text string, width int) string {
	if runes := []rune(text); len(runes) > width {
		return string(runes[:width-1]) + "…"
	}
	return text
}

// isTerminal reports whether a person, not a file or a pipe, is behind a stream.
func isTerminal[Stream any](stream Stream) bool {
	file, ok := any(stream).(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}
