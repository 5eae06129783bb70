package profile

import (
	"context"

	"github.com/eppflow/eppflow/eppclient"
)

// Issuer says how to get a domain's transfer code from a registry that makes it itself.
type Issuer struct {
	// Request sends the one command that makes the registry issue a code. It is nil if a domain always has one.
	Request func(ctx context.Context, s Session, domain string, options ...eppclient.Option) (*eppclient.Response, error)
	// Read finds the code in the reply to Request, or in a domain's info. It is empty if there is none.
	Read func(*eppclient.Response) eppclient.Secret
}

// ReadAuthInfo returns the code in the place that RFC 5731 gives it in a domain's info.
func ReadAuthInfo(reply *eppclient.Response) eppclient.Secret {
	return eppclient.NewSecret(reply.Data.Child(eppclient.NamespaceDomain, "infData").Get("authInfo").Get("pw").Value())
}

var errNoIssuer = &eppclient.FieldError{Field: "AuthInfo", Problem: "the registry does not issue one on request"}

func (s *Setup) requestCode(ctx context.Context, session Session, domain string, options []eppclient.Option) (Reply, error) {
	issuer := s.Profile.AuthInfo.Issuer
	if issuer == nil || issuer.Request == nil {
		return Reply{}, errNoIssuer
	}
	response, err := issuer.Request(ctx, session, domain, options...)
	return Reply{Response: response}, err
}
