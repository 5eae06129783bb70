package registrobr

import (
	"cmp"
	"slices"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
)

// The fields of a contact, in the order of their schemas.
var (
	roles               = []string{"admin", "billing", "member"}
	lacnicOrgFields     = []string{"type", "resourcesClass"}
	lacnicContactFields = []string{"password", "reminder", "language"}
)

func anyOf(fields registrar.Fields, names ...string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return len(profile.List(fields[name])) > 0 })
}

func checkContact(t profile.Transform) error {
	switch fields := t.Values.Fields; {
	case fields["organization"] == "" && anyOf(fields, slices.Concat(roles, lacnicOrgFields, []string{"responsible"})...):
		return profile.BadField("organization", "is required with the other fields of an organization")
	case t.Verb != profile.Create:
	case fields["organization"] != "" && !anyOf(fields, roles...):
		return profile.BadField("admin", "an organization needs a contact: give admin, billing or member")
	case anyOf(fields, lacnicContactFields...) && (fields["password"] == "" || fields["reminder"] == ""):
		return profile.BadField("password", "a new contact at LACNIC needs both password and reminder")
	}
	return nil
}

// extensions puts the fields of a create or an update in the registry's form.
func extensions(s *profile.Setup, t profile.Transform) (all []*eppclient.Element) {
	fields := t.Values.Fields
	extend := func(uri string) *eppclient.Element {
		all = append(all, eppclient.NewElement(s.Newest(uri, "1.0"), string(t.Verb)))
		return all[len(all)-1]
	}
	// values returns where an extension has its values: an update has them in chg.
	values := func(e *eppclient.Element) *eppclient.Element {
		if t.Verb == profile.Update {
			return e.Add("chg", "")
		}
		return e
	}
	switch {
	case t.Use() == profile.DomainCreate:
		addAutoRenew(profile.WithFields(extend(domainURI), fields, "organization"), fields)
	case t.Use() == profile.DomainUpdate && len(fields) > 0:
		profile.WithFields(addAutoRenew(values(extend(domainURI)), fields), fields, "publicationStatus", "organization")
	case fields["organization"] != "":
		organization := profile.WithFields(extend(organizationURI), fields, "organization")
		for _, role := range roles {
			for _, id := range profile.List(fields[role]) {
				organization.Add("contact", id).SetAttribute("type", role)
			}
		}
		if fields["responsible"] != "" {
			profile.WithFields(values(organization), fields, "responsible")
		}
	}
	if anyOf(fields, lacnicOrgFields...) {
		organization := values(extend(lacnicOrgURI))
		if t.Verb == profile.Create || fields["type"] != "" {
			organization.Add("type", cmp.Or(fields["type"], "normal"))
		}
		profile.WithFields(organization, fields, "resourcesClass")
	}
	if anyOf(fields, lacnicContactFields...) {
		profile.WithFields(values(extend(lacnicContactURI)), fields, lacnicContactFields...)
	}
	return all
}

func addAutoRenew(e *eppclient.Element, fields registrar.Fields) *eppclient.Element {
	if active, given := fields["autoRenew"]; given {
		e.Add("autoRenew", "").SetAttribute("active", map[string]string{"true": "1", "false": "0"}[active])
	}
	return e
}
