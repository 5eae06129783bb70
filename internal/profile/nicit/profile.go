// Package nicit holds what is peculiar to nic.it, the registry of .it.
// Its address starts with https://, which makes the client send each command as a POST.
package nicit

import (
	"cmp"
	"context"
	"regexp"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
)

const (
	mark       = "http://www.nic.it/ITNIC-EPP/"
	sessionURI = mark + "extepp-"
	contactURI = mark + "extcon-"
	domainURI  = mark + "extdom-"

	fieldConsent = "consentForPublishing"
)

var onContact = []profile.Use{profile.ContactCreate, profile.ContactUpdate}

// Profile is nic.it's.
var Profile = &profile.Profile{
	Name: "nicit", Title: "nic.it (.it)",
	Marks: []string{mark}, Services: []string{sessionURI, contactURI, domainURI},
	HostAttributes: true,
	Fields: []profile.Field{
		{Name: fieldConsent, Optional: onContact, Values: profile.Booleans, Help: "whether the contact's data may be published. A new contact's default is false"},
		{Name: "nationalityCode", Optional: onContact, Pattern: regexp.MustCompile(`^[A-Z]{2}$`), Help: "a registrant's country, such as IT"},
		{Name: "entityType", Optional: onContact, Pattern: regexp.MustCompile(`^[0-9]+$`), Help: "the registry's number for the kind of registrant"},
		{Name: "regCode", Optional: onContact, Help: "a registrant's tax code or VAT number"},
	},
	Lacks: map[profile.Job]string{profile.Renewals: "do nothing, as the registry renews each name yearly"},
	Check: check, Send: send, ReadInfo: readInfo, Balance: balance,
}

// registrantFields make a contact fit to be a registrant. They are in the registry's order.
var registrantFields = []string{"nationalityCode", "entityType", "regCode"}

func check(_ *profile.Setup, t profile.Transform) error {
	var missing []string
	for _, name := range registrantFields {
		if t.Values.Fields[name] == "" {
			missing = append(missing, name)
		}
	}
	if len(missing) > 0 && len(missing) < len(registrantFields) {
		return profile.BadField(missing[0], "a registrant needs all of nationalityCode, entityType and regCode")
	}
	return nil
}

func send(ctx context.Context, s profile.Session, t profile.Transform, options ...eppclient.Option) (profile.Reply, error) {
	if fields := t.Values.Fields; t.Use() == profile.ContactCreate || t.Use() == profile.ContactUpdate && len(fields) > 0 {
		extension := eppclient.NewElement(s.Setup.Newest(contactURI, "1.0"), string(t.Verb))
		if t.Verb == profile.Create || fields[fieldConsent] != "" {
			extension.Add(fieldConsent, cmp.Or(fields[fieldConsent], "false"))
		}
		if fields["regCode"] != "" {
			profile.WithFields(extension.Add("registrant", ""), fields, registrantFields...)
		}
		options = append(options, eppclient.WithExtension(extension))
	}
	return profile.SendIETF(ctx, s, t, options...)
}

func readInfo(_ context.Context, _ profile.Querier, _ registrar.Ref, reply *eppclient.Response, snapshot *registrar.Snapshot) error {
	contact := profile.FindIn(reply.Extension, contactURI, "infData")
	profile.ShowField(snapshot, fieldConsent, profile.Boolean(contact.Get(fieldConsent).Value()))
	profile.ShowFields(snapshot, contact.Get("registrant"), registrantFields...)
	for _, own := range profile.FindIn(reply.Extension, domainURI, "infData").GetAll("ownStatus") {
		if status := own.Attribute("s"); status != "" {
			snapshot.Statuses = append(snapshot.Statuses, registrar.Status(status))
		}
	}
	return nil
}

// balance sends nothing: the registry states it only in its reply to a login.
func balance(_ context.Context, q profile.Querier) ([]profile.Balance, error) {
	credit := profile.FindIn(q.LoginReply().Extension, sessionURI, "credit").Value()
	if credit == "" {
		return nil, profile.ErrNoBalance
	}
	return []profile.Balance{{Balance: credit, Currency: "EUR", Note: "as it stood when this session logged in"}}, nil
}
