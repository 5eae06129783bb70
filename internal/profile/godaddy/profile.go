// Package godaddy holds what is peculiar to GoDaddy Registry, once Neustar.
package godaddy

import (
	"context"
	"regexp"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
)

const (
	namespaceNeulevel = "urn:ietf:params:xml:ns:neulevel-1.0"
	fieldUnspec       = "unspec"
)

// Profile is GoDaddy's. That only GoDaddy offers its mark is unconfirmed, but a
// wrong guess does no harm: the profile changes no command unless the field is given.
var Profile = &profile.Profile{
	Name: "godaddy", Title: "GoDaddy Registry (.biz, .us and others)",
	Marks: []string{namespaceNeulevel}, Services: []string{namespaceNeulevel},
	Fields: []profile.Field{{
		Name: fieldUnspec, Pattern: regexp.MustCompile(`^[^\s=]+=\S*( [^\s=]+=\S*)*$`),
		Optional: []profile.Use{profile.DomainCreate, profile.DomainUpdate, profile.DomainTransfer, profile.ContactCreate, profile.ContactUpdate},
		Help:     "Key=Value pairs with a space between them. Which keys a TLD takes is unconfirmed",
	}},
	Send: send,
}

func send(ctx context.Context, s profile.Session, t profile.Transform, options ...eppclient.Option) (profile.Reply, error) {
	if pairs, given := t.Values.Fields[fieldUnspec]; given {
		extension := eppclient.NewElement(namespaceNeulevel, "extension")
		extension.Add(fieldUnspec, pairs)
		options = append(options, eppclient.WithExtension(extension))
	}
	return profile.SendIETF(ctx, s, t, options...)
}
