package notifier

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/eppflow/eppflow/internal/outbox/destination"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/testing/slacktest"
)

func anyMessage(t *rapid.T) destination.Message {
	text := func() string {
		piece := rapid.SampledFrom([]string{"", " ", "a", "&", "<!channel>", "<https://a.example|b>", "*b*\n", "語", "\xff\x00\u202e"}).Draw(t, "piece")
		return strings.Repeat(piece, rapid.SampledFrom([]int{1, 1, 20, 400, 3100}).Draw(t, "times"))
	}
	count := func() int { return rapid.SampledFrom([]int{0, 1, 2, 11, 110}).Draw(t, "count") }
	m := destination.Message{ID: 1 << 62, Outcome: text(), Alert: registrar.Alert{
		Kind:     registrar.AlertKind(rapid.SampledFrom([]string{text(), string(registrar.AlertDigest)}).Draw(t, "kind")),
		Registry: registrar.Registry(text()), Title: text(), Text: text(), Advice: text(), WorkflowID: text(),
	}}
	var choices []registrar.Field
	for range count() {
		m.Facts = append(m.Facts, registrar.Field{Name: text(), Value: text()})
		choices = append(choices, registrar.Field{Name: text(), Value: text()})
	}
	for range count() {
		m.Items = append(m.Items, registrar.AlertItem{
			Object: registrar.Ref{Type: registrar.Domain, Name: text()}, Note: text(), Changes: []registrar.Change{{Field: text(), To: text()}},
		})
	}
	for i := range count() {
		m.Buttons = append(m.Buttons, registrar.Button{Label: text(), Value: text(), Confirm: text(), Choices: choices[:i%2*len(choices)]})
	}
	return m
}

func TestAnyAlertFitsAndStaysText(t *testing.T) {
	slack, server := newTestSlack(t)
	link := regexp.MustCompile(`^<https://temporal\.example/[^<>|]*\|Open the workflow>$`)
	rapid.Check(t, func(r *rapid.T) {
		message, wantPlain := anyMessage(r), rapid.Bool().Draw(r, "plain")
		if wantPlain {
			server.Fail(slacktest.Fault{Error: "invalid_blocks", Times: 1})
		}
		if _, err := slack.Show(t.Context(), message, destination.Place{}); err != nil {
			r.Fatal(err)
		}
		got := server.Await("")
		server.Delete(got)
		if isPlain := len(got.Blocks) == 0; isPlain != wantPlain {
			r.Fatalf("sent as plain text: %t", isPlain)
		}
		for _, text := range append(got.Texts(), slacktest.Text{Type: "plain_text", Text: got.Text}) {
			if !link.MatchString(text.Text) && (text.Type != "plain_text" || strings.ContainsAny(text.Text, "<>\x00\u202e")) {
				r.Fatalf("Slack would interpret %+v", text)
			}
		}
	})
	for _, call := range server.Calls("chat.postMessage") {
		for name, want := range map[string]string{"mrkdwn": "false", "parse": "none", "unfurl_links": "false", "unfurl_media": "false"} {
			if got := call.Form.Get(name); got != want {
				t.Fatalf("%s = %q, want %q", name, got, want)
			}
		}
	}
}

func TestLongListAccountsForEveryObject(t *testing.T) {
	more := regexp.MustCompile(`… and (\d+) more\. For all of them, run: eppflow alerts show 42`)
	for _, total := range []int{2, 100, 1000, 100_000} {
		message := ursLock()
		item := message.Items[0]
		message.Items, message.ItemCount = nil, total
		for i := range min(total, 1000) {
			item.Object.Name = fmt.Sprintf("seized-%d.example", i)
			message.Items = append(message.Items, item)
		}
		text := strings.Join(draft(message).items(itemsRoom), "\n")
		shown, hidden := strings.Count(text, "seized-"), 0
		if match := more.FindStringSubmatch(text); match != nil {
			hidden, _ = strconv.Atoi(match[1])
		}
		if shown+hidden != total || shown < min(total, 150) || !strings.HasPrefix(text, fmt.Sprint(total, " domains:")) || !strings.Contains(text, "serverUpdateProhibited") {
			t.Errorf("of %d, %d are shown and %d said to be left out:\n%s", total, shown, hidden, text)
		}
	}
}

func TestEscapeCutsBetweenCharacters(t *testing.T) {
	for text, want := range map[string]string{
		"12345678":  "12345678",
		"123456789": "12345…",
		"a<b":       "a&lt;b",
		"ab&cd":     "ab…",
		"語語語":       "語…",
	} {
		if got := escape(text, 8); got != want {
			t.Errorf("escape(%q, 8) = %q, want %q", text, got, want)
		}
	}
}
