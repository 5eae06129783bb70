package cli

import (
	"encoding/csv"
	"io"
	"regexp"

	"github.com/spf13/cobra"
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
func (l listing[T]) printCSV(w io.Writer) error {
	out := csv.NewWriter(w)
	records := [][]string{l.header}
	var last T
	for {
		rows, err := l.fetch(last, pageSize)
		if err != nil {
			return err
		}
		for _, row := range rows {
			cells := l.cells(row)
			for i, cell := range cells {
				cells[i] = spreadsheetText(cell)
			}
			records = append(records, cells)
		}
		if err := out.WriteAll(records); err != nil || len(rows) < pageSize {
			return err
		}
		last, records = rows[len(rows)-1], nil
	}
}

// formulaStart also matches after a semicolon, where a spreadsheet that is set to
// another separator begins a new cell.
var formulaStart = regexp.MustCompile(`(^|;)([\s\p{Z}"]*[-=+@＝＋－＠])`)

// spreadsheetText keeps a spreadsheet from running a registry's text as a formula.
func spreadsheetText(cell string) string {
	return formulaStart.ReplaceAllString(printable(cell), "$1'$2")
}
