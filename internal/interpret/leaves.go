package interpret

import "cmp"

// leaf is a value in a payload of unknown form: an element's text or an attribute.
type leaf struct {
	name   string // folded
	parent string // the folded name of the enclosing element
	owner  *owner
	value  string
}

// owner is the element that may declare what type of object a leaf names. What
// it says is worked out once, as it may have any number of leaves.
type owner struct {
	element  *element
	name     string // folded
	declares string // its type and its mapping, folded
}

func ownerOf(e *element) *owner {
	o := &owner{element: e, name: fold(e.Name.Local)}
	declared := e.Attribute("type") + e.Attribute("objectType") + o.field("objectType", "object_type", "type")
	o.declares = fold(clip(declared, maxName)) + " " + MappingName(e)
	return o
}

// field returns the start of the first of the named children that has a value.
func (o *owner) field(locals ...string) string {
	if len(o.element.Children) > maxFields {
		return "" // a list, not a record; searching it for each item would take quadratic time
	}
	for _, local := range locals {
		if text := Child(o.element, local).Value(); text != "" {
			return text[:min(len(text), maxName)]
		}
	}
	return ""
}

func leaves(payload *element) []leaf {
	most := 1 + len(payload.Attr)
	for e := range payload.Descendants() {
		most += 1 + len(e.Attr)
	}
	return appendLeaves(make([]leaf, 0, most), payload, ownerOf(&element{}))
}

func appendLeaves(found []leaf, e *element, parent *owner) []leaf {
	if label := entryLabel(e); label != "" {
		return append(found, leaf{fold(label), parent.name, parent, oneLine(cmp.Or(e.Text, e.Attribute("value")))})
	}
	name, self := fold(e.Name.Local), parent
	if len(e.Attr)+len(e.Children) > 0 {
		self = ownerOf(e)
	}
	if e.Text != "" && name == "object" && e.Attribute("type") != "" {
		found = append(found, leaf{name, parent.name, self, oneLine(e.Text)})
	} else if e.Text != "" {
		found = append(found, leaf{name, parent.name, parent, oneLine(e.Text)})
	}
	for _, attr := range ownAttributes(e) {
		found = append(found, leaf{fold(attr.Name.Local), name, self, oneLine(attr.Value)})
	}
	for _, child := range e.Children {
		found = appendLeaves(found, child, self)
	}
	return found
}
