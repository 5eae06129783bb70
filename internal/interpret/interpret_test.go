package interpret

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/legaltext"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/testing/polltest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// AllDialects is set by dialects_test.go, which may import the profiles.
var AllDialects []Dialect

const queued = polltest.Queued

var pollFrame = polltest.Frame

func resData(payload string) string { return "<resData>" + payload + "</resData>" }

func mapping(object, local, content string) string {
	return fmt.Sprintf(`<%s xmlns="urn:ietf:params:xml:ns:%s-1.0">%s</%[1]s>`, local, object, content)
}

func foreign(local, content string) string {
	return fmt.Sprintf(`<%s xmlns="https://registry.example/ns/news-1.0">%s</%[1]s>`, local, content)
}

func changeData(state, content string) string {
	return `<extension><changeData xmlns="urn:ietf:params:xml:ns:changePoll-1.0"` + state + `>` + content + `</changeData></extension>`
}

var shopInfo = mapping("domain", "infData", `<name>shop.example</name><roid>D1-EX</roid><status s="ok"/><clID>us</clID>`)

func messageIn(frame string) registrar.Message {
	return Read([]byte(frame), Options{Dialects: AllDialects}).Message
}

type eventCase struct{ name, frame, want string }

func checkEvents(t *testing.T, cases []eventCase) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			if got := polltest.Summaries(messageIn(c.frame)); got != c.want {
				t.Errorf("events:\n got %s\nwant %s", got, c.want)
			}
		})
	}
}

func instant(t *testing.T, text string) time.Time {
	t.Helper()
	at, err := time.Parse(time.RFC3339, text)
	if err != nil {
		t.Fatal(err)
	}
	return at
}

func TestDecodeSaysWhatElseAFrameIs(t *testing.T) {
	reply := func(code, rest string) string {
		return `<epp><response><result code="` + code + `"><msg>Done</msg></result>` + rest + `</response></epp>`
	}
	for frame, want := range map[string]string{
		"":                                "not XML",
		"421 Too many connections":        "not XML",
		"<html><p>Bad gateway</p></html>": "not an EPP reply",
		"<epp><greeting/></epp>":          "a greeting",
		"<epp><command/></epp>":           "a command",
		reply("1300", ""):                 "queue is empty",
		reply("2303", ""):                 `error reply (2303 "Done")`,
		reply("1000", `<msgQ count="1" id="7"/>`): "acknowledgement",
		reply("1000", resData(shopInfo)):          "another command",
	} {
		delivery, err := Decode([]byte(frame), Options{Dialects: AllDialects})
		if !errors.Is(err, ErrNotPollMessage) || !strings.Contains(err.Error(), want) {
			t.Errorf("Decode(%q) = %v, want %q", frame, err, want)
		}
		if m := delivery.Message; !strings.Contains(m.Problem, want) || len(m.Events) != 1 || m.Events[0].Kind != registrar.KindUnknown {
			t.Errorf("message for %q = %+v", frame, m)
		}
	}
}

func TestDecodeRefusesRealAcknowledgements(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(testenv.Shared(t, "epp/samples/acks"), "*"))
	if len(paths) == 0 {
		t.Fatal("no samples")
	}
	for _, path := range paths {
		frame, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		if _, err := Decode(frame, Options{Dialects: AllDialects}); !errors.Is(err, ErrNotPollMessage) {
			t.Errorf("%s: error = %v", filepath.Base(path), err)
		}
	}
}

func TestBrokenFramesChangeNothingButStillAlert(t *testing.T) {
	lock := changeData("", `<operation op="purge">delete</operation><caseId type="urs">u1</caseId><reason>A & B</reason>`)
	whole := pollFrame("Locked", resData(shopInfo))
	for _, c := range []eventCase{
		{"bare ampersand", pollFrame("Locked", resData(shopInfo)+lock), "unknown domain/shop.example case=urs/u1 legal=urs refresh"},
		{"cut short", whole[:strings.Index(whole, "<clID>")], "unknown domain/shop.example refresh"},
		{"too deep", pollFrame("Locked", resData(strings.Repeat("<a>", 5000)+strings.Repeat("</a>", 5000))), "unknown topic=lock"},
		{"DTD", strings.Replace(pollFrame("Locked", ""), "<epp ", `<!DOCTYPE epp><epp `, 1), "unknown topic=lock"},
		{"NUL and stray bytes", pollFrame("Locked\x00\xff", ""), "unknown topic=lock"},
	} {
		t.Run(c.name, func(t *testing.T) {
			delivery, err := Decode([]byte(c.frame), Options{Dialects: AllDialects})
			m := delivery.Message
			if err != nil || m.ID != "201" || m.Problem == "" || !m.QueuedAt.Equal(instant(t, queued)) || !strings.HasPrefix(m.Text, "Locked") {
				t.Errorf("message = %+v, error = %v", m, err)
			}
			if got, want := polltest.Summaries(m), c.want; got != want {
				t.Errorf("events:\n got %s\nwant %s", got, want)
			}
			checkStorable(t, delivery)
		})
	}
}

func TestIDSurvivesAnUnclosedComment(t *testing.T) {
	if m := messageIn(strings.Replace(pollFrame("Hello", ""), "Message follows", "<!--", 1)); m.ID != "201" || m.Problem == "" {
		t.Errorf("message = %+v", m)
	}
}

func TestDatesAreUTCAndTheExpiryKeepsItsDay(t *testing.T) {
	prague := time.FixedZone("CET", 3600)
	for _, c := range []struct {
		written string
		zone    *time.Location
		want    string
	}{
		{"2027-06-01T00:00:00+02:00", nil, "2027-05-31T22:00:00Z"},
		{" 2027-06-01T00:00:00.000000+0200\n", prague, "2027-05-31T22:00:00Z"},
		{"2027-06-01T00:00:00", prague, "2027-05-31T23:00:00Z"},
		{"2027-06-01", nil, "2027-06-01T00:00:00Z"},
	} {
		renewal := resData(mapping("domain", "renData", "<name>shop.example</name><exDate>"+c.written+"</exDate>"))
		m := Read([]byte(strings.Replace(pollFrame("", renewal), queued, c.written, 1)), Options{Dialects: AllDialects, Zone: c.zone}).Message
		event := m.Events[0]
		for _, at := range []time.Time{m.QueuedAt, event.At, event.Snapshot.ExpiresAt} {
			if got := at.Format(time.RFC3339); got != c.want {
				t.Errorf("%q gives %s, want %s", c.written, got, c.want)
			}
		}
		if event.Snapshot.ExpiryDate != "2027-06-01" {
			t.Errorf("%q gives the day %s", c.written, event.Snapshot.ExpiryDate)
		}
	}
}

func TestOperatorPatternsClassify(t *testing.T) {
	classifier, err := legaltext.NewClassifier([]legaltext.LegalPattern{{Kind: registrar.LegalCourt, Pattern: "directive 17"}})
	if err != nil {
		t.Fatal(err)
	}
	event := Read([]byte(pollFrame("shop.example held under Directive 17", "")), Options{Dialects: AllDialects, Classifier: classifier}).Message.Events[0]
	if event.Legal != registrar.LegalCourt || event.LegalRule == "" {
		t.Errorf("legal = %q by %q", event.Legal, event.LegalRule)
	}
}

func TestReadTreeEqualsRead(t *testing.T) {
	testenv.Slow(t, "reads every sample three times")
	for path, frame := range polltest.Samples(t) {
		root, _ := eppclient.ParseXML(frame)
		want := Read(frame, Options{Dialects: AllDialects})
		for range 2 { // the second reading shows that the first left the tree alone
			if diff := cmp.Diff(want, ReadTree(frame, root, Options{Dialects: AllDialects}), byValue); diff != "" {
				t.Errorf("%s (-Read +ReadTree):\n%s", path, diff)
			}
		}
	}
}

func TestMadeSamplesKeepTheirText(t *testing.T) {
	frames := polltest.Samples(t)
	latin := Read(frames["made/latin1.xml"], Options{Dialects: AllDialects}).Message
	if !strings.HasPrefix(latin.Text, "Domínio") || latin.Events[0].Who != "Jurídico" {
		t.Errorf("text = %q, who = %q", latin.Text, latin.Events[0].Who)
	}
	if broken := Read(frames["made/not-well-formed.xml"], Options{Dialects: AllDialects}).Message; broken.ID != "77" || !strings.Contains(broken.Text, " & ") {
		t.Errorf("id = %q, text = %q", broken.ID, broken.Text)
	}
}

func BenchmarkRead(b *testing.B) {
	frames := polltest.Samples(b)
	drained, err := os.ReadFile("testdata/name-server-change.xml") // what internal/testing/bench queues
	if err != nil {
		b.Fatal(err)
	}
	for name, frame := range map[string][]byte{
		"name servers": drained,
		"urs lock":     frames["poll/rfc/rfc8590-registry-initiated-update-of-domain-2.xml"],
		"routine":      frames["made/not-a-court-order.xml"],
		"transfer":     frames["poll/generic/instant-transfer-requested.xml"],
		"auth code":    frames["made/auth-code-in-message.xml"],
	} {
		root, _ := eppclient.ParseXML(frame)
		for variant, root := range map[string]*element{"frame": nil, "tree": root} {
			b.Run(name+"/"+variant, func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					ReadTree(frame, root, Options{Dialects: AllDialects})
				}
			})
		}
	}
}

func TestReadingWithoutDialectsIsRefused(t *testing.T) {
	defer func() {
		if recover() == nil {
			t.Error("a caller that forgot the dialects was served")
		}
	}()
	Read([]byte(pollFrame("Hello", "")), Options{})
}
