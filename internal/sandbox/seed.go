package sandbox

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// Seed stores copies of objects without EPP, charges or messages, replacing any of the same name.
// It stops at the first bad one. Only a name (or range) and a Sponsor are needed: the ROID is
// written back into the argument, a domain or network expires in a year, and hosts and contacts
// that are used but missing are created. Seed a network before its children.
func (r *Registry) Seed(objects ...Object) error {
	return r.step(func() error {
		for _, given := range objects {
			o := given.clone()
			if err := r.seed(o); err != nil {
				return fmt.Errorf("seeding %s: %w", o.Ref(), err)
			}
			given.common().ROID = o.common().ROID
		}
		return nil
	})
}

func (r *Registry) seed(o Object) error {
	if err := r.tidy(o); err != nil {
		return err
	}
	c := o.common()
	if t := o.Ref().Type; c.Expires.IsZero() && (t == TypeDomain || t.isNumber()) {
		c.Expires = r.now.AddDate(1, 0, 0)
	}
	if n, ok := o.(*Network); ok && n.Parent == "" {
		if old, ok := r.objects[n.Ref()].(*Network); ok {
			n.Parent = old.Parent
		} else if err := r.placeNetwork(n); err != nil {
			return err
		}
	}
	r.stamp(o)
	r.put(o)
	r.createLinked(o)
	return nil
}

// tidy checks and completes an object that did not come through EPP.
func (r *Registry) tidy(o Object) error {
	c := o.common()
	if _, err := r.account(c.Sponsor); err != nil {
		return err
	}
	c.unset("ok", "inactive", "linked")
	for _, s := range c.Statuses {
		if !knownStatus(o.Ref().Type, s) {
			return fmt.Errorf("a %s cannot have the status %q", o.Ref().Type, s)
		}
	}
	if t := c.Transfer; t != nil && (r.accounts[t.Gaining] == nil || r.accounts[t.Losing] == nil) {
		return fmt.Errorf("a transfer from %q to %q needs both accounts", t.Losing, t.Gaining)
	}
	switch o := o.(type) {
	case *Domain:
		o.Name = strings.ToLower(o.Name)
		for i, name := range o.NameServers {
			o.NameServers[i] = strings.ToLower(name)
		}
	case *Host:
		o.Name = strings.ToLower(o.Name)
	case *Contact:
		o.Email = cmp.Or(o.Email, "contact@mail.example")
		if len(o.Postal) == 0 {
			o.Postal = []Postal{{Type: "int", Name: "Contact " + o.ID, City: "Example City", Country: "US"}}
		}
	case *DNSSet:
		if err := cmp.Or(r.requireMode(ModeFRED), oneOf("The Type of a set", o.Type, TypeNSSet, TypeKeySet)); err != nil {
			return err
		}
		if len(o.Tech) == 0 {
			o.Tech = []string{"sbx-noc"}
		}
	case *ASN:
		if err := r.requireMode(ModeRegistroBR); err != nil {
			return err
		}
		o.Organization = cmp.Or(o.Organization, seededOrganization)
		if len(o.Contacts) == 0 {
			o.Contacts = []ContactRole{{"routing", "sbx-noc"}}
		}
	case *Network:
		o.Organization, o.AllocType = cmp.Or(o.Organization, seededOrganization), cmp.Or(o.AllocType, "assignment")
		if len(o.Contacts) == 0 {
			o.Contacts = []ContactRole{{"admin", "sbx-noc"}}
		}
		if err := o.validate(); err != nil {
			return err
		}
	}
	for _, ref := range append(o.links(), o.Ref()) {
		if err := r.checkName(ref); err != nil {
			return err
		}
	}
	if r.dialect.complete != nil {
		return r.dialect.complete(r, o)
	}
	return nil
}

// createLinked creates the hosts and contacts that a tidy object uses and the registry lacks.
func (r *Registry) createLinked(o Object) {
	for _, ref := range r.missingLinks(o) {
		owner := Common{Sponsor: o.common().Sponsor}
		var linked Object = &Contact{ID: ref.Name, Common: owner}
		if ref.Type == TypeHost {
			if d := r.superordinate(ref.Name); d != nil {
				owner.Sponsor = d.Sponsor
			}
			linked = &Host{Name: ref.Name, Common: owner}
		} else if ref.Type != TypeContact {
			linked = &DNSSet{Type: ref.Type, ID: ref.Name, Common: owner}
		}
		_ = r.seed(linked) // Its name and sponsor were checked with o.
	}
}

func (r *Registry) missingLinks(o Object) []Ref {
	return slices.DeleteFunc(o.links(), func(ref Ref) bool {
		return r.objects[ref] != nil || ref.Type == TypeHost && r.policy.HostAttrOnly
	})
}

func knownStatus(t ObjectType, status string) bool {
	known := []string{"DeleteProhibited", "UpdateProhibited"}
	switch t {
	case TypeDomain:
		known = append(known, "TransferProhibited", "RenewProhibited", "Hold")
	case TypeContact, TypeNSSet, TypeKeySet:
		known = append(known, "TransferProhibited")
	case TypeNetwork, TypeASN:
		known = nil
	case TypeHost:
	}
	if action, ok := strings.CutPrefix(status, "pending"); ok {
		return slices.Contains([]string{"Create", "Delete", "Transfer", "Update"}, action) ||
			action == "Renew" && (t == TypeDomain || t.isNumber())
	}
	return slices.ContainsFunc(known, func(s string) bool { return status == "client"+s || status == "server"+s })
}

func (r *Registry) checkName(ref Ref) error {
	switch longest := cmp.Or(r.policy.MaxContactID, 16); {
	case ref.Type == TypeContact && !validID(ref.Name, longest):
		return refuse(2005, "Contact id %q must have 3 to %d characters", ref.Name, longest)
	case ref.Type == TypeASN && !validASN(ref.Name):
		return refuse(2005, "%q is not the number of an autonomous system", ref.Name)
	case (ref.Type == TypeDomain || ref.Type == TypeHost) && !validDNSName(ref.Name):
		return refuse(2005, "%q is not a valid %s name", ref.Name, ref.Type)
	}
	return nil
}

func validDNSName(name string) bool {
	for label := range strings.SplitSeq(name, ".") {
		if label == "" || len(label) > 63 || label[0] == '-' || label[len(label)-1] == '-' ||
			strings.Trim(label, "abcdefghijklmnopqrstuvwxyz0123456789-") != "" {
			return false
		}
	}
	return len(name) <= 253 && strings.Contains(name, ".")
}
