// Package spec turns what people write about hosts and networks, in flags,
// YAML or JSON, into checked wishes.
package spec

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// List is any number of wishes as they were written. In each, a field that is
// left out is left alone at the registry, and an empty list means "none".
type List struct {
	Hosts    []Host    `json:"hosts,omitempty" yaml:"hosts"`
	Networks []Network `json:"networks,omitempty" yaml:"networks"`
}

// Wishes checks the whole list, and returns a wish for each object at each of its
// registries, in the order of the work. The fallback registry, which may be empty,
// is for entries that name none. What is wrong is a [*config.Error] without lines.
func (l List) Wishes(cfg *config.Config, fallback registrar.Registry) ([]store.PlacedWish, error) {
	c := &checker{config: cfg, fallback: fallback, taken: map[claim]string{}}
	for i, host := range l.Hosts {
		c.entry = fmt.Sprintf("hosts[%d]", i+1)
		c.host(host)
	}
	for i, network := range l.Networks {
		c.entry = fmt.Sprintf("networks[%d]", i+1)
		c.network(network)
	}
	if len(c.problems) > 0 {
		return nil, &config.Error{File: "the request", Problems: c.problems}
	}
	slices.SortStableFunc(c.wishes, func(a, b store.PlacedWish) int { return bytes.Compare(a.Wish.Order(), b.Wish.Order()) })
	return c.wishes, nil
}

type claim struct {
	registry registrar.Registry
	object   registrar.Ref
}

// checker gathers wishes, and all that is wrong with them.
type checker struct {
	config   *config.Config
	fallback registrar.Registry
	entry    string           // the path of the one being checked
	taken    map[claim]string // by which entry
	wishes   []store.PlacedWish
	problems []config.Problem
}

func (c *checker) failf(key, format string, args ...any) {
	c.problems = append(c.problems, config.Problem{Key: strings.TrimSuffix(c.entry+"."+key, "."), Message: fmt.Sprintf(format, args...)})
}

// claim refuses a second entry about one object, since one would undo the other.
func (c *checker) claim(key string, registry registrar.Registry, object registrar.Ref) {
	if earlier := c.taken[claim{registry, object}]; earlier != "" {
		c.failf(key, "%s at %s is already in %s", object, registry, earlier)
	}
	c.taken[claim{registry, object}] = c.entry
}

// registry settles where an object is. It returns nil after a problem.
func (c *checker) registry(key string, object registrar.Ref, given registrar.Registry) *config.Registry {
	registry, err := c.config.RegistryFor(object, cmp.Or(registrar.Registry(strings.TrimSpace(string(given))), c.fallback))
	if err != nil {
		c.failf(key, "%v", err)
	}
	return registry
}

// hostName returns a name in its normal form, or nothing after a problem.
func (c *checker) hostName(key, text string) string {
	name, err := eppclient.NormalizeName(text)
	switch {
	case strings.TrimSpace(text) == "":
		c.failf(key, "needs a host name")
	case err != nil:
		c.failf(key, "%v", err)
	case !strings.Contains(name, ".") || strings.Trim(name, ".0123456789") == "":
		c.failf(key, "%q is not a full host name, such as ns1.shop.example", text)
	default:
		return name
	}
	return ""
}

// set reads each value of a list, and sorts them. A nil list stays nil, an empty one empty.
func set[T comparable](key string, texts []string, read func(key, text string) T) []T {
	if texts == nil {
		return nil
	}
	values := make([]T, len(texts))
	for i, text := range texts {
		values[i] = read(fmt.Sprintf("%s[%d]", key, i+1), strings.TrimSpace(text))
	}
	slices.SortFunc(values, func(a, b T) int { return cmp.Compare(fmt.Sprint(a), fmt.Sprint(b)) })
	return slices.Compact(values)
}
