package sandbox

import (
	"cmp"
	"fmt"
	"slices"
)

// NSFrnic is the namespace of AFNIC's extension.
const NSFrnic = "http://www.afnic.fr/xml/epp/frnic-2.0"

var afnic = dialect{
	mode:       ModeAFNIC,
	objects:    []string{NSDomain, NSContact, NSHost},
	extensions: []string{NSFrnic, NSGrace, NSSecDNS},
	policy: func(p *Policy) {
		p.defaultZones("fr")
		p.AssignContactIDs = true
		p.TransferWindow, p.Prices.Currency = cmp.Or(p.TransferWindow, 8*day), cmp.Or(p.Prices.Currency, "EUR")
	},
	rules:         map[Kind]rule{"contact:create": on(frContact), "domain:transfer:request": on(frTransfer)},
	contactID:     func(_ string, serial int64) string { return fmt.Sprintf("CTC%d", serial) },
	reusesContact: func(*command) bool { return true },
	infExtensions: frExtensions,
	transfers:     transferRules{rejectionDelay: 22 * day},
	notice:        plainNotice,
}

func frContact(_ *Registry, c *command, contact *Contact) error {
	given := c.extensions.childIn(NSFrnic, "ext").child("create", "contact")
	entity := given.child("legalEntityInfos")
	status := entity.child("legalStatus").attr("s")
	if (given.text("firstName") == "") == (status == "") {
		return refuse(2003, "A contact needs either a firstName or legalEntityInfos with a legalStatus")
	}
	contact.Extra.read(given, "firstName")
	contact.Extra.read(entity, "siren", "VAT")
	contact.Extra.Set("legalStatus", status)
	return among("legalStatus", status, "association", "company", "other")
}

func frTransfer(r *Registry, c *command, d *Domain) error {
	t := d.Transfer
	if err := amendContacts(&t.Contacts, nil, c.extensions.childIn(NSFrnic, "ext").child("transfer", "domain"), "admin", "tech"); err != nil {
		return err
	}
	for _, needed := range []string{"admin", "tech"} {
		if !slices.ContainsFunc(t.Contacts, func(role ContactRole) bool { return role.Type == needed }) {
			return refuse(2003, "A transfer request names the %s contact in frnic:transfer", needed)
		}
	}
	return r.requireOwnContacts(c, "", t.Contacts)
}

func frExtensions(r *Registry, o Object) []fragment {
	extra := o.common().Extra
	if extra["firstName"] == "" && extra["legalStatus"] == "" {
		return nil
	}
	return []fragment{r.fragment("frnic", NSFrnic, "ext", func(w *writer) {
		w.inside([]string{"resData", "infData", "contact"}, func() {
			extra.write(w, "firstName")
			if status := extra["legalStatus"]; status != "" {
				w.start("legalEntityInfos")
				w.empty("legalStatus", "s", status)
				extra.write(w, "siren", "VAT")
				w.end()
			}
			w.leaf("obsoleted", "0")
		})
	})}
}
