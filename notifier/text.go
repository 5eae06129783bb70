package notifier

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/slack-go/slack"
)

const ellipsis = "…"

// escape makes text safe for Slack, and cuts it to at most limit bytes, which
// are never fewer than the characters that Slack counts.
func escape(text string, limit int) string {
	var out strings.Builder
	cut := 0
	for _, r := range strings.TrimSpace(text) {
		switch {
		case r == '&':
			out.WriteString("&amp;")
		case r == '<':
			out.WriteString("&lt;")
		case r == '>':
			out.WriteString("&gt;")
		case r == '\r':
		case r != '\n' && r != '\t' && unicode.In(r, unicode.Cc, unicode.Bidi_Control):
			out.WriteRune(utf8.RuneError)
		default:
			out.WriteRune(r)
		}
		switch {
		case out.Len() > limit:
			return out.String()[:cut] + ellipsis
		case out.Len()+len(ellipsis) <= limit:
			cut = out.Len()
		}
	}
	return out.String()
}

// oneLine removes line breaks, so that a value cannot imitate the lines around it.
func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

// plain returns a text object in which Slack looks for no formatting, mention,
// link or emoji. Slack refuses an empty one.
func plain(escaped string) *slack.TextBlockObject {
	if escaped == "" {
		escaped = "–"
	}
	return &slack.TextBlockObject{Type: slack.PlainTextType, Text: escaped, Emoji: new(false)}
}

// pack joins parts into as few texts of at most limit bytes as it can. No part
// may be longer than that.
func pack(parts []string, separator string, limit int) []string {
	var texts []string
	for _, part := range parts {
		if last := len(texts) - 1; last >= 0 && len(texts[last])+len(separator)+len(part) <= limit {
			texts[last] += separator + part
		} else {
			texts = append(texts, part)
		}
	}
	return texts
}

// leading returns as many of the first parts as fit into room when joined.
func leading(parts []string, separator string, room int) []string {
	for i, part := range parts {
		room -= len(part) + len(separator)
		if room < 0 {
			return parts[:i]
		}
	}
	return parts
}
