package ee

import (
	"bytes"
	"cmp"
	"context"
	"encoding/base64"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
)

const (
	// assignedID stands for the id of a new contact that the registry is to choose.
	assignedID = "auto"
	// noCountry marks an address that is there only because the IETF's mapping requires one. It is not sent.
	noCountry = "ZZ"
)

func send(ctx context.Context, s profile.Session, t profile.Transform, options ...eppclient.Option) (profile.Reply, error) {
	if data := extensionData(s.Setup, t); len(data.Children) > 0 {
		options = append(options, eppclient.WithExtension(data))
	}
	// These belong inside the command, where rewrite moves them.
	inside := eppclient.NewElement(eppclient.NamespaceDomain, "inside")
	for _, name := range []string{fieldPeriod, fieldVerified} {
		inside.SetAttribute(name, t.Values.Fields[name])
	}
	if len(inside.Attr) > 0 {
		options = append(options, eppclient.WithExtension(inside))
	}
	if t.Values.Fields[fieldPeriod] != "" {
		t.Values.Years = 1 // so that there is a period to replace
	}
	postal := &t.Values.Postal
	postal.Form = "" // a contact has one
	if postal.Name != nil && *postal == (registrar.PostalEdit{Name: postal.Name, Organization: postal.Organization}) && postal.Over(t.Before.Postal).City == "" {
		postal.City, postal.Country = new("none"), new(noCountry)
	}
	return profile.SendIETF(ctx, s, t, options...)
}

func extensionData(s *profile.Setup, t profile.Transform) *eppclient.Element {
	data, fields := eppclient.NewElement(s.Newest(namespaceEIS, "1.0.xsd"), "extdata"), t.Values.Fields
	if ident := fields[fieldIdent]; ident != "" {
		country := cmp.Or(fields[fieldIdentCountry], strings.ToUpper(t.Values.Postal.Over(t.Before.Postal).Country))
		data.Add("ident", ident).SetAttribute("type", fields[fieldIdentType]).SetAttribute("cc", country)
	}
	if document := fields[fieldDocument]; document != "" {
		data.Add("legalDocument", document).SetAttribute("type", cmp.Or(fields[fieldDocumentType], formatOf(document)))
	}
	if password := fields[fieldReserved]; password != "" {
		data.Add("reserved", "").Add("pw", password)
	}
	return data
}

// formatOf tells a signed container, which begins with its media type, from a PDF.
func formatOf(document string) string {
	start, _ := base64.StdEncoding.DecodeString(document[:min(len(document), 200)]) // what was decoded is enough
	if bytes.Contains(start, []byte("application/vnd.etsi.asic-e+zip")) {
		return "asice"
	}
	return "pdf"
}

// rewrite moves a document from the IETF's namespaces to the registry's.
func rewrite(s *profile.Setup, r eppclient.Request) error {
	for _, inside := range r.Extension.Remove(eppclient.NamespaceDomain, "inside") {
		if months := inside.Attribute(fieldPeriod); months != "" {
			r.Object.Get("period").SetAttribute("unit", "m").Text = strings.TrimSuffix(months, "m")
		}
		cmp.Or(r.Object.Get("chg").Get("registrant"), r.Object).SetAttribute("verified", inside.Attribute(fieldVerified))
	}
	if r.Object.Is(eppclient.NamespaceContact, "create") && r.Object.Get("id").Value() == assignedID {
		r.Object.Remove(eppclient.NamespaceContact, "id")
	}
	for _, postal := range cmp.Or(r.Object.Get("chg"), r.Object).GetAll("postalInfo") {
		postal.SetAttribute("type", "").Remove(eppclient.NamespaceContact, "org")
		if postal.Get("addr").Get("cc").Value() == noCountry {
			postal.Remove(eppclient.NamespaceContact, "addr")
		}
	}
	r.Root.ReplaceNamespace(eppclient.NamespaceEPP, namespaceEnvelope)
	r.Root.ReplaceNamespace(eppclient.NamespaceDomain, domainNamespace(s))
	r.Root.ReplaceNamespace(eppclient.NamespaceContact, s.Newest(namespaceContact, "1.1.xsd"))
	return nil
}
