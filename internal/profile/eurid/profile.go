package eurid

import (
	"fmt"
	"regexp"
	"strconv"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
)

// The namespaces, without their versions, which move.
const (
	namespaces        = "http://www.eurid.eu/xml/epp/"
	namespaceDomain   = namespaces + "domain-ext-"
	namespaceContact  = namespaces + "contact-ext-"
	namespaceAuthInfo = namespaces + "authInfo-"
	namespaceFinance  = namespaces + "registrarFinance-"
)

const (
	fieldRegistrant = "registrant"
	fieldDelDate    = "delDate"
	fieldMaxYears   = "maxExtensionPeriod"
)

var (
	onCreate   = []profile.Use{profile.ContactCreate}
	onUpdate   = []profile.Use{profile.ContactUpdate}
	onBoth     = []profile.Use{profile.ContactCreate, profile.ContactUpdate}
	onTransfer = []profile.Use{profile.DomainTransfer}
	twoLetters = regexp.MustCompile(`^[A-Za-z]{2}$`)

	// ownRoles are the roles of contacts that only the extension can name.
	ownRoles = []string{"onsite", "reseller"}
	roles    = append([]string{"billing", "tech"}, ownRoles...)
)

// contactFields are in the schema's order.
var contactFields = []profile.Field{
	{Name: "type", Required: onCreate, Values: append([]string{fieldRegistrant}, roles...), Help: "the one role that the contact can have"},
	{Name: "vat", Optional: onBoth, Pattern: regexp.MustCompile(`^.{1,20}$`), Help: "the VAT number, of at most 20 characters"},
	{Name: "lang", Required: onCreate, Optional: onUpdate, Pattern: twoLetters, Help: "the contact's language in two letters, such as en"},
	{Name: "whoisEmail", Optional: onBoth, Help: "the email address to publish"},
	{Name: "naturalPerson", Required: onCreate, Optional: onUpdate, Values: profile.Booleans, Help: "true for a person, false for an organization"},
	{Name: "countryOfCitizenship", Optional: onBoth, Pattern: twoLetters, Help: "a country in two letters, such as BE"},
}

// Profile is EURid's.
var Profile = &profile.Profile{
	Name: "eurid", Title: "EURid (.eu)",
	Marks: []string{namespaces}, ServerID: "eurid.eu",
	Services:       []string{namespaceDomain, namespaceContact, namespaceAuthInfo, namespaceFinance},
	HostAttributes: true,
	AuthInfo:       profile.AuthInfoRules{Issuer: &profile.Issuer{Request: requestCode, Read: profile.ReadAuthInfo}},
	Fields: append([]profile.Field{
		{Name: fieldRegistrant, Required: onTransfer, Help: "the id of our own contact that becomes the registrant"},
		{Name: "billing", Optional: onTransfer, Help: "the id of our own billing contact"},
		{Name: "tech", Optional: onTransfer, Help: "the id of our own technical contact"},
		{Name: "onsite", Optional: onTransfer, Help: "the id of our own onsite contact"},
		{Name: "reseller", Optional: onTransfer, Help: "the id of our own reseller contact"},
		{Name: fieldDelDate, Optional: []profile.Use{profile.DomainDelete}, Help: "schedules the deletion for a day (2030-01-31) or a time (RFC 3339). A restore cancels that"},
	}, contactFields...),
	Lacks: map[profile.Job]string{
		profile.ContactAuthInfo: "leave the authInfo out",
		profile.RestoreReports:  "a restore only cancels a scheduled deletion, and needs no report",
	},
	Check: check, Send: send, ReadInfo: readInfo, Balance: balance,
}

func check(_ *profile.Setup, t profile.Transform) error {
	if text, given := t.Values.Fields[fieldDelDate]; given {
		if _, err := deletionTime(text); err != nil {
			return profile.BadField(fieldDelDate, "must be a day such as 2030-01-31, or a time such as 2030-01-31T12:00:00Z")
		}
	}
	most, err := strconv.Atoi(t.Before.Fields[fieldMaxYears])
	switch {
	case t.Verb == profile.Renew && err == nil && t.Values.Years > most:
		return &eppclient.FieldError{Field: "Period", Problem: fmt.Sprintf("the registry allows at most %d more years (%s)", most, fieldMaxYears)}
	case t.Verb == profile.RestoreRequest && t.Before.Statuses.Has(registrar.StatusQuarantined):
		return &profile.Unsupported{Job: profile.Restores, Instead: "ask the registry to take the domain out of quarantine. eppflow can only cancel a scheduled deletion"}
	}
	return nil
}

func deletionTime(text string) (time.Time, error) {
	if day, err := time.Parse(time.DateOnly, text); err == nil {
		return day, nil
	}
	return time.Parse(time.RFC3339, text)
}
