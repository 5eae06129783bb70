package registrobr

import (
	"cmp"
	"context"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
)

const (
	ietfURI          = "urn:ietf:params:xml:ns:"
	domainURI        = ietfURI + "brdomain-"
	organizationURI  = ietfURI + "brorg-"
	lacnicOrgURI     = ietfURI + "lacnicorg-"
	lacnicContactURI = ietfURI + "lacniccontact-"
	asnURI           = ietfURI + "asn-"

	settingTransfers = "domain_transfers"
	settingYears     = "years"
	settingContactID = "new_contact_id"
)

var (
	onContact    = []profile.Use{profile.ContactCreate, profile.ContactUpdate}
	onNewContact = []profile.Use{profile.ContactCreate}
)

// Profile is that of Registro.br, whose software LACNIC runs too.
var Profile = &profile.Profile{
	Name: "registrobr", Title: "Registro.br (.br) and LACNIC",
	Marks: []string{domainURI, organizationURI, lacnicOrgURI, lacnicContactURI, "http://registro.br/"}, ServerID: "Nic.BR",
	Services: []string{domainURI, organizationURI, lacnicOrgURI, lacnicContactURI, asnURI},
	Settings: []profile.Setting{
		{Name: settingTransfers, Default: "true", Values: profile.Booleans, Help: "whether the registry takes a transfer request for a domain over EPP. That is unconfirmed"},
		{Name: settingYears, Help: "the periods that a domain's create or renewal may have, such as 1,2,5. They are unconfirmed, so by default any is sent"},
		{Name: settingContactID, Help: "an id to send for every new contact, if the registry assigns its own. That is unconfirmed, so by default the id that was asked for is sent"},
	},
	Fields: []profile.Field{
		{
			Name: "organization", Required: []profile.Use{profile.DomainCreate}, Optional: []profile.Use{profile.DomainUpdate, profile.ContactCreate, profile.ContactUpdate},
			Pattern: regexp.MustCompile(`^.{1,30}$`), Help: "the holder's tax number, of at most 30 characters. It makes a new contact an organization",
		},
		{Name: "autoRenew", Optional: []profile.Use{profile.DomainCreate, profile.DomainUpdate}, Values: profile.Booleans, Help: "whether the registry renews the domain by itself"},
		{Name: "publicationStatus", Optional: []profile.Use{profile.DomainUpdate}, Values: []string{"published", "onHold"}, Help: "whether the domain is to be in the DNS"},
		{Name: "admin", Optional: onNewContact, Help: "the ids of an organization's admin contacts, with commas between them"},
		{Name: "billing", Optional: onNewContact, Help: "the ids of an organization's billing contacts"},
		{Name: "member", Optional: onNewContact, Help: "the ids of an organization's member contacts"},
		{Name: "responsible", Optional: onContact, Help: "the name of the person who answers for an organization"},
		{Name: "type", Optional: onContact, Values: []string{"normal", "nir", "provider", "nir-provider"}, Help: "LACNIC: the kind of organization. With resourcesClass, a new one's default is normal"},
		{Name: "resourcesClass", Optional: onContact, Values: []string{"all-resources", "non-legacy-only"}, Help: "LACNIC: which of an organization's resources count"},
		{Name: "password", Optional: onContact, Secret: true, Help: "LACNIC: a person's password"},
		{Name: "reminder", Optional: onContact, Help: "LACNIC: a hint at the password, which the registry shows in an info"},
		{Name: "language", Optional: onContact, Values: []string{"pt", "en", "es"}, Help: "LACNIC: a person's language"},
	},
	Check: check, Send: send, ReadInfo: readInfo, TicketOpen: ticketOpen,
}

func check(s *profile.Setup, t profile.Transform) error {
	years, allowed := t.Values.Years, profile.List(s.Setting(settingYears))
	switch {
	case t.Object.Type == registrar.Contact:
		return checkContact(t)
	case t.Use() == profile.DomainTransfer && s.Setting(settingTransfers) == "false":
		return &profile.Unsupported{Job: profile.TransferRequests, Instead: "have the holder change the provider in the registry's portal"}
	case t.Object.Type == registrar.Domain && t.Verb != profile.TransferRequest && years > 0 && len(allowed) > 0 && !slices.Contains(allowed, strconv.Itoa(years)):
		return &eppclient.FieldError{Field: "Period", Problem: "the account's setting years allows only: " + strings.Join(allowed, ", ")}
	}
	return nil
}

func send(ctx context.Context, s profile.Session, t profile.Transform, options ...eppclient.Option) (profile.Reply, error) {
	for _, extension := range extensions(s.Setup, t) {
		options = append(options, eppclient.WithExtension(extension))
	}
	if t.Use() == profile.ContactCreate {
		t.Object.Name = cmp.Or(s.Setup.Setting(settingContactID), t.Object.Name)
	}
	reply, err := profile.SendIETF(ctx, s, t, options...)
	if err != nil {
		return reply, err
	}
	reply.Ticket = profile.FindIn(reply.Extension, domainURI, "creData").Get("ticketNumber").Value()
	if status := profile.FindIn(reply.Extension, domainURI, "renData").Get("publicationStatus"); onHold(status) {
		reasons := registrar.Map(status.GetAll("onHoldReason"), (*eppclient.Element).Value)
		reply.Warnings = append(reply.Warnings, "the domain stays on hold, and out of the DNS. The registry's reasons: "+cmp.Or(strings.Join(reasons, ", "), "none"))
	}
	return reply, nil
}

func onHold(publicationStatus *eppclient.Element) bool {
	return publicationStatus.Attribute("publicationFlag") == "onHold"
}

// readInfo leaves the tax number out, as a registry may punctuate it in its own way.
func readInfo(_ context.Context, _ profile.Querier, _ registrar.Ref, reply *eppclient.Response, snapshot *registrar.Snapshot) error {
	domain := profile.FindIn(reply.Extension, domainURI, "infData")
	profile.ShowField(snapshot, "autoRenew", profile.Boolean(domain.Get("autoRenew").Attribute("active")))
	if status := domain.Get("publicationStatus"); onHold(status) {
		snapshot.Statuses = append(snapshot.Statuses, "onHold")
		if slices.Contains(registrar.Map(status.GetAll("onHoldReason"), (*eppclient.Element).Value), "courtOrder") {
			snapshot.Statuses = append(snapshot.Statuses, registrar.StatusSeized)
		}
	}
	profile.ShowFields(snapshot, profile.FindIn(reply.Extension, organizationURI, "infData"), "responsible")
	profile.ShowFields(snapshot, profile.FindIn(reply.Extension, lacnicOrgURI, "infData"), lacnicOrgFields...)
	profile.ShowFields(snapshot, profile.FindIn(reply.Extension, lacnicContactURI, "infData"), "language")
	return nil
}

func ticketOpen(ctx context.Context, q profile.Querier, domain registrar.Ref, ticket string) (bool, error) {
	info, byTicket := eppclient.NewElement(eppclient.NamespaceDomain, "info"), eppclient.NewElement(q.Setup().Newest(domainURI, "1.0"), "info")
	info.Add("name", domain.Name)
	byTicket.Add("ticketNumber", ticket)
	reply, err := q.Query(ctx, eppclient.VerbInfo, info, eppclient.WithExtension(byTicket))
	if err != nil {
		return false, err
	}
	return slices.ContainsFunc(reply.Data.Child(eppclient.NamespaceDomain, "infData").GetAll("status"), func(status *eppclient.Element) bool {
		return registrar.Status(status.Attribute("s")) == registrar.PendingCreate
	}), nil
}
