package sandbox

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"
)

var nomulus = dialect{
	mode:    ModeNomulus,
	svID:    "Nomulus Registry",
	objects: []string{NSHost, NSDomain},
	extensions: []string{
		NSLaunch, NSGrace, NSSecDNS, FeeVersion("0.6").Namespace(), FeeVersion("0.11").Namespace(), FeeVersion("0.12").Namespace(),
	},
	unlisted: []string{NSAllocationToken},
	checkPassword: func(_ *Registry, password string) error {
		if utf8.RuneCountInString(password) < 6 {
			return refuse(2001, "A password has 6 to 16 characters")
		}
		return nil
	},
	policy: func(p *Policy) {
		p.Prices.Exact, p.MessageIDs = true, cmp.Or(p.MessageIDs, IDsDashed)
	},
	periods:       map[Kind]periods{"domain:create": years(1, 10), "domain:renew": years(1, 10), "domain:transfer:request": years(1, 1)},
	rules:         map[Kind]rule{"domain:create": withoutContacts, "domain:update": withoutContacts},
	describedFees: true,
	checkPrice:    checkDescribedFees,
	restoreAtOnce: true,
	notice:        nomulusNotice,
}

// checkDescribedFees wants each fee stated by itself, where several kinds apply.
func checkDescribedFees(_ *Registry, c *command, _ Ref, op Operation) error {
	element, _ := feeElements(op)
	stated := c.feeElement(element).all("fee")
	for _, n := range stated {
		if !slices.Contains([]string{"", "P0D"}, n.attr("grace-period")) || !slices.Contains([]string{"", "immediate"}, n.attr("applied")) ||
			!isTrue(cmp.Or(n.attr("refundable"), "1")) {
			return refuse(2102, "The grace-period, applied and refundable attributes are not supported")
		}
	}
	if len(c.fees) < 2 || len(stated) == 0 {
		return nil
	}
	byKind := map[string]Money{}
	for _, n := range stated {
		kinds := slices.DeleteFunc([]string{"create", "renew", "restore", "update", earlyAccess}, func(kind string) bool {
			return !strings.Contains(strings.ToLower(n.attr("description")), strings.ToLower(kind))
		})
		if len(kinds) != 1 {
			return refuse(2306, "The fee description %q must name exactly one kind of fee", n.attr("description"))
		}
		amount, err := readAmount(n)
		if err != nil {
			return err
		}
		byKind[kinds[0]] += amount
	}
	for _, f := range c.fees {
		if byKind[f.kind] != f.amount {
			return refuse(2004, "The %s fee is %s", f.kind, f.amount)
		}
	}
	return nil
}

func nomulusNotice(r *Registry, v revision) message {
	d, _ := v.after.(*Domain)
	switch added := v.added(); {
	case d != nil && v.cause.Operation == OpAutoRenew:
		return message{Text: "Domain was auto-renewed.", Data: []fragment{r.renewalXML(d)}}
	case d != nil && len(added) > 0:
		return message{
			Text: "The registry administrator has added the status(es) [" + strings.Join(added, ", ") + "].",
			Data: []fragment{r.outcomeXML(d, TransactionID{Server: r.newTransactionID()}, true)},
		}
	}
	return plainNotice(r, v)
}
