package interpret

import (
	"bytes"
	"fmt"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/testing/polltest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// room is what a frame of the default size has for content.
const room = eppclient.DefaultMaxFrameSize - 8<<10

func fill(unit string) string { return strings.Repeat(unit, room/len(unit)) }

func fillNumbered(format string) string {
	var b strings.Builder
	for i := 0; b.Len() < room; i++ {
		fmt.Fprintf(&b, format, i)
	}
	return b.String()
}

// Allocation is the measure because it does not depend on the machine's load.
// It counts garbage too, so it is several times the memory in use.
func TestCostlyFramesAreReadWithinABudget(t *testing.T) {
	testenv.Slow(t, "reads very large frames")
	const budget = 512 << 20
	text := func(msg string) string { return pollFrame(msg, "") }
	data := func(parts ...string) string { return pollFrame("", resData(foreign("news", strings.Join(parts, "")))) }
	long, ids := strings.Repeat("N", 1<<20), strings.Repeat("<id>1</id>", 200_000)
	for _, test := range []struct{ name, frame, problem string }{
		{"nesting", data(fill("<a>")), "levels of nesting"},
		{"elements", data(fill("<a/>")), "elements and attributes"},
		{"attributes", data(fill(`<a b="" c="" d="" e="" f="" g="" h=""/>`)), "elements and attributes"},
		{"escaped elements", text(fill("&lt;a/&gt;")), "elements and attributes"},
		{"bare brackets", text(fill("<")), "a bare <"},
		{"long parent", data("<", long, ">", ids, "</", long, ">"), "bytes in a name"},
		{"long namespace", data(`<x xmlns="`, long, `">`, ids, "</x>"), "bytes in a name"},
		{"long type", data(`<x type="`, long, `">`, ids, "</x>"), ""},
		{"long label", data(`<entry name="`, long, `">x`, ids, "</entry>"), ""},
		{"long reason", pollFrame("", resData(strings.Repeat(shopInfo, 3000))+changeData("", "<reason>"+long+"</reason>")), ""},
		{"words", text(fill("a ")), ""},
		{"names", text("Court order: " + fillNumbered("d%d.example ")), "only the first"},
		{"JSON values", text("[" + fill("1,") + "1]"), ""},
		{"JSON nesting", text(fill("[")), ""},
		{"secrets", data(fillNumbered("<pw>Xy%d-secret</pw>")), ""},
	} {
		t.Run(test.name, func(t *testing.T) {
			var before, after runtime.MemStats
			frame, began := []byte(test.frame), time.Now()
			runtime.ReadMemStats(&before)
			d := Read(frame, Options{Dialects: AllDialects})
			runtime.ReadMemStats(&after)
			allocated := after.TotalAlloc - before.TotalAlloc
			t.Logf("allocated %d MiB in %v", allocated>>20, time.Since(began).Round(time.Millisecond))
			if allocated > budget {
				t.Errorf("that is above %d MiB", budget>>20)
			}
			if m := d.Message; m.ID != "201" || !bytes.Equal(d.Frame, frame) || !strings.Contains(m.Problem, test.problem) {
				t.Errorf("got id %q and problem %q, want 201 and %q", m.ID, m.Problem, test.problem)
			}
			checkStorable(t, d)
		})
	}
}

func TestSecretsStayHiddenAtAnyDepth(t *testing.T) {
	down, up := strings.Repeat("<a>", 5*tagReach), strings.Repeat("</a>", 5*tagReach)
	for _, content := range []string{
		down + "<pw>x7Rk2-Zq</pw>" + up,
		"<authInfo>" + down + "x7Rk2-Zq" + up + "</authInfo>",
		"<authInfo>" + down + up + "x7Rk2-Zq</authInfo>",
	} {
		d := Read([]byte(pollFrame("", resData(foreign("news", content)))), Options{Dialects: AllDialects})
		if d.Masked == nil || bytes.Contains(d.Masked, []byte("x7Rk2")) {
			t.Errorf("the secret shows in %.20s…%s", content, content[len(content)-20:])
		}
	}
}

func TestOrderOverManyNamesMarksEach(t *testing.T) {
	events := Read([]byte(pollFrame("Locked by court order: one.example, two.example, three.example", "")), Options{Dialects: AllDialects}).Message.Events
	for _, event := range events {
		if event.Legal != "court" || event.LegalRule == "" || len(events) != 3 {
			t.Errorf("one of %d events is %s", len(events), polltest.Summary(event))
		}
	}
}
