package sandbox

import (
	"cmp"
	"strings"
)

// The namespaces of nic.it.
const (
	itURI       = "http://www.nic.it/ITNIC-EPP/"
	NSITSession = itURI + "extepp-2.0"
	NSITContact = itURI + "extcon-1.0"
	NSITDomain  = itURI + "extdom-2.0"
)

var nicIT = dialect{
	mode:       ModeNicIT,
	https:      true,
	objects:    []string{NSContact, NSDomain},
	extensions: []string{NSITSession, NSITContact, NSITDomain, NSGrace},
	unbuilt:    []string{NSITDomain},
	welcome: func(r *Registry, c *command) {
		c.extend(r.fragment("extepp", NSITSession, "creditMsgData", func(w *writer) { w.leaf("credit", c.session.account.Balance.String()) }))
	},
	policy: func(p *Policy) {
		p.HostAttrOnly, p.NoRenew = true, true
		p.TransferWindow, p.Prices.Currency = cmp.Or(p.TransferWindow, day), cmp.Or(p.Prices.Currency, "EUR")
	},
	rules: map[Kind]rule{
		"domain:create": on(itDomain), "domain:update": on(itDomain), "contact:create": on(itContact), "contact:update": on(itContact),
	},
	infExtensions: itExtensions,
	notice:        plainNotice,
}

var itRegistrantFields = []string{"nationalityCode", "entityType", "regCode"}

func itContact(_ *Registry, c *command, contact *Contact) error {
	given := c.own(NSITContact)
	if c.kind == "contact:create" && given.text("consentForPublishing") == "" {
		return refuse(2003, "A contact needs an extcon:consentForPublishing")
	}
	if registrant := given.child("registrant"); registrant != nil {
		if err := need(registrant, itRegistrantFields...); err != nil {
			return err
		}
		contact.Extra.read(registrant, itRegistrantFields...)
	}
	contact.Extra.read(given, "consentForPublishing")
	return among("consentForPublishing", given.text("consentForPublishing"), booleans...)
}

func itDomain(r *Registry, c *command, _ *Domain) error {
	holder, ok := r.objects[ContactRef(c.settings().text("registrant"))].(*Contact)
	if ok && holder.Extra["regCode"] == "" {
		return refuse(2306, "%s lacks the fields of a registrant: %s", holder.Ref(), strings.Join(itRegistrantFields, ", "))
	}
	return nil
}

func itExtensions(r *Registry, o Object) []fragment {
	extra := o.common().Extra
	if o.Ref().Type != TypeContact {
		return nil
	}
	return []fragment{r.fragment("extcon", NSITContact, "infData", func(w *writer) {
		w.leaf("consentForPublishing", cmp.Or(extra["consentForPublishing"], "false"))
		if extra["regCode"] != "" {
			w.inside([]string{"registrant"}, func() { extra.write(w, itRegistrantFields...) })
		}
	})}
}
