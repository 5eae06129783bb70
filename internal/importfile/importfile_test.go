package importfile

import (
	"cmp"
	"fmt"
	"io"
	"strings"
	"testing"
	"time"

	gocmp "github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/registrar"
)

func testConfig() *config.Config {
	return &config.Config{Registries: map[registrar.Registry]*config.Registry{
		"main": {Name: "main", TLDs: []string{"example"}, TimeZone: time.UTC},
		"east": {Name: "east", TLDs: []string{"test"}, TimeZone: time.FixedZone("", 9*3600)},
	}}
}

// read returns a list's entries as text, and its notes.
func read(content string, options Options) (entries, notes []string, err error) {
	options.Type, options.Config = cmp.Or(options.Type, registrar.Domain), testConfig()
	list, err := Open(io.NewSectionReader(strings.NewReader(content), 0, int64(len(content))), options)
	if err != nil {
		return nil, nil, err
	}
	defer func() { _ = list.Close() }()
	for entry, err := range list.Entries() {
		if err != nil {
			return nil, nil, err
		}
		text := fmt.Sprintf("%s@%s", entry.Name, entry.Registry)
		if !entry.ExpiresAt.IsZero() {
			text += " " + entry.ExpiresAt.Format(time.RFC3339)
		}
		if entry.AutoRenew != nil {
			text += fmt.Sprint(" ", *entry.AutoRenew)
		}
		entries = append(entries, strings.TrimSpace(text+" "+entry.Range.String()))
	}
	return entries, list.Notes(), nil
}

func expectEntries(t *testing.T, content string, options Options, want ...string) {
	t.Helper()
	got, _, err := read(content, options)
	if diff := gocmp.Diff(want, got); err != nil || diff != "" {
		t.Errorf("%.200q: error %v (-want +got):\n%s", content, err, diff)
	}
}

func expectError(t *testing.T, content string, options Options, want string) {
	t.Helper()
	if got, _, err := read(content, options); err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("%.200q gave %q and error %v, want %q", content, got, err, want)
	}
}

func encode(charset encoding.Encoding, text string) string {
	encoded, _ := charset.NewEncoder().String(text)
	return encoded
}

func TestTablesAsPeopleSaveThem(t *testing.T) {
	const (
		header = "domain,expires,auto_renew\n"
		rows   = "müller.example,2027-06-30,yes\nshop.test,2028-01-02,no\n"
		plain  = header + rows
	)
	for name, content := range map[string]string{
		"plain":            plain,
		"no last newline":  strings.TrimSpace(plain),
		"tabs":             strings.ReplaceAll(plain, ",", "\t"),
		"semicolons":       "sep=;\n" + strings.ReplaceAll(plain, ",", ";"),
		"CRLF":             strings.ReplaceAll(plain, "\n", "\r\n"),
		"CR":               strings.ReplaceAll(plain, "\n", "\r"),
		"BOM":              "\ufeff" + plain,
		"UTF-16":           encode(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), plain),
		"unmarked UTF-16":  encode(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), plain),
		"Windows-1252":     encode(charmap.Windows1252, plain),
		"titles":           "Domains\nExported 1 May; by us, again\n\n" + plain,
		"empty rows":       header + ",,\n\n" + rows + " , ,\n\x1a",
		"comments":         "# ours\n" + header + "# old.example,,\n" + rows,
		"Markdown fence":   "```csv\n" + plain + "```\n",
		"total":            plain + "Total: 2,,\n",
		"pasted twice":     header + strings.Replace(rows, "shop", "\ufeff"+header+"shop", 1),
		"synonyms":         "Domain Name,Expiry Date (UTC),AUTO-RENEW?\n" + rows,
		"spaces and quote": "\"domain\", \"expires\" ,auto_renew\n\u00a0MÜLLER.example. , \"2027-06-30\",Y\n=\"shop.test\",'2028-01-02,FALSE\n",
		"other columns":    "#,Name,Renew,Domain,Notes,Expires,\n1,Ann,1,xn--mller-kva.example,\"a,\n\"\"b\"\"\",2027-06-30\n2,Bo,0,shop.test,5\" disk,2028-01-02,\n",
		"database shell":   " domain | expires | auto_renew\n---+---+---\n" + strings.ReplaceAll(rows, ",", " | ") + "(2 rows)\n",
	} {
		t.Run(name, func(t *testing.T) {
			expectEntries(t, content, Options{},
				"xn--mller-kva.example@main 2027-06-30T00:00:00Z true", "shop.test@east 2028-01-02T00:00:00+09:00 false")
		})
	}
}

func TestBareLists(t *testing.T) {
	for _, content := range []string{
		"a.example\nb.test", "Domains\nA.Example.\n\n  b.test # new, in May\n", "Our domains, May 2027\na.example,\nb.test,\n", "\ta.example\n\tb.test\n",
	} {
		expectEntries(t, content, Options{}, "a.example@main", "b.test@east")
	}
}

func TestRegistryOfARow(t *testing.T) {
	const content = "domain,registry,expires,auto_renew\na.example,EAST,n/a,-\nb.test\n"
	expectEntries(t, content, Options{}, "a.example@east", "b.test@east")
	expectEntries(t, content, Options{Registry: "main"}, "a.example@east", "b.test@main")
	expectError(t, content, Options{Registry: "west"}, `unknown registry "west"`)
}

func TestOtherTypes(t *testing.T) {
	of := func(objectType registrar.ObjectType) Options { return Options{Type: objectType, Registry: "main"} }
	expectEntries(t, "Name Server\nNS1.a.example.\n", of(registrar.Host), "ns1.a.example@main")
	expectEntries(t, "Sh8013\nid\n", of(registrar.Contact), "Sh8013@main", "id@main")
	expectEntries(t, "Name,Contact ID\nAnn Lee,Sh8013\n", of(registrar.Contact), "Sh8013@main")
	expectEntries(t, "ROID,CIDR\nN1-EX,192.0.2.0/25\n", of(registrar.Network), "N1-EX@main 192.0.2.0-192.0.2.127")
	expectEntries(t, "roid;start;end\nN1-EX;2001:DB8::;2001:db8::9\n", of(registrar.Network), "N1-EX@main 2001:db8::-2001:db8::9")
	expectError(t, "roid\nN1-EX\n", of(registrar.Network), `line 1: the header needs a "range"`)
	expectError(t, "192.0.2.0/24\n", of(registrar.Network), `needs a header with a "roid" column`)
	expectError(t, "roid,range\nN1-EX,\n", of(registrar.Network), "line 2: the network has no range")
	expectError(t, "id\n1.23457E+11\n", of(registrar.Contact), "line 2: a spreadsheet has rounded")
}

func TestOtherCodePagesMustBeNamed(t *testing.T) {
	cyrillic := encode(charmap.Windows1251, "пример.example\n")
	expectError(t, cyrillic, Options{}, "--encoding")
	expectError(t, encode(charmap.Macintosh, "müller.example\n"), Options{}, "--encoding")
	expectEntries(t, cyrillic, Options{Encoding: "windows-1251"}, "xn--e1afmkfd.example@main")
}

func TestWhatIsAssumedIsSaid(t *testing.T) {
	_, notes, err := read("Report\ndomain,owner,expires\ncaf\xe9.example,x,01/02/2027\nb.example,y,13/02/2027\nTotal,2\n", Options{})
	want := []string{
		`ignored the columns ["owner"]`,
		`skipped line 1, "Report"`,
		`line 3 is not UTF-8, and was read as Windows-1252: "café.example" (--encoding names another)`,
		`read dates day first, going by "13/02/2027" on line 4`,
		`skipped line 5, "Total, 2"`,
	}
	if diff := gocmp.Diff(want, notes); err != nil || diff != "" {
		t.Errorf("error %v (-want +got):\n%s", err, diff)
	}
}

func TestMistakes(t *testing.T) {
	for content, want := range map[string]string{
		"":                                    "the file lists nothing",
		"domain,expires\n":                    "the file lists nothing",
		"shop example\na.example\n":           `line 1: "shop example" is not a valid`,
		"a.example\r\n\r\nshop\r\n":           `line 3: "shop" is not a full domain name`,
		"a.example\n192.0.2.1\n":              "line 2: \"192.0.2.1\" is not a full",
		"a.example\nb\x00c.example\n":         `line 2: "b\x00c.example"`,
		"https://a.example/\n":                "is a URL",
		"mÃ¼ller.example\n":                   "garbled",
		"a.org\n":                             "line 1: no registry lists the TLD",
		"a.example,2027-01-01\n":              "line 1: a table of domains needs a header",
		"a.example\nb.example,c.example\n":    "line 2: the line holds more than a name",
		"a.example\ndomain\nb.example\n":      "line 2:",
		"domain,expires,expiry\n":             `line 1: the columns "expires" and "expiry" mean the same`,
		"domain,expires\n,2027-01-01\n":       "line 2: the row names no domain",
		"domain,expires\n#REF!,2027-01-01\n":  "line 2:",
		"domain,auto_renew\na.example,x\n":    `line 2: auto_renew is "x"`,
		"domain,registry\na.example,west\n":   `line 2: unknown registry "west"`,
		"domain,note\na.test,May 5, 2027\n":   "line 2: the row has 3 cells",
		"domain,note\na.test,\"x\nb.test,y\n": "line 2: a quote",
		"domain,n\na.test,\"x\nb.test,\"y\"":  "line 2: a quote",
		"domain,n\na.test,\"x\ny\"\nbad,\n":   "line 4:",
		"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR": "neither plain text nor",
		"\xd0\xcf\x11\xe0":                    "old or password-protected",
		"PK\x03\x04 cut short":                "damaged workbook",
		strings.Repeat("bad\n", 25):           "line 20: \"bad\" is not a full domain name: it does not end in a top-level domain\nand 5 more",
		strings.Repeat("a", maxRecordSize+1):  "line 1: the line is longer",
	} {
		expectError(t, content, Options{}, want)
	}
}

func FuzzRead(f *testing.F) {
	f.Add("domain;expires\n\"a.example\";Mon, 1st Feb 27 1:02 pm +01:00\nb.test;01/02/27")
	f.Add("Our list\na.example # x\n")
	f.Fuzz(func(t *testing.T, content string) {
		if entries, _, err := read(content, Options{}); err == nil && len(entries) == 0 {
			t.Error("neither entries nor an error")
		}
	})
}
