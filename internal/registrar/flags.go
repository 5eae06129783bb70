package registrar

import "slices"

// Understood reports whether the whole message was read and is of a known form.
func (m Message) Understood() bool {
	return m.Problem == "" && !slices.ContainsFunc(m.Events, func(e Event) bool { return e.Kind == KindUnknown })
}

// Legal reports whether any event of the message is a legal action.
func (m Message) Legal() bool {
	return slices.ContainsFunc(m.Events, func(e Event) bool { return e.Legal != "" })
}

// MayStartHold reports whether applying the message could start a legal hold.
// Whether a server lock does is only known once the database is consulted.
func (m Message) MayStartHold() bool {
	return m.Legal() || slices.ContainsFunc(m.Events, func(e Event) bool {
		return e.Snapshot != nil && (e.Snapshot.Statuses.Has(ServerHold) || e.Snapshot.Statuses.ServerLocked())
	})
}

// Present drops the fields that have no value.
func Present(fields ...Field) []Field {
	return slices.DeleteFunc(fields, func(f Field) bool { return f.Value == "" })
}
