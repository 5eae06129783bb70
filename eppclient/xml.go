package eppclient

import (
	"encoding/xml"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// The limits on one XML document. They are not exported, so that they can change.
const (
	maxDepth      = 100     // levels of nesting
	maxNodes      = 250_000 // elements and attributes in all
	maxAttributes = 256     // attributes on one element, and namespace declarations in scope
	// maxNameLength is in bytes. Any number of elements may share a parent or a
	// namespace, so readers would pay for a long name many times over.
	maxNameLength = 255
)

// The errors of [ParseXML] wrap one of these.
var (
	ErrMalformedXML = errors.New("XML is not well-formed")
	ErrXMLLimit     = errors.New("XML exceeds a limit")
)

// ParseXML returns the root element of a frame, which may be UTF-8, UTF-16 or
// in a legacy encoding that it declares. A DTD is refused, so no entities
// other than XML's five exist. Errors give a line but never quote the frame,
// which may hold secrets.
//
// A document may have 100 levels of nesting, 250,000 elements and attributes,
// 256 attributes on one element, and names and namespaces of 255 bytes.
func ParseXML(frame []byte) (*Element, error) {
	root, err := parse(frame, false)
	if err != nil {
		return nil, err
	}
	return root, nil
}

// RecoverXML is [ParseXML] for frames that may be broken. It returns the same
// error together with all that it could read, which is nil only when the frame
// has no element at all.
//
// A bare & or < stays text, an undeclared prefix stands in for its namespace,
// open elements are closed, bytes that are not UTF-8 are read as Windows-1252,
// and a DTD and whatever is nested too deeply are left out.
func RecoverXML(frame []byte) (*Element, error) {
	return parse(frame, true)
}

// parser builds the tree. It exists because encoding/xml cannot go on after
// an error, does not notice undeclared prefixes, and is several times slower.
type parser struct {
	scanner
	root     *Element
	open     []openElement
	bindings []binding
	text     string     // the first run of character data since the last tag
	moreText []byte     // the further runs, which are rare
	children []*Element // of all open elements, outermost first
	spare    []Element  // allocated in batches
	nodes    int
	tooDeep  int // open elements beyond maxDepth
}

type openElement struct {
	*Element
	tag        string
	bindings   int // how many were in scope outside it
	firstChild int // index in parser.children
}

type binding struct{ prefix, uri string }

func parse(frame []byte, forgiving bool) (*Element, error) {
	src, err := decodeFrame(frame)
	p := parser{
		scanner:  scanner{src: src},
		open:     make([]openElement, 0, 8),
		children: make([]*Element, 0, 32),
	}
	if err != nil {
		p.err = fmt.Errorf("%w: %w", ErrMalformedXML, err)
	}
	return p.run(forgiving)
}

func (p *parser) run(forgiving bool) (*Element, error) {
	for p.pos < len(p.src) && (forgiving || p.err == nil) {
		p.step()
	}
	if len(p.open) > 0 {
		p.malformed("the document ends inside an element")
	}
	p.closeFrom(0)
	if p.root == nil {
		p.malformed("there is no root element")
	}
	return p.root, p.err
}

func (p *parser) step() {
	switch {
	case p.src[p.pos] != '<':
		p.addText(p.charData())
	case p.skip("</"):
		p.endElement(p.endTag())
	case startsName(p.src[p.pos+1:]):
		p.startElement(p.startTag())
	case p.skip("<!--"):
		p.until("-->")
	case p.skip("<![CDATA["):
		p.addText(p.until("]]>"))
	case p.skip("<?"):
		p.until("?>")
	case p.skip("<!"):
		p.malformed("a DTD is not allowed")
		p.until(">")
	default:
		p.badText("a bare <")
		p.pos++
		p.addText("<")
	}
}

func (p *parser) addText(text string) {
	switch {
	case p.tooDeep > 0:
	case len(p.open) > 0 && p.text == "":
		p.text = text
	case len(p.open) > 0:
		p.moreText = append(p.moreText, text...)
	case trimSpace(text) != "":
		p.malformed("text outside the root element")
	}
}

func (p *parser) takeText() string {
	text := p.text
	if len(p.moreText) > 0 {
		text += string(p.moreText)
	}
	p.text, p.moreText = "", p.moreText[:0]
	return text
}

func (p *parser) startElement(t tag) {
	p.nodes += 1 + len(t.attrs)
	if p.nodes > maxNodes {
		p.exceeded(maxNodes, "elements and attributes")
		p.pos = len(p.src)
		return
	}
	if len(p.open) == maxDepth {
		p.exceeded(maxDepth, "levels of nesting")
		if !t.empty {
			p.tooDeep++
		}
		return
	}
	e := p.newElement()
	e.textBefore = p.takeText()
	switch {
	case len(p.open) > 0:
		p.children = append(p.children, e)
	case p.root == nil:
		p.root = e
	default:
		p.malformed("a second root element")
	}
	p.open = append(p.open, openElement{e, t.name, len(p.bindings), len(p.children)})
	p.resolveNames(e, t)
	if t.empty {
		p.closeFrom(len(p.open) - 1)
	} else if p.lenient {
		p.addText(p.unescapedSecret(t.name))
	}
}

func (p *parser) newElement() *Element {
	if len(p.spare) == 0 {
		// Most elements have two tags, so one batch tends to serve a whole frame.
		ahead := p.src[p.pos:min(p.pos+4096, len(p.src))]
		p.spare = make([]Element, 2+strings.Count(ahead, "<")/2)
	}
	e := &p.spare[0]
	p.spare = p.spare[1:]
	return e
}

func (p *parser) resolveNames(e *Element, t tag) {
	for _, attr := range t.attrs {
		prefix, declares := attr.declaredPrefix()
		switch {
		case !declares:
		case len(p.bindings) == maxAttributes:
			p.exceeded(maxAttributes, "namespace declarations in scope")
		default:
			p.bindings = append(p.bindings, binding{prefix, p.clipName(trimSpace(attr.value))})
		}
	}
	e.Name = p.resolve(t.name)
	for _, attr := range t.attrs {
		if _, declares := attr.declaredPrefix(); declares {
			continue
		}
		name := xml.Name{Local: attr.name} // the default namespace does not apply to attributes
		if strings.Contains(attr.name, ":") {
			name = p.resolve(attr.name)
		}
		e.Attr = append(e.Attr, xml.Attr{Name: name, Value: attr.value})
	}
}

func (p *parser) resolve(qualified string) xml.Name {
	prefix, local, prefixed := strings.Cut(qualified, ":")
	if !prefixed {
		prefix, local = "", qualified
	} else if !startsName(local) || strings.Contains(local, ":") {
		p.malformed("a name with a misplaced colon")
	}
	if prefix == "xml" {
		return xml.Name{Space: "http://www.w3.org/XML/1998/namespace", Local: local}
	}
	for _, b := range slices.Backward(p.bindings) {
		if b.prefix == prefix {
			return xml.Name{Space: b.uri, Local: local}
		}
	}
	if prefixed {
		p.malformed("an undeclared namespace prefix")
	}
	return xml.Name{Space: prefix, Local: local}
}

func (p *parser) endElement(name string) {
	if p.tooDeep > 0 {
		p.tooDeep--
		return
	}
	for i, open := range slices.Backward(p.open) {
		if open.tag == name {
			if i != len(p.open)-1 {
				p.malformed("an element without its end tag")
			}
			p.closeFrom(i)
			return
		}
	}
	p.malformed("an end tag without its start tag")
}

// closeFrom finishes the open elements at the given depth and below.
func (p *parser) closeFrom(depth int) {
	for _, e := range slices.Backward(p.open[depth:]) {
		e.textAtEnd = p.takeText()
		if children := p.children[e.firstChild:]; len(children) > 0 {
			e.Children = slices.Clone(children)
		}
		e.Text = ownText(e.Element)
		p.children = p.children[:e.firstChild]
		p.bindings = p.bindings[:e.bindings]
	}
	p.open = p.open[:depth]
}

func ownText(e *Element) string {
	if len(e.Children) == 0 {
		return trimSpace(e.textAtEnd)
	}
	var b strings.Builder
	for _, child := range e.Children {
		if b.Len() > 0 || trimSpace(child.textBefore) != "" {
			b.WriteString(child.textBefore)
		}
	}
	return trimSpace(b.String() + e.textAtEnd)
}
