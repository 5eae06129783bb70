package sandbox

import (
	"cmp"
	"net/netip"
	"slices"
	"strings"
)

// DNSSet is FRED's nsset, which holds name servers, or its keyset, which holds DNSSEC keys.
// Domains share them.
type DNSSet struct {
	Type ObjectType // TypeNSSet or TypeKeySet
	ID   string
	Common
	NameServers []string                `json:",omitempty"`
	Glue        map[string][]netip.Addr `json:",omitempty"`
	Keys        []Key                   `json:",omitempty"`
	Tech        []string                // contact ids
}

// Ref names the set.
func (s *DNSSet) Ref() Ref { return Ref{s.Type, s.ID} }

// DNSSet returns a copy of an nsset or a keyset, with the statuses that info would show.
func (r *Registry) DNSSet(t ObjectType, id string) (*DNSSet, bool) {
	return read[*DNSSet](r, Ref{t, id})
}

func (s *DNSSet) clone() Object {
	c, d := *s, Delegation{NameServers: s.NameServers, Glue: s.Glue, Keys: s.Keys}
	c.detach()
	d.detach()
	c.NameServers, c.Glue, c.Keys, c.Tech = d.NameServers, d.Glue, d.Keys, slices.Clone(s.Tech)
	return &c
}

func (s *DNSSet) links() (refs []Ref) {
	for _, id := range s.Tech {
		refs = append(refs, ContactRef(id))
	}
	return refs
}

func (r *Registry) createDNSSet(c *command) error {
	s := &DNSSet{Type: c.objectType, ID: c.target}
	if err := s.amend(nil, c.body, c.body); err != nil {
		return err
	}
	return r.create(c, s, 0)
}

func (s *DNSSet) amend(rem, add, chg *node) error {
	var removed, added []string
	for _, name := range rem.texts("name") {
		removed = append(removed, strings.ToLower(name))
		delete(s.Glue, strings.ToLower(name))
	}
	var f fields
	for _, ns := range add.all("ns") {
		name := strings.ToLower(ns.text("name"))
		f.require(validDNSName(name), "name")
		added = append(added, name)
		for _, text := range ns.texts("addr") {
			addr, err := netip.ParseAddr(text)
			f.require(err == nil, "addr")
			if s.Glue == nil {
				s.Glue = map[string][]netip.Addr{}
			}
			s.Glue[name] = append(s.Glue[name], addr)
		}
	}
	oldKeys, newKeys := f.keys(rem.all("dnskey")), f.keys(add.all("dnskey"))
	if n := chg.child("authInfo"); n != nil {
		s.AuthInfo = n.text("pw")
	}
	s.Extra.read(chg, "reportlevel")
	if err := cmp.Or(f.err, amend(&s.NameServers, "name server", removed, added), amend(&s.Keys, "key", oldKeys, newKeys),
		amend(&s.Tech, "contact", rem.texts("tech"), add.texts("tech"))); err != nil {
		return err
	}
	switch {
	case len(s.Tech) == 0 || s.Type == TypeNSSet && len(s.NameServers) == 0:
		return refuse(2003, "A set needs a technical contact, and an nsset a name server")
	case len(s.NameServers)+len(s.Keys) > 10:
		return refuse(2306, "A set holds ten entries at most")
	}
	return nil
}

func (s *DNSSet) write(w *writer) {
	for _, name := range s.NameServers {
		w.start("ns")
		w.dnsName("name", name)
		for _, addr := range s.Glue[name] {
			w.leaf("addr", addr.String())
		}
		w.end()
	}
	w.keys("dnskey", s.Keys)
	for _, id := range s.Tech {
		w.leaf("tech", id)
	}
	if s.Type == TypeNSSet {
		w.leaf("reportlevel", cmp.Or(s.Extra["reportlevel"], "0"))
	}
}
