package slacktest

import (
	"encoding/json"
	"fmt"
	"html"
	"net/url"
	"slices"
	"strings"

	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// Message is a message as it stands after its latest edit.
type Message struct {
	Channel   string
	Timestamp string
	// Thread is the timestamp of the message that this one replies to.
	Thread string
	// Text is what notifications show, and the whole message if it has no blocks.
	Text   string
	Blocks []Block
	Edits  int
}

// Block is the part of Block Kit that eppflow uses.
type Block struct {
	Type     string    `json:"type"`
	Text     *Text     `json:"text"`
	Fields   []Text    `json:"fields"`
	Elements []Element `json:"elements"`
}

// Text is a text object, as it was sent.
type Text struct {
	Type string `json:"type"`
	Text string `json:"text"`
}

// Element is a button, a menu, or a text in a context block.
type Element struct {
	Type        string   `json:"type"`
	Text        Text     `json:"text"`
	ActionID    string   `json:"action_id"`
	Value       string   `json:"value"`
	Placeholder Text     `json:"placeholder"`
	Options     []Option `json:"options"`
	Confirm     *struct {
		Text Text `json:"text"`
	} `json:"confirm"`
}

// Option is one choice of a menu.
type Option struct {
	Text  Text   `json:"text"`
	Value string `json:"value"`
}

// UnmarshalJSON reads a text object, or the bare string that stands in its
// place when the element is itself a text object.
func (t *Text) UnmarshalJSON(data []byte) error {
	if data[0] == '"' {
		return json.Unmarshal(data, &t.Text)
	}
	type object Text
	return json.Unmarshal(data, (*object)(t))
}

// Label is what a button or a menu says.
func (e Element) Label() string { return html.UnescapeString(e.Text.Text + e.Placeholder.Text) }

// Texts returns the text objects of all blocks, buttons aside.
func (m Message) Texts() []Text {
	var texts []Text
	for _, block := range m.Blocks {
		if block.Text != nil {
			texts = append(texts, *block.Text)
		}
		texts = append(texts, block.Fields...)
		if block.Type == "context" {
			for _, element := range block.Elements {
				texts = append(texts, Text{Type: element.Type, Text: element.Text.Text})
			}
		}
	}
	return texts
}

// String returns what a reader sees, buttons aside.
func (m Message) String() string {
	if len(m.Blocks) == 0 {
		return html.UnescapeString(m.Text)
	}
	var lines []string
	for _, text := range m.Texts() {
		lines = append(lines, html.UnescapeString(text.Text))
	}
	return strings.Join(lines, "\n")
}

// Contains reports whether a reader sees all the texts.
func (m Message) Contains(texts ...string) bool {
	shown := m.String()
	return !slices.ContainsFunc(texts, func(text string) bool { return !strings.Contains(shown, text) })
}

// Buttons returns the message's buttons and menus.
func (m Message) Buttons() []Element {
	var buttons []Element
	for _, block := range m.Blocks {
		if block.Type == "actions" {
			buttons = append(buttons, block.Elements...)
		}
	}
	return buttons
}

// Messages returns the messages of a channel, or of all for "", replies
// included, in the order of their posting.
func (s *Server) Messages(channel string) []Message {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.DeleteFunc(slices.Clone(s.messages), func(m Message) bool { return !matches(channel, m.Channel) })
}

// Await waits for a message in the channel that shows all the texts.
func (s *Server) Await(channel string, texts ...string) Message {
	s.t.Helper()
	var found Message
	testenv.Eventually(s.t, fmt.Sprintf("a Slack message in %s with %q", channel, texts), func() bool {
		for _, found = range s.Messages(channel) {
			if found.Contains(texts...) {
				return true
			}
		}
		return false
	})
	return found
}

// Delete removes a message, as a person might.
func (s *Server) Delete(message Message) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.messages = slices.DeleteFunc(s.messages, func(m Message) bool { return m.Timestamp == message.Timestamp })
}

func (s *Server) find(channel, timestamp string) int {
	return slices.IndexFunc(s.messages, func(m Message) bool { return m.Channel == channel && m.Timestamp == timestamp })
}

func (s *Server) post(call Call) (reply, string) {
	message, refusal := readMessage(call.Form)
	if refusal != "" {
		return nil, refusal
	}
	if message.Thread != "" && s.find(message.Channel, message.Thread) < 0 {
		return nil, "thread_not_found"
	}
	s.posted++
	message.Timestamp = fmt.Sprintf("%d.%06d", call.At.Unix(), s.posted)
	s.messages = append(s.messages, message)
	s.lastPost[message.Channel] = call.At
	return reply{"channel": message.Channel, "ts": message.Timestamp}, ""
}

func (s *Server) update(call Call) (reply, string) {
	edited, refusal := readMessage(call.Form)
	if refusal != "" {
		return nil, refusal
	}
	i := s.find(edited.Channel, call.Form.Get("ts"))
	if i < 0 {
		return nil, "message_not_found"
	}
	message := &s.messages[i]
	message.Text = edited.Text
	if call.Form.Has("blocks") {
		message.Blocks = edited.Blocks
	}
	message.Edits++
	return reply{"channel": message.Channel, "ts": message.Timestamp}, ""
}

// readMessage returns a message or Slack's code for what is wrong with it.
func readMessage(form url.Values) (Message, string) {
	message := Message{Channel: form.Get("channel"), Thread: form.Get("thread_ts"), Text: form.Get("text")}
	if form.Has("blocks") && json.Unmarshal([]byte(form.Get("blocks")), &message.Blocks) != nil {
		return message, "invalid_blocks_format"
	}
	return message, refusalOf(message)
}
