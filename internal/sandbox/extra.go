package sandbox

import (
	"strconv"
	"time"
)

// Extra holds the fields that only one registry has, each under the name of its element.
type Extra map[string]string

// Set stores a field, or removes it if the value is empty.
func (e *Extra) Set(name, value string) {
	if value == "" {
		delete(*e, name)
		return
	}
	if *e == nil {
		*e = Extra{}
	}
	(*e)[name] = value
}

// read takes over those of the named children that parent has.
func (e *Extra) read(parent *node, names ...string) {
	for _, name := range names {
		if n := parent.child(name); n != nil {
			e.Set(name, n.text())
		}
	}
}

func (e Extra) write(w *writer, names ...string) {
	for _, name := range names {
		w.optional(name, e[name])
	}
}

// readWithAttrs keeps an element's text, and each attribute as name@attribute.
func (e *Extra) readWithAttrs(n *node, attrs ...string) {
	if n == nil {
		return
	}
	e.Set(n.name.Local, n.text())
	for _, attr := range attrs {
		e.Set(n.name.Local+"@"+attr, n.attr(attr))
	}
}

func (e Extra) writeWithAttrs(w *writer, name string, attrs ...string) {
	var pairs []string
	for _, attr := range attrs {
		pairs = append(pairs, attr, e[name+"@"+attr])
	}
	w.optional(name, e[name], pairs...)
}

// number is zero for a field that is absent.
func (e Extra) number(name string) int {
	n, _ := strconv.Atoi(e[name])
	return n
}

// time is zero for a field that is absent.
func (e Extra) time(name string) time.Time {
	t, _ := time.Parse(time.RFC3339, e[name])
	return t
}

func (e *Extra) setTime(name string, t time.Time) { e.Set(name, t.UTC().Format(time.RFC3339Nano)) }

var booleans = []string{"true", "false", "1", "0"}

func isTrue(text string) bool { return text == "true" || text == "1" }
