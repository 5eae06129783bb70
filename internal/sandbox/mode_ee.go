package sandbox

import (
	"cmp"
	"encoding/base64"
	"fmt"
	"slices"
	"strings"
)

// The namespaces of .ee. Policy.Versions can offer another domain mapping.
const (
	eeURI        = "https://epp.tld.ee/schema/"
	NSEEEnvelope = eeURI + "epp-ee-1.0.xsd"
	NSEEDomain   = eeURI + "domain-eis-1.0.xsd"
	NSEEContact  = eeURI + "contact-ee-1.1.xsd"
	NSEIS        = eeURI + "eis-1.0.xsd"
)

var (
	eeDomainVersions = []string{NSEEDomain, eeURI + "domain-ee-1.1.xsd", eeURI + "domain-ee-1.2.xsd"}
	eePeriods        = append(periods{3, 6, 9}, years(1, 10)...)
)

var ee = dialect{
	mode:       ModeEE,
	svID:       "EPP server (EIS)",
	envelope:   NSEEEnvelope,
	objects:    []string{NSEEDomain, NSEEContact, NSHost},
	extensions: []string{NSSecDNS, NSEIS},
	namespaces: map[ObjectType]string{TypeDomain: NSEEDomain, TypeContact: NSEEContact},
	versions:   [][]string{eeDomainVersions},
	policy: func(p *Policy) {
		p.HostAttrOnly, p.ImmediateTransfers = true, true
		p.MaxContactID, p.MaxYears = cmp.Or(p.MaxContactID, 100), cmp.Or(p.MaxYears, 11)
		p.RenewWindow, p.Prices.Currency = cmp.Or(p.RenewWindow, 90*day), cmp.Or(p.Prices.Currency, "EUR")
	},
	missing:          []Kind{"host"},
	before:           fromEE,
	periods:          map[Kind]periods{"domain:create": eePeriods, "domain:renew": eePeriods},
	rules:            map[Kind]rule{"contact:create": on(eeContact), "contact:update": on(eeContact)},
	optionalAuthInfo: true,
	optionalAddress:  true,
	contactID: func(sponsor string, serial int64) string {
		return fmt.Sprintf("%s:%010X", strings.ToUpper(sponsor), serial)
	},
	infExtensions: func(r *Registry, o Object) []fragment {
		if extra := o.common().Extra; extra["ident"] != "" {
			return []fragment{r.fragment("eis", NSEIS, "extdata", func(w *writer) { extra.writeWithAttrs(w, "ident", "type", "cc") })}
		}
		return nil
	},
	transfers: transferRules{addNoTime: true, moved: replaceCode},
	notice:    plainNotice,
}

// fromEE demands the legal document, and supplies the type that a postalInfo may leave out.
func fromEE(_ *Registry, c *command) error {
	for _, n := range c.settings().all("postalInfo") {
		if n.attr("type") == "" {
			n.setAttr("type", "loc")
		}
	}
	if c.kind != "domain:create" && c.kind != "domain:delete" {
		return nil
	}
	document := c.extensions.childIn(NSEIS, "extdata").child("legalDocument")
	if document.text() == "" || document.attr("type") == "" {
		return refuse(2003, "The command needs an eis:legalDocument with a type")
	}
	if _, err := base64.StdEncoding.DecodeString(strings.Join(strings.Fields(document.text()), "")); err != nil {
		return refuse(2005, "The legal document is not base64")
	}
	return among("legalDocument type", document.attr("type"),
		"pdf", "asice", "asics", "sce", "scs", "adoc", "bdoc", "edoc", "ddoc", "zip", "rar", "gz", "tar", "7z", "odt", "doc", "docx")
}

// eeContact keeps no address, and answers 1100 if it was given one.
func eeContact(_ *Registry, c *command, contact *Contact) error {
	given, data := c.settings(), c.extensions.childIn(NSEIS, "extdata")
	if c.kind == "contact:create" {
		if err := cmp.Or(need(given, "voice"), need(data, "ident")); err != nil {
			return err
		}
		contact.AuthInfo = cmp.Or(contact.AuthInfo, newCode())
	}
	if given.text("postalInfo", "org") != "" || given.text("fax") != "" {
		return refuse(2306, "A contact has no org and no fax")
	}
	if ident := data.child("ident"); ident != nil && !slices.Contains([]string{"org", "priv", "birthday"}, ident.attr("type")) {
		return refuse(2005, "The type of an ident is org, priv or birthday")
	}
	contact.Extra.readWithAttrs(data.child("ident"), "type", "cc")
	if given.child("postalInfo") != nil {
		last := contact.Postal[len(contact.Postal)-1]
		contact.Postal = []Postal{{Type: "loc", Name: last.Name}}
	}
	if given.child("postalInfo", "addr") != nil {
		c.reply.code = 1100
	}
	contact.Disclose = nil
	return nil
}
