package sandbox

import (
	"cmp"
	"fmt"
	"maps"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

var e164 = regexp.MustCompile(`^(\+[0-9]{1,3}\.[0-9]{1,14})?$`)

func (r *Registry) createContact(c *command) error {
	if c.body.child("authInfo") == nil && !r.policy.NoContactAuthInfo && !r.dialect.optionalAuthInfo {
		return refuse(2003, "A contact needs an authInfo element, even an empty one")
	}
	contact := &Contact{ID: c.target}
	if err := cmp.Or(r.readContact(contact, c.body), r.applyRule(c, contact)); err != nil {
		return err
	}
	if reuses := r.dialect.reusesContact; reuses != nil && reuses(c) {
		if twin := r.twinOf(contact, c.client); twin != nil {
			c.answer(r.creationXML(twin))
			return nil
		}
	}
	if r.policy.AssignContactIDs || contact.ID == "" && r.dialect.contactID != nil {
		contact.ID = r.newContactID(c.client)
	}
	return r.register(c, contact, 0)
}

func (r *Registry) newContactID(sponsor string) string {
	for {
		serial := r.newSerial()
		id := fmt.Sprintf("SBX-%d", serial)
		if r.dialect.contactID != nil {
			id = r.dialect.contactID(sponsor, serial)
		}
		if r.objects[ContactRef(id)] == nil {
			return id
		}
	}
}

// twinOf returns a sponsor's contact with the same details, if there is one.
func (r *Registry) twinOf(c *Contact, sponsor string) *Contact {
	twins := matching(r, func(other *Contact) bool {
		return other.Sponsor == sponsor && other.Email == c.Email && other.Voice == c.Voice && other.Fax == c.Fax &&
			reflect.DeepEqual(other.Postal, c.Postal) && maps.Equal(other.Extra, c.Extra)
	})
	if len(twins) == 0 {
		return nil
	}
	return twins[0]
}

// requireOwnContacts refuses contacts that the client does not sponsor.
func (r *Registry) requireOwnContacts(c *command, registrant string, roles []ContactRole) error {
	for _, ref := range (&Domain{Registrant: registrant, Contacts: roles}).links() {
		if o := r.objects[ref]; o == nil || o.common().Sponsor != c.client {
			return refuse(2303, "%s has no %s", c.client, ref)
		}
	}
	return nil
}

// handOverRegistrant gives the registrar that gained a domain its own copy of the registrant.
func handOverRegistrant(r *Registry, o Object) {
	d, ok := o.(*Domain)
	if !ok || d.Transfer.Registrant != "" {
		return
	}
	if holder, err := editAs[*Contact](r, ContactRef(d.Registrant)); err == nil {
		holder.ID, holder.Common = r.newContactID(d.Sponsor), Common{Sponsor: d.Sponsor, Extra: holder.Extra}
		r.stamp(holder)
		r.put(holder)
		d.Registrant = holder.ID
	}
}

func (r *Registry) readContact(c *Contact, from *node) error {
	c.read(from)
	return c.validate(r.dialect.optionalAddress)
}

// read takes over the fields that a create or a chg holds.
func (c *Contact) read(from *node) {
	for _, n := range from.all("postalInfo") {
		i := slices.IndexFunc(c.Postal, func(p Postal) bool { return p.Type == n.attr("type") })
		if i < 0 {
			i, c.Postal = len(c.Postal), append(c.Postal, Postal{Type: n.attr("type")})
		}
		c.Postal[i].read(n)
	}
	for name, phone := range map[string]*Phone{"voice": &c.Voice, "fax": &c.Fax} {
		if n := from.child(name); n != nil {
			*phone = Phone{n.text(), n.attr("x")}
		}
	}
	if n := from.child("email"); n != nil {
		c.Email = n.text()
	}
	if n := from.child("authInfo"); n != nil {
		c.AuthInfo = n.text("pw")
	}
	if n := from.child("disclose"); n != nil {
		c.Disclose = &Disclose{Flag: n.attr("flag") == "1" || n.attr("flag") == "true"}
		for _, field := range n.elements() {
			c.Disclose.Fields = append(c.Disclose.Fields, strings.TrimSuffix(field.name.Local+":"+field.attr("type"), ":"))
		}
	}
}

func (p *Postal) read(from *node) {
	if n := from.child("name"); n != nil {
		p.Name = n.text()
	}
	if n := from.child("org"); n != nil {
		p.Org = n.text()
	}
	if n := from.child("addr"); n != nil {
		p.Street, p.City, p.Province, p.PostalCode, p.Country = n.texts("street"), n.text("city"), n.text("sp"), n.text("pc"), n.text("cc")
	}
}

func (c *Contact) validate(optionalAddress bool) error {
	var f fields
	f.require(len(c.Postal) > 0, "postalInfo")
	f.require(strings.Contains(c.Email, "@"), "email")
	f.require(e164.MatchString(c.Voice.Number), "voice")
	f.require(e164.MatchString(c.Fax.Number), "fax")
	for _, p := range c.Postal {
		text := p.Name + p.Org + strings.Join(p.Street, "") + p.City + p.Province + p.PostalCode
		ascii := !strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII })
		f.require(p.Type == "loc" || p.Type == "int" && ascii, "postalInfo")
		f.require(p.Name != "", "name")
		f.require(len(p.Street) <= 3, "street")
		f.require(optionalAddress || p.City != "", "city")
		f.require(optionalAddress || len(p.Country) == 2, "cc")
	}
	return f.err
}

func (c *Contact) write(w *writer, v view) {
	for _, p := range c.Postal {
		w.start("postalInfo", "type", p.Type)
		p.write(w)
		w.end()
	}
	w.optional("voice", c.Voice.Number, "x", c.Voice.Extension)
	w.optional("fax", c.Fax.Number, "x", c.Fax.Extension)
	w.leaf("email", c.Email)
	w.provenance(&c.Common, v)
	c.Disclose.write(w, "name:int", "name:loc", "org:int", "org:loc", "addr:int", "addr:loc", "voice", "fax", "email")
}

func (d *Disclose) write(w *writer, order ...string) {
	if d == nil {
		return
	}
	w.start("disclose", "flag", xmlBool(d.Flag))
	for _, field := range order {
		if slices.Contains(d.Fields, field) {
			name, form, _ := strings.Cut(field, ":")
			w.empty(name, "type", form)
		}
	}
	w.end()
}

func (p *Postal) write(w *writer) {
	w.leaf("name", p.Name)
	w.optional("org", p.Org)
	if p.City == "" && p.Country == "" {
		return
	}
	w.start("addr")
	for _, line := range p.Street {
		w.leaf("street", line)
	}
	w.leaf("city", p.City)
	w.optional("sp", p.Province)
	w.optional("pc", p.PostalCode)
	w.leaf("cc", p.Country)
	w.end()
}
