package objectsync

import (
	"context"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
)

// deliver sends one command.
func deliver(ctx context.Context, s *eppclient.Session, c registrar.SyncCommand, clTRID eppclient.Option) (*eppclient.Response, error) {
	name, host := c.Object.Name, c.Object.Type == registrar.Host
	allocation := eppclient.AllocationType(c.AllocationType)
	switch {
	case host && c.Verb == registrar.SyncCreate:
		return responseOf(s.CreateHost(ctx, eppclient.HostCreate{Name: name, Addresses: c.Add.Addresses}, clTRID))
	case host && c.Verb == registrar.SyncDelete:
		return s.DeleteHost(ctx, name, clTRID)
	case host:
		return s.UpdateHost(ctx, eppclient.HostUpdate{Name: name, Add: hostValues(c.Add), Remove: hostValues(c.Remove), NewName: c.NewName}, clTRID)
	case c.Verb == registrar.SyncCreate:
		values := networkValues(c.Add)
		return responseOf(s.CreateNetwork(ctx, eppclient.NetworkCreate{
			Range: ipRange(c.Range), Organization: c.Organization, AllocationType: allocation, ASN: c.ASN,
			Contacts: values.Contacts, ReverseDNS: values.ReverseDNS,
		}, clTRID))
	case c.Verb == registrar.SyncDelete:
		return s.DeleteNetwork(ctx, name, clTRID)
	}
	return s.UpdateNetwork(ctx, eppclient.NetworkUpdate{
		ROID: name, Add: networkValues(c.Add), Remove: networkValues(c.Remove), Organization: c.Organization, AllocationType: allocation,
	}, clTRID)
}

func responseOf(created *eppclient.CreateResult, err error) (*eppclient.Response, error) {
	if err != nil {
		return nil, err
	}
	return created.Response, nil
}

func hostValues(v registrar.SyncValues) eppclient.HostValues {
	return eppclient.HostValues{Addresses: v.Addresses, Statuses: eppclient.Statuses(registrar.Texts(v.Statuses)...)}
}

func networkValues(v registrar.SyncValues) (values eppclient.NetworkValues) {
	for _, contact := range v.Contacts {
		values.Contacts = append(values.Contacts, eppclient.ContactRef{Type: contact.Role, ID: contact.ID})
	}
	for _, delegation := range v.ReverseDNS {
		values.ReverseDNS = append(values.ReverseDNS, eppclient.ReverseDNS{Range: ipRange(delegation.Range), Hosts: delegation.NameServers})
	}
	return values
}

func ipRange(r registrar.Range) eppclient.IPRange {
	return eppclient.IPRange{Start: r.First, End: r.Last}
}
