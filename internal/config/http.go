package config

import (
	"maps"
	"slices"

	"github.com/eppflow/eppflow/internal/secret"
)

// HTTP configures the server for health, metrics, the API and Slack buttons.
type HTTP struct {
	Listen string `yaml:"listen"`
	API    API    `yaml:"api"`
}

func (h *HTTP) setDefaults() { h.Listen = "127.0.0.1:8480" }

func (h *HTTP) check(s section) { hostPort(s.at("listen"), h.Listen, "127.0.0.1:8480") }

// API lists who may use the HTTP API. Without tokens, nobody may.
type API struct {
	Tokens map[string]*APIToken `yaml:"tokens"`
}

// APIToken is a bearer token. Its name is recorded with what it does.
type APIToken struct {
	Token  secret.Text `yaml:"token"`
	Access Access      `yaml:"access"`
}

// Access is what a token allows.
type Access string

// The levels of access.
const (
	ReadOnly  Access = "read-only"
	ReadWrite Access = "read-write"
)

const minTokenLength = 16

func (a *API) check(s section) {
	s = s.at("tokens")
	owners := map[secret.Text]string{}
	for _, name := range slices.Sorted(maps.Keys(a.Tokens)) {
		token := a.Tokens[name]
		s.checkName(name)
		if owner, ok := owners[token.Token]; ok {
			s.at(name).at("token").fail("is the same as the token of %q", owner)
		}
		owners[token.Token] = name
	}
}

func (t *APIToken) setDefaults() { t.Access = ReadOnly }

func (t *APIToken) check(s section) {
	required(s.at("token"), t.Token)
	if len(t.Token) < minTokenLength {
		s.at("token").fail("must be at least %d characters long", minTokenLength)
	}
	oneOf(s.at("access"), t.Access, ReadOnly, ReadWrite)
}
