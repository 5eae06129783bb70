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
func (m *Message) fields() []registrar.Field {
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
	name, attrs := e.Name.Local, ownAttributes(e)
	if label := entryLabel(e); label != "" && len(attrs) == 1 {
		name, attrs = label, nil
	}
	var path string
	if len(l.fields) < maxFields { // the rest are only counted
		path = clip(parent+name, maxName)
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
