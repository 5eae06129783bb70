package profile

import (
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
)

// WithFields gives an element a child for each of the named fields that is set, in that order.
func WithFields(e *eppclient.Element, fields registrar.Fields, names ...string) *eppclient.Element {
	for _, name := range names {
		if value, given := fields[name]; given {
			e.Add(name, value)
		}
	}
	return e
}

// ShowFields copies those of the named children that an element has into a snapshot's fields.
func ShowFields(snapshot *registrar.Snapshot, e *eppclient.Element, names ...string) {
	for _, name := range names {
		ShowField(snapshot, name, e.Get(name).Value())
	}
}

// ShowField sets a snapshot's field, unless the value is empty.
func ShowField(snapshot *registrar.Snapshot, name, value string) {
	if value == "" {
		return
	}
	if snapshot.Fields == nil {
		snapshot.Fields = registrar.Fields{}
	}
	snapshot.Fields[name] = value
}

// FindIn returns the first element of that name below e, in any version of a URI that ends in "-", or nil.
func FindIn(e *eppclient.Element, uri, local string) *eppclient.Element {
	for found := range e.Descendants() {
		if found.Name.Local == local && strings.HasPrefix(found.Name.Space, uri) {
			return found
		}
	}
	return nil
}

// Boolean spells an XML boolean as one of [Booleans]. It returns "" for other text.
func Boolean(text string) string {
	return map[string]string{"1": "true", "true": "true", "0": "false", "false": "false"}[text]
}

// List splits a field or a setting at its commas and spaces.
func List(text string) []string { return strings.Fields(strings.ReplaceAll(text, ",", " ")) }
