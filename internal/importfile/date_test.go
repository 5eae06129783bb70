package importfile

import (
	"fmt"
	"strings"
	"testing"
)

func withDates(dates ...string) string {
	var content strings.Builder
	content.WriteString("domain\texpires\n")
	for _, date := range dates {
		fmt.Fprintf(&content, "a.example\t%s\n", date)
	}
	return content.String()
}

func TestDateSpellings(t *testing.T) {
	for want, spellings := range map[string][]string{
		"2027-06-30T00:00:00Z": {
			"2027-06-30", "2027/6/30", "2027.06.30", "20270630", "30/06/2027", "6/30/2027", "30.6.27", "30-06-2027", "6/30/27 0:00",
			"30-Jun-27", "30JUN2027", "June 30th, 2027", "Wednesday, 30 June 2027", "2027-Jun-30", "30. Juni 2027", "30 de junio de 2027",
			"2027年6月30日", "46568", "1814313600", "1814313600000", "2027-06-30 12:00 AM", "2027-06-30 UTC",
		},
		"2027-06-30T18:00:00Z": {
			"2027-06-30T18:00:00.0Z", "2027-06-30 18:00", "2027-06-30T18:00:00", "6/30/2027 6:00:00\u202fPM", "46568.75", "20270630T180000Z",
			"Wed Jun 30 18:00:00 UTC 2027", "Wed, 30 Jun 2027 18:00:00 GMT", "2027-06-30 18:00:00 +0000 UTC",
		},
		"2027-06-30T23:00:00-03:30": {"2027-06-30T23:00:00-03:30", "2027-06-30 23:00:00 -0330"},
		"2027-06-30T23:00:00-08:00": {"2027/06/30 23:00 PST", "Wed Jun 30 23:00:00 PST 2027", "6/30/2027 11:00 PM (PST)", "2027-06-30 23:00:00 -0800 PDT"},
		"2027-06-30T00:00:00+02:00": {"30.06.2027 MESZ", "Wed Jun 30 2027 00:00:00 GMT+0200 (Central European Summer Time)"},
		"2027-04-04T00:00:00Z":      {"04/04/2027"},
		"2027-04-03T00:00:00Z":      {"03.04.2027"},
	} {
		for _, spelling := range spellings {
			expectEntries(t, withDates(spelling), Options{}, "a.example@main "+want)
		}
	}
}

func TestZeroDatesAreNotKnown(t *testing.T) {
	for _, date := range []string{
		"0000-00-00", "0000-00-00 00:00:00", "00/00/0000", "00000000", "0", "0001-01-01T00:00:00Z", "1/1/0001 12:00:00 AM",
		"1970-01-01", "Jan 01 1970", "12/31/1969 16:00 PST", "30.12.1899",
	} {
		expectEntries(t, withDates(date), Options{}, "a.example@main")
	}
}

func TestBadDates(t *testing.T) {
	for _, date := range []string{
		"soon", "2027", "June 2027", "2027-02-30", "31/31/2027", "2027-00-00", "0027-06-30", "1970-01-02", "9999-12-31", "1",
		"2027-06-30 25:00", "2027-06-30 13:00 PM", "2027-06-30 10:00 XST", "30 jui 2027", "########", "2027-06-30 10:00+99",
	} {
		expectError(t, withDates(date), Options{}, fmt.Sprintf("line 2: the expiry %q", date))
	}
}

func TestDayAndMonth(t *testing.T) {
	const march, april = "a.example@main 2027-03-04T00:00:00Z", "a.example@main 2027-04-03T00:00:00Z"
	expectError(t, withDates("03/04/2027", "2027-01-31"), Options{},
		`line 2: the date "03/04/2027" is ambiguous, and no other row tells day from month; pass --date-order dmy for 3 April 2027, or --date-order mdy for 4 March 2027`)
	expectError(t, withDates("27-04-03"), Options{}, "--date-order ymd for 3 April 2027")

	expectEntries(t, withDates("03/04/2027"), Options{DateOrder: DayFirst}, april)
	expectEntries(t, withDates("03.04.2027", "2027-04-03"), Options{DateOrder: MonthFirst}, march, april)
	expectEntries(t, withDates("27-04-03"), Options{DateOrder: YearFirst}, april)
	expectEntries(t, "domain,Expires (MM/DD/YYYY)\na.example,03/04/2027", Options{}, march)
	expectEntries(t, withDates("03/04/2027", "01/31/2027"), Options{}, march, "a.example@main 2027-01-31T00:00:00Z")

	expectError(t, withDates("31/01/2027", "01/31/2027"), Options{},
		`line 3: the expiry "01/31/2027" is a day that does not exist when read day first, as "31/01/2027" on line 2 requires`)
	expectError(t, withDates("31/01/2027"), Options{DateOrder: MonthFirst}, "as --date-order requires")
}
