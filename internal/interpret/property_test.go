package interpret

import (
	"bytes"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"io"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/testing/polltest"
)

var encodings = map[string]encoding.Encoding{
	"UTF-8":      unicode.UTF8,
	"utf-8":      unicode.UTF8BOM,
	"UTF-16":     unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
	"UTF-16LE":   unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
	"ISO-8859-1": charmap.ISO8859_1,
}

// encode writes a UTF-8 frame in another encoding, and declares that.
func encode(frame, label string) []byte {
	frame = strings.Replace(frame, `encoding="UTF-8"`, `encoding="`+label+`"`, 1)
	encoded, _ := encoding.HTMLEscapeUnsupported(encodings[label].NewEncoder()).String(frame) // every character has a form
	return []byte(encoded)
}

// respeller writes a frame anew with random prefixes and white space. It reads
// with encoding/xml, so it shares no mistake with the parser under test.
type respeller struct {
	*rand.Rand
	changeCase bool
	out        strings.Builder
}

func (r *respeller) respell(t *testing.T, frame []byte) []byte {
	t.Helper()
	decoder := xml.NewDecoder(strings.NewReader(eppclient.FrameText(frame)))
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	r.out.WriteString(`<?xml version="1.0" encoding="UTF-8"?>`)
	var open []string
	for {
		token, err := decoder.Token()
		if err != nil {
			break
		}
		switch token := token.(type) {
		case xml.StartElement:
			open = append(open, r.start(token))
		case xml.EndElement:
			r.out.WriteString("</" + open[len(open)-1] + r.space(0) + ">" + r.space(0))
			open = open[:len(open)-1]
		case xml.CharData:
			r.text(string(token))
		}
	}
	labels := slices.Sorted(maps.Keys(encodings))
	return encode(r.out.String(), labels[r.IntN(len(labels))])
}

func (r *respeller) start(e xml.StartElement) (tag string) {
	tag, declaration := e.Name.Local, "xmlns"
	if prefix := []string{"", "a", "domain", "host", "epp", "ns-1.0"}[r.IntN(6)]; prefix != "" && e.Name.Space != "" {
		tag, declaration = prefix+":"+tag, "xmlns:"+prefix
	}
	fmt.Fprintf(&r.out, `<%s%s%s="%s"`, tag, r.space(1), declaration, e.Name.Space)
	r.Shuffle(len(e.Attr), func(i, j int) { e.Attr[i], e.Attr[j] = e.Attr[j], e.Attr[i] })
	for _, attr := range e.Attr {
		if attr.Name.Space == "" && attr.Name.Local != "xmlns" {
			fmt.Fprintf(&r.out, `%s%s%s='%s'`, r.space(1), attr.Name.Local, r.space(0), escaper.Replace(attr.Value))
		}
	}
	r.out.WriteString(">" + r.space(0))
	return tag
}

func (r *respeller) text(text string) {
	for word := range strings.FieldsSeq(text) {
		if r.changeCase && isDomainName(word) && isRegistrable(word) && !strings.HasPrefix(word, "com.") {
			word = strings.Map(func(c rune) rune { return []rune{c, []rune(strings.ToUpper(string(c)))[0]}[r.IntN(2)] }, word)
		}
		if r.IntN(4) == 0 {
			r.out.WriteString("<![CDATA[" + word + "]]>" + r.space(1))
		} else {
			r.out.WriteString(escaper.Replace(word) + r.space(1))
		}
	}
}

func (r *respeller) space(atLeast int) string {
	var b strings.Builder
	for range atLeast + r.IntN(3) {
		b.WriteString([]string{" ", "\t", "\n", "\r\n"}[r.IntN(4)])
	}
	return b.String()
}

func TestSpellingNeverChangesTheResult(t *testing.T) {
	const seeds = 10
	for path, frame := range polltest.Samples(t) {
		want := Read(frame, Options{Dialects: AllDialects})
		if want.Message.Problem != "" {
			continue
		}
		for seed := range uint64(seeds) {
			r := respeller{Rand: rand.New(rand.NewPCG(seed, uint64(len(frame)))), changeCase: seed%2 == 1}
			variant := r.respell(t, frame)
			got := Read(variant, Options{Dialects: AllDialects})
			options := cmp.Options{byValue}
			if r.changeCase {
				// The text and the fields quote names as they were written.
				options = append(options, cmpopts.IgnoreFields(registrar.Message{}, "Text", "Fields"))
			} else if got.Identity != want.Identity || got.Substance != want.Substance {
				t.Errorf("%s, seed %d: the digests differ", path, seed)
			}
			if diff := cmp.Diff(want.Message, got.Message, options); diff != "" || (got.Masked == nil) != (want.Masked == nil) {
				t.Fatalf("%s, seed %d (-original +respelled):\n%s\n%s", path, seed, diff, eppclient.FrameText(variant))
			}
		}
	}
}

// checkStorable asserts what the database and the rules rely on in any delivery.
func checkStorable(t *testing.T, d registrar.Delivery) {
	t.Helper()
	m := d.Message
	encoded, err := json.Marshal(m)
	if err != nil || bytes.Contains(bytes.ReplaceAll(encoded, []byte(`\\`), nil), []byte(`\u0000`)) {
		t.Fatalf("the message cannot be stored as JSON: %v\n%.2000s", err, encoded)
	}
	if !utf8.ValidString(m.ID+m.Text+m.Type+m.Problem) || !utf8.Valid(d.Masked) || strings.Contains(m.Problem, "interpreter failed") {
		t.Fatalf("invalid text or a fault: %.2000s", encoded)
	}
	if len(m.Events) == 0 || len(m.ID) > maxID || len(m.Type) > maxName || len(m.Text) > maxText || len(m.Fields) > maxFields+1 {
		t.Fatalf("out of bounds: %.2000s", encoded)
	}
	for _, e := range m.Events {
		switch {
		case len(e.Object.Name) > maxName, e.Case != nil && len(e.Case.ID) > maxName, e.Snapshot != nil && len(e.Snapshot.ROID) > maxName:
			t.Fatalf("a key is too long: %.2000s", polltest.Summary(e))
		case e.Kind == registrar.KindTransfer && (e.Transfer == nil || e.Transfer.Status == ""),
			e.Kind == registrar.KindPendingAction && e.PendingAction == nil,
			e.Kind == registrar.KindLowBalance && e.Balance == nil,
			e.Kind == registrar.KindChange && e.Operation == "":
			t.Fatalf("an event lacks its details: %s", polltest.Summary(e))
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add([]byte(pollFrame(`{"domain":"shop.example","pw":"x7Rk-2fQ9"}`, "")))
	f.Add([]byte(pollFrame("The auth code is 'x7Rk' &amp; <b>more</b>", resData(trnData("pending")))))
	f.Add(encode(pollFrame("", resData(shopInfo)+changeData("", "<operation>update</operation>")), "UTF-16"))
	for _, frame := range polltest.Samples(f) {
		f.Add(frame)
	}
	f.Fuzz(func(t *testing.T, frame []byte) {
		delivery := Read(frame, Options{Dialects: AllDialects})
		checkStorable(t, delivery)
		if diff := cmp.Diff(delivery, Read(frame, Options{Dialects: AllDialects}), byValue); diff != "" {
			t.Errorf("two readings differ:\n%s", diff)
		}
	})
}
