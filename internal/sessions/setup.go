package sessions

import (
	"context"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/profile/catalog"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// LastSetup returns how an account was spoken to at its last login, in any process, without
// connecting. If there has been none, and no profile is configured, the setup is not [profile.Setup.Known].
func LastSetup(ctx context.Context, s *store.Store, account *config.Registry) (*profile.Setup, error) {
	greeting, err := s.Greeting(ctx, account.Name)
	return account.Setup(greeting), err
}

// adapt gives a session that has its greeting the registry's dialect.
func adapt(session *eppclient.Session, account *config.Registry) *profile.Setup {
	// A greeting is stored, so its size is bounded.
	const mostServices, longestText = 200, 255
	bounded := func(text string) string { return strings.ToValidUTF8(text[:min(len(text), longestText)], "") }
	services := func(uris []string) []string { return registrar.Map(uris[:min(len(uris), mostServices)], bounded) }
	greeting := session.Greeting()
	setup := account.Setup(registrar.Greeting{ServerID: bounded(greeting.ServerID), Objects: services(greeting.Objects), Extensions: services(greeting.Extensions)})
	session.SetDialect(catalog.Dialect(setup))
	return setup
}
