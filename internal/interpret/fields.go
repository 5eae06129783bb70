package interpret

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"slices"
	"strings"

	"github.com/eppflow/eppflow/internal/registrar"
)

// fields returns what no event holds, named by its path: "limit/credit", "status@s".
func (m *message) fields() []registrar.Field {
	list := fieldList{decoded: m.decoded}
	for _, e := range slices.Concat(m.payloads, m.extensions) {
		list.add(e, "")
	}
	if list.omitted > 0 {
		return append(list.fields, registrar.Field{Name: "omitted", Value: fmt.Sprintf("%d more fields are in the frame", list.omitted)})
	}
	return list.fields
}

type fieldList struct {
	decoded map[*element]bool
	fields  []registrar.Field
	omitted int
}

func (l *fieldList) add(e *element, parent string) {
	if l.decoded[e] && !slices.ContainsFunc(e.Children, isNonstandard) {
		return
	}
	path := clip(parent+e.Name.Local, maxName)
	attrs := ownAttributes(e)
	if label := entryLabel(e); label != "" && len(attrs) == 1 {
		path, attrs = parent+label, nil
	}
	if !l.decoded[e] {
		for _, attr := range attrs {
			l.put(path+"@"+attr.Name.Local, attr.Value)
		}
		if e.Text != "" || len(attrs)+len(e.Children) == 0 {
			l.put(path, e.Text)
		}
	}
	for _, child := range e.Children {
		if !l.decoded[e] || isNonstandard(child) {
			l.add(child, path+"/")
		}
	}
}

func (l *fieldList) put(name, text string) {
	if len(l.fields) == maxFields {
		l.omitted++
		return
	}
	l.fields = append(l.fields, registrar.Field{Name: clip(name, maxName), Value: clip(oneLine(text), maxFieldValue)})
}

func ownAttributes(e *element) []xml.Attr {
	return slices.DeleteFunc(sortedAttributes(e), func(a xml.Attr) bool { return a.Name.Space == namespaceSchemaInstance })
}

// entryLabel returns "domain" for <entry name="domain">shop.example</entry>.
func entryLabel(e *element) string {
	if e.Text == "" && e.Attribute("value") == "" {
		return ""
	}
	switch fold(e.Name.Local) {
	case "entry", "item", "field", "param", "parameter", "property", "attribute", "attr", "kv", "value":
		if label := cmp.Or(e.Attribute("name"), e.Attribute("key")); !strings.Contains(label, ".") {
			return label
		}
	}
	return ""
}

// leaf is a value in a payload of unknown form: an element's text or an attribute.
type leaf struct {
	name   string   // folded
	parent string   // the folded name of the enclosing element
	owner  *element // the element that may declare what type of object it names
	value  string
}

// sibling returns the value beside l that has one of the names.
func (l leaf) sibling(locals ...string) string {
	if len(l.owner.Children) > maxFields {
		return "" // a list, not a record; searching it for each item would take quadratic time
	}
	return value(l.owner, locals...)
}

func leaves(payload *element) []leaf { return appendLeaves(nil, payload, &element{}) }

func appendLeaves(found []leaf, e, parent *element) []leaf {
	name := fold(e.Name.Local)
	if label := entryLabel(e); label != "" {
		return append(found, leaf{fold(label), fold(parent.Name.Local), parent, oneLine(cmp.Or(e.Text, e.Attribute("value")))})
	}
	if e.Text != "" && name == "object" && e.Attribute("type") != "" {
		found = append(found, leaf{name, fold(parent.Name.Local), e, oneLine(e.Text)})
	} else if e.Text != "" {
		found = append(found, leaf{name, fold(parent.Name.Local), parent, oneLine(e.Text)})
	}
	for _, attr := range ownAttributes(e) {
		found = append(found, leaf{fold(attr.Name.Local), name, e, oneLine(attr.Value)})
	}
	for _, child := range e.Children {
		found = appendLeaves(found, child, e)
	}
	return found
}
