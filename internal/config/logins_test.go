package config

import (
	"fmt"
	"strings"
	"testing"
)

func TestTwoEntriesWithOneLoginAreRefused(t *testing.T) {
	for _, test := range []struct {
		first, second, secondID string
		refused                 bool
	}{
		{"epp.example", "epp.example", "A", true},
		{"epp.example", "EPP.Example.:0700", "a", true},
		{"epp.bücher.example", "epp.xn--bcher-kva.example:700", "A", true},
		{"2001:db8::1", "[2001:DB8:0::1]:700", "A", true},
		{"localhost", "[::ffff:127.0.0.1]:700", "A", true},
		{"https://epp.example/epp", "https://EPP.example:443/epp/", "A", true},
		{"epp.example", "epp.example", "B", false},
		{"epp.example", "epp.example:701", "A", false},
		{"epp.example", "ote.example", "A", false},
		{"https://epp.example/one", "https://epp.example/two", "A", false},
	} {
		_, err := Parse(fmt.Appendf(nil, `%sregistries:
  com: {address: %q, client_id: A, password: p}
  net: {address: %q, client_id: %s, password: p}`, base, test.first, test.second, test.secondID), t.TempDir())
		namesBoth := err != nil && strings.Contains(err.Error(), "registries.net: has the same address and client_id as registries.com")
		if test.refused && !namesBoth || !test.refused && err != nil {
			t.Errorf("%+v: got %v", test, err)
		}
	}
}
