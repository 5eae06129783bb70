package notifier

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/slack-go/slack"

	"github.com/eppflow/eppflow/internal/outbox/destination"
	"github.com/eppflow/eppflow/internal/registrar"
)

// Slack's limits. Breaking one loses the whole message.
const (
	maxHeader  = 150
	maxSection = 3000
	maxField   = 2000
	maxFields  = 10
	maxText    = 4000
)

// How a message's room is shared out, in bytes. Slack also refuses messages
// that are too large as a whole.
const (
	titleRoom  = 500
	textRoom   = 2500
	factsRoom  = 3500
	itemsRoom  = 4000
	adviceRoom = 1200
	footerRoom = 600
	linkRoom   = 1500
	shownFacts = 20
)

// content is a message ready to send. All its text is escaped.
type content struct {
	// text is what notifications show, or the whole message if there are no blocks.
	text   string
	blocks []slack.Block
}

// draft formats the parts of a message.
type draft destination.Message

func render(message destination.Message, link string) content {
	m := draft(message)
	header, title := escape(m.title(), maxHeader), escape(m.title(), titleRoom)
	blocks := []slack.Block{slack.NewHeaderBlock(plain(header))}
	section := func(texts ...string) {
		for _, text := range texts {
			if text != "" {
				blocks = append(blocks, slack.NewSectionBlock(plain(text), nil, nil))
			}
		}
	}
	if title != header {
		section(title)
	}
	section(escape(m.Text, textRoom))
	for facts := range slices.Chunk(m.facts(factsRoom), maxFields) {
		blocks = append(blocks, slack.NewSectionBlock(nil, registrar.Map(facts, plain), nil))
	}
	section(m.items(itemsRoom)...)
	section(escape(m.conclusion(), adviceRoom))
	if controls := controls(m.Buttons, m.Installation); len(controls) > 0 && m.Outcome == "" {
		blocks = append(blocks, slack.NewActionBlock("buttons", controls...))
	}

	var footer []slack.MixedElement
	if link != "" {
		target := strings.NewReplacer("&", "&amp;", "<", "%3C", ">", "%3E", "|", "%7C").Replace(link)
		if len(target) <= linkRoom {
			footer = append(footer, &slack.TextBlockObject{Type: slack.MarkdownType, Text: "<" + target + "|Open the workflow>", Verbatim: true})
			m.WorkflowID = ""
		}
	}
	footer = append(footer, plain(escape(m.footer(), footerRoom)))
	return content{text: title, blocks: append(blocks, slack.NewContextBlock("", footer...))}
}

// renderPlain is for when Slack refuses the blocks. It has no buttons.
func renderPlain(message destination.Message, link string) content {
	const share = maxText / 8
	m := draft(message)
	lines := slices.Concat(
		[]string{escape(m.title(), share/2), escape(m.Text, share)},
		m.facts(2*share),
		m.items(2*share),
		[]string{escape(m.conclusion(), share), escape(link, share/2), escape(m.footer(), share/2)},
	)
	return content{text: strings.Join(slices.DeleteFunc(lines, func(line string) bool { return line == "" }), "\n")}
}

func (m draft) title() string { return cmp.Or(oneLine(m.Title), oneLine(string(m.Kind)), "Alert") }

// facts returns a line for each fact that has a value. Where they exceed room,
// the longest are cut.
func (m draft) facts(room int) []string {
	var facts []string
	for _, fact := range m.Facts {
		if value := oneLine(fact.Value); value != "" {
			facts = append(facts, oneLine(fact.Name)+": "+value)
		}
	}
	if len(facts) > shownFacts {
		facts = append(facts[:shownFacts-1], fmt.Sprintf("… and %d more", len(facts)-shownFacts+1))
	}
	lines := make([]string, len(facts))
	for limit := maxField; ; limit -= limit/8 + 1 {
		for i, fact := range facts {
			lines[i] = escape(fact, limit)
		}
		if len(leading(lines, "\n", room)) == len(lines) {
			return lines
		}
	}
}

// items returns the list of objects as sections that together fit into room:
// each object with its changes if that fits, and otherwise the first in full
// and the names of as many as fit.
func (m draft) items(room int) []string {
	const (
		nameRoom    = 300
		remarksRoom = 150 // for the count and the way to the rest
	)
	total := max(m.ItemCount, len(m.Items))
	if len(m.Items) == 0 {
		return nil
	}
	room -= remarksRoom
	var lines, details, names []string
	if total > 1 {
		lines = append(lines, fmt.Sprintf("%d %ss:", total, escape(m.itemNoun(), 20)))
	}
	for _, item := range m.Items {
		details = append(details, escape(describe(item), min(room, maxSection)-1))
		names = append(names, escape(oneLine(item.Object.Name), nameRoom))
	}

	shown := len(leading(details, "\n", room))
	if shown == total || m.Kind == registrar.AlertDigest {
		lines = append(lines, details[:shown]...)
	} else {
		first := escape(describe(m.Items[0]), room/3)
		rest := leading(names[1:], ", ", room-len(first))
		lines = append(append(lines, first), pack(rest, ", ", maxSection)...)
		shown = 1 + len(rest)
		if shown == total {
			lines = append(lines, "For what changed in each, run: "+m.command())
		}
	}
	if shown < total {
		lines = append(lines, fmt.Sprintf("… and %d more. For all of them, run: %s", total-shown, m.command()))
	}
	return pack(lines, "\n", maxSection)
}

func (m draft) itemNoun() string {
	first := m.Items[0].Object.Type
	if first == "" || slices.ContainsFunc(m.Items, func(item registrar.AlertItem) bool { return item.Object.Type != first }) {
		return "object"
	}
	return string(first)
}

func describe(item registrar.AlertItem) string {
	text := oneLine(item.Object.String())
	if note := oneLine(item.Note); note != "" {
		text += " – " + note
	}
	for _, change := range item.Changes {
		text += "\n  • " + oneLine(change.String())
	}
	return text
}

func (m draft) conclusion() string {
	switch {
	case m.Outcome != "":
		return "Outcome: " + m.Outcome
	case m.Advice != "":
		return "What to do: " + m.Advice
	}
	return ""
}

// footer gives the time, because an outage can delay a message long after its
// event. It also gives the kind, under which the runbook lists the alert.
func (m draft) footer() string {
	parts := []string{m.command(), string(m.Kind), string(m.Registry)}
	if !m.RaisedAt.IsZero() {
		parts = append(parts, m.RaisedAt.UTC().Format("2006-01-02 15:04:05 UTC"))
	}
	if m.WorkflowID != "" {
		parts = append(parts, "workflow "+m.WorkflowID)
	}
	return oneLine(strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), " · "))
}

func (m draft) command() string { return fmt.Sprint("eppflow alerts show ", m.ID) }
