package cli

import (
	"bufio"
	"bytes"

	"github.com/spf13/cobra"
)

const (
	defaultLimit = 100
	pageSize     = 1000
)

func limitFlag(cmd *cobra.Command, limit *uint) {
	cmd.Flags().UintVar(limit, "limit", defaultLimit, "list at most `N`; 0 is all")
}

// listing prints rows as a table or a JSON array, a page at a time, so that a
// million take no more memory than a thousand.
type listing[T any] struct {
	header []string
	cells  func(T) []string
	// fetch returns up to limit rows that follow last, which is the zero value at first.
	fetch func(last T, limit int) ([]T, error)
}

func (l listing[T]) print(a *app, limit uint) error {
	var sink rowSink[T] = &tableSink[T]{page: newPage(a.Out), listing: l}
	if a.json {
		sink = &arraySink[T]{out: bufio.NewWriter(a.Out)}
	}
	var last T
	for printed := 0; ; {
		size := pageSize
		if limit > 0 {
			// One more than is printed shows whether the list goes on.
			size = min(size, int(limit)-printed+1)
		}
		rows, err := l.fetch(last, size)
		if err != nil {
			return err
		}
		cut := limit > 0 && printed+len(rows) > int(limit)
		if cut {
			rows = rows[:len(rows)-1]
			defer a.notef("There are more than these %d. Use --limit 0 for all.", limit)
		}
		if err := sink.add(rows); err != nil {
			return err
		}
		if len(rows) < size {
			return sink.finish()
		}
		printed, last = printed+len(rows), rows[len(rows)-1]
	}
}

type rowSink[T any] interface {
	add(rows []T) error
	finish() error
}

type tableSink[T any] struct {
	listing[T]
	page   *page
	headed bool
}

func (t *tableSink[T]) add(rows []T) error {
	if !t.headed {
		t.page.row(t.header...)
		t.headed = true
	}
	for _, row := range rows {
		t.page.row(t.cells(row)...)
	}
	return t.page.flush()
}

func (t *tableSink[T]) finish() error { return nil }

type arraySink[T any] struct {
	out   *bufio.Writer // remembers a failed write until it is flushed
	count int
}

func (s *arraySink[T]) add(rows []T) error {
	var element bytes.Buffer
	encoder := newEncoder(&element)
	encoder.SetIndent("  ", "  ")
	for _, row := range rows {
		element.Reset()
		if err := encoder.Encode(row); err != nil {
			return err
		}
		separator := ",\n  "
		s.count++
		if s.count == 1 {
			separator = "[\n  "
		}
		_, _ = s.out.WriteString(separator)
		_, _ = s.out.Write(bytes.TrimSpace(element.Bytes()))
	}
	return s.out.Flush()
}

func (s *arraySink[T]) finish() error {
	end := "\n]\n"
	if s.count == 0 {
		end = "[]\n"
	}
	_, _ = s.out.WriteString(end)
	return s.out.Flush()
}
