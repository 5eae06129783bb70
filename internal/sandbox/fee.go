package sandbox

import (
	"cmp"
	"math"
	"strconv"
)

func (p *Prices) of(ref Ref, op Operation, months int) Money {
	switch op {
	case OpRestore:
		return cmp.Or(p.Restore, 4000)
	case OpUpdate, OpDelete:
		return 0
	default:
		return cmp.Or(p.Premium[ref.Name], p.Year, 1000) * Money(months) / 12
	}
}

// feeElements names the RFC 8748 elements of a command and of its reply.
func feeElements(op Operation) (command, reply string) {
	switch op {
	case OpCreate:
		return "create", "creData"
	case OpRenew:
		return "renew", "renData"
	case OpTransfer:
		return "transfer", "trnData"
	default:
		return "update", "updData"
	}
}

// fee is one part of a price. Its kind is the word by which Nomulus describes it.
type fee struct {
	kind   string
	amount Money
}

const earlyAccess = "Early Access Period"

func (r *Registry) fees(ref Ref, op Operation, months int) []fee {
	prices := &r.policy.Prices
	fees := []fee{{string(op), prices.of(ref, op, months)}}
	switch {
	case op == OpTransfer:
		fees[0].kind = string(OpRenew)
	case op == OpCreate && prices.EarlyAccess > 0:
		fees = append(fees, fee{earlyAccess, prices.EarlyAccess})
	case op == OpRestore && r.restoreRenews(ref):
		fees = append(fees, fee{string(OpRenew), prices.of(ref, OpRenew, 12)})
	}
	return fees
}

func total(fees []fee) (sum Money) {
	for _, f := range fees {
		sum += f.amount
	}
	return sum
}

func (r *Registry) writeFees(w *writer, fees []fee) {
	for _, f := range fees {
		if r.dialect.describedFees || len(fees) > 1 {
			w.leaf("fee", f.amount.String(), "description", f.kind)
		} else {
			w.leaf("fee", f.amount.String())
		}
	}
}

func readAmount(n *node) (Money, error) {
	amount, err := strconv.ParseFloat(n.text(), 64)
	if err != nil || math.IsNaN(amount) {
		return 0, refuse(2005, "The fee %q is not a number", n.text())
	}
	const limit = 1e12 // keeps a sum of amounts in range
	return Money(math.Round(max(-limit, min(amount, limit)) * 100)), nil
}

// quote prices a command, and refuses it if the client did not agree to the price or cannot pay.
func (r *Registry) quote(c *command, ref Ref, op Operation, months int) (Money, error) {
	c.fees = r.fees(ref, op, months)
	price := total(c.fees)
	if c.verb != nil { // The staff state no fee.
		if err := r.checkStatedFee(c, ref, op, price); err != nil {
			return 0, err
		}
	}
	if a := r.accounts[c.client]; a.Prepaid && price > 0 && a.Balance < price {
		return 0, refuse(2104, "The balance of %s does not cover %s", a.Balance, price)
	}
	return price, nil
}

func (r *Registry) checkStatedFee(c *command, ref Ref, op Operation, price Money) error {
	if check := r.dialect.checkPrice; check != nil {
		if err := check(r, c, ref, op); err != nil {
			return err
		}
	}
	prices := &r.policy.Prices
	element, _ := feeElements(op)
	agreed := c.feeElement(element)
	if agreed == nil {
		if prices.Exact && (prices.isPremium(ref) || op == OpCreate && prices.EarlyAccess > 0) {
			return refuse(2003, "%s has a special price, so the command must state its fee", ref)
		}
		return nil
	}
	if err := prices.checkCurrency(agreed); err != nil {
		return err
	}
	var stated Money
	for _, n := range agreed.all("fee") {
		amount, err := readAmount(n)
		if err != nil {
			return err
		}
		stated += amount
	}
	if stated < price || prices.Exact && stated != price {
		return refuse(2004, "The fee is %s %s", price, prices.currency())
	}
	return nil
}

func (p *Prices) checkCurrency(parent *node) error {
	if given := parent.text("currency"); given != "" && given != p.currency() {
		return refuse(2004, "The currency is %s", p.currency())
	}
	return nil
}

// bill charges the client for a command and says so in the reply.
func (r *Registry) bill(c *command, ref Ref, op Operation, months int, price Money) {
	r.charge(Charge{Account: c.client, Object: ref, Operation: op, Months: months, Amount: price, ClTRID: c.clTRID})
	r.reportFee(c, op)
}

func (r *Registry) reportFee(c *command, op Operation) {
	stated, element := feeElements(op)
	namespace := c.feeNamespace(stated)
	if c.objectType != TypeDomain || namespace == "" {
		return
	}
	c.extend(r.fragment("fee", namespace, element, func(w *writer) {
		w.leaf("currency", r.policy.Prices.currency())
		r.writeFees(w, c.fees)
		// Several drafts have no place for the balance in a transfer's reply.
		if !r.dialect.describedFees && (op != OpTransfer || namespace == NSFee) {
			w.leaf("balance", r.accounts[c.client].Balance.String())
		}
	}))
}

func (r *Registry) charge(c Charge) {
	if c.Amount == 0 {
		return
	}
	c.At = r.now
	a := r.accounts[c.Account]
	a.Balance -= c.Amount
	r.ledger.Charges = append(r.ledger.Charges, c)
	r.journal.add(entry{Account: &a.Account})
}

func (w *writer) period(months int) {
	if months%12 == 0 {
		w.leaf("period", strconv.Itoa(months/12), "unit", "y")
	} else {
		w.leaf("period", strconv.Itoa(months), "unit", "m")
	}
}
