package config

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/eppflow/eppflow/internal/registrar"
)

var errNoRegistries = errors.New("the configuration has no registries")

// RegistryNames lists the registries in alphabetical order.
func (c *Config) RegistryNames() []registrar.Registry { return slices.Sorted(maps.Keys(c.Registries)) }

// SortedRegistries lists the registries' settings in the order of their names.
func (c *Config) SortedRegistries() []*Registry {
	return slices.SortedFunc(maps.Values(c.Registries), func(a, b *Registry) int { return cmp.Compare(a.Name, b.Name) })
}

// Registry returns the registry of that name, or an error that lists the others.
func (c *Config) Registry(name registrar.Registry) (*Registry, error) {
	if registry, ok := c.Registries[name]; ok {
		return registry, nil
	}
	if len(c.Registries) == 0 {
		return nil, errNoRegistries
	}
	return nil, fmt.Errorf("unknown registry %q; the configuration has %s", name, joinNames(c.RegistryNames()))
}

// RegistryFor decides which registry holds an object: the given one, else the
// one with the longest TLD that a domain's or host's name ends in, else the
// only one. A domain never goes to a registry whose tlds rule it out.
func (c *Config) RegistryFor(object registrar.Ref, given registrar.Registry) (*Registry, error) {
	if given != "" || len(c.Registries) == 0 {
		return c.Registry(given)
	}
	var candidates []registrar.Registry
	if object.Type == registrar.Domain || object.Type == registrar.Host {
		candidates = c.serving(object.Name)
	}
	if len(candidates) == 0 {
		for name, registry := range c.Registries {
			if object.Type != registrar.Domain || len(registry.TLDs) == 0 {
				candidates = append(candidates, name)
			}
		}
	}
	switch len(candidates) {
	case 0:
		return nil, fmt.Errorf("no registry lists the TLD of %q; add it to a registry's tlds, or name the registry", object.Name)
	case 1:
		return c.Registries[candidates[0]], nil
	}
	slices.Sort(candidates)
	return nil, fmt.Errorf("%s %q could be at any of %s; name the registry", object.Type, object.Name, joinNames(candidates))
}

// serving lists the registries that share the longest TLD of name.
func (c *Config) serving(name string) []registrar.Registry {
	var found []registrar.Registry
	for suffix := strings.ToLower(strings.TrimSuffix(name, ".")); suffix != "" && found == nil; {
		_, suffix, _ = strings.Cut(suffix, ".")
		for key, registry := range c.Registries {
			if slices.Contains(registry.TLDs, suffix) {
				found = append(found, key)
			}
		}
	}
	return found
}

func joinNames[T ~string](names []T) string { return strings.Join(registrar.Texts(names), ", ") }
