package sandbox

import (
	"maps"
	"net/netip"
	"slices"
	"strings"
	"time"
)

// Object is a *Domain, *Host, *Contact, *Network, *DNSSet or *ASN.
type Object interface {
	Ref() Ref
	common() *Common
	clone() Object
	links() []Ref // the hosts and contacts that it uses
}

// Common is what every kind of object has.
type Common struct {
	ROID    string
	Sponsor string
	// Statuses are spelt as in EPP. The registry works out ok, inactive and linked by itself.
	Statuses     []string  `json:",omitempty"`
	AuthInfo     string    `json:",omitempty"` // domains and contacts; empty is unset
	Expires      time.Time `json:",omitzero"`  // domains and networks
	NotRenewable bool      `json:",omitempty"` // a renewal gets 2105

	Creator     string
	Created     time.Time
	Updater     string    `json:",omitempty"`
	Updated     time.Time `json:",omitzero"`
	Transferred time.Time `json:",omitzero"`
	Transfer    *Transfer `json:",omitempty"` // the latest one

	AuthInfoExpires time.Time `json:",omitzero"` // of a code that the registry issued
	Extra           Extra     `json:",omitempty"`
}

// Domain is an RFC 5731 domain.
type Domain struct {
	Name string
	Common
	Registrant string        `json:",omitempty"`
	Contacts   []ContactRole `json:",omitempty"`
	Delegation
	Grace            *Grace      `json:",omitempty"`
	BeforeSuspension *Delegation `json:",omitempty"` // what a URS rollback restores
}

// Delegation is what a domain puts into the DNS.
type Delegation struct {
	NameServers   []string                `json:",omitempty"`
	Glue          map[string][]netip.Addr `json:",omitempty"` // by name server, under HostAttrOnly
	DS            []DS                    `json:",omitempty"`
	Keys          []Key                   `json:",omitempty"`
	MaxSigLife    int                     `json:",omitempty"`
	NSSet, KeySet string                  `json:",omitempty"` // ids, which ModeFRED has in place of all the above
}

// ContactRole ties a contact to a domain or a network.
type ContactRole struct {
	Type string // admin, tech, billing or abuse
	ID   string
}

// Host is an RFC 5732 host.
type Host struct {
	Name string
	Common
	Addrs []netip.Addr `json:",omitempty"`
}

// Contact is an RFC 5733 contact.
type Contact struct {
	ID string
	Common
	Postal   []Postal
	Voice    Phone `json:",omitzero"`
	Fax      Phone `json:",omitzero"`
	Email    string
	Disclose *Disclose     `json:",omitempty"`
	Contacts []ContactRole `json:",omitempty"` // of an organisation at Registro.br
}

// Postal is a contact's name and address.
type Postal struct {
	Type                                string // int or loc
	Name, Org                           string
	Street                              []string
	City, Province, PostalCode, Country string
}

// Phone is an E.164 number.
type Phone struct{ Number, Extension string }

// Disclose is a contact's wish to show or hide fields, named like "voice" or "addr:int".
type Disclose struct {
	Flag   bool
	Fields []string
}

// Network is an IP network. Its statuses and authInfo are never shown.
type Network struct {
	Range Range
	Common
	Parent       string `json:",omitempty"` // a ROID, worked out when the network is created
	Organization string
	AllocType    string
	ASN          uint32        `json:",omitempty"`
	Contacts     []ContactRole `json:",omitempty"`
	ReverseDNS   []ReverseDNS  `json:",omitempty"`
	DS           []ReverseDS   `json:",omitempty"`
}

// ReverseDS signs the delegation of a part of a network.
type ReverseDS struct {
	Range Range
	DS
}

// ReverseDNS delegates a part of a network.
type ReverseDNS struct {
	Range Range
	Hosts []string
}

// Ref names the domain.
func (d *Domain) Ref() Ref { return Ref{TypeDomain, d.Name} }

// Ref names the host.
func (h *Host) Ref() Ref { return Ref{TypeHost, h.Name} }

// Ref names the contact.
func (c *Contact) Ref() Ref { return Ref{TypeContact, c.ID} }

// Ref names the network.
func (n *Network) Ref() Ref { return Ref{TypeNetwork, n.ROID} }

func (c *Common) common() *Common { return c }

// Has reports whether a status is set.
func (c *Common) Has(status string) bool { return slices.Contains(c.Statuses, status) }

func (c *Common) set(statuses ...string) {
	c.Statuses = with(c.Statuses, statuses...)
}

func (c *Common) unset(statuses ...string) {
	c.Statuses = without(c.Statuses, statuses...)
}

// pending returns the object's pending status, or "".
func (c *Common) pending() string {
	for _, s := range c.Statuses {
		if strings.HasPrefix(s, "pending") {
			return s
		}
	}
	return ""
}

func (c *Common) detach() {
	c.Statuses, c.Transfer, c.Extra = slices.Clone(c.Statuses), copyOf(c.Transfer), maps.Clone(c.Extra)
}

func (d *Delegation) detach() {
	d.NameServers, d.DS, d.Keys = slices.Clone(d.NameServers), slices.Clone(d.DS), slices.Clone(d.Keys)
	d.Glue = maps.Clone(d.Glue)
	for name, addrs := range d.Glue {
		d.Glue[name] = slices.Clone(addrs)
	}
}

func (d *Domain) clone() Object {
	c := *d
	c.Common.detach()
	c.Delegation.detach()
	c.Contacts, c.Grace = slices.Clone(d.Contacts), copyOf(d.Grace)
	c.BeforeSuspension = copyOf(d.BeforeSuspension)
	if c.BeforeSuspension != nil {
		c.BeforeSuspension.detach()
	}
	return &c
}

func (h *Host) clone() Object {
	c := *h
	c.detach()
	c.Addrs = slices.Clone(h.Addrs)
	return &c
}

func (c *Contact) clone() Object {
	d := *c
	d.detach()
	d.Postal, d.Contacts = slices.Clone(c.Postal), slices.Clone(c.Contacts)
	for i := range d.Postal {
		d.Postal[i].Street = slices.Clone(d.Postal[i].Street)
	}
	if c.Disclose != nil {
		d.Disclose = &Disclose{c.Disclose.Flag, slices.Clone(c.Disclose.Fields)}
	}
	return &d
}

func (n *Network) clone() Object {
	c := *n
	c.detach()
	c.Contacts, c.ReverseDNS, c.DS = slices.Clone(n.Contacts), slices.Clone(n.ReverseDNS), slices.Clone(n.DS)
	for i := range c.ReverseDNS {
		c.ReverseDNS[i].Hosts = slices.Clone(c.ReverseDNS[i].Hosts)
	}
	return &c
}

func (d *Domain) links() []Ref {
	refs := contactLinks(d.Contacts)
	if d.Registrant != "" {
		refs = append(refs, ContactRef(d.Registrant))
	}
	if d.NSSet != "" {
		refs = append(refs, Ref{TypeNSSet, d.NSSet})
	}
	if d.KeySet != "" {
		refs = append(refs, Ref{TypeKeySet, d.KeySet})
	}
	for _, name := range d.NameServers {
		refs = append(refs, Ref{TypeHost, name})
	}
	return refs
}

func (*Host) links() []Ref      { return nil }
func (c *Contact) links() []Ref { return contactLinks(c.Contacts) }
func (n *Network) links() []Ref { return contactLinks(n.Contacts) }

func contactLinks(roles []ContactRole) (refs []Ref) {
	for _, role := range roles {
		refs = append(refs, ContactRef(role.ID))
	}
	return refs
}

func copyOf[T any](p *T) *T {
	if p == nil {
		return nil
	}
	return new(*p)
}

// with adds the items that a set lacks.
func with[T comparable](set []T, items ...T) []T {
	for _, item := range items {
		if !slices.Contains(set, item) {
			set = append(set, item)
		}
	}
	return set
}

func without[T comparable](set []T, items ...T) []T {
	set = slices.DeleteFunc(set, func(item T) bool { return slices.Contains(items, item) })
	if len(set) == 0 {
		return nil
	}
	return set
}

// amend removes and then adds, and refuses a change that would change nothing.
func amend[T comparable](set *[]T, what string, remove, add []T) error {
	for _, item := range remove {
		if !slices.Contains(*set, item) {
			return refuse(2306, "Cannot remove %s %v: it is not there", what, item)
		}
		*set = without(*set, item)
	}
	for _, item := range add {
		if slices.Contains(*set, item) {
			return refuse(2306, "Cannot add %s %v: it is there already", what, item)
		}
		*set = append(*set, item)
	}
	return nil
}
