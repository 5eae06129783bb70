package interpret

import (
	"encoding/json"
	"encoding/xml"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
)

// readMsg splits a msg element into its text and the payloads that registries
// put there as elements, as escaped XML or CDATA, or as JSON.
func readMsg(msg *element) (text string, payloads []*element, err error) {
	if msg == nil {
		return "", nil, nil
	}
	if len(msg.Children) > 0 {
		text, payloads = splitMarkup(msg)
		return text, payloads, nil
	}
	if strings.HasPrefix(msg.Text, "<") && strings.HasSuffix(msg.Text, ">") && containsAny(msg.Text, "</", "/>") {
		inner, err := eppclient.RecoverXML([]byte("<msg>" + msg.Text + "</msg>"))
		text, payloads = splitMarkup(inner)
		return text, payloads, err
	}
	if before, payload := cutJSON(msg.Text); payload != nil {
		if before == "" {
			before = proseIn(payload)
		}
		return before, []*element{payload}, nil
	}
	return msg.FullText(), nil, nil
}

// splitMarkup makes a payload of each structure in msg, and one of its loose values.
func splitMarkup(msg *element) (text string, payloads []*element) {
	loose := &element{Name: xml.Name{Local: "msg"}}
	for _, e := range msg.Children {
		if len(e.Children) > 0 || e.Name.Space != msg.Name.Space {
			payloads = append(payloads, e)
		} else {
			loose.Children = append(loose.Children, e)
		}
	}
	if len(loose.Children) > 0 {
		payloads = append(payloads, loose)
	}
	own, whole := oneLine(msg.Text), msg.FullText()
	switch {
	case own == "":
		return proseIn(msg), payloads
	case strings.HasPrefix(whole, own) && strings.ContainsAny(own[len(own)-1:], ".!"):
		return own, payloads // a whole sentence, and then data
	}
	return whole, payloads
}

func proseIn(e *element) string { return Value(e, "text", "message", "msg", "description", "desc") }

// cutJSON returns the JSON that text ends with, as a tree, and what precedes it.
func cutJSON(text string) (before string, payload *element) {
	start := strings.IndexByte(text, '{')
	if strings.HasPrefix(text, "[") {
		start = 0
	}
	if start < 0 {
		return "", nil
	}
	parsed, ok := parseJSON(text[start:])
	if !ok {
		return "", nil
	}
	payload = &element{Name: xml.Name{Local: "json"}}
	if object, ok := parsed.(map[string]any); ok {
		addMembers(payload, object, 0)
	} else {
		addJSON(payload, "item", parsed, 0)
	}
	return oneLine(text[:start]), payload
}

// parseJSON leaves a flood of values, each of which takes hundreds of bytes as
// an element, to be read as text.
func parseJSON(text string) (parsed any, ok bool) {
	if strings.Count(text, ",")+strings.Count(text, "[")+strings.Count(text, "{") > maxJSONValues {
		return nil, false
	}
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber() // amounts stay as they were written
	ok = decoder.Decode(&parsed) == nil && strings.TrimSpace(text[decoder.InputOffset():]) == ""
	return parsed, ok
}

func addMembers(parent *element, object map[string]any, depth int) {
	for _, key := range slices.Sorted(maps.Keys(object)) {
		addJSON(parent, clip(key, maxName), object[key], depth+1)
	}
}

// addJSON makes an element of a value, and of each item of an array.
func addJSON(parent *element, name string, parsed any, depth int) {
	if depth > maxJSONDepth {
		return
	}
	e := &element{Name: xml.Name{Local: name}}
	switch v := parsed.(type) {
	case []any:
		for _, item := range v {
			addJSON(parent, name, item, depth+1)
		}
		return
	case map[string]any:
		addMembers(e, v, depth)
	case string:
		e.Text = strings.TrimSpace(clip(v, maxText))
	case json.Number:
		e.Text = v.String()
	case bool:
		e.Text = strconv.FormatBool(v)
	}
	parent.Children = append(parent.Children, e)
}
