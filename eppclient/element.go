package eppclient

import (
	"encoding/xml"
	"iter"
	"slices"
	"strings"
)

// Element is an XML element whose names are resolved to namespaces.
//
// Every method accepts a nil receiver, so a path into optional content needs no checks:
//
//	root.Get("response").Get("msgQ").Attribute("id")
type Element struct {
	Name     xml.Name
	Attr     []xml.Attr // without namespace declarations
	Children []*Element
	Text     string // the element's own character data, without surrounding white space

	// The untrimmed runs of text that keep mixed content in order.
	textBefore string // in the parent, between the previous sibling and this element
	textAtEnd  string // after the last child
}

// Is reports whether e has the given name. The namespace may be [AnyNamespace].
func (e *Element) Is(space, local string) bool {
	return e != nil && e.Name.Local == local && (space == AnyNamespace || e.Name.Space == space)
}

// Child returns the first child with the given name, or nil.
func (e *Element) Child(space, local string) *Element {
	if e == nil {
		return nil
	}
	for _, child := range e.Children {
		if child.Is(space, local) {
			return child
		}
	}
	return nil
}

// All returns every child with the given name.
func (e *Element) All(space, local string) []*Element {
	if e == nil {
		return nil
	}
	var found []*Element
	for _, child := range e.Children {
		if child.Is(space, local) {
			found = append(found, child)
		}
	}
	return found
}

// Get returns the first child called local in e's own namespace, or nil.
func (e *Element) Get(local string) *Element {
	if e == nil {
		return nil
	}
	return e.Child(e.Name.Space, local)
}

// GetAll returns every child called local in e's own namespace.
func (e *Element) GetAll(local string) []*Element {
	if e == nil {
		return nil
	}
	return e.All(e.Name.Space, local)
}

// Find returns the first element with the given name at any depth below e, or nil.
func (e *Element) Find(space, local string) *Element {
	for d := range e.Descendants() {
		if d.Is(space, local) {
			return d
		}
	}
	return nil
}

// Descendants yields every element below e in document order.
func (e *Element) Descendants() iter.Seq[*Element] {
	return func(yield func(*Element) bool) { e.walk(yield) }
}

func (e *Element) walk(yield func(*Element) bool) bool {
	for _, child := range e.children() {
		if !yield(child) || !child.walk(yield) {
			return false
		}
	}
	return true
}

func (e *Element) children() []*Element {
	if e == nil {
		return nil
	}
	return e.Children
}

// Attribute returns the value of the attribute called local, in any
// namespace, without surrounding white space. It is "" when there is none.
func (e *Element) Attribute(local string) string {
	if e == nil {
		return ""
	}
	for _, attr := range e.Attr {
		if attr.Name.Local == local {
			return trimSpace(attr.Value)
		}
	}
	return ""
}

// Value returns e.Text, or "" when e is nil.
func (e *Element) Value() string {
	if e == nil {
		return ""
	}
	return e.Text
}

// FullText returns the text of e and all its descendants in document order,
// with each run of white space reduced to one space. A tag separates words.
func (e *Element) FullText() string {
	if e == nil {
		return ""
	}
	if len(e.Children) == 0 && isOneLine(e.Text) {
		return e.Text
	}
	var words strings.Builder
	e.writeWords(&words)
	return words.String()
}

// isOneLine reports whether the only white space in text is single spaces between words.
func isOneLine(text string) bool {
	previous := byte(' ')
	for _, c := range []byte(text) {
		if c < ' ' || c == ' ' && previous == ' ' {
			return false
		}
		previous = c
	}
	return previous != ' '
}

func (e *Element) writeWords(words *strings.Builder) {
	write := func(text string) {
		words.Grow(len(text))
		for word := range strings.FieldsFuncSeq(text, isSpace) {
			if words.Len() > 0 {
				words.WriteByte(' ')
			}
			words.WriteString(word)
		}
	}
	for _, child := range e.Children {
		write(child.textBefore)
		child.writeWords(words)
	}
	write(e.finalText())
}

// finalText returns the text after the last child. In an element that a caller
// built, where no order is recorded, that is all of Text.
func (e *Element) finalText() string {
	if slices.ContainsFunc(e.Children, func(child *Element) bool { return trimSpace(child.textBefore) != "" }) {
		return e.textAtEnd
	}
	return e.Text
}

// isSpace reports whether r is white space as XML defines it.
func isSpace(r rune) bool { return r == ' ' || r == '\n' || r == '\t' || r == '\r' }

func trimSpace(s string) string {
	for s != "" && isSpace(rune(s[0])) {
		s = s[1:]
	}
	for s != "" && isSpace(rune(s[len(s)-1])) {
		s = s[:len(s)-1]
	}
	return s
}
