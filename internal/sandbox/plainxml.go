package sandbox

import (
	"encoding/xml"
	"slices"
	"strings"
)

// plainParser reads the XML of nearly every command several times faster than encoding/xml: ASCII
// elements, attributes and text. It gives up on anything else, well-formed or not, so encoding/xml
// alone decides what is refused.
type plainParser struct {
	rest     string
	bindings []binding // innermost last
}

type binding struct{ prefix, namespace string }

var plainDeclarations = []string{
	`<?xml version="1.0" encoding="UTF-8"?>`,
	`<?xml version="1.0" encoding="UTF-8" standalone="no"?>`,
}

// parsePlainXML returns nil if it gives up.
func parsePlainXML(frame []byte) *node {
	if slices.ContainsFunc(frame, func(c byte) bool { return c < ' ' && c != '\n' && c != '\t' || c > '~' || c == '&' || c == ']' }) {
		return nil
	}
	p := plainParser{rest: string(frame)}
	for _, declaration := range plainDeclarations {
		p.skip(declaration)
	}
	p.skipSpace()
	root := p.element(1)
	p.skipSpace()
	if p.rest != "" {
		return nil
	}
	return root
}

func (p *plainParser) element(depth int) *node {
	if depth > maxDepth || !p.skip("<") {
		return nil
	}
	n, outer := &node{}, len(p.bindings)
	tag, ok := p.startTag(n)
	closed := ok && (p.skip("/>") || p.skip(">") && p.content(n, depth) && p.skip(tag) && p.skip(">"))
	if !closed {
		return nil
	}
	p.bindings = p.bindings[:outer]
	return n
}

// content reads up to the name in n's end tag.
func (p *plainParser) content(n *node, depth int) bool {
	for n.content = p.upTo('<'); !p.skip("</"); p.upTo('<') {
		child := p.element(depth + 1)
		if child == nil {
			return false
		}
		n.children = append(n.children, child)
	}
	return true
}

// startTag reads n's name and attributes, and returns the name as it is written.
func (p *plainParser) startTag(n *node) (tag string, ok bool) {
	tag = p.rest
	n.name, ok = p.name()
	if !ok || n.name.Local == "xmlns" {
		return "", false
	}
	tag = tag[:len(tag)-len(p.rest)]
	for p.skipSpace(); p.rest != "" && p.rest[0] != '>' && p.rest[0] != '/'; p.skipSpace() {
		a, ok := p.attribute()
		if !ok {
			return "", false
		}
		n.attrs = append(n.attrs, a)
	}
	for i, a := range n.attrs {
		if a.Name.Space != "" && a.Name.Space != "xmlns" && !p.resolve(&n.attrs[i].Name) {
			return "", false
		}
	}
	return tag, p.resolve(&n.name)
}

func (p *plainParser) attribute() (a xml.Attr, ok bool) {
	a.Name, ok = p.name()
	if !ok || !p.skip(`="`) {
		return a, false
	}
	a.Value = p.upTo('"')
	switch {
	case a.Name.Space == "xmlns":
		p.bindings = append(p.bindings, binding{a.Name.Local, a.Value})
	case a.Name == xml.Name{Local: "xmlns"}:
		p.bindings = append(p.bindings, binding{"", a.Value})
	}
	return a, p.skip(`"`) && !strings.Contains(a.Value, "<")
}

// name leaves the prefix in Space.
func (p *plainParser) name() (name xml.Name, ok bool) {
	name.Local = p.word()
	if name.Local != "" && p.skip(":") {
		name = xml.Name{Space: name.Local, Local: p.word()}
	}
	return name, name.Local != ""
}

// resolve replaces a name's prefix with its namespace.
func (p *plainParser) resolve(name *xml.Name) bool {
	for _, b := range slices.Backward(p.bindings) {
		if b.prefix == name.Space {
			name.Space = b.namespace
			return !strings.HasPrefix(b.prefix, "xml") // Those are reserved.
		}
	}
	return false
}

// word reads a letter and any further letters and digits.
func (p *plainParser) word() string {
	for i, c := range []byte(p.rest) {
		if letter, digit := c|0x20 >= 'a' && c|0x20 <= 'z', c >= '0' && c <= '9'; !letter && (!digit || i == 0) {
			return p.take(i)
		}
	}
	return ""
}

func (p *plainParser) upTo(stop byte) string { return p.take(max(0, strings.IndexByte(p.rest, stop))) }

func (p *plainParser) take(length int) (text string) {
	text, p.rest = p.rest[:length], p.rest[length:]
	return text
}

func (p *plainParser) skip(prefix string) (found bool) {
	p.rest, found = strings.CutPrefix(p.rest, prefix)
	return found
}

func (p *plainParser) skipSpace() {
	for p.rest != "" && p.rest[0] <= ' ' {
		p.rest = p.rest[1:]
	}
}
