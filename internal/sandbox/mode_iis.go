package sandbox

import (
	"cmp"
	"regexp"
)

// NSIIS is the namespace of the extension of .se.
const NSIIS = "urn:se:iis:xml:epp:iis-1.2"

const seDeactivation = 60 * day

var iis = dialect{
	mode:       ModeIIS,
	objects:    []string{NSDomain, NSContact, NSHost},
	extensions: []string{NSIIS, NSSecDNS},
	policy: func(p *Policy) {
		p.defaultZones("se", "nu")
		p.ImmediateTransfers, p.Prices.Currency = true, cmp.Or(p.Prices.Currency, "SEK")
	},
	missing: []Kind{"domain:delete"},
	periods: map[Kind]periods{"domain:renew": years(1, 9)},
	rules: map[Kind]rule{
		"domain:create":           func(_ *Registry, c *command, _ Object) error { return forbid(2001, c.body, "contact") },
		"domain:update":           on(clientDelete),
		"domain:transfer:request": on(seTransfer),
		"contact:create":          on(seContact), "contact:update": on(seContact),
	},
	optionalAuthInfo: true,
	infExtensions:    seExtensions,
	nextEvent: func(r *Registry, d *Domain) event {
		if at := d.Extra.time("deactDate"); !at.IsZero() {
			return event{at.Add(seDeactivation), (*Registry).drop}
		}
		return r.expiryEvent(d)
	},
	transfers: transferRules{
		addNoTime: true,
		notice: func(r *Registry, o Object, account string) (message, bool) {
			return r.seNotice("transfer", r.transferXML(o)), account == o.common().Transfer.Losing
		},
	},
	notice: func(r *Registry, v revision) message {
		if ref := v.before.Ref(); v.after == nil {
			return r.seNotice("delete", r.objectXML(ref.Type, "delete", func(w *writer) { w.key(ref) }))
		}
		data, extensions := r.describe(v.after, view{})
		m := r.seNotice("update", data)
		m.Extensions = extensions
		return m
	},
}

var organizationNumber = regexp.MustCompile(`^\[[A-Z][A-Z]\].{1,123}$`)

// seContact ignores a new contact's authInfo: the registry's schema has none, but a public client sends one.
func seContact(_ *Registry, c *command, contact *Contact) error {
	given := c.own(NSIIS)
	contact.Extra.read(given, "vatno")
	if c.kind == "contact:update" {
		return forbid(2001, given, "orgno")
	}
	if err := cmp.Or(need(given, "orgno"), need(c.body, "voice")); err != nil {
		return err
	}
	if !organizationNumber.MatchString(given.text("orgno")) {
		return refuse(2005, "An orgno is written like [SE]555555-1111")
	}
	contact.AuthInfo = ""
	contact.Extra.read(given, "orgno")
	return nil
}

func clientDelete(r *Registry, c *command, d *Domain) error {
	flag := c.own(NSIIS).child("clientDelete")
	switch {
	case flag == nil:
		return nil
	case !isTrue(flag.text()):
		d.Extra.Set("deactDate", "")
		return among("clientDelete", flag.text(), booleans...)
	case isTrue(flag.attr("atExpDate")):
		d.Extra.setTime("deactDate", d.Expires)
	default:
		d.Extra.setTime("deactDate", r.now)
	}
	return d.permits("Delete")
}

func seTransfer(r *Registry, c *command, d *Domain) error {
	ns := c.own(NSIIS).child("ns")
	if ns == nil {
		return nil
	}
	names, _, err := r.readNameServers(ns)
	d.Transfer.Delegation = &Delegation{NameServers: names}
	return cmp.Or(err, r.requireLinks(&Domain{Name: d.Name, Delegation: *d.Transfer.Delegation}))
}

func seExtensions(r *Registry, o Object) []fragment {
	extra := o.common().Extra
	if o.Ref().Type == TypeHost {
		return nil
	}
	return []fragment{r.fragment("iis", NSIIS, "infData", func(w *writer) {
		extra.write(w, "orgno", "vatno")
		if o.Ref().Type != TypeDomain {
			return
		}
		at, state := extra.time("deactDate"), "active"
		if !at.IsZero() {
			w.date("deactDate", at)
			w.date("delDate", at.Add(seDeactivation))
			if !at.After(r.now) {
				state = "deactivated"
			}
		}
		w.leaf("state", state)
		w.leaf("clientDelete", xmlBool(!at.IsZero()))
	})}
}

func (r *Registry) seNotice(kind string, content fragment) message {
	data := r.fragment("iis", NSIIS, kind+"Notify", func(w *writer) { w.WriteString(content.XML) })
	return message{Service: NSIIS, Text: kind + "Notify", Data: []fragment{data}}
}
