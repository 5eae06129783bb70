package eppclient

import (
	"errors"
	"fmt"
	"net/netip"
	"strings"
)

// IPRange is a span of IPv4 or IPv6 addresses, both ends included. It need not be a CIDR block.
type IPRange struct {
	Start, End netip.Addr
}

// ParseIPRange reads "192.0.2.0-192.0.2.99" or a CIDR block such as "2001:db8::/32".
func ParseIPRange(s string) (IPRange, error) {
	r, err := parseIPRange(strings.TrimSpace(s))
	if err != nil {
		return IPRange{}, fmt.Errorf("%q is not an IP range: %w", s, err)
	}
	return r, nil
}

func parseIPRange(s string) (r IPRange, err error) {
	if first, last, found := strings.Cut(s, "-"); found {
		if r.Start, err = netip.ParseAddr(strings.TrimSpace(first)); err != nil {
			return r, err
		}
		if r.End, err = netip.ParseAddr(strings.TrimSpace(last)); err != nil {
			return r, err
		}
		return r, r.check()
	}
	prefix, err := netip.ParsePrefix(s)
	if err != nil {
		return r, errors.New("write it as FIRST-LAST or as a CIDR block")
	}
	if prefix != prefix.Masked() {
		return r, fmt.Errorf("the block starts at %v", prefix.Masked().Addr())
	}
	return PrefixRange(prefix), nil
}

// PrefixRange returns the addresses of a CIDR block.
func PrefixRange(prefix netip.Prefix) IPRange {
	start := prefix.Masked().Addr()
	last := start.AsSlice()
	for bit := max(prefix.Bits(), 0); bit < start.BitLen(); bit++ {
		last[bit/8] |= 0x80 >> (bit % 8)
	}
	end, _ := netip.AddrFromSlice(last)
	return IPRange{start, end}
}

// Contains reports whether all of other lies within r.
func (r IPRange) Contains(other IPRange) bool {
	return r.check() == nil && other.check() == nil && !other.Start.Less(r.Start) && !r.End.Less(other.End)
}

// String returns the range as FIRST-LAST, or "" for the zero range.
func (r IPRange) String() string {
	if r == (IPRange{}) {
		return ""
	}
	return r.Start.String() + "-" + r.End.String()
}

func (r IPRange) check() error {
	switch {
	case !r.Start.IsValid() || !r.End.IsValid():
		return errors.New("it needs a start and an end")
	case r.Start.Zone() != "" || r.End.Zone() != "":
		return errors.New("an address has a zone")
	case r.Start.Is4() != r.End.Is4():
		return errors.New("it mixes IPv4 and IPv6")
	case r.End.Less(r.Start):
		return errors.New("it ends before it starts")
	}
	return nil
}

func (n node) ipRange(field string, r IPRange) {
	if err := r.check(); err != nil {
		n.refuse(field, "%v", err)
	}
	span := n.add("ipRange").attr("version", ipVersion(r.Start))
	span.text("startAddress", r.Start.String())
	span.text("endAddress", r.End.String())
}

func (d *decoder) ipRange(e *Element) IPRange {
	if e == nil {
		return IPRange{}
	}
	r := IPRange{d.address(e.Get("startAddress")), d.address(e.Get("endAddress"))}
	if err := r.check(); err != nil {
		d.report(fmt.Errorf("<ipRange>: %w", err))
		return IPRange{}
	}
	return r
}
