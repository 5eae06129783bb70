package interpret

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
)

type element = eppclient.Element

// envelope is the part of a reply that RFC 5730 defines. It is found by local
// names alone, since registries move it to namespaces of their own.
type envelope struct {
	root, response, queue *element
}

func openEnvelope(root *element) envelope {
	response := cmp.Or(Child(root, "response"), root)
	queue := Child(response, "msgQ")
	if queue == nil {
		queue = root.Find(eppclient.AnyNamespace, "msgQ") // an unclosed tag may have swallowed it
	}
	return envelope{root: root, response: response, queue: queue}
}

func (e envelope) id() string { return e.queue.Attribute("id") }

// whyNoMessage says what the frame is if it holds no poll message.
func (e envelope) whyNoMessage() string {
	result := Child(e.response, "result")
	code := result.Attribute("code")
	switch {
	case e.root == nil:
		return "it is not XML"
	case code == "1301":
		return ""
	case Child(e.root, "greeting") != nil:
		return "it is a greeting"
	case Child(e.root, "command") != nil, Child(e.root, "hello") != nil:
		return "it is a command"
	case strings.HasPrefix(code, "2"):
		return fmt.Sprintf("it is an error reply (%.4s %.200q)", code, Value(result, "msg"))
	case e.queue != nil && (len(e.queue.Children) > 0 || len(e.data())+len(e.extensions()) > 0):
		return ""
	case code == "1300":
		return "it says that the queue is empty"
	case e.queue != nil:
		return "it is the reply to an acknowledgement"
	case result != nil:
		return "it is the reply to another command, without a msgQ element"
	}
	return "it is not an EPP reply"
}

// data returns the payloads in resData, and those that the registry moved to
// extValue because we did not log in with their namespace (RFC 9038).
func (e envelope) data() []*element {
	var found []*element
	for _, resData := range Children(e.response, "resData") {
		found = append(found, resData.Children...)
	}
	for _, result := range Children(e.response, "result") {
		for _, extValue := range Children(result, "extValue") {
			if moved := Child(extValue, "value"); moved != nil {
				found = append(found, moved.Children...)
			}
		}
	}
	return found
}

// extensions includes what a registry has added to msgQ.
func (e envelope) extensions() []*element {
	var found []*element
	for _, extension := range Children(e.response, "extension") {
		found = append(found, extension.Children...)
	}
	if e.queue != nil {
		for _, stray := range e.queue.Children {
			if stray.Name.Local != "qDate" && stray.Name.Local != "msg" {
				found = append(found, stray)
			}
		}
	}
	return found
}

// Child returns e's first child called local in any namespace, or nil.
func Child(e *element, local string) *element { return e.Child(eppclient.AnyNamespace, local) }

// Children is [Child] for all of them.
func Children(e *element, local string) []*element { return e.All(eppclient.AnyNamespace, local) }

// Value returns the text of the first of the named children that has any, on one line.
func Value(e *element, locals ...string) string {
	for _, local := range locals {
		if text := Child(e, local).FullText(); text != "" {
			return text
		}
	}
	return ""
}

// fold reduces a name to its letters and digits in lower case, so that
// domainName, domain_name and DOMAIN-NAME are one.
func fold(name string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '-' || r == '_' || r == '.' || r == ' ':
			return -1
		case 'A' <= r && r <= 'Z':
			return r + 'a' - 'A'
		}
		return r
	}, name)
}

func containsAny(s string, parts ...string) bool {
	for _, part := range parts {
		if strings.Contains(s, part) {
			return true
		}
	}
	return false
}
