package importfile

import (
	"errors"
	"fmt"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
)

// workbook has an empty first sheet, and then the given ones.
func workbook(t *testing.T, from1904 bool, sheets map[string][][]any) string {
	t.Helper()
	book := excelize.NewFile()
	failure := book.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &from1904})
	for name, rows := range sheets {
		_, err := book.NewSheet(name)
		failure = errors.Join(failure, err)
		for i, row := range rows {
			if row != nil {
				failure = errors.Join(failure, book.SetSheetRow(name, fmt.Sprint("B", i+1), &row))
			}
		}
	}
	content, err := book.WriteToBuffer()
	if err := errors.Join(failure, err, book.Close()); err != nil {
		t.Fatal(err)
	}
	return content.String()
}

func TestWorkbookCellsKeepTheirMeaning(t *testing.T) {
	for _, from1904 := range []bool{false, true} {
		content := workbook(t, from1904, map[string][][]any{
			"Read me": {{"Ask accounts before editing"}},
			"List": {
				{"Portfolio"}, nil, {"Domain", "Expires", "Auto renew"},
				{"a.example", time.Date(2027, 3, 4, 0, 0, 0, 0, time.UTC), true}, nil, {"b.example", "30 June 2027", false},
			},
		})
		expectEntries(t, content, Options{}, "a.example@main 2027-03-04T00:00:00Z true", "b.example@main 2027-06-30T00:00:00Z false")
	}
}

func TestWorkbookSheetsAndRowNumbers(t *testing.T) {
	content := workbook(t, false, map[string][][]any{"Good": {{"a.example"}}, "Bad": {{"b.example"}, nil, nil, {"oops"}}})
	expectError(t, content, Options{}, "choose one with --sheet")
	expectError(t, content, Options{Sheet: "Ugly"}, `there is no sheet "Ugly"`)
	expectError(t, content, Options{Sheet: "Bad"}, `line 4: "oops"`)
	expectEntries(t, content, Options{Sheet: "good"}, "a.example@main")
	expectError(t, workbook(t, false, nil), Options{}, "lists nothing")
}
