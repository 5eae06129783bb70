package sandbox

import (
	"cmp"
	"encoding/xml"
	"slices"
	"strconv"
	"strings"
)

// Nominet's namespaces.
const (
	nominetURI             = "http://www.nominet.org.uk/epp/xml/"
	NSNominetDomain        = nominetURI + "domain-nom-ext-1.2"
	NSNominetContact       = nominetURI + "contact-nom-ext-1.0"
	NSNominetNotifications = nominetURI + "std-notifications-1.2"
	NSNominetRelease       = nominetURI + "std-release-1.0"
	NSNominetHandshake     = nominetURI + "std-handshake-1.0"
	NSNominetWarning       = nominetURI + "std-warning-1.1"
	NSNominetAbuse         = nominetURI + "nom-abuse-feed-1.0"
)

// What happens how long after a .uk name expires.
const (
	ukSuspension  = 30 * day
	ukLastRenewal = 90 * day
	ukDrop        = 95 * day
)

var nominet = dialect{
	mode:    ModeNominet,
	objects: []string{NSDomain, NSContact, NSHost},
	extensions: []string{
		NSNominetDomain, NSNominetContact, NSNominetNotifications, NSNominetRelease, NSNominetHandshake, NSNominetWarning, NSNominetAbuse, NSSecDNS,
	},
	policy: func(p *Policy) {
		p.defaultZones("uk")
		p.Deletion, p.Dates = DeletionImmediate, cmp.Or(p.Dates, DatesZoneless)
		p.MaxYears, p.Prices.Currency = cmp.Or(p.MaxYears, 11), cmp.Or(p.Prices.Currency, "GBP")
	},
	own: map[xml.Name]Kind{
		{Space: NSNominetRelease, Local: "release"}:  "domain:release",
		{Space: NSNominetHandshake, Local: "accept"}: "handshake:accept",
		{Space: NSNominetHandshake, Local: "reject"}: "handshake:reject",
	},
	missing:  []Kind{"transfer"},
	periods:  wholeYears,
	commands: map[Kind]handler{"domain:release": releaseCommand, "handshake:accept": handshake, "handshake:reject": handshake},
	rules: map[Kind]rule{
		"domain:create": on(ukDomain), "domain:update": on(ukDomain), "domain:renew": on(ukRenewal),
		"contact:create": on(ukContact), "contact:update": on(ukContact),
	},
	hiddenAuthInfo: true,
	statuses: func(r *Registry, d *Domain) []string {
		if r.now.Sub(d.Expires) >= ukSuspension {
			return []string{statusPendingDelete} // It is not stored, because a plain renew still works.
		}
		return nil
	},
	infExtensions: ukExtensions,
	nextEvent:     ukEvent,
	transfers: transferRules{
		push:   func(r *Registry, o Object, gaining string) error { return r.release(gaining, []string{o.Ref().Name}) },
		moved:  handOverRegistrant,
		notice: releaseNotice,
	},
	notice: ukNotice,
}

var (
	ukBilling       = []string{"auto-bill", "auto-period", "next-bill", "next-period"}
	ukContactFields = []string{"trad-name", "type", "co-no", "opt-out"}
)

func ukDomain(_ *Registry, c *command, d *Domain) error {
	if len(d.Contacts) > 0 {
		return refuse(2306, "A domain has a registrant and no other contact")
	}
	if d.Registrant == "" && (c.kind == "domain:create" || c.body.child("chg", "registrant") != nil) {
		return refuse(2003, "A domain needs a registrant")
	}
	d.Extra.read(c.own(NSNominetDomain), ukBilling...)
	for _, name := range ukBilling {
		least, most := 0, 182
		if strings.HasSuffix(name, "period") {
			least, most = 1, 9
		}
		if n, err := strconv.Atoi(d.Extra[name]); d.Extra[name] != "" && (err != nil || n < least || n > most) {
			return refuse(2004, "<%s> is a number from %d to %d", name, least, most)
		}
	}
	return nil
}

func ukRenewal(r *Registry, _ *command, d *Domain) error {
	if r.now.Sub(d.Expires) > ukLastRenewal {
		return refuse(2105, "%s expired more than %d days ago", d.Ref(), ukLastRenewal/day)
	}
	return nil
}

func ukContact(_ *Registry, c *command, contact *Contact) error {
	contact.Extra.read(c.own(NSNominetContact), ukContactFields...)
	return among("type", contact.Extra["type"],
		"LTD", "PLC", "IND", "FIND", "RCHAR", "SCH", "LLP", "STRA", "PTNR", "GOV", "CRC", "STAT", "FCORP", "IP", "FOTHER", "OTHER", "UNKNOWN")
}

func ukExtensions(r *Registry, o Object) []fragment {
	switch o := o.(type) {
	case *Domain:
		status := "Registered until expiry date."
		if o.Expires.Before(r.now) {
			status = "Renewal required."
		}
		return []fragment{r.fragment("domain-nom-ext", NSNominetDomain, "infData", func(w *writer) {
			w.leaf("reg-status", status)
			o.Extra.write(w, ukBilling...)
		})}
	case *Contact:
		return []fragment{r.fragment("contact-nom-ext", NSNominetContact, "infData", func(w *writer) { o.Extra.write(w, ukContactFields...) })}
	}
	return nil
}

// ukEvent renews a name only under next-bill, once, or under auto-bill. Each counts days before the expiry.
func ukEvent(_ *Registry, d *Domain) event {
	for _, kind := range []string{"next", "auto"} {
		if days := d.Extra.number(kind + "-bill"); days > 0 {
			return event{d.Expires.AddDate(0, 0, -days), func(r *Registry, d *Domain) {
				months := 12 * max(1, d.Extra.number(kind+"-period"))
				d.Extra.Set("next-bill", "")
				d.Extra.Set("next-period", "")
				r.autoRenew(d, months)
			}}
		}
	}
	return event{d.Expires.Add(ukDrop), (*Registry).drop}
}

func (r *Registry) notification(text, root string, body func(*writer)) message {
	return message{Service: NSNominetNotifications, Text: text, Data: []fragment{r.fragment("n", NSNominetNotifications, root, body)}}
}

func (w *writer) domainList(domains ...*Domain) {
	w.start("domainListData", "noDomains", strconv.Itoa(len(domains)))
	for _, d := range domains {
		w.dnsName("domainName", d.Name)
	}
	w.end()
}

func ukNotice(r *Registry, v revision) message {
	d, ok := v.before.(*Domain)
	switch {
	case ok && v.after == nil:
		return r.notification("Domain name Cancellation Notification", "cancData", func(w *writer) {
			w.dnsName("domainName", d.Name)
			w.leaf("orig", cmp.Or(v.cause.Who, "Registry staff"))
		})
	case ok && slices.Contains(v.added(), "serverHold"):
		return r.notification("Domains Suspended Notification", "suspData", func(w *writer) {
			w.leaf("reason", v.cause.Reason)
			w.domainList(d)
		})
	}
	return plainNotice(r, v)
}

// ReportAbuse queues a message of Nominet's abuse feed for a domain's sponsor. An activity is a word such as "phishing".
func (r *Registry) ReportAbuse(domain, activity string) error {
	return r.step(func() error {
		d, err := editAs[*Domain](r, DomainRef(domain))
		if err := cmp.Or(r.requireMode(ModeNominet), err); err != nil {
			return err
		}
		data := r.fragment("abuse-feed", NSNominetAbuse, "infData", func(w *writer) {
			w.dnsName("key", d.Name)
			w.leaf("activity", activity)
			w.leaf("source", "Sandbox")
			w.dnsName("hostname", "www."+d.Name)
			w.date("date", r.now)
		})
		r.notify(message{Account: d.Sponsor, Service: NSNominetAbuse, Text: "Domain Activity Notification", Object: d.Ref(), Data: []fragment{data}})
		return nil
	})
}
