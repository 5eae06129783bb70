package cli

import (
	"context"
	"encoding/csv"
	"io"
	"regexp"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
)

func csvFlag(cmd *cobra.Command, a *app, wanted *bool, usage string) {
	cmd.Flags().BoolVar(wanted, "csv", false, usage)
	cmd.PreRunE = func(*cobra.Command, []string) error {
		if *wanted && a.json {
			return usagef("choose either --csv or --json")
		}
		return nil
	}
}

// printCSV prints the header and every row.
func (l listing[T]) printCSV(ctx context.Context, operator *ops.Operator, w io.Writer) error {
	out := csv.NewWriter(w)
	_ = out.Write(l.header) // a failed write shows with the first page
	_, err := l.eachPage(ctx, operator, 0, func(rows []T) error {
		return out.WriteAll(registrar.Map(rows, func(row T) []string { return registrar.Map(l.cells(row), spreadsheetText) }))
	})
	return err
}

// formulaStart also matches after a semicolon, where a spreadsheet that is set to
// another separator begins a new cell.
var formulaStart = regexp.MustCompile(`(^|;)([\s\p{Z}"]*[-=+@＝＋－＠])`)

// spreadsheetText keeps a spreadsheet from running a registry's text as a formula.
func spreadsheetText(cell string) string {
	return formulaStart.ReplaceAllString(printable(cell), "$1'$2")
}
