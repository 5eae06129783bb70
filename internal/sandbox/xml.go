package sandbox

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"
	"time"
)

// The namespaces that the registry speaks, for Policy.Withheld.
const (
	NSDomain         = "urn:ietf:params:xml:ns:domain-1.0"
	NSHost           = "urn:ietf:params:xml:ns:host-1.0"
	NSContact        = "urn:ietf:params:xml:ns:contact-1.0"
	NSNetwork        = "urn:ietf:params:xml:ns:ipnetwork-1.0"
	NSMaintenance    = "urn:ietf:params:xml:ns:epp:maintenance-1.0"
	NSChangePoll     = "urn:ietf:params:xml:ns:changePoll-1.0"
	NSGrace          = "urn:ietf:params:xml:ns:rgp-1.0"
	NSSecDNS         = "urn:ietf:params:xml:ns:secDNS-1.1"
	NSFee            = "urn:ietf:params:xml:ns:epp:fee-1.0"
	NSLoginSecurity  = "urn:ietf:params:xml:ns:epp:loginSec-1.0"
	NSSecureAuthInfo = "urn:ietf:params:xml:ns:epp:secure-authinfo-transfer-1.0"
	NSUnhandled      = "urn:ietf:params:xml:ns:epp:unhandled-namespaces-1.0"

	nsEPP     = "urn:ietf:params:xml:ns:epp-1.0"
	nsSandbox = "urn:example:eppflow:sandbox-1.0"
)

const maxDepth = 32

// node is an element of a command. A nil node is an absent element, and can be read like any other.
type node struct {
	name     xml.Name
	attrs    []xml.Attr
	content  string
	children []*node
}

func parseXML(frame []byte) (*node, error) {
	if root := parsePlainXML(frame); root != nil {
		return root, nil
	}
	return parseAnyXML(frame)
}

func parseAnyXML(frame []byte) (*node, error) {
	d := xml.NewDecoder(bytes.NewReader(frame))
	open := []*node{{}}
	for {
		token, err := d.Token()
		if errors.Is(err, io.EOF) && len(open[0].children) == 1 {
			return open[0].children[0], nil
		} else if err != nil {
			return nil, err
		}
		parent := open[len(open)-1]
		switch t := token.(type) {
		case xml.StartElement:
			if len(open) > maxDepth {
				return nil, errors.New("elements nest too deeply")
			}
			n := &node{name: t.Name, attrs: t.Attr}
			parent.children = append(parent.children, n)
			open = append(open, n)
		case xml.EndElement:
			open = open[:len(open)-1]
		case xml.CharData:
			if len(parent.children) == 0 {
				parent.content += string(t)
			}
		case xml.Directive:
			return nil, errors.New("a DTD is not allowed")
		}
	}
}

// child follows a path of elements in n's own namespace.
func (n *node) child(path ...string) *node {
	for _, local := range path {
		if n == nil {
			break
		}
		n = n.childIn(n.name.Space, local)
	}
	return n
}

func (n *node) childIn(namespace, local string) *node {
	for _, c := range n.elements() {
		if c.name.Local == local && c.name.Space == namespace {
			return c
		}
	}
	return nil
}

func (n *node) all(local string) []*node {
	var found []*node
	for _, c := range n.elements() {
		if c.name.Local == local && c.name.Space == n.name.Space {
			found = append(found, c)
		}
	}
	return found
}

func (n *node) elements() []*node {
	if n == nil {
		return nil
	}
	return n.children
}

func (n *node) first() *node {
	if len(n.elements()) == 0 {
		return nil
	}
	return n.children[0]
}

func (n *node) text(path ...string) string {
	n = n.child(path...)
	if n == nil {
		return ""
	}
	return strings.TrimSpace(n.content)
}

func (n *node) texts(local string) []string {
	var found []string
	for _, c := range n.all(local) {
		found = append(found, c.text())
	}
	return found
}

func (n *node) attr(name string) string {
	if n == nil {
		return ""
	}
	for _, a := range n.attrs {
		if a.Name.Local == name && a.Name.Space == "" {
			return strings.TrimSpace(a.Value)
		}
	}
	return ""
}

func (n *node) setAttr(name, value string) {
	n.attrs = slices.Insert(n.attrs, 0, xml.Attr{Name: xml.Name{Local: name}, Value: value})
}

// fragment is a finished element for resData or extension.
type fragment struct {
	Namespace string
	XML       string
}

// writer builds XML in one namespace. Attributes come as name and value in turn, and one with an
// empty value is left out.
type writer struct {
	bytes.Buffer
	policy *Policy
	prefix string
	open   []string
}

// fragment writes an element that declares its own namespace.
func (r *Registry) fragment(prefix, namespace, root string, body func(*writer), attrs ...string) fragment {
	w := &writer{policy: &r.policy, prefix: prefix + ":"}
	w.start(root, append([]string{"xmlns:" + prefix, namespace}, attrs...)...)
	body(w)
	w.end()
	return fragment{namespace, w.String()}
}

// document starts a frame, leaving room for its length and for a payload of the given size.
func (r *Registry) document(payload int) *writer {
	w := &writer{policy: &r.policy, open: make([]string, 0, 6)}
	w.Grow(512 + payload)
	w.WriteString("\x00\x00\x00\x00" + `<?xml version="1.0" encoding="UTF-8"?>`)
	w.start("epp", "xmlns", cmp.Or(r.dialect.envelope, nsEPP))
	return w
}

// finish closes every open element.
func (w *writer) finish() []byte {
	for len(w.open) > 0 {
		w.end()
	}
	return w.Bytes()
}

func (w *writer) write(parts ...string) {
	for _, part := range parts {
		w.WriteString(part)
	}
}

func (w *writer) tag(name string, attrs []string, closer string) {
	w.write("<", w.prefix, name)
	for i := 0; i < len(attrs); i += 2 {
		if attrs[i+1] != "" {
			w.write(" ", attrs[i], `="`)
			w.escape(attrs[i+1])
			w.WriteByte('"')
		}
	}
	w.WriteString(closer)
}

func (w *writer) start(name string, attrs ...string) {
	w.tag(name, attrs, ">")
	w.open = append(w.open, name)
}

// inside writes a body within nested elements.
func (w *writer) inside(path []string, body func()) {
	for _, name := range path {
		w.start(name)
		defer w.end()
	}
	body()
}

func (w *writer) empty(name string, attrs ...string) { w.tag(name, attrs, "/>") }

func (w *writer) end() {
	last := len(w.open) - 1
	w.write("</", w.prefix, w.open[last], ">")
	w.open = w.open[:last]
}

func (w *writer) escape(text string) {
	if strings.ContainsFunc(text, mayNeedEscape) {
		_ = xml.EscapeText(w, []byte(text)) // A bytes.Buffer does not fail.
	} else {
		w.WriteString(text)
	}
}

func mayNeedEscape(r rune) bool {
	return r < ' ' || r > '~' || r == '<' || r == '>' || r == '&' || r == '"' || r == '\''
}

func (w *writer) leaf(name, text string, attrs ...string) {
	pad := ""
	if w.policy.Padded && w.prefix != "" && name != "pw" {
		pad = "\n    "
	}
	w.start(name, attrs...)
	w.WriteString(pad)
	w.escape(text)
	w.WriteString(pad)
	w.end()
}

func (w *writer) optional(name, text string, attrs ...string) {
	if text != "" {
		w.leaf(name, text, attrs...)
	}
}

func (w *writer) date(name string, t time.Time) {
	if !t.IsZero() {
		w.leaf(name, w.policy.formatTime(t))
	}
}

func (w *writer) dnsName(name, value string, attrs ...string) {
	if w.policy.UpperCase {
		value = strings.ToUpper(value)
	}
	w.leaf(name, value, attrs...)
}

func (w *writer) wrap(name string, parts []fragment) {
	if len(parts) == 0 {
		return
	}
	w.start(name)
	for _, p := range parts {
		w.WriteString(p.XML)
	}
	w.end()
}

func xmlBool(b bool) string {
	if b {
		return "1"
	}
	return "0"
}
