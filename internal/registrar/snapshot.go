package registrar

import (
	"cmp"
	"fmt"
	"net/netip"
	"slices"
	"strings"
	"time"
)

// Snapshot is what a registry says of an object at one moment. It never holds
// an authInfo. Fields that do not belong to the object's type stay empty, and
// the JSON names are also the database's column names.
type Snapshot struct {
	ROID          string        `json:"roid,omitzero"`
	Statuses      Statuses      `json:"statuses,omitempty"`
	Sponsor       string        `json:"sponsor,omitzero"`
	CreatedAt     time.Time     `json:"created_at,omitzero"`
	UpdatedAt     time.Time     `json:"updated_at,omitzero"`
	TransferredAt time.Time     `json:"transferred_at,omitzero"`
	ExpiresAt     time.Time     `json:"expires_at,omitzero"`
	ExpiryDate    Date          `json:"expiry_date,omitzero"`
	Contacts      []ContactLink `json:"contacts,omitempty"`
	// Fields are filled in by info, so that a command can be read back. They have no column.
	Fields Fields `json:"-"`

	// Domains.
	Registrant       string   `json:"registrant,omitzero"`
	NameServers      []string `json:"name_servers,omitempty"`
	SubordinateHosts []string `json:"subordinate_hosts,omitempty"`
	GracePeriods     []string `json:"grace_periods,omitempty"` // RFC 3915 statuses
	DS               []DS     `json:"ds,omitempty"`            // networks too
	Keys             []DNSKey `json:"dnskeys,omitempty"`
	// DelegationOmitted means that a message does not say which name servers and keys the domain has. It has no column.
	DelegationOmitted bool `json:"delegation_omitted,omitzero"`
	// Glue is filled in by info, and has no column.
	Glue Glue `json:"glue,omitempty"`

	// Hosts.
	Addresses []netip.Addr `json:"addresses,omitempty"`

	// Contacts.
	Postal []PostalInfo `json:"postal,omitempty"`
	Voice  string       `json:"voice,omitzero"`
	Fax    string       `json:"fax,omitzero"`
	Email  string       `json:"email,omitzero"`

	// Networks.
	FirstAddress   netip.Addr   `json:"first_address,omitzero"`
	LastAddress    netip.Addr   `json:"last_address,omitzero"`
	Organization   string       `json:"organization,omitzero"`
	AllocationType string       `json:"allocation_type,omitzero"`
	ASN            uint32       `json:"asn,omitzero"`
	ReverseDNS     []ReverseDNS `json:"reverse_dns,omitempty"`
	Parent         string       `json:"parent,omitzero"` // the enclosing network's ROID
}

// Glue holds name servers' addresses, at registries without host objects.
type Glue map[string][]netip.Addr

// Date is a calendar day, such as 2027-06-01, in the zone that the registry
// wrote it in. A renewal must quote that day: in UTC it may be the day before.
type Date string

// DateOf returns the day of t in t's own zone.
func DateOf(t time.Time) Date {
	if t.IsZero() {
		return ""
	}
	return Date(t.Format(time.DateOnly))
}

// ContactLink ties a contact to a domain or network in some role.
type ContactLink struct {
	Role string `json:"role"`
	ID   string `json:"id"`
}

func (c ContactLink) String() string { return c.Role + ":" + c.ID }

// DS is a delegation signer record.
type DS struct {
	KeyTag     uint16 `json:"key_tag"`
	Algorithm  uint8  `json:"algorithm"`
	DigestType uint8  `json:"digest_type"`
	Digest     string `json:"digest"` // hexadecimal
}

func (d DS) String() string {
	return fmt.Sprintf("%d %d %d %s", d.KeyTag, d.Algorithm, d.DigestType, strings.ToUpper(d.Digest))
}

// DNSKey is a public key from which the registry derives a DS record.
type DNSKey struct {
	Flags     uint16 `json:"flags"`
	Protocol  uint8  `json:"protocol"`
	Algorithm uint8  `json:"algorithm"`
	PublicKey string `json:"public_key"` // base64
}

func (k DNSKey) String() string {
	return fmt.Sprintf("%d %d %d %s", k.Flags, k.Protocol, k.Algorithm, k.PublicKey)
}

// PostalInfo is a contact's name and address in one form, "int" or "loc".
type PostalInfo struct {
	Form         string   `json:"form"`
	Name         string   `json:"name,omitzero"`
	Organization string   `json:"organization,omitzero"`
	Street       []string `json:"street,omitempty"`
	City         string   `json:"city,omitzero"`
	Province     string   `json:"province,omitzero"`
	PostalCode   string   `json:"postal_code,omitzero"`
	Country      string   `json:"country,omitzero"`
}

func (p PostalInfo) String() string {
	lines := slices.Concat([]string{p.Name, p.Organization}, p.Street, []string{p.City, p.Province, p.PostalCode, p.Country})
	return p.Form + ": " + strings.Join(slices.DeleteFunc(lines, func(s string) bool { return s == "" }), ", ")
}

// ReverseDNS delegates the reverse zone of part of a network.
type ReverseDNS struct {
	Range       Range    `json:"range"`
	NameServers []string `json:"name_servers"`
}

func (r ReverseDNS) String() string {
	return r.Range.String() + " " + strings.Join(r.NameServers, " ")
}

// Range returns a network's addresses.
func (s Snapshot) Range() Range { return Range{First: s.FirstAddress, Last: s.LastAddress} }

// Complete reports whether the snapshot describes the whole object, so that
// what it leaves out is really absent. Every object has at least one status,
// except a network, which always has an organization. The stubs that come with
// deletions and renewals have neither.
func (s Snapshot) Complete() bool { return len(s.Statuses) > 0 || s.Organization != "" }

// SameRegistration reports whether two snapshots of one name may be of one registration.
// A registry can rewrite its ROIDs, so the same sponsor and creation date are enough.
func (s Snapshot) SameRegistration(other Snapshot) bool {
	if s.ROID == "" || other.ROID == "" || s.ROID == other.ROID {
		return true
	}
	// A new back end may drop the fraction of a second.
	a, b := s.CreatedAt, other.CreatedAt
	sameDate := a.Equal(b) || a.Truncate(time.Second).Equal(b) || b.Truncate(time.Second).Equal(a)
	return s.Sponsor != "" && strings.EqualFold(s.Sponsor, other.Sponsor) && !a.IsZero() && sameDate
}

// FalseExpiry reports whether an expiry is only a registry's way to write none, such as 1970-01-01.
func FalseExpiry(t time.Time) bool { return !t.IsZero() && t.Year() < 1980 }

// WithoutFalseExpiry returns s with no expiry in place of a false one.
func (s Snapshot) WithoutFalseExpiry() Snapshot {
	if FalseExpiry(s.ExpiresAt) {
		s.ExpiresAt, s.ExpiryDate = time.Time{}, ""
	}
	return s
}

// Normalized returns s with its sets sorted and its times in UTC, so that equal
// facts compare equal. The expiry's own day is first kept in ExpiryDate.
func (s Snapshot) Normalized() Snapshot {
	s.ExpiryDate = cmp.Or(s.ExpiryDate, DateOf(s.ExpiresAt))
	for _, t := range []*time.Time{&s.CreatedAt, &s.UpdatedAt, &s.TransferredAt, &s.ExpiresAt} {
		*t = Instant(*t)
	}
	s.Statuses = SortedSet(s.Statuses)
	s.NameServers = SortedSet(s.NameServers)
	s.SubordinateHosts = SortedSet(s.SubordinateHosts)
	s.GracePeriods = SortedSet(s.GracePeriods)
	s.Contacts = sortedByText(s.Contacts)
	s.DS = sortedByText(s.DS)
	s.Keys = sortedByText(s.Keys)
	s.Addresses = sortedByText(s.Addresses)
	s.Postal = sortedByText(s.Postal)
	s.ReverseDNS = slices.Clone(s.ReverseDNS)
	for i := range s.ReverseDNS {
		s.ReverseDNS[i].NameServers = SortedSet(s.ReverseDNS[i].NameServers)
	}
	s.ReverseDNS = sortedByText(s.ReverseDNS)
	return s
}

// Instant returns t as the database keeps it: in UTC, to the microsecond.
func Instant(t time.Time) time.Time { return t.UTC().Truncate(time.Microsecond) }

// SortedSet returns a sorted copy of values, without repeats.
func SortedSet[S ~[]E, E cmp.Ordered](values S) S {
	return slices.Compact(slices.Sorted(slices.Values(values)))
}

func sortedByText[E fmt.Stringer](values []E) []E {
	sorted := slices.SortedFunc(slices.Values(values), func(a, b E) int { return cmp.Compare(a.String(), b.String()) })
	return slices.CompactFunc(sorted, func(a, b E) bool { return a.String() == b.String() })
}

// Map converts each of the values.
func Map[From, To any](values []From, convert func(From) To) (converted []To) {
	for _, value := range values {
		converted = append(converted, convert(value))
	}
	return converted
}
