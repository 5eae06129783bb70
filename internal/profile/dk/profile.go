// Package dk holds what is peculiar to Punktum dk, the registry of .dk.
package dk

import (
	"context"
	"regexp"
	"slices"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
)

const (
	// namespace lacks its version.
	namespace = "urn:dkhm:params:xml:ns:dkhm-"

	fieldUserType  = "userType"
	fieldCVR       = "CVR"
	fieldAutoRenew = "autoRenew"

	// The ids that a contact's create takes. The reply has the real one.
	reuseMatch = "auto"
	alwaysNew  = "force"
)

var onContact = []profile.Use{profile.ContactCreate}

// Each field is an element of the extension.
var fields = []profile.Field{
	{
		Name: fieldUserType, Required: onContact, Help: "company, public_organization, association or individual",
		Values: []string{"company", "public_organization", "association", "individual", "C", "P", "A", "I"},
	},
	{Name: fieldCVR, Optional: onContact, Pattern: regexp.MustCompile(`^.{1,50}$`), Help: "the company number, of at most 50 characters. A Danish organization needs it"},
	{Name: "EAN", Optional: onContact, Pattern: regexp.MustCompile(`^.{1,30}$`), Help: "the number for electronic invoices, of at most 30 characters"},
	{Name: "pnumber", Optional: onContact, Pattern: regexp.MustCompile(`^.{1,10}$`), Help: "the production unit's number, of at most 10 characters"},
	{
		Name: "orderconfirmationToken", Required: []profile.Use{profile.DomainCreate}, Pattern: regexp.MustCompile(`^\d+$`),
		Help: "the Unix time, in seconds, at which the holder accepted the registry's terms",
	},
	{
		Name: fieldAutoRenew, Optional: []profile.Use{profile.DomainCreate, profile.DomainUpdate}, Values: profile.Booleans,
		Help: "the registry renews the domain by itself, unless this is false",
	},
}

// Profile is that of .dk.
var Profile = &profile.Profile{
	Name: "dk", Title: "Punktum dk (.dk)",
	Marks: []string{namespace}, ServerID: "DK Hostmaster EPP Service",
	Services:           []string{namespace},
	TransferAddsNoTime: true,
	AuthInfo:           profile.AuthInfoRules{Issuer: &profile.Issuer{Request: requestCode, Read: readCode}},
	Fields:             fields,
	Lacks: map[profile.Job]string{
		profile.ClientStatuses:  profile.LockByOtherMeans,
		profile.ContactAuthInfo: "leave the authInfo out",
	},
	Check: check, Send: send, ReadInfo: readAutoRenew, Balance: balance,
}

func check(_ *profile.Setup, t profile.Transform) error {
	given := t.Values.Fields
	organization := !slices.Contains([]string{"individual", "I"}, given[fieldUserType])
	switch {
	case t.Use() == profile.ContactCreate && organization && given[fieldCVR] == "" && strings.EqualFold(t.Values.Postal.Over(nil).Country, "DK"):
		return profile.BadField(fieldCVR, "the registry requires it of a Danish organization")
	case t.Verb == profile.Renew && t.Values.Years > 1:
		return &eppclient.FieldError{Field: "Period", Problem: "the registry renews for one year, in the last two months before the expiry"}
	}
	return nil
}

func send(ctx context.Context, s profile.Session, t profile.Transform, options ...eppclient.Option) (profile.Reply, error) {
	for _, field := range fields {
		if value, given := t.Values.Fields[field.Name]; given {
			element := eppclient.NewElement(s.Setup.Newest(namespace, "4.5"), field.Name)
			element.Text = value
			options = append(options, eppclient.WithExtension(element))
		}
	}
	if t.Verb == profile.Create {
		t.AuthInfo = eppclient.Secret{} // the schema wants the element, and the registry no code
	}
	if t.Use() == profile.ContactCreate && t.Object.Name != alwaysNew {
		t.Object.Name = reuseMatch
	}
	return profile.SendIETF(ctx, s, t, options...)
}

func requestCode(ctx context.Context, s profile.Session, domain string, options ...eppclient.Option) (*eppclient.Response, error) {
	return s.UpdateDomain(ctx, eppclient.DomainUpdate{Name: domain, AuthInfo: eppclient.NewSecret("autotransfer")}, options...)
}

func readCode(reply *eppclient.Response) eppclient.Secret {
	for _, code := range interpret.Children(reply.Extension, "authInfo") {
		if code.Attribute("op") != "redel" { // that one is for a change of name servers
			return eppclient.NewSecret(code.Value())
		}
	}
	return eppclient.Secret{}
}

// readAutoRenew lets a change of it be read back.
func readAutoRenew(_ context.Context, _ profile.Querier, _ registrar.Ref, reply *eppclient.Response, snapshot *registrar.Snapshot) error {
	if value := interpret.Value(reply.Extension, fieldAutoRenew); value != "" {
		snapshot.Fields = registrar.Fields{fieldAutoRenew: value}
	}
	return nil
}

func balance(ctx context.Context, q profile.Querier) ([]profile.Balance, error) {
	balances, err := profile.CommonBalance(ctx, q)
	for i := range balances {
		balances[i].Currency = "DKK"
	}
	return balances, err
}
