package sandbox

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"time"
)

// EURid's namespaces, in the versions that the greeting offers unless Policy.Versions names others.
const (
	euridURI        = "http://www.eurid.eu/xml/epp/"
	NSEURidDomain   = euridURI + "domain-ext-2.6"
	NSEURidContact  = euridURI + "contact-ext-1.3"
	NSEURidAuthInfo = euridURI + "authInfo-1.1"
	NSEURidPoll     = euridURI + "poll-1.2"
	NSEURidFinance  = euridURI + "registrarFinance-1.0"
)

// Flag is a state of a .eu domain that its statuses do not name.
type Flag string

// EURid's flags.
const (
	FlagOnHold      Flag = "onHold"
	FlagQuarantined Flag = "quarantined"
	FlagSuspended   Flag = "suspended"
	FlagSeized      Flag = "seized"
)

var euFlags = []Flag{FlagOnHold, FlagQuarantined, FlagSuspended, FlagSeized}

const euCodeLife = 40 * day

var eurid = dialect{
	mode:    ModeEURid,
	svID:    "eurid.eu",
	objects: []string{NSContact, NSDomain, NSEURidFinance, euridURI + "nsgroup-1.1", euridURI + "keygroup-1.1"},
	extensions: []string{
		NSEURidContact, NSEURidDomain, NSSecDNS, euridURI + "idn-1.0", NSEURidAuthInfo, NSEURidPoll, euridURI + "homoglyph-1.0",
	},
	unbuilt: []string{euridURI + "idn-1.0", euridURI + "homoglyph-1.0"},
	versions: [][]string{
		{NSEURidDomain, euridURI + "domain-ext-2.5", euridURI + "domain-ext-2.4", euridURI + "domain-ext-2.3"},
		{NSEURidContact, euridURI + "contact-ext-1.4"},
	},
	policy: func(p *Policy) {
		p.HostAttrOnly, p.AssignContactIDs = true, true
		p.ImmediateTransfers = !matchesAny(p.Review, "domain:transfer:request")
		p.MessageIDs, p.Prices.Currency = cmp.Or(p.MessageIDs, IDsUUID), cmp.Or(p.Prices.Currency, "EUR")
	},
	missing:  []Kind{"transfer:approve", "transfer:reject"},
	periods:  wholeYears,
	commands: map[Kind]handler{"domain:info": euInfo, "domain:delete": euDelete, KindBalance: euBalance},
	rules: map[Kind]rule{
		"domain:create": on(euDomain), "domain:update": on(euDomain), "domain:transfer:request": on(euTransfer),
		"contact:create": on(euContact), "contact:update": on(euContact),
	},
	hiddenAuthInfo: true,
	contactID:      func(_ string, serial int64) string { return fmt.Sprintf("c%d", 1000+serial) },
	statuses: func(_ *Registry, d *Domain) []string {
		if d.flagged(FlagQuarantined) || d.flagged(FlagSuspended) || d.flagged(FlagSeized) {
			return []string{"serverHold"}
		}
		return nil
	},
	infExtensions: euExtensions,
	nextEvent: func(r *Registry, d *Domain) event {
		if at := d.Extra.time("deletionDate"); !at.IsZero() {
			return event{at, func(r *Registry, d *Domain) {
				d.Extra.Set("deletionDate", "")
				r.lapse(d)
			}}
		}
		return r.expiryEvent(d)
	},
	notice: euNotice,
	lowBalance: func(r *Registry, _ *account, threshold Money) message {
		return r.euPoll("Watermark level reached: ", euEvent{"WATERMARK", "WATERMARK", threshold.String(), "REACHED", 2600, ""})
	},
}

// SetFlag sets or clears one of EURid's flags on a domain, as the staff.
func (r *Registry) SetFlag(domain string, flag Flag, set bool, cause Cause) error {
	if err := cmp.Or(r.requireMode(ModeEURid), oneOf("flag", flag, euFlags...)); err != nil {
		return err
	}
	return r.Edit(Edit{Object: DomainRef(domain), Cause: cause, Extra: Extra{string(flag): strconv.FormatBool(set)}})
}

// flagged also counts a deleted domain as quarantined, and a bare serverHold as a suspension.
func (d *Domain) flagged(flag Flag) bool {
	return isTrue(d.Extra[string(flag)]) || flag == FlagQuarantined && d.Has(statusPendingDelete) ||
		flag == FlagSuspended && d.Has("serverHold") && !d.flagged(FlagSeized) && !d.flagged(FlagQuarantined)
}

// extensionRoles are the kinds of contact that EURid's extension adds to the IETF's.
var extensionRoles = []string{"onsite", "reseller"}

func euDomain(r *Registry, c *command, d *Domain) error {
	rem, add := (*node)(nil), c.own(r.version(NSEURidDomain))
	if c.kind == "domain:update" {
		rem, add = add.child("rem"), add.child("add")
	}
	return cmp.Or(onlyIssuedCodes(c, d), forbid(2102, add, "nsgroup", "keygroup"), amendContacts(&d.Contacts, rem, add, extensionRoles...))
}

func euTransfer(r *Registry, c *command, d *Domain) error {
	request, t := c.own(r.version(NSEURidDomain)).child("request"), d.Transfer
	if request.text("registrant") == "" {
		return refuse(2003, "A transfer request names the new registrant and contacts in domain-ext:transfer")
	}
	t.Registrant = request.text("registrant")
	if err := amendContacts(&t.Contacts, nil, request, append([]string{"billing", "tech"}, extensionRoles...)...); err != nil {
		return err
	}
	if ns := request.child("ns"); ns != nil {
		names, glue, err := r.readNameServers(&node{name: c.body.name, children: ns.children})
		if err != nil {
			return err
		}
		t.Delegation = &Delegation{NameServers: names, Glue: glue}
	}
	return cmp.Or(forbid(2102, request, "nsgroup", "keygroup"), r.requireOwnContacts(c, t.Registrant, t.Contacts))
}

var euContactFields = []string{"type", "vat", "lang", "whoisEmail", "naturalPerson", "countryOfCitizenship"}

func euContact(r *Registry, c *command, contact *Contact) error {
	given := c.own(r.version(NSEURidContact))
	if c.kind == "contact:update" {
		contact.Extra.read(given.child("chg"), euContactFields[1:]...)
		return nil
	}
	contact.AuthInfo = ""
	contact.Extra.read(given, euContactFields...)
	return cmp.Or(need(given, "type", "lang", "naturalPerson"), among("naturalPerson", given.text("naturalPerson"), booleans...),
		among("type", given.text("type"), append([]string{"registrant", "billing", "tech"}, extensionRoles...)...))
}

// euInfo issues or cancels the transfer code, if the info asks for that.
func euInfo(r *Registry, c *command) error {
	ask := c.own(NSEURidAuthInfo)
	if ask == nil {
		return r.info(c)
	}
	o, err := r.owned(c)
	if err != nil {
		return err
	}
	switch common := o.common(); {
	case ask.child("cancel") != nil:
		common.AuthInfo, common.AuthInfoExpires = "", time.Time{}
	case ask.child("request") == nil:
		return refuse(2001, "authInfo:info holds <request> or <cancel>")
	case !common.AuthInfoExpires.After(r.now):
		common.AuthInfo, common.AuthInfoExpires = newCode(), r.now.Add(euCodeLife)
	}
	r.put(o)
	r.answerWith(c, o, view{authInfo: true})
	if end := o.common().AuthInfoExpires; !end.IsZero() {
		c.extend(r.fragment("authInfo", NSEURidAuthInfo, "infData", func(w *writer) { w.date("validUntil", end) }))
	}
	return nil
}

func euDelete(r *Registry, c *command) error {
	plan := c.own(r.version(NSEURidDomain))
	if plan == nil {
		return r.delete(c)
	}
	o, err := r.owned(c)
	if err != nil {
		return err
	}
	common := o.common()
	if plan.child("cancel") != nil {
		if common.Extra["deletionDate"] == "" {
			return refuse(2304, "No deletion of %s is scheduled", o.Ref())
		}
		common.Extra.Set("deletionDate", "")
	} else {
		at, err := time.Parse(time.RFC3339, plan.text("schedule", "delDate"))
		if err != nil || !at.After(r.now) {
			return refuse(2004, "A delDate is a time in the future")
		}
		if err := common.permits("Delete"); err != nil {
			return err
		}
		common.Extra.setTime("deletionDate", at)
	}
	r.put(o)
	return nil
}

func euBalance(r *Registry, c *command) error {
	balance := r.accounts[c.client].Balance.String()
	c.answer(r.fragment("registrarFinance", NSEURidFinance, "infData", func(w *writer) {
		w.leaf("paymentMode", "PRE_PAYMENT")
		w.leaf("availableAmount", balance)
		w.leaf("accountBalance", balance)
	}))
	return nil
}

func euExtensions(r *Registry, o Object) []fragment {
	switch o := o.(type) {
	case *Domain:
		return []fragment{r.fragment("domain-ext", r.version(NSEURidDomain), "infData", func(w *writer) { r.writeEUDomain(w, o) })}
	case *Contact:
		fields := Extra{"type": "registrant", "lang": "en"} // for a seeded contact
		maps.Copy(fields, o.Extra)
		return []fragment{r.fragment("contact-ext", r.version(NSEURidContact), "infData", func(w *writer) { fields.write(w, euContactFields...) })}
	}
	return nil
}

func (r *Registry) writeEUDomain(w *writer, d *Domain) {
	for _, flag := range euFlags {
		w.leaf(string(flag), strconv.FormatBool(d.flagged(flag)))
		if flag == FlagOnHold && r.version(NSEURidDomain) >= euridURI+"domain-ext-2.5" {
			w.leaf("reserved", "false")
		}
	}
	w.date("deletionDate", d.Extra.time("deletionDate"))
	w.contacts(slices.DeleteFunc(slices.Clone(d.Contacts), func(role ContactRole) bool { return !role.inExtension() }))
	w.leaf("delayed", "false")
	longest := 0
	for longest < 10 && r.withinCap(d.Expires.AddDate(longest+1, 0, 0)) == nil {
		longest++
	}
	w.leaf("maxExtensionPeriod", strconv.Itoa(longest))
	country := "BE"
	if holder, ok := r.objects[ContactRef(d.Registrant)].(*Contact); ok {
		country = holder.Postal[0].Country
	}
	w.leaf("registrantCountry", country)
}

func (role ContactRole) inExtension() bool { return slices.Contains(extensionRoles, role.Type) }

type euEvent struct {
	context, objectType, object, action string
	code                                int
	detail                              string
}

func (r *Registry) euPoll(text string, e euEvent) message {
	data := r.fragment("poll", NSEURidPoll, "pollData", func(w *writer) {
		w.leaf("context", e.context)
		w.leaf("objectType", e.objectType)
		w.leaf("object", e.object)
		w.leaf("action", e.action)
		w.leaf("code", strconv.Itoa(e.code))
		w.optional("detail", e.detail)
	})
	return message{Service: NSEURidPoll, Text: text + e.object, Data: []fragment{data}}
}

func euNotice(r *Registry, v revision) message {
	before, _ := v.before.(*Domain)
	after, ok := v.after.(*Domain)
	raised := func(flag Flag) bool { return ok && after.flagged(flag) && !before.flagged(flag) }
	switch {
	case raised(FlagQuarantined):
		return r.euPoll("Domain name quarantined: ", euEvent{"DOMAIN", "DOMAIN", after.Name, "QUARANTINED", 1700, ""})
	case raised(FlagSuspended):
		return r.euPoll("Suspended domain name: ", euEvent{"LEGAL", "DOMAIN", after.Name, "SUSPENDED", 2110, v.cause.Reason})
	}
	return plainNotice(r, v)
}
