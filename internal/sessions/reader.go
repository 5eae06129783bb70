package sessions

import (
	"context"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
)

// Reader is a session that cannot change any object.
type Reader struct {
	queries
	slot *slot
}

type queries interface {
	Offers(uri string) bool
	Announced(uri string) bool
	FeeNamespace() string
	Query(context.Context, eppclient.Verb, *eppclient.Element, ...eppclient.Option) (*eppclient.Response, error)
	Hello(context.Context) (eppclient.Greeting, error)
	CheckDomains(context.Context, []string, ...eppclient.Option) (*eppclient.CheckResult, error)
	CheckClaims(context.Context, []string, eppclient.LaunchPhase, ...eppclient.Option) (*eppclient.ClaimsResult, error)
	CheckHosts(context.Context, []string, ...eppclient.Option) (*eppclient.CheckResult, error)
	CheckContacts(context.Context, []string, ...eppclient.Option) (*eppclient.CheckResult, error)
	DomainInfo(context.Context, eppclient.DomainQuery, ...eppclient.Option) (*eppclient.Domain, error)
	HostInfo(context.Context, string, ...eppclient.Option) (*eppclient.Host, error)
	ContactInfo(context.Context, eppclient.ContactQuery, ...eppclient.Option) (*eppclient.Contact, error)
	NetworkInfo(context.Context, eppclient.NetworkRef, ...eppclient.Option) (*eppclient.NetworkResult, error)
	Poll(context.Context, ...eppclient.Option) (*eppclient.Message, error)
	Ack(context.Context, string, ...eppclient.Option) (*eppclient.Response, error)
	AckAndPoll(context.Context, string) (next *eppclient.Message, acked bool, err error)
}

// QueryTransfer asks how an object's latest transfer stands. The authInfo may be empty.
func (r Reader) QueryTransfer(ctx context.Context, object registrar.Ref, authInfo eppclient.Secret) (*eppclient.Transfer, error) {
	return profile.QueryTransfer(ctx, r.slot.session, object, authInfo)
}

// Setup returns how the session speaks to its registry.
func (r Reader) Setup() *profile.Setup { return r.slot.setup }

// LoginReply returns the registry's answer to the session's login.
func (r Reader) LoginReply() *eppclient.Response { return r.slot.loginReply }
