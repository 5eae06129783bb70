package eppclient

import (
	"context"
	"errors"
	"time"
)

// Network is a block of addresses as a registry describes it
// (draft-neves-epp-ipnetwork). A parent and its child can have the same range,
// so only the ROID identifies one.
type Network struct {
	Range IPRange
	Record
	AllocationType AllocationType
	Organization   string
	Contacts       []ContactRef
	ASN            uint32 // 0 if none
	ReverseDNS     []ReverseDNS
	DS             []NetworkDS // only in replies that follow the later schema
	Parent         *NetworkRef
	Children       []NetworkRef
	ExpiresAt      time.Time
}

// AllocationType says how a network was handed out.
type AllocationType string

// The allocation types.
const (
	Allocation  AllocationType = "allocation"
	Assignment  AllocationType = "assignment"
	Reservation AllocationType = "reservation"
)

// NetworkRef names a network by its range and, where that is not enough, its ROID.
type NetworkRef struct {
	Range IPRange
	ROID  string
}

// ReverseDNS delegates the reverse zone of a range to name servers.
type ReverseDNS struct {
	Range IPRange
	Hosts []string
}

// NetworkDS is a DS record of the reverse zone of a range.
type NetworkDS struct {
	Range IPRange
	DS    DS
}

// DecodeNetworks reads a network <infData>, which describes every network
// that has its range, by the rules of [DecodeDomain].
func DecodeNetworks(infData *Element, loc *time.Location) ([]Network, error) {
	d := decoder{location: loc}
	span := d.ipRange(infData.Get("ipRange"))
	networks := each(infData.GetAll("ipRangeInfo"), func(e *Element) Network { return d.network(span, e) })
	return networks, d.err()
}

func (d *decoder) network(span IPRange, e *Element) Network {
	network := Network{
		Range:          span,
		Record:         d.record(e),
		AllocationType: AllocationType(e.Get("allocType").Value()),
		Organization:   e.Get("organization").Value(),
		Contacts:       each(e.GetAll("contact"), decodeContactRef),
		ASN:            unsigned[uint32](d, e.Get("asn")),
		ReverseDNS: each(e.GetAll("reverseDNS"), func(e *Element) ReverseDNS {
			return ReverseDNS{d.ipRange(e.Get("ipRange")), each(e.GetAll("hostName"), decodeName)}
		}),
		DS: each(e.GetAll("dsData"), func(e *Element) NetworkDS {
			return NetworkDS{d.ipRange(e.Get("ipRange")), d.ds(e)}
		}),
		Children:  each(e.GetAll("childNetwork"), d.networkRef),
		ExpiresAt: d.time(e.Get("exDate")),
	}
	if parent := e.Get("parentNetwork"); parent != nil {
		network.Parent = new(d.networkRef(parent))
	}
	return network
}

func (d *decoder) networkRef(e *Element) NetworkRef {
	return NetworkRef{d.ipRange(e.Get("ipRange")), e.Get("roid").Value()}
}

// CheckNetworks asks whether ranges are free.
func (s *Session) CheckNetworks(ctx context.Context, ranges []IPRange, options ...Option) (*CheckResult, error) {
	c, check := objectCommand(NamespaceNetwork, "check", options)
	c.checkCount("ranges", len(ranges), 1, unbounded)
	for i, r := range ranges {
		check.ipRange(indexed("ranges", i), r)
	}
	return s.check(ctx, c)
}

// NetworkResult is the answer to a network info command.
type NetworkResult struct {
	Networks []Network // at least one
	Response *Response
}

// NetworkInfo returns the networks that have a range, or the one among them
// with the given ROID. A reply that cannot be read in full is an error.
func (s *Session) NetworkInfo(ctx context.Context, ref NetworkRef, options ...Option) (*NetworkResult, error) {
	c, info := objectCommand(NamespaceNetwork, "info", options)
	info.ipRange("Range", ref.Range)
	if ref.ROID != "" {
		info.roid("ROID", ref.ROID)
	}
	return query(ctx, s, c, "infData", func(e *Element, r *Response) (*NetworkResult, error) {
		networks, err := DecodeNetworks(e, r.location)
		if len(networks) == 0 {
			err = errors.New("it has no ipRangeInfo")
		}
		return &NetworkResult{networks, r}, err
	})
}

// NetworkCreate describes a network to create. Range and Organization are required.
type NetworkCreate struct {
	Range          IPRange
	Organization   string
	AllocationType AllocationType
	ASN            uint32
	Contacts       []ContactRef
	ReverseDNS     []ReverseDNS
}

// CreateNetwork creates a network. The result's Name is its ROID.
func (s *Session) CreateNetwork(ctx context.Context, network NetworkCreate, options ...Option) (*CreateResult, error) {
	c, create := objectCommand(NamespaceNetwork, "create", options)
	create.ipRange("Range", network.Range)
	create.organization(network.Organization)
	create.allocationType(network.AllocationType)
	if network.ASN != 0 {
		create.number("asn", int64(network.ASN))
	}
	create.contacts("Contacts", network.Contacts, "abuse", "admin", "tech")
	create.reverseDNS("ReverseDNS", network.ReverseDNS)
	return s.create(ctx, c)
}

// NetworkUpdate describes changes to a network. Zero fields change nothing.
type NetworkUpdate struct {
	ROID           string
	Add, Remove    NetworkValues
	Organization   string
	AllocationType AllocationType
}

// NetworkValues are the values that an update adds to a network or removes from it.
type NetworkValues struct {
	ReverseDNS []ReverseDNS
	Contacts   []ContactRef
}

// UpdateNetwork changes a network.
func (s *Session) UpdateNetwork(ctx context.Context, u NetworkUpdate, options ...Option) (*Response, error) {
	c, update := objectCommand(NamespaceNetwork, "update", options)
	update.roid("ROID", u.ROID)
	update.optional("add", func(n node) { n.networkValues("Add", u.Add) })
	update.optional("rem", func(n node) { n.networkValues("Remove", u.Remove) })
	update.optional("chg", func(n node) {
		if u.Organization != "" {
			n.organization(u.Organization)
		}
		n.allocationType(u.AllocationType)
	})
	update.requireChange()
	return s.do(ctx, c)
}

// DeleteNetwork deletes a network.
func (s *Session) DeleteNetwork(ctx context.Context, roid string, options ...Option) (*Response, error) {
	c, del := objectCommand(NamespaceNetwork, "delete", options)
	del.roid("roid", roid)
	return s.do(ctx, c)
}

// NetworkRenew describes a renewal. Every field is required.
type NetworkRenew struct {
	ROID          string
	CurrentExpiry time.Time // sent with its time of day, unlike a domain's
	Period        Period
}

// RenewNetwork extends a network's validity.
func (s *Session) RenewNetwork(ctx context.Context, renewal NetworkRenew, options ...Option) (*RenewResult, error) {
	c, renew := objectCommand(NamespaceNetwork, "renew", options)
	renew.roid("ROID", renewal.ROID)
	renew.date("curExpDate", "CurrentExpiry", renewal.CurrentExpiry, time.RFC3339Nano)
	return s.renew(ctx, c, renew, renewal.Period)
}

// NetworkTransfer describes a transfer operation on a network, which has no authInfo.
type NetworkTransfer struct {
	Op   TransferOp
	ROID string
}

// TransferNetwork requests, queries, approves, rejects or cancels a transfer.
func (s *Session) TransferNetwork(ctx context.Context, t NetworkTransfer, options ...Option) (*Transfer, error) {
	c, transfer := objectCommand(NamespaceNetwork, "transfer", options)
	transfer.roid("ROID", t.ROID)
	return s.transfer(ctx, c, t.Op)
}

func (n node) roid(field, value string) {
	n.checkROID(field, value)
	n.text("roid", value)
}

func (n node) organization(id string) { n.token("organization", "Organization", id, 1, 30) }

func (n node) allocationType(t AllocationType) {
	if t != "" {
		n.text("allocType", oneOf(n.command, "AllocationType", t, Allocation, Assignment, Reservation))
	}
}

func (n node) networkValues(field string, values NetworkValues) {
	n.reverseDNS(field+".ReverseDNS", values.ReverseDNS)
	n.contacts(field+".Contacts", values.Contacts, "abuse", "admin", "tech")
}

func (n node) reverseDNS(field string, delegations []ReverseDNS) {
	for i, delegation := range delegations {
		field := indexed(field, i)
		reverse := n.add("reverseDNS")
		reverse.ipRange(field+".Range", delegation.Range)
		n.checkCount(field+".Hosts", len(delegation.Hosts), 1, unbounded)
		for j, host := range delegation.Hosts {
			reverse.hostname("hostName", indexed(field+".Hosts", j), host)
		}
	}
}
