package sandbox

import (
	"cmp"
	"slices"
	"strconv"
)

// NSASN is the namespace of autonomous systems.
const NSASN = "urn:ietf:params:xml:ns:asn-1.0"

// ASN is an autonomous system. Its statuses are never shown.
type ASN struct {
	Number uint32
	Common
	Organization string
	Contacts     []ContactRole // routing and security
	In, Out      []string      `json:",omitempty"` // routing policy
}

// ASNRef names an autonomous system.
func ASNRef(number uint32) Ref { return Ref{TypeASN, strconv.FormatUint(uint64(number), 10)} }

// Ref names the autonomous system.
func (a *ASN) Ref() Ref { return ASNRef(a.Number) }

// ASN returns a copy of an autonomous system.
func (r *Registry) ASN(number uint32) (*ASN, bool) { return read[*ASN](r, ASNRef(number)) }

func (a *ASN) links() []Ref { return contactLinks(a.Contacts) }

func (a *ASN) clone() Object {
	c := *a
	c.detach()
	c.Contacts, c.In, c.Out = slices.Clone(a.Contacts), slices.Clone(a.In), slices.Clone(a.Out)
	return &c
}

func validASN(text string) bool {
	n, err := strconv.ParseUint(text, 10, 32)
	return err == nil && n > 0
}

func (r *Registry) createASN(c *command) error {
	var f fields
	a := &ASN{Number: uint32(f.number(c.body, "number", 32))}
	if err := cmp.Or(f.err, need(c.body, "organization"), a.amend(nil, c.body, c.body)); err != nil {
		return err
	}
	return r.create(c, a, 12)
}

func (a *ASN) amend(rem, add, chg *node) error {
	a.Organization = cmp.Or(chg.text("organization"), a.Organization)
	err := cmp.Or(amendContacts(&a.Contacts, rem, add, "routing", "security"),
		amend(&a.In, "policy", rem.texts("asIn"), add.texts("asIn")), amend(&a.Out, "policy", rem.texts("asOut"), add.texts("asOut")))
	if err == nil && len(a.Contacts) == 0 {
		return refuse(2003, "An autonomous system needs a contact")
	}
	return err
}

func (a *ASN) write(w *writer) {
	w.key(a.Ref())
	w.leaf("roid", a.ROID)
	w.leaf("organization", a.Organization)
	w.contacts(a.Contacts)
	w.numberProvenance(&a.Common)
	for _, policy := range a.In {
		w.leaf("asIn", policy)
	}
	for _, policy := range a.Out {
		w.leaf("asOut", policy)
	}
}
