package nominet

import (
	"regexp"
	"slices"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
)

var (
	onContacts = []profile.Use{profile.ContactCreate, profile.ContactUpdate}
	onDomains  = []profile.Use{profile.DomainCreate, profile.DomainUpdate}

	yesOrNo = []string{"Y", "N", "y", "n"}
	payers  = []string{"th", "bc"}
	days    = regexp.MustCompile(`^([1-9]?[0-9]|1[0-7][0-9]|18[0-2])$`)
	years   = regexp.MustCompile(`^[1-9]$`)
)

// The fields are in the order of their schemas.
var (
	contactFields = []profile.Field{
		{Name: "trad-name", Optional: onContacts, Help: "the trading name"},
		{Name: "type", Optional: onContacts, Help: "the kind of registrant, such as IND for a person in the UK or LTD for a limited company", Values: []string{
			"LTD", "PLC", "IND", "FIND", "RCHAR", "SCH", "LLP", "STRA", "PTNR", "GOV", "CRC", "STAT", "FCORP", "IP", "FOTHER", "OTHER", "UNKNOWN",
		}},
		{Name: "co-no", Optional: onContacts, Help: "the number of the company, charity or school"},
		{Name: "opt-out", Optional: onContacts, Values: yesOrNo, Help: "Y keeps the address out of WHOIS"},
	}
	domainFields = []profile.Field{
		{Name: "first-bill", Optional: onDomains, Values: payers, Help: "who pays for the registration: th is the registrar, bc the customer"},
		{Name: "recur-bill", Optional: onDomains, Values: payers, Help: "who pays for renewals: th is the registrar, bc the customer"},
		{Name: "auto-bill", Optional: onDomains, Pattern: days, Help: "the registry renews it this many days before every expiry, from 1 to 182. 0 turns that off"},
		{Name: "next-bill", Optional: onDomains, Pattern: days, Help: "the registry renews it this many days before the next expiry, from 1 to 182. 0 turns that off"},
		{Name: "auto-period", Optional: onDomains, Pattern: years, Help: "the years that auto-bill adds, from 1 to 9"},
		{Name: "next-period", Optional: onDomains, Pattern: years, Help: "the years that next-bill adds, from 1 to 9"},
		{Name: "renew-not-required", Optional: []profile.Use{profile.DomainUpdate}, Values: yesOrNo, Help: "Y tells the registry that the holder lets it expire"},
		{Name: "notes", Optional: onDomains, Pattern: regexp.MustCompile(`^.{1,200}$`), Help: "one line of at most 200 characters"},
		{Name: "reseller", Optional: onDomains, Help: "the reseller's reference"},
	}
)

// extension holds the fields of a create or an update.
func extension(s *profile.Setup, t profile.Transform) *eppclient.Element {
	namespace, fields := s.Newest(domainExtension, "1.2"), domainFields
	if t.Object.Type == registrar.Contact {
		namespace, fields = s.Newest(contactExtension, "1.0"), contactFields
	}
	e := eppclient.NewElement(namespace, string(t.Verb))
	for _, field := range fields {
		if value, given := t.Values.Fields[field.Name]; given {
			e.Add(field.Name, value)
		}
	}
	return e
}

// fieldsIn reads an info reply. It leaves out the notes, of which there may be many.
func fieldsIn(reply *eppclient.Response) registrar.Fields {
	fields := registrar.Fields{}
	for _, data := range slices.Concat(extensionsIn(reply, domainExtension), extensionsIn(reply, contactExtension)) {
		for _, e := range data.Children {
			if e.Name.Local != "notes" && e.Value() != "" {
				fields[e.Name.Local] = e.Value()
			}
		}
	}
	if len(fields) == 0 {
		return nil
	}
	return fields
}
