package action

import (
	"context"
	"slices"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
)

// command is an action in the form that goes to the registry.
type command struct {
	registrar.Action
	authInfo eppclient.Secret
	// postal is a contact's form with the action's edit made.
	postal registrar.PostalInfo
}

// newCommand fits an action to its object as that stands, which may be nil.
func newCommand(action registrar.Action, object *registrar.Snapshot, authInfo eppclient.Secret) command {
	if object == nil {
		object = &registrar.Snapshot{}
	}
	action.Spec = action.Spec.Against(*object)
	return command{Action: action, authInfo: authInfo, postal: action.Spec.Postal.Over(object.Postal)}
}

// send sends exactly one command.
func (c command) send(ctx context.Context, s *eppclient.Session, options ...eppclient.Option) (*eppclient.Response, error) {
	if c.Spec.Fee != "" {
		options = append(options, eppclient.WithFee(c.Spec.Currency, eppclient.Amount(c.Spec.Fee)))
	}
	switch c.Kind {
	case registrar.ActionCreate:
		created, err := c.create(ctx, s, options)
		if err != nil {
			return nil, err
		}
		return created.Response, nil
	case registrar.ActionUpdate:
		return c.update(ctx, s, options)
	case registrar.ActionRestoreRequest:
		return s.RestoreDomain(ctx, c.Object.Name, options...)
	case registrar.ActionRestoreReport:
		r := c.Spec.Report
		return s.ReportRestore(ctx, c.Object.Name, eppclient.RestoreReport{
			DataBefore: r.DataBefore, DataAfter: r.DataAfter, DeletedAt: r.DeletedAt, RestoredAt: r.RestoredAt,
			Reason: r.Reason, Statements: r.Statements, Other: r.Other,
		}, options...)
	}
	return c.delete(ctx, s, options)
}

func (c command) create(ctx context.Context, s *eppclient.Session, options []eppclient.Option) (*eppclient.CreateResult, error) {
	spec, name := c.Spec, c.Object.Name
	switch c.Object.Type {
	case registrar.Domain:
		return s.CreateDomain(ctx, eppclient.DomainCreate{
			Name: name, Period: eppclient.Years(spec.Years), Nameservers: c.gluedNameServers(), Registrant: orZero(spec.Registrant),
			Contacts: contactRefs(spec.Add), AuthInfo: c.authInfo, DNSSEC: eppclient.DNSSEC{DS: signers(spec.Add), Keys: keys(spec.Add)},
		}, options...)
	case registrar.Host:
		return s.CreateHost(ctx, eppclient.HostCreate{Name: name, Addresses: spec.Add.Addresses}, options...)
	case registrar.Contact:
		return s.CreateContact(ctx, eppclient.ContactCreate{
			ID: name, PostalInfo: []eppclient.PostalInfo{c.postalInfo()}, Voice: orZero(phone(spec.Voice)), Fax: orZero(phone(spec.Fax)),
			Email: spec.Email, AuthInfo: c.authInfo, Disclose: c.disclose(),
		}, options...)
	}
	return s.CreateNetwork(ctx, eppclient.NetworkCreate{
		Range: ipRange(c.Range), Organization: spec.Organization, AllocationType: eppclient.AllocationType(spec.AllocationType),
		ASN: spec.ASN, Contacts: contactRefs(spec.Add), ReverseDNS: reverseDNS(spec.Add),
	}, options...)
}

func (c command) update(ctx context.Context, s *eppclient.Session, options []eppclient.Option) (*eppclient.Response, error) {
	spec, name := c.Spec, c.Object.Name
	add, remove, unset := spec.Add, spec.Remove, spec.AuthInfo == registrar.AuthInfoUnset
	switch c.Object.Type {
	case registrar.Domain:
		return s.UpdateDomain(ctx, eppclient.DomainUpdate{
			Name: name, Registrant: spec.Registrant, AuthInfo: c.authInfo, UnsetAuthInfo: unset,
			Add:    eppclient.DomainValues{Nameservers: c.gluedNameServers(), Contacts: contactRefs(add), Statuses: statuses(add)},
			Remove: eppclient.DomainValues{Nameservers: eppclient.Nameservers(remove.NameServers...), Contacts: contactRefs(remove), Statuses: statuses(remove)},
			DNSSEC: eppclient.DNSSECUpdate{
				RemoveAll: spec.RemoveDNSSEC, AddDS: signers(add), RemoveDS: signers(remove), AddKeys: keys(add), RemoveKeys: keys(remove),
			},
		}, options...)
	case registrar.Host:
		return s.UpdateHost(ctx, eppclient.HostUpdate{
			Name: name, NewName: spec.NewName,
			Add:    eppclient.HostValues{Addresses: add.Addresses, Statuses: statuses(add)},
			Remove: eppclient.HostValues{Addresses: remove.Addresses, Statuses: statuses(remove)},
		}, options...)
	case registrar.Contact:
		return s.UpdateContact(ctx, eppclient.ContactUpdate{
			ID: name, AddStatuses: statuses(add), RemoveStatuses: statuses(remove), PostalInfo: c.postalChanges(),
			Voice: phone(spec.Voice), Fax: phone(spec.Fax), Email: spec.Email,
			AuthInfo: c.authInfo, UnsetAuthInfo: unset, Disclose: c.disclose(),
		}, options...)
	}
	return s.UpdateNetwork(ctx, eppclient.NetworkUpdate{
		ROID: name, Organization: spec.Organization, AllocationType: eppclient.AllocationType(spec.AllocationType),
		Add:    eppclient.NetworkValues{Contacts: contactRefs(add), ReverseDNS: reverseDNS(add)},
		Remove: eppclient.NetworkValues{Contacts: contactRefs(remove), ReverseDNS: reverseDNS(remove)},
	}, options...)
}

func (c command) delete(ctx context.Context, s *eppclient.Session, options []eppclient.Option) (*eppclient.Response, error) {
	switch c.Object.Type {
	case registrar.Domain:
		return s.DeleteDomain(ctx, c.Object.Name, options...)
	case registrar.Host:
		return s.DeleteHost(ctx, c.Object.Name, options...)
	case registrar.Contact:
		return s.DeleteContact(ctx, c.Object.Name, options...)
	}
	return s.DeleteNetwork(ctx, c.Object.Name, options...)
}

func (c command) gluedNameServers() []eppclient.Nameserver {
	return mapped(c.Spec.Add.NameServers, func(name string) eppclient.Nameserver {
		return eppclient.Nameserver{Name: name, Addresses: c.Spec.Glue[name]}
	})
}

func (c command) postalInfo() eppclient.PostalInfo {
	p := c.postal
	return eppclient.PostalInfo{
		Type: eppclient.PostalType(p.Form), Name: p.Name, Organization: p.Organization,
		Address: eppclient.Address{Street: p.Street, City: p.City, Province: p.Province, PostalCode: p.PostalCode, CountryCode: p.Country},
	}
}

// postalChanges leaves out what stays, as some registries refuse any name in an update.
func (c command) postalChanges() []eppclient.PostalChange {
	edit, info := c.Spec.Postal, c.postalInfo()
	change := eppclient.PostalChange{Type: info.Type, Name: edit.Name, Organization: edit.Organization}
	if edit.Moves() {
		change.Address = &info.Address
	}
	if change == (eppclient.PostalChange{Type: info.Type}) {
		return nil
	}
	return []eppclient.PostalChange{change}
}

func (c command) disclose() *eppclient.Disclose {
	fields := slices.Concat(c.Spec.Disclose, c.Spec.Withhold)
	if len(fields) == 0 {
		return nil
	}
	forms := func(field string) []eppclient.PostalType {
		if !slices.Contains(fields, field) {
			return nil
		}
		return []eppclient.PostalType{eppclient.PostalInternational, eppclient.PostalLocal}
	}
	return &eppclient.Disclose{
		Allow: len(c.Spec.Disclose) > 0, Name: forms("name"), Organization: forms("org"), Address: forms("addr"),
		Voice: slices.Contains(fields, "voice"), Fax: slices.Contains(fields, "fax"), Email: slices.Contains(fields, "email"),
	}
}

func phone(text *string) *eppclient.Phone {
	if text == nil {
		return nil
	}
	number, extension, _ := strings.Cut(*text, "x")
	return &eppclient.Phone{Number: number, Extension: extension}
}

func statuses(v registrar.ActionValues) []eppclient.Status {
	return eppclient.Statuses(registrar.Texts(v.Statuses)...)
}

func contactRefs(v registrar.ActionValues) []eppclient.ContactRef {
	return mapped(v.Contacts, func(c registrar.ContactLink) eppclient.ContactRef {
		return eppclient.ContactRef{Type: c.Role, ID: c.ID}
	})
}

func signers(v registrar.ActionValues) []eppclient.DS {
	return mapped(v.DS, func(ds registrar.DS) eppclient.DS {
		return eppclient.DS{KeyTag: ds.KeyTag, Algorithm: ds.Algorithm, DigestType: ds.DigestType, Digest: ds.Digest}
	})
}

func keys(v registrar.ActionValues) []eppclient.DNSKey {
	return mapped(v.Keys, func(key registrar.DNSKey) eppclient.DNSKey { return eppclient.DNSKey(key) })
}

func reverseDNS(v registrar.ActionValues) []eppclient.ReverseDNS {
	return mapped(v.ReverseDNS, func(zone registrar.ReverseDNS) eppclient.ReverseDNS {
		return eppclient.ReverseDNS{Range: ipRange(zone.Range), Hosts: zone.NameServers}
	})
}

func ipRange(r registrar.Range) eppclient.IPRange {
	return eppclient.IPRange{Start: r.First, End: r.Last}
}

func mapped[From, To any](values []From, convert func(From) To) (converted []To) {
	for _, value := range values {
		converted = append(converted, convert(value))
	}
	return converted
}

func orZero[T any](pointer *T) (value T) {
	if pointer != nil {
		value = *pointer
	}
	return value
}
