package sandbox

import "slices"

// Identity Digital's namespaces.
const (
	NSCharge  = "http://www.unitedtld.com/epp/charge-1.0"
	NSFinance = "urn:ietf:params:xml:ns:finance-1.1"
)

const chargeCategory, chargeCategoryName = "premium", "BBB+"

var identityDigital = dialect{
	mode:       ModeIdentityDigital,
	objects:    []string{NSDomain, NSHost, NSContact, NSFinance},
	extensions: []string{NSSecDNS, NSGrace, NSChangePoll, NSLaunch, NSAllocationToken, NSCharge},
	commands:   map[Kind]handler{"domain:check": checkCharges, KindBalance: financeBalance},
	checkPrice: checkAgreement,
}

// chargeAttributes names a command as charge-1.0 does.
func chargeAttributes(op Operation) (command, name string) {
	if op == OpRestore {
		return "update", "restore"
	}
	return string(op), ""
}

// checkCharges adds the yearly prices of premium names to a check, unasked.
func checkCharges(r *Registry, c *command) error {
	prices := &r.policy.Prices
	premium := slices.DeleteFunc(c.body.texts("name"), func(name string) bool { return !prices.isPremium(DomainRef(name)) })
	if err := r.check(c); err != nil || len(premium) == 0 {
		return err
	}
	c.extend(r.fragment("charge", NSCharge, "chkData", func(w *writer) {
		for _, name := range premium {
			w.start("cd")
			w.leaf("name", name)
			w.start("set")
			w.leaf("category", chargeCategory, "name", chargeCategoryName)
			w.leaf("type", "price")
			for _, op := range []Operation{OpCreate, OpRenew, OpTransfer, OpRestore} {
				command, custom := chargeAttributes(op)
				w.leaf("amount", prices.of(DomainRef(name), op, 12).String(), "command", command, "name", custom)
			}
			w.end()
			w.end()
		}
	}))
	return nil
}

// checkAgreement wants a command on a premium name to repeat the category and amount of the check.
func checkAgreement(r *Registry, c *command, ref Ref, op Operation) error {
	set := c.extensions.childIn(NSCharge, "agreement").child("set")
	element, _ := feeElements(op)
	switch {
	case !r.policy.Prices.isPremium(ref) || c.feeElement(element) != nil:
		return nil
	case set == nil:
		return refuse(2003, "%s is premium, so the command needs a charge agreement", ref)
	case set.text("category") != chargeCategory || set.child("category").attr("name") != chargeCategoryName || set.text("type") != "price":
		return refuse(2004, "%s has a price in the category %s, named %s", ref, chargeCategory, chargeCategoryName)
	}
	price := r.policy.Prices.of(ref, op, 12)
	command, custom := chargeAttributes(op)
	for _, n := range set.all("amount") {
		if amount, err := readAmount(n); err == nil && amount == price && n.attr("command") == command && n.attr("name") == custom {
			return nil
		}
	}
	return refuse(2004, "The amount for %s is %s", op, price)
}

func financeBalance(r *Registry, c *command) error {
	c.answer(r.fragment("finance", NSFinance, "infData", func(w *writer) {
		w.start("wallet", "code", r.policy.Prices.currency())
		w.leaf("balance", r.accounts[c.client].Balance.String())
		w.end()
	}))
	return nil
}
