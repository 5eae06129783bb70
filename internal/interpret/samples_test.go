package interpret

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

// samples returns every poll sample by its path below the samples folder.
func samples(t testing.TB) map[string][]byte {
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

// summary gives an event's kind, object and key fields on one line.
func summary(e registrar.Event) string {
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

func summaries(m registrar.Message) string {
	lines := make([]string, len(m.Events))
	for i, e := range m.Events {
		lines[i] = summary(e)
	}
	return strings.Join(lines, "; ")
}

// expectations reads testdata/samples.txt: a path, and then its events, indented.
func expectations(t *testing.T) map[string][]string {
	t.Helper()
	text, err := os.ReadFile("testdata/samples.txt")
	if err != nil {
		t.Fatal(err)
	}
	want := map[string][]string{}
	var path string
	for line := range strings.Lines(string(text)) {
		if strings.HasPrefix(line, "\t") {
			want[path] = append(want[path], strings.TrimSpace(line))
		} else {
			path = strings.TrimSpace(line)
		}
	}
	return want
}

func TestEverySample(t *testing.T) {
	frames, want := samples(t), expectations(t)
	for path := range want {
		if frames[path] == nil {
			t.Errorf("%s is expected but is not among the samples", path)
		}
	}
	for path, frame := range frames {
		t.Run(path, func(t *testing.T) {
			if want[path] == nil {
				t.Fatal("the sample has no expectation in testdata/samples.txt")
			}
			message := Read(frame, Options{}).Message
			if got, want := summaries(message), strings.Join(want[path], "; "); got != want {
				t.Errorf("events:\n got %s\nwant %s", got, want)
			}
			if strings.HasPrefix(path, "poll/") && (message.ID == "" || message.Problem != "") {
				t.Errorf("id = %q, problem = %q", message.ID, message.Problem)
			}
		})
	}
}
