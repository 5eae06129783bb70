package sandbox

import (
	"cmp"
	"net/netip"
	"slices"
	"strings"
)

func (r *Registry) createDomain(c *command) error {
	months, err := period(c.body)
	if err != nil {
		return err
	}
	if err := r.withinCap(r.now.AddDate(0, months, 0)); err != nil {
		return err
	}
	if c.body.child("authInfo") == nil && !r.dialect.optionalAuthInfo {
		return refuse(2003, "A domain needs an authInfo element, even an empty one")
	}
	d := &Domain{Name: c.ref().Name, Registrant: c.body.text("registrant")}
	d.AuthInfo = c.body.text("authInfo", "pw")
	if err := r.amendDomain(d, nil, c.body); err != nil {
		return err
	}
	if err := d.amendDNSSEC(nil, c.extensions.childIn(NSSecDNS, "create")); err != nil {
		return err
	}
	if err := cmp.Or(r.checkNotice(c), r.checkToken(c)); err != nil {
		return err
	}
	return r.create(c, d, months)
}

func (r *Registry) updateDomain(c *command, d *Domain) error {
	if err := r.amendDomain(d, c.body.child("rem"), c.body.child("add")); err != nil {
		return err
	}
	if registrant := c.body.child("chg", "registrant"); registrant != nil {
		d.Registrant = registrant.text()
	}
	if authInfo := c.body.child("chg", "authInfo"); authInfo != nil {
		d.AuthInfo = authInfo.text("pw") // Empty for <null/> too.
	}
	return d.updateDNSSEC(c.extensions.childIn(NSSecDNS, "update"))
}

// amendDomain removes and adds name servers and contacts.
func (r *Registry) amendDomain(d *Domain, rem, add *node) error {
	removed, _, err := r.readNameServers(rem.child("ns"))
	if err != nil {
		return err
	}
	added, glue, err := r.readNameServers(add.child("ns"))
	if err != nil {
		return err
	}
	if err := amend(&d.NameServers, "name server", removed, added); err != nil {
		return err
	}
	for _, name := range removed {
		delete(d.Glue, name)
	}
	for name, addrs := range glue {
		if !slices.Contains(parentNames(name), d.Name) {
			return refuse(2306, "%s is not under %s, so it takes no address", name, d.Name)
		}
		if d.Glue == nil {
			d.Glue = map[string][]netip.Addr{}
		}
		d.Glue[name] = addrs
	}
	return amendContacts(&d.Contacts, rem, add, "admin", "billing", "tech")
}

func (r *Registry) readNameServers(ns *node) (names []string, glue map[string][]netip.Addr, err error) {
	refused := "hostAttr"
	if r.policy.HostAttrOnly {
		refused = "hostObj"
	}
	if ns.child(refused) != nil {
		return nil, nil, refuse(2102, "This registry does not take %s", refused)
	}
	glue = map[string][]netip.Addr{}
	for _, n := range ns.elements() {
		name := strings.ToLower(n.text() + n.text("hostName"))
		if err := r.checkName(HostRef(name)); err != nil {
			return nil, nil, err
		}
		addrs, err := readAddrs(n.all("hostAddr"))
		if err != nil {
			return nil, nil, err
		}
		names = append(names, name)
		if len(addrs) > 0 {
			glue[name] = addrs
		}
	}
	return names, glue, nil
}

func amendContacts(roles *[]ContactRole, rem, add *node, types ...string) error {
	read := func(parent *node) (found []ContactRole) {
		for _, n := range parent.all("contact") {
			found = append(found, ContactRole{n.attr("type"), n.text()})
		}
		return found
	}
	added := read(add)
	for _, role := range added {
		if !slices.Contains(types, role.Type) {
			return refuse(2005, "Contact type %q is not one of %q", role.Type, types)
		}
	}
	return amend(roles, "contact", read(rem), added)
}

func (r *Registry) writeDomain(w *writer, d *Domain, v view) {
	w.optional("registrant", d.Registrant)
	for _, role := range d.Contacts {
		if !role.inExtension() {
			w.leaf("contact", role.ID, "type", role.Type)
		}
	}
	if len(d.NameServers) > 0 && v.hosts != "none" && v.hosts != "sub" {
		w.start("ns")
		for _, name := range d.NameServers {
			if !r.policy.HostAttrOnly {
				w.dnsName("hostObj", name)
				continue
			}
			w.start("hostAttr")
			w.dnsName("hostName", name)
			w.addrs("hostAddr", d.Glue[name])
			w.end()
		}
		w.end()
	}
	if v.hosts != "none" && v.hosts != "del" {
		for _, name := range r.subordinates(d.Ref()) {
			w.dnsName("host", name)
		}
	}
	w.provenance(&d.Common, v)
}
