package spec

import (
	"fmt"
	"net/netip"
	"slices"
	"strings"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// Host states what a host should be.
type Host struct {
	Name string `json:"name" yaml:"name"`
	// Registries are those that should have the host. Its addresses go only to the
	// ones that it is subordinate at.
	Registries  []registrar.Registry `json:"registries,omitempty" yaml:"registries"`
	RenamedFrom string               `json:"renamed_from,omitzero" yaml:"renamed_from"`
	Addresses   []string             `json:"addresses,omitzero" yaml:"addresses"`
	// Statuses are all the client statuses that the host should have.
	Statuses []string `json:"statuses,omitzero" yaml:"statuses"`
	Absent   bool     `json:"absent,omitzero" yaml:"absent"`
}

func (c *checker) host(h Host) {
	earlier := len(c.problems)
	wish := registrar.Wish{
		Type: registrar.Host, Host: c.hostName("name", h.Name), Absent: h.Absent,
		Addresses: set("addresses", h.Addresses, c.address), Statuses: set("statuses", h.Statuses, c.status),
	}
	if h.RenamedFrom != "" {
		wish.RenamedFrom = c.hostName("renamed_from", h.RenamedFrom)
		if wish.RenamedFrom == wish.Host && wish.Host != "" {
			c.failf("renamed_from", "is the same as the name")
		}
	}
	if h.Absent && (h.RenamedFrom != "" || h.Addresses != nil || h.Statuses != nil) {
		c.failf("absent", "a host that is to be deleted takes no addresses, statuses or former name")
	}
	if len(c.problems) > earlier {
		return
	}

	registries := c.hostRegistries(wish.Ref(), h.Registries)
	external := func(r *config.Registry) bool {
		return len(r.TLDs) > 0 && !slices.ContainsFunc(r.TLDs, func(tld string) bool { return strings.HasSuffix(wish.Host, "."+tld) })
	}
	glued := false
	for _, registry := range registries {
		placed := store.PlacedWish{Registry: registry.Name, Wish: wish}
		if !external(registry) {
			glued = true
		} else if wish.Addresses != nil {
			placed.Wish.Addresses = []netip.Addr{}
		}
		if registry.HostAttributes {
			c.failf("name", "%s has no host objects (host_attributes is set): give the addresses with the domain", registry.Name)
		}
		c.claim("name", registry.Name, wish.Ref())
		if wish.RenamedFrom != "" {
			c.claim("renamed_from", registry.Name, registrar.Ref{Type: registrar.Host, Name: wish.RenamedFrom})
		}
		c.wishes = append(c.wishes, placed)
	}
	if len(registries) > 0 && len(wish.Addresses) > 0 && !glued {
		c.failf("addresses", "%s is outside the TLDs of %s, and an external host takes no addresses", wish.Host, registries[0].Name)
	}
}

func (c *checker) hostRegistries(host registrar.Ref, names []registrar.Registry) (registries []*config.Registry) {
	if len(names) == 0 {
		names = []registrar.Registry{""}
	}
	for i, name := range names {
		if registry := c.registry(fmt.Sprintf("registries[%d]", i+1), host, name); registry != nil && !slices.Contains(registries, registry) {
			registries = append(registries, registry)
		}
	}
	return registries
}

func (c *checker) address(key, text string) netip.Addr {
	address, err := netip.ParseAddr(text)
	address = address.Unmap()
	switch {
	case err != nil && strings.ContainsAny(text, ", "):
		c.failf(key, "%q is not one IP address; write a list as [192.0.2.1, 192.0.2.2]", text)
	case err != nil:
		c.failf(key, "%q is not an IP address", text)
	case !address.IsGlobalUnicast() || address.Zone() != "":
		c.failf(key, "%s cannot be the address of a name server", text)
	}
	return address
}

func (c *checker) status(key, text string) registrar.Status {
	for _, status := range registrar.HostClientStatuses() {
		if strings.EqualFold(text, string(status)) {
			return status
		}
	}
	c.failf(key, "%q is not a status that we can set on a host: use %s", text, strings.Join(registrar.Texts(registrar.HostClientStatuses()), " or "))
	return ""
}
