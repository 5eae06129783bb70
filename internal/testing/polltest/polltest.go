// Package polltest builds poll replies, and prints their events for comparison.
package polltest

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// Queued is the date of every [Frame].
const Queued = "2026-12-01T10:00:00Z"

// Frame is a poll reply with the given content of msg, and rest after msgQ.
func Frame(msg, rest string) string {
	return `<?xml version="1.0" encoding="UTF-8"?><epp xmlns="urn:ietf:params:xml:ns:epp-1.0"><response>` +
		`<result code="1301"><msg>Message follows</msg></result>` +
		`<msgQ count="3" id="201"><qDate>` + Queued + `</qDate><msg>` + msg + `</msg></msgQ>` + rest +
		`<trID><clTRID>C-1</clTRID><svTRID>S-1</svTRID></trID></response></epp>`
}

// Payload is a [Frame] with one element in its resData.
func Payload(msg, space, local, content string) string {
	return Frame(msg, fmt.Sprintf(`<resData><%s xmlns=%q>%s</%[1]s></resData>`, local, space, content))
}

// Samples returns every poll sample by its path below the samples folder.
func Samples(t testing.TB) map[string][]byte {
	t.Helper()
	root := testenv.Shared(t, "epp/samples")
	frames := map[string][]byte{}
	for _, pattern := range []string{"poll/*/*", "made/*"} {
		paths, err := filepath.Glob(filepath.Join(root, pattern))
		if err != nil || len(paths) == 0 {
			t.Fatalf("no samples match %s: %v", pattern, err)
		}
		for _, path := range paths {
			frame, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			frames[filepath.ToSlash(strings.TrimPrefix(path, root+string(filepath.Separator)))] = frame
		}
	}
	return frames
}

// Summary gives an event's kind, object and key fields on one line.
func Summary(e registrar.Event) string {
	parts := []string{string(e.Kind)}
	add := func(label string, values ...string) {
		if cmp.Or(values...) != "" {
			parts = append(parts, label+strings.Trim(strings.Join(values, "/"), "/"))
		}
	}
	add("", string(e.Object.Type), e.Object.Name)
	add("", string(e.Operation), e.Op)
	add("", string(e.Side))
	if t := e.Transfer; t != nil {
		add("", string(t.Status), string(t.Direction))
		add("to=", t.RequestedBy)
	}
	if v := e.PendingAction; v != nil {
		add("approved=", fmt.Sprint(v.Approved))
	}
	if b := e.Balance; b != nil {
		add("available=", b.Available, b.Currency)
		add("threshold=", b.Threshold)
		add("limit=", b.CreditLimit)
	}
	if w := e.Maintenance; w != nil {
		add("", w.Notice, w.Start.Format(time.RFC3339), w.End.Sub(w.Start).String())
	}
	if s := e.Snapshot; s != nil {
		if len(s.Statuses) > 0 {
			add("", fmt.Sprint(s.Statuses))
		}
		add("expires=", string(s.ExpiryDate))
		if len(s.DS) > 0 {
			add("ds=", fmt.Sprint(len(s.DS)))
		}
	}
	if c := e.Case; c != nil {
		add("case=", string(c.Type), c.ID)
	}
	add("legal=", string(e.Legal))
	add("topic=", e.Topic)
	if e.Urgent {
		add("", "urgent")
	}
	if e.Refresh {
		add("", "refresh")
	}
	return strings.Join(parts, " ")
}

// Summaries joins the [Summary] of each of a message's events.
func Summaries(m registrar.Message) string {
	lines := make([]string, len(m.Events))
	for i, e := range m.Events {
		lines[i] = Summary(e)
	}
	return strings.Join(lines, "; ")
}

// Expectations reads a file in which each sample's path is followed by its
// events, indented. It returns their [Summaries] by path.
func Expectations(t testing.TB, file string) map[string]string {
	t.Helper()
	text, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	want := map[string]string{}
	var path string
	for line := range strings.Lines(string(text)) {
		if strings.HasPrefix(line, "\t") {
			want[path] = strings.TrimPrefix(want[path]+"; "+strings.TrimSpace(line), "; ")
		} else {
			path = strings.TrimSpace(line)
		}
	}
	if len(want) == 0 {
		t.Fatalf("%s expects nothing", file)
	}
	return want
}
