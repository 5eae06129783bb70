package interpret

import (
	"cmp"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/registrar"
)

// Domain returns what the registrar database keeps of a domain.
func Domain(d *eppclient.Domain) registrar.Snapshot {
	s := snapshotOf(d.Record, d.Statuses)
	s.ExpiresAt = d.ExpiresAt
	s.Registrant = d.Registrant
	s.Contacts = contactLinks(d.Contacts)
	s.SubordinateHosts = names(d.Hosts)
	s.GracePeriods = names(d.GracePeriods)
	for _, server := range d.Nameservers {
		if server.Name != "" {
			s.NameServers = append(s.NameServers, server.Name)
		}
	}
	for _, ds := range d.DNSSEC.DS {
		s.DS = append(s.DS, delegationSigner(ds))
	}
	for _, key := range d.DNSSEC.Keys {
		s.Keys = append(s.Keys, registrar.DNSKey(key))
	}
	return Finished(s)
}

// Host returns what the registrar database keeps of a host.
func Host(h *eppclient.Host) registrar.Snapshot {
	s := snapshotOf(h.Record, h.Statuses)
	s.Addresses = h.Addresses
	return Finished(s)
}

// Contact returns what the registrar database keeps of a contact.
func Contact(c *eppclient.Contact) registrar.Snapshot {
	s := snapshotOf(c.Record, c.Statuses)
	s.Voice, s.Fax, s.Email = phone(c.Voice), phone(c.Fax), c.Email
	for _, info := range c.PostalInfo {
		postal := registrar.PostalInfo{
			Form: cmp.Or(string(info.Type), "loc"), Name: oneLine(info.Name), Organization: oneLine(info.Organization),
			City: oneLine(info.Address.City), Province: oneLine(info.Address.Province),
			PostalCode: oneLine(info.Address.PostalCode), Country: info.Address.CountryCode,
		}
		for _, street := range info.Address.Street {
			postal.Street = append(postal.Street, oneLine(street))
		}
		s.Postal = append(s.Postal, postal)
	}
	return Finished(s)
}

// Network returns what the registrar database keeps of a network.
func Network(n *eppclient.Network) registrar.Snapshot {
	s := snapshotOf(n.Record, nil)
	s.FirstAddress, s.LastAddress = n.Range.Start, n.Range.End
	s.Organization, s.AllocationType, s.ASN = n.Organization, string(n.AllocationType), n.ASN
	s.ExpiresAt = n.ExpiresAt
	s.Contacts = contactLinks(n.Contacts)
	if n.Parent != nil {
		s.Parent = n.Parent.ROID
	}
	for _, zone := range n.ReverseDNS {
		s.ReverseDNS = append(s.ReverseDNS, registrar.ReverseDNS{Range: addressRange(zone.Range), NameServers: names(zone.Hosts)})
	}
	for _, signer := range n.DS {
		s.DS = append(s.DS, delegationSigner(signer.DS))
	}
	return Finished(s)
}

// Transfer returns a registry's word on a transfer. A status that is not one of
// RFC 5730's six, in any spelling, is left empty.
func Transfer(t *eppclient.Transfer) registrar.TransferReport {
	return registrar.TransferReport{
		Status: oneOf(strings.Replace(fold(string(t.Status)), "canceled", "cancelled", 1),
			registrar.TransferPending, registrar.TransferClientApproved, registrar.TransferClientCancelled,
			registrar.TransferClientRejected, registrar.TransferServerApproved, registrar.TransferServerCancelled),
		RequestedBy: t.RequestedBy,
		RequestedAt: registrar.Instant(plausible(t.RequestedAt)),
		ActionBy:    t.ActionBy,
		ActionAt:    registrar.Instant(plausible(t.ActionAt)),
	}
}

// oneOf returns the known value that text spells, or "".
func oneOf[T ~string](text string, known ...T) T {
	text = fold(text)
	for _, candidate := range known {
		if strings.EqualFold(text, string(candidate)) {
			return candidate
		}
	}
	return ""
}

func snapshotOf(record eppclient.Record, statuses []eppclient.Status) registrar.Snapshot {
	s := registrar.Snapshot{
		ROID: record.ROID, Sponsor: record.Sponsor,
		CreatedAt: record.CreatedAt, UpdatedAt: record.UpdatedAt, TransferredAt: record.TransferredAt,
	}
	for _, status := range statuses {
		if status.Value != "" {
			s.Statuses = append(s.Statuses, standardStatus(status.Value))
		}
	}
	return s
}

// standardStatus spells SERVERHOLD or server_hold as the rules expect it.
func standardStatus(text string) registrar.Status {
	return cmp.Or(oneOf(text,
		registrar.StatusOK, registrar.StatusInactive, registrar.StatusLinked,
		registrar.ClientDeleteProhibited, registrar.ClientHold, registrar.ClientRenewProhibited,
		registrar.ClientTransferProhibited, registrar.ClientUpdateProhibited,
		registrar.PendingCreate, registrar.PendingDelete, registrar.PendingRenew,
		registrar.PendingTransfer, registrar.PendingUpdate,
		registrar.ServerDeleteProhibited, registrar.ServerHold, registrar.ServerRenewProhibited,
		registrar.ServerTransferProhibited, registrar.ServerUpdateProhibited,
	), registrar.Status(text))
}

// Finished returns the snapshot in its normal form, and within the limits of the database.
func Finished(s registrar.Snapshot) registrar.Snapshot {
	boundSnapshot(&s)
	return s.Normalized()
}

// names copies a list without its blanks.
func names(list []string) []string {
	var kept []string
	for _, name := range list {
		if name != "" {
			kept = append(kept, name)
		}
	}
	return kept
}

func contactLinks(contacts []eppclient.ContactRef) []registrar.ContactLink {
	var links []registrar.ContactLink
	for _, contact := range contacts {
		if contact.ID != "" {
			links = append(links, registrar.ContactLink{Role: contact.Type, ID: contact.ID})
		}
	}
	return links
}

func delegationSigner(ds eppclient.DS) registrar.DS {
	return registrar.DS{KeyTag: ds.KeyTag, Algorithm: ds.Algorithm, DigestType: ds.DigestType, Digest: ds.Digest}
}

func addressRange(r eppclient.IPRange) registrar.Range {
	return registrar.Range{First: r.Start, Last: r.End}
}

// phone writes an extension as "+1.7035555555x1234".
func phone(p eppclient.Phone) string {
	if p.Number == "" || p.Extension == "" {
		return p.Number
	}
	return p.Number + "x" + p.Extension
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }
