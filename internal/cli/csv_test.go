package cli

import (
	"context"
	"encoding/csv"
	"strconv"
	"strings"
	"testing"

	"github.com/eppflow/eppflow/internal/ops"
)

func TestSpreadsheetText(t *testing.T) {
	for cell, want := range map[string]string{
		"xn--mnchen-3ya.example": "xn--mnchen-3ya.example",
		"holder@mail.example":    "holder@mail.example",
		"=1+1":                   "'=1+1",
		"+1.7035555555":          "'+1.7035555555",
		"-2":                     "'-2",
		"@SUM(A1)":               "'@SUM(A1)",
		"\t=1":                   "' =1",
		"＝1":                     "'＝1",
		"Acme;=1+1":              "Acme;'=1+1",
		"two\r\nlines":           "two  lines",
	} {
		if got := spreadsheetText(cell); got != want {
			t.Errorf("%q became %q, want %q", cell, got, want)
		}
	}
}

func TestCSVRunsAcrossPages(t *testing.T) {
	const rows = 2 * pageSize
	var out strings.Builder
	err := listing[int]{
		header: []string{"number", "text"},
		cells:  func(n int) []string { return []string{strconv.Itoa(n), `a, "b"`} },
		fetch: func(_ context.Context, _ *ops.Operator, last, limit int) (page []int, _ error) {
			for next := last + 1; next <= rows && len(page) < limit; next++ {
				page = append(page, next)
			}
			return page, nil
		},
	}.printCSV(t.Context(), nil, &out)
	if err != nil {
		t.Fatal(err)
	}
	records, err := csv.NewReader(strings.NewReader(out.String())).ReadAll()
	if err != nil || len(records) != rows+1 || records[rows][0] != strconv.Itoa(rows) || records[rows][1] != `a, "b"` {
		t.Errorf("read %d records back, with the error %v", len(records), err)
	}
}
