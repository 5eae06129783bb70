package registrar

import (
	"strings"
	"testing"
)

func TestParseRange(t *testing.T) {
	for text, want := range map[string]string{
		"192.0.2.0/24":            "192.0.2.0-192.0.2.255",
		" 192.0.2.5 - 192.0.2.9 ": "192.0.2.5-192.0.2.9",
		"2001:DB8::/47":           "2001:db8::-2001:db8:1:ffff:ffff:ffff:ffff:ffff",
		"192.0.2.5/24":            "does not start at the beginning",
		"192.0.2.9-192.0.2.5":     "ends before it starts",
		"192.0.2.0-2001:db8::":    "mixes IPv4 and IPv6",
		"b_123-LACNIC":            "is not an address range",
	} {
		got, err := ParseRange(text)
		if err == nil && got.String() != want || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("ParseRange(%q) = %v, %v; want %s", text, got, err, want)
		}
	}
}
