package fred

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
)

// ownParts names an extension that is never sent. It carries the elements which
// the IETF's mappings lack to [rewrite], which puts them inside the command.
const ownParts = "parts"

func send(ctx context.Context, s profile.Session, t profile.Transform, options ...eppclient.Option) (profile.Reply, error) {
	v := &t.Values
	if v.Fields[fieldSendAuthInfo] != "" {
		return sendAuthInfo(ctx, s, t.Object, options)
	}
	parts := eppclient.NewElement(namespaces, ownParts)
	for _, name := range []string{fieldNSSet, fieldKeySet, fieldVAT, fieldIdent, fieldNotifyEmail} {
		if value := v.Fields[name]; value != "" {
			parts.Add(name, value)
		}
	}
	parts.Get(fieldIdent).SetAttribute("type", v.Fields[fieldIdentType])
	for _, set := range wantedSets(s.Setup, t) {
		if id := set.id(); id != "" || t.Verb == profile.Update {
			parts.Add(set.name, id)
		}
	}
	if len(parts.Children) > 0 {
		options = append(options, eppclient.WithExtension(parts))
	}
	v.Add, v.Remove = registrar.ActionValues{Contacts: v.Add.Contacts}, registrar.ActionValues{Contacts: v.Remove.Contacts}
	v.RemoveDNSSEC, v.Postal.Form = false, "" // a contact has one form
	return profile.SendIETF(ctx, s, t, options...)
}

func sendAuthInfo(ctx context.Context, s profile.Session, object registrar.Ref, options []eppclient.Option) (profile.Reply, error) {
	space, key := domains, "name"
	if object.Type == registrar.Contact {
		space, key = contacts, "id"
	}
	subject := eppclient.NewElement(space.uri(s.Setup), "sendAuthInfo")
	subject.Add(key, object.Name)
	command := eppclient.NewElement(protocol.uri(s.Setup), "extcommand")
	command.Add("sendAuthInfo", "").Append(subject)
	reply, err := s.Transform(ctx, eppclient.VerbExtensionTransform, command, options...)
	return profile.Reply{Response: reply}, err
}

// schemaOrder is the order of the elements in a create or a change, of a domain or a contact.
var schemaOrder = strings.Fields("name id period nsset keyset registrant admin postalInfo voice fax email authInfo disclose vat ident notifyEmail")

// rewrite turns a command in the IETF's mappings into one in FRED's.
func rewrite(s *profile.Setup, r eppclient.Request) error {
	if r.Object == nil || r.Object.Name.Space != eppclient.NamespaceDomain && r.Object.Name.Space != eppclient.NamespaceContact {
		return nil
	}
	if op := r.Verb.Attribute("op"); op != "" && op != string(eppclient.TransferRequest) {
		return refuse("command", "the registry has no transfer "+op)
	}
	space, values := r.Object.Name.Space, r.Object
	for _, parts := range r.Extension.Remove(namespaces, ownParts) {
		if r.Object.Name.Local == "update" {
			values = r.Object.Get("chg")
		}
		if values == nil {
			values = r.Object.Add("chg", "")
		}
		parts.ReplaceNamespace(namespaces, space)
		values.Append(parts.Children...)
	}
	for _, e := range slices.Collect(r.Object.Descendants()) {
		simplify(e)
	}
	if values.Name.Local == "create" || values.Name.Local == "chg" {
		slices.SortStableFunc(values.Children, func(a, b *eppclient.Element) int {
			return cmp.Compare(slices.Index(schemaOrder, a.Name.Local), slices.Index(schemaOrder, b.Name.Local))
		})
	}
	if code := r.Object.Get("authInfo"); code != nil && code.Text == "" {
		r.Object.Remove(space, "authInfo")
	}
	r.Object.ReplaceNamespace(eppclient.NamespaceDomain, domains.uri(s))
	r.Object.ReplaceNamespace(eppclient.NamespaceContact, contacts.uri(s))
	return nil
}

// simplify takes from an element what FRED's form of it lacks.
func simplify(e *eppclient.Element) {
	switch e.Name.Local {
	case "authInfo":
		e.Text, e.Children = e.Get("pw").Value(), nil
	case "contact":
		e.Name.Local, e.Attr = "admin", nil
	case "name", "postalInfo", "addr":
		e.Attr = nil
	case "disclose": // the IETF's has an address for each form
		e.Children = slices.CompactFunc(e.Children, func(a, b *eppclient.Element) bool { return a.Name == b.Name })
	}
}
