package eppclient

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

func TestNamesResolveByNamespace(t *testing.T) {
	root := must(ParseXML([]byte(`<a xmlns="one" xmlns:p="two" id=" 7 "><p:b>two</p:b><b>one</b>
		<c xmlns:p="three"><p:b>three</p:b></c><p:d/><e xmlns=""/></a>`)))
	got := []string{
		root.Get("b").Value(), root.Child("two", "b").Value(), root.Child(AnyNamespace, "b").Value(), root.Find("three", "b").Value(),
		root.Child(AnyNamespace, "d").Name.Space, root.Child("", "e").Name.Local, root.Attribute("id"), root.Attribute("p"),
		root.Get("none").Get("deeper").Find("x", "y").Attribute("z"), root.Get("none").FullText(),
	}
	if diff := cmp.Diff([]string{"one", "two", "two", "three", "two", "e", "7", "", "", ""}, got); diff != "" {
		t.Error(diff)
	}
}

func TestMixedContentKeepsItsOrder(t *testing.T) {
	root := must(ParseXML([]byte("<m>\r\n Domain <n>a.example</n> is<!-- c --> &lt;&#x68;&#101;ld<![CDATA[> &]]><b>1</b><b>2</b> now </m>")))
	const want = "Domain a.example is <held> & 1 2 now"
	if got := root.FullText(); got != want {
		t.Errorf("full text %q", got)
	}
	if root.Text != "Domain  is <held> & now" {
		t.Errorf("own text %q", root.Text)
	}
	if got := must(ParseXML(must(xml.Marshal(root)))).FullText(); got != want {
		t.Errorf("after writing and reading: %q", got)
	}
}

func TestEncodings(t *testing.T) {
	document := func(label string) string { return `<?xml version="1.0" encoding='` + label + `'?><a>Café €</a>` }
	utf16 := func(order unicode.Endianness, bom unicode.BOMPolicy) string {
		return must(unicode.UTF16(order, bom).NewEncoder().String(document("UTF-16")))
	}
	for name, frame := range map[string]string{
		"UTF-8":                 document("utf-8"),
		"UTF-8 with BOM":        "\ufeff" + document("UTF-8"),
		"UTF-8 called UTF-16":   document("UTF-16"),
		"padded":                "\r\n" + document("UTF-8") + "\r\n\x00",
		"UTF-16LE":              utf16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE":              utf16(unicode.BigEndian, unicode.UseBOM),
		"UTF-16LE without BOM":  utf16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE without BOM":  utf16(unicode.BigEndian, unicode.IgnoreBOM),
		"declared ISO-8859-15":  must(charmap.ISO8859_15.NewEncoder().String(document("ISO-8859-15"))),
		"declared Windows-1250": must(charmap.Windows1250.NewEncoder().String(document("windows-1250"))),
	} {
		if root, err := ParseXML([]byte(frame)); err != nil || root.Text != "Café €" {
			t.Errorf("%s: %v, %v", name, root, err)
		}
	}
}

func TestBrokenXMLIsRefusedAndRecovered(t *testing.T) {
	for _, test := range []struct{ frame, cause, recovered string }{
		{"<a>\nR&D; x & y</a>", "line 2: a bare &", `a("R&D; x & y")`},
		{`<a>1 < 2</a>`, "bare <", `a("1 < 2")`},
		{`<a>&#0;</a>`, "bare &", `a("&#0;")`},
		{`<a><x:b>1</x:b></a>`, "undeclared", `a(b("1"))`},
		{`<a><b>1<br></b><c/></a>`, "without its end tag", `a(b("1" br()) c())`},
		{`<a></b><c/></a>`, "without its start tag", `a(c())`},
		{`<a><b>cut`, "ends inside", `a(b("cut"))`},
		{`<a><b n="1" id="12`, "unfinished", `a(b(@n=1))`},
		{`<a id=7 x/>`, "without quotes", `a(@id=7)`},
		{`<a id="1" id="2"/>`, "repeated", `a(@id=1)`},
		{"<a>Caf\xe9\x01</a>", "invalid UTF-8", "a(\"Café\ufffd\")"},
		{`<?xml version="1.0" encoding="made-up"?><a/>`, "unknown encoding", `a()`},
		{`<a/><b/>`, "second root", `a()`},
		{`<!DOCTYPE a [<!ENTITY e "grown">]><a>&e;</a>`, "DTD", `a("&e;")`},
	} {
		if root, err := ParseXML([]byte(test.frame)); root != nil || !errors.Is(err, ErrMalformedXML) {
			t.Errorf("ParseXML(%q) = %v, %v", test.frame, root, err)
		}
		root, err := RecoverXML([]byte(test.frame))
		wantText(t, fmt.Sprint(err), test.cause)
		if got := outline(root); got != test.recovered {
			t.Errorf("RecoverXML(%q) = %s, want %s", test.frame, got, test.recovered)
		}
	}
}

func nested(depth int) string { return strings.Repeat("<a>", depth) + strings.Repeat("</a>", depth) }

func TestLimits(t *testing.T) {
	numbered := func(format string) func(int) string {
		return func(n int) string {
			var b strings.Builder
			for i := range n {
				fmt.Fprintf(&b, format, i)
			}
			return "<a" + b.String() + "/>"
		}
	}
	for _, test := range []struct {
		limit    int
		document func(int) string
	}{
		{maxDepth, nested},
		{maxNodes, func(n int) string { return "<a>" + strings.Repeat("<b/>", n-1) + "</a>" }},
		{maxNodes / 2, func(n int) string { return `<a x="">` + strings.Repeat(`<b x=""/>`, n-1) + "</a>" }},
		{maxNameLength, func(n int) string { return "<" + strings.Repeat("a", n) + "/>" }},
		{maxNameLength, func(n int) string { return `<a xmlns="` + strings.Repeat("a", n) + `"/>` }},
		{maxAttributes, numbered(` a%d=""`)},
		{maxAttributes, numbered(` xmlns:a%d="x"`)},
	} {
		if _, err := ParseXML([]byte(test.document(test.limit))); err != nil {
			t.Errorf("at the limit of %d: %v", test.limit, err)
		}
		if _, err := ParseXML([]byte(test.document(test.limit + 1))); !errors.Is(err, ErrXMLLimit) {
			t.Errorf("above the limit of %d: %v", test.limit, err)
		}
	}
}

// standardReading lists a document's names and its text as encoding/xml reads them.
func standardReading(frame []byte) (names []xml.Name, text string, err error) {
	var words []string
	var run string
	for d := xml.NewDecoder(bytes.NewReader(frame)); ; {
		token, err := d.Token()
		if errors.Is(err, io.EOF) {
			return names, strings.Join(words, " "), nil
		} else if err != nil {
			return nil, "", err
		}
		switch token := token.(type) {
		case xml.CharData:
			run += string(token)
		case xml.StartElement:
			names = append(names, xml.Name{Space: trimSpace(token.Name.Space), Local: token.Name.Local})
			words, run = append(words, strings.FieldsFunc(run, isSpace)...), ""
		case xml.EndElement:
			words, run = append(words, strings.FieldsFunc(run, isSpace)...), ""
		}
	}
}

// compareWithStandard reports whether both parsers accepted the frame; they must then agree.
func compareWithStandard(t *testing.T, frame []byte) bool {
	t.Helper()
	root, err := ParseXML(frame)
	wantNames, wantFullText, standardErr := standardReading(bytes.TrimPrefix(frame, []byte("\ufeff")))
	if err != nil || standardErr != nil {
		return false
	}
	names := []xml.Name{root.Name}
	for e := range root.Descendants() {
		names = append(names, e.Name)
	}
	if diff := cmp.Diff(wantNames, names) + cmp.Diff(wantFullText, root.FullText()); diff != "" {
		t.Errorf("%q (-encoding/xml +ours):\n%s", frame, diff)
	}
	return true
}

func TestSamplesReadAsWithEncodingXML(t *testing.T) {
	for _, name := range sharedFiles(t, "samples/poll/*/*.xml") {
		frame := []byte(sharedFile(t, name))
		if _, _, err := standardReading(frame); !compareWithStandard(t, frame) && err == nil {
			t.Errorf("%s: %v", name, errOf(ParseXML(frame)))
		}
	}
}

func TestEveryByteIsCheckedWhereverItStands(t *testing.T) {
	for c := range 256 {
		for at := range 17 {
			text := []byte("seventeen letters")
			text[at] = byte(c)
			if got, want := isXMLText(string(text)), c < 0x80 && isXMLChar(rune(c)); got != want {
				t.Errorf("isXMLText(%q) = %v", text, got)
			}
		}
	}
}

func FuzzParseXML(f *testing.F) {
	f.Add([]byte(`<?xml version="1.0"?><a xmlns="x" xmlns:p='y' p:q="&amp;">t<p:b/><![CDATA[<]]>&#65;<!-- c --></a>`))
	f.Add([]byte("\xff\xfe<\x00a\x00/\x00>\x00"))
	f.Fuzz(func(t *testing.T, frame []byte) {
		compareWithStandard(t, frame)
		root, err := RecoverXML(frame)
		if strictErr := errOf(ParseXML(frame)); fmt.Sprint(err) != fmt.Sprint(strictErr) {
			t.Errorf("RecoverXML says %v, and ParseXML %v", err, strictErr)
		}
		if !isXMLText(root.FullText()) {
			t.Errorf("forbidden characters in %q", root.FullText())
		}
	})
}

func BenchmarkParseXML(b *testing.B) {
	frame := []byte(serverExamples(b, "rfc8590")[0])
	b.SetBytes(int64(len(frame)))
	b.ReportAllocs()
	for b.Loop() {
		must(ParseXML(frame))
	}
}
