package api

import (
	"maps"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/registrar"
)

const (
	defaultLimit = 100
	maxLimit     = 1000
)

// query is a request's parameters. Each means the same on every route that has it.
type query struct {
	url.Values
	registry   registrar.Registry
	objectType registrar.ObjectType
	limit      int
}

// parseQuery refuses what it does not know: a filter that was misspelt and
// ignored would list everything.
func parseQuery(raw string, allowed []string, cfg *config.Config) (query, error) {
	values, err := url.ParseQuery(raw)
	if err != nil {
		return query{}, invalidf("the query cannot be read: %v", err)
	}
	q := query{Values: values, limit: defaultLimit}
	for _, name := range slices.Sorted(maps.Keys(values)) {
		switch value := values.Get(name); {
		case !clean(name) || !clean(value):
			return q, invalidf("the query %s", unclean)
		case len(allowed) == 0:
			return q, invalidf("%q is not a parameter: this route has none", name)
		case !slices.Contains(allowed, name):
			return q, invalidf("%q is not a parameter: this route has %s", name, strings.Join(allowed, ", "))
		case len(values[name]) > 1:
			return q, invalidf("the parameter %s is given twice", name)
		case strings.TrimSpace(value) == "":
			return q, invalidf("the parameter %s is blank", name)
		default:
			if err := q.set(name, value, cfg); err != nil {
				return q, err
			}
		}
	}
	return q, nil
}

func (q *query) set(name, value string, cfg *config.Config) (err error) {
	switch name {
	case "registry":
		q.registry = registrar.Registry(value)
		if _, err := cfg.Registry(q.registry); err != nil {
			return invalidf("%v", err)
		}
	case "type":
		q.objectType = registrar.ObjectType(value)
		if !slices.Contains(registrar.ObjectTypes(), q.objectType) {
			return invalidf("%q is not an object type: use domain, host, contact or network", value)
		}
	case "limit":
		if q.limit, err = strconv.Atoi(value); err != nil || q.limit < 1 || q.limit > maxLimit {
			return invalidf("the parameter limit must be from 1 to %d", maxLimit)
		}
	case "open", "flagged", "legal":
		// "false" is refused, because it could be read as "only the others".
		if value != "true" {
			return invalidf("the parameter %s can only be true: leave it out to list all", name)
		}
	}
	return nil
}

// object is the filter that the parameters type and name make.
func (q query) object() (registrar.Ref, error) {
	ref := registrar.Ref{Type: q.objectType, Name: q.Get("name")}
	switch {
	case ref.Name == "":
	case ref.Type == "":
		return ref, invalidf("the parameter name needs the parameter type beside it")
	case ref.Type == registrar.Domain || ref.Type == registrar.Host:
		ref.Name = eppclient.CanonicalName(ref.Name)
	}
	return ref, nil
}
