package eppclient

import (
	"cmp"
	"time"
)

// Record is what a registry notes about every object. A field that it did not
// give is zero, and so is a date that is unreadable.
type Record struct {
	ROID          string
	Sponsor       string // clID: the registrar in charge
	CreatedBy     string
	CreatedAt     time.Time
	UpdatedBy     string
	UpdatedAt     time.Time
	TransferredAt time.Time
}

func (d *decoder) record(e *Element) Record {
	return Record{
		ROID:          e.Get("roid").Value(),
		Sponsor:       e.Get("clID").Value(),
		CreatedBy:     e.Get("crID").Value(),
		CreatedAt:     d.optionalTime(e.Get("crDate")),
		UpdatedBy:     e.Get("upID").Value(),
		UpdatedAt:     d.optionalTime(e.Get("upDate")),
		TransferredAt: d.optionalTime(e.Get("trDate")),
	}
}

// ContactRef names a contact and its role: admin, billing or tech for a
// domain, and abuse, admin or tech for a network.
type ContactRef struct {
	Type string
	ID   string
}

func decodeContactRef(e *Element) ContactRef {
	return ContactRef{Type: e.Attribute("type"), ID: e.Text}
}

func (n node) contacts(field string, contacts []ContactRef, roles ...string) {
	for i, contact := range contacts {
		field := indexed(field, i)
		if contact.Type != "" {
			oneOf(n.command, field+".Type", contact.Type, roles...)
		}
		n.id("contact", field+".ID", contact.ID).attr("type", contact.Type)
	}
}

// Period is a length of registration, from 1 to 99 units. The zero Period
// leaves the choice to the registry.
type Period struct {
	Value int
	Unit  string // "y" or "m"
}

// Years returns a period of n years.
func Years(n int) Period { return Period{n, "y"} }

// Months returns a period of n months.
func Months(n int) Period { return Period{n, "m"} }

func (c *command) checkPeriod(field string, p Period) {
	if p == (Period{}) {
		return
	}
	if p.Value < 1 || p.Value > 99 {
		c.refuse(field, "%d is not from 1 to 99", p.Value)
	}
	oneOf(c, field+".Unit", p.Unit, "y", "m")
}

func (n node) period(field string, p Period) {
	n.checkPeriod(field, p)
	if p != (Period{}) {
		n.number("period", int64(p.Value)).attr("unit", p.Unit)
	}
}

func (d *decoder) period(e *Element) Period {
	return Period{Value: int(unsigned[uint16](d, e)), Unit: e.Attribute("unit")}
}

// date appends a time as its own zone shows it.
func (n node) date(local, field string, t time.Time, layout string) {
	const widestOffset = 14 * 60 * 60
	_, offset := t.Zone()
	switch {
	case t.IsZero():
		n.refuse(field, "is required")
	case t.Year() < 1 || t.Year() > 9999:
		n.refuse(field, "the year %d is out of range", t.Year())
	case layout != time.DateOnly && max(offset, -offset) > widestOffset:
		n.refuse(field, "its offset is more than 14 hours")
	}
	n.text(local, t.Format(layout))
}

// authInfo appends <authInfo>. The roid, if any, is that of the contact whose authInfo it is.
func (n node) authInfo(value Secret, roid string) {
	if roid != "" {
		n.checkROID("AuthInfoROID", roid)
	}
	n.add("authInfo").secret("pw", "AuthInfo", value).attr("roid", roid)
}

// WithoutAuthInfo leaves <authInfo> out of the create of a domain or a contact,
// for registries that refuse it. Without this option, an empty AuthInfo is sent
// as an empty password.
func WithoutAuthInfo() Option {
	return func(c *command) {
		oneOf(c, "WithoutAuthInfo", c.verb.element.Name.Local, "create")
		c.omitAuthInfo = true
	}
}

// firstAuthInfo appends the <authInfo> of a create.
func (n node) firstAuthInfo(value Secret) {
	if !n.omitAuthInfo {
		n.authInfo(value, "")
	} else if !value.IsZero() {
		n.refuse("AuthInfo", "cannot be combined with WithoutAuthInfo")
	}
}

// credential appends <authInfo> to a query or a transfer, where it is optional.
func (n node) credential(value Secret, roid string) {
	if !value.IsZero() {
		n.authInfo(value, roid)
	} else if roid != "" {
		n.refuse("AuthInfoROID", "needs an AuthInfo")
	}
}

// changeAuthInfo appends a new authInfo, or the empty one that unsets it (RFC 9154, section 5.2).
func (n node) changeAuthInfo(value Secret, unset bool) {
	if unset && !value.IsZero() {
		n.refuse("UnsetAuthInfo", "cannot be combined with AuthInfo")
	}
	if unset || !value.IsZero() {
		n.authInfo(value, "")
	}
}

func decodeAuthInfo(object *Element) Secret {
	e := object.Get("authInfo")
	return NewSecret(cmp.Or(e.Get("pw").Value(), e.Value()))
}

// requireChange refuses an update that would do nothing, as the RFCs do.
func (n node) requireChange() {
	if len(n.element.Children) == 1 && len(n.extensions) == 0 {
		n.refuse("update", "changes nothing")
	}
}

// identify returns what a payload calls its object: a name, a contact id or a ROID.
func identify(e *Element) string {
	if name := e.Get("name"); name != nil {
		return decodeName(name)
	}
	return cmp.Or(e.Get("id").Value(), e.Get("roid").Value())
}
