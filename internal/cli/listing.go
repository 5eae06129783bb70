package cli

import (
	"bufio"
	"bytes"
	"context"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/ops"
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
	fetch func(ctx context.Context, operator *ops.Operator, last T, limit int) ([]T, error)
}

// addListing makes cmd print a listing, up to --limit.
func addListing[T any](a *app, cmd *cobra.Command, l listing[T]) {
	var limit uint
	limitFlag(cmd, &limit)
	cmd.RunE = a.operate(func(ctx context.Context, operator *ops.Operator, _ []string) error {
		more, err := l.print(ctx, a, operator, int(limit))
		if more {
			a.notef("There are more than these %d. Use --limit 0 for all.", limit)
		}
		return err
	})
}

// eachPage passes on up to limit rows, or all for zero, and reports whether it left some out.
func (l listing[T]) eachPage(ctx context.Context, operator *ops.Operator, limit int, use func([]T) error) (more bool, _ error) {
	var last T
	for used := 0; ; {
		size := pageSize
		if limit > 0 {
			// One more than is printed shows whether the list goes on.
			size = min(size, limit-used+1)
		}
		rows, err := l.fetch(ctx, operator, last, size)
		if err != nil {
			return false, err
		}
		more = limit > 0 && used+len(rows) > limit
		if more {
			rows = rows[:len(rows)-1]
		}
		if err := use(rows); err != nil || len(rows) < size {
			return more, err
		}
		used, last = used+len(rows), rows[len(rows)-1]
	}
}

func (l listing[T]) print(ctx context.Context, a *app, operator *ops.Operator, limit int) (more bool, _ error) {
	if a.json {
		array := &jsonArray[T]{out: bufio.NewWriter(a.Out)}
		more, err := l.eachPage(ctx, operator, limit, array.add)
		if err != nil {
			return more, err
		}
		return more, array.finish()
	}
	p := newPage(a.Out)
	p.row(l.header...) // shown with the first page, so not before an error
	return l.eachPage(ctx, operator, limit, func(rows []T) error {
		for _, row := range rows {
			p.row(l.cells(row)...)
		}
		return p.flush()
	})
}

type jsonArray[T any] struct {
	out   *bufio.Writer // remembers a failed write until it is flushed
	count int
}

func (s *jsonArray[T]) add(rows []T) error {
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

func (s *jsonArray[T]) finish() error {
	end := "\n]\n"
	if s.count == 0 {
		end = "[]\n"
	}
	_, _ = s.out.WriteString(end)
	return s.out.Flush()
}
