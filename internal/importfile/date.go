package importfile

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/xuri/excelize/v2"
)

// An expiry outside these years is a placeholder or a slip.
const firstYear, lastYear = 1985, 2199

var (
	clockPattern  = regexp.MustCompile(`(?:^|t|\s)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?\s*(?:([ap])\.?m\.?)?`)
	zonePattern   = regexp.MustCompile(`^\s*(?:utc|gmt)?\s*([+-])(\d\d?)(?::?(\d\d))?`)
	serialPattern = regexp.MustCompile(`^\d{5}([.,]\d+)?$`)
	basicPattern  = regexp.MustCompile(`^(\d{8})t?(\d\d)(\d\d)(\d\d)(z?)$`)
	tokenPattern  = regexp.MustCompile(`\d+|\pL+`)

	// English, German, French, Spanish, Italian, Dutch and Portuguese.
	monthNames = [12]string{
		"january januar janvier enero gennaio januari janeiro", "february februar février febrero febbraio februari fevereiro",
		"march märz mrz mars marzo maart mrt março", "april avril abril aprile", "may mai mayo maggio mei maio",
		"june juni juin junio giugno junho", "july juli juillet julio luglio julho", "august août agosto augustus",
		"september septembre septiembre settembre setembro", "october oktober octobre octubre ottobre outubro",
		"november novembre noviembre novembro", "december dezember décembre diciembre dicembre dezembro",
	}
	fillerWords = strings.Fields(`st nd rd th of at de er 年 月 日 mon monday tue tues tuesday wed wednesday
		thu thur thurs thursday fri friday sat saturday sun sunday`)
)

// writtenDate is a date taken apart.
type writtenDate struct {
	text string
	// numbers are year, month and day, unless needsOrder leaves that open.
	numbers    [3]int
	needsOrder bool
	// fullYear is set if the year has four digits, even if it is 0001.
	fullYear  bool
	separator byte

	hour, minute, second int
	zone                 *time.Location
	// abbreviation is what named the zone, if no offset did.
	abbreviation string
}

// scanDate takes a cell apart. Without a zone of its own, it is in zone.
func scanDate(cell string, zone *time.Location, from1904 bool) (writtenDate, error) {
	date := writtenDate{text: cell, zone: zone}
	if t, err := time.Parse(time.DateOnly, cell); err == nil {
		return date.at(t), nil
	}
	if t, err := time.ParseInLocation(time.RFC3339, cell, time.UTC); err == nil {
		date.zone = t.Location()
		return date.at(t), nil
	}
	if serialPattern.MatchString(cell) {
		serial, _ := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
		t, err := excelize.ExcelDateToTime(serial, from1904)
		return date.at(t.Round(time.Second)), err
	}
	if unix := len("1800000000"); (len(cell) == unix || len(cell) == unix+len("000")) && strings.Trim(cell, "0123456789") == "" {
		date.zone = time.UTC
		return date.at(time.Unix(int64(number(cell[:unix])), 0).UTC()), nil
	}
	text := strings.Join(strings.Fields(strings.ToLower(cell)), " ")
	text, ok := date.cutClock(basicPattern.ReplaceAllString(text, "$1 $2:$3:$4$5"))
	if !ok || !date.readDay(text) || date.needsOrder && len(date.orders()) == 0 {
		return date, date.invalid()
	}
	return date, nil
}

func (d writtenDate) invalid() error {
	return fmt.Errorf("the expiry %.80q is not a date such as 2027-06-30", d.text)
}

// at takes the day and time of t, but not its zone.
func (d writtenDate) at(t time.Time) writtenDate {
	d.numbers, d.fullYear = [3]int{t.Year(), int(t.Month()), t.Day()}, true
	d.hour, d.minute, d.second = t.Clock()
	return d
}

// cutClock reads the time of day and the zone, and returns the rest of text.
func (d *writtenDate) cutClock(text string) (rest string, ok bool) {
	clock := clockPattern.FindStringSubmatch(text)
	if clock == nil {
		return d.cutZoneName(text), true
	}
	before, after, _ := strings.Cut(text, clock[0])
	d.hour, d.minute, d.second = number(clock[1]), number(clock[2]), number(clock[3])
	ok = d.hour < 24 && d.minute < 60 && d.second < 60 && (clock[4] == "" || d.hour <= 12)
	switch clock[4] {
	case "a":
		d.hour %= 12
	case "p":
		d.hour = d.hour%12 + 12
	}
	offset := zonePattern.FindStringSubmatch(after)
	if offset == nil {
		return before + " " + d.cutZoneName(after), ok
	}
	// The offset outranks a name beside it, as in "+0100 CET" or "GMT+0100 (Central European Time)".
	after = d.cutZoneName(aside.ReplaceAllString(after[len(offset[0]):], ""))
	hours, minutes := number(offset[1]+offset[2]), number(offset[1]+offset[3])
	d.zone, d.abbreviation = time.FixedZone("", hours*3600+minutes*60), ""
	return before + " " + after, ok && max(hours, -hours) <= 14 && max(minutes, -minutes) < 60
}

// cutZoneName reads an abbreviation such as PST, and returns the rest of text.
func (d *writtenDate) cutZoneName(text string) string {
	for word := range strings.FieldsSeq(text) {
		name := strings.Trim(word, "()[],")
		if zone, known := zoneNamed(name); known {
			d.zone, d.abbreviation = zone, name
			at := strings.LastIndex(text, word)
			return text[:at] + text[at+len(word):]
		}
	}
	return text
}

// isZero reports whether d is what some system writes for no date: zeros, or
// the day from which it counts.
func (d writtenDate) isZero() bool {
	if strings.Contains(d.text, "0") && strings.Trim(d.text, "0-/.:+ TZ") == "" {
		return true
	}
	numbers := d.numbers
	slices.Sort(numbers[:])
	return d.fullYear && slices.Contains(firstDays, numbers) || strings.HasPrefix(d.text, "0000-00-00")
}

// firstDays are those of .NET, SQL Server, spreadsheets and Unix, with their numbers in rising order.
var firstDays = [][3]int{{1, 1, 1}, {1, 1, 1753}, {12, 30, 1899}, {12, 31, 1899}, {0, 1, 1900}, {1, 1, 1900}, {12, 31, 1969}, {1, 1, 1970}}

// readDay reads three numbers, or two and a month's name.
func (d *writtenDate) readDay(text string) bool {
	var digits []string
	month := 0
	for _, token := range tokenPattern.FindAllString(text, -1) {
		switch {
		case unicode.IsDigit(rune(token[0])):
			digits = append(digits, token)
		case slices.Contains(fillerWords, token):
		case month != 0:
			return false
		default:
			month = monthNamed(token)
			if month == 0 {
				return false
			}
		}
	}
	d.fullYear = slices.ContainsFunc(digits, func(number string) bool { return len(number) >= len("2027") })
	switch {
	case month != 0 && len(digits) == 2 && len(digits[0]) == 4:
		d.numbers = [3]int{number(digits[0]), month, number(digits[1])}
	case month != 0 && len(digits) == 2 && len(digits[1]) > 1:
		d.numbers = [3]int{number(digits[1]), month, number(digits[0])}
	case month != 0:
		return false
	case len(digits) == 1 && len(digits[0]) == len("20270630"):
		d.numbers = [3]int{number(digits[0][:4]), number(digits[0][4:6]), number(digits[0][6:])}
	case len(digits) == 3 && (len(digits[0]) == 4 || len(digits[2]) > 1):
		d.numbers = [3]int{number(digits[0]), number(digits[1]), number(digits[2])}
		d.needsOrder = len(digits[0]) != 4
		d.separator = text[strings.Index(text, digits[0])+len(digits[0])]
	default:
		return false
	}
	return true
}

// monthNamed knows a month by three letters or more, unless they fit two.
func monthNamed(word string) int {
	found := 0
	for i, names := range monthNames {
		if len(word) >= 3 && strings.Contains(" "+names, " "+word) {
			if found != 0 {
				return 0
			}
			found = i + 1
		}
	}
	return found
}

// number reads digits that a pattern has matched. None at all are zero.
func number(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}

// in returns the moment that d means when its numbers are in the given order.
func (d writtenDate) in(order DateOrder) (time.Time, error) {
	year, month, day := d.numbers[0], d.numbers[1], d.numbers[2]
	switch order {
	case DayFirst:
		day, year = year, day
	case MonthFirst:
		month, day, year = year, month, day
	case YearFirst:
	}
	if year < 100 && !d.fullYear {
		year += 2000
	}
	if noon := time.Date(year, time.Month(month), day, 12, 0, 0, 0, time.UTC); noon.Day() != day || int(noon.Month()) != month {
		return time.Time{}, fmt.Errorf("the expiry %.80q is a day that does not exist", d.text)
	}
	if year < firstYear || year > lastYear {
		return time.Time{}, fmt.Errorf("the expiry %.80q is not between %d and %d; leave the cell empty if it is unknown", d.text, firstYear, lastYear)
	}
	t := time.Date(year, time.Month(month), day, d.hour, d.minute, d.second, 0, d.zone)
	if t.Day() != day { // summer time starts at midnight in some zones
		t = t.Add(time.Hour)
	}
	return t, nil
}

// orders lists the orders in which d is a date. Spreadsheets put a short year
// last, so only with hyphens is it suspected of coming first.
func (d writtenDate) orders() []DateOrder {
	orders := []DateOrder{DayFirst, MonthFirst}
	if d.separator == '-' {
		orders = append(orders, YearFirst)
	}
	return slices.DeleteFunc(orders, func(order DateOrder) bool {
		_, err := d.in(order)
		return err != nil
	})
}

// readsAlike reports whether the order makes no difference, as in 04/04/2027.
func (d writtenDate) readsAlike() bool {
	return d.numbers[0] == d.numbers[1] && !slices.Contains(d.orders(), YearFirst)
}
