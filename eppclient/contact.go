package eppclient

import (
	"context"
	"strings"
	"time"
)

// Contact is a person or an organisation as a registry describes it (RFC 5733, section 3.1.2).
type Contact struct {
	ID string
	Record
	Statuses   []Status
	PostalInfo []PostalInfo
	Voice, Fax Phone
	Email      string
	AuthInfo   Secret
	Disclose   *Disclose
	Response   *Response // nil from [DecodeContact]
}

// DecodeContact reads a contact's <infData>, by the rules of [DecodeDomain].
func DecodeContact(infData *Element, loc *time.Location) (*Contact, error) {
	d := decoder{location: loc}
	contact := &Contact{
		ID:         infData.Get("id").Value(),
		Record:     d.record(infData),
		Statuses:   decodeStatuses(infData),
		PostalInfo: each(infData.GetAll("postalInfo"), decodePostalInfo),
		Voice:      decodePhone(infData.Get("voice")),
		Fax:        decodePhone(infData.Get("fax")),
		Email:      infData.Get("email").Value(),
		AuthInfo:   decodeAuthInfo(infData),
		Disclose:   decodeDisclose(infData.Get("disclose")),
	}
	return contact, d.err()
}

// CheckContacts asks whether contact ids are free.
func (s *Session) CheckContacts(ctx context.Context, ids []string, options ...Option) (*CheckResult, error) {
	c, check := objectCommand(NamespaceContact, "check", options)
	c.checkCount("ids", len(ids), 1, unbounded)
	for i, id := range ids {
		check.id("id", indexed("ids", i), id)
	}
	return s.check(ctx, c)
}

// ContactQuery asks about a contact.
type ContactQuery struct {
	ID       string
	AuthInfo Secret // to see a contact of another registrar
}

// ContactInfo returns a contact. A reply that cannot be read in full is an error.
func (s *Session) ContactInfo(ctx context.Context, q ContactQuery, options ...Option) (*Contact, error) {
	c, info := objectCommand(NamespaceContact, "info", options)
	info.id("id", "ID", q.ID)
	info.credential(q.AuthInfo, "")
	return query(ctx, s, c, "infData", func(e *Element, r *Response) (*Contact, error) {
		contact, err := DecodeContact(e, r.location)
		contact.Response = r
		return contact, err
	})
}

// ContactCreate describes a contact to create.
type ContactCreate struct {
	ID         string
	PostalInfo []PostalInfo // one form or both
	Voice, Fax Phone
	Email      string
	AuthInfo   Secret // empty leaves it unset, where the registry follows RFC 9154
	Disclose   *Disclose
}

// CreateContact creates a contact.
func (s *Session) CreateContact(ctx context.Context, contact ContactCreate, options ...Option) (*CreateResult, error) {
	c, create := objectCommand(NamespaceContact, "create", options)
	create.id("id", "ID", contact.ID)
	c.checkCount("PostalInfo", len(contact.PostalInfo), 1, 2)
	changes := make([]PostalChange, len(contact.PostalInfo))
	for i, info := range contact.PostalInfo {
		changes[i] = info.Change()
		if info.Organization == "" {
			changes[i].Organization = nil
		}
	}
	create.postalInfo(changes)
	if contact.Voice != (Phone{}) {
		create.phone("voice", "Voice", &contact.Voice)
	}
	if contact.Fax != (Phone{}) {
		create.phone("fax", "Fax", &contact.Fax)
	}
	create.email(contact.Email)
	create.firstAuthInfo(contact.AuthInfo)
	create.disclose(contact.Disclose)
	return s.create(ctx, c)
}

func (n node) email(address string) {
	n.token("email", "Email", address, 1, unbounded)
	if at := strings.LastIndex(address, "@"); at < 1 || at == len(address)-1 {
		n.refuse("Email", "is not an email address")
	}
}

// ContactUpdate describes changes to a contact. Zero fields change nothing.
type ContactUpdate struct {
	ID             string
	AddStatuses    []Status
	RemoveStatuses []Status
	PostalInfo     []PostalChange
	Voice, Fax     *Phone // an empty Phone removes the number
	Email          string
	AuthInfo       Secret
	UnsetAuthInfo  bool // needs a registry that follows RFC 9154
	Disclose       *Disclose
}

// UpdateContact changes a contact.
func (s *Session) UpdateContact(ctx context.Context, u ContactUpdate, options ...Option) (*Response, error) {
	c, update := objectCommand(NamespaceContact, "update", options)
	update.id("id", "ID", u.ID)
	update.optional("add", func(n node) { n.statuses("AddStatuses", u.AddStatuses) })
	update.optional("rem", func(n node) { n.statuses("RemoveStatuses", u.RemoveStatuses) })
	update.optional("chg", func(n node) {
		n.postalInfo(u.PostalInfo)
		n.phone("voice", "Voice", u.Voice)
		n.phone("fax", "Fax", u.Fax)
		if u.Email != "" {
			n.email(u.Email)
		}
		n.changeAuthInfo(u.AuthInfo, u.UnsetAuthInfo)
		n.disclose(u.Disclose)
	})
	update.requireChange()
	return s.do(ctx, c)
}

// DeleteContact deletes a contact.
func (s *Session) DeleteContact(ctx context.Context, id string, options ...Option) (*Response, error) {
	c, del := objectCommand(NamespaceContact, "delete", options)
	del.id("id", "id", id)
	return s.do(ctx, c)
}

// ContactTransfer describes a transfer operation on a contact.
type ContactTransfer struct {
	Op       TransferOp
	ID       string
	AuthInfo Secret // registries require it for a request
}

// TransferContact requests, queries, approves, rejects or cancels a transfer.
func (s *Session) TransferContact(ctx context.Context, t ContactTransfer, options ...Option) (*Transfer, error) {
	c, transfer := objectCommand(NamespaceContact, "transfer", options)
	transfer.id("id", "ID", t.ID)
	transfer.credential(t.AuthInfo, "")
	return s.transfer(ctx, c, t.Op)
}
