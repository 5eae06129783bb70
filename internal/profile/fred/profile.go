package fred

import (
	"context"
	"regexp"
	"slices"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
)

const namespaces = "http://www.nic.cz/xml/epp/"

// mapping is one of FRED's namespaces, with the version to use if the greeting offers none.
type mapping struct{ name, version string }

var (
	domains  = mapping{"domain", "1.4"}
	contacts = mapping{"contact", "1.6"}
	nssets   = mapping{fieldNSSet, "1.2"}
	keysets  = mapping{fieldKeySet, "1.3"}
	protocol = mapping{"fred", "1.5"}
)

func (m mapping) series() string { return namespaces + m.name + "-" }

func (m mapping) uri(s *profile.Setup) string { return s.Newest(m.series(), m.version) }

const (
	fieldNSSet        = "nsset"
	fieldKeySet       = "keyset"
	fieldTech         = "tech"
	fieldVAT          = "vat"
	fieldIdent        = "ident"
	fieldIdentType    = "ident_type"
	fieldNotifyEmail  = "notifyEmail"
	fieldSendAuthInfo = "sendAuthInfo"
	settingTech       = "tech"
)

var (
	onDomains  = []profile.Use{profile.DomainCreate, profile.DomainUpdate}
	onContacts = []profile.Use{profile.ContactCreate, profile.ContactUpdate}
	anyID      = regexp.MustCompile(`^\S{1,63}$`)
	newID      = regexp.MustCompile(`^[a-zA-Z0-9](-?[a-zA-Z0-9])*$`)
)

const maxNewID = 30

// Profile is FRED's.
var Profile = &profile.Profile{
	Name: "fred", Title: "FRED (.cz and others)",
	Marks: []string{namespaces}, ServerID: "EPP server (DSDng)",
	Services:           registrar.Map([]mapping{domains, contacts, nssets, keysets, {name: "enumval"}}, mapping.series),
	HostAttributes:     true,
	TransferAddsNoTime: true,
	Settings: []profile.Setting{
		{Name: settingTech, Help: "the technical contact of the nssets and keysets that eppflow creates. By default it is the domain's registrant"},
	},
	Fields: []profile.Field{
		{Name: fieldNSSet, Optional: onDomains, Pattern: anyID, Help: "the id of an existing set of name servers"},
		{Name: fieldKeySet, Optional: onDomains, Pattern: anyID, Help: "the id of an existing set of DNSSEC keys"},
		{Name: fieldTech, Optional: onDomains, Pattern: anyID, Help: "the id of the technical contact of a set that this command creates"},
		{Name: fieldVAT, Optional: onContacts, Pattern: regexp.MustCompile(`^.{1,20}$`), Help: "the VAT number, of up to 20 characters"},
		{Name: fieldIdent, Optional: onContacts, Pattern: regexp.MustCompile(`^.{1,32}$`), Help: "the number or date that identifies the contact, of up to 32 characters"},
		{Name: fieldIdentType, Optional: onContacts, Values: []string{"op", "passport", "mpsv", "ico", "birthday"}, Help: "what ident is"},
		{Name: fieldNotifyEmail, Optional: onContacts, Pattern: regexp.MustCompile(`^[^@, ]+@[^@, ]+(,[^@, ]+@[^@, ]+)*$`), Help: "the email addresses for the registry's notices, with commas between them"},
		{
			Name: fieldSendAuthInfo, Optional: []profile.Use{profile.DomainUpdate, profile.ContactUpdate}, Values: []string{"true"},
			Help: "has the registry email the authInfo to the holder. The update can change nothing else",
		},
	},
	Lacks: map[profile.Job]string{
		profile.ClientStatuses:  profile.LockByOtherMeans,
		profile.TransferAnswers: "a transfer is immediate, so change the authInfo to prevent one",
		profile.TransferCancels: "a transfer is immediate, so the other registrar must request it back",
		profile.Restores:        "a deletion is final, so register the name again",
		profile.RestoreReports:  "a deletion is final, so register the name again",
		profile.Networks:        "use an account at an internet registry",
	},
	Check: check, Prerequisites: newSets, Send: send, RewriteRequest: rewrite, ReadInfo: readInfo, Expect: expect, Balance: credit,
}

func refuse(field, problem string) error {
	return &eppclient.FieldError{Field: field, Problem: problem}
}

func check(s *profile.Setup, t profile.Transform) error {
	switch {
	case t.Values.AuthInfo == registrar.AuthInfoUnset:
		return refuse("AuthInfo", "the registry cannot unset it: set a new one")
	case t.Verb == profile.TransferRequest && t.Values.Years > 0:
		return refuse("Period", "a transfer adds no time at this registry: renew afterwards")
	case t.Values.Fields[fieldSendAuthInfo] != "" && changesMore(t.Values):
		return profile.BadField(fieldSendAuthInfo, "is a command of its own, so make other changes in another update")
	case t.Object.Type == registrar.Contact:
		return checkContact(t)
	}
	return checkDomain(s, t)
}

// changesMore reports whether an update has anything beside one field.
func changesMore(v registrar.ActionSpec) bool {
	return len(v.Fields) > 1 || len(v.Add.Texts())+len(v.Remove.Texts())+len(v.Disclose)+len(v.Withhold) > 0 || v.RemoveDNSSEC ||
		v.AuthInfo != "" || v.Registrant != nil || !v.Postal.IsZero() || v.Voice != nil || v.Fax != nil || v.Email != ""
}

func checkDomain(s *profile.Setup, t profile.Transform) error {
	v := t.Values
	switch {
	case t.Verb == profile.Create && v.Registrant == nil, v.Registrant != nil && *v.Registrant == "":
		return refuse("Registrant", "the registry requires one")
	case slices.ContainsFunc(slices.Concat(v.Add.Contacts, v.Remove.Contacts), func(c registrar.ContactLink) bool { return c.Role != "admin" }):
		return refuse("Contacts", "a domain has only admin contacts at this registry. Give the technical contact of its name servers in the field tech")
	case len(v.Add.DS)+len(v.Remove.DS) > 0:
		return refuse("DNSSEC.DS", "the registry takes DNSKEY records, and makes the DS records itself")
	}
	for _, set := range wantedSets(s, t) {
		if v.Fields[set.name] != "" {
			return profile.BadField(set.name, "names an existing set, so the command cannot also change what is in the set")
		}
		if err := set.check(); err != nil {
			return err
		}
	}
	return nil
}

func checkContact(t profile.Transform) error {
	v, creates := t.Values, t.Verb == profile.Create
	address, choices := v.Postal.Over(t.Before.Postal), slices.Concat(v.Disclose, v.Withhold)
	hasExtension := func(number *string) bool { return number != nil && strings.Contains(*number, "x") }
	switch {
	case creates && (len(t.Object.Name) > maxNewID || !newID.MatchString(t.Object.Name)):
		return refuse("ID", "a new id has up to 30 letters, digits and single hyphens")
	case (creates || v.Postal.Street != nil) && len(address.Street) == 0:
		return refuse("PostalInfo.Address.Street", "the registry requires it")
	case (creates || v.Postal.PostalCode != nil) && address.PostalCode == "":
		return refuse("PostalInfo.Address.PostalCode", "the registry requires it")
	case hasExtension(v.Voice):
		return refuse("Voice", "the registry takes no extension")
	case hasExtension(v.Fax):
		return refuse("Fax", "the registry takes no extension")
	case slices.Contains(choices, "name"), slices.Contains(choices, "org"), creates && slices.Contains(choices, "addr"):
		return refuse("Disclose", "the registry takes a choice only for voice, fax and email, and in an update for addr")
	case (v.Fields[fieldIdent] == "") != (v.Fields[fieldIdentType] == ""):
		return profile.BadField(fieldIdent, "give it together with %s", fieldIdentType)
	}
	return nil
}

// credit asks for the balance, which the registry keeps for each zone.
func credit(ctx context.Context, q profile.Querier) ([]profile.Balance, error) {
	command := eppclient.NewElement(protocol.uri(q.Setup()), "extcommand")
	command.Add("creditInfo", "")
	reply, err := q.Query(ctx, eppclient.VerbExtensionQuery, command)
	if err != nil {
		return nil, err
	}
	zones := reply.Data.Child(eppclient.AnyNamespace, "resCreditInfo").GetAll("zoneCredit")
	if len(zones) == 0 {
		return nil, profile.ErrNoBalance
	}
	return registrar.Map(zones, func(zone *eppclient.Element) profile.Balance {
		return profile.Balance{Zone: zone.Get("zone").Value(), Available: zone.Get("credit").Value()}
	}), nil
}
