package config

import (
	"strings"
	"testing"

	"github.com/eppflow/eppflow/internal/registrar"
)

func TestRegistryFor(t *testing.T) {
	type tlds = map[registrar.Registry][]string
	several := tlds{"uk": {"uk"}, "couk": {"co.uk"}, "com1": {"com"}, "com2": {"com"}}
	for _, test := range []struct {
		registries tlds
		objectType registrar.ObjectType
		name       string
		given      registrar.Registry
		want       string
	}{
		{several, registrar.Domain, "shop.co.uk", "", "couk"},
		{several, registrar.Domain, "tesco.uk", "", "uk"},
		{several, registrar.Domain, "co.uk", "", "uk"},
		{several, registrar.Host, "NS1.Shop.Co.UK.", "", "couk"},
		{several, registrar.Domain, "shop.uk", "com1", "com1"},
		{several, registrar.Domain, "shop.uk", "nope", `error: unknown registry "nope"`},
		{several, registrar.Domain, "shop.com", "", "error: domain \"shop.com\" could be at any of com1, com2; name the registry"},
		{several, registrar.Contact, "a.uk", "", "error: contact"},
		{tlds{"only": nil}, registrar.Domain, "shop.org", "", "only"},
		{tlds{"only": {"uk"}}, registrar.Host, "ns.shop.org", "", "only"},
		{tlds{"only": {"uk"}}, registrar.Domain, "shop.org", "", "error: no registry lists the TLD"},
		{nil, registrar.Domain, "shop.org", "", "error: the configuration has no registries"},
	} {
		cfg := Config{Registries: map[registrar.Registry]*Registry{}}
		for name, list := range test.registries {
			cfg.Registries[name] = &Registry{Name: name, TLDs: list}
		}
		var got string
		if registry, err := cfg.RegistryFor(registrar.Ref{Type: test.objectType, Name: test.name}, test.given); err != nil {
			got = "error: " + err.Error()
		} else {
			got = string(registry.Name)
		}
		if !strings.HasPrefix(got, test.want) {
			t.Errorf("%s %s: got %s, want %s", test.objectType, test.name, got, test.want)
		}
	}
}
