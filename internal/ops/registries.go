package ops

import (
	"context"
	"errors"
	"slices"
	"sync"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sessions"
)

// RegistryProfile says how eppflow speaks to one registry.
type RegistryProfile struct {
	Registry registrar.Registry `json:"registry"`
	// Profile is "auto" if the registry has never been reached, and none is configured.
	Profile  profile.Name `json:"profile"`
	Title    string       `json:"title,omitzero"`
	ServerID string       `json:"server_id,omitzero"`
	// Announced are the services named at login, and NotAnnounced the others that are offered.
	Announced    []string              `json:"announced"`
	NotAnnounced []string              `json:"not_announced"`
	Fields       []profile.Field       `json:"fields"`
	Settings     []profile.Setting     `json:"settings"`
	Lacks        []profile.Unsupported `json:"lacks"`
	// Error says why the registry could not be reached now. The rest is then from its last greeting.
	Error string `json:"error,omitzero"`
}

// RegistryProfiles logs in to one registry, or to each, and says how it is spoken to.
func (o *Operator) RegistryProfiles(ctx context.Context, name registrar.Registry) ([]RegistryProfile, error) {
	return forRegistries(ctx, o, name, o.registryProfile)
}

func (o *Operator) registryProfile(ctx context.Context, registry *config.Registry) (RegistryProfile, error) {
	shown := RegistryProfile{Registry: registry.Name, Profile: profile.Auto, Announced: []string{}, NotAnnounced: []string{}}
	setup, err := sessions.LastSetup(ctx, o.store, registry)
	if err != nil {
		return shown, err
	}
	err = o.ask(ctx, registry, func(_ context.Context, session sessions.Reader) error {
		setup = session.Setup()
		shown.NotAnnounced = slices.DeleteFunc(setup.Greeting.Services(), session.Announced)
		shown.Announced = registrar.Except(setup.Greeting.Services(), shown.NotAnnounced)
		return nil
	})
	if err != nil {
		shown.Error = err.Error()
	}
	shown.Fields, shown.Settings, shown.Lacks = []profile.Field{}, []profile.Setting{}, []profile.Unsupported{}
	if setup.Known() {
		shown.Profile, shown.Title, shown.ServerID = setup.Profile.Name, setup.Profile.Title, setup.Greeting.ServerID
		shown.Fields, shown.Lacks = append(shown.Fields, setup.Fields()...), append(shown.Lacks, setup.Lacking()...)
		for _, setting := range setup.Profile.Settings {
			setting.Value = setup.Setting(setting.Name)
			shown.Settings = append(shown.Settings, setting)
		}
	}
	return shown, nil
}

// RegistryBalance is an account's money at a registry, or why that is not known.
type RegistryBalance struct {
	Registry registrar.Registry `json:"registry"`
	profile.Balance
	Error string `json:"error,omitzero"`
}

// Balances asks one registry, or each, for the account's balance. If one is
// named, its failure is an error. Otherwise that is in its entry.
func (o *Operator) Balances(ctx context.Context, name registrar.Registry) ([]RegistryBalance, error) {
	all, err := forRegistries(ctx, o, name, func(ctx context.Context, registry *config.Registry) ([]RegistryBalance, error) {
		var balances []profile.Balance
		err := o.ask(ctx, registry, func(ctx context.Context, session sessions.Reader) (err error) {
			if err := session.Setup().Lacks(profile.BalanceQueries); err != nil {
				return err
			}
			balances, err = session.Setup().BalanceQuery()(ctx, session)
			return err
		})
		if err != nil && name == "" {
			return []RegistryBalance{{Registry: registry.Name, Error: err.Error()}}, nil
		}
		return convertAll(balances, func(b profile.Balance) RegistryBalance { return RegistryBalance{Registry: registry.Name, Balance: b} }), err
	})
	return append([]RegistryBalance{}, slices.Concat(all...)...), err
}

// forRegistries works on one registry, or on all side by side, so that one that is down delays no other.
func forRegistries[T any](ctx context.Context, o *Operator, name registrar.Registry, work func(context.Context, *config.Registry) (T, error)) ([]T, error) {
	registries, err := o.registries(name)
	if err != nil {
		return nil, err
	}
	results, failures := make([]T, len(registries)), make([]error, len(registries))
	var working sync.WaitGroup
	for i, registry := range registries {
		working.Go(func() { results[i], failures[i] = work(ctx, registry) })
	}
	working.Wait()
	return results, errors.Join(failures...)
}
