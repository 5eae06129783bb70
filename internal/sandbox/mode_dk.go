package sandbox

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// NSDK is the namespace of the extension of .dk.
const NSDK = "urn:dkhm:params:xml:ns:dkhm-4.5"

// dkCodeLife is the sandbox's choice: the schema demands an expiry, and the sources give none.
const dkCodeLife = 14 * day

var dkUnbuilt = []string{"urn:dkhm:params:xml:ns:dkhm-4.4", "urn:dkhm:params:xml:ns:dkhm-domain-4.4"}

var dk = dialect{
	mode:          ModeDK,
	svID:          "DK Hostmaster EPP Service (sandbox): 5.3.1",
	objects:       []string{NSHost, NSDomain, NSContact, NSBalance},
	extensions:    []string{NSSecDNS, dkUnbuilt[0], NSDK, dkUnbuilt[1]},
	unbuilt:       dkUnbuilt,
	errorLimit:    3,
	checkPassword: dkPassword,
	policy: func(p *Policy) {
		p.defaultZones("dk")
		p.ImmediateTransfers, p.AssignContactIDs, p.Review = true, true, with(p.Review, "domain:create")
		p.MaxPassword, p.RenewWindow = cmp.Or(p.MaxPassword, 64), cmp.Or(p.RenewWindow, 62*day)
		p.Prices.Currency = cmp.Or(p.Prices.Currency, "DKK")
	},
	before: func(_ *Registry, c *command) error {
		return cmp.Or(forbid(2306, c.body.child("add"), "status"), forbid(2306, c.body.child("rem"), "status"))
	},
	periods:  map[Kind]periods{"domain:create": years(1, 10), "domain:renew": years(1, 1)},
	commands: map[Kind]handler{KindBalance: verisignBalance, "domain:create": dkOrder, "domain:info": dkInfo},
	rules: map[Kind]rule{
		"domain:create": on(dkDomain), "domain:update": on(dkDomain), "contact:create": on(dkContact),
	},
	hiddenAuthInfo: true,
	contactID:      func(_ string, serial int64) string { return fmt.Sprintf("SBX%d-DK", serial) },
	reusesContact:  func(c *command) bool { return c.target == "auto" },
	infExtensions: func(r *Registry, o Object) (parts []fragment) {
		extra := o.common().Extra
		if o.Ref().Type == TypeDomain {
			return []fragment{r.dkElement("autoRenew", cmp.Or(extra["autoRenew"], "true"))}
		}
		for _, name := range dkContactFields {
			if extra[name] != "" {
				parts = append(parts, r.dkElement(name, extra[name]))
			}
		}
		return parts
	},
	nextEvent: func(r *Registry, d *Domain) event {
		if d.Extra["autoRenew"] == "false" {
			return event{d.Expires, (*Registry).lapse}
		}
		return r.expiryEvent(d)
	},
	transfers: transferRules{addNoTime: true, atOnceAs: ClientApproved, moved: handOverRegistrant},
	notice:    plainNotice,
}

var dkContactFields = []string{"userType", "CVR", "EAN", "pnumber"}

// dkElement writes a field. Those of .dk stand in <extension> by themselves.
func (r *Registry) dkElement(name, value string, attrs ...string) fragment {
	return r.fragment("dkhm", NSDK, name, func(w *writer) { w.escape(value) }, attrs...)
}

func (c *command) dkField(name string) string { return c.extensions.childIn(NSDK, name).text() }

func dkPassword(_ *Registry, password string) error {
	special := func(c rune) bool { return !unicode.IsLetter(c) && !unicode.IsDigit(c) }
	classes := 0
	for _, class := range []func(rune) bool{unicode.IsLower, unicode.IsUpper, unicode.IsDigit, special} {
		if strings.ContainsFunc(password, class) {
			classes++
		}
	}
	if utf8.RuneCountInString(password) < 8 || classes < 3 {
		return refuse(2306, "A password has 8 to 64 characters, from three of four classes")
	}
	return nil
}

func dkContact(_ *Registry, c *command, contact *Contact) error {
	for _, name := range dkContactFields {
		contact.Extra.Set(name, c.dkField(name))
	}
	userType := contact.Extra["userType"]
	danish := slices.ContainsFunc(contact.Postal, func(p Postal) bool { return p.Country == "DK" })
	switch {
	case c.target != "auto" && c.target != "force":
		return refuse(2306, "The id of a new contact is auto or force")
	case userType == "":
		return refuse(2003, "A contact needs a dkhm:userType")
	case danish && userType != "individual" && userType != "I" && contact.Extra["CVR"] == "":
		return refuse(2003, "A Danish organisation needs a dkhm:CVR")
	}
	return among("userType", userType, "company", "public_organization", "association", "individual", "C", "P", "A", "I")
}

// dkOrder answers a create with a tracking number, and without data.
func dkOrder(r *Registry, c *command) error {
	token := c.dkField("orderconfirmationToken")
	if token == "" {
		return refuse(2003, "A create needs a dkhm:orderconfirmationToken")
	}
	if accepted, err := strconv.ParseInt(token, 10, 64); err != nil || accepted <= 0 || accepted > r.now.Unix() {
		return refuse(2004, "The token is the Unix time at which the holder accepted the terms")
	}
	if err := r.createDomain(c); err != nil {
		return err
	}
	c.reply.data = nil
	c.extend(r.dkElement("trackingNo", fmt.Sprintf("%s%05d", r.now.Format("20060102"), r.newSerial())))
	return nil
}

func dkDomain(r *Registry, c *command, d *Domain) error {
	autoRenew := c.dkField("autoRenew")
	d.Extra.Set("autoRenew", cmp.Or(autoRenew, d.Extra["autoRenew"]))
	if c.body.text("chg", "authInfo", "pw") == "autotransfer" {
		d.AuthInfo, d.AuthInfoExpires = newCode(), r.now.Add(dkCodeLife)
	} else if err := onlyIssuedCodes(c, d); err != nil {
		return err
	}
	return among("autoRenew", autoRenew, "true", "false")
}

func dkInfo(r *Registry, c *command) error {
	if err := r.info(c); err != nil {
		return err
	}
	if d := r.objects[c.ref()].common(); d.Sponsor == c.client && d.AuthInfo != "" && d.AuthInfoExpires.After(r.now) {
		c.extend(r.dkElement("authInfo", d.AuthInfo, "op", "transfer", "expdate", r.policy.formatTime(d.AuthInfoExpires)))
	}
	return nil
}
