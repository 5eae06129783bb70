package sandbox

import "slices"

// Updates is how a registry departs from the RFCs when it updates an object.
type Updates string

// The ways to carry out an update.
const (
	UpdatesExact         Updates = ""
	UpdatesIgnoreDNSSEC  Updates = "ignoreDNSSEC"  // 1000, but the DNSSEC part has no effect
	UpdatesFailAtDNSSEC  Updates = "failAtDNSSEC"  // 2004 for the DNSSEC part, after the rest has taken effect
	UpdatesReplacePostal Updates = "replacePostal" // the postalInfo in chg replaces all that a contact has
)

func (r *Registry) updateByPolicy(c *command) error {
	style, dnssec := r.policy.Updates, c.extensions.childIn(NSSecDNS, "update")
	if contact, ok := r.objects[c.ref()].(*Contact); ok && style == UpdatesReplacePostal && c.body.child("chg", "postalInfo") != nil {
		postal := contact.Postal
		contact.Postal = nil
		defer func() { contact.Postal = postal }() // an update that succeeds stores a copy
	}
	if dnssec == nil || style != UpdatesIgnoreDNSSEC && style != UpdatesFailAtDNSSEC {
		return r.update(c)
	}
	c.extensions.children = slices.DeleteFunc(c.extensions.children, func(n *node) bool { return n == dnssec })
	if err := r.update(c); err != nil || style == UpdatesIgnoreDNSSEC {
		return err
	}
	return refuse(2004, "The DNSSEC data is out of range")
}
