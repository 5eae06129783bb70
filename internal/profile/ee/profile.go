// Package ee holds what is peculiar to the Estonian Internet Foundation, the registry of .ee.
package ee

import (
	"cmp"
	"encoding/base64"
	"regexp"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
)

// The namespaces. Those that end in "-" lack their version.
const (
	schemas           = "https://epp.tld.ee/schema/"
	namespaceEnvelope = schemas + "epp-ee-1.0.xsd"
	namespaceDomain   = schemas + "domain-ee-"
	namespaceOlder    = schemas + "domain-eis-"
	namespaceContact  = schemas + "contact-ee-"
	namespaceEIS      = schemas + "eis-"
)

const (
	fieldIdent        = "ident"
	fieldIdentType    = "ident_type"
	fieldIdentCountry = "ident_cc"
	fieldDocument     = "legalDocument"
	fieldDocumentType = "legalDocument_type"
	fieldReserved     = "reserved"
	fieldPeriod       = "period"
	fieldVerified     = "verified"

	maxYears = 10
)

const codeAddressDiscarded eppclient.Code = 1100

var (
	contactCreate = []profile.Use{profile.ContactCreate}
	contactUpdate = []profile.Use{profile.ContactUpdate}
	domainCreate  = []profile.Use{profile.DomainCreate}
	needDocument  = []profile.Use{profile.DomainCreate, profile.DomainDelete}
	takeDocument  = []profile.Use{profile.DomainUpdate, profile.DomainTransfer, profile.ContactCreate, profile.ContactUpdate}
)

// Profile is that of .ee.
var Profile = &profile.Profile{
	Name: "ee", Title: "Estonian Internet Foundation (.ee)",
	Marks: []string{schemas}, ServerID: "EPP server (EIS)",
	Services:       []string{namespaceDomain, namespaceOlder, namespaceContact, namespaceEIS, schemas + "changePoll-"},
	HostAttributes: true, TransferAddsNoTime: true,
	Fields: []profile.Field{
		{Name: fieldIdent, Required: contactCreate, Optional: contactUpdate, Help: "the company's registry code, or the person's identity code or date of birth"},
		{
			Name: fieldIdentType, Required: contactCreate, Optional: contactUpdate, Values: []string{"org", "priv", "birthday"},
			Help: "what ident is: org for a registry code, priv for an identity code, or birthday",
		},
		{
			Name: fieldIdentCountry, Optional: append(contactCreate, contactUpdate...), Pattern: regexp.MustCompile(`^[A-Z]{2}$`),
			Help: "the country of ident, such as EE. By default it is that of the address",
		},
		{Name: fieldDocument, Required: needDocument, Optional: takeDocument, Secret: true, Help: "the signed application, in base64. Give a file of up to 384 KiB as @base64:FILE"},
		{
			Name: fieldDocumentType, Optional: append(needDocument, takeDocument...), Help: "the document's format. By default it is asice for such a container, and otherwise pdf",
			Values: []string{"pdf", "asice", "asics", "sce", "scs", "adoc", "bdoc", "edoc", "ddoc", "zip", "rar", "gz", "tar", "7z", "odt", "doc", "docx"},
		},
		{Name: fieldReserved, Optional: domainCreate, Secret: true, Help: "the password for a reserved name"},
		{Name: fieldPeriod, Optional: domainCreate, Values: []string{"3m", "6m", "9m"}, Help: "a period in months, which replaces the years"},
		{
			Name: fieldVerified, Optional: []profile.Use{profile.DomainUpdate, profile.DomainDelete}, Values: []string{"yes", "no"},
			Help: "whether you have the registrant's consent to a deletion or a change of registrant",
		},
	},
	Lacks: map[profile.Job]string{
		profile.Restores:       "ask the registry",
		profile.RestoreReports: "ask the registry",
		profile.Networks:       "use an account at an internet registry",
	},
	Remarks: map[eppclient.Code]string{codeAddressDiscarded: "the registry keeps no postal addresses, and has discarded this one"},
	Check:   check, Send: send, RewriteRequest: rewrite, ReadInfo: readInfo, Expect: expect,
}

func check(_ *profile.Setup, t profile.Transform) error {
	v, fields := t.Values, t.Values.Fields
	refuse := func(field, problem string) error { return &eppclient.FieldError{Field: field, Problem: problem} }
	switch {
	case v.Years > maxYears:
		return refuse("Period", "the registry takes 1 to 10 years")
	case t.Use() == profile.ContactCreate && v.Voice == nil, v.Voice != nil && *v.Voice == "":
		return refuse("Voice", "the registry requires a telephone number")
	case v.Fax != nil && *v.Fax != "":
		return refuse("Fax", "the registry takes no fax number")
	case v.Postal.Organization != nil && *v.Postal.Organization != "":
		return refuse("PostalInfo.Organization", "the registry takes none: give a company's name as the name, with ident_type=org")
	case len(v.Disclose)+len(v.Withhold) > 0:
		return refuse("Disclose", "the registry takes no choice of what to disclose")
	case (fields[fieldIdent] == "") != (fields[fieldIdentType] == ""), fields[fieldIdent] == "" && fields[fieldIdentCountry] != "":
		return profile.BadField(fieldIdent, "give it together with %s", fieldIdentType)
	case fields[fieldDocument] == "" && fields[fieldDocumentType] != "":
		return profile.BadField(fieldDocumentType, "needs %s", fieldDocument)
	case t.Verb == profile.Update && fields[fieldVerified] != "" && v.Registrant == nil:
		return profile.BadField(fieldVerified, "in an update, it needs a new registrant")
	}
	if _, err := base64.StdEncoding.DecodeString(fields[fieldDocument]); err != nil {
		return profile.BadField(fieldDocument, "is not base64: give the file as @base64:FILE")
	}
	return nil
}

// domainNamespace returns the newest of the registry's two series of domain mappings.
func domainNamespace(s *profile.Setup) string {
	return cmp.Or(s.Newest(namespaceDomain, ""), s.Newest(namespaceOlder, "1.0.xsd"))
}
