// Package afnic holds what is peculiar to AFNIC, the registry of .fr.
package afnic

import (
	"cmp"
	"context"
	"slices"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
)

const extensionURI = "http://www.afnic.fr/xml/epp/frnic-"

var (
	onContact  = []profile.Use{profile.ContactCreate}
	onTransfer = []profile.Use{profile.DomainTransfer}
)

// Profile is AFNIC's.
var Profile = &profile.Profile{
	Name: "afnic", Title: "AFNIC (.fr)",
	Marks: []string{extensionURI}, Services: []string{extensionURI},
	Fields: []profile.Field{
		{Name: "firstName", Optional: onContact, Help: "a person's first name. The contact's name is then the family name"},
		{Name: "legalStatus", Optional: onContact, Values: []string{"company", "association", "other"}, Help: "the kind of a legal entity (legalEntityInfos). With one of its numbers, the default is company"},
		{Name: "siren", Optional: onContact, Help: "a legal entity's SIREN number"},
		{Name: "VAT", Optional: onContact, Help: "a legal entity's VAT number"},
		{Name: "trademark", Optional: onContact, Help: "the number of a legal entity's trademark"},
		{Name: "DUNS", Optional: onContact, Help: "a legal entity's DUNS number"},
		{Name: "local", Optional: onContact, Help: "a legal entity's number in another country"},
		{Name: "admin", Required: onTransfer, Help: "the id of your contact that becomes the admin contact"},
		{Name: "tech", Required: onTransfer, Help: "the id of your contact that becomes the tech contact"},
		{Name: "keepDS", Optional: onTransfer, Values: profile.Booleans, Help: "whether the domain keeps its DS records. The default is true"},
	},
	Lacks: map[profile.Job]string{
		profile.FinalRejections: "a rejection only delays it from day 8 to day 22. Before then, ask AFNIC to stop it, or the other registrar to cancel it",
	},
	Check: check, Send: send, ReadInfo: readContact,
}

// entityNumbers identify a legal entity. They are in the schema's order.
var entityNumbers = []string{"siren", "VAT", "trademark", "DUNS", "local"}

func isEntity(fields registrar.Fields) bool {
	return fields["legalStatus"] != "" || slices.ContainsFunc(entityNumbers, func(name string) bool { return fields[name] != "" })
}

func check(_ *profile.Setup, t profile.Transform) error {
	if fields := t.Values.Fields; t.Use() == profile.ContactCreate && isEntity(fields) == (fields["firstName"] != "") {
		return profile.BadField("firstName", "the registry requires either a person's firstName, or a legal entity's legalStatus and numbers, but not both")
	}
	return nil
}

func send(ctx context.Context, s profile.Session, t profile.Transform, options ...eppclient.Option) (profile.Reply, error) {
	ext := eppclient.NewElement(s.Setup.Newest(extensionURI, "2.0"), "ext")
	switch fields := t.Values.Fields; t.Use() {
	case profile.ContactCreate:
		contact := profile.WithFields(ext.Add("create", "").Add("contact", ""), fields, "firstName")
		if isEntity(fields) {
			entity := contact.Add("legalEntityInfos", "")
			entity.Add("legalStatus", "").SetAttribute("s", cmp.Or(fields["legalStatus"], "company"))
			profile.WithFields(entity, fields, entityNumbers...)
		}
	case profile.DomainTransfer:
		domain := ext.Add("transfer", "").Add("domain", "").SetAttribute("keepDS", cmp.Or(fields["keepDS"], "true"))
		for _, role := range []string{"admin", "tech"} {
			domain.Add("contact", fields[role]).SetAttribute("type", role)
		}
	default:
		return profile.SendIETF(ctx, s, t, options...)
	}
	return profile.SendIETF(ctx, s, t, append(options, eppclient.WithExtension(ext))...)
}

func readContact(_ context.Context, _ profile.Querier, _ registrar.Ref, reply *eppclient.Response, snapshot *registrar.Snapshot) error {
	contact := profile.FindIn(reply.Extension, extensionURI, "contact")
	entity := contact.Get("legalEntityInfos")
	profile.ShowFields(snapshot, contact, "firstName")
	profile.ShowFields(snapshot, entity, entityNumbers...)
	profile.ShowField(snapshot, "legalStatus", entity.Get("legalStatus").Attribute("s"))
	return nil
}
