package ops

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/registrar"
)

// Target names an object as a person typed it.
type Target struct {
	Type registrar.ObjectType `json:"type"`
	// Name may be in any case or script. A network is named by ROID or range.
	Name string `json:"name"`
	// Registry is needed only if the name could be at several registries.
	Registry registrar.Registry `json:"registry,omitzero"`
}

// ref normalises the target's name.
func (t Target) ref() (registrar.Ref, error) {
	ref := registrar.Ref{Type: t.Type, Name: strings.TrimSpace(t.Name)}
	switch {
	case !slices.Contains(registrar.ObjectTypes(), t.Type):
		return ref, failf(ErrInvalid, "%q is not an object type: use domain, host, contact or network", t.Type)
	case ref.Name == "" || strings.ContainsRune(ref.Name, 0):
		return ref, failf(ErrInvalid, "the %s needs a name", t.Type)
	case t.Type == registrar.Domain || t.Type == registrar.Host:
		// Lenient, because the database holds whatever names registries sent.
		ref.Name = eppclient.CanonicalName(ref.Name)
	}
	return ref, nil
}

// registrations returns what the database has under the target's name in the one
// registry that it means, the current registration first.
func (o *Operator) registrations(ctx context.Context, target Target) ([]registrar.Object, error) {
	ref, err := target.ref()
	if err != nil {
		return nil, err
	}
	all, err := o.store.Registrations(ctx, ref)
	if err != nil {
		return nil, err
	}
	all = slices.DeleteFunc(all, func(other registrar.Object) bool { return target.Registry != "" && other.Registry != target.Registry })
	if len(all) == 0 {
		return nil, failf(ErrNotFound, "%s is not in the database", ref)
	}
	current := all[0]
	for _, other := range all[1:] {
		switch {
		case other.State == registrar.Purged:
		case other.Registry != current.Registry:
			return nil, failf(ErrInvalid, "%s is at both %s and %s: name the registry", ref, current.Registry, other.Registry)
		case other.Name != current.Name:
			return nil, failf(ErrInvalid, "networks %s and %s share the range %s: name one by its ROID", current.Name, other.Name, ref.Name)
		}
	}
	return slices.DeleteFunc(all, func(other registrar.Object) bool { return other.Registry != current.Registry }), nil
}

// find returns the target's current registration.
func (o *Operator) find(ctx context.Context, target Target) (registrar.Object, error) {
	all, err := o.registrations(ctx, target)
	if err != nil {
		return registrar.Object{}, err
	}
	return all[0], nil
}

// findOurs returns an object that we sponsor, and its registry account.
func (o *Operator) findOurs(ctx context.Context, target Target) (registrar.Object, *config.Registry, error) {
	object, err := o.find(ctx, target)
	if err != nil {
		return object, nil, err
	}
	if object.State == registrar.Purged || object.State == registrar.TransferredAway {
		return object, nil, failf(ErrRefused, "%s is no longer ours: it is %s", object.Ref, object.State)
	}
	registry, err := o.registry(object.Registry)
	return object, registry, err
}

// oursOrUnknown is findOurs, but also takes a name that the database has never
// had, as a registry can hold objects of ours that were never imported.
func (o *Operator) oursOrUnknown(ctx context.Context, target Target) (registrar.Object, *config.Registry, error) {
	object, registry, err := o.findOurs(ctx, target)
	if !errors.Is(err, ErrNotFound) || target.Type == registrar.Network {
		return object, registry, err
	}
	ref, registry, err := o.place(target)
	if err != nil {
		return registrar.Object{}, nil, err
	}
	return registrar.Object{Registry: registry.Name, Ref: ref}, registry, nil
}

// place validates the name of an object that need not be in the database yet,
// and finds its registry in the config.
func (o *Operator) place(target Target) (registrar.Ref, *config.Registry, error) {
	ref, err := target.ref()
	if err != nil {
		return ref, nil, err
	}
	if ref.Type == registrar.Domain || ref.Type == registrar.Host {
		if _, err := eppclient.NormalizeName(strings.TrimSpace(target.Name)); err != nil {
			return ref, nil, failf(ErrInvalid, "%w", err)
		}
	}
	registry, err := o.config.RegistryFor(ref, target.Registry)
	if err != nil {
		return ref, nil, failf(ErrInvalid, "%w", err)
	}
	return ref, registry, nil
}

func (o *Operator) registry(name registrar.Registry) (*config.Registry, error) {
	registry, err := o.config.Registry(name)
	if err != nil {
		return nil, failf(ErrInvalid, "%w", err)
	}
	return registry, nil
}

// registries returns the named registry, or all of them if the name is empty.
func (o *Operator) registries(name registrar.Registry) ([]*config.Registry, error) {
	if name != "" {
		registry, err := o.registry(name)
		return []*config.Registry{registry}, err
	}
	return o.config.SortedRegistries(), nil
}
