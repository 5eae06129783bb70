package sandbox

import (
	"cmp"
	"strconv"
	"strings"
	"time"
)

// period reads the period of a command in months, a year by default.
func period(parent *node) (int, error) {
	p := parent.child("period")
	if p == nil {
		return 12, nil
	}
	n, err := strconv.Atoi(p.text())
	switch unit := p.attr("unit"); {
	case err != nil || n < 1 || n > 99 || unit != "y" && unit != "m":
		return 0, refuse(2004, "A period is 1 to 99 years or months")
	case unit == "y":
		return 12 * n, nil
	}
	return n, nil
}

func (r *Registry) withinCap(expiry time.Time) error {
	if years := cmp.Or(r.policy.MaxYears, 10); expiry.After(r.now.AddDate(years, 0, 0)) {
		return refuse(2306, "The expiry would lie more than %d years ahead", years)
	}
	return nil
}

func (r *Registry) renew(c *command) error {
	if r.policy.NoRenew {
		return refuse(2101, "This registry has no renew command")
	}
	o, err := r.owned(c)
	if err != nil {
		return err
	}
	common := o.common()
	if common.NotRenewable {
		return refuse(2105, "%s cannot be renewed", o.Ref())
	}
	if window := r.policy.RenewWindow; window > 0 && common.Expires.Sub(r.now) > window {
		return refuse(2105, "%s can be renewed only in its last %d days", o.Ref(), window/day)
	}
	months, err := period(c.body)
	expiry := r.policy.local(common.Expires).AddDate(0, months, 0).UTC()
	if err := cmp.Or(err, common.permits("Renew"), r.checkCurrentExpiry(c, common.Expires), r.withinCap(expiry), r.applyRule(c, o)); err != nil {
		return err
	}
	price, err := r.quote(c, o.Ref(), OpRenew, months)
	if err != nil || r.holdForReview(c, o.Ref()) {
		return err
	}
	r.bill(c, o.Ref(), OpRenew, months, price)
	common.Expires, common.Updater, common.Updated = expiry, c.client, r.now
	if d, ok := o.(*Domain); ok {
		d.Grace = &Grace{Status: GraceRenew, Ends: r.now.Add(shortGrace), Refund: price, Months: months}
	}
	r.put(o)
	c.answer(r.renewalXML(o))
	return nil
}

func (r *Registry) renewalXML(o Object) fragment {
	return r.objectXML(o.Ref().Type, "renData", func(w *writer) {
		w.key(o.Ref())
		r.writeExpiry(w, o.common().Expires)
	})
}

// checkCurrentExpiry wants a domain's date as the registry writes it, and a network's instant.
func (r *Registry) checkCurrentExpiry(c *command, expires time.Time) error {
	given := c.body.text("curExpDate")
	matches := strings.HasPrefix(given, r.policy.local(expires).Format(time.DateOnly))
	if c.objectType.isNumber() {
		t, err := time.Parse(time.RFC3339, given)
		if err != nil {
			return refuse(2005, "The curExpDate of a network or an ASN is a date and time")
		}
		matches = t.Unix() == expires.Unix() || r.policy.Dates != DatesRFC3339 && matches
	} else if strings.Contains(given, "T") {
		return refuse(2005, "A domain's curExpDate is a date without a time")
	}
	if !matches {
		return refuse(2306, "curExpDate %s is not the current expiry", given)
	}
	return nil
}
