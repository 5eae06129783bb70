package sandbox

import (
	"cmp"
	"encoding/xml"
	"unicode/utf8"
)

// NSSIDN is the namespace of SIDN's extension.
const NSSIDN = "http://rxsd.domain-registry.nl/sidn-ext-epp-1.0"

var nlPeriods = periods{1, 3, 12}

var sidn = dialect{
	mode:       ModeSIDN,
	objects:    []string{NSDomain, NSContact, NSHost},
	extensions: []string{NSSIDN, NSSecDNS},
	checkPassword: func(r *Registry, password string) error {
		if utf8.RuneCountInString(password) < 10 {
			return &refusal{code: 2200, extensions: r.nlError("A password needs at least 10 characters", "code", "C0033a", "field", "New password")}
		}
		return nil
	},
	explain: func(r *Registry, c *command) {
		if c.reply.reason != "" {
			c.reply.reason, c.reply.extensions = "", r.nlError(c.reply.reason)
		}
	},
	policy: func(p *Policy) {
		p.defaultZones("nl")
		p.ImmediateTransfers, p.Prices.Currency = true, cmp.Or(p.Prices.Currency, "EUR")
	},
	own:      map[xml.Name]Kind{{Space: NSSIDN, Local: "domainCancelDelete"}: "domain:cancelDelete"},
	periods:  map[Kind]periods{"domain:create": nlPeriods, "domain:renew": nlPeriods},
	commands: map[Kind]handler{"domain:cancelDelete": cancelDelete},
	rules: map[Kind]rule{
		"domain:create": on(nlDomain), "domain:update": on(nlDomain), "contact:create": on(nlContact), "contact:update": on(nlContact),
	},
	infExtensions: func(r *Registry, o Object) []fragment {
		extra := o.common().Extra
		if extra["legalForm"] == "" {
			return nil
		}
		return []fragment{r.fragment("sidn-ext-epp", NSSIDN, "ext", func(w *writer) {
			w.inside([]string{"infData", "contact"}, func() { extra.write(w, "legalForm", "legalFormRegNo") })
		})}
	},
	quarantine: 40 * day,
	transfers:  transferRules{moved: replaceCode},
	notice:     plainNotice,
}

func (r *Registry) nlError(reason string, attrs ...string) []fragment {
	return []fragment{r.fragment("sidn-ext-epp", NSSIDN, "ext", func(w *writer) {
		w.start("response")
		w.leaf("msg", reason, attrs...)
		w.end()
	})}
}

// nlDomain gives a new domain the registry's token, which its info shows.
func nlDomain(r *Registry, c *command, d *Domain) error {
	err := onlyIssuedCodes(c, d)
	if d.AuthInfo == "" {
		replaceCode(r, d)
	}
	return err
}

func nlContact(_ *Registry, c *command, contact *Contact) error {
	given := c.extensions.childIn(NSSIDN, "ext").child(c.kind.verb(), "contact")
	contact.Extra.read(given, "legalForm", "legalFormRegNo")
	if c.kind == "contact:create" {
		return need(given, "legalForm")
	}
	return nil
}

func cancelDelete(r *Registry, c *command) error {
	if c.verb.name != (xml.Name{Space: NSSIDN, Local: "command"}) {
		return refuse(2001, "domainCancelDelete belongs in <epp><extension><sidn-ext-epp:command>")
	}
	o, err := r.owned(c)
	if err != nil {
		return err
	}
	d, _ := o.(*Domain)
	if d.Grace == nil || d.Grace.Status != GraceRedemption || d.Has("serverUpdateProhibited") {
		return refuse(2304, "%s is not in quarantine, or is locked", d.Ref())
	}
	price, err := r.quote(c, d.Ref(), OpRestore, 0)
	if err != nil {
		return err
	}
	r.bill(c, d.Ref(), OpRestore, 0, price)
	d.Updater, d.Updated = c.client, r.now
	r.undelete(d)
	return nil
}
