package catalog

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/profile/afnic"
	"github.com/eppflow/eppflow/internal/profile/centralnic"
	"github.com/eppflow/eppflow/internal/profile/dk"
	"github.com/eppflow/eppflow/internal/profile/ee"
	"github.com/eppflow/eppflow/internal/profile/eurid"
	"github.com/eppflow/eppflow/internal/profile/fred"
	"github.com/eppflow/eppflow/internal/profile/godaddy"
	"github.com/eppflow/eppflow/internal/profile/identitydigital"
	"github.com/eppflow/eppflow/internal/profile/iis"
	"github.com/eppflow/eppflow/internal/profile/nicit"
	"github.com/eppflow/eppflow/internal/profile/nominet"
	"github.com/eppflow/eppflow/internal/profile/nomulus"
	"github.com/eppflow/eppflow/internal/profile/registrobr"
	"github.com/eppflow/eppflow/internal/profile/sidn"
	"github.com/eppflow/eppflow/internal/profile/switchch"
	"github.com/eppflow/eppflow/internal/profile/verisign"
	"github.com/eppflow/eppflow/internal/registrar"
)

// Profiles lists every profile.
var Profiles = []*profile.Profile{
	profile.IETF,
	ee.Profile,
	fred.Profile,
	nominet.Profile,

	dk.Profile,
	eurid.Profile,
	sidn.Profile,
	verisign.Profile,
	identitydigital.Profile,
	godaddy.Profile,
	centralnic.Profile,
	nomulus.Profile,

	afnic.Profile,
	iis.Profile,
	nicit.Profile,
	registrobr.Profile,
	switchch.Profile,
}

// readable are the mappings of poll messages that eppflow reads at any registry.
// A registry sends such messages only to a client that has announced them.
var readable = []string{
	profile.NamespaceBalance,
	"http://www.verisign.com/epp/lowbalance-poll-",
	"http://www.verisign.com/epp/rgp-poll-",
	"http://www.nominet.org.uk/epp/xml/std-notifications-",
	"http://www.nominet.org.uk/epp/xml/nom-abuse-feed-",
	"http://www.eurid.eu/xml/epp/poll-",
	"urn:ietf:params:xml:ns:keyrelay-",
}

// Find returns the profile of that name, or nil.
func Find(name profile.Name) *profile.Profile {
	return first(func(p *profile.Profile) bool { return p.Name == name })
}

// Recognise returns the profile of the registry that sent a greeting.
func Recognise(greeting registrar.Greeting) *profile.Profile {
	marked := first(func(p *profile.Profile) bool {
		return slices.ContainsFunc(greeting.Services(), func(uri string) bool {
			return slices.ContainsFunc(p.Marks, func(mark string) bool { return strings.HasPrefix(uri, mark) })
		})
	})
	named := first(func(p *profile.Profile) bool {
		return p.ServerID != "" && strings.HasPrefix(strings.ToLower(greeting.ServerID), strings.ToLower(p.ServerID))
	})
	return cmp.Or(marked, named, profile.IETF)
}

func first(matches func(*profile.Profile) bool) *profile.Profile {
	if i := slices.IndexFunc(Profiles, matches); i >= 0 {
		return Profiles[i]
	}
	return nil
}

// Setup returns how to speak to an account. The greeting is empty if its registry has not been reached.
func Setup(choices profile.Choices, greeting registrar.Greeting) *profile.Setup {
	return &profile.Setup{Profile: cmp.Or(Find(choices.Profile), Recognise(greeting)), Choices: choices, Greeting: greeting}
}

// Dialect returns a setup as a session takes it, with every service that eppflow can read.
func Dialect(setup *profile.Setup) eppclient.Dialect { return setup.Dialect(readable...) }

// Hidden stands for the value of a secret field wherever fields are stored or shown.
const Hidden = "(secret)"

// SplitFields returns the fields as they may be stored, and those to encrypt. It
// goes by every profile, since a registry's own may not be known yet.
func SplitFields(fields registrar.Fields) (shown, secret registrar.Fields) {
	shown, secret = maps.Clone(fields), registrar.Fields{}
	for _, p := range Profiles {
		for _, field := range (&profile.Setup{Profile: p}).Fields() {
			if value, given := fields[field.Name]; given && field.Secret {
				shown[field.Name], secret[field.Name] = Hidden, value
			}
		}
	}
	return shown, secret
}
