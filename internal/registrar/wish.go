package registrar

import (
	"cmp"
	"net/netip"
	"slices"
)

// Wish is the desired state of a host or network. A zero field is left alone at the
// registry. An empty list that is not nil means "none".
type Wish struct {
	Type ObjectType `json:"type"`
	// Absent asks that the object not exist.
	Absent bool `json:"absent,omitzero"`

	// Hosts.
	Host        string       `json:"host,omitzero"`
	RenamedFrom string       `json:"renamed_from,omitzero"`
	Addresses   []netip.Addr `json:"addresses,omitzero"`
	Statuses    Statuses     `json:"statuses,omitzero"` // client statuses only

	// Networks.
	Range Range  `json:"range,omitzero"`
	ROID  string `json:"roid,omitzero"`
	// SharesRange identifies the network by Organization and AllocationType as well, so
	// that another network on the same range is not changed by mistake.
	SharesRange    bool   `json:"shares_range,omitzero"`
	Organization   string `json:"organization,omitzero"`
	AllocationType string `json:"allocation_type,omitzero"`
	ASN            uint32 `json:"asn,omitzero"`
	// Contacts holds ids by role. A role that is left out is left alone.
	Contacts   map[string][]string `json:"contacts,omitzero"`
	ReverseDNS []ReverseDNS        `json:"reverse_dns,omitzero"`
}

// Ref identifies the wish within its registry: a later wish with the same Ref
// replaces it.
func (w Wish) Ref() Ref {
	name := cmp.Or(w.Host, w.ROID, w.Range.String())
	if w.SharesRange && w.ROID == "" {
		name += "/" + w.Organization + "/" + w.AllocationType
	}
	return Ref{Type: w.Type, Name: name}
}

// Order returns a key that sorts wishes as they must be carried out: hosts, then
// networks to delete from the inside out, then other networks from the outside in.
func (w Wish) Order() []byte {
	if w.Type == Host {
		return append([]byte{0}, w.Host...)
	}
	// Of networks that share a range, the allocation is the parent.
	depth := byte(1)
	if w.AllocationType == "allocation" || !w.SharesRange && w.ROID == "" {
		depth = 0
	}
	version := byte(6)
	if w.Range.First.Is4() {
		version = 4
	}
	outsideIn := slices.Concat([]byte{version}, w.Range.First.AsSlice(), inverted(w.Range.Last.AsSlice()), []byte{depth})
	if w.Absent {
		return append([]byte{1}, inverted(outsideIn)...)
	}
	return append([]byte{2}, outsideIn...)
}

func inverted(key []byte) []byte {
	for i := range key {
		key[i] = ^key[i]
	}
	return key
}

// Departures lists what must change for an object to have the desired state. The
// object is nil if it does not exist.
func (w Wish) Departures(object *Object) []Change {
	var d differ
	switch {
	case object == nil && w.Absent:
		return nil
	case w.Absent:
		d.value("exists", "yes", "no")
		return d
	case object == nil:
		d.value("exists", "no", "yes")
		object = &Object{Ref: w.Ref()}
	}
	if w.Type == Host {
		d.value("name", object.Name, w.Host)
	}
	return append(d, Diff(object.Snapshot, w.ApplyTo(object.Snapshot))...)
}

// ApplyTo returns the snapshot with the fields that the desired state sets.
func (w Wish) ApplyTo(s Snapshot) Snapshot {
	if w.Addresses != nil {
		s.Addresses = w.Addresses
	}
	if w.Statuses != nil {
		s.Statuses = slices.Concat(Except(s.Statuses, HostClientStatuses()), w.Statuses)
	}
	if w.ReverseDNS != nil {
		s.ReverseDNS = w.ReverseDNS
	}
	s.Contacts = slices.DeleteFunc(slices.Clone(s.Contacts), func(c ContactLink) bool {
		_, stated := w.Contacts[c.Role]
		return stated
	})
	for role, ids := range w.Contacts {
		for _, id := range ids {
			s.Contacts = append(s.Contacts, ContactLink{Role: role, ID: id})
		}
	}
	s.Organization, s.AllocationType = cmp.Or(w.Organization, s.Organization), cmp.Or(w.AllocationType, s.AllocationType)
	s.ASN = cmp.Or(w.ASN, s.ASN)
	return s.Normalized()
}

// HostClientStatuses lists the statuses that a registrar can set on a host.
func HostClientStatuses() Statuses { return Statuses{ClientDeleteProhibited, ClientUpdateProhibited} }

// Except returns the values that are not excluded, or nil.
func Except[S ~[]E, E comparable](values, excluded S) (rest S) {
	for _, value := range values {
		if !slices.Contains(excluded, value) {
			rest = append(rest, value)
		}
	}
	return rest
}
