package eppclient

import (
	"cmp"
	"regexp"
	"strings"
	"unicode"
)

// PostalType is one of the two forms of a contact's name and address.
type PostalType string

// The postal forms.
const (
	PostalInternational PostalType = "int" // ASCII only
	PostalLocal         PostalType = "loc"
)

// PostalInfo is a contact's name and address in one form.
type PostalInfo struct {
	Type         PostalType
	Name         string
	Organization string
	Address      Address
}

// Address is a postal address. City and CountryCode are required.
type Address struct {
	Street      []string // up to three lines
	City        string
	Province    string
	PostalCode  string
	CountryCode string // two letters
}

// PostalChange changes one form of a contact's name and address. Nil fields stay as they are.
type PostalChange struct {
	Type         PostalType
	Name         *string
	Organization *string // "" removes it
	Address      *Address
}

// Change returns the change that replaces a whole form with p.
func (p PostalInfo) Change() PostalChange {
	return PostalChange{Type: p.Type, Name: &p.Name, Organization: &p.Organization, Address: &p.Address}
}

func decodePostalInfo(e *Element) PostalInfo {
	addr := e.Get("addr")
	return PostalInfo{
		Type:         PostalType(e.Attribute("type")),
		Name:         e.Get("name").Value(),
		Organization: e.Get("org").Value(),
		Address: Address{
			Street:      each(addr.GetAll("street"), (*Element).Value),
			City:        addr.Get("city").Value(),
			Province:    addr.Get("sp").Value(),
			PostalCode:  addr.Get("pc").Value(),
			CountryCode: addr.Get("cc").Value(),
		},
	}
}

const longestPostalLine = 255

func (n node) postalInfo(forms []PostalChange) {
	n.checkCount("PostalInfo", len(forms), 0, 2)
	for i, form := range forms {
		field := indexed("PostalInfo", i)
		if i > 0 && form.Type == forms[0].Type {
			n.refuse(field+".Type", "repeats the form %q", form.Type)
		}
		info := n.add("postalInfo").postalType(field+".Type", form.Type)
		if form.Name != nil {
			info.line("name", field+".Name", *form.Name, 1, longestPostalLine)
		}
		if form.Organization != nil {
			info.line("org", field+".Organization", *form.Organization, 0, longestPostalLine)
		}
		if form.Address != nil {
			info.add("addr").postalAddress(field+".Address", *form.Address)
		}
		for e := range info.element.Descendants() {
			if form.Type == PostalInternational && strings.ContainsFunc(e.Text, func(r rune) bool { return r > unicode.MaxASCII }) {
				n.refuse(field, "its %s is not ASCII, as the int form must be; use the loc form", e.Name.Local)
			}
		}
	}
}

func (n node) postalType(field string, form PostalType) node {
	return n.attr("type", oneOf(n.command, field, form, PostalInternational, PostalLocal))
}

var countryPattern = regexp.MustCompile(`^[A-Za-z]{2}$`)

func (n node) postalAddress(field string, a Address) {
	n.checkCount(field+".Street", len(a.Street), 0, 3)
	for i, street := range a.Street {
		n.line("street", indexed(field+".Street", i), street, 0, longestPostalLine)
	}
	n.line("city", field+".City", a.City, 1, longestPostalLine)
	if a.Province != "" {
		n.line("sp", field+".Province", a.Province, 0, longestPostalLine)
	}
	if a.PostalCode != "" {
		n.token("pc", field+".PostalCode", a.PostalCode, 0, 16)
	}
	if !countryPattern.MatchString(a.CountryCode) {
		n.refuse(field+".CountryCode", "%q is not two letters", a.CountryCode)
	}
	n.text("cc", strings.ToUpper(a.CountryCode))
}

// Phone is a telephone number such as +1.7035555555.
type Phone struct {
	Number    string
	Extension string
}

func decodePhone(e *Element) Phone { return Phone{Number: e.Value(), Extension: e.Attribute("x")} }

var phonePattern = regexp.MustCompile(`^\+[0-9]{1,3}\.[0-9]{1,14}$`)

func (n node) phone(local, field string, p *Phone) {
	if p == nil {
		return
	}
	if *p != (Phone{}) && !phonePattern.MatchString(p.Number) {
		n.refuse(field+".Number", "is not of the form +1.7035555555")
	}
	n.checkToken(field+".Extension", p.Extension, 0, unbounded)
	n.token(local, field+".Number", p.Number, 0, 17).attr("x", p.Extension)
}

// Disclose lists exceptions to a registry's disclosure policy (RFC 5733, section 2.9).
type Disclose struct {
	Allow                       bool // whether the listed fields are to be shown or withheld
	Name, Organization, Address []PostalType
	Voice, Fax, Email           bool
}

func decodeDisclose(e *Element) *Disclose {
	if e == nil {
		return nil
	}
	form := func(e *Element) PostalType { return cmp.Or(PostalType(e.Attribute("type")), PostalLocal) }
	return &Disclose{
		Allow:        isTrue(e.Attribute("flag")),
		Name:         each(e.GetAll("name"), form),
		Organization: each(e.GetAll("org"), form),
		Address:      each(e.GetAll("addr"), form),
		Voice:        e.Get("voice") != nil,
		Fax:          e.Get("fax") != nil,
		Email:        e.Get("email") != nil,
	}
}

func (n node) disclose(d *Disclose) {
	if d == nil {
		return
	}
	flag := "0"
	if d.Allow {
		flag = "1"
	}
	disclose := n.add("disclose").attr("flag", flag)
	addForms := func(local, field string, forms []PostalType) {
		n.checkCount(field, len(forms), 0, 2)
		for i, form := range forms {
			disclose.add(local).postalType(indexed(field, i), form)
		}
	}
	addForms("name", "Disclose.Name", d.Name)
	addForms("org", "Disclose.Organization", d.Organization)
	addForms("addr", "Disclose.Address", d.Address)
	if d.Voice {
		disclose.add("voice")
	}
	if d.Fax {
		disclose.add("fax")
	}
	if d.Email {
		disclose.add("email")
	}
}
