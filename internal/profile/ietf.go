package profile

import (
	"context"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
)

// SendIETF sends a transform as the RFCs define it.
func SendIETF(ctx context.Context, session Session, t Transform, options ...eppclient.Option) (reply Reply, err error) {
	s := session.Session
	switch t.Verb {
	case Create:
		created, err := t.create(ctx, s, options)
		if err != nil {
			return reply, err
		}
		reply.Response, reply.Name = created.Response, created.Name
	case Renew:
		renewed, err := t.renew(ctx, s, options)
		if err != nil {
			return reply, err
		}
		reply.Response, reply.ExpiresAt = renewed.Response, renewed.ExpiresAt
	case Update:
		reply.Response, err = t.update(ctx, s, options)
	case Delete:
		reply.Response, err = t.delete(ctx, s, options)
	case RestoreRequest:
		reply.Response, err = s.RestoreDomain(ctx, t.Object.Name, options...)
	case RestoreReport:
		r := t.Values.Report
		reply.Response, err = s.ReportRestore(ctx, t.Object.Name, eppclient.RestoreReport{
			DataBefore: r.DataBefore, DataAfter: r.DataAfter, DeletedAt: r.DeletedAt, RestoredAt: r.RestoredAt,
			Reason: r.Reason, Statements: r.Statements, Other: r.Other,
		}, options...)
	default:
		reply.Transfer, err = t.transfer(ctx, s, eppclient.TransferOp(t.Verb), options)
		if err == nil {
			reply.Response = reply.Transfer.Response
		}
	}
	return reply, err
}

// QueryTransfer asks how an object's latest transfer stands. The authInfo may be empty.
func QueryTransfer(ctx context.Context, s *eppclient.Session, object registrar.Ref, authInfo eppclient.Secret) (*eppclient.Transfer, error) {
	return Transform{Object: object, AuthInfo: authInfo}.transfer(ctx, s, eppclient.TransferQuery, nil)
}

func (t Transform) create(ctx context.Context, s *eppclient.Session, options []eppclient.Option) (*eppclient.CreateResult, error) {
	spec, name := t.Values, t.Object.Name
	switch t.Object.Type {
	case registrar.Domain:
		return s.CreateDomain(ctx, eppclient.DomainCreate{
			Name: name, Period: eppclient.Years(spec.Years), Nameservers: t.gluedNameServers(), Registrant: orZero(spec.Registrant),
			Contacts: contactRefs(spec.Add), AuthInfo: t.AuthInfo, DNSSEC: eppclient.DNSSEC{DS: signers(spec.Add), Keys: keys(spec.Add)},
		}, options...)
	case registrar.Host:
		return s.CreateHost(ctx, eppclient.HostCreate{Name: name, Addresses: spec.Add.Addresses}, options...)
	case registrar.Contact:
		return s.CreateContact(ctx, eppclient.ContactCreate{
			ID: name, PostalInfo: []eppclient.PostalInfo{postalInfo(spec.Postal.Over(nil))}, Voice: orZero(phone(spec.Voice)), Fax: orZero(phone(spec.Fax)),
			Email: spec.Email, AuthInfo: t.AuthInfo, Disclose: t.disclose(),
		}, options...)
	}
	return s.CreateNetwork(ctx, eppclient.NetworkCreate{
		Range: IPRange(t.Range), Organization: spec.Organization, AllocationType: eppclient.AllocationType(spec.AllocationType),
		ASN: spec.ASN, Contacts: contactRefs(spec.Add), ReverseDNS: reverseDNS(spec.Add),
	}, options...)
}

func (t Transform) update(ctx context.Context, s *eppclient.Session, options []eppclient.Option) (*eppclient.Response, error) {
	spec, name := t.Values, t.Object.Name
	add, remove, unset := spec.Add, spec.Remove, spec.AuthInfo == registrar.AuthInfoUnset
	switch t.Object.Type {
	case registrar.Domain:
		return s.UpdateDomain(ctx, eppclient.DomainUpdate{
			Name: name, Registrant: spec.Registrant, AuthInfo: t.AuthInfo, UnsetAuthInfo: unset,
			Add:    eppclient.DomainValues{Nameservers: t.gluedNameServers(), Contacts: contactRefs(add), Statuses: statuses(add)},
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
			ID: name, AddStatuses: statuses(add), RemoveStatuses: statuses(remove), PostalInfo: t.postalChanges(),
			Voice: phone(spec.Voice), Fax: phone(spec.Fax), Email: spec.Email,
			AuthInfo: t.AuthInfo, UnsetAuthInfo: unset, Disclose: t.disclose(),
		}, options...)
	}
	return s.UpdateNetwork(ctx, eppclient.NetworkUpdate{
		ROID: name, Organization: spec.Organization, AllocationType: eppclient.AllocationType(spec.AllocationType),
		Add:    eppclient.NetworkValues{Contacts: contactRefs(add), ReverseDNS: reverseDNS(add)},
		Remove: eppclient.NetworkValues{Contacts: contactRefs(remove), ReverseDNS: reverseDNS(remove)},
	}, options...)
}

func (t Transform) delete(ctx context.Context, s *eppclient.Session, options []eppclient.Option) (*eppclient.Response, error) {
	switch t.Object.Type {
	case registrar.Domain:
		return s.DeleteDomain(ctx, t.Object.Name, options...)
	case registrar.Host:
		return s.DeleteHost(ctx, t.Object.Name, options...)
	case registrar.Contact:
		return s.DeleteContact(ctx, t.Object.Name, options...)
	}
	return s.DeleteNetwork(ctx, t.Object.Name, options...)
}

func (t Transform) renew(ctx context.Context, s *eppclient.Session, options []eppclient.Option) (*eppclient.RenewResult, error) {
	name, period := t.Object.Name, eppclient.Years(t.Values.Years)
	if t.Object.Type == registrar.Network {
		return s.RenewNetwork(ctx, eppclient.NetworkRenew{ROID: name, CurrentExpiry: t.CurrentExpiry, Period: period}, options...)
	}
	return s.RenewDomain(ctx, eppclient.DomainRenew{Name: name, CurrentExpiry: t.CurrentExpiry, Period: period}, options...)
}

func (t Transform) transfer(ctx context.Context, s *eppclient.Session, op eppclient.TransferOp, options []eppclient.Option) (*eppclient.Transfer, error) {
	switch t.Object.Type {
	case registrar.Domain:
		transfer := eppclient.DomainTransfer{Op: op, Name: t.Object.Name, AuthInfo: t.AuthInfo}
		if t.Values.Years > 0 {
			transfer.Period = eppclient.Years(t.Values.Years)
		}
		return s.TransferDomain(ctx, transfer, options...)
	case registrar.Contact:
		return s.TransferContact(ctx, eppclient.ContactTransfer{Op: op, ID: t.Object.Name, AuthInfo: t.AuthInfo}, options...)
	}
	return s.TransferNetwork(ctx, eppclient.NetworkTransfer{Op: op, ROID: t.Object.Name}, options...)
}
