package sandbox

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"
)

// dispatch runs a command on an object.
func (r *Registry) dispatch(c *command) error {
	switch c.kind {
	case "domain:check", "host:check", "contact:check", "nsset:check", "keyset:check", "asn:check":
		return r.check(c)
	case "network:check":
		return r.checkNetworks(c)
	case "domain:info", "host:info", "contact:info", "nsset:info", "keyset:info", "asn:info":
		return r.info(c)
	case "network:info":
		return r.networkInfo(c)
	case "maintenance:info":
		return r.maintenanceInfo(c)
	case "domain:create":
		return r.createDomain(c)
	case "host:create":
		return r.createHost(c)
	case "contact:create":
		return r.createContact(c)
	case "network:create":
		return r.createNetwork(c)
	case "nsset:create", "keyset:create":
		return r.createDNSSet(c)
	case "asn:create":
		return r.createASN(c)
	case "domain:update", "host:update", "contact:update", "network:update", "nsset:update", "keyset:update", "asn:update":
		return r.updateByPolicy(c)
	case "domain:delete", "host:delete", "contact:delete", "network:delete", "nsset:delete", "keyset:delete", "asn:delete":
		return r.delete(c)
	case "domain:renew", "network:renew", "asn:renew":
		return r.renew(c)
	}
	if c.verb.name.Local == "transfer" && slices.Contains([]ObjectType{TypeDomain, TypeContact, TypeNetwork, TypeASN}, c.objectType) {
		return r.transfer(c)
	}
	return refuse(2101, "There is no command %s", c.kind)
}

func (c *command) ref() Ref { return Ref{c.objectType, c.target}.normal() }

func (c *command) answer(f fragment) { c.reply.data = append(c.reply.data, f) }

// objectXML writes an element in the namespace of a kind of object.
func (r *Registry) objectXML(t ObjectType, root string, body func(*writer)) fragment {
	if own := r.dialect.namespaces[t]; own != "" {
		return r.fragment(string(t), r.version(own), root, body)
	}
	switch t {
	case TypeDomain:
		return r.fragment("domain", NSDomain, root, body)
	case TypeHost:
		return r.fragment("host", NSHost, root, body)
	case TypeContact:
		return r.fragment("contact", NSContact, root, body)
	default:
		return r.fragment("ipnetwork", NSNetwork, root, body)
	}
}

func (t ObjectType) keyElement() string {
	switch t {
	case TypeContact, TypeNSSet, TypeKeySet:
		return "id"
	case TypeASN:
		return "number"
	case TypeNetwork:
		return "roid"
	default:
		return "name"
	}
}

func (w *writer) key(ref Ref, attrs ...string) {
	if element := ref.Type.keyElement(); element == "name" {
		w.dnsName(element, ref.Name, attrs...)
	} else {
		w.leaf(element, ref.Name, attrs...)
	}
}

func (r *Registry) check(c *command) error {
	var refs []Ref
	for _, name := range c.body.texts(c.objectType.keyElement()) {
		ref := Ref{c.objectType, name}.normal()
		if name == "" || utf8.RuneCountInString(name) > 255 || (ref.Type == TypeContact || ref.Type == TypeASN) && r.checkName(ref) != nil {
			return refuse(2005, "%q has the wrong length", name)
		}
		refs = append(refs, ref)
	}
	if len(refs) == 0 {
		return refuse(2003, "Nothing to check")
	}
	if r.checkClaims(c, refs) {
		return nil
	}
	c.answer(r.objectXML(c.objectType, "chkData", func(w *writer) {
		for _, ref := range refs {
			reason := ""
			if r.checkName(ref) != nil {
				reason = "Invalid name"
			} else if r.objects[ref] != nil {
				reason = "In use"
			} else if r.lacksToken(c, ref) {
				reason = "Needs its allocation token"
			}
			w.start("cd")
			w.key(ref, "avail", xmlBool(reason == ""))
			w.optional("reason", reason)
			w.end()
		}
	}))
	return r.checkFees(c, refs)
}

// owned returns a clone of the command's object, if the client sponsors it.
func (r *Registry) owned(c *command) (Object, error) {
	o, err := r.edit(c.ref())
	if err == nil && o.common().Sponsor != c.client {
		return nil, refuse(2201, "%s has another sponsor", c.ref())
	}
	return o, err
}

// permits checks the statuses against an action: Update, Delete, Renew or Transfer.
func (c *Common) permits(action string) error {
	for _, s := range []string{"server" + action + "Prohibited", "client" + action + "Prohibited", c.pending()} {
		if c.Has(s) {
			return refuse(2304, "The object has the status %s", s)
		}
	}
	return nil
}

// create stores a new object for the client.
func (r *Registry) create(c *command, o Object, months int) error {
	if err := r.applyRule(c, o); err != nil {
		return err
	}
	return r.register(c, o, months)
}

// register is the part of a create that follows the mode's rule.
func (r *Registry) register(c *command, o Object, months int) error {
	ref := o.Ref()
	if err := r.checkName(ref); err != nil {
		return err
	}
	if r.objects[ref] != nil {
		return refuse(2302, "%s exists", ref)
	}
	if err := r.requireLinks(o); err != nil {
		return err
	}
	if d, ok := o.(*Domain); ok {
		price, err := r.quote(c, ref, OpCreate, months)
		if err != nil {
			return err
		}
		r.bill(c, ref, OpCreate, months, price)
		d.Grace = &Grace{Status: GraceAdd, Ends: r.now.Add(shortGrace), Refund: price}
	}
	common := o.common()
	common.Sponsor = c.client
	if months > 0 {
		common.Expires = r.now.AddDate(0, months, 0)
	}
	r.stamp(o)
	r.put(o)
	r.holdForReview(c, o.Ref())
	c.answer(r.creationXML(o))
	return nil
}

func (r *Registry) creationXML(o Object) fragment {
	return r.objectXML(o.Ref().Type, "creData", func(w *writer) {
		if n, ok := o.(*Network); ok {
			w.ipRange(n.Range)
		}
		w.key(o.Ref())
		if a, ok := o.(*ASN); ok {
			w.leaf("roid", a.ROID)
		}
		w.date("crDate", o.common().Created)
		r.writeExpiry(w, o.common().Expires)
	})
}

// requireLinks checks only new links: the staff may have purged the target of an old one.
func (r *Registry) requireLinks(o Object) error {
	missing := r.missingLinks(o)
	if old := r.objects[o.Ref()]; old != nil {
		missing = without(missing, old.links()...)
	}
	if len(missing) > 0 {
		return refuse(2303, "%s does not exist", missing[0])
	}
	return nil
}

func (r *Registry) update(c *command) error {
	o, err := r.owned(c)
	if err != nil {
		return err
	}
	if d, ok := o.(*Domain); ok {
		if restore := c.extensions.childIn(NSGrace, "update").child("restore"); restore != nil {
			return r.restoreDomain(c, d, restore)
		}
	}
	if err := updateStatuses(c, o); err != nil {
		return err
	}
	switch o := o.(type) {
	case *Domain:
		err = r.updateDomain(c, o)
	case *Host:
		err = r.updateHost(c, o)
	case *Contact:
		err = r.readContact(o, c.body.child("chg"))
	case *Network:
		err = o.update(c.body)
	case *DNSSet:
		err = o.amend(c.body.child("rem"), c.body.child("add"), c.body.child("chg"))
	case *ASN:
		err = cmp.Or(forbid(2102, c.body.child("chg"), "contact"), o.amend(c.body.child("rem"), c.body.child("add"), c.body.child("chg")))
	}
	if err == nil {
		err = r.applyRule(c, o)
	}
	if err == nil {
		err = r.requireLinks(o)
	}
	if err != nil || r.holdForReview(c, c.ref()) {
		return err
	}
	o.common().Updater, o.common().Updated = c.client, r.now
	r.replace(c.ref(), o)
	return nil
}

// updateStatuses also checks that the update is allowed, which depends on what it removes.
func updateStatuses(c *command, o Object) error {
	if c.body.child("add") == nil && c.body.child("rem") == nil && c.body.child("chg") == nil && c.extensions == nil {
		return refuse(2003, "An update needs add, rem or chg")
	}
	named := map[string][]string{}
	for _, part := range []string{"add", "rem"} {
		for _, n := range c.body.child(part).all("status") {
			s := n.attr("s")
			if !strings.HasPrefix(s, "client") || !knownStatus(c.objectType, s) {
				return refuse(2306, "A client cannot change the status %q", s)
			}
			named[part] = append(named[part], s)
		}
	}
	gate := Common{Statuses: slices.Clone(o.common().Statuses)}
	gate.unset(named["rem"]...)
	if err := gate.permits("Update"); err != nil {
		return err
	}
	return amend(&o.common().Statuses, "status", named["rem"], named["add"])
}

func (r *Registry) delete(c *command) error {
	o, err := r.owned(c)
	if err != nil {
		return err
	}
	ref := o.Ref()
	if err := o.common().permits("Delete"); err != nil {
		return err
	}
	switch {
	case r.linked[ref] > 0:
		return refuse(2305, "%s is linked", ref)
	case len(r.subordinates(ref)) > 0:
		return refuse(2305, "%s has subordinate hosts", ref)
	case ref.Type == TypeNetwork && len(r.below[ref]) > 0:
		return refuse(2305, "%s has child networks", ref)
	case r.holdForReview(c, ref):
	case ref.Type == TypeDomain:
		d, _ := o.(*Domain)
		r.deleteDomain(c, d)
	default:
		r.remove(ref)
	}
	return nil
}
