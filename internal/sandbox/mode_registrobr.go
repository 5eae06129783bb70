package sandbox

import (
	"cmp"
	"strconv"
)

// The namespaces of Registro.br and LACNIC.
const (
	NSBRDomain       = "urn:ietf:params:xml:ns:brdomain-1.0"
	NSBROrganization = "urn:ietf:params:xml:ns:brorg-1.0"
	NSLACNICOrg      = "urn:ietf:params:xml:ns:lacnicorg-1.0"
	NSLACNICContact  = "urn:ietf:params:xml:ns:lacniccontact-1.0"
)

// seededOrganization holds what was seeded without an organisation.
const seededOrganization = "SBX-ORG"

var registroBR = dialect{
	mode:       ModeRegistroBR,
	svID:       "Nic.BR Server",
	objects:    []string{NSDomain, NSContact, NSHost, NSNetwork, NSASN},
	extensions: []string{NSBRDomain, NSBROrganization, NSLACNICOrg, NSLACNICContact, NSSecDNS},
	namespaces: map[ObjectType]string{TypeASN: NSASN},
	policy: func(p *Policy) {
		p.defaultZones("br")
		p.Prices.Currency = cmp.Or(p.Prices.Currency, "BRL")
	},
	before: checkTicket,
	rules: map[Kind]rule{
		"domain:create": on(brCreation), "domain:update": on(brUpdate), "domain:renew": on(brRenewal),
		"contact:create": on(brContact), "contact:update": on(brContact),
		"network:create": on(lacnicNetwork), "network:update": on(lacnicNetwork),
	},
	infExtensions: brExtensions,
	nextEvent: func(r *Registry, d *Domain) event {
		if d.Extra["autoRenew"] == "0" {
			return event{}
		}
		return r.expiryEvent(d)
	},
	notice: plainNotice,
	outcome: func(r *Registry, o Object) []fragment {
		if extra := o.common().Extra; extra["ticketNumber"] != "" {
			return []fragment{r.brDomainXML("panData", func(w *writer) { extra.write(w, "ticketNumber") })}
		}
		return nil
	},
	lowBalance: func(r *Registry, a *account, threshold Money) message {
		w := writer{policy: &r.policy}
		w.leaf("bal", a.Balance.String(), "type", "currency")
		w.leaf("limit", threshold.String(), "type", "currency")
		w.leaf("text", "Credit Balance Low")
		return inline(fragment{XML: w.String()})
	},
}

func (r *Registry) brDomainXML(root string, body func(*writer)) fragment {
	return r.fragment("brdomain", NSBRDomain, root, body)
}

// organization returns the contact that has a tax number, or nil.
func (r *Registry) organization(taxNumber string) *Contact {
	if found := matching(r, func(c *Contact) bool { return c.Extra["organization"] == taxNumber }); len(found) > 0 {
		return found[0]
	}
	return nil
}

// checkTicket refuses a command whose extension names another object's ticket or tax number.
func checkTicket(r *Registry, c *command) error {
	o := r.objects[c.ref()]
	if o == nil || c.kind.verb() == "create" {
		return nil
	}
	for field, namespace := range map[string]string{"ticketNumber": NSBRDomain, "organization": NSBROrganization} {
		if given := c.own(namespace).text(field); given != "" && given != o.common().Extra[field] {
			return refuse(2303, "%s does not have the %s %s", o.Ref(), field, given)
		}
	}
	return nil
}

// brCreation opens a ticket for a create that waits for a review.
func brCreation(r *Registry, c *command, d *Domain) error {
	given := c.own(NSBRDomain)
	if err := cmp.Or(need(given, "organization"), r.readBRDomain(given, d)); err != nil {
		return err
	}
	if matchesAny(r.policy.Review, c.kind) {
		d.Extra.Set("ticketNumber", strconv.FormatInt(r.newSerial(), 10))
		c.extend(r.brDomainXML("creData", func(w *writer) { d.Extra.write(w, "ticketNumber") }))
	}
	return nil
}

func brUpdate(r *Registry, c *command, d *Domain) error {
	return r.readBRDomain(c.own(NSBRDomain).child("chg"), d)
}

func (r *Registry) readBRDomain(given *node, d *Domain) error {
	if holder := given.text("organization"); holder != "" && r.organization(holder) == nil {
		return refuse(2303, "There is no organisation %s", holder)
	}
	if n := given.child("autoRenew"); n != nil {
		d.Extra.Set("autoRenew", xmlBool(isTrue(n.attr("active"))))
	}
	d.Extra.read(given, "organization", "publicationStatus")
	return nil
}

// brRenewal says whether the name is published: a renewal does not lift a hold.
func brRenewal(r *Registry, c *command, d *Domain) error {
	c.extend(r.brDomainXML("renData", d.writePublication))
	return nil
}

func (d *Domain) writePublication(w *writer) {
	reason, flag := d.Extra["onHoldReason"], "published"
	if d.Has("serverHold") {
		reason = cmp.Or(reason, "registry")
	}
	if reason != "" || d.Extra["publicationStatus"] == "onHold" {
		flag = "onHold"
	}
	w.start("publicationStatus", "publicationFlag", flag)
	w.optional("onHoldReason", reason)
	w.end()
}

func brContact(r *Registry, c *command, contact *Contact) error {
	org, lacnicOrg, person := c.own(NSBROrganization), c.own(NSLACNICOrg), c.own(NSLACNICContact)
	rem, add := org.child("rem"), org.child("add")
	if c.kind == "contact:update" {
		org, lacnicOrg, person = org.child("chg"), lacnicOrg.child("chg"), person.child("chg")
	} else {
		add = org
		if err := r.checkNewOrganization(org, lacnicOrg, person); err != nil {
			return err
		}
		if org != nil {
			contact.Extra.read(org, "organization")
			c.extend(r.fragment("brorg", NSBROrganization, "creData", func(w *writer) { contact.Extra.write(w, "organization") }))
		}
	}
	contact.Extra.read(org, "responsible")
	contact.Extra.read(lacnicOrg, "type", "resourcesClass")
	contact.Extra.read(person, "reminder", "language")
	if err := amendContacts(&contact.Contacts, rem, add, "admin", "billing", "member"); err != nil {
		return err
	}
	if (add != nil || rem != nil) && len(contact.Contacts) == 0 {
		return refuse(2003, "An organisation needs a contact")
	}
	return nil
}

func (r *Registry) checkNewOrganization(org, lacnicOrg, person *node) error {
	var errs []error
	if org != nil || lacnicOrg != nil {
		errs = append(errs, need(org, "organization"))
	}
	if lacnicOrg != nil {
		errs = append(errs, need(lacnicOrg, "type"), among("type", lacnicOrg.text("type"), "normal", "nir", "provider", "nir-provider"))
	}
	if person != nil {
		errs = append(errs, need(person, "password", "reminder"))
	}
	if taxNumber := org.text("organization"); taxNumber != "" && r.organization(taxNumber) != nil {
		errs = append(errs, refuse(2302, "The organisation %s exists", taxNumber))
	}
	return cmp.Or(errs...)
}

// lacnicNetwork reads what the later schema adds to an IP network.
func lacnicNetwork(_ *Registry, c *command, n *Network) error {
	var f fields
	if chg := c.body.child("chg"); chg.child("asn") != nil {
		n.ASN = uint32(f.number(chg, "asn", 32))
	}
	read := func(parent *node) (records []ReverseDS) {
		signers, _ := f.dnssec(parent)
		for i, element := range parent.all("dsData") {
			span, err := readRange(element.child("ipRange"))
			f.require(err == nil && n.Range.contains(span), "ipRange")
			records = append(records, ReverseDS{span, signers[i]})
		}
		return records
	}
	removed, added := read(c.body.child("rem")), read(cmp.Or(c.body.child("add"), c.body))
	return cmp.Or(f.err, forbid(2102, c.body, "aggr"), amend(&n.DS, "DS", removed, added))
}

func brExtensions(r *Registry, o Object) (parts []fragment) {
	extra := o.common().Extra
	if d, ok := o.(*Domain); ok {
		return []fragment{r.brDomainXML("infData", func(w *writer) {
			if d.Has("pendingCreate") {
				extra.write(w, "ticketNumber")
			}
			w.leaf("organization", cmp.Or(extra["organization"], seededOrganization))
			d.writePublication(w)
			if active := extra["autoRenew"]; active != "" {
				w.empty("autoRenew", "active", active)
			}
		})}
	}
	if c, ok := o.(*Contact); ok && extra["organization"] != "" {
		parts = append(parts, r.fragment("brorg", NSBROrganization, "infData", func(w *writer) { r.writeOrganization(w, c) }))
	}
	if extra["type"] != "" {
		parts = append(parts, r.fragment("lacnicorg", NSLACNICOrg, "infData", func(w *writer) {
			extra.write(w, "type", "resourcesClass")
			w.leaf("legacy", "false")
		}))
	}
	if extra["reminder"] != "" {
		parts = append(parts, r.fragment("lacniccontact", NSLACNICContact, "infData", func(w *writer) {
			extra.write(w, "reminder")
			w.leaf("language", cmp.Or(extra["language"], "en"))
			w.leaf("legacy", "false")
		}))
	}
	return parts
}

func (r *Registry) writeOrganization(w *writer, c *Contact) {
	id := c.Extra["organization"]
	w.leaf("organization", id)
	if len(c.Contacts) == 0 { // A seeded one may have none, and the schema demands one.
		w.leaf("contact", c.ID, "type", "admin")
	}
	w.contacts(c.Contacts)
	c.Extra.write(w, "responsible")
	for _, d := range matching(r, func(d *Domain) bool { return d.Extra["organization"] == id }) {
		w.dnsName("domainName", d.Name)
	}
	for _, a := range matching(r, func(a *ASN) bool { return a.Organization == id }) {
		w.leaf("asNumber", a.Ref().Name)
	}
	for _, n := range matching(r, func(n *Network) bool { return n.Organization == id }) {
		w.ipRange(n.Range)
	}
}
