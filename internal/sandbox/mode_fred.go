package sandbox

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"hash/crc32"
	"regexp"
	"slices"
	"strings"
)

// FRED's namespaces.
const (
	fredURI       = "http://www.nic.cz/xml/epp/"
	NSFredDomain  = fredURI + "domain-1.4"
	NSFredContact = fredURI + "contact-1.6"
	NSFredNSSet   = fredURI + "nsset-1.2"
	NSFredKeySet  = fredURI + "keyset-1.3"
	NSFredENUM    = fredURI + "enumval-1.2"
	NSFred        = fredURI + "fred-1.5"
)

// What happens how long after a name expires.
const (
	fredOutOfZone = 30 * day
	fredDeletion  = 61 * day
)

var fred = dialect{
	mode:       ModeFRED,
	svID:       "EPP server (DSDng)",
	objects:    []string{NSFredContact, NSFredDomain, NSFredNSSet, NSFredKeySet},
	extensions: []string{NSFredENUM},
	unlisted:   []string{NSFred},
	namespaces: map[ObjectType]string{TypeDomain: NSFredDomain, TypeContact: NSFredContact, TypeNSSet: NSFredNSSet, TypeKeySet: NSFredKeySet},
	policy: func(p *Policy) {
		p.defaultZones("cz")
		p.ImmediateTransfers, p.Deletion = true, DeletionImmediate
		p.MaxContactID, p.Prices.Currency = cmp.Or(p.MaxContactID, 63), cmp.Or(p.Prices.Currency, "CZK")
	},
	own: map[xml.Name]Kind{
		{Space: NSFred, Local: "creditInfo"}:   KindBalance,
		{Space: NSFred, Local: "sendAuthInfo"}: "authInfo:send",
	},
	missing: []Kind{"transfer:query", "transfer:approve", "transfer:reject", "transfer:cancel"},
	before:  fromFred,
	periods: wholeYears,
	commands: map[Kind]handler{
		KindBalance: fredCredit, "authInfo:send": sendAuthInfo,
		"domain:transfer:request": fredTransfer, "contact:transfer:request": fredTransfer,
		"nsset:transfer:request": fredTransfer, "keyset:transfer:request": fredTransfer,
	},
	rules: map[Kind]rule{
		"domain:create": on(fredDomain), "domain:update": on(fredDomain), "domain:renew": on(readValidation),
		"contact:create": on(fredContact), "contact:update": on(fredContact),
		"nsset:create": fredCreation, "keyset:create": fredCreation,
	},
	optionalAuthInfo: true,
	expiryIsDate:     true,
	complete:         fitToFred,
	infData:          fredInfData,
	infExtensions: func(r *Registry, o Object) []fragment {
		if extra := o.common().Extra; extra["valExDate"] != "" {
			return []fragment{r.fragment("enumval", NSFredENUM, "infData", func(w *writer) { extra.write(w, "valExDate") })}
		}
		return nil
	},
	nextEvent:  func(_ *Registry, d *Domain) event { return event{d.Expires.Add(fredDeletion), (*Registry).drop} },
	transfers:  transferRules{addNoTime: true, moved: replaceCode, notice: fredTransferNotice},
	notice:     fredNotice,
	lowBalance: fredLowCredit,
}

// fromFred refuses what only the IETF's mappings have, and then rewrites the command in their form.
func fromFred(_ *Registry, c *command) error {
	for _, part := range []*node{c.body, c.body.child("add"), c.body.child("rem"), c.body.child("chg")} {
		if err := forbid(2001, part, "status", "contact"); err != nil {
			return err
		}
		for _, n := range part.elements() {
			switch name := n.name.Local; {
			case name == "ns" && c.objectType == TypeDomain:
				return refuse(2001, "A domain points to an nsset, and has no <ns>")
			case name == "authInfo" && len(n.children) > 0:
				return refuse(2001, "An authInfo is bare text")
			case n.attr("hosts") != "" || name == "postalInfo" && n.attr("type") != "":
				return refuse(2001, "<%s> takes no attribute", name)
			case name == "authInfo":
				n.children = []*node{{name: xml.Name{Space: n.name.Space, Local: "pw"}, content: n.content}}
			case name == "postalInfo":
				n.setAttr("type", "loc")
			case name == "admin":
				n.name.Local = "contact"
				n.setAttr("type", "admin")
			}
		}
	}
	if c.kind.verb() == "transfer" && c.body.child("period") != nil {
		return refuse(2001, "A transfer has no period")
	}
	return nil
}

var fredHandle = regexp.MustCompile(`^[a-zA-Z0-9](-?[a-zA-Z0-9])*$`)

// fredCreation checks a new object's id, and gives it a code if the client did not.
func fredCreation(_ *Registry, c *command, o Object) error {
	if c.kind.verb() != "create" {
		return nil
	}
	if c.objectType != TypeDomain && (len(c.target) > 30 || !fredHandle.MatchString(c.target)) {
		return refuse(2005, "A new id has up to 30 letters, digits and single hyphens")
	}
	o.common().AuthInfo = cmp.Or(o.common().AuthInfo, newCode())
	return nil
}

func fredDomain(r *Registry, c *command, d *Domain) error {
	given := c.settings()
	for name, id := range map[string]*string{"nsset": &d.NSSet, "keyset": &d.KeySet} {
		if n := given.child(name); n != nil {
			*id = n.text()
		}
	}
	if d.Registrant == "" && (c.kind == "domain:create" || given.child("registrant") != nil) {
		return refuse(2003, "A domain needs a registrant")
	}
	return cmp.Or(fredCreation(r, c, d), readValidation(r, c, d))
}

// readValidation keeps the date until which an ENUM domain is validated.
func readValidation(_ *Registry, c *command, d *Domain) error {
	given := c.own(NSFredENUM)
	d.Extra.read(cmp.Or(given.child("chg"), given), "valExDate")
	return nil
}

func fredContact(r *Registry, c *command, contact *Contact) error {
	given := c.settings()
	contact.Extra.read(given, "vat", "notifyEmail")
	contact.Extra.readWithAttrs(given.child("ident"), "type")
	if addr := given.child("postalInfo", "addr"); addr != nil {
		if err := need(addr, "street", "pc"); err != nil {
			return err
		}
	}
	return fredCreation(r, c, contact)
}

// fredTransfer answers without data.
func fredTransfer(r *Registry, c *command) error {
	err := r.transfer(c)
	c.reply.data = nil
	return err
}

// sendAuthInfo would mail the code to the holder. The ledger shows that it was asked for.
func sendAuthInfo(r *Registry, c *command) error {
	subject := c.body.first()
	if subject == nil {
		return refuse(2001, "sendAuthInfo names an object")
	}
	o, err := r.edit(Ref{objectTypes[subject.name.Space], c.target})
	if err == nil && o.common().AuthInfo == "" {
		replaceCode(r, o)
		r.put(o)
	}
	return err
}

func (w *writer) zoneCredit(element, zone string, credit Money) {
	w.start(element)
	w.leaf("zone", zone)
	w.leaf("credit", credit.String())
	w.end()
}

// fredCredit shows the account's one balance in every zone.
func fredCredit(r *Registry, c *command) error {
	if c.verb.name != (xml.Name{Space: NSFred, Local: "extcommand"}) {
		return refuse(2001, "creditInfo belongs in <epp><extension><fred:extcommand>")
	}
	c.answer(r.fragment("fred", NSFred, "resCreditInfo", func(w *writer) {
		for _, zone := range r.policy.Zones {
			w.zoneCredit("zoneCredit", zone, r.accounts[c.client].Balance)
		}
	}))
	return nil
}

// fitToFred moves a domain's name servers and keys into sets, and drops its DS records.
func fitToFred(r *Registry, o Object) error {
	if slices.ContainsFunc(o.common().Statuses, func(s string) bool { return strings.HasPrefix(s, "client") }) {
		return errors.New("FRED has no client statuses")
	}
	d, ok := o.(*Domain)
	if !ok {
		return nil
	}
	var err error
	share := func(s *DNSSet) string {
		s.Sponsor = d.Sponsor
		s.ID = fmt.Sprintf("SBX-%08X", crc32.ChecksumIEEE(fmt.Append(nil, s.Sponsor, s.NameServers, s.Glue, s.Keys)))
		if r.objects[s.Ref()] == nil {
			err = cmp.Or(err, r.seed(s))
		}
		return s.ID
	}
	if len(d.NameServers) > 0 {
		d.NSSet = share(&DNSSet{Type: TypeNSSet, NameServers: d.NameServers, Glue: d.Glue})
	}
	if len(d.Keys) > 0 {
		d.KeySet = share(&DNSSet{Type: TypeKeySet, Keys: d.Keys})
	}
	d.Delegation = Delegation{NSSet: d.NSSet, KeySet: d.KeySet}
	return err
}
