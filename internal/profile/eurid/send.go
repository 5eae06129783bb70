package eurid

import (
	"context"
	"slices"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
)

func send(ctx context.Context, s profile.Session, t profile.Transform, options ...eppclient.Option) (profile.Reply, error) {
	var extension *eppclient.Element
	switch t.Object.Type {
	case registrar.Contact:
		extension = contactExtension(s.Setup.Newest(namespaceContact, "1.3"), t)
	case registrar.Domain:
		extension = domainExtension(s.Setup.Newest(namespaceDomain, "2.6"), t)
		t.Values.Add.Contacts = slices.DeleteFunc(slices.Clone(t.Values.Add.Contacts), hasOwnRole)
		t.Values.Remove.Contacts = slices.DeleteFunc(slices.Clone(t.Values.Remove.Contacts), hasOwnRole)
	}
	if extension != nil {
		options = append(options, eppclient.WithExtension(extension))
	}
	switch t.Verb {
	case profile.Create:
		t.AuthInfo = eppclient.Secret{} // the schema wants the element, and the registry no code
	case profile.RestoreRequest:
		t.Verb = profile.Delete // which the extension turns into the cancellation of one
	}
	return profile.SendIETF(ctx, s, t, options...)
}

func contactExtension(space string, t profile.Transform) *eppclient.Element {
	if len(t.Values.Fields) == 0 {
		return nil
	}
	extension := eppclient.NewElement(space, string(t.Verb))
	parent := extension
	if t.Verb == profile.Update {
		parent = extension.Add("chg", "")
	}
	for _, field := range contactFields {
		if value, given := t.Values.Fields[field.Name]; given {
			parent.Add(field.Name, value)
		}
	}
	return extension
}

func domainExtension(space string, t profile.Transform) *eppclient.Element {
	element := func(local string, children ...*eppclient.Element) *eppclient.Element {
		return eppclient.NewElement(space, local, children...)
	}
	fields, added, removed := t.Values.Fields, t.Values.Add.Contacts, t.Values.Remove.Contacts
	switch {
	case t.Verb == profile.RestoreRequest:
		return element("delete", element("cancel"))
	case t.Verb == profile.Delete && fields[fieldDelDate] != "":
		at, _ := deletionTime(fields[fieldDelDate]) // check has read it
		schedule := element("schedule")
		schedule.Add(fieldDelDate, registrar.TimeText(at))
		return element("delete", schedule)
	case t.Verb == profile.TransferRequest:
		request := element("request")
		request.Add(fieldRegistrant, fields[fieldRegistrant])
		for _, role := range roles {
			if id, given := fields[role]; given {
				request.Add("contact", id).SetAttribute("type", role)
			}
		}
		return element("transfer", request)
	case !slices.ContainsFunc(slices.Concat(added, removed), hasOwnRole):
		return nil
	case t.Verb == profile.Create:
		return withOwnRoles(element("create"), added)
	}
	return element("update", withOwnRoles(element("add"), added), withOwnRoles(element("rem"), removed))
}

func hasOwnRole(contact registrar.ContactLink) bool { return slices.Contains(ownRoles, contact.Role) }

func withOwnRoles(parent *eppclient.Element, contacts []registrar.ContactLink) *eppclient.Element {
	for _, contact := range contacts {
		if hasOwnRole(contact) {
			parent.Add("contact", contact.ID).SetAttribute("type", contact.Role)
		}
	}
	return parent
}

// requestCode sends the info that makes the registry issue a code, which is good for 40 days.
func requestCode(ctx context.Context, s profile.Session, domain string, options ...eppclient.Option) (*eppclient.Response, error) {
	info, request := eppclient.NewElement(eppclient.NamespaceDomain, "info"), eppclient.NewElement(s.Setup.Newest(namespaceAuthInfo, "1.1"), "info")
	info.Add("name", domain)
	request.Add("request", "")
	return s.Transform(ctx, eppclient.VerbInfo, info, append(options, eppclient.WithExtension(request))...)
}
