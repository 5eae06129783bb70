package eppclient

import (
	"context"
	"net/netip"
	"time"
)

// Domain is a domain as a registry describes it (RFC 5731, section 3.1.2).
type Domain struct {
	Name string
	Record
	Statuses     []Status
	Registrant   string
	Contacts     []ContactRef
	Nameservers  []Nameserver
	Hosts        []string // subordinate hosts
	ExpiresAt    time.Time
	AuthInfo     Secret
	HasAuthInfo  bool     // one is set, though the registry may withhold its value (RFC 9154)
	GracePeriods []string // RFC 3915, such as "redemptionPeriod"
	DNSSEC       DNSSEC
	Response     *Response // nil from [DecodeDomain]
}

// Nameserver is a name server of a domain. Only hostAttr carries addresses;
// with hostObj they belong to the host object.
type Nameserver struct {
	Name      string
	Addresses []netip.Addr
}

// Nameservers returns name servers without addresses.
func Nameservers(names ...string) []Nameserver {
	servers := make([]Nameserver, len(names))
	for i, name := range names {
		servers[i].Name = name
	}
	return servers
}

// DecodeDomain reads a domain's <infData>, and the grace periods and DNSSEC
// data among the children of extension, which may be nil.
//
// Like every Decode function, it looks for children in the element's own
// namespace, whatever that is, and reads dates without a zone in loc (UTC if
// nil). What is missing is zero. The result is never nil: an error lists the
// values that were unreadable and have been left out of it.
func DecodeDomain(infData, extension *Element, loc *time.Location) (*Domain, error) {
	d, e := decoder{location: loc}, infData
	dnssec := merged(extension.All(NamespaceSecDNS, "infData"))
	if dnssec == nil {
		dnssec = merged(extension.All(namespaceSecDNS10, "infData"))
	}
	domain := &Domain{
		Name:         decodeName(e.Get("name")),
		Record:       d.record(e),
		Statuses:     decodeStatuses(e),
		Registrant:   e.Get("registrant").Value(),
		Contacts:     distinct(each(e.GetAll("contact"), decodeContactRef)),
		Nameservers:  d.nameservers(merged(e.GetAll("ns"))),
		Hosts:        distinct(each(e.GetAll("host"), decodeName)),
		ExpiresAt:    d.time(e.Get("exDate")),
		AuthInfo:     decodeAuthInfo(e),
		HasAuthInfo:  e.Get("authInfo") != nil,
		GracePeriods: decodeGracePeriods(merged(extension.All(NamespaceRGP, "infData"))),
		DNSSEC:       d.dnssec(dnssec),
	}
	return domain, d.err()
}

func (d *decoder) nameservers(ns *Element) []Nameserver {
	var servers []Nameserver
	for _, e := range ns.GetAll("hostObj") {
		servers = append(servers, Nameserver{Name: decodeName(e)})
	}
	for _, e := range ns.GetAll("hostAttr") {
		servers = append(servers, Nameserver{decodeName(e.Get("hostName")), d.addresses(e.GetAll("hostAddr"))})
	}
	return joinNameservers(servers)
}

// joinNameservers lists each name once, with all the addresses that were given for it.
func joinNameservers(servers []Nameserver) []Nameserver {
	joined, index := servers[:0], map[string]int{}
	for _, server := range servers {
		if i, repeated := index[server.Name]; repeated {
			joined[i].Addresses = append(joined[i].Addresses, server.Addresses...)
			continue
		}
		index[server.Name] = len(joined)
		joined = append(joined, server)
	}
	for i := range joined {
		joined[i].Addresses = distinct(joined[i].Addresses)
	}
	return joined
}

// CheckDomains asks whether domains can be registered. [WithFeeCheck] adds their prices.
func (s *Session) CheckDomains(ctx context.Context, names []string, options ...Option) (*CheckResult, error) {
	return s.check(ctx, namesCheck(NamespaceDomain, names, options))
}

// DomainQuery asks about a domain. Only Name is required.
type DomainQuery struct {
	Name         string
	Hosts        string // which hosts to list: all (the default), del, sub or none
	AuthInfo     Secret // to see a domain of another registrar
	AuthInfoROID string // when AuthInfo is that of one of the domain's contacts
}

// DomainInfo returns a domain. A reply that cannot be read in full is an error.
// As in every query, a forbidden character in a text or an unreadable date in
// the [Record] is not.
func (s *Session) DomainInfo(ctx context.Context, q DomainQuery, options ...Option) (*Domain, error) {
	c, info := objectCommand(NamespaceDomain, "info", options)
	name := info.hostname("name", "Name", q.Name)
	if q.Hosts != "" {
		name.attr("hosts", oneOf(c, "Hosts", q.Hosts, "all", "del", "sub", "none"))
	}
	info.credential(q.AuthInfo, q.AuthInfoROID)
	return query(ctx, s, c, "infData", func(e *Element, r *Response) (*Domain, error) {
		domain, err := DecodeDomain(e, r.allExtensions(), r.location)
		domain.Response = r
		return domain, err
	})
}

// DomainCreate describes a domain to register.
type DomainCreate struct {
	Name        string
	Period      Period
	Nameservers []Nameserver
	Registrant  string
	Contacts    []ContactRef
	AuthInfo    Secret // empty leaves it unset, where the registry follows RFC 9154
	DNSSEC      DNSSEC
}

// CreateDomain registers a domain.
func (s *Session) CreateDomain(ctx context.Context, domain DomainCreate, options ...Option) (*CreateResult, error) {
	c, create := objectCommand(NamespaceDomain, "create", options)
	create.hostname("name", "Name", domain.Name)
	create.period("Period", domain.Period)
	create.nameservers("Nameservers", domain.Nameservers, s.hostAttributes())
	if domain.Registrant != "" {
		create.id("registrant", "Registrant", domain.Registrant)
	}
	create.contacts("Contacts", domain.Contacts, "admin", "billing", "tech")
	create.firstAuthInfo(domain.AuthInfo)
	c.createDNSSEC(domain.DNSSEC)
	return s.create(ctx, c)
}

func (n node) nameservers(field string, servers []Nameserver, asAttributes bool) {
	n.optional("ns", func(ns node) {
		for i, server := range servers {
			field := indexed(field, i)
			if asAttributes {
				host := ns.add("hostAttr")
				host.hostname("hostName", field+".Name", server.Name)
				host.addresses("hostAddr", field+".Addresses", server.Addresses)
				continue
			}
			if len(server.Addresses) > 0 {
				n.refuse(field+".Addresses", "can only be sent as hostAttr; set them on the host object")
			}
			ns.hostname("hostObj", field+".Name", server.Name)
		}
	})
}

// DomainUpdate describes changes to a domain. Zero fields change nothing.
type DomainUpdate struct {
	Name          string
	Add, Remove   DomainValues
	Registrant    *string // "" removes the registrant
	AuthInfo      Secret
	UnsetAuthInfo bool
	DNSSEC        DNSSECUpdate
}

// DomainValues are the values that an update adds to a domain or removes from it.
type DomainValues struct {
	Nameservers []Nameserver
	Contacts    []ContactRef
	Statuses    []Status
}

// UpdateDomain changes a domain.
func (s *Session) UpdateDomain(ctx context.Context, u DomainUpdate, options ...Option) (*Response, error) {
	c, update := objectCommand(NamespaceDomain, "update", options)
	update.hostname("name", "Name", u.Name)
	update.optional("add", func(n node) { n.domainValues("Add", u.Add, s.hostAttributes()) })
	update.optional("rem", func(n node) { n.domainValues("Remove", u.Remove, s.hostAttributes()) })
	update.optional("chg", func(n node) {
		if u.Registrant != nil {
			n.token("registrant", "Registrant", *u.Registrant, 0, longestIssued)
		}
		// A server without RFC 9154 could take an empty password for a password.
		if u.UnsetAuthInfo && u.AuthInfo.IsZero() {
			n.add("authInfo").add("null")
		} else {
			n.changeAuthInfo(u.AuthInfo, u.UnsetAuthInfo)
		}
	})
	c.updateDNSSEC(u.DNSSEC)
	update.requireChange()
	return s.do(ctx, c)
}

func (n node) domainValues(field string, values DomainValues, hostAttributes bool) {
	n.nameservers(field+".Nameservers", values.Nameservers, hostAttributes)
	n.contacts(field+".Contacts", values.Contacts, "admin", "billing", "tech")
	n.statuses(field+".Statuses", values.Statuses)
}

// DeleteDomain deletes a domain. The response is pending when a redemption period begins.
func (s *Session) DeleteDomain(ctx context.Context, name string, options ...Option) (*Response, error) {
	c, del := objectCommand(NamespaceDomain, "delete", options)
	del.hostname("name", "name", name)
	return s.do(ctx, c)
}

// DomainRenew describes a renewal. Every field is required.
type DomainRenew struct {
	Name string
	// CurrentExpiry is sent as the date that it has in its own zone. Pass it as
	// the registry wrote it: in UTC, a local midnight is a day off.
	CurrentExpiry time.Time
	Period        Period
}

// RenewDomain extends a registration.
func (s *Session) RenewDomain(ctx context.Context, renewal DomainRenew, options ...Option) (*RenewResult, error) {
	c, renew := objectCommand(NamespaceDomain, "renew", options)
	renew.hostname("name", "Name", renewal.Name)
	renew.date("curExpDate", "CurrentExpiry", renewal.CurrentExpiry, time.DateOnly)
	return s.renew(ctx, c, renew, renewal.Period)
}

// DomainTransfer describes a transfer operation on a domain.
type DomainTransfer struct {
	Op           TransferOp
	Name         string
	Period       Period // to add to the registration; only for a request
	AuthInfo     Secret // registries require it for a request
	AuthInfoROID string // when AuthInfo is that of one of the domain's contacts
}

// TransferDomain requests, queries, approves, rejects or cancels a transfer.
func (s *Session) TransferDomain(ctx context.Context, t DomainTransfer, options ...Option) (*Transfer, error) {
	c, transfer := objectCommand(NamespaceDomain, "transfer", options)
	transfer.hostname("name", "Name", t.Name)
	transfer.period("Period", t.Period)
	transfer.credential(t.AuthInfo, t.AuthInfoROID)
	return s.transfer(ctx, c, t.Op)
}
