package registrar

import (
	"fmt"
	"net/netip"
	"strings"
)

// Range is a run of IP addresses, which need not be a CIDR block. As text it is
// "first-last".
type Range struct {
	First, Last netip.Addr
}

// ParseRange reads "192.0.2.0-192.0.2.9" or "192.0.2.0/24".
func ParseRange(text string) (Range, error) {
	text = strings.TrimSpace(text)
	if prefix, err := netip.ParsePrefix(text); err == nil {
		if prefix != prefix.Masked() {
			return Range{}, fmt.Errorf("%q does not start at the beginning of its block, %s", text, prefix.Masked())
		}
		return Range{First: prefix.Addr(), Last: lastAddress(prefix)}, nil
	}
	firstText, lastText, _ := strings.Cut(text, "-")
	first, firstErr := netip.ParseAddr(strings.TrimSpace(firstText))
	last, lastErr := netip.ParseAddr(strings.TrimSpace(lastText))
	switch {
	case firstErr != nil || lastErr != nil || first.Zone() != "" || last.Zone() != "":
		return Range{}, fmt.Errorf("%q is not an address range: write 192.0.2.0/24 or 192.0.2.0-192.0.2.9", text)
	case first.Is4() != last.Is4():
		return Range{}, fmt.Errorf("range %q mixes IPv4 and IPv6", text)
	case last.Less(first):
		return Range{}, fmt.Errorf("range %q ends before it starts", text)
	}
	return Range{First: first, Last: last}, nil
}

func lastAddress(prefix netip.Prefix) netip.Addr {
	octets := prefix.Addr().AsSlice()
	for bit := prefix.Bits(); bit < len(octets)*8; bit++ {
		octets[bit/8] |= 0x80 >> (bit % 8)
	}
	last, _ := netip.AddrFromSlice(octets)
	return last
}

// IsZero reports whether r is unset.
func (r Range) IsZero() bool { return !r.First.IsValid() }

// Contains reports whether all of inner lies within r.
func (r Range) Contains(inner Range) bool {
	return r.First.Compare(inner.First) <= 0 && inner.Last.Compare(r.Last) <= 0
}

func (r Range) String() string {
	if r.IsZero() {
		return ""
	}
	return r.First.String() + "-" + r.Last.String()
}

// MarshalText implements [encoding.TextMarshaler].
func (r Range) MarshalText() ([]byte, error) { return []byte(r.String()), nil }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (r *Range) UnmarshalText(text []byte) (err error) {
	*r = Range{}
	if len(text) > 0 {
		*r, err = ParseRange(string(text))
	}
	return err
}
