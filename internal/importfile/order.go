package importfile

import (
	"errors"
	"fmt"
	"strings"
	"time"
)

// DateOrder says how to read a date such as 03/04/2027. Empty means that the
// file must show it.
type DateOrder string

// The date orders. YearFirst matters only for years of two digits.
const (
	DayFirst   DateOrder = "dmy"
	MonthFirst DateOrder = "mdy"
	YearFirst  DateOrder = "ymd"
)

// ParseDateOrder reads the value of --date-order.
func ParseDateOrder(text string) (DateOrder, error) {
	switch order := DateOrder(strings.ToLower(text)); order {
	case "", DayFirst, MonthFirst, YearFirst:
		return order, nil
	}
	return "", errors.New("--date-order must be dmy, mdy or ymd")
}

func (o DateOrder) describe() string {
	return map[DateOrder]string{DayFirst: "day first", MonthFirst: "month first", YearFirst: "year first"}[o]
}

// dateReader holds all of a file's dates to one order.
type dateReader struct {
	list  *List
	order DateOrder
	// reason says what settled the order.
	reason   string
	from1904 bool
	gaveUp   bool
	// notedZero and notedZone keep a note from being written for every row.
	notedZero bool
	notedZone string
}

func newDateReader(list *List) dateReader {
	r := dateReader{list: list, order: list.options.DateOrder, reason: "--date-order"}
	if book, ok := list.table.(sheet); ok {
		r.from1904 = book.from1904
	}
	if r.order == "" {
		heading := strings.ToLower(list.layout.cell(record{cells: list.layout.header}, expiresColumn))
		heading = strings.NewReplacer("/", "", ".", "", "-", "").Replace(heading)
		for pattern, order := range map[string]DateOrder{"ddmmyy": DayFirst, "mmddyy": MonthFirst, "yymmdd": YearFirst} {
			if strings.Contains(heading, pattern) {
				r.order, r.reason = order, "the header"
			}
		}
	}
	return r
}

// read returns the zero time for a date that stands for none.
func (r *dateReader) read(cell string, line int, zone *time.Location) (t time.Time, err error) {
	date, err := scanDate(cell, zone, r.from1904)
	if err == nil {
		t, err = r.inOrder(date, line)
	}
	if err != nil && date.isZero() {
		if !r.notedZero {
			r.notedZero = true
			r.list.note(fmt.Sprintf("read dates such as %.80q on line %d as not known", cell, line))
		}
		return time.Time{}, nil
	}
	if place, shared := sharedAbbreviations[date.abbreviation]; shared && date.abbreviation != r.notedZone {
		r.notedZone = date.abbreviation
		r.list.note(fmt.Sprintf("read %s as %s; the day of each expiry stays as written", strings.ToUpper(date.abbreviation), place))
	}
	return t, err
}

func (r *dateReader) inOrder(date writtenDate, line int) (time.Time, error) {
	if !date.needsOrder {
		return date.in(YearFirst)
	}
	if r.order == "" && !date.readsAlike() {
		if err := r.settle(date, line); err != nil {
			return time.Time{}, err
		}
	}
	if r.order == "" {
		return date.in(DayFirst)
	}
	t, err := date.in(r.order)
	if err != nil {
		return t, fmt.Errorf("%w when read %s, as %s requires", err, r.order.describe(), r.reason)
	}
	return t, nil
}

// settle searches the file for a date that can be read in only one way.
func (r *dateReader) settle(date writtenDate, line int) error {
	if r.gaveUp {
		return errReported
	}
	for row, err := range r.list.body() {
		if err != nil {
			break // the main pass will come to it
		}
		cell := r.list.layout.cell(row, expiresColumn)
		other, err := scanDate(cell, time.UTC, r.from1904)
		if orders := other.orders(); err == nil && other.needsOrder && len(orders) == 1 {
			r.order, r.reason = orders[0], fmt.Sprintf("%q on line %d", cell, row.line)
			r.list.note(fmt.Sprintf("read dates %s, going by %s", r.order.describe(), r.reason))
			return nil
		}
	}
	orders := date.orders()
	if date.separator == '.' && orders[0] == DayFirst {
		r.order, r.reason = DayFirst, fmt.Sprintf("%q on line %d", date.text, line)
		r.list.note(fmt.Sprintf("read dates such as %q day first, as is usual with dots (--date-order says otherwise)", date.text))
		return nil
	}
	r.gaveUp = true
	var readings []string
	for _, order := range orders {
		t, _ := date.in(order) // orders lists only those that work
		readings = append(readings, fmt.Sprintf("--date-order %s for %s", order, t.Format("2 January 2006")))
	}
	return fmt.Errorf("the date %q is ambiguous, and no other row tells day from month; pass %s", date.text, strings.Join(readings, ", or "))
}
