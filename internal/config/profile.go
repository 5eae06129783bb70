package config

import (
	"cmp"
	"maps"
	"slices"

	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/profile/catalog"
	"github.com/eppflow/eppflow/internal/registrar"
)

// Services are URIs to announce at login, or not to, beside the profile's.
type Services struct {
	Add    []string `yaml:"add"`
	Remove []string `yaml:"remove"`
}

// AuthInfo says which authInfo a registry takes. What it leaves out comes from the profile.
type AuthInfo struct {
	Length     int   `yaml:"length"`
	OnContacts *bool `yaml:"on_contacts"`
}

func (a *AuthInfo) check(s section) {
	if s.at("length").given() {
		between(s.at("length"), a.Length, 6, 255)
	}
}

// Setup returns how to speak to the account. The greeting is empty if its registry has not been reached.
func (r *Registry) Setup(greeting registrar.Greeting) *profile.Setup {
	return catalog.Setup(profile.Choices{
		Profile: r.Profile, AddServices: r.Services.Add, RemoveServices: r.Services.Remove, Settings: r.Settings, TLDs: r.TLDs,
		HostAttributes: r.HostAttributes, AuthInfoLength: r.AuthInfo.Length, AuthInfoOnContacts: r.AuthInfo.OnContacts,
	}, greeting)
}

func (r *Registry) checkProfile(s section) {
	candidates := catalog.Profiles
	oneOf(s.at("profile"), r.Profile, append([]profile.Name{profile.Auto}, registrar.Map(candidates, func(p *profile.Profile) profile.Name { return p.Name })...)...)
	if chosen := catalog.Find(r.Profile); chosen != nil {
		candidates = []*profile.Profile{chosen}
	}
	known := map[string]profile.Setting{}
	for _, p := range candidates {
		for _, setting := range p.Settings {
			known[setting.Name] = setting
		}
	}
	for name, value := range r.Settings {
		switch setting, found := known[name]; {
		case !found:
			s.at("settings").at(name).fail("is not a setting of the profile %s, which has: %s", r.Profile, cmp.Or(joinNames(slices.Sorted(maps.Keys(known))), "none"))
		case setting.Values != nil:
			oneOf(s.at("settings").at(name), value, setting.Values...)
		}
	}
}
