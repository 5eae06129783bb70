package eppclient

import (
	"encoding/xml"
	"slices"
)

// NewElement returns an element with the given children, leaving out nil ones.
func NewElement(space, local string, children ...*Element) *Element {
	e := &Element{Name: xml.Name{Space: space, Local: local}}
	return e.Append(children...)
}

// Add appends a new child in e's own namespace, and returns the child. The text may be empty.
func (e *Element) Add(local, text string) *Element {
	if e == nil {
		return nil
	}
	child := &Element{Name: xml.Name{Space: e.Name.Space, Local: local}, Text: text}
	e.Children = append(e.Children, child)
	return child
}

// Append appends the children that are not nil, and returns e.
func (e *Element) Append(children ...*Element) *Element {
	for _, child := range children {
		if e != nil && child != nil {
			e.Children = append(e.Children, child)
		}
	}
	return e
}

// Remove takes out every child with the given name, and returns them. The
// namespace may be [AnyNamespace].
func (e *Element) Remove(space, local string) []*Element {
	removed := e.All(space, local)
	if len(removed) > 0 {
		e.Children = slices.DeleteFunc(e.Children, func(child *Element) bool { return child.Is(space, local) })
	}
	return removed
}

// SetAttribute sets the attribute called local, or removes it if value is empty. It returns e.
func (e *Element) SetAttribute(local, value string) *Element {
	if e == nil {
		return nil
	}
	e.Attr = slices.DeleteFunc(e.Attr, func(attr xml.Attr) bool { return attr.Name.Local == local })
	if value != "" {
		e.Attr = append(e.Attr, xml.Attr{Name: xml.Name{Local: local}, Value: value})
	}
	return e
}

// ReplaceNamespace moves e and its descendants, where they are in the namespace from, to another.
func (e *Element) ReplaceNamespace(from, to string) {
	if e != nil && e.Name.Space == from {
		e.Name.Space = to
	}
	for _, child := range e.children() {
		child.ReplaceNamespace(from, to)
	}
}

// clone returns a deep copy of e.
func (e *Element) clone() *Element {
	c := *e
	c.Attr, c.Children = slices.Clone(e.Attr), each(e.Children, (*Element).clone)
	return &c
}

// merged returns one element with the children of all, under the name of the first.
func merged(elements []*Element) *Element {
	switch len(elements) {
	case 0:
		return nil
	case 1:
		return elements[0]
	}
	whole := &Element{Name: elements[0].Name}
	for _, e := range elements {
		whole.Append(e.Children...)
	}
	return whole
}
