package eppclient

import (
	"context"
	"net/netip"
	"time"
)

// Host is a name server as a registry describes it (RFC 5732, section 3.1.2).
type Host struct {
	Name string
	Record
	Statuses  []Status
	Addresses []netip.Addr
	Response  *Response // nil from [DecodeHost]
}

// DecodeHost reads a host's <infData>, by the rules of [DecodeDomain].
func DecodeHost(infData *Element, loc *time.Location) (*Host, error) {
	d := decoder{location: loc}
	host := &Host{
		Name:      decodeName(infData.Get("name")),
		Record:    d.record(infData),
		Statuses:  decodeStatuses(infData),
		Addresses: d.addresses(infData.GetAll("addr")),
	}
	return host, d.err()
}

// CheckHosts asks whether hosts can be created.
func (s *Session) CheckHosts(ctx context.Context, names []string, options ...Option) (*CheckResult, error) {
	return s.check(ctx, namesCheck(NamespaceHost, names, options))
}

// HostInfo returns a host. A reply that cannot be read in full is an error.
func (s *Session) HostInfo(ctx context.Context, name string, options ...Option) (*Host, error) {
	c, info := objectCommand(NamespaceHost, "info", options)
	info.hostname("name", "name", name)
	return query(ctx, s, c, "infData", func(e *Element, r *Response) (*Host, error) {
		host, err := DecodeHost(e, r.location)
		host.Response = r
		return host, err
	})
}

// HostCreate describes a host to create.
type HostCreate struct {
	Name      string
	Addresses []netip.Addr
}

// CreateHost creates a host.
func (s *Session) CreateHost(ctx context.Context, host HostCreate, options ...Option) (*CreateResult, error) {
	c, create := objectCommand(NamespaceHost, "create", options)
	create.hostname("name", "Name", host.Name)
	create.addresses("addr", "Addresses", host.Addresses)
	return s.create(ctx, c)
}

// HostUpdate describes changes to a host. Zero fields change nothing.
type HostUpdate struct {
	Name        string
	Add, Remove HostValues
	NewName     string
}

// HostValues are the values that an update adds to a host or removes from it.
type HostValues struct {
	Addresses []netip.Addr
	Statuses  []Status
}

// UpdateHost changes or renames a host.
func (s *Session) UpdateHost(ctx context.Context, u HostUpdate, options ...Option) (*Response, error) {
	c, update := objectCommand(NamespaceHost, "update", options)
	update.hostname("name", "Name", u.Name)
	update.optional("add", func(n node) { n.hostValues("Add", u.Add) })
	update.optional("rem", func(n node) { n.hostValues("Remove", u.Remove) })
	if u.NewName != "" {
		update.add("chg").hostname("name", "NewName", u.NewName)
	}
	update.requireChange()
	return s.do(ctx, c)
}

func (n node) hostValues(field string, values HostValues) {
	n.addresses("addr", field+".Addresses", values.Addresses)
	n.statuses(field+".Statuses", values.Statuses)
}

// DeleteHost deletes a host.
func (s *Session) DeleteHost(ctx context.Context, name string, options ...Option) (*Response, error) {
	c, del := objectCommand(NamespaceHost, "delete", options)
	del.hostname("name", "name", name)
	return s.do(ctx, c)
}

func (n node) addresses(local, field string, addrs []netip.Addr) {
	for i, addr := range addrs {
		addr = addr.Unmap() // what a 16-byte net.IP makes of an IPv4 address
		if !addr.IsValid() || addr.IsUnspecified() || addr.Zone() != "" {
			n.refuse(indexed(field, i), "%q is not the address of a host", addr)
		}
		n.text(local, addr.String()).attr("ip", ipVersion(addr))
	}
}

func ipVersion(addr netip.Addr) string {
	if addr.Is4() {
		return "v4"
	}
	return "v6"
}
