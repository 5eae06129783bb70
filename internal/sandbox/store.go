package sandbox

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// store holds the objects and their indexes. A stored object is never changed: a step edits a clone
// and puts it, so a refusal half-way leaves nothing behind.
type store struct {
	objects map[Ref]Object
	linked  map[Ref]int        // how often a host or contact is used
	below   map[Ref][]string   // hosts under a domain name, and children of a network
	ranges  map[Range][]string // ROIDs
	timers  timers
	reviews map[Ref]*heldCommand
}

func newStore() store {
	return store{
		objects: map[Ref]Object{}, linked: map[Ref]int{}, below: map[Ref][]string{},
		ranges: map[Range][]string{}, reviews: map[Ref]*heldCommand{},
	}
}

func (r *Registry) put(o Object) {
	old := r.objects[o.Ref()]
	if old != nil {
		r.index(old, -1)
	}
	r.objects[o.Ref()] = o
	r.index(o, +1)
	if old == nil || !r.due(old).Equal(r.due(o)) {
		r.schedule(o)
	}
	r.journal.add(objectEntry(o))
}

func (r *Registry) remove(ref Ref) {
	if old := r.objects[ref]; old != nil {
		r.index(old, -1)
		delete(r.objects, ref)
		delete(r.reviews, ref)
		r.journal.add(entry{Removed: &ref})
	}
}

func (r *Registry) index(o Object, delta int) {
	for _, ref := range o.links() {
		r.linked[ref] += delta
		if r.linked[ref] == 0 {
			delete(r.linked, ref)
		}
	}
	switch o := o.(type) {
	case *Host:
		for _, name := range parentNames(o.Name) {
			indexName(r.below, Ref{TypeDomain, name}, o.Name, delta)
		}
	case *Network:
		indexName(r.ranges, o.Range, o.ROID, delta)
		if o.Parent != "" {
			indexName(r.below, NetworkRef(o.Parent), o.ROID, delta)
		}
	}
}

// indexName keeps a sorted list of names under a key.
func indexName[K comparable](index map[K][]string, key K, name string, delta int) {
	names := index[key]
	switch i, found := slices.BinarySearch(names, name); {
	case delta > 0 && !found:
		index[key] = slices.Insert(names, i, name)
	case delta < 0 && found && len(names) == 1:
		delete(index, key)
	case delta < 0 && found:
		index[key] = slices.Delete(names, i, i+1)
	}
}

// parentNames lists a name and the names above it, longest first, short of the top-level domain.
func parentNames(name string) (names []string) {
	for strings.Contains(name, ".") {
		names = append(names, name)
		_, name, _ = strings.Cut(name, ".")
	}
	return names
}

func (r *Registry) superordinate(host string) *Domain {
	for _, name := range parentNames(host) {
		if d, ok := r.objects[Ref{TypeDomain, name}].(*Domain); ok {
			return d
		}
	}
	return nil
}

func (r *Registry) subordinates(ref Ref) []string {
	if ref.Type != TypeDomain {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(r.below[ref]), func(host string) bool {
		d := r.superordinate(host)
		return d == nil || d.Name != ref.Name
	})
}

// edit returns a clone to change and put.
func (r *Registry) edit(ref Ref) (Object, error) {
	if o := r.objects[ref.normal()]; o != nil {
		return o.clone(), nil
	}
	return nil, refuse(2303, "%s does not exist", ref)
}

func editAs[T Object](r *Registry, ref Ref) (T, error) {
	o, err := r.edit(ref)
	typed, _ := o.(T)
	return typed, err
}

// matching returns clones of the objects that pass a test, by name. It scans every object.
func matching[T Object](r *Registry, match func(T) bool) (found []T) {
	for _, o := range r.objects {
		if typed, ok := o.(T); ok && match(typed) {
			copied, _ := o.clone().(T)
			found = append(found, copied)
		}
	}
	slices.SortFunc(found, func(a, b T) int { return strings.Compare(a.Ref().Name, b.Ref().Name) })
	return found
}

func (r Ref) normal() Ref {
	if r.Type == TypeDomain || r.Type == TypeHost {
		r.Name = strings.ToLower(r.Name)
	}
	return r
}

// stamp fills in what a new object lacks.
func (r *Registry) stamp(o Object) {
	c := o.common()
	if c.ROID == "" {
		r.counters.Objects++
		c.ROID = fmt.Sprintf("%s%d-SBX", strings.ToUpper(string(o.Ref().Type[:1])), r.counters.Objects)
	}
	c.Creator = cmp.Or(c.Creator, c.Sponsor)
	if c.Created.IsZero() {
		c.Created = r.now
	}
}

// statuses adds those that follow from the rest of the state.
func (r *Registry) statuses(o Object) []string {
	all := slices.Clone(o.common().Statuses)
	if d, ok := o.(*Domain); ok && len(d.NameServers) == 0 && d.NSSet == "" {
		all = append(all, "inactive")
	}
	if d, ok := o.(*Domain); ok && r.dialect.statuses != nil {
		all = with(all, r.dialect.statuses(r, d)...)
	}
	if len(all) == 0 && o.Ref().Type != TypeNetwork {
		all = append(all, "ok")
	}
	if r.linked[o.Ref()] > 0 {
		all = append(all, "linked")
	}
	slices.Sort(all)
	return all
}

// Domain returns a copy of a domain, with the statuses that info would show.
func (r *Registry) Domain(name string) (*Domain, bool) { return read[*Domain](r, DomainRef(name)) }

// Host returns a copy of a host, with the statuses that info would show.
func (r *Registry) Host(name string) (*Host, bool) { return read[*Host](r, HostRef(name)) }

// Contact returns a copy of a contact, with the statuses that info would show.
func (r *Registry) Contact(id string) (*Contact, bool) { return read[*Contact](r, ContactRef(id)) }

// Network returns a copy of a network.
func (r *Registry) Network(roid string) (*Network, bool) { return read[*Network](r, NetworkRef(roid)) }

// Domains returns a copy of every domain, by name.
func (r *Registry) Domains() []*Domain { return readAll[*Domain](r) }

// Hosts returns a copy of every host, by name.
func (r *Registry) Hosts() []*Host { return readAll[*Host](r) }

// Contacts returns a copy of every contact, by id.
func (r *Registry) Contacts() []*Contact { return readAll[*Contact](r) }

// Networks returns a copy of every network, by ROID.
func (r *Registry) Networks() []*Network { return readAll[*Network](r) }

func read[T Object](r *Registry, ref Ref) (T, bool) {
	r.lock()
	defer r.unlock()
	return shown[T](r, ref)
}

func shown[T Object](r *Registry, ref Ref) (T, bool) {
	o, err := editAs[T](r, ref)
	if err == nil {
		o.common().Statuses = r.statuses(o)
	}
	return o, err == nil
}

func readAll[T Object](r *Registry) []T {
	r.lock()
	defer r.unlock()
	var all []T
	for ref, o := range r.objects {
		if _, ok := o.(T); ok {
			copied, _ := shown[T](r, ref)
			all = append(all, copied)
		}
	}
	slices.SortFunc(all, func(a, b T) int { return strings.Compare(a.Ref().Name, b.Ref().Name) })
	return all
}
