package api

import (
	"crypto/sha256"
	"crypto/subtle"
	"net/http"
	"strings"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/registrar"
)

type token struct {
	// digest gives all tokens one length, so that the time of a comparison does not reveal it.
	digest [sha256.Size]byte
	actor  registrar.Actor
	access config.Access
}

type tokens []token

func newTokens(api config.API) (all tokens) {
	for name, t := range api.Tokens {
		all = append(all, token{digest: sha256.Sum256([]byte(t.Token.Reveal())), actor: registrar.Actor("api:" + name), access: t.Access})
	}
	return all
}

// authenticate compares the request's token with every known one, in constant time.
func (all tokens) authenticate(c *call) (token, error) {
	scheme, presented, _ := strings.Cut(c.request.Header.Get("Authorization"), " ")
	digest := sha256.Sum256([]byte(strings.TrimSpace(presented)))
	var found token
	for _, known := range all {
		if subtle.ConstantTimeCompare(digest[:], known.digest[:]) == 1 {
			found = known
		}
	}
	var cause string
	switch {
	case len(all) == 0:
		cause = "the API is closed: the config has no http.api.tokens"
	case !strings.EqualFold(scheme, "Bearer"):
		cause = "the request needs the header Authorization: Bearer TOKEN"
	case found.actor == "":
		cause = "the token is not known"
	default:
		return found, nil
	}
	c.writer.Header().Set("WWW-Authenticate", `Bearer realm="eppflow"`)
	return token{}, problemf(http.StatusUnauthorized, "%s", cause)
}
