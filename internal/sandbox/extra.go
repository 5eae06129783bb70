package sandbox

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

func isTrue(text string) bool { return text == "true" || text == "1" }
